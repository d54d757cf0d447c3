import { createInstance, suffixBound, VARIANTS } from '@ooebp/core';
import { packOnline } from '@ooebp/online';
import { instances, optimum, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { criticalValue } from '../src/experiment/statistics.js';
import {
  hardInput,
  randomSizes,
  ratioPlot,
  runExperiment,
  runsTable,
  summaryTable,
} from '../src/index.js';

function wasteful() {
  let bins = 0;
  return { add: () => bins++ };
}
const named = (name: string, ...sizes: number[]) => ({
  name,
  instance: createInstance(sizes, { capacity: 10 }),
});

test.each([
  [1, 12.7062],
  [2, 4.3027],
  [5, 2.5706],
  [10, 2.2281],
  [1000, 1.9623],
])('Student’s t for %i degrees of freedom is the tables’ %f', (degrees, value) => {
  expect(criticalValue(degrees)).toBeCloseTo(value, 4);
});

test('the summary has the mean with its interval, the worst instance and the open bins', async () => {
  const inputs = [named('a', 1, 1, 1, 1), named('b', 1, 1, 1, 1, 1, 1), named('c', 1, 1, 1, 1, 1)];
  const experiment = await runExperiment({ inputs, algorithms: [wasteful, 'next-fit'] });
  const half = 4.3027 / Math.sqrt(3);
  expect(experiment.summary.algorithms[0]).toEqual({
    algorithm: 'wasteful',
    instanceCount: 3,
    meanRatio: 5,
    interval: [expect.closeTo(5 - half, 3), expect.closeTo(5 + half, 3)],
    worstRatio: 6,
    worstInstance: 'b',
    meanOpenBins: 5,
    mostOpenBins: 6,
  });
  expect(summaryTable(experiment).sections).toEqual([
    {
      heading: '3 instances: ratios to the optimum',
      rows: [
        ['wasteful', '5.0000', '[2.5159, 7.4841]', '6.0000', 'b', '6'],
        ['next-fit', '1.0000', '[1.0000, 1.0000]', '1.0000', 'a', '1'],
      ],
    },
  ]);
  expect(ratioPlot(experiment).panels[0].lines[0].points).toEqual(
    [4, 5, 6].map((count) => ({ x: count, y: count })),
  );
  expect(() => ratioPlot(experiment, 'sequence')).toThrow(/checkpoints/);
});

test('a ratio is called one to the optimum only if it is, in every variant', async () => {
  await fc.assert(
    fc.asyncProperty(instances(7), fc.constantFrom(...VARIANTS), async (given, variant) => {
      const instance = createInstance(given.sizes, { capacity: given.capacity });
      const { trials } = await runExperiment({
        inputs: [{ name: 'x', instance }],
        algorithms: ['next-fit', 'batcher', wasteful],
        variant,
      });
      const [{ lowerBound, bestBinCount, ratioTo }] = trials;
      const best = optimum(given, variant);
      expect(lowerBound).toBeLessThanOrEqual(best);
      expect(bestBinCount).toBeGreaterThanOrEqual(best);
      expect(ratioTo).toBe(lowerBound === bestBinCount ? 'optimum' : 'bound');
    }),
    tries(100),
  );
});

test('generators give the sizes of randomSizes, in a set for each length', async () => {
  const experiment = await runExperiment({
    inputs: [
      { generator: 'weibull', capacity: 100, lengths: [20, 40], seeds: [3, 4] },
      { generator: 'next-fit', n: 2 },
    ],
    algorithms: [{ algorithm: 'harmonic', classes: 12 }],
    checkpoints: 2,
  });
  const sizes = [...randomSizes('weibull', { count: 40, seed: 4, capacity: 100 })];
  const ratioOf = (items: number[]) =>
    packOnline(items, { algorithm: 'harmonic', classes: 12, capacity: 100 }).binCount /
    suffixBound(items, { capacity: 100 }).lowerBound;
  expect(experiment.trials[3].runs[0]).toMatchObject({
    ratio: ratioOf(sizes),
    checkpoints: [20, 40].map((n) => ({ itemCount: n, ratio: ratioOf(sizes.slice(0, n)) })),
  });
  expect(runsTable(experiment).sections[0].rows[3].slice(0, 5)).toEqual([
    'weibull, 40 items, seed 4',
    'weibull',
    '40',
    '4',
    'harmonic:classes=12',
  ]);
  expect(experiment.sets.map((set) => [set.generator, set.instanceCount])).toEqual([
    ['weibull', 2],
    ['weibull', 2],
    ['next-fit', 1],
  ]);
  expect(experiment.trials[4].bestBinCount).toBe(
    Number(hardInput('next-fit', { n: 2 }).offlineBinCount),
  );
});

test('the solver’s bound counts if it is better, and a false one is refused', async () => {
  const judged = (lowerBound: number) =>
    runExperiment({
      inputs: [named('a', 6, 6, 6, 6, 6)],
      algorithms: ['next-fit'],
      solve: async () => ({ binCount: 5, lowerBound, seconds: 0, stoppedBy: 'time-limit' }),
    });
  expect((await judged(0)).trials[0]).toMatchObject({ lowerBound: 3, bestBinCount: 3 });
  await expect(judged(4)).rejects.toThrow(/contradicts/);
});

test('a signal ends it between two instances, with the results so far', async () => {
  const controller = new AbortController();
  const experiment = await runExperiment({
    inputs: [{ generator: 'uniform', lengths: [5] }],
    algorithms: ['next-fit'],
    signal: controller.signal,
    onTrial: ({ seed }) => seed === 1 && controller.abort(),
  });
  expect(experiment).toMatchObject({ stoppedBy: 'cancelled', summary: { instanceCount: 2 } });
});

test.each([
  [{ algorithms: ['nf2', 'nf2'] }, /two are called "nf2"/],
  [{ algorithms: [{ algorithm: wasteful, classes: 3 }] }, /classes: does not apply/],
  [{ algorithms: [() => ({ add: () => 0 })] }, /On a, own put the item at index 2 into 0/],
  [{ inputs: [{ generator: 'uniform', seeds: [1, 1] }] }, /seeds: has a number twice/],
  [{ inputs: [{ generator: 'uniform', count: 5 }] }, /Use lengths and seeds/],
  [{ inputs: [{ generator: 'nf2', lengths: [5] }] }, /lengths: does not apply to nf2/],
  [{ timeLimit: 1 }, /needs the option solve/],
])('%j is refused', async (options: any, message) => {
  await expect(runExperiment({ inputs: [named('a', 6, 6, 6)], ...options })).rejects.toThrow(
    message,
  );
});
