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
    .optionsGroup('Bins of several sizes and prices (a stock):')
    .option(
      '--stock <file>',
      'a table with a row for each type of bin: its capacity, and optionally its price, count, trim and name. The aim is then the least total price. For two types without prices or counts, -c 2400 -c 3600 is enough',
    )
    .option(
      '--bin-price <price>',
      'the price of one bin, if you give --capacity in place of --stock',
    )
    .option(
      '--overflow-price <price>',
      'the price of load above a bin’s capacity, such as 0.75/min for overtime',
    )
    .option(
      '--value-column <name>',
      'let items be left out; this column says what it costs to leave each one out',
    )
    .option('--trim <size>', 'take this much off each end of every bin, such as 5mm');
}

export function addReplanFlags(command: Command): Command {
  return command
    .option(
      '--previous-column <name>',
      'change an earlier plan, and move few items; this column has each item’s bin in that plan, and is empty for a new item',
    )
    .option(
      '--done-column <name>',
      'the column in which "yes" or "x" marks the items that must stay in their bins',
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
