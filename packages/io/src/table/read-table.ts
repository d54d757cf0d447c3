import { FormatError } from '@ooebp/core';
import { quote, SizeList } from '@ooebp/core/internal';
import { checkLimit, LIMITS } from '../limits.js';
import type { Format, ReadOptions } from '../problem.js';
import { countAt, type Draft, exactAt } from '../read/draft.js';
import { type Cell, isEmpty, type Table, textOf } from './cell.js';
import { chooseColumns, type Columns } from './columns.js';
import { splitTable } from './header.js';
import { readNumberColumn } from './number-column.js';
import { readingsOf } from './number-text.js';
import { orderRows } from './order.js';

const TOTAL =
  /^\s*((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|totale|totaal|suma|somme)\s*(\(.*\))?\s*:?\s*$/i;

/** A last row with nothing but the sum of the others, in a table whose rows have more. */
function isBareSum(table: Table, indices: readonly number[], size: number): boolean {
  const hasMore = (row: number): boolean =>
    table.rows[row].some((cell, i) => i !== size && !isEmpty(cell));
  const last = indices[indices.length - 1];
  if (indices.length < 3 || hasMore(last) || !hasMore(indices[0])) return false;
  return (['point', 'comma'] as const).some((mark) => {
    const valueOf = (row: number): number => Number(readingsOf(table.rows[row][size])?.[mark]);
    return Math.abs(indices.reduce((sum, row) => sum + valueOf(row), 0) / valueOf(last) - 2) < 1e-9;
  });
}

/** Drops the rows that the options say to skip, and stops at those that they say nothing about. */
function itemRows(
  table: Table,
  indices: readonly number[],
  { size }: Columns,
  options: ReadOptions,
  notes: string[],
): number[] {
  const isLabel = (cell: Cell): boolean =>
    typeof cell === 'string' && cell.length < 40 && TOTAL.test(cell);
  const bareSum =
    options.totalRow !== 'keep' && isBareSum(table, indices, size) ? indices.at(-1) : -1;
  const skipped = { totalRow: [] as number[], emptySize: [] as number[] };
  const kept = indices.filter((row) => {
    const label = options.totalRow === 'keep' ? undefined : table.rows[row].find(isLabel);
    const isTotal = label !== undefined || row === bareSum;
    if (!isTotal && !isEmpty(table.rows[row][size])) return true;
    const option = isTotal ? 'totalRow' : 'emptySize';
    if (options[option] === undefined) {
      const reason = !isTotal
        ? 'the size is empty'
        : `this row${label ? `, ${quote(textOf(label).trim())},` : ''} may be a total and not an item`;
      throw new FormatError(reason, {
        place: table.placeOf(row),
        remedy: { option, advice: `to "skip" or "${isTotal ? 'keep' : 'zero'}"` },
      });
    }
    if (options[option] === 'skip') skipped[option].push(row);
    return options[option] !== 'skip';
  });
  for (const [rows, why] of [
    [skipped.totalRow, 'as a total'],
    [skipped.emptySize, 'for an empty size'],
  ] as const) {
    if (rows.length > 0)
      notes.push(
        `Skipped ${table.placeOf(rows[0])}${rows.length > 1 ? ` and ${rows.length - 1} more` : ''} ${why}.`,
      );
  }
  return kept;
}

function readCounts(
  table: Table,
  indices: readonly number[],
  column: number,
  options: ReadOptions,
): number[] {
  let total = 0;
  return readNumberColumn(table, indices, column, 'count', options).map((plain, i) => {
    const place = (): string => table.placeOf(indices[i]);
    const count = countAt(plain, 'count', place);
    if ((total += count) > LIMITS.items) checkLimit(total, LIMITS.items, 'items', place());
    return count;
  });
}

/** Turns rows of cells, from any format, into items. */
export function readTable(table: Table, options: ReadOptions, format: Format): Draft {
  const notes: string[] = [];
  const body = splitTable(table, options, notes);
  const columns = chooseColumns(table, body, options);
  const { titles, size, name, count, order } = columns;
  const indices = itemRows(table, body.indices, columns, options, notes);
  if (body.indices.length === 0 && body.header && !table.header)
    notes.push('The file has a header, but no items.');

  const filled = indices.filter((row) => !isEmpty(table.rows[row][size]));
  const plain = readNumberColumn(table, filled, size, 'size', options);
  let next = 0;
  const exact = indices.map((row) =>
    row === filled[next] ? exactAt(plain[next++], 'size', () => table.placeOf(row)) : 0,
  );
  const counts = count === undefined ? undefined : readCounts(table, indices, count, options);

  const sizes = new SizeList(indices.length);
  const rowOf = new Int32Array(counts?.reduce((sum, copies) => sum + copies, 0) ?? indices.length);
  for (const i of order === undefined
    ? indices.keys()
    : orderRows(table, indices, order, options, notes)) {
    for (let copy = 0; copy < (counts?.[i] ?? 1); copy++) {
      rowOf[sizes.length] = indices[i];
      sizes.push(exact[i]);
    }
  }
  const cellAt = (index: number, column: number): string =>
    textOf(table.rows[rowOf[index]][column]);
  return {
    sizes,
    rows: {
      columns: titles,
      // Each copy of a counted row is one item.
      fieldsAt: (index) =>
        titles.map((_, column) => (column === count ? '1' : cellAt(index, column))),
      nameAt: (index) => (name === undefined ? undefined : cellAt(index, name).trim() || undefined),
    },
    placeOf: (index) => table.placeOf(rowOf[index]),
    reading: {
      format,
      column: titles[size],
      ...(count !== undefined && { countColumn: titles[count] }),
      ...(order !== undefined && { orderBy: titles[order] }),
      ...(table.delimiter !== undefined && { delimiter: table.delimiter }),
      notes,
    },
  };
}
