import { fraction, toFloat } from '@ooebp/core/internal';
import { seeded, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPacker, packOnline } from '../src/index.js';
import { classWeight, parametersFor } from '../src/internal.js';

const CAPACITY = 5040;
const C = 32;

/** Runs of one size or one range of sizes, long enough to use up the guard's allowance. */
const phases = fc.array(
  fc.record({
    least: fc.oneof(
      fc.constantFrom(1, 2, 2, 3, 4, 5, 6, 7, 15).map((k) => CAPACITY / k),
      fc.nat(CAPACITY),
    ),
    spread: fc.constantFrom(0, 0, 50, 1500),
    count: fc.integer({ min: 1, max: 2500 }),
  }),
  { minLength: 1, maxLength: 8 },
);

test('the invariants of docs/guard.md hold after every item', () => {
  let [guarded, inDebt] = [0, 0];
  fc.assert(
    fc.property(phases, fc.constantFrom(6, 12), (runs, classes) => {
      const packer = createPacker({ capacity: CAPACITY, classes });
      const parameters = parametersFor('adaptive', { classes })!;
      const [w, v] = (['w', 'v'] as const).map((kind) =>
        Array.from({ length: classes + 1 }, (_, i) =>
          toFloat(i === 0 ? fraction(+(kind === 'w')) : classWeight(parameters, kind, i)),
        ),
      );
      const next = seeded(1);
      const active = new Map<number, number>();
      const loads: number[] = [];
      const counts: number[] = [];
      let [S, L, P] = [0, 0, 0];
      for (const { least, spread, count } of runs) {
        for (let k = 0; k < count; k++) {
          const size = least + Math.floor(next() * spread);
          const i = Math.min(classes, Math.ceil(CAPACITY / size) - 1);
          const weight = i === classes ? (v[i] * size) / CAPACITY : v[i];
          S += w[i];
          L += i === 0 ? 1 : Math.min(weight, (0.6915 * size) / CAPACITY);
          P = Math.max(P + weight, S, L);

          const bin = packer.add(size);
          const { by, rule } = packer.explain()!;
          loads[bin] = (loads[bin] ?? 0) + size;
          counts[bin] = (counts[bin] ?? 0) + 1;
          const ready =
            rule === 'small-bin' &&
            (i === classes ? loads[bin] * classes > CAPACITY * (classes - 1) : counts[bin] === i);
          if (by === 'guard' && !ready && !packer.justClosed) {
            active.set(bin, i);
          } else {
            active.delete(bin);
          }

          const closed = packer.binCount - packer.openBinCount;
          const debt = Math.max(0, closed - S - C);
          const overClosed = closed + debt - Math.max(S, L) - C - 1e-6;
          const overAll = packer.binCount - active.size + debt - P - C - 1e-6;
          const isAnchor = i > 0 && (rule === 'new-bin' || rule === 'close');
          if (overClosed > (isAnchor ? 0 : 10)) {
            expect.fail(`condition 1 fails by ${overClosed}`);
          }
          if (overAll - (isAnchor ? 0 : debt) > (isAnchor ? 0 : classes + 28)) {
            expect.fail(`condition 2 fails by ${overAll}`);
          }
          if (active.size > classes) {
            expect.fail('a class has two active bins');
          }
          guarded += Number(by === 'guard');
          inDebt += Number(by === 'guard' && debt > 0);
        }
      }
      expect(packer.binCount).toBeLessThanOrEqual(P + packer.guarantee.additive);
    }),
    tries(50),
  );
  expect(Math.min(guarded, inDebt)).toBeGreaterThan(300);
});

test('it states the paper’s ratio, and what a cap leaves of it', () => {
  expect(createPacker().guarantee).toMatchObject({
    decimal: 1.691561,
    additive: 1060,
    applies: true,
  });
  expect(createPacker({ maxOpenBins: 8 }).guarantee).toMatchObject({ ratio: '2', additive: 8 });
  expect(() => createPacker({ classes: 5 })).toThrow(/at least 6/);
  expect(() => createPacker({ beta: {} })).toThrow(/does not apply/);
});

test.each([
  ['adaptive', 0, 1, 1.015],
  ['adaptive', 0.1, 0.7, 1.03],
  ['adaptive', 0.2, 0.8, 1.03],
  ['adaptive', 0.01, 0.3, 1.15],
  ['adaptive', 0, 0.02, 1.03],
  ['adaptive-unguarded', 0.01, 0.3, 1.02],
] as const)(
  '%s on sizes in [%d, %d] stays within %d of the bound',
  (algorithm, least, most, ratio) => {
    const next = seeded(9);
    const { binCount, lowerBound } = packOnline(
      Array.from({ length: 100_000 }, () => least + (most - least) * next()),
      { algorithm },
    );
    expect(binCount / lowerBound).toBeLessThan(ratio);
  },
);

test('it follows a change of distribution', () => {
  const next = seeded(10);
  const sizes = Array.from({ length: 60_000 }, (_, i) =>
    i < 30_000 ? 0.3 + 0.6 * next() : 0.05 + 0.55 * next(),
  );
  const bins = (part: number[]) => packOnline(part).binCount;
  expect(bins(sizes)).toBeLessThan(
    1.01 * (bins(sizes.slice(0, 30_000)) + bins(sizes.slice(30_000))),
  );
});

test('the guard does not lock the learner out for good', () => {
  const sizes = Array.from({ length: 50_000 }, (_, i) => i / 50_000);
  expect(packOnline(sizes).binCount).toBeLessThan(
    0.97 * packOnline(sizes, { algorithm: 'harmonic' }).binCount,
  );
});
