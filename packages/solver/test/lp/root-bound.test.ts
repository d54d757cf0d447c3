import { anyInstances, optimum } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rootBound } from '../../src/lp/root-bound.js';
import { runMethod } from '../run-method.js';

test('its bound is never above the optimum, and mostly meets it', async () => {
  let met = 0;
  await fc.assert(
    fc.asyncProperty(anyInstances(10), async (instance) => {
      const short = optimum(instance) - (await runMethod(instance, rootBound)).lowerBound;
      expect(short).toBeGreaterThanOrEqual(0);
      if (short === 0) {
        met++;
      }
    }),
    { numRuns: 200 },
  );
  expect(met).toBeGreaterThan(180);
});
