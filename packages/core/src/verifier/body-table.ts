import { lastPassing } from './binary-search.js';

/** So many cells of a dense table take as long as one step of a sparse one. */
export const CELLS_PER_STEP = 10;

/** A knapsack that takes in items as they come, and knows the dearest body within any room. */
export interface BodyTable {
  /** Returns false once the table has outgrown its limit. */
  add(size: bigint, price: number, copies: number): boolean;
  bestWithin(room: bigint): number;
}

/** Lots of 1, 2, 4 and so on, which make up any count to `copies`. */
function lotsOf(copies: number): number[] {
  const lots: number[] = [];
  for (let left = copies, lot = 1; left > 0; left -= lot, lot *= 2) {
    lots.push(Math.min(lot, left));
  }
  return lots;
}

/**
 * Where items are counted, layer k has the bodies of up to k items, and a lot builds on the layer that
 * is its count below. Otherwise there is one layer, which builds on itself.
 */
function layerPairs(mostItems: number, lot: number): [to: number, from: number][] {
  if (mostItems === Infinity) {
    return [[0, 0]];
  }
  return Array.from({ length: Math.max(0, mostItems - lot + 1) }, (_, k) => [
    mostItems - k,
    mostItems - k - lot,
  ]);
}

const layerCount = (mostItems: number): number => (mostItems === Infinity ? 1 : mostItems + 1);

/** A cell for each load. */
export class DenseTable implements BodyTable {
  private readonly layers: Float64Array[];
  private readonly mostItems: number;

  constructor(room: bigint, mostItems: number) {
    this.layers = Array.from(
      { length: layerCount(mostItems) },
      () => new Float64Array(Number(room) + 1),
    );
    this.mostItems = mostItems;
  }

  add(size: bigint, price: number, copies: number): boolean {
    const { layers, mostItems } = this;
    const load = Number(size) | 0;
    const width = layers[0].length;
    if (copies >= mostItems || (load > 0 && (copies + 1) * load >= width)) {
      // More copies would not fit, so each cell may build on one that has some already.
      for (const [to, from] of layerPairs(mostItems, 1).reverse()) {
        const [worths, source] = [layers[to], layers[from]];
        for (let cell = load; cell < width; cell++) {
          const taken = source[cell - load] + price;
          if (taken > worths[cell]) {
            worths[cell] = taken;
          }
        }
      }
      return true;
    }
    for (const lot of lotsOf(copies)) {
      const [shift, worth] = [lot * load, lot * price];
      for (const [to, from] of layerPairs(mostItems, lot)) {
        const [worths, source] = [layers[to], layers[from]];
        for (let cell = width - 1; cell >= shift; cell--) {
          const taken = source[cell - shift] + worth;
          if (taken > worths[cell]) {
            worths[cell] = taken;
          }
        }
      }
    }
    return true;
  }

  bestWithin(room: bigint): number {
    return this.layers[this.layers.length - 1][Number(room)];
  }
}

/** Loads are doubles where those are exact, since that is several times faster. */
type Load = number | bigint;

/** Bodies that no lighter body matches in worth, by increasing load. Past `length`, the arrays are spare. */
interface Frontier {
  readonly loads: Record<number, Load>;
  readonly worths: Float64Array;
  length: number;
}

/** Keeps the memory of a recheck to about a hundred megabytes. */
const MAX_FRONTIER = 1 << 20;
/** Steps in bigints take this many times as long. */
const BIGINT_COST = 10;

interface Lot {
  readonly size: Load;
  readonly price: number;
}

/** The empty body alone, with space for so many in all. */
function frontierFor(space: number, room: Load): Frontier {
  const loads = typeof room === 'number' ? new Float64Array(space) : Array<bigint>(space).fill(0n);
  return { loads, worths: new Float64Array(space), length: 1 };
}

/** Overwrites `next` with the bodies of `old`, and those of `source` with the lot added. */
function merge(next: Frontier, old: Frontier, source: Frontier, lot: Lot, room: Load): void {
  const { loads, worths } = next;
  const { loads: oldLoads, worths: oldWorths, length: oldLength } = old;
  const { loads: sourceLoads, worths: sourceWorths, length: sourceLength } = source;
  const { size, price } = lot;
  let kept = 0;
  let length = 0;
  let best = -1;
  for (let grown = 0; grown <= sourceLength; grown++) {
    // Both are numbers, or both are bigints.
    const load = grown < sourceLength ? (sourceLoads[grown] as number) + (size as number) : room;
    for (; kept < oldLength && oldLoads[kept] <= load; kept++) {
      if (oldWorths[kept] > best) {
        loads[length] = oldLoads[kept];
        worths[length++] = best = oldWorths[kept];
      }
    }
    if (grown === sourceLength || load > room) {
      break;
    }
    if (sourceWorths[grown] + price > best) {
      loads[length] = load;
      worths[length++] = best = sourceWorths[grown] + price;
    }
  }
  next.length = length;
}

/** Only the loads that matter, for a room of any length. */
export class SparseTable implements BodyTable {
  private steps = 0;
  private readonly layers: Frontier[];
  /** It takes turns with the layers, since new arrays for each lot would take most of the time. */
  private spare: Frontier;
  private readonly mostItems: number;
  private readonly asLoad: (units: bigint) => Load;
  private readonly room: Load;
  private readonly maxSteps: number;

  constructor(room: bigint, mostItems: number, maxSteps: number) {
    this.asLoad = room < 2n ** 52n ? Number : BigInt;
    this.room = this.asLoad(room);
    this.layers = Array.from({ length: layerCount(mostItems) }, () => frontierFor(1, this.room));
    this.spare = frontierFor(1, this.room);
    this.mostItems = mostItems;
    this.maxSteps = this.asLoad === Number ? maxSteps : maxSteps / BIGINT_COST;
  }

  add(size: bigint, price: number, copies: number): boolean {
    const { layers } = this;
    for (const count of lotsOf(copies)) {
      const lot = { size: this.asLoad(BigInt(count) * size), price: count * price };
      for (const [to, from] of layerPairs(this.mostItems, count)) {
        const most = layers[to].length + layers[from].length;
        if (this.spare.worths.length < most) {
          this.spare = frontierFor(2 * most, this.room);
        }
        merge(this.spare, layers[to], layers[from], lot, this.room);
        [layers[to], this.spare] = [this.spare, layers[to]];
        this.steps += layers[to].length;
        if (this.steps > this.maxSteps || layers[to].length * layers.length > MAX_FRONTIER) {
          return false;
        }
      }
    }
    return true;
  }

  bestWithin(room: bigint): number {
    const { loads, worths, length } = this.layers[this.layers.length - 1];
    return worths[lastPassing(length, (index) => loads[index] <= room)];
  }
}
