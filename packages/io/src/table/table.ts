import type { Unit } from '../quantity/units.js';
import { type Cell, isEmpty, textOf } from './cell.js';

/** Rows of cells, from any format. Cells are made when asked for, so that a big table stays small. */
export interface Table {
  readonly rowCount: number;
  /** Given where the format tells, as JSON's keys do. Every row is then an item. */
  readonly header?: readonly string[];
  /** The columns from this one on are fields inside other columns, such as `usage.tokens`. */
  readonly firstNested?: number;
  readonly delimiter?: string;
  /** Of the sizes, where the format tells. */
  readonly unit?: Unit;
  widthOf(row: number): number;
  /** Past the row's end, it is empty. */
  cellAt(row: number, column: number): Cell;
  /** The row as the file has it, where that is at hand. */
  lineAt?(row: number): string;
  /** Where the format knows rows that are no items: the reason for a note, or the empty string for no note. */
  whyNoItem?(row: number): string | undefined;
  /** Whether a workbook's cell only repeats the one above it, with which it is merged. */
  isMerged?(row: number, column: number): boolean;
  /** The lines, or a sheet's rows, that come before it, where `skipLines` can pass over them. */
  linesAbove?(row: number): number;
  placeOf(row: number): string;
}

/** The first rows decide what the header and the columns are. */
export const SAMPLE_ROWS = 1000;

export function tableOfRows(
  rows: readonly (readonly Cell[])[],
  rest: Omit<Table, 'rowCount' | 'widthOf' | 'cellAt'>,
): Table {
  return {
    ...rest,
    rowCount: rows.length,
    widthOf: (row) => rows[row].length,
    cellAt: (row, column) => rows[row][column] ?? '',
  };
}

export function cellsOf(table: Table, row: number): Cell[] {
  const width = Math.min(table.widthOf(row), table.firstNested ?? Infinity);
  return Array.from({ length: width }, (_, column) => table.cellAt(row, column));
}

/** The width without the empty cells at the end. */
export function extentOf(table: Table, row: number): number {
  let extent = table.widthOf(row);
  while (extent > 0 && isEmpty(table.cellAt(row, extent - 1))) {
    extent--;
  }
  return extent;
}

export function wordsIn(table: Table, row: number): string {
  return cellsOf(table, row).map(textOf).join(' ').trim();
}

/** A table with an item in each column, whose first column then holds the headings. */
export function transposed(table: Table, rows: readonly number[]): Table {
  return {
    rowCount: Math.max(0, ...rows.map((row) => extentOf(table, row))),
    widthOf: () => rows.length,
    cellAt: (row, column) => (column < rows.length ? table.cellAt(rows[column], row) : ''),
    placeOf: (row) => `column ${row + 1}`,
  };
}
