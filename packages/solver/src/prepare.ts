// The two ways to search an instance: by single items, and by runs of equal ones.
import type { BinPattern, BoundedPacking, Instance, Variant, WithContents } from '@ooebp/core';
import {
  boundedPacking,
  chargedOf,
  gridOf,
  isClassical,
  packingOfPatterns,
  patternsOf,
  pause,
  rowsOf,
  sequenceFor,
  type Task,
  withLazy,
  withSetAside,
} from '@ooebp/core/internal';
import type { RunList } from './runs/run-list.js';
import { RunSearch } from './runs/run-search.js';
import { boundRuns, solveRuns } from './runs/solve-runs.js';
import { runImmediateMethods, runSchedule } from './schedule/schedule.js';
import { type Initial, initialPacking, initialPatterns } from './search/options.js';
import { Search } from './search/search.js';
import { Threads } from './threads/threads.js';
import { tidy, tidyStacks } from './tidy/tidy.js';
import type { Effort } from './work/effort.js';

const ITEMS_WITHOUT_PAUSE = 50_000;

/** Listing a row of a run takes this share of the time that a single item's takes. */
const ROW_COST = 0.4;

export interface Request<T> {
  readonly instance: Instance<T>;
  readonly variant: Variant;
  readonly effort: Effort;
  readonly goal: number | undefined;
  readonly threads: number;
  readonly initial: Initial | undefined;
}

type Details = Pick<BoundedPacking<unknown>, 'lowerBound' | 'proof' | 'seconds'>;

/** A search after the methods that no limit cuts short. */
export interface Prepared<T> {
  readonly search: Search;
  readonly task: Task;
  /** What the result has to list, which takes time. */
  readonly length: number;
  tidy(budget: number): Task;
  resultWith<D extends Details>(
    details: D,
  ): BoundedPacking<T> & WithContents<T> & D & { readonly patterns: readonly BinPattern[] };
}

/** Only a list with counts shows its patterns among its fields, so that no other result grows. */
function resultOfBins<T, D extends Details>(
  instance: Instance<T>,
  binOf: ArrayLike<number>,
  details: D,
): BoundedPacking<T> & WithContents<T> & D & { readonly patterns: readonly BinPattern[] } {
  const result = boundedPacking(instance, binOf, details);
  const isCounted = rowsOf(instance).counts !== undefined;
  return withLazy(result, 'patterns', isCounted, () => patternsOf(instance, result.assignment));
}

export async function prepareItems<T>(request: Request<T>): Promise<Prepared<T>> {
  const { instance: given, variant, effort, goal, threads, initial } = request;
  const { instance } = chargedOf(given);
  // These steps cannot be cut short, but a long sequence can at least pause between them.
  const pauses = threads > 1 && instance.itemCount > ITEMS_WITHOUT_PAUSE;
  const breathe = (): Promise<void> | undefined => (pauses ? pause() : undefined);
  await breathe();
  gridOf(instance);
  await breathe();
  // Where order does not matter, sorted sizes are the easiest to solve.
  const order = isClassical(instance) ? 'max' : variant;
  const sequence = sequenceFor(instance, order);
  await breathe();
  const search = new Search(sequence, effort, { goal });
  const { incumbent } = search;
  if (initial !== undefined) {
    incumbent.offerPacking(initialPacking(given, sequence, variant, initial));
  }
  runImmediateMethods(search);
  return {
    search,
    task: runSchedule(search, threads > 1 ? new Threads(search, order, threads) : undefined),
    length: sequence.length,
    tidy: (budget) => tidy(search, budget),
    resultWith: (details) =>
      resultOfBins(given, withSetAside(given, sequence.byOrigin(incumbent.binOf)), details),
  };
}

export function prepareRuns<T>(
  { instance, variant, effort, goal, initial }: Request<T>,
  runs: RunList,
): Prepared<T> {
  const { rows, counts } = rowsOf(instance);
  const search = new RunSearch(runs, effort, { goal });
  if (initial !== undefined) {
    search.offerStacks(runs.stacksOf(initialPatterns(instance, variant, initial)));
  }
  boundRuns(search);
  return {
    search,
    task: solveRuns(search),
    length: rows.itemCount * ROW_COST,
    tidy: (budget) =>
      tidyStacks(search, search.kinds, search.stacks, budget, (stacks) =>
        search.offerStacks(stacks),
      ),
    resultWith: (details) =>
      counts
        ? packingOfPatterns(instance, runs.patternsOf(search.stacks), details)
        : resultOfBins(instance, runs.binsOf(search.stacks), details),
  };
}
