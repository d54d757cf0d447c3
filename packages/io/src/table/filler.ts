// Rows that hold no item, or more cells than they should.
import { FormatError } from '@ooebp/core';
import { isErrorValue, isQuantity, looksLikeNumber, textOf } from './cell.js';
import { isPlainlyComment } from './comments.js';
import type { Log } from './log.js';
import type { TableBody } from './schema.js';
import { cellsOf, extentOf, type Table } from './table.js';

/** A row that starts with `# `. One with a quantity or an error in a later cell could be data, so it gets a note. */
function isComment(table: Table, row: number, log?: Log): boolean {
  const first = textOf(table.cellAt(row, 0)).trim();
  // A cell with `#` alone heads a column of row numbers.
  if (first === '#' || !isPlainlyComment(first)) {
    return false;
  }
  const rest = cellsOf(table, row).slice(1);
  if (rest.some(looksLikeNumber)) {
    return false;
  }
  if (rest.some((cell) => isQuantity(cell) || isErrorValue(textOf(cell).trim()))) {
    log?.skip('as a comment', () => table.placeOf(row));
  }
  return true;
}

/** Whether a row is empty, a comment, or for the format's own reasons no item. */
export function isFiller(table: Table, row: number, log?: Log): boolean {
  if (!table.header) {
    return extentOf(table, row) === 0 || isComment(table, row, log);
  }
  const why = table.whyNoItem?.(row);
  if (why) {
    log?.skip(why, () => table.placeOf(row));
  }
  return why !== undefined;
}

/** More cells than columns mostly means a comma inside a number or a name, and so a shifted size. */
export function checkWidth(
  table: Table,
  row: number,
  { header, width }: Pick<TableBody, 'header' | 'width'>,
): void {
  const extent = extentOf(table, row);
  if (extent <= width || table.header) {
    return;
  }
  const reason = `this row has ${extent} cells, but ${header ? 'the header has' : 'most rows have'} ${width}`;
  throw new FormatError(`${reason}; put quotes around a cell that holds the delimiter`, {
    place: table.placeOf(row),
  });
}
