import { instances, tries, type WholeInstance } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPacker, packOnline } from '../src/index.js';

/** Sections 5 and 6 as the paper words them, in bigints and without any care for speed. */
function reference(
  { units, capacityUnits: full }: WholeInstance,
  m: number,
  twelfths: number[],
  oneItems: boolean,
) {
  const bins: {
    kind: number;
    small: boolean;
    count: number;
    load: bigint;
    state: string;
    readyAt: number;
  }[] = [];
  const open = (kind: number, small: boolean) =>
    bins[bins.push({ kind, small, count: 0, load: 0n, state: 'active', readyAt: 0 }) - 1];
  return units.map((size, time) => {
    let kind = 0;
    while (kind < m && size * BigInt(kind + 1) < full) {
      kind++;
    }
    if (kind <= (oneItems ? 0 : 1)) {
      const ready = bins
        .filter((bin) => bin.state === 'ready')
        .sort((a, b) => a.readyAt - b.readyAt);
      const taken = ready[0] ?? bins.find((bin) => bin.state === 'lone');
      const bin = taken ?? open(-1, false);
      bin.state = !taken && kind === 1 ? 'lone' : 'closed';
      return bins.indexOf(bin);
    }
    const own = bins.filter((bin) => bin.kind === kind);
    const small =
      twelfths[kind] > 0 &&
      12 * own.filter((bin) => bin.small).length <= twelfths[kind] * own.length;
    const bin = own.find((bin) => bin.state === 'active') ?? open(kind, small);
    bin.count++;
    bin.load += size;
    const tinyDone = bin.small ? bin.load * BigInt(m) > full * BigInt(m - 1) : bin.load >= full;
    if (kind === m ? tinyDone : bin.count === kind + (bin.small ? 0 : 1)) {
      Object.assign(bin, { state: bin.small ? 'ready' : 'closed', readyAt: time });
    }
    return bins.indexOf(bin);
  });
}

test('it decides as the paper does, for any M and beta', () => {
  const twelfths = fc.array(fc.nat(12), { minLength: 9, maxLength: 9 });
  fc.assert(
    fc.property(
      instances(120),
      fc.integer({ min: 2, max: 8 }),
      twelfths,
      fc.boolean(),
      (instance, classes, shares, oneItems) => {
        const entries = shares
          .map((share, i) => [i, `${share}/12`])
          .slice(oneItems ? 1 : 2, classes + 1);
        const { assignment } = packOnline(instance.sizes, {
          algorithm: oneItems ? 'harmonic' : 'harmonic-no-ones',
          capacity: instance.capacity,
          classes,
          beta: Object.fromEntries(entries),
        });
        expect(assignment).toEqual(reference(instance, classes, shares, oneItems));
      },
    ),
    tries(130),
  );
});

test.each([
  ['1/3', 2],
  [1 / 3, 3],
  [0.2, 4],
  [0.19999999999999998, 5],
  [0.002, 499],
  [0, 500],
  [1, 0],
])('the size %s is of class %i', (size, sizeClass) => {
  const packer = createPacker({ algorithm: 'harmonic' });
  packer.add(size);
  expect(packer.explain()?.sizeClass).toBe(sizeClass);
});

test('the opening rule is exact at beta = 13/23 and 23 bins', () => {
  const packer = createPacker({ algorithm: 'harmonic' });
  while (packer.binCount < 24) {
    packer.add('1/6');
  }
  expect(packer.explain()).toEqual({ rule: 'small-bin', sizeClass: 5 });
});

test('a small bin of tiny items is ready only above 1 - 1/M', () => {
  const count = (items: number) =>
    packOnline(Array(items).fill('1/12'), { algorithm: 'harmonic', classes: 6 }).binCount;
  expect([count(11), count(12)]).toEqual([1, 2]);
});

test.each([
  ['next-fit', 2, true],
  ['nf2', 1.5, false],
  ['harmonic', 1.6915607884, true],
  ['harmonic-no-ones', 1.4446441349, false],
] as const)(
  '%s states its guarantee, and whether a 1-item voids it',
  (algorithm, ratio, survives) => {
    const packer = createPacker({ algorithm });
    expect(packer.guarantee.decimal).toBeCloseTo(ratio, 9);
    packer.add(0.99);
    expect(packer.guarantee.applies).toBe(true);
    packer.add(1);
    expect(packer.guarantee.applies).toBe(survives);
  },
);

test.each(['harmonic', 'harmonic-no-ones'] as const)(
  '%s treats a number as it treats its text',
  (algorithm) => {
    const sizes = fc.array(fc.integer({ min: 0, max: 1100 }), { maxLength: 300, size: 'max' });
    fc.assert(
      fc.property(sizes, fc.integer({ min: 2, max: 40 }), (sizes, classes) => {
        const [numbers, texts] = [Number, String].map((spell) => {
          const packer = createPacker({ algorithm, capacity: 1000, classes });
          return sizes.map((size) => [
            packer.add(spell(size)),
            packer.justClosed,
            packer.itemCount,
            packer.explain(),
          ]);
        });
        expect(numbers).toEqual(texts);
      }),
      tries(10),
    );
  },
);

test.each([2047, 2048, 2049, 5000])('%i ready bins are closed in order, twice over', (count) => {
  const packer = createPacker({ algorithm: 'harmonic', classes: 2, beta: { 1: 1 } });
  for (let round = 0; round < 2; round++) {
    const ready = Array.from({ length: count }, () => packer.add(0.6));
    expect(packer.add(1)).toBe(ready.shift());
    expect(packer.openBins()).toEqual(ready);
    expect(ready.map(() => packer.add(1))).toEqual(ready);
    expect(packer.openBins()).toEqual([]);
  }
  expect(packer.add(1)).toBe(2 * count);
});
