// Each shape of JSON as a table.
import { FormatError } from '@ooebp/core';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import type { Cell } from '../table/cell.js';
import { SAMPLE_ROWS, type Table } from '../table/table.js';
import { cellOf, type Fields, isRecord, leavesOf, valueAt } from './json-value.js';
import { columnsGiven } from '../options.js';

type PlaceOf = Table['placeOf'];

/** A document with more nested fields than this uses its keys as data. */
const MOST_NESTED = 200;

/** The keys, then the paths of the nested fields and any others that an option names. */
function headerOf(
  items: readonly Fields[],
  options: ReadOptions,
): Pick<Table, 'firstNested'> & { header: string[] } {
  const keys = new Set<string>();
  for (const item of items) {
    for (const key in item) {
      keys.add(key);
    }
  }
  checkLimit(keys.size * items.length, LIMITS.tableCells, 'cells');
  const firstNested = keys.size;
  const sample = items.slice(0, SAMPLE_ROWS);
  for (const item of sample) {
    for (const [path] of leavesOf(item)) {
      if (keys.size < firstNested + MOST_NESTED) {
        keys.add(path);
      }
    }
  }
  for (const path of columnsGiven(options).flatMap((list) => list.split(','))) {
    if (sample.some((item) => valueAt(item, path) !== undefined)) {
      keys.add(path);
    }
  }
  return { header: [...keys], firstNested };
}

/** A list that is named as the column of sizes, such as a text's tokens, stands for its length. */
export function fieldOf(item: unknown, path: string, { column }: ReadOptions): Cell {
  const value = valueAt(item, path);
  return cellOf(Array.isArray(value) && path === column ? value.length : value);
}

/** A list of sizes, of objects or of rows. */
export function tableOfList(
  items: readonly unknown[],
  options: ReadOptions,
  placeOf: PlaceOf,
): Table {
  const rowCount = items.length;
  checkLimit(rowCount, LIMITS.tableRows, 'rows');
  if (rowCount > 0 && items.every(Array.isArray)) {
    const rows = items as unknown[][];
    return {
      rowCount,
      placeOf,
      widthOf: (row) => rows[row].length,
      cellAt: (row, column) => cellOf(rows[row][column]),
    };
  }
  const odd = items.findIndex((item) => isRecord(item) !== isRecord(items[0]));
  if (odd >= 0) {
    throw new FormatError('the items must be all objects or all sizes', { place: placeOf(odd) });
  }
  if (!isRecord(items[0])) {
    return tableOfColumns([['size', items]], placeOf);
  }
  const { header, firstNested } = headerOf(items as Fields[], options);
  return {
    header,
    firstNested,
    rowCount,
    placeOf,
    widthOf: () => header.length,
    cellAt: (row, column) => fieldOf(items[row], header[column], options),
  };
}

/** Lists of one length, side by side. */
export function tableOfColumns(
  columns: readonly (readonly [string, readonly unknown[]])[],
  placeOf: PlaceOf,
): Table {
  return {
    header: columns.map(([key]) => key),
    rowCount: columns[0][1].length,
    placeOf,
    widthOf: () => columns.length,
    cellAt: (row, column) => cellOf(columns[column][1][row]),
  };
}

/** A map from each item's name to its size, or to an object of its fields. */
export function tableOfMap(
  entries: readonly [string, unknown][],
  options: ReadOptions,
  placeOf: PlaceOf,
): Table {
  const fields = tableOfList(
    entries.map(([, value]) => value),
    options,
    placeOf,
  );
  const header = fields.header ?? [];
  return {
    header: [header.includes('name') ? 'key' : 'name', ...header],
    firstNested: 1 + (fields.firstNested ?? header.length),
    rowCount: entries.length,
    placeOf,
    widthOf: () => 1 + header.length,
    cellAt: (row, column) => (column === 0 ? entries[row][0] : fields.cellAt(row, column - 1)),
  };
}
