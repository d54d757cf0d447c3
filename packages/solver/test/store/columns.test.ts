import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orderOf } from '../../src/store/arrays.js';
import { Columns } from '../../src/store/columns.js';

const column = fc.record({
  body: fc.uniqueArray(fc.nat(5), { maxLength: 4 }).map((body) => body.sort()),
  inNewRow: fc.constantFrom(0, 2),
  isDropped: fc.boolean(),
});

test('each column keeps its pattern, its cost and its entries through a new row and a purge', () => {
  fc.assert(
    fc.property(fc.array(column, { maxLength: 40, size: 'max' }), (wanted) => {
      const columns = new Columns();
      for (const [cost, { body }] of wanted.entries()) {
        columns.patterns.addItems(body);
        // A row that is entered twice gets the sum.
        [...body, ...body].forEach((row) => columns.enter(row, 0.5));
        columns.add(cost, 1, cost);
      }
      columns.addRow(
        6,
        Float64Array.from(wanted, ({ inNewRow }) => inNewRow),
      );
      const numbers = columns.drop(Uint8Array.from(wanted, ({ isDropped }) => +isDropped));
      expect(columns.count).toBe(wanted.filter(({ isDropped }) => !isDropped).length);
      for (const [cost, { body, inNewRow, isDropped }] of wanted.entries()) {
        const kept = numbers[cost];
        expect(kept < 0).toBe(isDropped);
        if (kept >= 0) {
          const range = [columns.starts[kept], columns.starts[kept + 1]];
          expect([columns.costs[kept], columns.patterns.bodyOf(kept)]).toEqual([cost, body]);
          expect([...columns.rows.slice(...range)]).toEqual(inNewRow ? [...body, 6] : body);
          expect([...columns.entries.slice(...range)]).toEqual([
            ...body.map(() => 1),
            ...(inNewRow ? [2] : []),
          ]);
        }
      }
    }),
    tries(50),
  );
});

test('keys are put in order, whatever their signs', () => {
  fc.assert(
    fc.property(fc.array(fc.integer(), { maxLength: 70, size: 'max' }), (keys) => {
      const order = [...orderOf(Float64Array.from(keys, (key) => key / 8))];
      expect(order.map((index) => keys[index])).toEqual(keys.toSorted((a, b) => a - b));
      expect(new Set(order).size).toBe(keys.length);
    }),
    tries(50),
  );
});
