import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { type Table, textOf } from './cell.js';
import { hasRole } from './column-names.js';
import { isCurrency, readingsOf } from './number-text.js';

type Mark = 'point' | 'comma';

/** The mark that the rest of the table shows, if it shows just one. */
function markOfTable({ rows }: Table, indices: readonly number[]): Mark | undefined {
  const seen = new Set<Mark>();
  for (const row of indices.slice(0, 10_000)) {
    for (const readings of rows[row].map(readingsOf)) {
      if (readings && !(readings.point && readings.comma))
        seen.add(readings.point ? 'point' : 'comma');
    }
  }
  return seen.size === 1 ? [...seen][0] : undefined;
}

/** One column has one decimal mark. `1,250` fits both, so something else must tell. */
function markOf(table: Table, indices: readonly number[], column: number): Mark {
  const shownAt: Partial<Record<Mark, number>> = {};
  let doubtAt: number | undefined;
  for (const row of indices) {
    const readings = readingsOf(table.rows[row][column]);
    if (!readings || readings.point === readings.comma) continue;
    if (readings.point && readings.comma) doubtAt ??= row;
    else shownAt[readings.point ? 'point' : 'comma'] ??= row;
  }
  const shown = (row: number): string => quote(textOf(table.rows[row][column]).trim());
  const remedy = {
    option: 'decimal',
    advice: 'to "point" or "comma", whichever is the decimal mark',
  };
  if (shownAt.point !== undefined && shownAt.comma !== undefined) {
    const [first, second] = [shownAt.point, shownAt.comma].sort((a, b) => a - b);
    const reason = `${shown(second)} has another decimal mark than ${shown(first)} in ${table.placeOf(first)}`;
    throw new FormatError(`${reason}; write all numbers the same way`, {
      place: table.placeOf(second),
    });
  }
  if (shownAt.comma !== undefined) return 'comma';
  if (shownAt.point !== undefined || doubtAt === undefined) return 'point';
  const elsewhere = markOfTable(table, indices);
  if (elsewhere) return elsewhere;
  // `1.250` is a plain decimal, except in the kind of file that a decimal-comma spreadsheet writes.
  const commaAt = indices.find((row) => textOf(table.rows[row][column]).includes(','));
  if (commaAt === undefined && table.delimiter !== ';') return 'point';
  const row = commaAt ?? doubtAt;
  const { point, comma } = readingsOf(table.rows[row][column]) ?? {};
  throw new FormatError(`${shown(row)} may mean ${point} or ${comma}`, {
    place: table.placeOf(row),
    remedy,
  });
}

function notANumber(text: string, what: string, place: string): FormatError {
  if (text === '') return new FormatError(`the ${what} is empty`, { place });
  if (/^(1899-12-3\dT)?\d+:\d\d/.test(text)) {
    return new FormatError(`the ${what} is a time; write it as one number, such as minutes`, {
      place,
    });
  }
  const remedy = hasRole(text, 'measure')
    ? { option: 'skipLines', advice: 'to the lines above it, if it is the header' }
    : undefined;
  return new FormatError(`the ${what} ${quote(text)} is not a number such as 1.5 or 3/2`, {
    place,
    remedy,
  });
}

/** Runs the reading of one row. It may note a fault there, and go on with `fallback`. */
export type TryRow = <V>(row: number, fallback: V, read: () => V) => V;

export const stopAtFault: TryRow = (_row, _fallback, read) => read();

/** The cells of a column in plain spelling. All must be numbers, in one unit. */
export function readNumberColumn(
  table: Table,
  indices: readonly number[],
  column: number,
  what: string,
  options: ReadOptions,
  tryRow: TryRow = stopAtFault,
): string[] {
  const mark = options.decimal ?? markOf(table, indices, column);
  let first: { unit: string; row: number } | undefined;
  const read = (row: number): string => {
    const cell = table.rows[row][column];
    const fail = (reason: string): FormatError => {
      return new FormatError(`the ${what} ${quote(textOf(cell).trim())} ${reason}`, {
        place: table.placeOf(row),
      });
    };
    const readings = readingsOf(cell);
    const plain = readings?.[mark];
    if (!readings) throw notANumber(textOf(cell).trim(), what, table.placeOf(row));
    if (!plain) throw fail(`is not a number with a decimal ${mark}`);
    const { unit } = readings;
    // A currency sign may be left out here and there, but a measure may not.
    if (!first || (first.unit === '' && isCurrency(unit))) first = { unit, row };
    if (unit !== first.unit && !(unit === '' && isCurrency(first.unit))) {
      throw fail(`has another unit than the one in ${table.placeOf(first.row)}`);
    }
    return plain;
  };
  return indices.map((row) => tryRow(row, '1', () => read(row)));
}
