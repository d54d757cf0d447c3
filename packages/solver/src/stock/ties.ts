// What decides among packings at one price: free bins first, then less overflow, then few and long offcuts.
// Each is a job of its own for the same search, with the bins that are bought as its stock.
import type { Task } from '@ooebp/core/internal';
import { runWhile } from '../work/take-turns.js';
import {
  type BestPacking,
  compacted,
  type Job,
  type JobType,
  loadOf,
  priceOf,
  restOf,
  type TypedBins,
} from './job.js';
import { useFreeBins } from './simple-rules.js';
import { StockSearch, type Work } from './stock-search.js';

/** Of the work that is left: the most for one search. */
const SHARE = 0.25;

const spareIn = (job: Job, { type, lots }: TypedBins): number =>
  job.types[type].full - loadOf(job, lots);

const overflowOf = (job: Job, bins: readonly TypedBins[]): number =>
  bins.reduce((sum, each) => sum + each.times * Math.max(0, -spareIn(job, each)), 0);

/** The items of these bins, with these very bins for nothing, and a price of 1 on overflow. */
function jobOf(job: Job, bins: readonly TypedBins[]): Job {
  const rest = restOf(
    {
      ...job,
      types: job.types.map((type) => ({ ...type, count: 0 })),
      counts: job.counts.map(() => 0),
    },
    bins.map((each) => ({ ...each, times: -each.times })),
  );
  return {
    ...rest,
    values: job.values.map(() => Infinity),
    overflowPrice: 1,
    types: rest.types.map((type) => ({ ...type, price: 0 })),
  };
}

export class TieBreaker {
  private readonly best: BestPacking;
  private readonly isAnyOrder: boolean;
  private readonly work: Work;
  private readonly until: number;
  /** The least spare room that makes an offcut, or `Infinity` if nobody keeps any. */
  private readonly leastSpare: number;

  constructor(
    best: BestPacking,
    isAnyOrder: boolean,
    leastSpare: number,
    work: Work,
    budget: number,
  ) {
    [this.best, this.isAnyOrder, this.leastSpare, this.work] = [best, isAnyOrder, leastSpare, work];
    this.until = work.effort.work + budget;
  }

  *run(): Task {
    const { best } = this;
    const { job } = best;
    if (job.overflowPrice === 0 && overflowOf(job, best.bins) > 0) {
      this.offer(yield* this.search(jobOf(job, best.bins), best.bins, 2 * SHARE));
    }
    for (let settled = 0; this.hasWork && (yield* this.lengthenOffcut(settled)); settled++) {
      yield;
    }
  }

  private get hasWork(): boolean {
    return this.work.effort.work < this.until;
  }

  /** Compared from the left, the lower is the better. */
  private ranksOf(bins: readonly TypedBins[]): number[] {
    const { job } = this.best;
    const free = bins.reduce(
      (sum, { type, times }) =>
        sum + (job.types[type].price === 0 && job.types[type].count < Infinity ? times : 0),
      0,
    );
    const offcuts = bins
      .map((each) => [spareIn(job, each), each.times])
      .filter(([spare]) => spare >= this.leastSpare)
      .sort((a, b) => b[0] - a[0]);
    // Only a few are ever settled, so a few of each length decide.
    return [
      priceOf(job, bins),
      -free,
      overflowOf(job, bins),
      ...offcuts.flatMap(([spare, times]) => Array<number>(Math.min(times, 10)).fill(-spare)),
    ];
  }

  private offer(found: readonly TypedBins[]): void {
    const bins = useFreeBins(this.best.job, found);
    const [own, known] = [this.ranksOf(bins), this.ranksOf(this.best.bins)];
    const at = own.findIndex((rank, k) => rank !== (known[k] ?? 0));
    if (at >= 0 && own[at] < (known[at] ?? 0)) {
      this.best.offer(bins);
    }
  }

  private *search(whole: Job, start: readonly TypedBins[], share: number): Task<TypedBins[]> {
    const { effort } = this.work;
    const { job, back, forth } = compacted(whole);
    const search = new StockSearch(job, job, this.isAnyOrder, this.work);
    const budget = share * (this.until - effort.work);
    search.best.offer(forth(start));
    yield* runWhile(
      search.run(),
      effort,
      (spent) => spent < budget && search.best.price > search.bound,
    );
    return back(search.best.bins);
  }

  /** Sets so many bins with the longest offcuts aside, and empties one of the others as far as it can. Returns whether that has an offcut. */
  private *lengthenOffcut(settled: number): Task<boolean> {
    const { best } = this;
    const { job } = best;
    const parted = (): [kept: TypedBins[], open: TypedBins[]] => {
      let left = settled;
      const sorted = best.bins.toSorted((a, b) => spareIn(job, b) - spareIn(job, a));
      const kept = sorted
        .map((each) => ({
          ...each,
          times: Math.min(each.times, (left -= each.times) + each.times),
        }))
        .filter(({ times }) => times > 0);
      return [
        kept,
        sorted
          .map((each, k) => ({ ...each, times: each.times - (kept[k]?.times ?? 0) }))
          .filter(({ times }) => times > 0),
      ];
    };
    for (const type of new Set(parted()[1].map((each) => each.type))) {
      const [kept, open] = parted();
      const spare = open.reduce(
        (sum, each) => sum + each.times * Math.max(0, spareIn(job, each)),
        0,
      );
      const at = open.findIndex((each) => each.type === type);
      const mayGain =
        at >= 0 &&
        Math.min(spare, job.types[type].full) >=
          Math.max(this.leastSpare, spareIn(job, open[0]) + 1);
      if (!mayGain || !this.hasWork) {
        continue;
      }
      // One bin of this type pays for all its load, and no other bin may overflow more than any does now.
      const own = jobOf(job, open);
      const most = Math.max(0, -spareIn(job, open[open.length - 1]));
      const types = own.types.map((each, k): JobType => {
        const hardLimit = Math.min(each.hardLimit, each.full + most);
        return {
          ...each,
          hardLimit,
          full: hardLimit,
          count: k === type ? each.count - 1 : each.count,
        };
      });
      const measured = types.push({ ...types[type], full: 0, count: 1 }) - 1;
      const start = [
        ...open.with(at, { ...open[at], times: open[at].times - 1 }),
        { ...open[at], type: measured, times: 1 },
      ];
      const found = yield* this.search(
        { ...own, types },
        start.filter(({ times }) => times > 0),
        SHARE,
      );
      this.offer([
        ...kept,
        ...found.map((each) => (each.type === measured ? { ...each, type } : each)),
      ]);
    }
    const [, [longest]] = parted();
    return longest !== undefined && spareIn(job, longest) >= this.leastSpare;
  }
}
