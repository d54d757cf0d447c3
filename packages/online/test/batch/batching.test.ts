import { anyInstances, isValidPacking, optionsOf, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Batching as Plain } from '../../src/batch/batching.js';
import { NAMED_PACKERS } from '../../src/batch/packer-partition.js';
import { OptionError, packOnline } from '../../src/index.js';
import { useFakeClock } from './clock.js';

class Batching<T, K> extends Plain<T, K> {
  constructor(options) {
    super(options, NAMED_PACKERS);
  }
}

function takeAll(batching: Batching<any, any>) {
  const batches = [];
  while (batching.hasNext) {
    batches.push(batching.handOver(batching.next()!));
  }
  return batches;
}

function batchesOf(items: readonly any[], options: object) {
  const batching = new Batching<any, any>(options);
  for (const item of items) {
    batching.add(item);
  }
  batching.flush('end');
  return takeAll(batching);
}

/** The most batches that began after some batch and went before it. */
const mostOvertakers = (batches: { bin: number }[]) =>
  Math.max(
    ...batches.map(
      ({ bin }, k) =>
        batches.slice(Math.max(0, k - 500), k).filter((other) => other.bin > bin).length,
    ),
  );

test('every item comes out once, in order, with its key, in time, and within the limits', () => {
  useFakeClock();
  const settings = fc.record({
    choice: fc.constantFrom(
      {},
      {},
      { maxOpenBatches: 2 },
      { algorithm: 'next-fit' },
      { algorithm: 'adaptive' },
    ),
    maxWait: fc.constantFrom(Infinity, 0, 7, 30),
    keys: fc.constantFrom(0, 1, 3),
    pauses: fc.array(fc.nat(6), { minLength: 60, maxLength: 60 }),
  });
  fc.assert(
    fc.property(anyInstances(60), settings, (instance, { choice, maxWait, keys, pauses }) => {
      const key = keys === 0 ? undefined : (item: number) => pauses[item] % keys;
      const batching = new Batching({
        ...optionsOf(instance),
        ...(choice as object),
        maxWait,
        key,
        size: (item: number) => instance.sizes[item],
      });
      const cameAt: number[] = [];
      const assignment: number[] = [];
      const take = () => {
        for (const { bin, items, closed, reason, key: shared } of takeAll(batching)) {
          expect(items).toEqual(items.toSorted((a, b) => a - b));
          expect(
            items.filter((item) => assignment[item] !== undefined || key?.(item) !== shared),
          ).toEqual([]);
          expect(performance.now() - cameAt[items[0]]).toBeLessThanOrEqual(maxWait);
          const isFull =
            items.reduce((sum, item) => sum + instance.units[item], 0n) >= instance.capacityUnits;
          const due =
            items.length === instance.maxItems ? 'max-items' : isFull ? 'full' : undefined;
          expect([closed, closed ? reason : undefined]).toEqual([due !== undefined, due]);
          for (const item of items) {
            assignment[item] = bin;
          }
        }
      };
      batching.opened.onDue = take;
      for (const item of instance.sizes.keys()) {
        cameAt.push(performance.now());
        batching.finishDue();
        batching.add(item);
        take();
        vi.advanceTimersByTime(pauses[item]);
      }
      batching.flush('end');
      take();
      expect(Object.keys(assignment)).toHaveLength(instance.sizes.length);
      expect(isValidPacking(instance, assignment)).toBe(true);
      expect(vi.getTimerCount()).toBe(0);
    }),
    tries(80),
  );
});

test('on messages it sends 5% fewer batches than Next Fit, all of them full but the last few', () => {
  const sizes = randomIntegers(1, 30_000, 200, 2000);
  const batches = batchesOf(sizes, { capacity: 16_384 });
  expect(batches.length).toBeLessThan(
    0.95 * packOnline(sizes, { capacity: 16_384, algorithm: 'next-fit' }).binCount,
  );
  expect(batches.filter(({ closed }) => !closed).length).toBeLessThanOrEqual(4);
});

test('with one open batch it is Next Fit', () => {
  const sizes = randomIntegers(1, 1000, 1, 70);
  const options = { capacity: 100, maxOverflow: 20, maxItems: 4 };
  expect(batchesOf(sizes, { ...options, maxOpenBatches: 1 }).map(({ items }) => items)).toEqual(
    packOnline(sizes, { ...options, algorithm: 'next-fit' }).bins,
  );
});

test('no batch is overtaken by 100 others, whatever comes', () => {
  const phase = fc.tuple(
    fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 1, maxLength: 3 }),
    fc.constantFrom(1, 5, 600),
  );
  const limits = fc.constantFrom(
    {},
    { maxOverflow: 0 },
    { maxOverflow: 10, maxOpenBatches: 32 },
    { maxItems: 2 },
  );
  fc.assert(
    fc.property(fc.array(phase, { minLength: 2, maxLength: 4 }), limits, (phases, limit) => {
      const sizes = phases.flatMap(([cycle, times]) => Array(times).fill(cycle).flat());
      expect(mostOvertakers(batchesOf(sizes, { capacity: 100, ...limit }))).toBeLessThan(100);
    }),
  );
  const stuck = batchesOf([10, 90, 70, ...Array(400).fill(50)], { capacity: 100, maxOverflow: 0 });
  expect(stuck.find(({ bin }) => bin === 1)?.reason).toBe('overtaken');
});

test.each([{}, { algorithm: 'next-fit' }])(
  'with %j, a key without an open batch is forgotten',
  (choice: any) => {
    const batching = new Batching({
      capacity: 10,
      size: () => 10,
      key: (item: number) => item,
      ...choice,
    });
    for (let item = 0; item < 100; item++) {
      batching.add(item);
    }
    expect([batching['partitions'].size, batching.opened.oldest]).toEqual([0, undefined]);
  },
);

test('a bad item is named by its place among all keys, and leaves nothing behind', () => {
  const batching = new Batching({
    capacity: 10,
    maxOverflow: 0,
    algorithm: 'next-fit',
    key: (size: number) => size,
  });
  batching.add(1);
  expect(() => batching.add(11)).toThrow(/index 1: .*fits no bin/);
  expect(batching['partitions'].size).toBe(1);
});

test.each([
  { maxWait: -1 },
  { maxWait: '5' },
  { maxWait: 2 ** 31 },
  { key: 'tenant' },
  { maxOpenBatches: 0 },
  { maxOpenBatches: 33 },
  { maxOpenBatches: 2, algorithm: 'nf2' },
])('it rejects %j', (options: any) => {
  expect(() => new Batching(options)).toThrow(OptionError);
});

test('after a long run of steady sizes, it soon learns new ones', () => {
  const later = randomIntegers(2, 10_000, 10, 1990);
  const count = (sizes: number[]) => batchesOf(sizes, { capacity: 4000 }).length;
  const steady = randomIntegers(1, 20_000, 900, 1100);
  expect(count([...steady, ...later]) - count(steady)).toBeLessThan(1.02 * count(later));
});
