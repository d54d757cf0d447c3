import { lastPassing } from './binary-search.js';

/** So many cells of a dense table take as long as one step of a sparse one. */
export const CELLS_PER_STEP = 10;

/** A knapsack that takes in items as they come, and knows the dearest body within any room. */
export interface BodyTable {
  /** Its work so far. */
  readonly steps: number;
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
  steps = 0;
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
    this.steps += (layers.length * width) / CELLS_PER_STEP;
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

/** Bodies that no lighter body matches in worth, by increasing load. */
interface Frontier {
  readonly loads: Load[];
  readonly worths: number[];
}

/** Keeps the memory of a recheck to about a hundred megabytes. */
const MAX_FRONTIER = 1 << 20;
/** Steps in bigints take this many times as long. */
const BIGINT_COST = 10;

/** The bodies of `old`, and those of `source` with a lot added. */
function withLot(old: Frontier, source: Frontier, size: Load, price: number, room: Load): Frontier {
  const next: Frontier = { loads: [], worths: [] };
  let [kept, best] = [0, -1];
  const keep = (load: Load, worth: number): void => {
    if (worth <= best) {
      return;
    }
    next.loads.push(load);
    next.worths.push((best = worth));
  };
  for (let grown = 0; grown < source.loads.length; grown++) {
    // Both are numbers, or both are bigints.
    const load = (source.loads[grown] as number) + (size as number);
    if (load > room) {
      break;
    }
    for (; kept < old.loads.length && old.loads[kept] <= load; kept++) {
      keep(old.loads[kept], old.worths[kept]);
    }
    keep(load, source.worths[grown] + price);
  }
  for (; kept < old.loads.length; kept++) {
    keep(old.loads[kept], old.worths[kept]);
  }
  return next;
}

/** Only the loads that matter, for a room of any length. */
export class SparseTable implements BodyTable {
  steps = 0;
  private readonly layers: Frontier[];
  private readonly mostItems: number;
  private readonly asLoad: (units: bigint) => Load;
  private readonly room: Load;
  private readonly maxSteps: number;

  constructor(room: bigint, mostItems: number, maxSteps: number) {
    this.asLoad = room < 2n ** 52n ? Number : BigInt;
    this.room = this.asLoad(room);
    this.layers = Array.from({ length: layerCount(mostItems) }, () => ({
      loads: [this.asLoad(0n)],
      worths: [0],
    }));
    this.mostItems = mostItems;
    this.maxSteps = this.asLoad === Number ? maxSteps : maxSteps / BIGINT_COST;
  }

  add(size: bigint, price: number, copies: number): boolean {
    const { layers } = this;
    for (const lot of lotsOf(copies)) {
      const load = this.asLoad(BigInt(lot) * size);
      for (const [to, from] of layerPairs(this.mostItems, lot)) {
        layers[to] = withLot(layers[to], layers[from], load, lot * price, this.room);
        this.steps += layers[to].loads.length;
        if (this.steps > this.maxSteps || layers[to].loads.length * layers.length > MAX_FRONTIER) {
          return false;
        }
      }
    }
    return true;
  }

  bestWithin(room: bigint): number {
    const { loads, worths } = this.layers[this.layers.length - 1];
    return worths[lastPassing(loads.length, (index) => loads[index] <= room)];
  }
}
