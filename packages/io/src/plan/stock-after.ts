// The stock that remains after a job, as a table like the one that it came from.
import { type Fraction, OptionError, parseSize } from '@ooebp/core';
import { checkChoice, checkList, checkObject, formatExact } from '@ooebp/core/internal';
import type { Problem } from '../problem.js';
import type { Stock } from '../read/read-stock.js';
import { showSize, unitSuffixOf } from '../read/restate.js';
import { freeTitle } from '../write/bin-columns.js';
import { CellWriter, withMark } from '../write/csv.js';
import { checkOutcome, type StockOutcome } from '../write/stock-result.js';
import type { Planned } from './model.js';
import { offcutsOf } from './offcuts.js';

/** A table of text, with its header. */
export interface StockTable {
  readonly titles: readonly string[];
  readonly cells: readonly (readonly string[])[];
  readonly delimiter?: string | undefined;
}

/** A number whose digits can be read only one way, with what stands around it. */
const PLAIN_AMOUNT = /^(\p{Sc} ?)?(\d+(?:[.,](?:\d\d?|\d{4,}))?)( ?[^\d\s.,:][^\d]*)?$/u;

/** A share of a capacity, in the unit and with the decimal mark of the cell that has the whole. */
function cellFor(
  problem: Problem,
  length: Fraction,
  capacity: Fraction,
  cell: string,
  hasCommas: boolean,
): string {
  const [, before = '', number, after = ''] = PLAIN_AMOUNT.exec(cell) ?? [];
  const own = number && formatExact(length.div(capacity).mul(parseSize(number.replace(',', '.'))));
  const shown = showSize(problem, length);
  const exact = shown.startsWith('≈')
    ? `${formatExact(length)} ${unitSuffixOf(problem)}`.trim()
    : shown;
  // Exactly three decimals might be read as thousands.
  const text = (own && !own.includes('/') ? before + own + after : exact).replace(
    /(?<=\.\d{3})(?!\d)/,
    '0',
  );
  return hasCommas ? text.replace('.', ',') : text;
}

function groupCellsOf({ instance, columns, reading }: Problem): Map<string, string> {
  const titles =
    reading.dialect?.columns
      ?.filter(({ roles }) => roles.includes('group'))
      .map(({ title }) => title) ?? [];
  return new Map(
    titles.map((title) => [title, instance.itemAt(0).fields[columns.indexOf(title)] ?? '']),
  );
}

/**
 * The stock less the bins that these results use, with each offcut that is kept at the price 0. It has the stock's own columns and
 * units, and gains any of the count, the price and the groups that it needs. Without a `minOffcut`, every leftover is kept.
 * @throws `OptionError` if a result is not for this stock, or the results use more than it has.
 */
export function stockAfter(stock: Stock, packings: readonly Planned<StockOutcome>[]): StockTable {
  const { rows, columns, delimiter } = checkObject('stock', stock);
  [rows, stock.titles, stock.cells, packings].forEach((list) => checkList('stock', list));
  packings.forEach((packing) =>
    checkOutcome(checkObject('packings', packing).problem, packing.result),
  );
  const titles = [...stock.titles];
  const columnFor = (title: string, known?: number): number =>
    known ?? titles.push(freeTitle(title, titles)) - 1;
  const hasCommas =
    stock.cells.some((cells) =>
      /\d,\d/.test(cells[columns.capacity] + cells[columns.price ?? -1]),
    ) && delimiter !== ',';
  const left = rows.map(({ count }) => count);
  const kept: string[][] = [];
  const [count, price] = [columnFor('count', columns.count), columnFor('price', columns.price)];
  const added = new Map<string, number>();
  for (const packing of packings) {
    const { problem, result } = packing;
    for (const { stockRow, count: used } of result.patterns) {
      if (result.stock.length !== rows.length || used > (left[stockRow] ?? Infinity)) {
        throw new OptionError('stock', 'does not have the bins that the results use');
      }
      left[stockRow] &&= left[stockRow] - used;
    }
    for (const offcuts of offcutsOf(packing).offcuts) {
      const cells = [...stock.cells[offcuts.stockRow]];
      const capacity = parseSize(result.stock[offcuts.stockRow].capacity);
      cells[columns.capacity] = cellFor(
        problem,
        offcuts.length,
        capacity,
        cells[columns.capacity],
        hasCommas,
      );
      [cells[count], cells[price]] = [String(offcuts.count), '0'];
      if (columns.name !== undefined) {
        cells[columns.name] = cells[columns.name].replace(/(?<! \(rest\))$/, ' (rest)').trim();
      }
      // An offcut is of its group's material, even if its bar was for any group.
      for (const [title, value] of rows[offcuts.stockRow].group === undefined
        ? groupCellsOf(problem)
        : []) {
        const known = columns.groups.find(
          (column) => titles[column].toLowerCase() === title.toLowerCase(),
        );
        added.set(title, added.get(title) ?? columnFor(title, known));
        cells[added.get(title) as number] = value;
      }
      kept.push(cells);
    }
  }
  const own = stock.cells.flatMap((given, row) => {
    const cells = [...given];
    cells[count] = left[row] === undefined ? (cells[count] ?? '') : String(left[row]);
    // The price was the capacity, as a number in the first problem's unit.
    cells[price] ??=
      packings.length > 0 ? formatExact(parseSize(packings[0].result.stock[row].capacity)) : '';
    const isUsedUp = left[row] === 0 && parseSize(rows[row].price ?? 1).n === 0n;
    return isUsedUp ? [] : [cells];
  });
  return {
    titles,
    cells: [...own, ...kept].map((cells) => titles.map((_, column) => cells[column] ?? '')),
    delimiter,
  };
}

/**
 * Such a table as a file that `readStock` reads back. No cell runs as a formula.
 * @throws `OptionError` for a bad argument.
 */
export async function stockToFile(
  table: StockTable,
  format: 'csv' | 'tsv' | 'json' | 'xlsx',
): Promise<string | Uint8Array> {
  const { titles, cells } = checkObject('table', table);
  [titles, cells].forEach((list) => checkList('table', list));
  cells.forEach((row) => checkList('table', row));
  const typed = (cell: string): string | number =>
    String(Number(cell)) === cell && Number.isFinite(Number(cell)) ? Number(cell) : cell;
  if (checkChoice('format', format, ['csv', 'tsv', 'json', 'xlsx']) === 'xlsx') {
    const { writeSheets } = await import('../workbook/write-sheets.js');
    return writeSheets([{ name: 'Stock', rows: [titles, ...cells.map((row) => row.map(typed))] }]);
  }
  if (format === 'json') {
    const objects = cells.map((row) =>
      Object.fromEntries(
        titles.map((title, column) => [title, row[column] === '' ? null : typed(row[column])]),
      ),
    );
    return `[\n${objects.map((object) => `  ${JSON.stringify(object)}`).join(',\n')}\n]\n`;
  }
  const writer = new CellWriter(table, format === 'tsv');
  return withMark([titles, ...cells].map((row) => `${writer.join(row)}\n`)).join('');
}
