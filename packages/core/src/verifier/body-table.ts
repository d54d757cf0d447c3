import { lastPassing } from './binary-search.js';

/** A knapsack that takes in items as they come, and knows the dearest body within any room. */
export interface BodyTable {
  /** Returns false once the table has outgrown its limit. */
  add(size: bigint, price: number, copies: number): boolean;
  bestWithin(room: bigint): number;
}

/** Lots of 1, 2, 4 and so on, which make up any count to `copies`. */
function lotsOf(copies: number): number[] {
  const lots: number[] = [];
  for (let left = copies, lot = 1; left > 0; left -= lot, lot *= 2) lots.push(Math.min(lot, left));
  return lots;
}

/** A cell for each load. */
export class DenseTable implements BodyTable {
  private readonly worths: Float64Array;

  constructor(room: bigint) {
    this.worths = new Float64Array(Number(room) + 1);
  }

  add(size: bigint, price: number, copies: number): boolean {
    const { worths } = this;
    const load = Number(size) | 0;
    if (load > 0 && (copies + 1) * load >= worths.length) {
      // More copies would not fit, so each cell may build on one that has some already.
      for (let cell = load; cell < worths.length; cell++) {
        const taken = worths[cell - load] + price;
        if (taken > worths[cell]) worths[cell] = taken;
      }
      return true;
    }
    for (const lot of lotsOf(copies)) {
      const [shift, worth] = [lot * load, lot * price];
      for (let cell = worths.length - 1; cell >= shift; cell--) {
        const taken = worths[cell - shift] + worth;
        if (taken > worths[cell]) worths[cell] = taken;
      }
    }
    return true;
  }

  bestWithin(room: bigint): number {
    return this.worths[Number(room)];
  }
}

/** Loads are doubles where those are exact, since that is several times faster. */
type Load = number | bigint;

/** Bodies that no lighter body matches in worth, by increasing load. */
interface Frontier {
  readonly loads: Load[];
  readonly worths: number[];
}

/** Keeps the memory of a recheck to about a hundred megabytes. */
const MAX_FRONTIER = 1 << 20;

function withLot(old: Frontier, size: Load, price: number, room: Load): Frontier {
  const next: Frontier = { loads: [], worths: [] };
  let [kept, best] = [0, -1];
  const keep = (load: Load, worth: number): void => {
    if (worth <= best) return;
    next.loads.push(load);
    next.worths.push((best = worth));
  };
  for (let grown = 0; grown < old.loads.length; grown++) {
    // Both are numbers, or both are bigints.
    const load = (old.loads[grown] as number) + (size as number);
    if (load > room) break;
    for (; kept < old.loads.length && old.loads[kept] <= load; kept++)
      keep(old.loads[kept], old.worths[kept]);
    keep(load, old.worths[grown] + price);
  }
  for (; kept < old.loads.length; kept++) keep(old.loads[kept], old.worths[kept]);
  return next;
}

/** Only the loads that matter, for a room of any length. */
export class SparseTable implements BodyTable {
  private frontier: Frontier;
  private readonly asLoad: (units: bigint) => Load;
  private readonly room: Load;
  private stepsLeft: number;

  constructor(room: bigint, maxSteps: number) {
    this.asLoad = room < 2n ** 52n ? Number : BigInt;
    this.room = this.asLoad(room);
    this.frontier = { loads: [this.asLoad(0n)], worths: [0] };
    this.stepsLeft = maxSteps;
  }

  add(size: bigint, price: number, copies: number): boolean {
    for (const lot of lotsOf(copies)) {
      const load = this.asLoad(BigInt(lot) * size);
      this.frontier = withLot(this.frontier, load, lot * price, this.room);
      this.stepsLeft -= this.frontier.loads.length;
      if (this.stepsLeft < 0 || this.frontier.loads.length > MAX_FRONTIER) return false;
    }
    return true;
  }

  bestWithin(room: bigint): number {
    const { loads, worths } = this.frontier;
    return worths[lastPassing(loads.length, (index) => loads[index] <= room)];
  }
}
