import { anyInstances, randomIntegers } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refinement, shapeOf } from '../../src/groups/refinement.js';
import { withinWork } from '../../src/take-turns.js';
import { newSearch, runMethod } from '../run-method.js';

const fine = randomIntegers(1, 3000, 1e8, 7e8);
const inputs = {
  runs: [6e8, 35e7, 2e8, 6e8].flatMap((size) => Array(750).fill(size)),
  sorted: fine.toSorted((a, b) => b - a),
  drifting: fine.map((size, item) => Math.round(size / 4 + 2e8 * (1 + Math.sin(item / 300)))),
  steady: randomIntegers(2, 3000, 4e8, 99e7),
};

const refine = (shape, work) =>
  function* (search) {
    const refinement = new Refinement(search, shape);
    yield* refinement.begin();
    yield* withinWork(refinement.goOn(), search.effort, work);
  };

test.each(Object.entries(inputs))(
  'it tells the shape %s, and ends within 1.5% of its bound',
  async (shape, sizes) => {
    const problem = { sizes, capacity: 1e9 };
    expect(shapeOf(newSearch(problem))).toBe(shape);
    const { binCount, lowerBound } = await runMethod(problem, refine(shape, 2e8));
    expect(binCount).toBeLessThanOrEqual(1.015 * lowerBound);
  },
);

test('the steps for each shape are sound on any input', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyInstances(30),
      fc.constantFrom(...Object.keys(inputs)),
      async (instance, shape) => {
        await runMethod(instance, refine(shape, 1e7));
      },
    ),
    { numRuns: 200 },
  );
});

test('a dive ends even where a closer’s last copy would suit its own body', async () => {
  const sizes = [0, 8, 13, 9, 21, 2, 5, 11, 1, 7, 18, 20, 10, 7, 14, 16, 3, 15, 4, 13];
  expect((await runMethod({ sizes, capacity: 30 }, refine('steady', 1e7))).binCount).toBeLessThan(
    7,
  );
});
