import { expect, test } from 'vitest';
import { newSearch } from '../run-method.js';

test.each([
  ['an overfull bin', [0, 0, 0]],
  ['an item without a bin', [0, 0, -1]],
])('it refuses a packing with %s, loudly', (_, binOf) => {
  const { incumbent } = newSearch({ sizes: [0.5, 0.5, 0.5] });
  expect(() => incumbent.offerPacking(Int32Array.from(binOf))).toThrow('not valid');
  expect([...incumbent.binOf]).toEqual([0, 0, 1]);
});
