import { anyInstances, optimum, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classify } from '../../src/schedule/classify.js';
import { FIRST, IMMEDIATE } from '../../src/schedule/methods.js';
import { SCHEDULES } from '../../src/schedule/schedules.js';
import { withinWork } from '../../src/work/take-turns.js';
import { newSearch, runMethod } from '../run-method.js';
import { longShapes } from '../shapes.js';

const variants = fc.constantFrom('ordered', 'max', 'min');
const scheduled = Object.values(SCHEDULES).flatMap(({ cheap, opening, turns }) => [
  ...cheap,
  ...opening,
  ...turns.flatMap(({ methods }) => methods),
]);
const methods = [
  ...new Map([...IMMEDIATE, ...FIRST, ...scheduled].map((each) => [each.run, each])).values(),
];

test.each(methods.map((method) => [method.name, method] as const))(
  '%s is sound wherever it may run',
  async (_, method) => {
    await fc.assert(
      fc.asyncProperty(anyInstances(9), variants, async (instance, variant) => {
        const { binCount, lowerBound } = await runMethod(
          { ...instance, variant },
          function* (search, roots) {
            if (method.name === 'coarse LPs' || (method.when?.(search) ?? true)) {
              yield* withinWork(method.run(search, roots), search.effort, 2e6);
            }
          },
        );
        const best = optimum(instance, variant);
        expect([lowerBound <= best, best <= binCount]).toEqual([true, true]);
      }),
      tries(10),
    );
  },
);

const inRuns = (runs: number) =>
  randomIntegers(1, runs, 1e8, 7e8).flatMap((size) => [size, size, size]);

test.each([
  ['items', { sizes: longShapes.steady.slice(0, 600) }],
  ['limitedItems', { sizes: longShapes.steady.slice(0, 600), maxOverflow: 1e8 }],
  ['fewRuns', { sizes: longShapes.runs }],
  ['fewRuns', { sizes: inRuns(300), variant: 'max', maxOverflow: 0 }],
  ['someRuns', { sizes: inRuns(300) }],
  ['manyRuns', { sizes: inRuns(900) }],
  ['countedRuns', { sizes: inRuns(300), variant: 'min', maxItems: 3 }],
  ['longRuns', { sizes: inRuns(900).flatMap((size) => Array(4).fill(size)), variant: 'min' }],
  ['sorted', { sizes: longShapes.sorted }],
  ['countedSorted', { sizes: longShapes.sorted, maxItems: 3 }],
  ['drifting', { sizes: longShapes.drifting }],
  ['fewSizes', { sizes: randomIntegers(1, 3000, 1, 50).map((size) => size * 1e7) }],
  ['steady', { sizes: longShapes.steady }],
])('it tells the class %s', (name, problem) => {
  expect(classify(newSearch({ ...problem, capacity: 1e9 }))).toBe(name);
});
