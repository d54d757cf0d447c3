import {
  type AnySize,
  type Items,
  OptionError,
  quote,
  type RunOptions,
  type Size,
  type SizedItems,
  type SizeOf,
  type Split,
  type SplitRule,
  type StopReason,
  storedRule,
  type WithContents,
  type WithSize,
} from '@ooebp/core';
import {
  checkInteger,
  compareExact,
  formatExact,
  inOrderOfFirstItems,
  instanceToSplit,
  positionsByBin,
  Random,
  Driver,
  toFraction,
  withContents,
} from '@ooebp/core/internal';
import { Effort } from '../work/effort.js';
import { checkSearchOptions } from '../search/options.js';
import { Bisection } from './bisection.js';
import { larger, loadOfUnits, loadsOf } from './loads.js';
import { completeSplit } from './longest-first.js';
import { SplitSizes } from './split-sizes.js';

/** Short enough to wait for at the start of every CI job. */
const DEFAULT_WORK_LIMIT = 2;

/** Where a split stands, as decimals or `p/q`. While sizes are rounded, `largestLoad` is a hair too high. */
export interface SplitProgress {
  readonly largestLoad: string;
  readonly lowerBound: string;
  readonly seconds: number;
}

/** The bins, and how long and how to search. */
export interface SplitOptions<T> extends SplitRule<T>, Pick<RunOptions, 'signal'> {
  /** Seconds. By default there is none, so that the result does not depend on the machine. */
  readonly timeLimit?: number;
  /**
   * A limit in counted work, where 1 is about a second. The same seed, threads and work limit give the
   * same split on any machine. The default is 2, or none beside a `timeLimit`.
   */
  readonly workLimit?: number;
  /**
   * The search may stop once the largest load is within this share of the bound, such as 0.001 for 0.1%.
   * With few items, a cheap proof is still found. The default is 0.
   */
  readonly tolerance?: number;
  /** For the random choices. The default is 0. */
  readonly seed?: number;
  /** So many threads work on a capacity that is hard to settle. The default is 1. */
  readonly threads?: number;
  /** Called at the start, several times a second, and at the end. By default, nothing is. */
  readonly onProgress?: (progress: SplitProgress) => void;
}

/** The best split and the best bound that `split` found. */
export interface SplitResult<T> extends Split<T> {
  /** `finished` means proven optimal. `target` means that the gap left is within the `tolerance`, or the rounding of the sizes. */
  readonly stoppedBy: StopReason;
  /** Only if a method failed: what went wrong. The split and the bound are valid all the same. */
  readonly faults?: readonly string[];
}

/**
 * Spreads the items over a fixed number of bins, such that the largest load is least, and gives a lower
 * bound with its proof. It is never worse than giving each item, longest first, to the lightest bin.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 */
export function split<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  options: SplitOptions<T>,
): Promise<SplitResult<T> & WithContents<T>>;
/** The same for items of your own, with the option `size` to measure them. */
export function split<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  options: SplitOptions<T> & WithSize<unknown, T, F>,
): Promise<SplitResult<T> & WithContents<T>>;
export async function split<T>(
  items: Items<T>,
  options: SplitOptions<T>,
): Promise<SplitResult<T> & WithContents<T>> {
  checkSearchOptions(options);
  const { bins, timeLimit, seed = 0, tolerance = 0, onProgress } = options;
  if (typeof tolerance !== 'number' || !(tolerance >= 0 && tolerance <= 1)) {
    throw new OptionError('tolerance', `must be a number from 0 to 1, not ${quote(tolerance)}`);
  }
  const { workLimit = timeLimit === undefined ? DEFAULT_WORK_LIMIT : Infinity } = options;
  const driver = new Driver(options, Infinity);
  const effort = new Effort(driver, new Random(seed), workLimit);
  const threads = checkInteger('threads', options.threads ?? 1, 1);
  const instance = instanceToSplit(items, options);
  const sizes = new SplitSizes(instance);
  const bisection = new Bisection(sizes, effort, { bins, threads, tolerance });

  // An item that was rounded down lost less than a unit.
  const lost = sizes.isRounded ? BigInt(instance.itemCount) : 0n;
  const report = (): void =>
    onProgress?.({
      largestLoad: formatExact(loadOfUnits(instance, sizes, bisection.largest + lost)),
      lowerBound: formatExact(loadOfUnits(instance, sizes, bisection.bound)),
      seconds: driver.seconds,
    });
  report();
  const reason = await driver.drive(
    driver.failsafe('split', bisection.run()),
    () => bisection.isOver,
    report,
  );
  report();

  const { assignment } = inOrderOfFirstItems(completeSplit(sizes, bins, bisection.binOf));
  const loads = loadsOf(instance, assignment, bins);
  const largest = loads.reduce(larger);
  const bound = bins === 1 ? largest : loadOfUnits(instance, sizes, bisection.bound);
  const isOptimal = compareExact(bound, largest) === 0;
  const shortfall = effort.isSpent ? 'work-limit' : 'fault';
  const unproven = reason === 'finished' ? shortfall : reason;
  let itemsByBin: T[][] | undefined;
  const result: SplitResult<T> = {
    binCount: bins,
    ...storedRule(instance),
    assignment,
    loads: loads.map(formatExact),
    largestLoad: formatExact(largest),
    lowerBound: formatExact(isOptimal ? largest : bound),
    seconds: driver.seconds,
    status: isOptimal ? 'optimal' : 'feasible',
    proof: { ...bisection.proof, ...(sizes.isRounded && { unit: formatExact(sizes.unit) }) },
    stoppedBy: isOptimal ? 'finished' : bisection.isCloseEnough ? 'target' : unproven,
    ...driver.faultsField,
    get bins() {
      itemsByBin ??= positionsByBin(assignment, bins).map((bin) => bin.map(instance.itemAt));
      return itemsByBin;
    },
  };
  return withContents(instance, result, () => toFraction(largest));
}
