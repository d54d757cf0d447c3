import {
  instances,
  isValidPacking,
  limitedInstances,
  optimum,
  optionsOf,
  randomIntegers,
  seeded,
  tries,
} from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OptionError, type Progress, solve, verify } from '../src/index.js';
import { bestFitDecreasing, l2 } from './classical.js';

test('it proves the optimum that brute force finds, in every variant', async () => {
  await fc.assert(
    fc.asyncProperty(
      instances(10),
      fc.constantFrom('ordered', 'max', 'min'),
      async (instance, variant) => {
        const { sizes, capacity } = instance;
        const result = await solve(sizes, { capacity, variant, timeLimit: Infinity });
        expect(isValidPacking(instance, result.assignment, variant)).toBe(true);
        expect(result).toMatchObject({
          binCount: optimum(instance, variant),
          status: 'optimal',
          stoppedBy: 'finished',
        });
        expect(verify(sizes, result, { capacity }).valid).toBe(true);
      },
    ),
    tries(170),
  );
});

test('it does so under limits too', async () => {
  await fc.assert(
    fc.asyncProperty(
      limitedInstances(10),
      fc.constantFrom('ordered', 'max', 'min'),
      async (instance, variant) => {
        const result = await solve(instance.sizes, {
          ...optionsOf(instance),
          variant,
          timeLimit: Infinity,
        });
        expect(isValidPacking(instance, result.assignment, variant)).toBe(true);
        expect(result).toMatchObject({ binCount: optimum(instance, variant), status: 'optimal' });
        expect(verify(instance.sizes, result, optionsOf(instance))).toMatchObject({
          checkedBound: result.lowerBound,
        });
      },
    ),
    tries(170),
  );
});

test('with no time at all, a hard limit still gets Best Fit Decreasing and L2', async () => {
  const problems = fc.record({
    sizes: fc.array(fc.noBias(fc.integer({ min: 1, max: 100 })), {
      minLength: 1,
      maxLength: 60,
      size: 'max',
    }),
    scale: fc.constantFrom(1, 1, 3),
    overflow: fc.constantFrom(0, 0, 5, 30, 60, 90),
    maxItems: fc.constantFrom(Infinity, 3),
    variant: fc.constantFrom('ordered', 'max', 'min'),
  });
  await fc.assert(
    fc.asyncProperty(problems, async ({ scale, overflow, maxItems, variant, ...problem }) => {
      const sizes = problem.sizes.map((size) => Math.max(scale, size - (size % scale)));
      const options = { capacity: 100 - overflow, maxOverflow: overflow, maxItems };
      const result = await solve(sizes, { ...options, variant, timeLimit: 0 });
      expect(result.binCount).toBeLessThanOrEqual(
        bestFitDecreasing(sizes, 100 - overflow, overflow, maxItems),
      );
      expect(result.lowerBound).toBeGreaterThanOrEqual(l2(sizes, 100));
      expect(verify(sizes, result, options)).toMatchObject({ checkedBound: result.lowerBound });
    }),
    tries(250),
  );
});

test('computed floats are proven under a limit that is one too', async () => {
  const sizes = randomIntegers(1, 2000, 3, 15).map((k) => (k * 20) / 60);
  const options = { capacity: 8, maxOverflow: 20 / 60 };
  const result = await solve(sizes, { ...options, workLimit: 5 });
  expect(verify(sizes, result, options)).toMatchObject({ checkedBound: result.binCount });
});

test('a hard limit holds where only the last digits of a body break it', async () => {
  const sizes = ['0.3123457', '0.3456789', '0.3419753999999999', '0.5000000000000002'];
  expect(await solve(sizes, { maxOverflow: '0.5' })).toMatchObject({ binCount: 2, lowerBound: 2 });
});

test.each([[0.1], ['0.1']])('eleven items of %j need two bins', async (size) => {
  expect(await solve(Array(11).fill(size))).toMatchObject({ binCount: 2, lowerBound: 2 });
});

test('bins hold the caller’s objects, in order', async () => {
  const trips = Object.freeze([30, 45, 15, 40].map((fare) => Object.freeze({ fare })));
  const { bins, assignment } = await solve(trips, { capacity: 50, size: (trip) => trip.fare });
  expect(bins).toEqual([0, 1].map((bin) => trips.filter((_, i) => assignment[i] === bin)));
  expect(bins[0][0]).toBe(trips[0]);
});

const hard = randomIntegers(5, 20_000, 200, 800);

test('a limit of 0 still gives a valid packing and bound', async () => {
  const result = await solve(hard, { capacity: 1000, timeLimit: 0 });
  expect(result.stoppedBy).toBe('time-limit');
  expect(verify(hard, result, { capacity: 1000 }).valid).toBe(true);
});

test.each([1, 3, 6])('cancelled at its report %i, it returns the best so far', async (reports) => {
  const controller = new AbortController();
  const seen: Progress[] = [];
  const onProgress = (progress: Progress) => seen.push(progress) >= reports && controller.abort();
  const result = await solve(hard, {
    capacity: 1000,
    timeLimit: Infinity,
    signal: controller.signal,
    onProgress,
  });
  expect(result.stoppedBy).toBe('cancelled');
  expect(verify(hard, result, { capacity: 1000 }).valid).toBe(true);
  expect(seen.at(-1)).toMatchObject({ binCount: result.binCount, lowerBound: result.lowerBound });
  seen.slice(1).forEach((progress, i) => {
    expect(progress.binCount).toBeLessThanOrEqual(seen[i].binCount);
    expect(progress.lowerBound).toBeGreaterThanOrEqual(seen[i].lowerBound);
  });
});

test('a timer can cancel it', async () => {
  const result = await solve(hard, {
    capacity: 1000,
    timeLimit: Infinity,
    signal: AbortSignal.timeout(100),
  });
  expect(result.stoppedBy).toBe('cancelled');
});

test('a seed fixes the packing', async () => {
  const sizes = randomIntegers(1, 150, 20, 80);
  const [a, b, c] = await Promise.all(
    [7, 7, 8].map((seed) => solve(sizes, { capacity: 100, seed, timeLimit: Infinity })),
  );
  expect(a.assignment).toEqual(b.assignment);
  expect(a.assignment).not.toEqual(c.assignment);
});

/** More than a call takes as arguments, and too many for any quadratic step. */
const MANY = 200_000;

test.each([
  ['equal', () => new Float64Array(MANY).fill(7), 1],
  ['equal large', () => new Float64Array(MANY).fill(510), 1],
  ['sorted', () => Float64Array.from({ length: MANY }, (_, i) => 1 + Math.floor(i / 200)), 1.001],
  ['tiny', () => Float64Array.from({ length: MANY }, (_, i) => (i % 3) / 100), 1],
])('it packs 200,000 %s items', async (_, make, ratio) => {
  const sizes = make();
  const controller = new AbortController();
  const onProgress = ({ binCount, lowerBound }: Progress) =>
    binCount <= ratio * lowerBound && controller.abort();
  const result = await solve(sizes, {
    capacity: 1000,
    timeLimit: 30,
    signal: controller.signal,
    onProgress,
  });
  expect(result.binCount).toBeLessThanOrEqual(ratio * result.lowerBound);
  expect(verify(sizes, result, { capacity: 1000 }).valid).toBe(true);
});

test(
  'it proves a table of a million counted items, with a short proof',
  { tags: ['long'] },
  async () => {
    const sizes = new Float64Array(1e6).fill(20).fill(35, 0, 666_000).fill(60, 0, 333_000);
    const result = await solve(sizes, { capacity: 100, timeLimit: Infinity });
    expect(result.proof.kind).toBe('groups');
    expect(JSON.stringify(result.proof).length).toBeLessThan(200);
    expect(verify(sizes, result, { capacity: 100 })).toMatchObject({
      checkedBound: result.binCount,
    });
  },
);

test('whatever the seed, it proves a few fractions that nearly tie', async () => {
  const sizes = [1n, 1n, 1n, 2n, 2n, 3n, 3n].map(
    (k, i) => `${k * 10n ** 30n + BigInt((i % 3) - 1)}/${6n * 10n ** 30n}`,
  );
  for (let seed = 0; seed < 20; seed++) {
    expect(await solve(sizes, { variant: 'max', seed })).toMatchObject({
      binCount: 2,
      lowerBound: 2,
    });
  }
});

test.each([
  ['bytes', 1e12, (u: number) => Math.floor((0.2 + 0.6 * u) * 1e12)],
  ['doubles', 1, (u: number) => 0.2 + 0.6 * u],
  [
    'unit fractions',
    1,
    (u: number) => `${100 + Math.floor(u * 300)}/${503 + (Math.floor(u * 1e6) % 97)}`,
  ],
])('it proves optima on %s, with price proofs that recheck', async (_, capacity, sizeOf) => {
  const kinds = new Set<string>();
  for (let seed = 1; seed <= 12; seed++) {
    const next = seeded(seed);
    const sizes = Array.from({ length: 40 }, () => sizeOf(next()));
    const result = await solve(sizes, { capacity, timeLimit: Infinity });
    expect(verify(sizes, result, { capacity })).toMatchObject({
      valid: true,
      binCount: result.lowerBound,
    });
    kinds.add(result.proof.kind);
  }
  expect(kinds).toContain('prices');
});

test.each([
  { timeLimit: -1 },
  { timeLimit: NaN },
  { timeLimit: '5' },
  { seed: 0.5 },
  { variant: 'best' },
])('it rejects %j', (options: any) => expect(solve([0.5], options)).rejects.toThrow(OptionError));
