import { anyInstances, optimum, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diveShort } from '../../src/dive/item-dive.js';
import { ItemLp } from '../../src/relaxation/item-lp.js';
import { repair } from '../../src/repair/repair.js';
import { runMethod } from '../run-method.js';

function* diveAndRepair(search) {
  const lp = new ItemLp(search);
  yield* lp.solve();
  const packing = yield* diveShort(search, lp, true);
  search.goal = search.incumbent.bound;
  yield* repair(search, search.guide, packing);
}

test('on small instances it gives only valid packings, and nearly always the best', async () => {
  let best = 0;
  await fc.assert(
    fc.asyncProperty(anyInstances(9), async (instance) => {
      best += (await runMethod(instance, diveAndRepair)).binCount === optimum(instance) ? 1 : 0;
    }),
    tries(30),
  );
  expect(best).toBeGreaterThan(0.9 * tries(30).numRuns);
});

test.each([
  [23, {}],
  [27, {}],
  [29, {}],
  [23, { maxOverflow: 400 }],
  [27, { maxOverflow: 0 }],
  [29, { maxItems: 3 }],
])('it meets the bound of 120 items (seed %i) under %j', async (seed, limits) => {
  const problem = { sizes: randomIntegers(seed, 120, 200, 700), capacity: 1000, ...limits };
  const result = await runMethod(problem, diveAndRepair);
  expect(result.binCount).toBe(result.lowerBound);
});
