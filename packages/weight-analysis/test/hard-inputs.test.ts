import { suffixBound, verify } from '@ooebp/core';
import { fraction } from '@ooebp/core/internal';
import { ALGORITHMS, createPacker, type PackerOptions } from '@ooebp/online';
import { expect, test } from 'vitest';
import { batch, hardInputOf, pattern } from '../src/hard-inputs/hard-input.js';
import { proposition13Input } from '../src/hard-inputs/simple.js';
import {
  checkPaper,
  DISTRIBUTIONS,
  HARD_INPUTS,
  type HardInput,
  hardInput,
  lowerBound,
  playAdversary,
  randomSizes,
  worstBin,
} from '../src/index.js';
import { heaviestFrom, offlineInLimit, stagesOf } from '../src/lower-bound.js';
import { figure } from '../src/paper.js';

const expanded = (input: HardInput) =>
  verify(input.sizes(), { assignment: input.assignment(), variant: input.variant });
function binsOf(input: HardInput, options: PackerOptions) {
  const packer = createPacker(options);
  for (const size of input.sizes()) {
    packer.add(size);
  }
  return packer.binCount;
}

test.each([
  ...HARD_INPUTS.map((name) => [name, {}] as const),
  ['eleven-batches', { terms: 1 }] as const,
  ...['I1', 'I2', 'I3', 'J3', 'J2', 'J22'].map((prefix) => ['section-7', { prefix }] as const),
])('the offline packing of %s %j passes the verifier', (name, options) => {
  const input = hardInput(name, options);
  expect(expanded(input)).toMatchObject({ valid: true, binCount: Number(input.offlineBinCount) });
});

test('so does that of each prefix of Proposition 13, which fails at N = 3', () => {
  for (let rounds = 1; rounds <= 6; rounds++) {
    expect(expanded(proposition13Input(6, rounds))).toMatchObject({
      valid: true,
      binCount: rounds,
    });
  }
  expect(() => proposition13Input(3)).toThrow(/overfills/);
  expect(() => hardInput('proposition-13', { n: 3 })).toThrow(/from 4/);
  expect(() => hardInputOf([batch(1, 2, 3)], [pattern(1, [0, 2])])).toThrow(/each item once/);
});

test('Lemma 26’s packing is optimal', () => {
  const input = hardInput('section-7', { prefix: 'I1' });
  expect(suffixBound(input.sizes()).lowerBound).toBe(Number(input.offlineBinCount));
});

test('huge inputs stay batches', () => {
  const input = hardInput('eleven-batches', { terms: 8 });
  expect(input.itemCount).toBeGreaterThan(10n ** 100n);
  expect(input.sizes().next().value).toEqual(input.batches[0].size);
  expect(() => input.assignment()).toThrow(/too many/);
  expect(hardInput('section-7', { levels: 30, prefix: 'I2' }).offline.length).toBeLessThan(60);
});

test('the bad examples cost what the paper says', () => {
  const eleven = hardInput('eleven-batches', { n: 4620 });
  expect([
    binsOf(eleven, { algorithm: 'harmonic', classes: 1000 }),
    eleven.offlineBinCount,
  ]).toEqual([15_634, 9240n]);
  const thirteen = hardInput('thirteen-batches', { n: 1000 });
  expect([
    binsOf(thirteen, { algorithm: 'harmonic-no-ones', classes: 100_001 }),
    thirteen.offlineBinCount,
  ]).toEqual([33_002, 23_000n]);
});

test.each([
  [3, 1.6299046413, 1.415227347],
  [4, 1.6304008879, 1.4156773435],
  [5, 1.6304717823, 1.41574163],
  [8, 1.6304835637, 1.4157523132],
  [undefined, 1.6304835981151, 1.41575234447271],
])('the lower bounds at %s levels', (levels, withOnes, without) => {
  expect(lowerBound({ levels }).decimal).toBeCloseTo(withOnes, 9);
  expect(lowerBound({ levels, oneItems: false }).decimal).toBeCloseTo(without, 9);
});

test('Lemma 29 agrees with the general search', () => {
  const stages = stagesOf(2, true, offlineInLimit).slice(0, -1);
  for (const from of [0, 1, 2, 3]) {
    const pieces = [
      { from: 0 },
      ...stages.slice(from).map(({ size, weight }) => ({ from: size, base: weight })),
    ];
    expect(worstBin({ pieces }).ratio).toBe(heaviestFrom(stages.slice(from)).toFraction());
  }
});

test.each(ALGORITHMS)(
  'the adversaries push %s to the lower bounds, and not past its guarantee',
  (algorithm) => {
    const make = (capacity: number) => createPacker({ algorithm, capacity });
    const { decimal, additive, assumesNoOneItems } = make(1).guarantee;
    for (const oneItems of [true, false]) {
      const { worst, prefixes } = playAdversary(make, { oneItems });
      expect(worst.decimal).toBeGreaterThan(lowerBound({ oneItems, levels: 3 }).decimal - 0.001);
      if (oneItems && assumesNoOneItems) {
        continue;
      }
      for (const { binCount, offlineBinCount } of prefixes) {
        expect(binCount).toBeLessThanOrEqual(decimal * offlineBinCount + additive);
      }
    }
    expect(
      playAdversary(make, { strategy: 'proposition-13' }).worst.decimal,
    ).toBeGreaterThanOrEqual(100 / 51);
  },
);

test('no hard input pushes adaptive past R and its constant', () => {
  const { decimal, additive } = createPacker().guarantee;
  const inputs = [
    hardInput('eleven-batches', { n: 9240 }),
    hardInput('thirteen-batches', { n: 500 }),
    hardInput('proposition-13', { n: 10_000 }),
    hardInput('next-fit', { n: 10_000 }),
  ];
  for (const input of inputs) {
    expect(binsOf(input, {})).toBeLessThanOrEqual(
      decimal * Number(input.offlineBinCount) + additive,
    );
  }
});

test('an adversary plays a user’s own packer, and catches it cheating', () => {
  const wasteful = () => {
    let bins = 0;
    return { add: () => bins++ };
  };
  expect(playAdversary(wasteful, { n: 343 * 24 }).worst).toMatchObject({
    name: 'I3',
    ratio: '343',
  });
  expect(() => playAdversary(() => ({ add: () => 0 }))).toThrow(/index 343 into 0/);
});

test('every figure of the paper is confirmed, by a check that can fail', () => {
  expect(checkPaper().filter(({ agrees }) => !agrees)).toEqual([]);
  const agrees = (relation: any, claimed: string) =>
    figure('', '', relation, claimed, fraction(2, 3)).agrees;
  expect([
    agrees('=', '0.667'),
    agrees('≈', '0.668'),
    agrees('≤', '0.666'),
    agrees('≈', '0.667'),
  ]).toEqual([false, false, false, true]);
});

test.each(DISTRIBUTIONS)('%s sizes are seeded and in range', (distribution) => {
  const draw = (seed: number) => [
    ...randomSizes(distribution, { seed, capacity: 100, min: 10, max: 70 }),
  ];
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
  expect(draw(1).every((size) => Number.isInteger(size) && size >= 10 && size <= 70)).toBe(true);
  expect(() => randomSizes(distribution, { max: 5 })).toThrow(/max.*capacity/);
});

test.each(DISTRIBUTIONS.filter((name) => name !== 'increasing'))(
  'adaptive beats Next Fit on %s sizes',
  (distribution) => {
    const [ours, theirs] = (['adaptive', 'next-fit'] as const).map((algorithm) =>
      createPacker({ algorithm }),
    );
    for (const size of randomSizes(distribution, { count: 100_000 })) {
      [ours, theirs].forEach((packer) => packer.add(size));
    }
    expect(ours.binCount).toBeLessThan(theirs.binCount);
  },
);
