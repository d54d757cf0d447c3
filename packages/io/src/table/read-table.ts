import { FormatError } from '@ooebp/core';
import { type Exact, quote, SizeList } from '@ooebp/core/internal';
import { checkLimit, LIMITS } from '../limits.js';
import { either, offering } from '../doubt.js';
import type { Dialect, ReadOptions } from '../problem.js';
import type { Draft } from './draft.js';
import { type Cell, isEmpty, shownOf, textOf } from './cell.js';
import { markedCountOf } from './counts.js';
import { Folders } from './folders.js';
import { isFiller } from './filler.js';
import type { Log } from './log.js';
import { readMarks } from './marks.js';
import { NumberColumn } from './number-column.js';
import { orderRows } from './order.js';
import { type TableSchema, titleOf } from './schema.js';
import { withDerived } from './derived.js';
import { RowReader } from './row-reader.js';
import { type Table } from './table.js';

/** Rows between two reports of progress, less one. */
const PROGRESS_MASK = (1 << 16) - 1;
/** A fault that one of these settles is the whole table's, and not one group's. */
const TABLE_OPTIONS = ['capacity', 'decimal', 'unit'];

/** The rows of a table that hold items, in their sequence. */
interface Items {
  readonly sizes: SizeList;
  readonly rows: Int32Array;
  readonly counts?: Float64Array;
}

/** By row. Only a table of groups goes on after a fault. */
type Faults = Map<number, FormatError> | undefined;

function noteFault(error: unknown, row: number, faults: Faults): void {
  const isOwn = error instanceof FormatError && !TABLE_OPTIONS.includes(error.remedy?.option ?? '');
  if (!faults || !isOwn) {
    throw error;
  }
  if (!faults.has(row)) {
    faults.set(row, error);
  }
}

/** A header alone is an empty table. Under other lines of words, it is more likely an item that was not understood. */
function checkHasItems(table: Table, { body }: TableSchema): void {
  if (body.sample.length > 0) {
    return;
  }
  for (let row = 0; row < body.firstRow - 1; row++) {
    if (isFiller(table, row)) {
      continue;
    }
    throw new FormatError('no line holds a size', {
      place: table.placeOf(row),
      remedy: { option: 'skipLines', advice: 'to the lines above the items or their header' },
    });
  }
}

function foldersOf(table: Table, { body, hasPaths }: TableSchema): Folders | undefined {
  if (!hasPaths) {
    return undefined;
  }
  const folders = new Folders();
  for (let row = body.firstRow; row < table.rowCount; row++) {
    folders.add(table, row);
  }
  return folders;
}

function readRows(table: Table, reader: RowReader, options: ReadOptions, faults: Faults): Items {
  const { firstRow } = reader.schema.body;
  let lastRow = table.rowCount - 1;
  while (lastRow > firstRow && isFiller(table, lastRow)) {
    lastRow--;
  }
  const sizes = new SizeList(table.rowCount);
  const rows = new Int32Array(table.rowCount);
  for (let row = firstRow; row < table.rowCount; row++) {
    if ((row & PROGRESS_MASK) === PROGRESS_MASK) {
      options.onProgress?.(row / table.rowCount);
    }
    let size: Exact | undefined = 0;
    try {
      size = reader.read(table, row, row === lastRow);
    } catch (error) {
      noteFault(error, row, faults);
    }
    if (size === undefined) {
      continue;
    }
    rows[sizes.length] = row;
    sizes.push(size);
  }
  reader.finish(() => table.placeOf(lastRow));
  return { sizes, rows: rows.subarray(0, sizes.length) };
}

function readCounts(
  table: Table,
  rows: Int32Array,
  numbers: NumberColumn,
  column: number,
  readEmpty: (row: number) => number,
  faults: Faults,
): Float64Array {
  // In a column of counts, `(2)` is a negative only if some count has no brackets.
  const inBrackets = (cell: Cell): string | undefined => /^\((\d+)\)$/.exec(shownOf(cell))?.[1];
  let areBracketed: boolean | undefined;
  const bracketed = (cell: Cell): number | undefined => {
    areBracketed ??= rows.length > 1 && rows.every((row) => inBrackets(table.cellAt(row, column)));
    return areBracketed ? Number(inBrackets(cell)) : undefined;
  };
  const countAt = (row: number): number => {
    const cell = table.cellAt(row, column);
    if (isEmpty(cell)) {
      return readEmpty(row);
    }
    const count =
      numbers.quickly(cell) ?? markedCountOf(cell) ?? bracketed(cell) ?? numbers.read(table, row);
    // A whole number that is too long for a double is past every limit.
    if (typeof count !== 'number' && count.d === 1n && count.s > 0n) {
      return Infinity;
    }
    if (typeof count === 'number' && Number.isInteger(count) && count >= 0) {
      return count;
    }
    const shown = quote(shownOf(table.cellAt(row, column)));
    const reason = shown.includes('-') ? 'is negative' : 'is not a whole number';
    throw new FormatError(`the count ${shown} ${reason}`, { place: table.placeOf(row) });
  };
  let total = 0;
  return Float64Array.from(rows, (row) => {
    let count = 1;
    try {
      count = countAt(row);
    } catch (error) {
      noteFault(error, row, faults);
    }
    total += count;
    if (total > LIMITS.countedItems) {
      checkLimit(total, LIMITS.countedItems, 'items', table.placeOf(row));
    }
    return count;
  });
}

/** Reads the counts, and applies the order. */
function arrange(
  table: Table,
  schema: TableSchema,
  items: Items,
  options: ReadOptions,
  log: Log,
  faults: Faults,
): Items {
  const { count, order } = schema.columns;
  if (count === undefined && order.length === 0 && !options.reverse) {
    return items;
  }
  let counts: Float64Array | undefined;
  if (count !== undefined) {
    const { firstRow } = schema.body;
    const numbers = new NumberColumn({
      column: count,
      firstRow,
      what: 'count',
      decimal: options.decimal,
    });
    const readEmpty = (row: number): number => {
      const { emptyCount } = { ...options, ...schema.settled };
      if (emptyCount === undefined) {
        throw new FormatError('the count is empty', {
          place: table.placeOf(row),
          remedy: either('emptyCount', ['one', 'skip']),
        });
      }
      log.applied.add('emptyCount');
      if (emptyCount === 'skip') {
        log.skip('for an empty count', () => table.placeOf(row));
      }
      return emptyCount === 'skip' ? 0 : 1;
    };
    counts = readCounts(table, items.rows, numbers, count, readEmpty, faults);
    if (numbers.decimal.mattered) {
      log.applied.add('decimal');
    }
  }
  const { length } = items.rows;
  const places =
    order.length > 0
      ? orderRows(table, items.rows, order, options, log)
      : items.rows.map((_, k) => (options.reverse ? length - 1 - k : k));
  return {
    sizes: items.sizes.select(places),
    rows: Int32Array.from(places, (k) => items.rows[k]),
    counts: counts && Float64Array.from(places, (k) => counts[k]),
  };
}

/** Quotes keep `a, b` beside `c` apart from `a` beside `b, c`. */
export function groupValueOf(cells: readonly string[]): string {
  if (cells.length === 1 || cells.every((cell) => cell === '')) {
    return cells[0];
  }
  return cells.map((cell) => (/[,"]/.test(cell) ? JSON.stringify(cell) : cell)).join(', ');
}

/** Rows that all came to nothing are a misreading, and no empty list. */
function checkAnyLeft(
  table: Table,
  { body }: TableSchema,
  { sizes, counts }: Items,
  log: Log,
): void {
  if (body.sample.length === 0 || (counts ? counts.some((count) => count > 0) : sizes.length > 0)) {
    return;
  }
  const why =
    log.notes
      .filter((note) => note.startsWith('Skipped'))
      .join(' ')
      .replace(/\.$/, '') || 'Every count is 0';
  throw new FormatError(`none of the rows is an item. ${why}`, {
    place: table.placeOf(body.sample[0]),
    remedy: log.applied.has('debits')
      ? offering('debits', 'only if the sizes are negative', [false])
      : undefined,
  });
}

/** Turns rows of cells, from any format, into items. `log` may hold the format's own notes. */
export function readTable(
  given: Table,
  schema: TableSchema,
  dialect: Dialect,
  options: ReadOptions,
  log: Log,
): Draft {
  const { titles, derived, size, name, count, unit, order, groups } = schema.columns;
  const table = withDerived(given, derived);
  checkHasItems(table, schema);
  const faults: Faults = groups.length === 0 ? undefined : new Map();
  const reader = new RowReader(schema, options, log, foldersOf(table, schema));
  const items = arrange(
    table,
    schema,
    readRows(table, reader, options, faults),
    options,
    log,
    faults,
  );
  checkAnyLeft(table, schema, items, log);

  const { sizes, rows, counts } = items;
  const textAt = (index: number, column: number): string => {
    const cell = table.cellAt(rows[index], column);
    // A size's number stays exact, where its format may round it.
    return typeof cell === 'string' || column === size ? textOf(cell) : cell.shown;
  };
  const columns = titles.slice(0, table.firstNested);
  const isVerbatim = count === undefined && table.delimiter !== undefined;
  return {
    sizes,
    counts,
    scale: reader.scale,
    applied: log.applied,
    rows: {
      columns,
      // Each copy of a counted row is one item.
      fieldsAt: (index) =>
        columns.map((_, column) => (column === count ? '1' : textAt(index, column))),
      nameAt: (index) => (name === undefined ? undefined : textAt(index, name).trim() || undefined),
      writtenAt: (index) => {
        const shown = shownOf(table.cellAt(rows[index], size));
        return unit === undefined || shown === ''
          ? shown
          : `${shown} ${textAt(index, unit).trim()}`.trim();
      },
      marksAt: readMarks(table, rows, schema.columns, options.decimal),
      lineAt: (index) =>
        isVerbatim && table.widthOf(rows[index]) === columns.length
          ? table.lineAt?.(rows[index])
          : undefined,
    },
    ...(groups.length > 0 && {
      groups: {
        valueAt: (index) => groupValueOf(groups.map((column) => textAt(index, column).trim())),
        errorAt: (index) => faults?.get(rows[index]),
      },
    }),
    placeOf: (index) => table.placeOf(rows[index]),
    reading: {
      format: dialect.format === 'json-map' ? 'json' : dialect.format,
      column: titleOf(schema.columns, size),
      ...(count !== undefined && { countColumn: titleOf(schema.columns, count), isCounted: true }),
      ...(order.length > 0 && { orderBy: order.map((column) => titles[column]).join(', ') }),
      ...(groups.length > 0 && { groupBy: groups.map((column) => titles[column]).join(', ') }),
      ...(table.delimiter !== undefined && { delimiter: table.delimiter }),
      dialect: { ...dialect, ...(reader.decimal && { decimal: reader.decimal }) },
      notes: log.notes,
    },
  };
}
