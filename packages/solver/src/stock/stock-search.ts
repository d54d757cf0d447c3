// The schedule for a stock: the tree where a job is small enough for it, a coarse or a scaled LP where not, and repair.
import { awaited, type Task } from '@ooebp/core/internal';
import { EPSILON } from '../kernel/duals.js';
import { layersOf } from '../kernel/knapsack.js';
import { lotsOf } from '../runs/run-list.js';
import { mostBins } from '../runs/fill-runs.js';
import type { Effort } from '../work/effort.js';
import type { Statistics } from '../work/statistics.js';
import { takeTurns, type Turn, withinWork } from '../work/take-turns.js';
import { type Coarse, coarsened, rowsFor } from './coarse.js';
import {
  BestPacking,
  compacted,
  type Job,
  LEFT_OUT,
  priceOf,
  priceOfBin,
  restOf,
  totalOf,
  type TypedBins,
} from './job.js';
import { nextFit } from './simple-rules.js';
import { FINE_CELLS, StockLp } from './stock-lp.js';
import { binsOf } from './stock-master.js';
import { StockTree } from './stock-tree.js';

/** Up to so many runs, each has a row of the LP. */
export const MOST_RUNS = 400;

const PARAMETERS = {
  /** With more, a coarse LP gets so many. */
  coarseRows: 280,
  /** Where it has more groups even so, they share so many rows. */
  sharedRows: 100,
  /** The LP starts with so many bins of the best packing. */
  mostSeeds: 1500,
  /** From so many runs on, the first packing is by type. Its LP has so many rows, and each item gets so much work, up to a most for all. A second try gets so many times that. */
  byType: { leastRuns: 120, rows: 40, workPerItem: 4e4, mostWork: 4e8, secondTry: 6 },
  /** Its runs have at most so many sizes. Where they have many, it has at least so many blocks, if its table allows. */
  mostLevels: 1500,
  leastBlocks: 3,
  /** Larger counts are scaled down to this total, where the LP's tolerances still mean something. */
  mostItems: 1e5,
  /** No more items than this are dealt one by one. */
  mostDealt: 1e6,
  /** The repair takes bins until they have so many runs between them: at first, and more after each so many failures. */
  repair: { leastRuns: 16, mostRuns: 70, failuresPerRun: 4 },
  /** The work for one such part, for each of its runs, and for what a scaled LP leaves. */
  workPerRun: 3e5,
  restWork: 3e8,
  workPerBin: 150,
  /** The repair's work for each unit of the tree's: of an exact job's, and of a relaxation's. A job is tiny if one part may be all of it, and the repair then mostly repeats the tree. */
  repairShare: { tiny: 0.1, exact: 0.5, relaxed: 0.7 },
};

export interface Work {
  readonly effort: Effort;
  readonly statistics: Statistics;
}

const itemScaleOf = ({ counts }: Job): number =>
  Math.max(1, totalOf(counts) / PARAMETERS.mostItems);

function repairShareOf({ counts }: Job, isExact: boolean): number {
  const { tiny, exact, relaxed } = PARAMETERS.repairShare;
  if (!isExact) {
    return relaxed;
  }
  return totalOf(counts) <= PARAMETERS.repair.mostRuns ? tiny : exact;
}

function turnOf(task: Task, share: number = 1, isReady: () => boolean = () => true): Turn {
  return { task, share: () => share, isReady };
}

function* withLp<R>(
  job: Job,
  work: Work,
  seeds: readonly TypedBins[],
  use: (lp: StockLp) => Task<R>,
): Task<R> {
  const lp = new StockLp(job, work, itemScaleOf(job));
  try {
    seeds.forEach((bins) => lp.add(bins, false));
    return yield* use(lp);
  } finally {
    lp.master.lp.dispose();
  }
}

/** The whole parts of a scaled LP's bins, as far as there are items and bins for them. */
function wholeBinsOf({ job, master, itemScale }: StockLp): TypedBins[] {
  const bins: TypedBins[] = [];
  for (const { type, lots, times } of binsOf(job, master.uses())) {
    const { counts, types } = restOf(job, bins);
    const most =
      type === LEFT_OUT && job.values[lots[0][0]] === Infinity
        ? 0
        : Math.min(mostBins(lots, counts), types[type]?.count ?? Infinity);
    const whole = Math.min(most, Math.floor((times - EPSILON) * itemScale));
    bins.push(...(whole > 0 && lots.length > 0 ? [{ type, lots, times: whole }] : []));
  }
  return bins;
}

/** Looks for a better packing of a job with few runs, with so much work. */
export function* improve(best: BestPacking, work: Work, budget: number): Task {
  const { job } = best;
  yield* withLp(job, work, best.bins, function* (lp) {
    const tree = new StockTree(lp, () => best.price, best);
    if (lp.itemScale === 1) {
      yield* withinWork(tree.search(), work.effort, budget);
    } else if (yield* tree.solveRoot()) {
      best.offer(yield* withRest(job, wholeBinsOf(lp), work));
    }
  });
}

/** These bins, and others for the items that they leave. */
function* withRest(job: Job, bins: readonly TypedBins[], work: Work): Task<TypedBins[]> {
  const { job: rest, back } = compacted(restOf(job, bins));
  const best = new BestPacking(rest);
  best.offer(nextFit(rest));
  if (bins.length > 0 && rest.sizes.length > 0 && rest.sizes.length <= MOST_RUNS) {
    yield* improve(best, work, PARAMETERS.restWork);
  }
  return [...bins.filter(({ type }) => type !== LEFT_OUT), ...back(best.bins)];
}

/** A relaxation of the job, with the tree that bounds it. */
export interface Bounding {
  readonly tree: StockTree;
  readonly lp: StockLp;
  readonly coarse: Coarse;
}

export class StockSearch {
  readonly best: BestPacking;
  bounding: Bounding | undefined;
  private readonly job: Job;
  private readonly relaxed: Job;
  private readonly isAnyOrder: boolean;
  private readonly work: Work;

  /** `relaxed` has the same runs with their sizes rounded down, or is the job itself. `isAnyOrder` says that they are by increasing size. */
  constructor(job: Job, relaxed: Job, isAnyOrder: boolean, work: Work) {
    [this.job, this.relaxed, this.isAnyOrder, this.work] = [job, relaxed, isAnyOrder, work];
    this.best = new BestPacking(job);
    this.best.offer(nextFit(job));
  }

  get bound(): bigint {
    return this.bounding?.tree.bound ?? 0n;
  }

  /** The caller stops it once the search is over. */
  *run(): Task {
    const { job, best, work, isAnyOrder } = this;
    const { effort, statistics } = work;
    const method = (name: string, task: Task<unknown>): Task =>
      effort.driver.failsafe(name, statistics.track(name, task)) as Task;
    const isSmall = job.sizes.length <= MOST_RUNS;
    const isLong = !isSmall || (!isAnyOrder && job.sizes.length >= PARAMETERS.byType.leastRuns);
    const coarse = this.relaxation();
    const isExact = coarse.job === job && itemScaleOf(job) === 1;
    const lp = new StockLp(
      coarse.job,
      work,
      itemScaleOf(job),
      isSmall
        ? undefined
        : rowsFor(
            coarse,
            coarse.job.sizes.length > PARAMETERS.coarseRows ? PARAMETERS.sharedRows : Infinity,
          ),
    );
    try {
      const tree = new StockTree(lp, () => best.price, isExact ? best : undefined);
      this.bounding = { tree, lp, coarse };
      if (isLong) {
        yield* method('fluid prices', tree.boundByGuide());
        yield* method('by type', this.packByType(1));
      }
      const stride = Math.ceil(best.bins.length / PARAMETERS.mostSeeds);
      for (const bins of best.bins.filter((_, k) => k % stride === 0)) {
        lp.add(
          {
            ...bins,
            lots: lotsOf(bins.lots.map(([run, copies]) => [coarse.groupOf[run], copies])),
          },
          false,
        );
      }
      if (!isLong) {
        yield* method('root LP', tree.solveRoot());
      }
      if (isSmall && !isExact) {
        yield* method('dive', improve(best, work, PARAMETERS.restWork));
      }
      const bounds = lp.itemScale === 1 ? tree.search() : tree.solveRoot();
      const turns = [turnOf(method('branch-and-price', bounds))];
      if (!isSmall) {
        turns.push(turnOf(method('by type', this.packByType(PARAMETERS.byType.secondTry))));
      }
      const mayRepair = (): boolean => !isExact || isLong || tree.hasBranched;
      turns.push(turnOf(method('repair', this.repair()), repairShareOf(job, isExact), mayRepair));
      yield* takeTurns(turns, effort);
    } finally {
      lp.master.lp.dispose();
    }
  }

  /** The relaxed job itself, or for many runs a coarse one. */
  private relaxation(): Coarse {
    const { relaxed, isAnyOrder } = this;
    const { coarseRows, mostLevels, leastBlocks } = PARAMETERS;
    if (relaxed.sizes.length <= MOST_RUNS) {
      const runs = Int32Array.from(relaxed.sizes.keys());
      return {
        job: relaxed,
        groupOf: runs,
        blockOf: [...runs].map((run) => (isAnyOrder ? 0 : run)),
      };
    }
    const affordable =
      FINE_CELLS / (Math.max(...relaxed.types.map(({ full }) => full)) * layersOf(relaxed));
    const blocksFor = (levels: number): number =>
      isAnyOrder ? 1 : Math.max(coarseRows / levels, Math.min(leastBlocks, affordable / levels));
    return coarsened(relaxed, mostLevels, blocksFor, Math.min);
  }

  private *packByType(workFactor: number): Task {
    const { job, work, best } = this;
    const { rows, workPerItem, mostWork } = PARAMETERS.byType;
    const itemCount = totalOf(job.counts);
    if (itemCount > PARAMETERS.mostDealt) {
      return;
    }
    const coarse = coarsened(job, rows, () => 1, Math.max);
    const planned = yield* withLp(coarse.job, work, nextFit(coarse.job), function* (lp) {
      const isSolved = yield* new StockTree(lp, () => Infinity).solveRoot();
      const all = isSolved ? binsOf(coarse.job, lp.master.uses()) : [];
      return all.map((bins) => ({ ...bins, times: bins.times * lp.itemScale }));
    });
    // Only long jobs need the methods for one capacity, so a page with a short one does not load them.
    const { packByType } = yield* awaited(import('./by-type.js'));
    const bins = yield* packByType(
      job,
      coarse,
      planned,
      work.effort,
      workFactor * Math.min(workPerItem, mostWork / itemCount),
    );
    best.offer(yield* withRest(job, bins, work));
  }

  /** Solves a few bins anew, without end. It prefers those that cost more than their items' duals, and their neighbours. */
  private *repair(): Task {
    const { job, best, work, bounding } = this;
    const { random } = work.effort;
    const { leastRuns, mostRuns, failuresPerRun } = PARAMETERS.repair;
    const dualOf = (run: number): number =>
      bounding?.tree.duals?.[bounding.coarse.groupOf[run]] ?? 0;
    const regretOf = ({ type, lots }: TypedBins): number =>
      priceOfBin(job, type, lots) -
      lots.reduce((sum, [run, copies]) => sum + copies * dualOf(run), 0);
    for (let failures = 0; best.price < Infinity; failures++) {
      const left = [...restOf(job, best.bins).counts.entries()].flatMap(([run, times]) =>
        times > 0 ? [{ type: LEFT_OUT, lots: [[run, 1] as const], times }] : [],
      );
      const all = [...best.bins, ...left];
      const regrets = all.map(regretOf);
      // A type's own dual is about what its best bin gains.
      const least = new Map<number, number>();
      all.forEach(({ type }, k) => least.set(type, Math.min(least.get(type) ?? 0, regrets[k])));
      const byRegret = all.map(
        ({ type }, k) => (regrets[k] - (least.get(type) ?? 0)) * random.fraction(),
      );
      const order = [...all.keys()].sort((a, b) => byRegret[b] - byRegret[a]);
      const wanted = Math.min(
        mostRuns,
        leastRuns + random.below(1 + Math.floor(failures / failuresPerRun)),
      );
      const share = random.fraction();
      const [runs, freed] = [new Set<number>(), new Map<number, number>()];
      for (let k = 0, rank = 0; runs.size < wanted && k < 2 * wanted && all.length > 0; k++) {
        const at =
          k === 0 || (random.fraction() < share && rank < all.length)
            ? order[rank++]
            : random.below(all.length);
        freed.set(at, Math.min(all[at].times, (freed.get(at) ?? 0) + 1));
        all[at].lots.forEach(([run]) => runs.add(run));
      }
      const kept = all
        .map((bins, k) => ({ ...bins, times: bins.times - (freed.get(k) ?? 0) }))
        .filter(({ times }) => times > 0);
      const { job: part, back } = compacted(restOf(job, kept));
      const price = [...freed].reduce(
        (sum, [k, times]) => sum + times * priceOfBin(job, all[k].type, all[k].lots),
        0,
      );
      const better = new BestPacking(part, price);
      work.effort.work += PARAMETERS.workPerBin * (all.length + job.sizes.length / 10);
      if (part.sizes.length > 0 && part.sizes.length <= MOST_RUNS) {
        yield* improve(better, work, PARAMETERS.workPerRun * part.sizes.length);
      }
      if (priceOf(part, better.bins) <= price) {
        best.offer([...kept.filter(({ type }) => type !== LEFT_OUT), ...back(better.bins)]);
        failures = better.gains > 0 ? Math.floor(failures / 2) : failures;
      }
      yield;
    }
  }
}
