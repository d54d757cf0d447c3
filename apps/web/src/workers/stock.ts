// Between the page's table of a stock and the library's.
import { FormatError, OptionError } from '@ooebp/core';
import { type ReadOptions, readStock, type Stock } from '@ooebp/io';
import { type Forms, STOCK_LABELS } from '../forms.js';
import { readStockTable, type StockCells, widened } from '../stock-table.js';

type Options = Pick<ReadOptions, 'groupBy' | 'decimal' | 'unit'>;

/** Any fault is one of the field Stock. `reword` may change the lines that it names. */
async function stockIn(
  data: Uint8Array | string,
  { groupBy, decimal, unit }: Options,
  reword: (text: string) => string = (text) => text,
): Promise<Stock> {
  try {
    return await readStock(data, { groupBy, decimal, unit });
  } catch (error) {
    throw error instanceof FormatError
      ? new OptionError('stock', reword(`${error.place ? `${error.place}: ` : ''}${error.reason}`))
      : error;
  }
}

/** A row or a column that is left empty is not there. */
function stockOfCells([titles, ...rows]: StockCells, options: Options): Promise<Stock> {
  const used = [...rows.keys()].filter((row) => rows[row].some((cell) => cell.trim()));
  if (used.length === 0) {
    throw new OptionError('stock', 'has no rows. Type the capacity of a bin');
  }
  const columns = [...titles.keys()].filter(
    (column) => titles[column] === 'capacity' || rows.some((cells) => cells[column].trim()),
  );
  const hasCommas = rows.some((cells) => cells.some((cell) => /\d,\d/.test(cell)));
  const quoted = (cell: string): string =>
    /[",;\t]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const lines = [titles, ...used.map((row) => rows[row])].map((cells) =>
    columns.map((column) => quoted(cells[column].replace(/\s+/g, ' '))).join(hasCommas ? ';' : ','),
  );
  return stockIn(lines.join('\n'), options, (text) =>
    text.replace(/\bline (\d+)/g, (_, line: string) => `row ${(used[Number(line) - 2] ?? 0) + 1}`),
  );
}

export async function stockOfForm(form: Forms['pack'], options: Options): Promise<Stock> {
  const stock = await stockOfCells(readStockTable(form.stock), options);
  const priced = (['overflowPrice', 'valueColumn'] as const).find((field) => form[field].trim());
  if (priced && stock.rows[0].price === undefined) {
    throw new OptionError(
      'stock',
      `needs prices, for “${STOCK_LABELS[priced]}” to be weighed against`,
    );
  }
  if (form.oversize === 'alone') {
    throw new OptionError(
      'oversize',
      'cannot go alone with a stock, since its bin would have no price',
    );
  }
  if (
    options.groupBy &&
    stock.rows.some(({ group, count }) => group === undefined && count !== undefined)
  ) {
    throw new OptionError(
      'stock',
      'groups cannot share bins that are counted. Clear the counts, or read a stock that has the group column too',
    );
  }
  return stock;
}

/** With a stock, the page has no field for a capacity, and no item can go alone. */
export function rewordedForStock(error: unknown): unknown {
  if (!(error instanceof FormatError)) {
    return error;
  }
  const { reason, place, remedy, rivals } = error;
  return new FormatError(reason, {
    place,
    remedy:
      remedy?.option === 'capacity'
        ? { option: 'stock', advice: `to capacities ${remedy.advice}` }
        : remedy,
    rivals: rivals?.filter(({ options }) => options.oversize !== 'alone'),
  });
}

/** A file's own table, with a column to type prices or counts into if it has none. */
export async function cellsOfFile(bytes: Uint8Array, options: Options): Promise<StockCells> {
  const { titles, cells, columns } = await stockIn(bytes, options);
  const missing = (['price', 'count'] as const).filter((role) => columns[role] === undefined);
  return widened(titles, cells, missing);
}
