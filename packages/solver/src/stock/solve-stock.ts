import {
  type BinPattern,
  type BoundedPacking,
  type Fraction,
  type Instance,
  type Items,
  OoebpError,
  OptionError,
  type ProgressOptions,
  type StockProof,
  type StopReason,
  storedRule,
  type Variant,
} from '@ooebp/core';
import {
  checkChoice,
  countBins,
  Driver,
  formatExact,
  formatRatio,
  parseOption,
  Random,
  type StockProblem,
  stockProblemOf,
  type Task,
  toFraction,
  VARIANTS,
} from '@ooebp/core/internal';
import { checkSearchOptions } from '../search/options.js';
import { Effort, WORK_PER_SECOND } from '../work/effort.js';
import { Statistics } from '../work/statistics.js';
import type { BestPacking, Job, TypedBins } from './job.js';
import { earlierPlanOf } from './old-bins.js';
import { Replanner } from './replan.js';
import { binsOf, type Seating } from './seating.js';
import { useFreeBins } from './simple-rules.js';
import { DUAL_SCALE } from './stock-lp.js';
import { ShortageError, type StockResult, type StockSolveOptions } from './stock-options.js';
import { replannedOf, withItems } from './stock-result.js';
import { StockSearch, type Work } from './stock-search.js';
import { TieBreaker } from './ties.js';
import { WholeStock } from './whole-stock.js';

/** Ties at one price take at most so many units of work, or seconds, and the search leaves them this share of a limit. */
const TIES = { most: 0.5, mostForMoves: 1.5, share: 0.2 };
/** Replanning goes by single items. */
const MOST_REPLANNED = 1e6;

type Counted = Pick<BoundedPacking<unknown>, 'binCount' | 'lowerBound' | 'proof'> &
  Pick<StockResult<unknown>, 'stoppedBy' | 'faults' | 'stats'> & {
    readonly patterns: readonly BinPattern[];
  };

/** `solve` without a stock. */
type SolveBins = (
  instance: Instance,
  options: Pick<
    StockSolveOptions<unknown>,
    'timeLimit' | 'workLimit' | 'signal' | 'seed' | 'variant' | 'threads' | 'tidy' | 'stats'
  > &
    ProgressOptions & { readonly target?: number },
) => Promise<Counted>;

/** How the search for the least price ended. */
type Searched = Pick<
  StockResult<unknown>,
  'lowerBound' | 'proof' | 'stoppedBy' | 'faults' | 'stats'
> & { readonly bound: Fraction };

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

class StockRun<T> {
  private readonly options: StockSolveOptions<T>;
  private readonly problem: StockProblem<T>;
  private readonly variant: Variant;
  private readonly target: Fraction | undefined;
  private readonly minOffcut: Fraction | undefined;
  private readonly driver: Driver;
  private readonly gains = { packings: 0, bounds: 0 };
  private readonly work: Work;
  private readonly whole: WholeStock;
  private readonly search: StockSearch;
  private readonly replanner: Replanner | undefined;

  constructor(items: Items<T>, options: StockSolveOptions<T>) {
    checkSearchOptions({ ...options, target: undefined });
    const { variant = 'ordered', seed = 0, workLimit } = options;
    if ((options as { initial?: unknown }).initial !== undefined) {
      throw new OptionError(
        'initial',
        'cannot be given with a stock. To start from an earlier plan, give previous',
      );
    }
    this.options = options;
    this.variant = checkChoice('variant', variant, VARIANTS);
    this.driver = new Driver(options, workLimit === undefined ? undefined : Infinity);
    [this.target, this.minOffcut] = (['target', 'minOffcut'] as const).map((option) =>
      options[option] === undefined ? undefined : toFraction(parseOption(option, options[option])),
    );
    const effort = new Effort(this.driver, new Random(seed), workLimit);
    this.work = { effort, statistics: new Statistics(effort, this.gains) };
    const problem = (this.problem = stockProblemOf(items, options));
    if (problem.places && problem.instance.itemCount > MOST_REPLANNED) {
      throw new OoebpError(
        'out-of-reach',
        `An earlier plan may have at most ${MOST_REPLANNED} items`,
      );
    }
    const plan = problem.places && earlierPlanOf(problem, variant);
    const whole = (this.whole = plan?.whole ?? new WholeStock(problem, variant));
    this.search = new StockSearch(whole.job, whole.relaxed, whole.isAnyOrder, this.work);
    this.replanner = plan && new Replanner(plan, this.work);
    this.best.offer(this.replanner?.start ?? []);
  }

  async solve(solveBins: SolveBins): Promise<StockResult<T>> {
    const { options, problem, whole, driver, best, replanner, minOffcut } = this;
    const most = replanner ? TIES.mostForMoves : options.tidy || minOffcut ? TIES.most : 0;
    driver.reserved = Math.min(most, TIES.share * driver.secondsLeft);
    const {
      bound,
      faults = [],
      stats = [],
      ...searched
    } = (await this.countBins(solveBins)) ?? (await this.searchPrice());
    driver.reserved = 0;
    faults.forEach((fault) => driver.faults.add(fault));
    best.offer(useFreeBins(whole.job, best.bins));
    await this.breakTies(
      WORK_PER_SECOND * Math.min(most, TIES.share * (options.workLimit ?? Infinity)),
    );

    const seating = replanner?.best as Seating;
    const bins = replanner ? seating.seats.map(binsOf) : best.bins;
    const price = whole.priceOf(bins);
    const packed = replanner ? replannedOf(whole, seating) : { patterns: whole.patternsOf(bins) };
    const standing = {
      binCount: countBins(packed.patterns),
      totalPrice: formatExact(price),
      priceBound: formatExact(bound),
    };
    options.onProgress?.({ ...standing, seconds: driver.seconds });
    return withItems(problem, {
      ...standing,
      status: price.equals(bound) ? ('optimal' as const) : ('feasible' as const),
      stock: problem.stock,
      ...(options.overflowPrice !== undefined && {
        overflowPrice: formatExact(problem.overflowPrice),
      }),
      ...(minOffcut && { minOffcut: formatExact(minOffcut) }),
      ...storedRule(problem.instance),
      variant: this.variant,
      ...searched,
      ...(price.equals(bound) && { stoppedBy: 'finished' as const }),
      ...driver.faultsField,
      ...(options.stats && { stats: [...stats, ...this.work.statistics.list()] }),
      ...packed,
      seconds: driver.seconds,
    });
  }

  private get best(): BestPacking {
    return this.search.best;
  }

  /** With one type and nothing else to pay for, the least price is the fewest bins. It gives nothing if they are more than there are. */
  private async countBins(solveBins: SolveBins): Promise<Searched | undefined> {
    const { problem, whole, driver, target, best } = this;
    const { instance, types, values, overflowPrice } = problem;
    const type = types.findIndex(({ count }) => count > 0);
    const isOverflowFree = overflowPrice.n === 0n || instance.maxOverflow?.n === 0n;
    const isSole =
      type >= 0 &&
      type === types.findLastIndex(({ count }) => count > 0) &&
      types[type].price.n > 0n;
    if (
      !isSole ||
      values ||
      !isOverflowFree ||
      whole.started.length > 0 ||
      whole.job !== whole.relaxed
    ) {
      return undefined;
    }
    const { price, count } = types[type];
    const priceOf = (bins: number): Fraction => price.mul(BigInt(bins));
    const { workLimit, signal, seed, variant, threads, tidy, stats, onProgress } = this.options;
    const {
      binCount,
      patterns,
      lowerBound,
      proof,
      stoppedBy,
      faults,
      stats: own,
    } = await solveBins(instance, {
      ...{ workLimit, signal, seed, variant, threads, stats, timeLimit: driver.secondsLeft },
      tidy: tidy && !this.replanner,
      target:
        target && Math.min(count, Number.MAX_SAFE_INTEGER, Number(target.div(price).floor().n)),
      onProgress: ({ binCount: bins, lowerBound: least }) =>
        onProgress?.({
          binCount: bins,
          totalPrice: formatExact(priceOf(bins)),
          priceBound: formatExact(priceOf(least)),
          seconds: driver.seconds,
        }),
    });
    if (binCount > count) {
      return undefined;
    }
    best.offer(
      patterns.map((pattern): TypedBins => ({
        type,
        lots: whole.lotsOf(pattern.items),
        times: pattern.count,
      })),
    );
    return { bound: priceOf(lowerBound), lowerBound, proof, stoppedBy, faults, stats: own };
  }

  /** Where the simple rules leave items out, it first asks how few must be. */
  private async fitAll(): Promise<void> {
    const { whole, work, best } = this;
    const job = withoutPrices(whole.job);
    const fitting = new StockSearch(
      job,
      whole.relaxed === whole.job ? job : withoutPrices(whole.relaxed),
      whole.isAnyOrder,
      work,
    );
    await this.driver.drive(
      fitting.run(),
      () => fitting.best.price <= fitting.bound || work.effort.isSpent,
    );
    best.offer(fitting.best.bins);
    if (best.price === Infinity) {
      throw new ShortageError(fitting.best.price, fitting.bound > 0n);
    }
  }

  private async searchPrice(): Promise<Searched> {
    const { whole, search, best, driver, target, work } = this;
    if (best.price === Infinity) {
      await this.fitAll();
    }
    let known = { bins: best.bins, price: whole.priceOf(best.bins) };
    const standing = (): [price: Fraction, bound: Fraction] => {
      known =
        known.bins === best.bins ? known : { bins: best.bins, price: whole.priceOf(best.bins) };
      const bound = whole.priceUnit.mul(search.bound).add(whole.sunk);
      this.gains.packings = best.gains;
      return [known.price, bound.lt(known.price) ? bound : known.price];
    };
    const ending = (): StopReason | undefined => {
      const [price, bound] = standing();
      if (price.equals(bound) || (target && (price.lte(target) || bound.gt(target)))) {
        return 'target';
      }
      return work.effort.isSpent ? 'work-limit' : undefined;
    };
    const report = (): void => {
      const [totalPrice, priceBound] = standing().map(formatExact);
      const binCount = best.bins.reduce((sum, { times }) => sum + times, 0);
      this.options.onProgress?.({ binCount, totalPrice, priceBound, seconds: driver.seconds });
    };
    const reason = await driver.drive(search.run(), () => ending() !== undefined, report);
    const [, bound] = standing();
    const proof = proofOf(search, whole, bound.sub(whole.sunk).div(whole.priceUnit).n);
    return {
      bound,
      ...(proof && { proof }),
      stoppedBy: ending() ?? (reason === 'finished' ? 'fault' : reason),
    };
  }

  private async breakTies(budget: number): Promise<void> {
    const { whole, best, work, driver, replanner, minOffcut } = this;
    const run = (name: string, task: Task): Promise<unknown> =>
      driver.drive(driver.failsafe(name, work.statistics.track(name, task)));
    if (replanner) {
      replanner.offerBins(best.bins);
      await run('fewer moves', replanner.run(budget));
    } else if (budget > 0) {
      // The cut that frees an offcut takes one more spacing.
      const least = minOffcut
        ?.add(this.problem.instance.spacing ?? 0n)
        .div(whole.sizeUnit)
        .ceil();
      await run(
        'tidy',
        new TieBreaker(
          best,
          whole.isAnyOrder,
          least ? Math.max(1, Number(least.n)) : Infinity,
          work,
          budget,
        ).run(),
      );
    }
  }
}

export function solveStock<T>(
  items: Items<T>,
  options: StockSolveOptions<T>,
  solveBins: SolveBins,
): Promise<StockResult<T>> {
  return new StockRun(items, options).solve(solveBins);
}
