import { createInstance, parseSize, sizeToNumber } from '@ooebp/core';
import {
  costedInstances,
  leastLargestLoad,
  randomIntegers,
  scalings,
  seeded,
  spellCosted,
  tries,
} from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { split, verifySplit } from '../src/index.js';

test('it proves the least largest load that brute force finds', async () => {
  await fc.assert(
    fc.asyncProperty(
      costedInstances(9),
      scalings,
      fc.integer({ min: 1, max: 4 }),
      async (instance, spell, bins) => {
        fc.pre(instance.sizes.length <= bins * instance.maxItems);
        const [sizes, rule] = spellCosted(instance, spell);
        const options = {
          ...rule,
          bins,
          capacity: undefined,
          maxOverflow: undefined,
          oversize: undefined,
        };
        const result = await split(sizes, options);
        const { largestLoad } = result;
        expect(
          parseSize(largestLoad).equals(parseSize(spell(leastLargestLoad(instance, bins)))),
        ).toBe(true);
        expect(verifySplit(sizes, result, options)).toEqual({
          valid: true,
          largestLoad,
          checkedBound: largestLoad,
        });
        expect(result.bins.filter((bin) => bin.length > 0)).toHaveLength(
          Math.min(bins, sizes.length),
        );
      },
    ),
    tries(30),
  );
});

test('a bound beyond counting has a proof of the packing problem, and floats get one too', async () => {
  const random = seeded(3);
  for (const sizes of [randomIntegers(5, 25, 200, 900), Array.from({ length: 9 }, random)]) {
    const options = { bins: Math.round(sizes.length / 2.5) };
    const result = await split(sizes, options);
    expect(result).toMatchObject({
      status: 'optimal',
      stoppedBy: 'finished',
      proof: { kind: 'packing' },
    });
    expect(verifySplit(sizes, result, options)).toMatchObject({ checkedBound: result.largestLoad });
  }
});

test('with no time at all, it gives the longest-first split', async () => {
  expect(await split([3, 3, 2, 2, 2], { bins: 2, timeLimit: 0 })).toMatchObject({
    largestLoad: '7',
    lowerBound: '6',
    status: 'feasible',
    stoppedBy: 'time-limit',
  });
});

test.each([
  [[], 2, [[], []], '0'],
  [[4, 1], 3, [[4], [1], []], '4'],
  [
    [0, 0, 0, 0],
    2,
    [
      [0, 0],
      [0, 0],
    ],
    '0',
  ],
  [[100, 2, 1, 1, 2], 3, [[100], [2, 1], [1, 2]], '100'],
])('%j over %i bins is %j', async (sizes, bins, expected, largestLoad) => {
  const result = await split(sizes, { bins });
  const sorted = (all: number[][]) => all.map((bin) => bin.toSorted().join());
  expect(sorted(result.bins)).toEqual(sorted(expected));
  expect(result).toMatchObject({ largestLoad, status: 'optimal' });
});

test('a slow machine finds the same split', async () => {
  const sizes = randomIntegers(2, 60, 1e5, 9e5);
  const options = { bins: 11, workLimit: 0.15 };
  const fast = await split(sizes, options);
  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => 1000 * now());
  const slow = await split(sizes, options).finally(() => clock.mockRestore());
  expect(fast.stoppedBy).toBe('work-limit');
  expect({ ...slow, seconds: 0 }).toEqual({ ...fast, seconds: 0 });
});

test('bad options are named, and an instance’s capacity plays no part', async () => {
  await expect(split([1], { bins: 0 })).rejects.toThrow(/bins: must be a whole number/);
  await expect(split([1], { bins: 1, capacity: 5 } as never)).rejects.toThrow(
    /capacity: does not apply/,
  );
  await expect(split([1, 2, 3], { bins: 2, maxItems: 1 })).rejects.toThrow(
    /at least 2, for 3 items in 2 bins/,
  );
  const instance = createInstance([4, 4, 40], {
    capacity: 5,
    maxOverflow: 0,
    oversize: 'skip',
    spacing: 1,
  });
  expect((await split(instance, { bins: 2 })).loads).toEqual(['9', '40']);
});

/** Their common denominator has thousands of digits. */
const fractions = (count: number) =>
  randomIntegers(7, count, 1, 999_999).map((top, i) => `${top}/${1_000_003 + 13 * i}`);

test.each([
  [5000, { bins: 2 }],
  [400, { bins: 7, spacing: '1/3', overhead: 0.1, maxItems: 58 }],
])(
  '%i different denominators under %o get exact loads and a checked bound',
  async (count, rule) => {
    const sizes = fractions(count);
    const result = await split(sizes, { ...rule, workLimit: 0.02 });
    expect(result.proof.unit).toMatch(/^0\.0+1$/);
    expect(verifySplit(sizes, result, rule)).toMatchObject({
      valid: true,
      checkedBound: result.lowerBound,
    });
    expect(sizeToNumber(result.largestLoad) / sizeToNumber(result.lowerBound)).toBeLessThan(1.01);
    expect(result.status).toBe('feasible');
  },
);

test('rounded sizes still give a proof where the largest item, or a single bin, settles it', async () => {
  for (const [sizes, bins] of [
    [['1000/3', ...fractions(400)], 3],
    [fractions(400), 1],
  ] as const) {
    const result = await split(sizes, { bins });
    expect(result).toMatchObject({ status: 'optimal', proof: { unit: expect.any(String) } });
    expect(verifySplit(sizes, result, { bins })).toMatchObject({
      checkedBound: result.largestLoad,
    });
  }
});

test('a split that is optimal only for the rounded sizes is not called optimal', async () => {
  const hairs = Array.from({ length: 400 }, (_, i) => `1/${10n ** 30n + BigInt(i)}`);
  const sizes = [83, 71, 67, 53, 47, 41, 29, ...hairs];
  const result = await split(sizes, { bins: 3 });
  const { largestLoad } = await split(sizes.slice(0, 7), { bins: 3 });
  expect(result).toMatchObject({
    status: 'feasible',
    stoppedBy: 'target',
    lowerBound: largestLoad,
  });
  expect(verifySplit(sizes, result, { bins: 3 })).toMatchObject({ checkedBound: largestLoad });
});

test('a tolerance ends a search that would use up its work, and keeps cheap proofs', async () => {
  const nanoseconds = randomIntegers(2, 200, 1e8, 2e9);
  const result = await split(nanoseconds, { bins: 12, tolerance: 1e-4 });
  expect(result).toMatchObject({ status: 'feasible', stoppedBy: 'target' });
  expect(Number(result.largestLoad)).toBeLessThanOrEqual(1.0001 * Number(result.lowerBound));
  expect(verifySplit(nanoseconds, result, { bins: 12 }).valid).toBe(true);
  expect(await split([3, 3, 2, 2, 2], { bins: 2, tolerance: 0.5 })).toMatchObject({
    largestLoad: '6',
    stoppedBy: 'finished',
  });
  await expect(split([1], { bins: 1, tolerance: 2 })).rejects.toThrow(/tolerance: .* 0 to 1/);
});

test('its contents give each bin’s room below the largest load', async () => {
  expect((await split([5, 3], { bins: 3 })).contents).toEqual([
    { items: [5], load: 5, leftover: 0, overflow: 0 },
    { items: [3], load: 3, leftover: 2, overflow: 0 },
    { items: [], load: 0, leftover: 5, overflow: 0 },
  ]);
});

test('within a tolerance, each bin keeps its share of the large items', async () => {
  const sizes = [...randomIntegers(1, 16, 9e5, 1e6), ...randomIntegers(2, 100, 5e4, 9e4)];
  const options = { bins: 8, maxItems: 15 };
  const [plain, result] = [
    await split(sizes, { ...options, workLimit: 0 }),
    await split(sizes, { ...options, tolerance: 1e-3 }),
  ];
  expect(Number(plain.largestLoad)).toBeGreaterThan(1.001 * Number(plain.lowerBound));
  expect(result.stoppedBy).toBe('target');
  expect(verifySplit(sizes, result, options).valid).toBe(true);
  expect(result.bins.map((bin) => bin.filter((size) => size > 5e5).length)).toEqual(
    Array(8).fill(2),
  );
});

test('whatever the tolerance, the load is within it of brute force’s', async () => {
  await fc.assert(
    fc.asyncProperty(costedInstances(8), fc.integer({ min: 2, max: 4 }), async (instance, bins) => {
      fc.pre(instance.sizes.length <= bins * instance.maxItems);
      const [sizes, { roundUp, overhead, spacing, maxItems }] = spellCosted(
        instance,
        (size) => size,
      );
      const options = { roundUp, overhead, spacing, maxItems, bins };
      const result = await split(sizes, { ...options, tolerance: 0.05 });
      const least = leastLargestLoad(instance, bins);
      expect(Number(result.lowerBound)).toBeLessThanOrEqual(least);
      expect(Number(result.largestLoad)).toBeLessThanOrEqual(
        1.05 * least + 0.05 * Number(spacing ?? 0),
      );
      expect(verifySplit(sizes, result, options).valid).toBe(true);
    }),
    tries(20),
  );
});
