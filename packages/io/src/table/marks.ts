// What a row says of its item beside its size: its value, and its place in an earlier plan.
import { FormatError } from '@ooebp/core';
import { formatExact, quote } from '@ooebp/core/internal';
import type { ReadOptions, Row } from '../problem.js';
import { isCurrency } from '../quantity/units.js';
import { shownOf, writtenOf } from './cell.js';
import { isNegative, NumberColumn } from './number-column.js';
import type { Table } from './table.js';

/** The columns that hold those. */
export interface Marks {
  readonly value?: number;
  readonly previous?: number;
  readonly previousType?: number;
  readonly done?: number;
}

/** A date or a time says when it was done. */
const DONE =
  /^(y|yes|x|true|1|done|finished|completed?|cut|j|ja|wahr|oui|s[ií]|[✓✔☑✅]\ufe0f?|\d+[-/.:]\d+\b[-\d/.:TZ +]*)$/iu;
const NOT_DONE = /^(|n|no|false|0|open|todo|to do|pending|nein|falsch|non|[-–☐])$/iu;

export function typeTitleOf(binTitle: string): string {
  return `${binTitle}_type`;
}

/** Sums of money, such as prices. A currency's sign is passed over. */
export function readAmounts(
  table: Table,
  rows: ArrayLike<number>,
  column: number,
  what: string,
  decimal: ReadOptions['decimal'],
): string[] {
  const numbers = new NumberColumn({ column, firstRow: rows[0] ?? 0, what, decimal });
  return Array.from(rows, (row) => {
    const [amount, unit] = [numbers.read(table, row), writtenOf(table.cellAt(row, column))?.unit];
    if (isNegative(amount) || (unit && !isCurrency(unit))) {
      const reason = isNegative(amount) ? 'is negative' : 'is no sum of money';
      throw new FormatError(`the ${what} ${quote(shownOf(table.cellAt(row, column)))} ${reason}`, {
        place: table.placeOf(row),
      });
    }
    return formatExact(amount);
  });
}

function placeAt(
  table: Table,
  row: number,
  { previous, previousType, done }: Marks,
): Row['previous'] {
  const [bin, type, mark] = [previous, previousType, done].map((column) =>
    column === undefined ? '' : shownOf(table.cellAt(row, column)).trim(),
  );
  const fail = (reason: string): FormatError =>
    new FormatError(reason, { place: table.placeOf(row) });
  const isDone = DONE.test(mark);
  if (!isDone && !NOT_DONE.test(mark)) {
    throw fail(
      `${quote(mark)} does not say whether the item is done. Write yes or no, or leave it empty`,
    );
  }
  if (bin === '' && isDone) {
    throw fail('the item is done, but has no bin');
  }
  if (!/^(\d{1,15}([.,]0{1,2})?)?$/.test(bin)) {
    throw fail(`the bin ${quote(bin)} is not a whole number. Leave it empty for a new item`);
  }
  return bin === '' ? undefined : { bin: parseInt(bin, 10), ...(type && { type }), done: isDone };
}

/** By item, whose rows of the table are these. */
export function readMarks(
  table: Table,
  rows: ArrayLike<number>,
  marks: Marks,
  decimal: ReadOptions['decimal'],
): (index: number) => Pick<Row, 'value' | 'previous'> {
  const values =
    marks.value === undefined ? undefined : readAmounts(table, rows, marks.value, 'value', decimal);
  const places =
    marks.previous === undefined
      ? undefined
      : Array.from(rows, (row) => placeAt(table, row, marks));
  return (index) => ({
    ...(values && { value: values[index] }),
    ...(places?.[index] && { previous: places[index] }),
  });
}
