// `solve` with a stock.
import { extname } from 'node:path';
import { compareSizes, FormatError, OptionError, quote, rowAt, SizeError } from '@ooebp/core';
import {
  counted,
  formatCount,
  largestCapacityOf,
  type Planned,
  type Problem,
  type Stock,
  stockAfter,
  stockOptionsOf,
  type StockOutcome,
  stockToFile,
} from '@ooebp/io';
import { ShortageError, solve, type StockSolveOptions } from '@ooebp/solver';
import { concerning, UsageError } from '../failure.js';
import { checkWritable, realPathOf, writeAtomically } from '../files.js';
import type { OutputFlags } from '../flags.js';
import { kindOf, wantsPlan } from '../output-kind.js';
import { type Pack, runProblems } from '../run-problems.js';
import { describeStats, describeVariant, formatSeconds } from '../summary.js';
import { showStatus, warn } from '../terminal.js';
import { loadStock, type StockFlags } from './stock-flags.js';

type Settings = Pick<
  StockSolveOptions<unknown>,
  'timeLimit' | 'workLimit' | 'stats' | 'seed' | 'variant' | 'threads'
> & { readonly target?: string };
type Flags = StockFlags & OutputFlags & { readonly initial?: string; readonly tidy?: boolean };

const STOCK_FORMATS = new Map<string, Parameters<typeof stockToFile>[1]>([
  ['.csv', 'csv'],
  ['.txt', 'csv'],
  ['.tsv', 'tsv'],
  ['.json', 'json'],
  ['.xlsx', 'xlsx'],
]);

const OVERSIZE_REMEDY = {
  option: 'oversize',
  advice: 'to "skip" to leave such items out, or add a larger bin to the stock',
};

/** The reader would also offer a bin for that item alone, which has no price. */
function withStockAdvice(error: unknown): unknown {
  return error instanceof FormatError && error.remedy?.option === 'oversize'
    ? new FormatError(error.reason, { place: error.place, remedy: OVERSIZE_REMEDY })
    : error;
}

/** An error names the group, and an item by its name. */
function explained(error: unknown, { instance, group }: Problem): unknown {
  const place = group === undefined ? undefined : `group ${quote(group)}`;
  if (error instanceof SizeError) {
    const item = `item ${quote(rowAt(instance, error.index).name ?? error.index)}`;
    return new FormatError(error.reason, {
      place: place ? `${place}, ${item}` : item,
      remedy: OVERSIZE_REMEDY,
    });
  }
  if (error instanceof ShortageError) {
    const finding = error.isProven
      ? 'the stock is too small, and that is proven'
      : 'the stock may be too small: no packing of all items was found in the time, and none is ruled out';
    const help =
      'Add bins, raise --max-overflow, or give --value-column so that the least valuable items can wait';
    return new FormatError(
      `${finding}. The best packing leaves out ${formatCount(error.leftOut)} of the items. ${help}`,
      { place },
    );
  }
  return error instanceof OptionError && error.option === 'previous'
    ? new FormatError(error.reason, { place })
    : error;
}

function checkFlags(
  files: readonly string[],
  { outputList = [], initial, oversize, stock, stockAfter: after }: Flags,
): void {
  if (initial !== undefined) {
    throw new UsageError(
      '--initial cannot be given with a stock. To start from an earlier plan, give its CSV with --previous-column bin',
    );
  }
  if (oversize === 'alone') {
    throw new UsageError(
      '--oversize alone cannot be given with a stock, since such a bin would have no price',
    );
  }
  if (outputList.map(kindOf).includes('.svg')) {
    throw new UsageError(
      'An .svg file draws bins of one capacity. With a stock, write the plan as .html',
    );
  }
  outputList.forEach((path) => checkWritable(path, [stock ?? []].flat()));
  if (after === undefined) {
    return;
  }
  const format = STOCK_FORMATS.get(extname(after).toLowerCase());
  if (!format || files.length > 1) {
    throw new UsageError(
      format
        ? '--stock-after takes the job of one file'
        : '--stock-after must end in .csv, .tsv, .json or .xlsx',
    );
  }
  // A workbook may hold other sheets and formulas, which would be lost.
  checkWritable(after, format === 'xlsx' ? [files, stock ?? []].flat() : files);
  if (outputList.some((path) => realPathOf(path) === realPathOf(after))) {
    throw new UsageError(`${after} is both an --output and the --stock-after`);
  }
}

function describeTarget(
  target: string | undefined,
  { totalPrice, priceBound }: StockOutcome,
): string[] {
  if (target === undefined) {
    return [];
  }
  const missed =
    compareSizes(priceBound, target) > 0 ? 'impossible' : 'neither reached nor ruled out';
  return [
    `The target price of ${target} is ${compareSizes(totalPrice, target) <= 0 ? 'reached' : missed}.`,
  ];
}

/** The stock changes only if the whole job is packed and written. */
async function writeStockAfter(
  path: string,
  stock: Stock,
  packed: readonly Planned<StockOutcome>[],
): Promise<void> {
  if (
    process.exitCode ||
    packed.some(({ result }) => (result as { stoppedBy?: string }).stoppedBy === 'cancelled')
  ) {
    return warn('note', `${path} was not written, since the job did not run to its end.`);
  }
  const table = stockAfter(stock, packed);
  const content = await stockToFile(table, STOCK_FORMATS.get(extname(path).toLowerCase()) ?? 'csv');
  await concerning(path, () => writeAtomically(path, [content]));
  warn('note', `${path} has the stock that remains, in ${counted(table.cells.length, 'row')}.`);
}

/** Each file, and each of its groups, may draw on the whole stock that is for it. */
export async function solveWithStock(
  files: readonly string[],
  flags: Flags,
  settings: Settings,
): Promise<void> {
  checkFlags(files, flags);
  const stock = await loadStock(flags);
  const packed: Planned<StockOutcome>[] = [];
  const pack: Pack = async (problem, signal) => {
    const onProgress: StockSolveOptions<unknown>['onProgress'] = ({
      totalPrice,
      priceBound,
      seconds,
    }) =>
      showStatus(
        `price ${totalPrice}, bound ${priceBound}, ${formatSeconds(seconds)}  ${problem.name}  (Ctrl-C keeps the best so far)`,
      );
    const options = {
      ...stockOptionsOf(problem, stock.rows, flags),
      ...settings,
      tidy: flags.tidy ?? wantsPlan(flags),
      signal,
      onProgress,
    };
    const result = await solve(problem.instance, options).catch((error: unknown) => {
      throw explained(error, problem);
    });
    if (flags.stockAfter !== undefined) {
      packed.push({ problem, result });
    }
    const moves = result.moved ? [`${counted(result.moved.length, 'item')} moved.`] : [];
    return {
      result,
      details: [
        ...moves,
        ...describeVariant(result.variant),
        ...describeTarget(settings.target, result),
        ...describeStats(result.stats),
      ],
    };
  };
  await runProblems(
    files,
    { ...flags, capacity: largestCapacityOf(stock.rows) },
    pack,
    1,
    withStockAdvice,
  );
  if (flags.stockAfter !== undefined) {
    await writeStockAfter(flags.stockAfter, stock, packed);
  }
}
