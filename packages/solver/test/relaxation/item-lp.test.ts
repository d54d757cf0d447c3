import { anyInstances, optimum, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ItemLp } from '../../src/relaxation/item-lp.js';
import { runMethod } from '../run-method.js';

test('its bound is never above the optimum, and mostly meets it', async () => {
  let met = 0;
  await fc.assert(
    fc.asyncProperty(anyInstances(10), async (instance) => {
      const { lowerBound } = await runMethod(instance, (search) => new ItemLp(search).solve());
      expect(lowerBound).toBeLessThanOrEqual(optimum(instance));
      met += lowerBound === optimum(instance) ? 1 : 0;
    }),
    tries(70),
  );
  expect(met).toBeGreaterThan(0.9 * tries(70).numRuns);
});

test('its proof rechecks where sizes pass a hard limit by less than the table can see', async () => {
  const capacity = 1e11;
  const nearTie = fc
    .tuple(fc.constantFrom(0, 0.25, 0.5, 0.75, 1), fc.integer({ min: -4, max: 4 }))
    .map(([share, hair]) => Math.min(capacity, Math.max(0, share * capacity + hair)));
  await fc.assert(
    fc.asyncProperty(fc.array(nearTie, { minLength: 3, maxLength: 10 }), async (sizes) => {
      // runMethod verifies the proof.
      await runMethod({ sizes, capacity, maxOverflow: 0 }, (search) => new ItemLp(search).solve());
    }),
    { ...tries(40), examples: [[[0, 0, 0, 1e11, 0, 0, 1e11, 0, 1e11 - 1, 4]]] },
  );
});
