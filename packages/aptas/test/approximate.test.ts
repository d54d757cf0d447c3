import { createInstance } from '@ooebp/core';
import { Driver } from '@ooebp/core/internal';
import {
  instances,
  isValidPacking,
  longNearTies,
  optimum,
  randomIntegers,
  seeded,
  tries,
} from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { approximate, makeNice, OptionError, verify } from '../src/index.js';
import { resolutionOf } from '../src/resolution.js';
import { Scheme } from '../src/scheme.js';

const settings = [
  {},
  { epsilon: '1/3' },
  { epsilon: 0.2 },
  { intervals: 3, groups: 2, smallBelow: 0.3 },
  { intervals: 1, groups: 1 },
];

test('every setting gives a valid packing of the real items, and a valid bound', async () => {
  await fc.assert(
    fc.asyncProperty(instances(40), fc.constantFrom(...settings), async (instance, setting) => {
      const result = await approximate(instance.sizes, {
        capacity: instance.capacity,
        timeLimit: Infinity,
        ...setting,
      });
      expect(isValidPacking(instance, result.assignment)).toBe(true);
      expect(verify(instance.sizes, result, { capacity: instance.capacity }).valid).toBe(true);
      expect(result.bins.flat()).toHaveLength(instance.sizes.length);
      expect(result.stages.largeItems + result.stages.smallItems).toBe(instance.sizes.length);
      expect(result.binCount).toBeLessThanOrEqual(result.stages.ipValue + result.stages.extraBins);
      expect(result.theorem?.holds).toBe('epsilon' in setting || undefined);
    }),
    tries(20),
  );
});

test.each([
  ['only small items', Array(500).fill(0.004), 4],
  ['only zeros', Array(50).fill(0), 1],
  ['only 1-items', Array(30).fill(1), 30],
  ['fewer items than intervals', [0.5, 0.5], 2],
  ['nothing', [], 0],
])('it packs %s', async (_, sizes, most) => {
  for (const setting of settings.slice(0, 2)) {
    const result = await approximate(sizes, setting);
    expect(verify(sizes, result).valid).toBe(true);
    expect(result.binCount).toBeLessThanOrEqual(most + 3 * Number(sizes[0] < 0.1));
  }
});

test('an exhaustive search tries every certificate', async () => {
  const sizes = randomIntegers(1, 6, 1, 60);
  const result = await approximate(sizes, {
    capacity: 100,
    epsilon: '1/3',
    exhaustive: true,
    timeLimit: Infinity,
  });
  expect(result).toMatchObject({
    certificatesTried: 21,
    stoppedBy: 'finished',
    theorem: { holds: true },
  });
  expect(result.stages.dummyItems).toBeGreaterThan(0);
  expect(verify(sizes, result, { capacity: 100 }).valid).toBe(true);
});

test('with an interval and a group for every item, it finds the optimum', async () => {
  await fc.assert(
    fc.asyncProperty(instances(4), async (instance) => {
      fc.pre(instance.units.every((size) => size * 100n >= instance.capacityUnits));
      const result = await approximate(instance.sizes, {
        capacity: instance.capacity,
        intervals: 4,
        exhaustive: true,
        timeLimit: Infinity,
      });
      expect(result.binCount).toBe(optimum(instance));
    }),
    tries(10),
  );
});

test('it says at once, with the count, when that is out of reach', async () => {
  const exhaustive = (n: number) =>
    approximate(randomIntegers(1, n, 112, 200), {
      capacity: 1000,
      epsilon: '1/3',
      exhaustive: true,
    });
  await expect(exhaustive(300)).rejects.toThrow(/45,150 certificates/);
  await expect(exhaustive(60)).rejects.toThrow(/1,830 certificates.*configurations/);
});

test('if the promising certificates fall short of the theorem, it goes on through the rest', async () => {
  const driver = new Driver({ timeLimit: Infinity });
  const scheme = new Scheme(
    createInstance([0.5, 0.5, 0.5, 0.5, 0.5]),
    resolutionOf({ epsilon: '1/3' }),
    driver,
  );
  vi.spyOn(scheme, 'meetsTheorem', 'get').mockReturnValue(false);
  await driver.drive(scheme.search());
  expect(scheme.triedAll).toBe(true);
  expect(scheme.certificatesTried).toBeGreaterThan(10);
});

const uniform = Array.from({ length: 10_000 }, seeded(1));

test('10,000 uniform items end within 15% of the bound', async () => {
  const result = await approximate(uniform, { intervals: 10, groups: 15, timeLimit: Infinity });
  expect(result.provenRatio).toBeLessThan(1.15);
  expect(result.stages.groups).toBe(150);
  expect(verify(uniform, result).valid).toBe(true);
});

test('a limit of 0 and a cancelled run still give the scheme’s packing, and say so', async () => {
  const controller = new AbortController();
  const options = [
    { timeLimit: 0 },
    { signal: controller.signal, onProgress: () => controller.abort() },
  ];
  const results = await Promise.all(options.map((option) => approximate(uniform, option)));
  expect(results.map((result) => [result.stoppedBy, verify(uniform, result).valid])).toEqual([
    ['time-limit', true],
    ['cancelled', true],
  ]);
});

test.each([
  { epsilon: 0.3 },
  { epsilon: '1/2' },
  { epsilon: 1 / 3 },
  { epsilon: 0 },
  { epsilon: '1/3', groups: 5 },
  { intervals: 0 },
  { smallBelow: 2 },
])('it rejects %j', (options) => expect(approximate([0.5], options)).rejects.toThrow(OptionError));

test('makeNice takes only a valid packing', () => {
  const sizes = Array(12).fill(0.5);
  expect(
    makeNice(
      sizes,
      sizes.map((_, i) => i >> 1),
      { epsilon: '1/3' },
    ),
  ).toMatchObject({ binCount: 8, certificate: [0, 4, 8, 12] });
  expect(() => makeNice(sizes, Array(12).fill(0), { epsilon: '1/3' })).toThrow(
    /item 2 goes to bin 0/,
  );
});

test('near-ties among many long fractions do not hold it up', async () => {
  const sizes = longNearTies(110);
  expect(verify(sizes, await approximate(sizes, { intervals: 1 })).valid).toBe(true);
});

test('the theorem is not claimed for a packing that is too poor for it', async () => {
  const result = await approximate(new Float64Array(200_000).fill(0.51), {
    epsilon: '1/10',
    timeLimit: 0,
  });
  const { a, b, holds } = result.theorem!;
  expect(result.binCount).toBeGreaterThan(a * result.lowerBound + b);
  expect(holds).toBe(false);
});

test('it says who found the IP’s solution', async () => {
  const sourceOf = async (count: number, options: object) =>
    (
      await approximate(randomIntegers(1, count, 1, 1e6), {
        capacity: 1e6,
        timeLimit: Infinity,
        ...options,
      })
    ).source;
  expect(await sourceOf(100, { timeLimit: 0 })).toBe('separate');
  expect(await sourceOf(10_000, { epsilon: '1/10' })).toBe('greedy');
  expect(await sourceOf(10_000, { intervals: 5, groups: 10 })).toBe('rounded-lp');
  expect(await sourceOf(6, { intervals: 2, exhaustive: true })).toBe('ip');
});

test.each(['max', 'min'] as const)('it packs and bounds the variant %s', async (variant) => {
  await fc.assert(
    fc.asyncProperty(instances(9), async (instance) => {
      const { sizes, capacity } = instance;
      const result = await approximate(sizes, { capacity, variant, intervals: 3, groups: 3 });
      expect(isValidPacking(instance, result.assignment, variant)).toBe(true);
      expect(result.lowerBound).toBeLessThanOrEqual(optimum(instance, variant));
      expect(verify(sizes, result, { capacity }).valid).toBe(true);
    }),
  );
});

test('a hundred million dummy items are counted, and not walked through', async () => {
  const { stages, binCount } = await approximate(randomIntegers(1, 500, 1, 99), {
    capacity: 100,
    epsilon: '1/100',
    timeLimit: 0,
  });
  expect(stages.dummyItems).toBeGreaterThan(1e7);
  expect(binCount).toBeLessThanOrEqual(500);
});

test.each([{ maxItems: 3 }, { maxOverflow: 0 }])(
  'it refuses %j, and says what to use',
  async (limits) => {
    await expect(approximate([0.5], limits)).rejects.toThrow('Use solve');
    expect(() => makeNice([0.5], [0], { epsilon: '1/3', ...limits })).toThrow('Use solve');
  },
);
