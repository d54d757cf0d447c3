import {
  anyInstances,
  isValidPacking,
  optimum,
  optionsOf,
  randomIntegers,
  tries,
} from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve, verify } from '../src/index.js';

const patternsOf = (bins: number[][]) => new Set(bins.map(String)).size;
const sum = (bin: number[]) => bin.reduce((a, b) => a + b);

test('tidying keeps the packing valid and optimal, under every rule', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyInstances(10),
      fc.constantFrom('ordered', 'max', 'min'),
      async (instance, variant) => {
        const result = await solve(instance.sizes, {
          ...optionsOf(instance),
          variant,
          tidy: true,
          workLimit: 0.05,
        });
        expect(isValidPacking(instance, result.assignment, variant)).toBe(true);
        expect(result.status === 'feasible' || result.binCount === optimum(instance, variant)).toBe(
          true,
        );
      },
    ),
    tries(20),
  );
});

test.each([1, 2, 3])(
  'a counted list has no more patterns than rows, and no more bins (seed %i)',
  async (seed) => {
    const counts = randomIntegers(seed + 50, 8, 10, 120);
    const sizes = randomIntegers(seed, 8, 250, 1500).flatMap((size, row) =>
      Array(counts[row]).fill(size),
    );
    const rule = { capacity: 4000, maxOverflow: 0, spacing: 3 };
    const plain = await solve(sizes, { ...rule, workLimit: 5 });
    const tidy = await solve(sizes, { ...rule, workLimit: 5, tidy: true });
    expect(verify(sizes, tidy, rule)).toMatchObject({ valid: true, binCount: plain.binCount });
    expect(patternsOf(tidy.bins)).toBeLessThanOrEqual(8);
  },
);

test('the leftover is gathered, but not at the dual of a pattern', async () => {
  const loads = async (sizes: number[], assignment: number[]) =>
    (await solve(sizes, { capacity: 24, maxOverflow: 0, tidy: true, initial: { assignment } })).bins
      .map(sum)
      .sort((a, b) => a - b);
  expect(await loads([11, 9, 7, 5, 3], [0, 1, 1, 0, 0])).toEqual([11, 24]);
  expect(await loads(Array(10).fill(5), [0, 0, 0, 0, 1, 1, 1, 2, 2, 2])).toEqual([10, 20, 20]);
  expect(await loads(Array(9).fill(5), [0, 0, 0, 0, 1, 1, 1, 1, 2])).toEqual([15, 15, 15]);
});
