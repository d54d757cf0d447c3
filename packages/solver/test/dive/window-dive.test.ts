import { anyInstances } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WindowDiver } from '../../src/dive/window-dive.js';
import { runMethod } from '../run-method.js';
import { shapes } from '../shapes.js';

function* diveTwice(search, engine, { root }) {
  yield* new WindowDiver(search).dive(engine, search.sequence.length);
  yield* root.refine();
  yield* new WindowDiver(search, search.guide).dive(engine, search.sequence.length);
}

test('its packings are valid on any input, with a guide and without', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyInstances(30),
      async (instance) => void (await runMethod(instance, diveTwice)),
    ),
    { numRuns: 150 },
  );
});

const { random, ...others } = shapes(400);

test.each([
  ...Object.entries(others).map(([name, sizes]) => [name, { sizes }]),
  ...[{}, { maxOverflow: 30 }, { maxItems: 3 }].map((limits) => [
    JSON.stringify(limits),
    { sizes: random, ...limits },
  ]),
] as [string, object][])('on %s it comes close to the LP', async (_, problem) => {
  const { binCount, lowerBound } = await runMethod({ ...problem, capacity: 100 }, diveTwice);
  expect(binCount - lowerBound).toBeLessThanOrEqual(2);
});
