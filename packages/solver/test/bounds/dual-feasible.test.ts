import { limitedInstances, optimum, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundByL2, boundByParts } from '../../src/bounds/dual-feasible.js';
import { runMethod } from '../run-method.js';

test('its bounds recheck, and are never above the optimum', async () => {
  let used = 0;
  await fc.assert(
    fc.asyncProperty(limitedInstances(10), fc.boolean(), async (instance, byParts) => {
      const { lowerBound, proof } = await runMethod(instance, function* (search) {
        if (search.sequence.rule.hardLimit < Infinity) {
          yield* byParts ? boundByParts(search) : boundByL2(search);
        }
      });
      expect(lowerBound).toBeLessThanOrEqual(optimum(instance, 'max'));
      used += proof.kind === 'dual-feasible' ? 1 : 0;
    }),
    tries(200),
  );
  expect(used).toBeGreaterThan(20);
});

test('parts see that a bin holds only three items of 26', async () => {
  const problem = { sizes: Array(30).fill(26).with(0, 27), capacity: 100, maxOverflow: 0 };
  expect((await runMethod(problem, boundByL2)).lowerBound).toBe(8);
  expect((await runMethod(problem, boundByParts)).lowerBound).toBe(10);
});

test('its sums stay exact far above 2^53', async () => {
  const sizes = Array(3000)
    .fill(2 ** 46)
    .with(0, 2 ** 46 + 1);
  const { lowerBound } = await runMethod(
    { sizes, capacity: 3 * 2 ** 46, maxOverflow: 0 },
    boundByL2,
  );
  expect(lowerBound).toBe(1001);
});
