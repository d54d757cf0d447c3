import { expect, test } from 'vitest';
import { BinCount } from '../../src/kernel/objective.js';
import { Incumbent } from '../../src/search/incumbent.js';
import { newSearch } from '../run-method.js';

test.each([
  ['an overfull bin', [0, 0, 0]],
  ['an item without a bin', [0, 0, -1]],
])('it refuses a packing with %s, loudly', (_, binOf) => {
  const { incumbent } = newSearch({ sizes: [0.5, 0.5, 0.5] });
  expect(() => incumbent.offerPacking(Int32Array.from(binOf))).toThrow('not valid');
  expect([...incumbent.binOf]).toEqual([0, 0, 1]);
});

test('the objective decides what is better, and how a bound is rounded', () => {
  const { sequence } = newSearch({ sizes: [0.5, 0.5, 0.5, 0.5] });
  const bins = new BinCount(sequence);
  const incumbent = new Incumbent(sequence, {
    valueOf: (binOf) => 5 * bins.valueOf(binOf),
    isBetter: (value, other) => value < other,
    nextBelow: (value) => value - 5,
    nextAbove: (value) => value + 5,
    roundUp: (bound) => 5 * Math.ceil(bound / 5),
  });
  expect(incumbent.offerPacking(Int32Array.of(0, 1, 2, 2))).toBe(15);
  expect([incumbent.value, incumbent.isOptimal]).toEqual([10, false]);
  incumbent.offerBound(5.1, () => incumbent.proof);
  expect([incumbent.bound, incumbent.isOptimal, incumbent.rulesOut(5)]).toEqual([10, true, true]);
});
