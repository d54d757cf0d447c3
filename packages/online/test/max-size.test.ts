import { instances, optimum, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPacker, packOnline, restorePacker } from '../src/index.js';

test('a small enough maxSize drops the guard, and gives a better ratio', () => {
  const sizes = randomIntegers(1, 20_000, 290, 380);
  const pack = (options: object) => packOnline(sizes, { capacity: 1000, ...options });
  expect(pack({ maxSize: 380 })).toMatchObject({
    assignment: pack({ algorithm: 'adaptive-unguarded' }).assignment,
    guarantee: { ratio: '69/50', additive: 1000, maxSize: '380', applies: true },
  });
  expect(pack({ maxSize: 691 }).guarantee.ratio).toBe('1691/1000');
  const { assignment, guarantee } = pack({});
  expect(pack({ maxSize: 692 })).toMatchObject({ assignment, guarantee });
});

test.each(['adaptive', 'next-fit'] as const)(
  '%s packs a larger item, and its guarantee then no longer applies',
  (algorithm) => {
    for (const larger of [
      0.30000000000000004,
      '3000000000000000000001/10000000000000000000000',
      1,
    ]) {
      const packer = createPacker({ algorithm, maxSize: 0.3 });
      packer.add(0.3);
      expect(packer.guarantee.applies).toBe(true);
      expect(packer.add(larger)).toBe(0);
      expect(packer.snapshot().format).toBe('ooebp-packer/2');
      expect(restorePacker(packer.snapshot()).guarantee).toMatchObject({
        ratio: '13/10',
        applies: false,
      });
    }
  },
);

test('the ratio holds against brute force', () => {
  fc.assert(
    fc.property(
      instances(10),
      fc.constantFrom<object>({ algorithm: 'next-fit' }, { maxOpenBins: 2 }),
      (instance, choice) => {
        const { sizes, units, capacity } = instance;
        const maxSize = sizes[units.indexOf(units.reduce((a, b) => (b > a ? b : a), 0n))];
        const { binCount, guarantee } = packOnline(sizes, { capacity, maxSize, ...choice });
        expect(guarantee.applies).toBe(true);
        expect(binCount).toBeLessThanOrEqual(
          guarantee.decimal * optimum(instance) + guarantee.additive,
        );
      },
    ),
    tries(100),
  );
});

test('the algorithms that cannot use it refuse it', () => {
  expect(() => createPacker({ algorithm: 'harmonic', maxSize: 0.3 })).toThrow(
    'Use adaptive or next-fit',
  );
});
