import {
  type Fraction,
  type InstanceOptions,
  type Items,
  OoebpError,
  OptionError,
  type RunOptions,
  type Size,
  type StockOptions,
  type StockPacking,
  type StockPattern,
  type StockProof,
  type StopReason,
  storedRule,
  type Variant,
} from '@ooebp/core';
import {
  checkChoice,
  checkListable,
  countBins,
  dealPatterns,
  Driver,
  formatExact,
  formatRatio,
  MOST_LISTED,
  parseOption,
  positionsByBin,
  Random,
  type StockProblem,
  stockProblemOf,
  toFraction,
  VARIANTS,
  withLazy,
} from '@ooebp/core/internal';
import { checkSearchOptions } from '../search/options.js';
import { Effort } from '../work/effort.js';
import { type MethodStats, Statistics } from '../work/statistics.js';
import type { Job } from './job.js';
import { useFreeBins } from './simple-rules.js';
import { DUAL_SCALE } from './stock-lp.js';
import { StockSearch } from './stock-search.js';
import { WholeStock } from './whole-stock.js';

/** Where a search for the least price stands. Prices are exact, as a decimal or `p/q`. */
export interface StockProgress {
  readonly binCount: number;
  readonly totalPrice: string;
  readonly priceBound: string;
  readonly seconds: number;
}

/** A stock, the rule of its bins, and how long to search. It runs on one thread. */
export interface StockSolveOptions<T> extends InstanceOptions<T>, StockOptions<T>, RunOptions {
  /** Which item of a bin may overflow: its last (`ordered`, the default), largest or smallest. */
  readonly variant?: Variant;
  /** Unless the clock ends the run, the same seed gives the same result. The default is 0. */
  readonly seed?: number;
  /** A limit in counted work, where 1 is about a second. With it, there is no time limit by default. */
  readonly workLimit?: number;
  /** The run ends once this price is reached, or shown to be impossible. By default, it ends at a proven optimum. */
  readonly target?: Size;
  /** Whether the result has `stats`. The default is false. */
  readonly stats?: boolean;
  /** Called several times a second once there is a packing, and at the end. By default, nothing is. */
  readonly onProgress?: (progress: StockProgress) => void;
}

/** The cheapest packing into a stock that `solve` found, and the best bound. */
export interface StockResult<T> extends StockPacking<T> {
  readonly variant: Variant;
  /** `finished` means proven optimal, and `target` that the target is reached or shown to be impossible. */
  readonly stoppedBy: StopReason;
  /** Only if a method failed: what went wrong. The packing and the bound are valid all the same. */
  readonly faults?: readonly string[];
  /** Only with the option `stats`: the methods that ran, in the order in which they began. */
  readonly stats?: readonly MethodStats[];
}

/** No packing of all items into the stock was found. */
export class ShortageError extends OoebpError {
  /** Whether there is none. If not, more time may find one. */
  readonly isProven: boolean;
  /** The items that the best packing found leaves out. */
  readonly leftOut: number;

  constructor(leftOut: number, isProven: boolean) {
    const finding = isProven
      ? 'The stock is too small, and that is proven'
      : 'The stock may be too small: no packing of all items was found, and none is ruled out';
    super(
      'out-of-reach',
      `${finding}. The best one leaves out ${leftOut} ${leftOut === 1 ? 'item' : 'items'}. Add bins, allow more overflow, or give the items values so that some can be left out`,
    );
    this.name = 'ShortageError';
    this.isProven = isProven;
    this.leftOut = leftOut;
  }
}

/** The same job where only the items that are left out count. */
function withoutPrices(job: Job): Job {
  return {
    ...job,
    values: job.values.map(() => 1),
    overflowPrice: 0,
    types: job.types.map((type) => ({ ...type, price: 0 })),
  };
}

function proofOf(search: StockSearch, whole: WholeStock, bound: bigint): StockProof | undefined {
  if (!search.bounding || bound === 0n) {
    return undefined;
  }
  const { tree, lp, coarse } = search.bounding;
  return {
    kind: 'stock',
    unit: formatRatio(whole.sizeUnit),
    step: lp.pricer.knapsack.step,
    groupOf: whole.runOf.map((run) => coarse.groupOf[run]),
    blockOf: coarse.blockOf,
    dualUnit: formatRatio(whole.priceUnit.mul(BigInt(lp.moneyScale)).div(DUAL_SCALE)),
    overflowDual: lp.overflowDual,
    tree: tree.proofOf(bound),
  };
}

/** All that goes by item or by bin is built when it is first read. */
function withItems<T, R extends { patterns: readonly StockPattern[] }>(
  { instance }: StockProblem<T>,
  result: R,
): R & Pick<StockPacking<T>, 'assignment' | 'stockRows' | 'bins'> {
  const { patterns } = result;
  const isListable = instance.itemCount <= MOST_LISTED;
  const listed = withLazy(result, 'assignment', isListable, () =>
    Array.from(dealPatterns(instance, patterns)),
  );
  const stockRows = (): number[] => (
    checkListable(instance.itemCount),
    patterns.flatMap(({ count, stockRow }) => Array<number>(count).fill(stockRow))
  );
  const bins = (): T[][] =>
    positionsByBin(listed.assignment, countBins(patterns)).map((bin) => bin.map(instance.itemAt));
  return withLazy(withLazy(listed, 'stockRows', isListable, stockRows), 'bins', isListable, bins);
}

export async function solveStock<T>(
  items: Items<T>,
  options: StockSolveOptions<T>,
): Promise<StockResult<T>> {
  checkSearchOptions({ ...options, target: undefined });
  const { variant = 'ordered', seed = 0, workLimit } = options;
  if ((options as { initial?: unknown }).initial !== undefined) {
    throw new OptionError('initial', 'cannot be given with a stock');
  }
  const driver = new Driver(options, workLimit === undefined ? undefined : Infinity);
  const effort = new Effort(driver, new Random(seed), workLimit);
  const target =
    options.target === undefined ? undefined : toFraction(parseOption('target', options.target));
  const problem = stockProblemOf(items, options);
  const whole = new WholeStock(problem, checkChoice('variant', variant, VARIANTS));
  const gains = { packings: 0, bounds: 0 };
  const work = { effort, statistics: new Statistics(effort, gains) };
  const search = new StockSearch(whole.job, whole.relaxed, whole.isAnyOrder, work);
  const { best } = search;

  if (best.price === Infinity) {
    const job = withoutPrices(whole.job);
    const fitting = new StockSearch(
      job,
      whole.relaxed === whole.job ? job : withoutPrices(whole.relaxed),
      whole.isAnyOrder,
      work,
    );
    await driver.drive(fitting.run(), () => fitting.best.price <= fitting.bound || effort.isSpent);
    best.offer(fitting.best.bins);
    if (best.price === Infinity) {
      throw new ShortageError(fitting.best.price, fitting.bound > 0n);
    }
  }

  let known = { bins: best.bins, price: whole.priceOf(best.bins) };
  const standing = (): [price: Fraction, bound: Fraction] => {
    known = known.bins === best.bins ? known : { bins: best.bins, price: whole.priceOf(best.bins) };
    const bound = whole.priceUnit.mul(search.bound);
    gains.packings = best.gains;
    return [known.price, bound.lt(known.price) ? bound : known.price];
  };
  const meetsTarget = ([price, bound]: Fraction[]): boolean =>
    target !== undefined && (price.lte(target) || bound.gt(target));
  const report = (): void => {
    const [totalPrice, priceBound] = standing().map(formatExact);
    options.onProgress?.({
      binCount: best.bins.reduce((sum, { times }) => sum + times, 0),
      totalPrice,
      priceBound,
      seconds: driver.seconds,
    });
  };
  const isOver = (): boolean => {
    const [price, bound] = standing();
    return price.equals(bound) || meetsTarget([price, bound]) || effort.isSpent;
  };
  const reason = await driver.drive(search.run(), isOver, report);
  best.offer(useFreeBins(whole.job, best.bins));
  report();

  const [price, bound] = standing();
  const patterns = whole.patternsOf(best.bins);
  const unproven = meetsTarget([price, bound]) ? 'target' : effort.isSpent ? 'work-limit' : reason;
  const proof = proofOf(search, whole, bound.div(whole.priceUnit).n);
  return withItems(problem, {
    binCount: countBins(patterns),
    totalPrice: formatExact(price),
    priceBound: formatExact(bound),
    status: price.equals(bound) ? ('optimal' as const) : ('feasible' as const),
    ...storedRule(problem.instance),
    variant,
    stoppedBy: price.equals(bound)
      ? ('finished' as const)
      : unproven === 'finished'
        ? ('fault' as const)
        : unproven,
    ...driver.faultsField,
    ...(options.stats && { stats: work.statistics.list() }),
    ...(proof && { proof }),
    patterns,
    seconds: driver.seconds,
  });
}
