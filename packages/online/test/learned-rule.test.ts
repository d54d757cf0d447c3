import {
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
import { createBatcher, packStream } from '../src/batcher.js';
import { createPacker, packOnline, restorePacker } from '../src/index.js';

const hard = (capacity: number) => ({ capacity, maxOverflow: 0 });
const binsOf = (sizes: number[], options: object) => packOnline(sizes, options).binCount;
const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);

test.each(['best-fit', 'first-fit'] as const)(
  '%s takes the bin that its name says, and keeps its guarantee',
  (algorithm) => {
    fc.assert(
      fc.property(limitedInstances(9), fc.constantFrom(2, Infinity), (instance, maxOpenBins) => {
        const { units, sizes } = instance;
        const { assignment, binCount, guarantee } = packOnline(sizes, {
          ...optionsOf(instance),
          algorithm,
          maxOpenBins,
        });
        expect(binCount).toBeLessThanOrEqual(
          guarantee.decimal * optimum(instance) + guarantee.additive,
        );
        for (let item = 0; maxOpenBins === Infinity && item < sizes.length; item++) {
          const before = assignment.slice(0, item);
          const loadOf = (bin: number) =>
            before.reduce((load, other, k) => (other === bin ? load + units[k] : load), 0n);
          const fitting = [...new Set(before)].filter((bin) =>
            isValidPacking({ ...instance, units: units.slice(0, item + 1) }, [...before, bin]),
          );
          const chosen = assignment[item];
          expect(before.includes(chosen)).toBe(fitting.length > 0);
          // Floats order the loads, so Best Fit may err by a rounding.
          const isBetter = (bin: number) =>
            algorithm === 'first-fit'
              ? bin < chosen
              : (loadOf(bin) - loadOf(chosen)) * 10n ** 14n > instance.capacityUnits;
          expect(fitting.filter(isBetter)).toEqual([]);
        }
      }),
      tries(100),
    );
  },
);

test('on Weibull sizes it wastes under 1%, where Best Fit wastes over 3%', () => {
  const random = seeded(5);
  const sizes = Array.from({ length: 5000 }, () =>
    Math.min(100, Math.ceil(45 * (-Math.log(1 - random())) ** (1 / 3))),
  );
  const volume = sum(sizes) / 100;
  expect(binsOf(sizes, hard(100)) / volume).toBeLessThan(1.01);
  expect(binsOf(sizes, { ...hard(100), algorithm: 'best-fit' }) / volume).toBeGreaterThan(1.03);
});

test.each([
  ['fine', randomIntegers(1, 3000, 1, 1e6)],
  ['decreasing', randomIntegers(2, 3000, 1e5, 8e5).sort((a, b) => b - a)],
  [
    'small and large',
    randomIntegers(3, 3000, 0, 99_999).map((draw) => (draw % 5 ? 2e4 + draw : 85e4 + draw)),
  ],
])('on %s sizes it keeps up with Best Fit, under any limit on items or open bins', (_, sizes) => {
  for (const more of [{}, { maxItems: 3 }, { maxItems: 10, maxOpenBins: 4 }]) {
    const rule = { ...hard(1e6), ...more };
    expect(binsOf(sizes, rule)).toBeLessThanOrEqual(
      1.003 * binsOf(sizes, { ...rule, algorithm: 'best-fit' }),
    );
  }
});

test('it resumes with the same decisions on a long stream', () => {
  const sizes = randomIntegers(4, 3000, 100, 700);
  const packer = createPacker({ ...hard(1000), maxItems: 4 });
  sizes.slice(0, 2100).forEach((size) => packer.add(size));
  const resumed = restorePacker(JSON.stringify(packer.snapshot()));
  expect(sizes.slice(2100).map((size) => resumed.add(size))).toEqual(
    sizes.slice(2100).map((size) => packer.add(size)),
  );
});

async function meanWait(sizes: number[], options: object) {
  let [now, waited] = [0, 0];
  const source = {
    *[Symbol.iterator]() {
      for (; now < sizes.length; now++) {
        yield now;
      }
    },
  };
  for await (const { items } of packStream(source, {
    ...options,
    size: (item: number) => sizes[item],
  })) {
    waited += sum(items.map((item) => now - item));
  }
  return waited / sizes.length;
}

test.each([{ capacity: 16_384 }, hard(16_384)])(
  'on near-constant sizes, a batcher under %j waits as Next Fit does',
  async (rule) => {
    const sizes = randomIntegers(1, 5000, 980, 1020);
    expect(await meanWait(sizes, rule)).toBeLessThan(
      1.1 * (await meanWait(sizes, { ...rule, maxOpenBatches: 1 })),
    );
  },
);

test('the light entry point says where the named algorithms are', () => {
  expect(() => createBatcher({ algorithm: 'nf2', send() {} })).toThrow(
    /algorithm: needs the batchers of @ooebp\/online/,
  );
});
