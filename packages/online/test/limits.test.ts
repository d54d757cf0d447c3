import {
  isValidPacking,
  limitedInstances,
  optimum,
  optionsOf,
  randomIntegers,
  tries,
} from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPacker, packOnline, packStream, restorePacker, SizeError } from '../src/index.js';

const settings = fc.constantFrom<object>(
  { algorithm: 'next-fit' },
  {},
  { algorithm: 'adaptive-unguarded' },
  { maxOpenBins: 1 },
  { maxOpenBins: 2 },
  { algorithm: 'best-fit' },
  { algorithm: 'first-fit', maxOpenBins: 3 },
);

test('every bin keeps the limits, and the caller learns when each one ends', () => {
  fc.assert(
    fc.property(limitedInstances(60), settings, (instance, setting: any) => {
      const packer = createPacker({ ...optionsOf(instance), ...setting });
      const open = new Map<number, bigint[]>();
      const assignment = instance.sizes.map((size, item) => {
        const count = packer.binCount;
        const bin = packer.add(size);
        expect(bin === count || open.has(bin)).toBe(true);
        const sizes = [...(open.get(bin) ?? []), instance.units[item]];
        open.set(bin, sizes);
        expect(packer.justClosed).toBe(
          sizes.length === instance.maxItems ||
            sizes.reduce((a, b) => a + b) >= instance.capacityUnits,
        );
        if (packer.justClosed) {
          open.delete(bin);
        }
        if (packer.justGaveUp !== undefined) {
          expect(open.delete(packer.justGaveUp) && instance.maxOverflow !== undefined).toBe(true);
        }
        expect([packer.openBins(), packer.openBinCount]).toEqual([[...open.keys()], open.size]);
        expect(open.size).toBeLessThanOrEqual(setting.maxOpenBins ?? Infinity);
        return bin;
      });
      expect(isValidPacking(instance, assignment)).toBe(true);
    }),
    tries(50),
  );
});

test('Next Fit takes each item that the rules allow, and keeps its guarantee', () => {
  fc.assert(
    fc.property(limitedInstances(10), (instance) => {
      const { assignment, binCount, guarantee } = packOnline(instance.sizes, {
        ...optionsOf(instance),
        algorithm: 'next-fit',
      });
      for (let item = 1; item < assignment.length; item++) {
        const joined = [...assignment.slice(0, item), assignment[item - 1]];
        expect(
          isValidPacking({ ...instance, units: instance.units.slice(0, item + 1) }, joined),
        ).toBe(assignment[item] === assignment[item - 1]);
      }
      expect(guarantee).toMatchObject({ applies: true, ratio: instance.maxItems ? '3' : '2' });
      expect(binCount).toBeLessThanOrEqual(
        guarantee.decimal * optimum(instance) + guarantee.additive,
      );
    }),
    tries(170),
  );
});

test('under a limit on items, Next Fit’s ratio is indeed above 2', () => {
  // A hundred bins can each take one 99, one 100 and eight of the 0s.
  const sizes = [...Array(800).fill(0), ...Array(100).fill(99), ...Array(100).fill(100)];
  expect(packOnline(sizes, { capacity: 100, maxItems: 10, algorithm: 'next-fit' }).binCount).toBe(
    230,
  );
});

test.each([
  { maxOverflow: 0 },
  { maxOverflow: 200 },
  { maxItems: 4 },
  { maxOverflow: 200, maxItems: 4 },
])(
  'under %j the learner states no guarantee, and uses a tenth fewer bins than Next Fit',
  (limits) => {
    const sizes = randomIntegers(1, 5000, 200, 800);
    const learned = packOnline(sizes, { capacity: 1000, ...limits });
    expect(learned.guarantee).toMatchObject({ ratio: 'none', applies: false });
    expect(learned.binCount).toBeLessThan(
      0.9 * packOnline(sizes, { capacity: 1000, ...limits, algorithm: 'next-fit' }).binCount,
    );
  },
);

test('where Next Fit wastes nothing, the learner uses no more', () => {
  expect(
    packOnline(randomIntegers(1, 3000, 1, 400), { capacity: 1000, maxItems: 3 }).binCount,
  ).toBe(1000);
});

test('a snapshot with limits has a format of its own, and resumes with the same decisions', () => {
  fc.assert(
    fc.property(limitedInstances(80), settings, fc.nat(80), (instance, setting, cut) => {
      const packer = createPacker({ ...optionsOf(instance), ...setting });
      for (const size of instance.sizes.slice(0, cut)) {
        packer.add(size);
      }
      expect(packer.snapshot().format).toBe(
        `ooebp-packer/${setting['algorithm'] === 'next-fit' ? 2 : 3}`,
      );
      const resumed = restorePacker(JSON.stringify(packer.snapshot()));
      expect(resumed.justGaveUp).toBe(packer.justGaveUp);
      for (const size of instance.sizes.slice(cut)) {
        expect(resumed.add(size)).toBe(packer.add(size));
      }
      expect(resumed.snapshot()).toEqual(packer.snapshot());
    }),
    tries(70),
  );
  expect(createPacker({ maxItems: Infinity }).snapshot().format).toBe('ooebp-packer/1');
});

test('an item that no bin can take changes nothing', () => {
  const packer = createPacker({ capacity: 10, maxOverflow: 2 });
  packer.add(5);
  const before = packer.snapshot();
  expect(() => packer.add(12.5)).toThrow(SizeError);
  expect(packer.snapshot()).toEqual(before);
});

test.each(['harmonic', 'harmonic-no-ones', 'harmonic-no-ones-tuned', 'nf2'] as const)(
  '%s refuses limits, and says what to use',
  (algorithm) => {
    for (const limits of [{ maxItems: 3 }, { maxOverflow: 0 }]) {
      expect(() => packOnline([0.5], { algorithm, ...limits })).toThrow('Use adaptive or next-fit');
    }
  },
);

test('a stream yields a bin as soon as it is given up', async () => {
  const bins: object[] = [];
  for await (const bin of packStream([6, 7, 4, 1], {
    capacity: 10,
    maxOverflow: 1,
    algorithm: 'next-fit',
  })) {
    bins.push(bin);
  }
  expect(bins).toMatchObject([
    { items: [6], closed: false },
    { items: [7, 4], closed: true },
    { items: [1], closed: false },
  ]);
});
