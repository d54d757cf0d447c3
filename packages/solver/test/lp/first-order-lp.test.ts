import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finished, newEffort, newLp } from '../kernel/masters.js';

const ROWS = 7;
const entry = fc.constantFrom(0, 0, 1, 1, -1, 2, 0.5);
const programs = fc.record({
  lowers: fc.array(fc.integer({ min: -2, max: 3 }), { minLength: ROWS, maxLength: ROWS }),
  columns: fc.array(
    fc.record({
      cost: fc.constantFrom(0, 1, 2),
      upper: fc.constantFrom(0, 1, Infinity),
      entries: fc.array(entry, { minLength: ROWS, maxLength: ROWS }),
    }),
    { maxLength: 12 },
  ),
  chainFrom: fc.nat(ROWS - 1),
  range: fc.nat(3),
});

test('it comes to the optimum that HiGHS finds, with a chain, bounds, and a row that is added later', async () => {
  await fc.assert(
    fc.asyncProperty(programs, async ({ lowers, columns, chainFrom, range }) => {
      const solved = async (kind, solves) => {
        const lp = newLp(kind, newEffort());
        lp.addRows(lowers);
        lowers.forEach((_, row) => lp.columns.addOther(3, [row], [1]));
        for (const { cost, upper, entries } of columns.filter((each) =>
          each.entries.some(Boolean),
        )) {
          const rows = [...entries.keys()].filter((row) => entries[row] !== 0);
          const column = lp.columns.addOther(
            cost,
            rows,
            rows.map((row) => entries[row]),
          );
          lp.columns.uppers[column] = upper;
        }
        lp.chainRows(chainFrom, ROWS);
        await finished(lp.solve());
        const row = lp.addRows([range]);
        lp.rowUppers[row] = 30;
        lp.columns.addRow(row, new Float64Array(lp.columns.count).fill(1, 0, 2));
        for (let k = 0; k < solves; k++) {
          await finished(lp.solve());
        }
        lp.dispose();
        return lp;
      };
      const [exact, near] = [await solved('simplex', 1), await solved('first-order', 150)];
      expect(near.objective).toBeCloseTo(exact.objective, 2);
      expect(near.shortfall + near.error).toBeLessThan(0.01);
      const chain = [...near.duals.slice(chainFrom, ROWS)];
      expect(chain).toEqual(chain.toSorted((a, b) => a - b));
    }),
    tries(30),
  );
});
