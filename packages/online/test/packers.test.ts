import { verify } from '@ooebp/core';
import { instances, isValidPacking, optimum, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ALGORITHMS, createPacker, OptionError, packOnline, SizeError } from '../src/index.js';
import { MAX_LOGGED } from '../src/load.js';

/** Sizes of fifteen digits, of which a bin takes a few more than its log holds. */
const dustUnits = randomIntegers(2, MAX_LOGGED + 5000, 0, 2.98e14);
const dust = dustUnits.map((units) => units / 1e19);
const dustInUnits = { units: dustUnits.map(BigInt), capacityUnits: 10n ** 19n };

describe.each(ALGORITHMS)('%s', (algorithm) => {
  test('packs validly, and knows exactly which bins are open', () => {
    const caps = fc.option(fc.integer({ min: 1, max: 5 }), { nil: undefined, freq: 2 });
    fc.assert(
      fc.property(instances(60), caps, ({ sizes, capacity, units, capacityUnits }, maxOpenBins) => {
        const packer = createPacker({ algorithm, capacity, maxOpenBins });
        const loads: bigint[] = [];
        const open = () => loads.flatMap((load, bin) => (load < capacityUnits ? [bin] : []));
        sizes.forEach((size, i) => {
          const bin = packer.add(size);
          expect(bin).toBeLessThanOrEqual(loads.length);
          loads[bin] ??= 0n;
          expect(loads[bin] < capacityUnits).toBe(true);
          expect(open().length).toBeLessThanOrEqual(maxOpenBins ?? Infinity);
          loads[bin] += units[i];
          expect(packer.justClosed).toBe(loads[bin] >= capacityUnits);
          expect(packer.openBins()).toEqual(open());
        });
        expect([packer.itemCount, packer.binCount, packer.openBinCount]).toEqual([
          sizes.length,
          loads.length,
          open().length,
        ]);
      }),
      tries(30),
    );
  });

  test('is never below the optimum, nor its bound above it', () => {
    fc.assert(
      fc.property(instances(9), (instance) => {
        const result = packOnline(instance.sizes, { algorithm, capacity: instance.capacity });
        const best = optimum(instance);
        expect(isValidPacking(instance, result.assignment)).toBe(true);
        expect(result.lowerBound).toBeLessThanOrEqual(best);
        expect(result.binCount).toBeGreaterThanOrEqual(best);
        const { applies, decimal, additive } = result.guarantee;
        if (applies) {
          expect(result.binCount).toBeLessThanOrEqual(decimal * best + additive);
        }
      }),
    );
  });

  test.each([[0.1], ['0.1']])('needs two bins for eleven items of %j', (size) => {
    expect(packOnline(Array(11).fill(size), { algorithm }).binCount).toBe(2);
  });

  test('packs long runs of equal items, and long sorted sequences', () => {
    const sorted = Float64Array.from(
      randomIntegers(1, 3000, 0, 1000).flatMap((size) => Array(10).fill(size)),
    ).sort();
    for (const sizes of [new Float64Array(30_000).fill(7), sorted]) {
      const result = packOnline(sizes, { algorithm, capacity: 1000 });
      expect(verify(sizes, { assignment: result.assignment }, { capacity: 1000 }).valid).toBe(true);
    }
  });

  test('stays exact when one bin takes more items than its log holds', () => {
    const { assignment } = packOnline(dust, { algorithm });
    expect(isValidPacking(dustInUnits, assignment)).toBe(true);
  });

  test('is unchanged by a bad size', () => {
    const packer = createPacker({ algorithm });
    packer.add(0.4);
    const before = packer.snapshot();
    for (const size of [-1, NaN, Infinity, null, 'x']) {
      expect(() => packer.add(size as any)).toThrow(SizeError);
    }
    expect(() => packer.add(1.5)).toThrow(/capacity.*index 1/);
    expect(packer.snapshot()).toEqual(before);
  });
});

test('Next Fit closes a bin exactly at the capacity, however long the sum', () => {
  const packer = createPacker({ algorithm: 'next-fit' });
  for (let i = 0; i < 99_999; i++) {
    packer.add(1e-5);
  }
  expect(packer.openBins()).toEqual([0]);
  packer.add(1e-5);
  expect(packer.justClosed).toBe(true);
});

test('NF2 keeps halves apart from smaller items', () => {
  expect(packOnline([0.5, 0.4, 0.5, 0.4, 0.2, 0.1], { algorithm: 'nf2' }).assignment).toEqual([
    0, 1, 0, 1, 1, 2,
  ]);
});

test('a result holds the caller’s own objects', () => {
  const trips = [{ fare: 30 }, { fare: 30 }, { fare: 5 }];
  const { bins } = packOnline(trips, {
    algorithm: 'next-fit',
    capacity: 50,
    size: (trip) => trip.fare,
  });
  expect(bins).toEqual([[trips[0], trips[1]], [trips[2]]]);
  expect(bins[1][0]).toBe(trips[2]);
});

test.each([
  [{ algorithm: 'best' }, /algorithm: must be one of/],
  [{ algorithm: 'harmonic', classes: 1 }, /classes/],
  [{ algorithm: 'harmonic', classes: 2.5 }, /classes/],
  [{ algorithm: 'nf2', classes: 5 }, /does not apply/],
  [{ algorithm: 'harmonic', beta: { 2: 1.5 } }, /class 2 is above 1/],
  [{ algorithm: 'harmonic', beta: { 2: '-1/2' } }, /class 2 is negative/],
  [{ algorithm: 'harmonic', beta: { 501: 1 } }, /not a class/],
  [{ algorithm: 'harmonic', beta: [0.5] }, /plain object/],
  [{ algorithm: 'harmonic', beta: new Map([[2, 0.5]]) }, /plain object/],
  [{ algorithm: 'harmonic', beta: 0.5 }, /plain object/],
  [{ algorithm: 'harmonic-no-ones', beta: { 1: 1 } }, /not a class from 2/],
  [{ maxOpenBins: 0 }, /maxOpenBins/],
  [{ capacity: 0 }, /capacity/],
])('rejects the options %j', (options: any, message) => {
  expect(() => createPacker(options)).toThrow(OptionError);
  expect(() => createPacker(options)).toThrow(message);
});
