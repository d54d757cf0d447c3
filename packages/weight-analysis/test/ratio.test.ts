import { fraction, parseFormatted, sumExact } from '@ooebp/core/internal';
import { ALGORITHMS, createPacker, readParameters } from '@ooebp/online';
import { classWeight, parametersFor, seriesR } from '@ooebp/online/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyzeRatio, tune, weightFunctions, worstBin } from '../src/index.js';
import { algorithmSideHolds } from '../src/tune/algorithm-side.js';

test.each([
  [6, 1.729, ''],
  [7, 1.6973281098, '1/3,1/3'],
  [12, 1.6937206062, '1/3,1/3,1/7,1/7'],
  [50, 1.6916002776, '1/3,1/3,1/7,1/7,1/22'],
  [100, 1.6915779677, '1/3,1/3,1/7,1/7,1/22'],
  [500, 1.6915607884, '1/3,1/3,1/7,1/7,1/22,1/463'],
  [1000, 1.6915607837, '1/3,1/3,1/7,1/7,1/22,1/463'],
])('Section 5 at M = %i', (classes, supremum, body) => {
  const { bins, worst, decimal } = analyzeRatio({ classes });
  expect([worst, decimal]).toEqual(['v', expect.closeTo(supremum, 9)]);
  expect(bins.v!.body.map(({ size }) => size).join()).toBe(body);
  expect(parseFormatted(bins.w!.ratio)).toEqual(seriesR());
  expect([...bins.w!.body, bins.w!.closer].map(({ size }) => size)).toEqual(['1/2', '1/3', '1']);
});

test('Section 6, with its mixed bins', () => {
  const at = (classes: number) => analyzeRatio({ algorithm: 'harmonic-no-ones', classes });
  const { w, v, mixed } = at(100).bins;
  expect([w!.decimal, v!.decimal, mixed!.decimal]).toEqual(
    [1.4446441349, 1.4446317522, 1.4028494005].map((x) => expect.closeTo(x, 9)),
  );
  expect([at(42).decimal <= 1.44465, at(43).decimal <= 1.44465]).toEqual([false, true]);
});

test.each(ALGORITHMS)('%s states the ratio that its weights prove', (algorithm) => {
  const ratios = Object.values(weightFunctions({ algorithm })).map(
    (weights) => worstBin(weights).decimal,
  );
  expect(createPacker({ algorithm }).guarantee).toMatchObject({
    ratio: analyzeRatio({ algorithm }).ratio,
    decimal: Math.max(...ratios),
  });
});

test('the supremum of any piecewise weights matches a knapsack on a fine grid', () => {
  const GRID = 2400;
  const piece = fc.record({
    at: fc.integer({ min: 1, max: 11 }),
    start: fc.nat(12),
    end: fc.nat(12),
  });
  fc.assert(
    fc.property(
      fc.nat(3),
      fc.uniqueArray(piece, { selector: ({ at }) => at, maxLength: 5 }),
      (density, given) => {
        const sorted = given.sort((a, b) => a.at - b.at);
        const pieces = sorted.map(({ at, start, end }, i) => {
          const slope = fraction(end - start, (sorted[i + 1]?.at ?? 12) - at);
          return {
            from: fraction(at, 12),
            slope,
            base: fraction(start, 12).sub(slope.mul(fraction(at, 12))),
          };
        });
        const all = [
          { from: fraction(0), base: fraction(0), slope: fraction(density, 2) },
          ...pieces,
        ];
        const weights = Array.from({ length: GRID }, (_, size) => {
          const { base, slope } = all.findLast(
            ({ from }) => from.n * BigInt(GRID) <= from.d * BigInt(size),
          )!;
          return +base + (+slope * size) / GRID;
        });
        const best = new Float64Array(GRID);
        for (let size = 1; size < GRID; size++) {
          for (let room = size; room < GRID; room++) {
            best[room] = Math.max(best[room], best[room - size] + weights[size]);
          }
        }
        const found = worstBin({ pieces: all });
        const shortfall = found.decimal - best[GRID - 1] - Math.max(...weights);
        expect(shortfall).toBeGreaterThan(-1e-9);
        expect(shortfall).toBeLessThan(0.065);
        const total = (field: 'size' | 'weight') =>
          sumExact(found.body.map((item) => parseFormatted(item[field])));
        const tiny = parseFormatted(found.tiny);
        expect(total('size').add(tiny)).toEqual(fraction(1));
        expect(
          total('weight').add(tiny.mul(all[0].slope)).add(parseFormatted(found.closer.weight)),
        ).toEqual(parseFormatted(found.ratio));
      },
    ),
  );
});

test.each([
  [[], /at least one/],
  [[{ from: 0, base: 1 }], /no base/],
  [[{ from: 0.5 }], /start at 0/],
  [[{ from: 0 }, { from: 1 }], /pieces\[1\].from.*below 1/],
  [[{ from: 0 }, { from: 0.5, base: 0.6, slope: -1 }], /negative/],
  [[{ from: 'half' }], /pieces\[0\].from/],
])('the pieces %j are refused', (pieces, message) =>
  expect(() => worstBin({ pieces })).toThrow(message),
);

test('with 1-items, tuning finds R again', async () => {
  expect((await tune()).decimal).toBeCloseTo(seriesR().valueOf(), 7);
});

test('without them it beats the paper, and writes a parameter file', async () => {
  const tuned = await tune({ oneItems: false });
  expect(tuned.decimal).toBeCloseTo(1.4434468412, 8);
  expect(createPacker(readParameters(JSON.stringify(tuned))).guarantee.ratio).toBe(tuned.ratio);
});

test('tuning that is cut short still certifies what it returns', async () => {
  const tuned = await tune({ timeLimit: 0, classes: 12 });
  expect(tuned).toMatchObject({
    stoppedBy: 'time-limit',
    ratio: analyzeRatio({ classes: 12, beta: tuned.beta }).ratio,
  });
});

test('the tuned preset is certified on both sides of the argument', () => {
  const algorithm = 'harmonic-no-ones-tuned';
  expect(parseFormatted(analyzeRatio({ algorithm }).ratio).lte(fraction(144_345, 100_000))).toBe(
    true,
  );
  const parameters = parametersFor(algorithm, {})!;
  expect(algorithmSideHolds(parameters)).toBe(true);
  expect(
    algorithmSideHolds(parameters, (...args) => classWeight(...args).mul(fraction(999, 1000))),
  ).toBe(false);
});

test('a plateau of equally dense items does not hold the search up', () => {
  const pieces = [{ from: 0 }, ...[1000, 999, 998].map((k) => ({ from: `1/${k}`, slope: 1 }))];
  expect(worstBin({ pieces }).ratio).toBe('2');
  expect(() => worstBin({ pieces: [{ from: 0 }, { from: '1/5000', base: '1/5000' }] })).toThrow(
    /over 2000 items/,
  );
});

test('tuning goes on past beta whose heaviest bin is out of reach', async () => {
  const tuned = await tune({ classes: 2500, timeLimit: Infinity });
  expect(tuned).toMatchObject({
    stoppedBy: 'finished',
    decimal: expect.closeTo(seriesR().valueOf(), 8),
    ratio: analyzeRatio({ classes: 2500, beta: tuned.beta }).ratio,
  });
});
