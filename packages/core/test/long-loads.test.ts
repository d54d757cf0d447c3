import { expect, test } from 'vitest';
import { compareSizes, createInstance, formatSize, sizeToNumber } from '../src/index.js';

test('a load may have more digits than a size', () => {
  const load = `${7n ** 15_000n + 1n}/${7n ** 15_000n * 4n + 1n}`;
  expect(sizeToNumber(load)).toBeCloseTo(0.25, 12);
  expect(compareSizes(load, 0.25)).toBe(1);
  expect(formatSize(load)).toBe(load);
  expect(() => createInstance([load])).toThrow(/more than 10000 digits/);
});
