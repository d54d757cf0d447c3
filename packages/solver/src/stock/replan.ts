// Among the packings at one price, looks for one that moves few items from their bins in an earlier plan.
import type { Task } from '@ooebp/core/internal';
import {
  BestPacking,
  compacted,
  type Job,
  LEFT_OUT,
  loadOf,
  priceOf,
  priceOfBin,
  restOf,
  type TypedBins,
} from './job.js';
import type { EarlierPlan } from './old-bins.js';
import { Reseat } from './reseat.js';
import {
  binsOf,
  groupedBy,
  hasMoved,
  type Item,
  itemsOf,
  movesIn,
  NEW,
  type Seat,
  type Seating,
  seatingOf,
} from './seating.js';
import { nextFit } from './simple-rules.js';
import { improve, MOST_RUNS, type Work } from './stock-search.js';

const PARAMETERS = {
  /** Of the work: the most for the search of the whole plan, and for packing its loosest bins anew. */
  wholeShare: 0.3,
  anewShare: 0.3,
  /** The most work for one step of either. It keeps the thread responsive, and many short tries find more than one long one. */
  workPerTry: 5e7,
  /** A local search takes up to so many bins, gives each try this much work, and ends after so many failures for each move. */
  mostBins: 5,
  workPerPart: 1e6,
  patience: 40,
  workPerItem: 200,
};

export class Replanner {
  best: Seating | undefined;
  private readonly plan: EarlierPlan;
  private readonly job: Job;
  private readonly work: Work;
  private readonly items: Item[];
  private readonly homes: Omit<Seat, 'items'>[];
  private moves = Infinity;
  private price = Infinity;

  constructor(plan: EarlierPlan, work: Work) {
    [this.plan, this.job, this.work] = [plan, plan.whole.job, work];
    this.items = itemsOf(plan.whole);
    this.homes = [...plan.types].map(([number, type]) => ({ number, type }));
  }

  /** The old bins that are still valid, those with the most spare room first. */
  get oldBins(): TypedBins[] {
    const { job } = this;
    const byHome = groupedBy(this.items, ({ home }) => home);
    const spareIn = ({ type, lots }: TypedBins): number =>
      Math.abs(job.types[type].full - loadOf(job, lots));
    return this.homes
      .map(({ number, type }) => binsOf({ type, items: byHome.get(number) ?? [] }))
      .filter(
        ({ type, lots }) =>
          lots.length > 0 && job.types[type].count > 0 && priceOfBin(job, type, lots) < Infinity,
      )
      .sort((a, b) => spareIn(b) - spareIn(a));
  }

  /** Those, and Next Fit for all other items. */
  get start(): TypedBins[] {
    const { oldBins } = this;
    const { job, back } = compacted(restOf(this.job, oldBins));
    return [...oldBins, ...back(nextFit(job))];
  }

  offerBins(bins: readonly TypedBins[]): void {
    this.offer(seatingOf(this.plan.whole, this.items, bins));
  }

  *run(budget: number): Task {
    const { effort } = this.work;
    const start = effort.work;
    const { wholeShare, anewShare } = PARAMETERS;
    const fewest = yield* this.searchWhole(start + wholeShare * budget);
    if (this.moves > fewest) {
      yield* this.packAnew(effort.work + anewShare * budget);
    }
    for (
      let failures = 0;
      this.moves > fewest &&
      failures < PARAMETERS.patience * this.moves &&
      effort.work < start + budget;
      failures++
    ) {
      const before = this.moves;
      this.searchPart(this.best as Seating);
      failures = this.moves < before ? 0 : failures;
      yield;
    }
  }

  private offer(seating: Seating): void {
    const [price, moves] = [priceOf(this.job, seating.seats.map(binsOf)), movesIn(seating)];
    this.work.effort.work += PARAMETERS.workPerItem * this.items.length;
    if (price < this.price || (price === this.price && moves <= this.moves)) {
      [this.best, this.price, this.moves] = [seating, price, moves];
    }
  }

  /** Returns the number of moves below which it has ruled out all packings that keep the old bins' types. */
  private *searchWhole(until: number): Task<number> {
    const { effort } = this.work;
    const reseat = new Reseat(this.job, this.homes, this.items, this.price, effort);
    for (let evictions = 0; evictions < this.moves; evictions++) {
      const found = reseat.find(
        evictions,
        Math.min(2 * PARAMETERS.workPerTry, until - effort.work),
      );
      if (found) {
        this.offer(found);
      }
      if (found || reseat.hasGivenUp) {
        return evictions;
      }
      yield;
    }
    return this.moves;
  }

  /** Keeps all old bins but the loosest 0, 1, 2, 3, 5 and so on, until the other items can be packed at the price. */
  private *packAnew(until: number): Task {
    const { job, work, oldBins } = this;
    for (
      let freed = 0;
      freed < oldBins.length && work.effort.work < until;
      freed = Math.ceil(1.4 * freed) || 1
    ) {
      const kept = oldBins.slice(freed);
      const { job: rest, back } = compacted(restOf(job, kept));
      if (rest.sizes.length > MOST_RUNS) {
        return;
      }
      const paid = kept.reduce((sum, { type, lots }) => sum + priceOfBin(job, type, lots), 0);
      const anew = new BestPacking(rest, this.price - paid + 1);
      if (rest.sizes.length > 0) {
        yield* improve(anew, work, PARAMETERS.workPerTry);
      }
      if (anew.gains > 0) {
        return this.offerBins([...kept, ...back(anew.bins)]);
      }
    }
  }

  /** Takes a few bins between which items have moved, and the old bins of those items. */
  private searchPart({ seats, leftOut }: Seating): void {
    const { job, homes } = this;
    const { effort } = this.work;
    const draw = <V>(list: readonly V[]): V => list[effort.random.below(list.length)];
    const outside: Seat = { type: LEFT_OUT, number: NEW, items: leftOut };
    const all = [...seats, outside];
    const moves = all.flatMap((seat) =>
      seat.items.filter((item) => hasMoved(item, seat.number)).map(({ home }) => ({ seat, home })),
    );
    const [chosen, numbers] = [new Set<Seat>(), new Set<number>()];
    for (let left = 1 + effort.random.below(PARAMETERS.mostBins - 1); left > 0; left--) {
      const linked = moves.filter(({ seat, home }) => chosen.has(seat) !== numbers.has(home));
      const isAtRandom = chosen.size > 0 && effort.random.below(3) === 0;
      const { seat, home } = isAtRandom
        ? { seat: draw(all), home: NEW }
        : draw(linked.length > 0 ? linked : moves);
      for (const each of [seat, ...seats.filter(({ number }) => number === home && home !== NEW)]) {
        chosen.add(each);
        numbers.add(each.number);
      }
      numbers.add(home);
    }
    const kept = seats.filter((seat) => !chosen.has(seat));
    const items = [...chosen].flatMap((seat) => seat.items);
    const own = homes
      .filter(({ number }) => numbers.has(number))
      .map((home) => seats.find(({ number }) => number === home.number) ?? home);
    const isOwn = ({ home }: Item): boolean => own.some(({ number }) => number === home);
    const moved = [...chosen].flatMap((seat) =>
      seat.items.filter((item) => isOwn(item) && hasMoved(item, seat.number)),
    ).length;
    const limit = [...chosen].reduce(
      (sum, seat) => sum + priceOfBin(job, seat.type, binsOf(seat).lots),
      0,
    );
    const reseat = new Reseat(
      restOf(job, kept.map(binsOf)),
      own,
      items.sort((a, b) => a.home - b.home || a.run - b.run),
      limit,
      effort,
    );
    effort.work += PARAMETERS.workPerItem * this.items.length;
    for (let evictions = 0; evictions < moved; evictions++) {
      const found = reseat.find(evictions, PARAMETERS.workPerPart);
      if (found) {
        return this.offer({
          seats: [...kept, ...found.seats],
          leftOut: [...(chosen.has(outside) ? [] : leftOut), ...found.leftOut],
        });
      }
      if (reseat.hasGivenUp) {
        return;
      }
    }
  }
}
