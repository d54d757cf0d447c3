import { anyInstances, optimum, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ItemLp } from '../../src/relaxation/item-lp.js';
import { runMethod } from '../run-method.js';

test('its bound is never above the optimum, and mostly meets it', async () => {
  let met = 0;
  await fc.assert(
    fc.asyncProperty(anyInstances(10), async (instance) => {
      const { lowerBound } = await runMethod(instance, (search) => new ItemLp(search).refine());
      expect(lowerBound).toBeLessThanOrEqual(optimum(instance));
      met += lowerBound === optimum(instance) ? 1 : 0;
    }),
    tries(70),
  );
  expect(met).toBeGreaterThan(0.9 * tries(70).numRuns);
});
