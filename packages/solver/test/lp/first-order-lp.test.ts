import { loadEngine } from '@ooebp/ilp/internal';
import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish, KINDS, newEffort, newLp } from '../kernel/masters.js';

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
  const engine = await loadEngine();
  fc.assert(
    fc.property(programs, ({ lowers, columns, chainFrom, range }) => {
      const [exact, near] = KINDS.map((kind) => {
        const lp = newLp(kind, engine, newEffort());
        lp.addRows(lowers.map((lower) => ({ lower })));
        const singles = lowers.map((_, row) => lp.addColumn({ cost: 3, indices: [row] }).index);
        for (const { cost, upper, entries } of columns.filter((each) =>
          each.entries.some(Boolean),
        )) {
          const indices = [...entries.keys()].filter((row) => entries[row] !== 0);
          lp.addColumn({ cost, upper, indices, values: indices.map((row) => entries[row]) });
        }
        lp.chainRows(chainFrom, ROWS);
        finish(lp.solve());
        lp.addRows([{ lower: range, upper: 30, indices: singles.slice(0, 2) }]);
        for (let solves = 0; solves < (lp.isExact ? 1 : 150); solves++) {
          finish(lp.solve());
        }
        lp.dispose();
        return lp;
      });
      expect(near.objective).toBeCloseTo(exact.objective, 2);
      expect(near.shortfall + near.error).toBeLessThan(0.01);
      const chain = [...near.duals.slice(chainFrom, ROWS)];
      expect(chain).toEqual(chain.toSorted((a, b) => a - b));
    }),
    tries(30),
  );
});
