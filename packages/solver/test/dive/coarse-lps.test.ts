import { anyInstances, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CoarseLps } from '../../src/dive/coarse-lps.js';
import { withinWork } from '../../src/work/take-turns.js';
import { runMethod } from '../run-method.js';
import { longShapes } from '../shapes.js';

const refine = (work, shape?) =>
  function* (search) {
    if (shape) {
      search.knownLayout = { ...search.layout, shape };
    }
    const lps = new CoarseLps(search);
    yield* lps.begin();
    yield* withinWork(lps.goOn(), search.effort, work);
  };

test.each(['sorted', 'drifting', 'steady'])(
  'on %s sizes it ends within 1.5% of its bound',
  { tags: ['long'] },
  async (shape) => {
    const { binCount, lowerBound } = await runMethod(
      { sizes: longShapes[shape], capacity: 1e9 },
      refine(2e8),
    );
    expect(binCount).toBeLessThanOrEqual(1.015 * lowerBound);
  },
);

test('the steps for each shape are sound on any input', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyInstances(30),
      fc.constantFrom(...Object.keys(longShapes)),
      async (instance, shape) => void (await runMethod(instance, refine(1e7, shape))),
    ),
    tries(17),
  );
});

test('a dive ends even where a closer’s last copy would suit its own body', async () => {
  const sizes = [0, 8, 13, 9, 21, 2, 5, 11, 1, 7, 18, 20, 10, 7, 14, 16, 3, 15, 4, 13];
  const { binCount } = await runMethod({ sizes, capacity: 30 }, refine(1e7, 'steady'));
  expect(binCount).toBeLessThan(7);
});
