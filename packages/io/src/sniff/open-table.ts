// A table's schema by the names of the options, which is its dialect.
import type { ColumnRole, Dialect, DialectColumn, LayoutOptions, ReadOptions } from '../problem.js';
import { writtenOf } from '../table/cell.js';
import { withDerived } from '../table/derived.js';
import type { Draft } from '../table/draft.js';
import type { Log } from '../table/log.js';
import { readTable } from '../table/read-table.js';
import type { Columns, TableSchema } from '../table/schema.js';
import type { Table } from '../table/table.js';
import { optionsFor } from './column-options.js';
import { sniffTable } from './table.js';

/** One problem's part of a file, with all that is decided about it. Reading it guesses nothing. */
export interface Opened {
  readonly dialect: Dialect;
  readonly read: () => Draft;
}

function rolesOf(
  {
    derived,
    size,
    count,
    name,
    unit,
    sign,
    value,
    previous,
    previousType,
    done,
    order,
    groups,
  }: Columns,
  column: number,
): ColumnRole[] {
  const sourceOf = (own?: number): number | undefined =>
    own !== undefined && own < 0 ? derived[~own].column : own;
  const span = size < 0 && derived[~size].kind === 'span' ? derived[~size] : undefined;
  const places: Record<ColumnRole, readonly (number | undefined)[]> = {
    size: span ? [] : [sourceOf(size)],
    start: [span?.column],
    end: span?.kind === 'span' ? [span.end] : [],
    count: [sourceOf(count)],
    name: [name],
    unit: [unit],
    sign: [sign],
    value: [value],
    previous: [previous],
    'previous-type': [previousType],
    done: [done],
    order,
    group: groups,
  };
  return (Object.keys(places) as ColumnRole[]).filter((role) => places[role].includes(column));
}

function columnsOf(table: Table, { columns, body, unit }: TableSchema): DialectColumn[] {
  const isMeasure = columns.size >= 0 || columns.derived[~columns.size].kind === 'measure';
  const first =
    isMeasure && body.sample.length > 0
      ? withDerived(table, columns.derived).cellAt(body.sample[0], columns.size)
      : '';
  const symbol = (writtenOf(first)?.form ? unit : (writtenOf(first)?.unit ?? unit))?.symbol;
  return columns.titles.flatMap((title, column) => {
    const roles = rolesOf(columns, column);
    const isShown = roles.length > 0 || column < (body.firstNested ?? Infinity);
    return isShown
      ? { title, roles, ...(roles.includes('size') && symbol && { unit: symbol }) }
      : [];
  });
}

function pinsOf(table: Table, { body, columns, settled }: TableSchema): LayoutOptions {
  const skipLines = body.heading && table.linesAbove?.(body.heading.row);
  const canPinHeader = !table.header && (skipLines !== undefined || !body.heading?.row);
  const pin = (option: Parameters<typeof optionsFor>[0], column?: number): LayoutOptions =>
    column === undefined ? { [option]: 'none' } : optionsFor(option, column, body, columns.derived);
  return {
    ...(body.width > 0 && pin('column', columns.size)),
    ...(body.width > 1 && {
      ...pin('countColumn', columns.count),
      ...pin('nameColumn', columns.name),
    }),
    ...(columns.value !== undefined && pin('valueColumn', columns.value)),
    ...(columns.previous !== undefined && pin('previousColumn', columns.previous)),
    ...(columns.done !== undefined && pin('doneColumn', columns.done)),
    ...(canPinHeader && { header: body.heading ? 'yes' : 'no', ...(skipLines && { skipLines }) }),
    ...settled,
  };
}

/** `known` is what was decided before there was a table. */
export function openTable(given: Table, known: Dialect, options: ReadOptions, log: Log): Opened {
  const { table, schema } = sniffTable(given, options, log);
  const dialect: Dialect = {
    ...known,
    ...(table !== given && { itemsIn: 'columns' }),
    ...pinsOf(table, schema),
    ...(schema.decimal && { decimal: schema.decimal }),
    columns: columnsOf(table, schema),
  };
  return { dialect, read: () => readTable(table, schema, dialect, options, log) };
}
