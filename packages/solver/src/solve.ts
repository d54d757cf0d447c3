import {
  type AnySize,
  type BinPattern,
  type BoundedPacking,
  type Claim,
  type CompactClaim,
  createInstance,
  type InstanceOptions,
  type Items,
  OptionError,
  type Progress,
  type ProgressOptions,
  type RunOptions,
  type Size,
  type SizedItems,
  type SizeOf,
  type StopReason,
  type Variant,
  type WithContents,
  type WithSize,
} from '@ooebp/core';
import {
  checkChoice,
  checkInteger,
  checkObject,
  Driver,
  loneBinsOf,
  optionNameCheck,
  pause,
  Random,
  VARIANTS,
} from '@ooebp/core/internal';
import { RunList } from './runs/run-list.js';
import { checkSearchOptions } from './search/options.js';
import type { Search } from './search/search.js';
import type { StockResult, StockSolveOptions } from './stock/stock-options.js';
import { Effort, WORK_PER_SECOND } from './work/effort.js';
import type { MethodStats } from './work/statistics.js';

/** With the longest step on top, the calling thread is then blocked for less than 50 ms. */
const SECONDS_BETWEEN_PAUSES_WITH_WORKERS = 0.005;
/** Tidying takes at most so many units of work, or seconds, and the search leaves it this share of a limit. */
const TIDYING = { most: 0.5, share: 0.1 };

/** The rule of a bin, and how long and how to search. */
export interface SolveOptions<T> extends InstanceOptions<T>, RunOptions, ProgressOptions {
  /** Which item of a bin may overflow: its last (`ordered`, the default), largest or smallest. */
  readonly variant?: Variant | undefined;
  /** Unless the clock ends the run, the same seed and number of threads give the same result. The default is 0. */
  readonly seed?: number | undefined;
  /**
   * Above 1, workers join a run that takes more than about a second, and the calling thread stays
   * responsive. It counts as one of the threads. The default is 1, which starts no worker.
   */
  readonly threads?: number | undefined;
  /**
   * A limit in counted work, where 1 is about a second on our benchmark machine. The same seed, threads and
   * work limit give the same result on any machine. With it, there is no time limit by default.
   */
  readonly workLimit?: number | undefined;
  /** The run ends once so many bins are reached, or shown to be impossible. By default, it ends at a proven optimum. */
  readonly target?: number | undefined;
  /** A packing to start from, such as an earlier result. It must be valid under these options. */
  readonly initial?: Pick<Claim, 'assignment'> | Pick<CompactClaim, 'patterns'> | undefined;
  /**
   * Whether to go on, among packings of as many bins, to one with less overflow, then with few different bins, and with
   * its leftover gathered in one. That takes up to half a second. The default is false.
   */
  readonly tidy?: boolean | undefined;
  /** Whether the result has `stats`. The default is false. */
  readonly stats?: boolean | undefined;
}

/** The best packing and the best bound that `solve` found. */
export interface SolveResult<T> extends BoundedPacking<T> {
  readonly variant: Variant;
  /** `finished` means proven optimal, and `target` that the target is reached or shown to be impossible. */
  readonly stoppedBy: StopReason;
  /** Only if a method failed: what went wrong. The packing and the bound are valid all the same. */
  readonly faults?: readonly string[];
  /** Only with the option `stats`: the methods that ran, in the order in which they began. */
  readonly stats?: readonly MethodStats[];
}

/** What every result of `solve` also has. */
export interface WithPatterns {
  /**
   * The same packing with its equal bins together. With large counts, use these: `assignment` and `bins` are
   * then built when first read, and throw past 50,000,000 items.
   */
  readonly patterns: readonly BinPattern[];
}

const checkNames = /* @__PURE__ */ optionNameCheck<
  SolveOptions<unknown> & StockSolveOptions<unknown>
>([
  'variant',
  'target',
  'initial',
  'tidy',
  'stats',
  'stock',
  'overflowPrice',
  'value',
  'trim',
  'minOffcut',
  'previous',
]);

function stopReasonOf(search: Search, reason: StopReason): StopReason {
  if (search.isSettled) {
    return search.incumbent.isOptimal ? 'finished' : 'target';
  }
  return search.effort.isSpent ? 'work-limit' : reason;
}

/**
 * With a `stock`, it finds the least total price that it can within the time limit, and a bound with its proof.
 * @throws `ShortageError` if it finds no packing of all items, `SizeError` for an item that fits no type, and `OptionError` for a bad option.
 */
export function solve<T>(items: Items<T>, options: StockSolveOptions<T>): Promise<StockResult<T>>;
/**
 * Finds the fewest bins that it can within the time limit, and a lower bound with its proof.
 * Running out of time is no error, and nor is a method that fails: see `stoppedBy` and `faults`.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option or an `initial` packing that is not valid.
 */
export function solve<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  options?: SolveOptions<T>,
): Promise<SolveResult<T> & WithPatterns & WithContents<T>>;
/** The same for items of your own, with the option `size` to measure them. */
export function solve<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  options: WithSize<SolveOptions<T>, T, F>,
): Promise<SolveResult<T> & WithPatterns & WithContents<T>>;
export async function solve<T>(
  items: Items<T>,
  options: SolveOptions<T> | StockSolveOptions<T> = {},
): Promise<(SolveResult<T> & WithPatterns & WithContents<T>) | StockResult<T>> {
  const { stock, overflowPrice, value } = checkObject('options', options) as Partial<
    StockSolveOptions<T>
  >;
  checkNames(options);
  if (stock !== undefined) {
    const { solveStock } = await import('./stock/solve-stock.js');
    return solveStock(items, options as StockSolveOptions<T>, solveBins);
  }
  if (overflowPrice !== undefined || typeof value === 'function') {
    throw new OptionError(
      overflowPrice === undefined ? 'value' : 'overflowPrice',
      'needs a stock with prices',
    );
  }
  return solveBins(items, options as SolveOptions<T>);
}

async function solveBins<T>(
  items: Items<T>,
  options: SolveOptions<T>,
): Promise<SolveResult<T> & WithPatterns & WithContents<T>> {
  checkSearchOptions(options);
  const { variant = 'ordered', seed = 0, workLimit, target } = options;
  const driver = new Driver(options, workLimit === undefined ? undefined : Infinity);
  checkChoice('variant', variant, VARIANTS);
  const random = new Random(seed);
  const threads = checkInteger('threads', options.threads ?? 1, 1);
  if (threads > 1) {
    driver.secondsBetweenPauses = SECONDS_BETWEEN_PAUSES_WITH_WORKERS;
  }
  const instance = createInstance(items, options);
  const loneBins = loneBinsOf(instance);
  const goal = target === undefined ? undefined : target - loneBins;
  const effort = new Effort(driver, random, workLimit);
  const request = { instance, variant, effort, goal, threads, initial: options.initial };
  const runs = RunList.of(instance, variant);
  // A page that only packs into a stock never loads the methods that count bins.
  const { prepareItems, prepareRuns } = await import('./prepare.js');
  const prepared = runs ? prepareRuns(request, runs) : await prepareItems(request);
  const { search, task } = prepared;
  const { incumbent } = search;
  const standing = (): Omit<Progress, 'seconds'> => ({
    binCount: incumbent.value + loneBins,
    lowerBound: incumbent.bound + loneBins,
  });
  driver.reserved = options.tidy ? Math.min(TIDYING.most, TIDYING.share * driver.secondsLeft) : 0;
  const reason = await driver.search(task, prepared.length, standing, options, () => search.isOver);
  const searchEnding = stopReasonOf(search, reason);
  if (options.tidy) {
    driver.reserved = 0;
    const budget =
      WORK_PER_SECOND * Math.min(TIDYING.most, TIDYING.share * (workLimit ?? Infinity));
    await driver.drive(
      driver.failsafe('tidy', search.statistics.track('tidy', prepared.tidy(budget))),
    );
  }

  if (threads > 1) {
    await pause();
  }
  return prepared.resultWith({
    lowerBound: standing().lowerBound,
    proof: incumbent.proof,
    variant,
    stoppedBy: incumbent.isOptimal ? 'finished' : searchEnding,
    ...driver.faultsField,
    ...(options.stats && { stats: search.statistics.list() }),
    seconds: driver.seconds,
  });
}
