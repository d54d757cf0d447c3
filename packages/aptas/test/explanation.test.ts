import { parseSize, VARIANTS } from '@ooebp/core';
import { loadEngine, Model } from '@ooebp/ilp/internal';
import { instances, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { approximate, makeNice } from '../src/index.js';

const TWELVE = [35, 20, 5, 40, 30, 70, 25, 4, 45, 80, 65, 90];
const COARSE = { capacity: 100, groups: 2, smallBelow: '1/10' };
const sorted = (numbers: readonly number[]) => numbers.toSorted((a, b) => a - b);

test('the explanation accounts for every item and every bin', async () => {
  const settings = fc.constantFrom(
    { epsilon: '1/3' },
    { intervals: 2, groups: 2, smallBelow: 0.3 },
  );
  await fc.assert(
    fc.asyncProperty(
      instances(10),
      settings,
      fc.constantFrom(...VARIANTS),
      async ({ sizes, capacity }, setting, variant) => {
        const result = await approximate(sizes, { capacity, ...setting, variant, explain: true });
        const { intervals, groups, configurations, extraBins } = result.explanation!;
        expect(sorted(intervals.flat())).toEqual([...sizes.keys()]);
        expect(sorted(groups.flatMap(({ items }) => items))).toEqual([...sizes.keys()]);
        expect(sorted([...configurations.flatMap(({ bins }) => bins), ...extraBins])).toEqual([
          ...Array(result.binCount).keys(),
        ]);
        for (const [group, { kind, interval, size, items }] of groups.entries()) {
          expect(intervals[interval]).toEqual(expect.arrayContaining([...items]));
          for (const item of kind === 'large' ? items : []) {
            const bin = result.assignment[item];
            const { holds } = configurations.find(({ bins }) => bins.includes(bin))!;
            const mates = items.filter((other) => result.assignment[other] === bin);
            expect(holds.find((held) => held.group === group)!.count).toBeGreaterThanOrEqual(
              mates.length,
            );
            expect(
              parseSize(size).gte(parseSize(sizes[item])) ||
                parseSize(size).equals(parseSize(capacity)),
            ).toBe(true);
          }
        }
      },
    ),
    tries(30),
  );
});

test('a given certificate is the only one tried, even where all would be too many', async () => {
  const sizes = randomIntegers(1, 80, 60, 99);
  const options = { capacity: 100, epsilon: '1/3' };
  const { certificate } = makeNice(
    sizes,
    sizes.map((_, item) => item >> 1),
    options,
  );
  const exhaustive = { capacity: 100, intervals: 3, groups: 2, exhaustive: true };
  await expect(approximate(sizes, exhaustive)).rejects.toThrow(/out of reach/);
  for (const settings of [options, exhaustive]) {
    expect(await approximate(sizes, { ...settings, certificate })).toMatchObject({
      certificate,
      certificatesTried: 1,
    });
  }
});

test.each([
  [{ certificate: [0, 6, 11] }, /end at the number of items, 12/],
  [{ certificate: [0, 7, 6, 12] }, /6 follows 7/],
  [{ certificate: [0, 6.5, 12] }, /whole number/],
  [{ certificate: [0, 6, 12], epsilon: '1/3' }, /2 intervals, but epsilon asks for 3/],
])('%j is refused', async (options, message) => {
  await expect(approximate(TWELVE, { capacity: 100, ...options })).rejects.toThrow(message);
});

/** The optimum of a covering IP in an MPS file. */
async function optimumOf(text: string) {
  const entries = [...text.matchAll(/^ c(\d+) g(\d+) (\d+)$/gm)].map((match) =>
    match.slice(1).map(Number),
  );
  const model = new Model(await loadEngine());
  model.addRows([...text.matchAll(/^ RHS g\d+ (\d+)$/gm)].map(([, lower]) => ({ lower: +lower })));
  model.addColumns(
    [...text.matchAll(/^ c(\d+) bins 1$/gm)].map(([, column]) => {
      const own = entries.filter(([of]) => of === +column);
      return {
        cost: 1,
        integer: true,
        indices: own.map(([, row]) => row),
        values: own.map(([, , value]) => value),
      };
    }),
  );
  const { objective } = model.solve();
  model.dispose();
  return objective;
}

test('the exported IP has the optimum that the scheme finds', async () => {
  for (const certificate of [
    [0, 12],
    [0, 6, 10, 12],
    [0, 1, 1, 9, 12],
  ]) {
    const options = { ...COARSE, certificate, exhaustive: true };
    const { ip, stages } = await approximate(TWELVE, { ...options, exportIp: 'mps' });
    expect([ip!.isComplete, await optimumOf(ip!.text)]).toEqual([
      true,
      expect.closeTo(stages.ipValue),
    ]);
  }
});

test('with too many configurations, the file says that it has only some', async () => {
  const options = { capacity: 1000, timeLimit: 0, exportIp: 'lp' } as const;
  const { ip, stages } = await approximate(randomIntegers(1, 300, 20, 500), options);
  expect(ip).toMatchObject({
    isComplete: false,
    columns: stages.columns,
    text: expect.stringMatching(/only those that the run met[^]* g0: .* >= \d\n[^]*General/),
  });
});
