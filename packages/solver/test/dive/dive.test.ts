import { instances } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Diver } from '../../src/dive/dive.js';
import { rootBound } from '../../src/lp/root-bound.js';
import { runMethod } from '../run-method.js';
import { shapes } from '../shapes.js';

function* diveTwice(search, engine) {
  yield* new Diver(search).dive(engine, search.sequence.length);
  yield* new Diver(search, yield* rootBound(search, engine)).dive(engine, search.sequence.length);
}

test('its packings are valid on any input, with a plan and without', async () => {
  await fc.assert(
    fc.asyncProperty(
      instances(30),
      async (instance) => void (await runMethod(instance, diveTwice)),
    ),
    { numRuns: 150 },
  );
});

test.each(Object.entries(shapes(400)))('on %s sizes it comes close to the LP', async (_, sizes) => {
  const { binCount, lowerBound } = await runMethod({ sizes, capacity: 100 }, diveTwice);
  expect(binCount - lowerBound).toBeLessThanOrEqual(2);
});
