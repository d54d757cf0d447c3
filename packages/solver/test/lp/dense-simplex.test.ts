import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DenseSimplex } from '../../src/lp/dense-simplex.js';
import { finish, finished, newEffort, newLp } from '../kernel/masters.js';

const ROWS = 8;
const column = fc.record({
  cost: fc.constantFrom(0, 1, 1, 2),
  upper: fc.constantFrom(0, 1, Infinity, Infinity),
  entries: fc.array(fc.constantFrom(0, 0, 0, 1, 1, -1, 2, 0.5), {
    minLength: ROWS,
    maxLength: ROWS,
  }),
});
const change = fc.record({
  columns: fc.array(column, { minLength: 1, maxLength: 10, size: 'max' }),
  lowers: fc.array(fc.integer({ min: -1, max: 3 }), { minLength: ROWS, maxLength: ROWS }),
  range: fc.option(fc.tuple(fc.nat(2), fc.nat(4))),
  dropsIdle: fc.boolean(),
});

test('through any changes, it finds the optimum that HiGHS finds, and duals that prove it', async () => {
  const outcomes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 5 }), async (changes) => {
      const [own, highs] = [0, 1].map(() => newLp('simplex', newEffort()));
      const dense = new DenseSimplex(own, newEffort());
      Object.assign(own, { dense });
      Object.assign(highs, { dense: undefined });
      for (const lp of [own, highs]) {
        lp.addRows(new Float64Array(ROWS));
        [...Array(ROWS - 1).keys()].forEach((row) => lp.columns.addOther(3, [row], [1]));
      }
      for (const { columns, lowers, range, dropsIdle } of changes) {
        for (const lp of [own, highs]) {
          lp.rowLowers.set(lowers);
          for (const { cost, upper, entries } of columns) {
            const rows = [...entries.keys()].filter((row) => entries[row] !== 0);
            const added = lp.columns.addOther(
              cost,
              rows,
              rows.map((row) => entries[row]),
            );
            lp.columns.uppers[added] = upper;
          }
          if (range) {
            const row = lp.addRows([range[0]]);
            lp.rowUppers[row] = range[0] + range[1];
            lp.columns.addRow(row, new Float64Array(lp.columns.count).fill(1, 5, 9));
          }
        }
        const outcome = finish(dense.solve());
        outcomes.add(outcome);
        expect(outcome).toBe((await finished(highs.solve())) ? 'optimal' : 'infeasible');
        if (outcome === 'optimal') {
          const { count, reducedCosts, uppers } = own.columns;
          const ofRows = own.duals.map((dual, row) =>
            Math.abs(dual) < 1e-9 ? 0 : dual * (dual > 0 ? own.rowLowers : own.rowUppers)[row],
          );
          const ofUppers = reducedCosts
            .slice(0, count)
            .map((cost, k) => (cost < -1e-6 ? cost * uppers[k] : 0));
          expect(own.objective).toBeCloseTo(highs.objective, 5);
          expect([...ofRows, ...ofUppers].reduce((a, b) => a + b)).toBeCloseTo(highs.objective, 5);
          const isDropped = Uint8Array.from(
            reducedCosts.slice(0, count),
            (cost) => +(dropsIdle && cost > 0.5),
          );
          [own, highs].forEach((lp) => lp.dropColumns(isDropped));
        }
      }
      highs.dispose();
    }),
    tries(100),
  );
  expect([...outcomes].sort()).toEqual(['infeasible', 'optimal']);
});

test('an inverse that rounding has spoilt is worked out anew, and shows no false infeasibility', () => {
  const lp = newLp('simplex', newEffort());
  const dense = new DenseSimplex(lp, newEffort());
  lp.addRows([1, -1, -1]);
  [0, 1, 2].forEach((row) => lp.columns.addOther(1, [row], [1]));
  expect(finish(dense.solve())).toBe('optimal');
  // These rows belong to variables without a cost, so the reduced costs do not show the damage.
  dense.basis['inverse'].fill(0, 3);
  lp.rowLowers.set([1, 2, 3]);
  expect([finish(dense.solve()), lp.objective]).toEqual(['optimal', expect.closeTo(6)]);
});
