// Columns that are worked out from a table's own. They are read like those.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { either } from '../doubt.js';
import { type Cell, shownOf } from './cell.js';
import { hintedCountOf, leadingCountOf } from './counts.js';
import type { DateOrder } from './dates.js';
import { phraseOf } from './phrase.js';
import { clockOf, secondsBetween } from './span.js';
import type { Table } from './table.js';

export type Derived =
  /** The time from one column to another. */
  | {
      readonly kind: 'span';
      readonly column: number;
      readonly end: number;
      readonly dates?: DateOrder;
    }
  /** The one measure among a cell's words, or the count there. */
  | { readonly kind: 'measure' | 'count'; readonly column: number };

const WHY_NO_SPAN = {
  dates: 'depends on whether the day or the month is first',
  clock: 'may pass noon or midnight; write am and pm, or hours up to 23',
  'no time':
    'is not known; write both as times such as 08:30, or both with their dates and in order',
};

function spanAt(
  table: Table,
  row: number,
  { column, end, dates }: Derived & { kind: 'span' },
): string {
  const [from, to] = [column, end].map((each) => shownOf(table.cellAt(row, each)));
  if (from === '' || to === '') {
    return '';
  }
  const seconds = secondsBetween(from, to, dates);
  if (typeof seconds === 'number') {
    return clockOf(seconds);
  }
  throw new FormatError(`the time from ${quote(from)} to ${quote(to)} ${WHY_NO_SPAN[seconds]}`, {
    place: table.placeOf(row),
    remedy: seconds === 'dates' ? either('dates', ['dmy', 'mdy']) : undefined,
  });
}

/** A cell that holds anything else stays whole, and so is refused. */
export function partOf(text: string, kind: 'measure' | 'count', isCounted: boolean): string {
  const { measures, counts, pair } = phraseOf(text);
  const leading =
    kind === 'count' && counts.length === 0
      ? (leadingCountOf(text) ?? hintedCountOf(text))
      : undefined;
  if (leading !== undefined) {
    return leading;
  }
  if (pair || counts.length > (isCounted ? 1 : 0)) {
    return text;
  }
  if (kind === 'count') {
    return counts[0] ?? '1';
  }
  return measures.length === 1 ? measures[0].text : text;
}

/** The first of them is column -1, the next -2, so that they hide no cell of a row that is too long. */
export function withDerived(table: Table, derived: readonly Derived[]): Table {
  if (derived.length === 0) {
    return table;
  }
  const cellAt = (row: number, column: number): Cell => {
    if (column >= 0) {
      return table.cellAt(row, column);
    }
    const own = derived[~column];
    const isCounted = derived.some(
      ({ kind, column: source }) => kind === 'count' && source === own.column,
    );
    return own.kind === 'span'
      ? spanAt(table, row, own)
      : partOf(shownOf(table.cellAt(row, own.column)), own.kind, isCounted);
  };
  return Object.assign(Object.create(table) as Table, { cellAt });
}
