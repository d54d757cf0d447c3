import { FormatError } from '@ooebp/core';
import { quote, SizeList } from '@ooebp/core/internal';
import { checkLimit, LIMITS } from '../limits.js';
import type { Format, ReadOptions } from '../problem.js';
import { countAt, type Draft, exactAt } from '../read/draft.js';
import { isEmpty, type Table, textOf } from './cell.js';
import { chooseColumns, type Columns, unusedColumns } from './columns.js';
import { splitTable } from './header.js';
import { readNumberColumn, stopAtFault, type TryRow } from './number-column.js';
import { orderRows } from './order.js';
import { findTotals } from './totals.js';

/** Drops the rows that the options say to skip, and stops at those that they say nothing about. */
function itemRows(
  table: Table,
  indices: readonly number[],
  { size }: Columns,
  options: ReadOptions,
  notes: string[],
  tryRow: TryRow,
): number[] {
  const totals = options.totalRow === 'keep' ? undefined : findTotals(table, indices, size);
  if (totals?.endsInSum) {
    notes.push(
      `The size in ${table.placeOf(indices[indices.length - 1])} is the sum of those above it, but was read as an item.`,
    );
  }
  const skipped = { totalRow: [] as number[], emptySize: [] as number[] };
  const isKept = (row: number): boolean => {
    const isTotal = totals?.rows.has(row);
    if (!isTotal && !isEmpty(table.rows[row][size])) return true;
    const option = isTotal ? 'totalRow' : 'emptySize';
    if (options[option] === undefined) {
      const cells = quote(table.rows[row].map(textOf).join(' ').trim());
      const reason = isTotal
        ? `the row ${cells} may be a total and not an item`
        : 'the size is empty';
      throw new FormatError(reason, {
        place: table.placeOf(row),
        remedy: { option, advice: `to "skip" or "${isTotal ? 'keep' : 'zero'}"` },
      });
    }
    if (options[option] === 'skip') skipped[option].push(row);
    return options[option] !== 'skip';
  };
  const kept = indices.filter((row) => tryRow(row, true, () => isKept(row)));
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
  tryRow: TryRow,
): number[] {
  let total = 0;
  return readNumberColumn(table, indices, column, 'count', options, tryRow).map((plain, i) => {
    const place = (): string => table.placeOf(indices[i]);
    const count = tryRow(indices[i], 1, () => countAt(plain, 'count', place));
    if ((total += count) > LIMITS.items) checkLimit(total, LIMITS.items, 'items', place());
    return count;
  });
}

function noteFaultsIn(faults: Map<number, FormatError>): TryRow {
  return (row, fallback, read) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      if (!faults.has(row)) faults.set(row, error);
      return fallback;
    }
  };
}

/** Turns rows of cells, from any format, into items. */
export function readTable(table: Table, options: ReadOptions, format: Format): Draft {
  const notes: string[] = [];
  const body = splitTable(table, options, notes);
  const columns = chooseColumns(table, body, options);
  const { titles, size, name, count, order, group } = columns;
  const faults = new Map<number, FormatError>();
  const tryRow = group === undefined ? stopAtFault : noteFaultsIn(faults);
  const indices = itemRows(table, body.indices, columns, options, notes, tryRow);
  notes.push(...unusedColumns(table, indices, columns, options));

  const filled = indices.filter((row) => !isEmpty(table.rows[row][size]));
  const plain = readNumberColumn(table, filled, size, 'size', options, tryRow);
  let next = 0;
  const exact = indices.map((row) =>
    row === filled[next]
      ? tryRow(row, 0, () => exactAt(plain[next++], 'size', () => table.placeOf(row)))
      : 0,
  );
  const counts =
    count === undefined ? undefined : readCounts(table, indices, count, options, tryRow);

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
    ...(group !== undefined && {
      groups: {
        valueAt: (index) => cellAt(index, group).trim(),
        errorAt: (index) => faults.get(rowOf[index]),
      },
    }),
    placeOf: (index) => table.placeOf(rowOf[index]),
    reading: {
      format,
      column: titles[size],
      ...(count !== undefined && { countColumn: titles[count] }),
      ...(order !== undefined && { orderBy: titles[order] }),
      ...(group !== undefined && { groupBy: titles[group] }),
      ...(table.delimiter !== undefined && { delimiter: table.delimiter }),
      notes,
    },
  };
}
