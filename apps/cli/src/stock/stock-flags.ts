// The flags that describe a stock, and the stock that they come to.
import {
  readStock,
  type ReadOptions,
  type Stock,
  stockOfCapacities,
  type StockTerms,
} from '@ooebp/io';
import { type Command, Option } from 'commander';
import { concerning, UsageError } from '../failure.js';
import { gatherValues } from '../flags.js';
import { openData, printNote } from '../input.js';

export interface StockFlags extends ReadOptions, StockTerms {
  readonly stock?: string;
  readonly capacityList?: readonly string[];
  readonly binPrice?: string;
  readonly stockAfter?: string;
}

export function addStockFlags(command: Command): Command {
  gatherValues(command, 'capacity');
  return command
    .optionsGroup('A stock of bins, at the least price:')
    .option(
      '--stock <file>',
      'a table of the types of bin, with a capacity and optionally a price, a count, a trim and a name; -c 2400 -c 3600 is short for two unlimited types',
    )
    .option('--bin-price <price>', 'the price of one bin of --capacity')
    .option(
      '--overflow-price <price>',
      'for each unit of load above a bin’s capacity, such as 0.75/min',
    )
    .option('--value-column <name>', 'the column that says what it costs to leave an item out')
    .option('--trim <size>', 'comes off each end of every bin');
}

export function addReplanFlags(command: Command): Command {
  return command
    .option(
      '--previous-column <name>',
      'the column with each item’s bin in an earlier plan, empty for a new item; few items then move',
    )
    .option(
      '--done-column <name>',
      'the column that marks the items which cannot move, with yes or x',
    );
}

/** For the commands that cannot use one. */
export function refuseStock(command: Command): void {
  command.addOption(new Option('--stock <file>').hideHelp()).on('option:stock', () => {
    throw new UsageError(
      `${command.name()} packs into bins of one capacity, and takes no stock. Use solve, or give one --capacity`,
    );
  });
}

export function wantsStock(flags: StockFlags): boolean {
  const own = [
    'stock',
    'binPrice',
    'overflowPrice',
    'valueColumn',
    'trim',
    'minOffcut',
    'stockAfter',
    'previousColumn',
    'doneColumn',
  ] as const;
  return (flags.capacityList?.length ?? 0) > 1 || own.some((flag) => flags[flag] !== undefined);
}

async function stockOf({
  stock: file,
  capacityList = [],
  binPrice,
  groupBy,
  decimal,
  unit,
}: StockFlags): Promise<Stock> {
  if (file === undefined) {
    if (capacityList.length === 0) {
      throw new UsageError('Say what the bins are, with --capacity or --stock');
    }
    return stockOfCapacities(capacityList, binPrice);
  }
  if (capacityList.length > 0 || binPrice !== undefined) {
    throw new UsageError(
      '--stock has its own capacities and prices. Give it without --capacity and --bin-price',
    );
  }
  const stock = await concerning(file, async () =>
    readStock(await openData(file), { groupBy, decimal, unit }),
  );
  stock.notes.forEach((note) => printNote(file, note));
  return stock;
}

export async function loadStock(flags: StockFlags): Promise<Stock> {
  const stock = await stockOf(flags);
  if (
    stock.rows[0].price === undefined &&
    (flags.overflowPrice ?? flags.valueColumn) !== undefined
  ) {
    const flag = flags.overflowPrice === undefined ? '--value-column' : '--overflow-price';
    throw new UsageError(
      `${flag} needs the price of a bin to be weighed against. Give the stock a column of prices, or --bin-price with one --capacity`,
    );
  }
  if (
    flags.groupBy !== undefined &&
    stock.rows.some(({ group, count }) => group === undefined && count !== undefined)
  ) {
    throw new UsageError(
      'Groups cannot share bins that are counted. Give the stock the columns of --group-by, which say whose each row is',
    );
  }
  return stock;
}
