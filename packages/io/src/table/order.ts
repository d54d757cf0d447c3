import { FormatError } from '@ooebp/core';
import { compareExact, type Exact, quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { exactAt } from '../read/draft.js';
import { type Table, textOf } from './cell.js';
import { type DateOrder, instantOf } from './dates.js';
import { readNumberColumn } from './number-column.js';
import { looksLikeNumber } from './number-text.js';

type Compare = (a: number, b: number) => number;

function signed(plain: string, place: () => string): Exact {
  const value = exactAt(plain.replace(/^-/, ''), 'value', place);
  return !plain.startsWith('-') ? value : typeof value === 'number' ? -value : value.neg();
}

/** Where the day and the month could be either way round, it matters only if the order changes. */
function compareDates(
  texts: readonly string[],
  options: ReadOptions,
  sort: (compare: Compare) => number[],
  placeOf: (i: number) => string,
): Compare {
  const orders: DateOrder[] = options.dates ? [options.dates] : ['dmy', 'mdy'];
  const readings = orders.map((order) => texts.map((text) => instantOf(text, order)));
  const whole = readings.filter((instants) => !instants.includes(undefined)) as number[][];
  if (whole.length === 0) {
    const bad = Math.max(...readings.map((instants) => instants.indexOf(undefined)));
    throw new FormatError(`${quote(texts[bad])} is not a date like the others in its column`, {
      place: placeOf(bad),
    });
  }
  const compares = whole.map(
    (instants): Compare =>
      (a, b) =>
        instants[a] - instants[b],
  );
  const doubt = whole.length > 1 ? whole[0].findIndex((instant, i) => instant !== whole[1][i]) : -1;
  if (doubt < 0 || sort(compares[0]).join() === sort(compares[1]).join()) return compares[0];
  throw new FormatError(`${quote(texts[doubt])} may have the day or the month first`, {
    place: placeOf(doubt),
    remedy: { option: 'dates', advice: 'to "dmy" or "mdy"' },
  });
}

/** The places in `indices`, ordered by a column of numbers, dates or text. Ties keep their order. */
export function orderRows(
  table: Table,
  indices: readonly number[],
  column: number,
  options: ReadOptions,
  notes: string[],
): number[] {
  const texts = indices.map((row) => textOf(table.rows[row][column]).trim());
  const placeOf = (i: number): string => table.placeOf(indices[i]);
  if (texts.includes(''))
    throw new FormatError('the cell to order by is empty', { place: placeOf(texts.indexOf('')) });
  const sort = (compare: Compare): number[] =>
    [...texts.keys()].sort(options.descending ? (a, b) => compare(b, a) : compare);
  const sample = texts.slice(0, 1000);
  const mostly = (test: (text: string) => boolean): boolean =>
    2 * sample.filter(test).length >= sample.length;
  if (mostly(looksLikeNumber)) {
    const keys = readNumberColumn(table, indices, column, 'value to order by', options).map(
      (plain, i) => signed(plain, () => placeOf(i)),
    );
    return sort((a, b) => compareExact(keys[a], keys[b]));
  }
  if (mostly((text) => (instantOf(text, 'dmy') ?? instantOf(text, 'mdy')) !== undefined)) {
    return sort(compareDates(texts, options, sort, placeOf));
  }
  notes.push(`Ordered as text, since ${quote(texts[0])} is neither a number nor a date.`);
  const collator = new Intl.Collator('en', { numeric: true });
  return sort((a, b) => collator.compare(texts[a], texts[b]));
}
