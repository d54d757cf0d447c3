// A stock's problem in whole numbers: runs of equal items in order, and the types of bin.
import type { Lot } from '../tidy/stacks.js';

/** The type of the "bins" that hold the items which are left out. */
export const LEFT_OUT = -1;

export interface JobType {
  /** The most in a body, the most in all, and the load past which overflow is charged. */
  readonly room: number;
  readonly hardLimit: number;
  readonly full: number;
  readonly price: number;
  readonly count: number;
  /** The items that such a bin holds already. By default, none. */
  readonly held?: number;
}

/** Money is in the unit of which every total price is a whole multiple. */
export interface Job {
  /** By run. A value is `Infinity` where the items must be packed. */
  readonly sizes: Float64Array;
  readonly counts: Float64Array;
  readonly values: Float64Array;
  readonly types: readonly JobType[];
  /** For one unit of size. */
  readonly overflowPrice: number;
  readonly bodyItems: number;
}

/** So many bins of one type that hold the same. The lots are by increasing run. */
export interface TypedBins {
  readonly type: number;
  readonly lots: readonly Lot[];
  readonly times: number;
}

export const totalOf = (counts: Float64Array): number =>
  counts.reduce((sum, count) => sum + count, 0);

export const loadOf = ({ sizes }: Job, lots: readonly Lot[]): number =>
  lots.reduce((load, [run, copies]) => load + copies * sizes[run], 0);

export const placesIn = ({ bodyItems }: Job, { held = 0 }: JobType): number => bodyItems + 1 - held;

export const roomBeside = ({ room, hardLimit }: JobType, closer: number): number =>
  Math.min(room, hardLimit - closer);

/** Of a bin with so many items, of which the last is of this run. It is `Infinity` if the bin breaks the rule. */
export function priceOfLoad(
  job: Job,
  type: JobType,
  load: number,
  last: number,
  held: number,
): number {
  const closer = job.sizes[last];
  const isValid = load - closer <= roomBeside(type, closer) && held <= placesIn(job, type);
  return isValid ? type.price + Math.max(0, load - type.full) * job.overflowPrice : Infinity;
}

/** The same for one bin with these lots. */
export function priceOfBin(job: Job, type: number, lots: readonly Lot[]): number {
  if (type === LEFT_OUT) {
    return lots.reduce((sum, [run, copies]) => sum + copies * job.values[run], 0);
  }
  const held = lots.reduce((sum, [, copies]) => sum + copies, 0);
  return priceOfLoad(job, job.types[type], loadOf(job, lots), lots[lots.length - 1][0], held);
}

/** The job without these bins and their items. */
export function restOf(job: Job, bins: readonly TypedBins[]): Job {
  const counts = job.counts.slice();
  const used = job.types.map(() => 0);
  for (const { type, lots, times } of bins) {
    lots.forEach(([run, copies]) => (counts[run] -= copies * times));
    used[type] += type === LEFT_OUT ? 0 : times;
  }
  return {
    ...job,
    counts,
    types: job.types.map((type, k) => ({ ...type, count: type.count - used[k] })),
  };
}

/** Items in no bin are left out. It throws if the bins hold more than there is. */
export function priceOf(job: Job, bins: readonly TypedBins[]): number {
  const { counts, types } = restOf(job, bins);
  if (counts.some((count) => count < 0) || types.some(({ count }) => count < 0)) {
    throw new Error('it built a packing that is not valid');
  }
  const values = counts.reduce(
    (sum, count, run) => (count > 0 ? sum + count * job.values[run] : sum),
    0,
  );
  return bins.reduce(
    (sum, { type, lots, times }) => sum + times * priceOfBin(job, type, lots),
    values,
  );
}

/** Only the runs that have items, and the ways between its bins and the job's. */
export function compacted(job: Job): {
  job: Job;
  back: (bins: readonly TypedBins[]) => TypedBins[];
  forth: (bins: readonly TypedBins[]) => TypedBins[];
} {
  const runs = [...job.counts.keys()].filter((run) => job.counts[run] > 0);
  const kept = (byRun: Float64Array): Float64Array => Float64Array.from(runs, (run) => byRun[run]);
  const renumbered = (bins: readonly TypedBins[], runOf: (run: number) => number): TypedBins[] =>
    bins.map((each) => ({ ...each, lots: each.lots.map(([run, copies]) => [runOf(run), copies]) }));
  return {
    job: { ...job, sizes: kept(job.sizes), counts: kept(job.counts), values: kept(job.values) },
    back: (bins) => renumbered(bins, (run) => runs[run]),
    forth: (bins) => {
      const places = new Map(runs.map((run, k) => [run, k]));
      return renumbered(bins, (run) => places.get(run) as number);
    },
  };
}

/** The best packing of a job so far. */
export class BestPacking {
  readonly job: Job;
  bins: readonly TypedBins[] = [];
  /** It may start lower than that of `bins`, if only a better packing is of use. */
  price: number;
  gains = 0;

  constructor(job: Job, price: number = Infinity) {
    this.job = job;
    this.price = price;
  }

  /** Keeps the packing if it is no worse. */
  offer(bins: readonly TypedBins[]): void {
    const price = priceOf(this.job, bins);
    if (price <= this.price && price < Infinity) {
      this.gains += price < this.price ? 1 : 0;
      [this.bins, this.price] = [bins, price];
    }
  }
}
