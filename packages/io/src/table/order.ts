import { FormatError } from '@ooebp/core';
import { quote, SizeList } from '@ooebp/core/internal';
import { either } from '../doubt.js';
import type { ReadOptions } from '../problem.js';
import { Scale } from '../quantity/scale.js';
import { baseOf, inOneKind, type Unit } from '../quantity/units.js';
import { type Cell, looksLikeNumber, shownOf, writtenOf } from './cell.js';
import { type DateOrder, instantOf, weekdaysOf } from './dates.js';
import type { Log } from './log.js';
import { NumberColumn } from './number-column.js';
import { SAMPLE_ROWS, type Table } from './table.js';

/** Of two places in the list of rows. */
type Compare = (a: number, b: number) => number;

/** A column to sort by, in the rows that are items. */
interface Key {
  readonly table: Table;
  readonly rows: Int32Array;
  readonly column: number;
}

const textAt = ({ table, rows, column }: Key, i: number): string =>
  shownOf(table.cellAt(rows[i], column));

function sorted(count: number, compare: Compare): number[] {
  return Array.from({ length: count }, (_, i) => i).sort(compare);
}

function byNumber(
  { table, rows, column }: Key,
  units: Unit[],
  options: ReadOptions,
  log: Log,
): Compare {
  // Any capacity of the same kind brings different units into one.
  const isMixed = units.some((unit) => unit !== units[0]);
  const scale = new Scale(isMixed ? { capacity: `1 ${baseOf(units[0]).symbol}` } : {});
  const { decimal } = options;
  const numbers = new NumberColumn({
    column,
    firstRow: rows[0],
    what: 'value to order by',
    decimal,
    scale: units.length > 0 ? scale : undefined,
  });
  const keys = new SizeList(rows.length);
  for (const row of rows) {
    keys.push(numbers.read(table, row));
  }
  if (numbers.decimal.mattered) {
    log.applied.add('decimal');
  }
  return (a, b) => keys.compare(a, b);
}

/** A cell that is no date in this order is NaN. */
function instantsOf(key: Key, order: DateOrder): Float64Array {
  const instants = new Float64Array(key.rows.length);
  let previous = '';
  for (let i = 0; i < instants.length; i++) {
    const text = textAt(key, i);
    instants[i] = text === previous ? instants[i - 1] : (instantOf(text, order) ?? NaN);
    previous = text;
  }
  return instants;
}

/** Where the day and the month could be either way round, it matters only if the order changes. */
function byDate(key: Key, options: ReadOptions, log: Log): Compare {
  const placeOf = (i: number): string => key.table.placeOf(key.rows[i]);
  const orders: DateOrder[] = options.dates ? [options.dates] : ['dmy', 'mdy'];
  const readings = orders.map((order) => instantsOf(key, order));
  const whole = readings.filter((instants) => !instants.includes(NaN));
  if (whole.length === 0) {
    const bad = Math.max(...readings.map((instants) => instants.findIndex(Number.isNaN)));
    throw new FormatError(
      `${quote(textAt(key, bad))} is not a date like the others in its column`,
      {
        place: placeOf(bad),
      },
    );
  }
  log.applied.add('dates');
  const [first, second = first] = whole;
  const compare: Compare = (a, b) => first[a] - first[b];
  const ambiguous = first.findIndex((instant, i) => instant !== second[i]);
  if (ambiguous < 0) {
    return compare;
  }
  const order = sorted(first.length, compare);
  const isAlike = (a: number, b: number): boolean =>
    Math.sign(compare(a, b)) === Math.sign(second[a] - second[b]);
  if (order.every((i, k) => k === 0 || isAlike(order[k - 1], i))) {
    return compare;
  }
  throw new FormatError(`${quote(textAt(key, ambiguous))} may have the day or the month first`, {
    place: placeOf(ambiguous),
    remedy: either('dates', ['dmy', 'mdy']),
  });
}

function byText(key: Key, log: Log): Compare {
  const texts = Array.from(key.rows, (_, i) => textAt(key, i));
  const days = weekdaysOf(texts);
  if (days) {
    return (a, b) => days[a] - days[b];
  }
  log.note(`Ordered as text, since ${quote(textAt(key, 0))} is neither a number nor a date.`);
  const { compare } = new Intl.Collator('en', { numeric: true });
  return (a, b) => compare(texts[a], texts[b]);
}

function compareBy(key: Key, options: ReadOptions, log: Log): Compare {
  const { table, rows, column } = key;
  const empty = rows.findIndex((_, i) => textAt(key, i) === '');
  if (empty >= 0) {
    throw new FormatError('the cell to order by is empty', { place: table.placeOf(rows[empty]) });
  }
  const sample = Array.from(rows.subarray(0, SAMPLE_ROWS), (row) => table.cellAt(row, column));
  const mostly = (test: (cell: Cell) => boolean): boolean =>
    2 * sample.filter(test).length >= sample.length;
  const units = sample.flatMap((cell) => writtenOf(cell)?.unit ?? []);
  if (mostly(looksLikeNumber)) {
    return byNumber(key, units, options, log);
  }
  const isDate = (cell: Cell): boolean =>
    (instantOf(shownOf(cell), 'dmy') ?? instantOf(shownOf(cell), 'mdy')) !== undefined;
  if (mostly(isDate)) {
    return byDate(key, options, log);
  }
  const areAlike = sample.every(writtenOf) && units.every((unit) => inOneKind(unit, units[0]));
  return areAlike ? byNumber(key, units, options, log) : byText(key, log);
}

/** A statement with the newest row first also has each day's rows backwards, which sorting by day keeps. */
function noteBackwardTies(count: number, compare: Compare, log: Log): void {
  const steps = new Set<number>();
  for (let i = 1; i < count && !steps.has(-1); i++) {
    steps.add(Math.sign(compare(i - 1, i)));
  }
  if (steps.has(-1) || steps.size < 2) {
    return;
  }
  log.note(
    'The rows run backwards, and those that tie keep that order. To turn them too, set the option reverse, or order by a second column.',
  );
}

/** The places in `rows`, by columns of numbers, dates or text. Ties keep their order. */
export function orderRows(
  table: Table,
  rows: Int32Array,
  columns: readonly number[],
  options: ReadOptions,
  log: Log,
): number[] {
  if (rows.length === 0) {
    return [];
  }
  const ascending = columns
    .map((column) => compareBy({ table, rows, column }, options, log))
    .reduce((first, then) => (a, b) => first(a, b) || then(a, b));
  log.applied.add('descending');
  const compare: Compare = options.descending ? (a, b) => ascending(b, a) : ascending;
  if (!options.reverse) {
    noteBackwardTies(rows.length, compare, log);
  }
  return sorted(rows.length, options.reverse ? (a, b) => compare(a, b) || b - a : compare);
}
