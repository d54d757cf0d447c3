import { anyInstances, optimum, optionsOf, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verify } from '../src/index.js';
import { formatRatio, fraction, readExact, toFraction } from '../src/internal.js';
import { worthsOf } from '../src/verifier/recheck-prices.js';

const block = fc.record({
  end: fc.integer({ min: 1, max: 7 }),
  steps: fc
    .uniqueArray(fc.noBias(fc.nat(12)), { minLength: 1, maxLength: 5 })
    .map((steps) => steps.sort((a, b) => a - b)),
  prices: fc
    .array(fc.noBias(fc.nat(6)), { minLength: 5, maxLength: 5 })
    .map((prices) => prices.sort()),
});

test('no blocks, sizes, levels or prices prove more than the optimum', () => {
  const settings = fc.record({
    blocks: fc.uniqueArray(block, { minLength: 1, maxLength: 3, selector: ({ end }) => end }),
    parts: fc.integer({ min: 1, max: 40 }),
    spacing: fc.integer({ min: 1, max: 9 }),
    variant: fc.constantFrom('ordered', 'max', 'min'),
  });
  let tight = 0;
  fc.assert(
    fc.property(anyInstances(8), settings, (instance, { blocks, parts, spacing, variant }) => {
      const { sizes, capacity } = instance;
      const best = optimum(instance, variant);
      fc.pre(best < sizes.length);
      const share = (top: number, bottom: number) =>
        formatRatio(toFraction(readExact(capacity) as number).mul(fraction(top, bottom)));
      const listed = [
        ...blocks.slice(1).filter(({ end }) => end < sizes.length),
        { ...blocks[0], end: sizes.length },
      ]
        .sort((a, b) => a.end - b.end)
        .map(({ end, steps, prices }) => ({
          end,
          levels: steps,
          sizes: steps.map((step) => share(step, 12)),
          prices: prices.slice(0, steps.length),
        }));
      for (const kind of ['groups', 'curves'] as const) {
        for (let binPrice = 1; binPrice <= 16; binPrice++) {
          const proof = { kind, unit: share(1, parts), spacing, binPrice, blocks: listed };
          const check = (lowerBound: number) =>
            verify(
              sizes,
              { assignment: [...sizes.keys()], variant, lowerBound, proof },
              optionsOf(instance),
            );
          expect(check(best + 1)).toMatchObject({ violation: { kind: 'bound' } });
          if (best > 1 && check(best).valid) {
            tight++;
          }
        }
      }
    }),
    tries(130),
  );
  expect(tight).toBeGreaterThan(30);
});

test('a group’s worth is that of the dearest bin that it closes, in a narrow table and a wide one', () => {
  const run = fc.record({
    size: fc.noBias(fc.nat(21)),
    price: fc.noBias(fc.nat(9)),
    copies: fc.integer({ min: 1, max: 5 }),
  });
  fc.assert(
    fc.property(
      fc.array(run, { maxLength: 4 }),
      fc.constantFrom(1n, 10n ** 6n, 10n ** 30n),
      fc.constantFrom(0, 1, 2, 3, 6, Infinity),
      (runs, scale, bodyItems) => {
        const room = 20n * scale;
        let bodies = [[0, 0, 0]];
        const expected: number[] = [];
        const groups = runs.map(({ size, price, copies }, k) => {
          for (let copy = 1; copy <= copies; copy++) {
            if (copy === copies) {
              expected.push(price + Math.max(...bodies.map(([, worth]) => worth)));
            }
            bodies = bodies.concat(
              bodies
                .map(([load, worth, count]) => [load + size, worth + price, count + 1])
                .filter(([load, , count]) => load <= 20 && count <= bodyItems),
            );
            bodies = [...new Map(bodies.map((body) => [String(body), body])).values()];
          }
          return {
            size: BigInt(size) * scale,
            price,
            copies,
            room,
            weight: BigInt(copies),
            first: 10 * k,
            last: 10 * k + copies - 1,
          };
        });
        expect(worthsOf({ groups, room, bodyItems, wholeItem: 1n })).toEqual(expected);
      },
    ),
    tries(170),
  );
});

test('prices whose sums a double would round prove nothing', () => {
  // All three fit one bin. Rounded, their worth would be 2^53, and 1 of it would be missing.
  const proof = {
    kind: 'prices',
    unit: '1/10',
    binPrice: 2 ** 53 - 1,
    prices: [2 ** 53 - 1, 1, 1],
  } as const;
  expect(verify([0.1, 0.1, 0.1], { assignment: [0, 0, 1], lowerBound: 2, proof })).toMatchObject({
    violation: { kind: 'proof', message: expect.stringContaining('too large') },
  });
});

const sizes = Array(6).fill(0.51);
const claim = { assignment: [0, 0, 1, 1, 2, 2], lowerBound: 3 };
const sound = { end: 6, sizes: ['0.51'], levels: [5], prices: [1] };
const check = (kind, blocks, spacing = 1) =>
  verify(sizes, { ...claim, proof: { kind, unit: '1/10', spacing, binPrice: 2, blocks } });

test.each(['groups', 'curves'])(
  'it accepts a sound proof by %s, and names what is wrong with others',
  (kind) => {
    expect(check(kind, [sound])).toEqual({ valid: true, binCount: 3, checkedBound: 3 });
    for (const blocks of [
      undefined,
      [],
      [null, sound],
      [{ ...sound, end: 5 }],
      [sound, sound],
      [{ ...sound, prices: [-1] }],
      [{ ...sound, prices: [0.5] }],
      [{ ...sound, prices: [1, 1] }],
      [{ ...sound, sizes: ['big'], levels: ['5'] }],
      [{ end: 6, sizes: ['0.5', '0.5'], levels: [5, 5], prices: [1, 1] }],
    ]) {
      expect(check(kind, blocks)).toMatchObject({ violation: { kind: 'proof' } });
    }
  },
);

test.each([0, 0.5, '1'])('it rejects a spacing of %j', (spacing: any) => {
  expect(check('curves', [sound], spacing)).toMatchObject({ violation: { kind: 'proof' } });
});

test('a body’s room in levels is rounded up', () => {
  // Each 4 is 0.8 of a level of 5, and two of them fit a body.
  const blocks = [{ end: 12, levels: [0, 1], prices: [0, 5] }];
  const proof = { kind: 'curves', unit: '1', spacing: 5, binPrice: 10, blocks } as const;
  const twelve = Array(12).fill(4);
  const verdict = verify(
    twelve,
    { assignment: [...twelve.keys()], lowerBound: 5, proof },
    { capacity: 10 },
  );
  expect(verdict).toMatchObject({ violation: { kind: 'bound' } });
});

test('the layers for a limit on items count towards the steps that a recheck may take', () => {
  const groups = Array.from({ length: 200 }, (_, k) => ({
    size: BigInt(k + 1),
    price: k + 1,
    copies: 1,
    room: 999n,
    weight: 1n,
    first: k,
    last: k,
  }));
  const worthsWith = (bodyItems: number) =>
    worthsOf({ groups, room: 999n, bodyItems, wholeItem: 1n }, 50_000);
  expect([worthsWith(64), worthsWith(20)]).toEqual([
    expect.any(Array),
    expect.stringContaining('too fine'),
  ]);
});

test.each(['suffix', 'dual-feasible', 'prices', 'groups', 'curves'])(
  'a %s proof with an absurdly fine unit is refused before any work',
  (kind) => {
    const claim = { assignment: [0, 0, 1], lowerBound: 2, proof: { kind, unit: '1e-9999' } };
    expect(verify([6, 6, 6], claim, { capacity: 10 }).violation.message).toMatch(
      /^the bound is not confirmed: its unit is too fine/,
    );
  },
);

test('so is a tree whose table is far wider than its items call for', () => {
  const root = { kind: 'suffix', unit: '1' };
  const tree = { unit: '1e-6', spacing: 1, binPrice: 1, steps: [{ kind: 'impossible' }] };
  const proof = { kind: 'search', rootBound: 1, nodes: 1, root, tree };
  const claim = { assignment: [0, 0, 1], lowerBound: 2, proof };
  expect(verify([6, 6, 6], claim, { capacity: 10 }).violation.message).toMatch(/not confirmed/);
});

test('so are curves of a million levels', () => {
  const blocks = [{ end: 3, levels: [0, 1e6], prices: [0, 1e6] }];
  const proof = { kind: 'curves', unit: '1e-5', spacing: 1, binPrice: 1e6, blocks };
  const claim = { assignment: [0, 0, 1], lowerBound: 2, proof };
  expect(verify([6, 6, 6], claim, { capacity: 10 }).violation.message).toMatch(/not confirmed/);
});

test('and a tree whose table is too coarse to spare its searches any work', () => {
  const sizes = Array.from({ length: 60 }, (_, k) => 100 + 2 * k);
  const total = sizes.reduce((a, b) => a + b);
  const leaf = { kind: 'priced', prices: sizes, total, counts: [], cuts: [] };
  const tree = { unit: '1', spacing: 1000, binPrice: 999, steps: [leaf] };
  const root = { kind: 'suffix', unit: '1' };
  const proof = { kind: 'search', rootBound: 1, nodes: 1, root, tree };
  const claim = { assignment: [...sizes.keys()], lowerBound: 10, proof };
  expect(verify(sizes, claim, { capacity: 1000 }).violation.message).toMatch(
    /^the bound is not confirmed: its tree takes too long/,
  );
});
