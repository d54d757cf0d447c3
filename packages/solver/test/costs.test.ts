import {
  costedInstances,
  isValidWithCosts,
  optimumWithCosts,
  scalings,
  spellCosted,
  tries,
  randomIntegers,
} from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve, verify } from '../src/index.js';

test('under costs, the solver proves the optimum that brute force finds', async () => {
  await fc.assert(
    fc.asyncProperty(costedInstances(9), scalings, async (instance, spell) => {
      const [sizes, options] = spellCosted(instance, spell);
      const result = await solve(sizes, options);
      const binCount = optimumWithCosts(instance);
      expect(isValidWithCosts(instance, result.assignment)).toBe(true);
      expect(verify(sizes, result, options)).toEqual({
        valid: true,
        binCount,
        checkedBound: binCount,
      });
      expect(result.bins.flat().length + (result.skipped?.length ?? 0)).toBe(sizes.length);
      const again = await solve(sizes, { ...options, initial: result, timeLimit: 0 });
      expect(again.binCount).toBe(binCount);
    }),
    tries(30),
  );
});

test('an item that is alone counts in the progress and towards the target', async () => {
  const options = { capacity: 10, maxOverflow: 0, oversize: 'alone' } as const;
  const seen = new Set<number>();
  const result = await solve([0, 50, 4, 6], {
    ...options,
    target: 1,
    onProgress: ({ binCount }) => seen.add(binCount),
  });
  expect(result).toMatchObject({ assignment: [0, 1, 0, 0], lowerBound: 2 });
  expect([...seen]).toEqual([2]);
});

test.each(['skip', 'alone'] as const)(
  'a proof by duals rechecks beside items that are too large, with %s',
  async (oversize) => {
    const rule = { capacity: 100, maxOverflow: 100, oversize };
    const kinds = [];
    for (let seed = 1; seed <= 40; seed++) {
      const sizes = randomIntegers(seed, 30, 20, 90).map((size) => (size > 80 ? 300 : size));
      const result = await solve(sizes, rule);
      kinds.push(result.proof.kind);
      expect(verify(sizes, result, rule)).toMatchObject({ checkedBound: result.binCount });
    }
    expect(kinds).toContain('prices');
  },
);
