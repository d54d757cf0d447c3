// The flags that describe a stock, and the stock that they come to.
import { readStock, type ReadOptions, type StockRow } from '@ooebp/io';
import { type Command, Option } from 'commander';
import { concerning, UsageError } from '../failure.js';
import { openData, printNote } from '../input.js';

export interface StockFlags extends ReadOptions {
  readonly stock?: string;
  /** Every value of --capacity. */
  readonly capacities?: readonly string[];
  readonly binPrice?: string;
  readonly overflowPrice?: string;
}

export function addStockFlags(command: Command): Command {
  const capacities = new Set<string>();
  command.on('option:capacity', (text: string) =>
    command.setOptionValue('capacities', [...capacities.add(text)]),
  );
  return command
    .optionsGroup('A stock of bins, at the least price:')
    .option(
      '--stock <file>',
      'a table of the types of bin, with a capacity and optionally a price, a count and a name; -c 2400 -c 3600 is short for two unlimited types',
    )
    .option('--bin-price <price>', 'the price of one bin of --capacity')
    .option(
      '--overflow-price <price>',
      'for each unit of load above a bin’s capacity, such as 0.75/min',
    )
    .option('--value-column <name>', 'the column that says what it costs to leave an item out');
}

/** For the commands that cannot use one. */
export function refuseStock(command: Command): void {
  command.addOption(new Option('--stock <file>').hideHelp()).on('option:stock', () => {
    throw new UsageError(
      `${command.name()} packs into bins of one capacity, and takes no stock. Use solve, or give one --capacity`,
    );
  });
}

export function wantsStock({
  stock,
  capacities = [],
  binPrice,
  overflowPrice,
  valueColumn,
}: StockFlags): boolean {
  return (
    capacities.length > 1 ||
    [stock, binPrice, overflowPrice, valueColumn].some((flag) => flag !== undefined)
  );
}

async function rowsOf({
  stock,
  capacities = [],
  binPrice,
  groupBy,
  decimal,
  unit,
}: StockFlags): Promise<StockRow[]> {
  if (stock === undefined) {
    if (capacities.length === 0 || (capacities.length > 1 && binPrice !== undefined)) {
      throw new UsageError('Prices need a --stock, or one --capacity with its --bin-price');
    }
    return capacities.map((capacity) => ({
      capacity,
      price: binPrice?.replace(/^\p{Sc} ?| ?\p{Sc}$/u, ''),
    }));
  }
  if (capacities.length > 0 || binPrice !== undefined) {
    throw new UsageError(
      '--stock has its own capacities and prices. Give it without --capacity and --bin-price',
    );
  }
  const { rows, notes } = await concerning(stock, async () =>
    readStock(await openData(stock), { groupBy, decimal, unit }),
  );
  notes.forEach((note) => printNote(stock, note));
  return rows;
}

export async function loadStock(flags: StockFlags): Promise<StockRow[]> {
  const rows = await rowsOf(flags);
  if (rows[0].price === undefined && (flags.overflowPrice ?? flags.valueColumn) !== undefined) {
    const flag = flags.overflowPrice === undefined ? '--value-column' : '--overflow-price';
    throw new UsageError(
      `${flag} needs the price of a bin to be weighed against. Give the stock a column of prices, or --bin-price with one --capacity`,
    );
  }
  return rows;
}
