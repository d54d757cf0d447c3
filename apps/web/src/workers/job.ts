// What the Pack view asks for: one problem or a table of groups, to pack into one capacity or a stock, or to split.
import type { AptasResult } from '@ooebp/aptas';
import { FormatError, quote, rowAt, SizeError, sizeToNumber, type Variant } from '@ooebp/core';
import {
  formatCount,
  largestCapacityOf,
  type Problem,
  type ReadOptions,
  type Row,
  type Stock,
  stockOptionsOf,
} from '@ooebp/io';
import {
  ShortageError,
  solve,
  type SolveResult,
  type SplitResult,
  type StockResult,
} from '@ooebp/solver';
import { type Forms, STOCK_COLUMN_FIELDS } from '../forms.js';
import { type Items, readItems } from './inspection.js';
import { numberOf } from './outcome.js';
import { filled } from './source.js';
import { rewordedForStock, stockOfForm } from './stock.js';

export type Solved = SolveResult<Row> | AptasResult<Row> | SplitResult<Row> | StockResult<Row>;

/** In bins, or as the largest load of a split, or as the price of a stock's bins. */
export interface JobProgress {
  readonly best: number;
  readonly bound: number;
  readonly seconds: number;
  readonly group?: string;
}

export interface Job extends Items {
  readonly form: Forms['pack'];
  readonly stock?: Stock;
}

/** One run on one problem. */
export interface Turn {
  readonly timeLimit: number;
  readonly threads: number;
  readonly signal: AbortSignal;
  readonly report: (best: number, bound: number) => void;
}

/** The steps of more items than this are too many to look at, and slow to copy. */
const MOST_EXPLAINED = 5000;

export async function readJob(
  data: Uint8Array | string,
  given: ReadOptions,
  form: Forms['pack'],
): Promise<Job> {
  const options = { ...given, groupBy: form.groupBy || undefined };
  const stock = form.goal === 'stock' ? await stockOfForm(form, options) : undefined;
  const forStock = stock && {
    capacity: largestCapacityOf(stock.rows),
    ...filled(form, STOCK_COLUMN_FIELDS),
  };
  const forSplit = form.goal === 'split' && {
    bins: numberOf(form.bins),
    capacity: undefined,
    maxOverflow: undefined,
    oversize: undefined,
  };
  const items = await readItems(data, { ...options, ...forStock, ...forSplit }, form.problem).catch(
    (error: unknown) => {
      throw stock ? rewordedForStock(error) : error;
    },
  );
  return { ...items, form, stock };
}

/** An error names the group, an item by its name, and the fields of this page. */
function explained(error: unknown, { instance, group }: Problem): unknown {
  const place = group === undefined ? undefined : `group ${quote(group)}`;
  if (error instanceof SizeError) {
    const item = `item ${quote(rowAt(instance, error.index).name ?? error.index)}`;
    const remedy = { option: 'oversize', advice: '' };
    return new FormatError(error.reason, { place: place ? `${place}, ${item}` : item, remedy });
  }
  if (error instanceof ShortageError) {
    const finding = error.isProven
      ? 'the stock is too small, and that is proven'
      : 'the stock may be too small: no packing of all items was found in the time';
    return new FormatError(
      `${finding}. The best packing leaves out ${formatCount(error.leftOut)} of the items. Add bins, allow more overflow, or choose a “Value column” so that the least valuable items can wait`,
      { place },
    );
  }
  return error;
}

export async function solveProblem(
  { form, stock }: Job,
  problem: Problem,
  { report, threads, ...limits }: Turn,
): Promise<Solved> {
  const { instance } = problem;
  if (form.goal === 'split') {
    const { split } = await import('./split.js');
    return split(instance, {
      ...limits,
      threads,
      bins: numberOf(form.bins),
      onProgress: ({ largestLoad, lowerBound }) =>
        report(sizeToNumber(largestLoad), sizeToNumber(lowerBound)),
    });
  }
  const shared = { ...limits, variant: form.variant as Variant };
  if (stock) {
    return solve(instance, {
      ...shared,
      ...stockOptionsOf(problem, stock.rows, filled(form, ['overflowPrice', 'trim', 'minOffcut'])),
      threads,
      tidy: true,
      onProgress: ({ totalPrice, priceBound }) =>
        report(sizeToNumber(totalPrice), sizeToNumber(priceBound)),
    }).catch((error: unknown) => {
      throw explained(error, problem);
    });
  }
  const onProgress = ({ binCount, lowerBound }: { binCount: number; lowerBound: number }): void =>
    report(binCount, lowerBound);
  if (form.method !== 'aptas') {
    return solve(instance, { ...shared, onProgress, threads, tidy: true });
  }
  const { approximate } = await import('@ooebp/aptas');
  return approximate(instance, {
    ...shared,
    onProgress,
    intervals: numberOf(form.intervals),
    groups: numberOf(form.groups),
    explain: instance.itemCount <= MOST_EXPLAINED,
  });
}
