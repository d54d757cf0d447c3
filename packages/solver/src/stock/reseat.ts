// The fewest moves for some bins. It sends every item home, evicts 0, 1, 2 and so on, and tries all ways to place those and the new ones.
import type { Effort } from '../work/effort.js';
import { type Job, LEFT_OUT, priceOfLoad } from './job.js';
import { type Item, NEW, type Seat, type Seating } from './seating.js';

const WORK_PER_STEP = 25;
/** The search recurses for each item that has no home among the bins. */
const MOST_HOMELESS = 500;

interface Slot {
  readonly type: number;
  readonly number: number;
  readonly items: Item[];
  price: number;
}

export class Reseat {
  private readonly job: Job;
  private readonly effort: Effort;
  private readonly limit: number;
  private readonly slots: Slot[];
  private readonly leftOut: Slot = { type: LEFT_OUT, number: NEW, items: [], price: 0 };
  /** By type, the bins that may still be opened. */
  private readonly inStock: number[];
  private readonly atHome: { readonly item: Item; readonly slot: Slot }[] = [];
  private readonly waiting: Item[] = [];
  private price = 0;
  private brokenSlots = 0;
  private until = 0;

  /** `job` has only the stock that is there for these items, and `limit` is the most that they may cost. */
  constructor(
    job: Job,
    homes: readonly Omit<Seat, 'items'>[],
    items: readonly Item[],
    limit: number,
    effort: Effort,
  ) {
    [this.job, this.limit, this.effort] = [job, limit, effort];
    this.inStock = job.types.map(({ count }) => count);
    this.slots = homes.map(({ type, number }) => ({ type, number, items: [], price: 0 }));
    const byNumber = new Map(this.slots.map((slot) => [slot.number, slot]));
    for (const item of items) {
      const slot = byNumber.get(item.home);
      if (slot) {
        this.change(slot, item, 1);
        this.atHome.push({ item, slot });
      } else {
        this.waiting.push(item);
      }
    }
  }

  /** With exactly so many items away from a home among these bins, if it finds a way with this much work. */
  find(evictions: number, work: number): Seating | undefined {
    this.until = this.effort.work + work;
    const isFound = this.waiting.length <= MOST_HOMELESS && this.evict(0, evictions);
    return isFound
      ? { seats: this.slots.filter(({ items }) => items.length > 0), leftOut: this.leftOut.items }
      : undefined;
  }

  get hasGivenUp(): boolean {
    return this.effort.work >= this.until || this.waiting.length > MOST_HOMELESS;
  }

  private get isWithin(): boolean {
    return (
      this.brokenSlots === 0 &&
      this.price <= this.limit &&
      this.inStock.every((count) => count >= 0)
    );
  }

  private priceOf({ type, items }: Slot): number {
    const { job } = this;
    let [sum, last] = [0, 0];
    for (const { run } of items) {
      sum += type === LEFT_OUT ? job.values[run] : job.sizes[run];
      last = Math.max(last, run);
    }
    this.effort.work += WORK_PER_STEP + 2 * items.length;
    return type === LEFT_OUT || items.length === 0
      ? sum
      : priceOfLoad(job, job.types[type], sum, last, items.length);
  }

  /** Puts an item in, or with -1 takes it out. */
  private change(slot: Slot, item: Item, sign: 1 | -1): void {
    this.count(slot, -1);
    if (sign > 0) {
      slot.items.push(item);
    } else {
      slot.items.splice(slot.items.lastIndexOf(item), 1);
    }
    slot.price = this.priceOf(slot);
    this.count(slot, 1);
  }

  private count({ type, items, price }: Slot, sign: number): void {
    this.brokenSlots += price === Infinity ? sign : 0;
    this.price += price === Infinity ? 0 : sign * price;
    if (type !== LEFT_OUT && items.length > 0) {
      this.inStock[type] -= sign;
    }
  }

  private evict(from: number, count: number): boolean {
    const { atHome, waiting, job } = this;
    if (count === 0) {
      return (
        this.isWithin &&
        this.place(
          waiting.toSorted((a, b) => job.sizes[b.run] - job.sizes[a.run]),
          0,
        )
      );
    }
    for (
      let at = from;
      at + count <= atHome.length && this.brokenSlots <= count && !this.hasGivenUp;
      at++
    ) {
      const { item, slot } = atHome[at];
      const isLikeLast =
        at > from && atHome[at - 1].slot === slot && atHome[at - 1].item.run === item.run;
      if (isLikeLast) {
        continue;
      }
      this.change(slot, item, -1);
      waiting.push(item);
      if (this.evict(at + 1, count - 1)) {
        return true;
      }
      waiting.pop();
      this.change(slot, item, 1);
    }
    return false;
  }

  private place(items: readonly Item[], at: number): boolean {
    if (at === items.length) {
      return true;
    }
    const { slots } = this;
    const item = items[at];
    const tryIn = (slot: Slot): boolean => {
      this.change(slot, item, 1);
      if (this.isWithin && this.place(items, at + 1)) {
        return true;
      }
      this.change(slot, item, -1);
      return false;
    };
    // Going home again is a way with fewer evictions, which has failed already.
    for (let k = 0, { length } = slots; k < length && !this.hasGivenUp; k++) {
      if ((slots[k].number !== item.home || item.home === NEW) && tryIn(slots[k])) {
        return true;
      }
    }
    for (let type = 0; type < this.inStock.length && !this.hasGivenUp; type++) {
      // A started bin is among the slots, or else of no concern here.
      if (this.inStock[type] > 0 && this.job.types[type].held === undefined) {
        const slot = { type, number: NEW, items: [], price: 0 };
        slots.push(slot);
        if (tryIn(slot)) {
          return true;
        }
        slots.pop();
      }
    }
    return tryIn(this.leftOut);
  }
}
