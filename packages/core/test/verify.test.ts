import { instances, isValidPacking, optimum, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verify } from '../src/index.js';
import { formatRatio, fraction, renumberBins, toFraction, readExact } from '../src/internal.js';

const variants = fc.constantFrom('ordered', 'max', 'min');
const tenOf = (value: fc.Arbitrary<number>) => fc.array(value, { minLength: 10, maxLength: 10 });

test('it agrees with the definition on random assignments', () => {
  fc.assert(
    fc.property(instances(10), tenOf(fc.nat(4)), variants, (instance, bins, variant) => {
      const { assignment } = renumberBins(bins.slice(0, instance.sizes.length));
      const { valid } = verify(
        instance.sizes,
        { assignment, variant },
        { capacity: instance.capacity },
      );
      expect(valid).toBe(isValidPacking(instance, assignment, variant));
    }),
    tries(350),
  );
});

test('no prices and no unit prove more than the optimum', () => {
  const parts = fc.integer({ min: 1, max: 50 });
  fc.assert(
    fc.property(instances(8), tenOf(fc.nat(6)), parts, variants, (instance, prices, k, variant) => {
      const { sizes, capacity } = instance;
      const unit = formatRatio(toFraction(readExact(capacity) as number).mul(fraction(3, k)));
      const claim = {
        assignment: sizes.map((_, i) => i),
        variant,
        lowerBound: optimum(instance, variant) + 1,
      };
      for (const proof of [
        { kind: 'suffix', unit },
        { kind: 'prices', unit, binPrice: 6, prices: prices.slice(0, sizes.length) },
      ] as const) {
        expect(verify(sizes, { ...claim, proof }, { capacity }).valid).toBe(false);
      }
    }),
    tries(170),
  );
});

test('it names the first item that enters a closed bin', () => {
  expect(verify(Array(12).fill(0.1), { assignment: Array(12).fill(0) })).toEqual({
    valid: false,
    violation: {
      kind: 'closed-bin',
      item: 10,
      bin: 0,
      message: expect.stringMatching(/load 1 has/),
    },
  });
});

const sizes = Array(6).fill(0.51);
const proof = { kind: 'prices', unit: '1/100', binPrice: 2, prices: Array(6).fill(1) } as const;
const sound = {
  assignment: [0, 0, 1, 1, 2, 2],
  binCount: 3,
  lowerBound: 3,
  status: 'optimal',
  proof,
};

test('it accepts a sound price proof', () => {
  expect(verify(sizes, sound)).toEqual({ valid: true, binCount: 3, checkedBound: 3 });
});

test.each([
  ['assignment', { assignment: [0, 0] }],
  ['assignment', { assignment: undefined }],
  ['assignment', { assignment: [0, 0, 1, 1, 2, 2.5] }],
  ['assignment', { assignment: [0, 0, 1, 1, 2, '2'] }],
  ['assignment', { assignment: [0, 0, 1, 1, 2, 1e9] }],
  ['bin-count', { assignment: [0, 0, 1, 1, 3, 3] }],
  ['bin-count', { binCount: 2 }],
  ['status', { lowerBound: 2 }],
  ['bound', { lowerBound: 4 }],
  ['bound', { proof: { ...proof, binPrice: 3 } }],
  ['bound', { proof: { kind: 'search', nodes: 1, rootBound: 4, root: proof } }],
  ['proof', { proof: { ...proof, prices: [1, 1, 1, 1, 1, -1] } }],
  ['proof', { proof: { ...proof, prices: [1] } }],
  ['proof', { proof: { ...proof, binPrice: 0 } }],
  ['proof', { proof: { ...proof, unit: '0' } }],
  ['proof', { proof: { kind: 'trust me' } }],
  ['proof', { proof: { kind: 'search', nodes: 1, rootBound: null, root: proof } }],
  ['proof', { proof: { kind: 'search', nodes: -1, rootBound: 3, root: proof } }],
])('it rejects a tampered %s (case %#)', (kind, change: any) => {
  expect(verify(sizes, { ...sound, ...change })).toMatchObject({
    valid: false,
    violation: { kind },
  });
});

test('it confirms only the root of a bound from a search', () => {
  const root = { kind: 'suffix', unit: '1' } as const;
  const claim = { ...sound, proof: { kind: 'search', nodes: 5, rootBound: 1, root } } as const;
  expect(verify(sizes, claim)).toEqual({ valid: true, binCount: 3, checkedBound: 1 });
});
