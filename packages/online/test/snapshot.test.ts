import { readFileSync } from 'node:fs';
import { instances, longNearTies, seeded, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ALGORITHMS,
  createPacker,
  FormatError,
  type Packer,
  readParameters,
  restorePacker,
} from '../src/index.js';

const reloaded = (packer: Packer) => restorePacker(JSON.stringify(packer.snapshot()));
const view = (packer: Packer) => [
  packer.openBins(),
  packer.justClosed,
  packer.explain(),
  packer.itemCount,
  packer.binCount,
];

test.each(ALGORITHMS)('%s resumes with the very same decisions', (algorithm) => {
  const caps = fc.option(fc.integer({ min: 1, max: 9 }), { nil: undefined, freq: 2 });
  fc.assert(
    fc.property(instances(80), fc.nat(80), caps, ({ sizes, capacity }, cut, maxOpenBins) => {
      const original = createPacker({ algorithm, capacity, maxOpenBins });
      sizes.slice(0, cut).forEach((size) => original.add(size));
      const copy = reloaded(original);
      expect(view(copy)).toEqual(view(original));
      expect(sizes.map((size) => copy.add(size))).toEqual(sizes.map((size) => original.add(size)));
      expect(copy.snapshot()).toEqual(original.snapshot());
    }),
    tries(20),
  );
});

test.each(ALGORITHMS)('%s does so on a long stream that keeps a guard busy', (algorithm) => {
  const next = seeded(4);
  const original = createPacker({ algorithm });
  let copy = reloaded(original);
  for (let i = 0; i < 20_000; i++) {
    const size = [0.3 * next(), 0.5, 1 / (2 + Math.floor(9 * next())), 1, next() / 300][
      Math.floor(i / 1000) % 5
    ];
    if (copy.add(size) !== original.add(size)) {
      expect.fail(`item ${i} went elsewhere`);
    }
    if (i % 777 === 0) {
      copy = reloaded(copy);
    }
  }
  expect(copy.guarantee).toEqual(original.guarantee);
});

test('any damage is a clear error, but the order of keys is none', () => {
  const packer = createPacker({ capacity: 7, classes: 6 });
  for (const size of [1, 2.5, '1/3', 6]) {
    packer.add(size);
  }
  const snapshot = packer.snapshot();
  const text = JSON.stringify(snapshot);
  fc.assert(
    fc.property(fc.nat(text.length - 1), fc.constantFrom('', '7', '"', '-'), (at, character) => {
      const damaged = text.slice(0, at) + character + text.slice(at + 1);
      try {
        // The last of 17 digits can change without changing the number.
        expect(restorePacker(damaged).snapshot()).toEqual(snapshot);
      } catch (error) {
        expect(error).toBeInstanceOf(FormatError);
      }
    }),
    tries(100),
  );
  for (const damaged of [null, 5, '', {}]) {
    expect(() => restorePacker(damaged as any)).toThrow(FormatError);
  }
  expect(() => restorePacker({ ...snapshot, binCount: 0 })).toThrow(/damaged/);
  expect(() => restorePacker({ ...snapshot, format: 'ooebp-packer/9' })).toThrow(/newer/);
  expect(
    restorePacker(Object.fromEntries(Object.entries(snapshot).reverse()) as any).itemCount,
  ).toBe(4);
});

const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

test('snapshots of format 1 still resume with the decisions of their day', () => {
  const cases = fixture('snapshots-1.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(new Set(cases.map(({ snapshot }) => snapshot.algorithm)).size).toBe(7);
  for (const { snapshot, sizes, bins } of cases) {
    const packer = restorePacker(snapshot);
    expect(sizes.map((size: number) => packer.add(size))).toEqual(bins);
  }
});

const linesOf = (name: string) =>
  fixture(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const binsOf = ({ state }) => state.bins.toSorted(([a], [b]) => a - b);

test('snapshots of format 2 keep every bin and load, and replay the sizes of their day', () => {
  const cases = linesOf('snapshots-2.jsonl');
  expect(cases).toHaveLength(6);
  for (const { snapshot, sizes, bins } of cases) {
    const packer = restorePacker(snapshot);
    expect([packer.binCount, binsOf(packer.snapshot() as never)]).toEqual([
      snapshot.binCount,
      binsOf(snapshot),
    ]);
    const placed = sizes.map((size: number) => packer.add(size));
    expect(snapshot.algorithm === 'next-fit' ? placed : bins).toEqual(bins);
    const replayed = restorePacker(snapshot, sizes);
    expect(replayed.binCount).toBe(Math.max(...bins) + 1);
    for (const [bin, count] of binsOf(replayed.snapshot() as never)) {
      const before = binsOf(snapshot).find(([number]) => number === bin)?.[1] ?? 0;
      expect(count).toBe(before + bins.filter((other) => other === bin).length);
    }
  }
});

test('so do snapshots of format 3 under limits', () => {
  const cases = linesOf('snapshots-3-limits.jsonl');
  expect(cases).toHaveLength(3);
  for (const { snapshot, openBins } of cases) {
    const packer = restorePacker(snapshot);
    expect([packer.openBins(), binsOf(packer.snapshot() as never)]).toEqual([
      openBins,
      binsOf(snapshot),
    ]);
  }
});

test('parameter files of format 1 still open', () => {
  const { guarantee } = createPacker(readParameters(fixture('parameters-1.json')));
  expect(guarantee.ratio).toBe(JSON.parse(fixture('parameters-1.json')).ratio);
});

test.each([
  ['{', /not valid JSON/],
  ['{"classes":5,"beta":{}}', /no "oneItems"/],
  ['{"classes":1,"oneItems":true,"beta":{}}', /"classes".*whole number/],
  ['{"classes":5,"oneItems":true,"beta":{"2":"3/2"}}', /"beta".*class 2 is above 1/],
  ['{"format":"ooebp-result/1"}', /format/],
])('the parameter file %s is refused', (text, message) =>
  expect(() => readParameters(text)).toThrow(message),
);

test('a near-tie among many long fractions is settled and saved without delay', () => {
  const packer = createPacker({ algorithm: 'next-fit' });
  for (const size of longNearTies(100)) {
    packer.add(size);
  }
  const copy = reloaded(packer);
  expect([copy.openBinCount, copy.add('1e-900'), copy.justClosed]).toEqual([1, 0, true]);
});
