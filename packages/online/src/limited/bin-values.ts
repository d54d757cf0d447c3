// Sizes and loads are shares of the capacity. Prices and values are in bins.
import { FILL, SizeHistogram } from '../size-histogram.js';

const PARAMETERS = {
  /** Sizes that are all whole parts of the capacity keep a cell each, up to so many. Others are rounded to `cells`. */
  mostExactCells: 256,
  cells: 128,
  /** Up to so many free places, a bin's value is worked out for each number of them. */
  layers: 12,
  /** With more, it will likely use so many times the places that items of the mean size would. */
  placesUsed: 1.5,
  /** Of Newton's method for a bin's value. */
  rounds: 5,
  /** The weight of an item's place in its price rises at this slope with how far count outweighs volume. */
  placeSlope: 5,
  mostPlaceWeight: 0.95,
  /** A size that has faded below this count is taken to be gone. */
  leastCount: 1e-4,
};

/** Within this of a whole number of cells, a float is taken to be one. */
const HAIR = 1e-9;

/** The limits, with the hard one as a share of the capacity. Either may be `Infinity`. */
export interface Shares {
  readonly hardLimit: number;
  readonly maxItems: number;
}

/** What a bin pays for each item that it waits for: the larger of these, over the items in a bin or their square. */
export interface Charge {
  readonly linear: number;
  readonly square: number;
}

export interface SavedValues {
  readonly cells: number;
  readonly isExact: boolean;
  readonly counts: number[];
  readonly corrections: number[];
}

export function layersOf(maxItems: number): number {
  return maxItems === Infinity ? 1 : 1 + Math.min(maxItems, PARAMETERS.layers);
}

/** Layer k has the bins with k free places, and layer 0 those with many. */
export function layerOf(itemCount: number, maxItems: number): number {
  return maxItems - itemCount <= PARAMETERS.layers ? maxItems - itemCount : 0;
}

/** `Array.from` takes ten times as long. */
function listOf(values: Float64Array): number[] {
  const list = [];
  for (let k = 0; k < values.length; k++) {
    list.push(values[k]);
  }
  return list;
}

function isWhole(parts: number): boolean {
  return Math.abs(parts - Math.round(parts)) < HAIR;
}

/** A bin's value between two cells, in the layer that begins at `start`. It is small, so that V8 inlines it. */
export function valueAt(table: Float64Array, start: number, cells: number, load: number): number {
  const position = load * cells;
  const whole = position | 0;
  const cell = whole < cells ? whole : cells - 1;
  const low = table[start + cell];
  return low + (position - cell) * (table[start + cell + 1] - low);
}

/** What recent sizes say about the price of an item, and about an open bin's value: the prices that it will likely still take in. */
export class BinValues {
  sizes!: SizeHistogram;
  isExact = true;
  /** By layer and by cell of load. */
  table!: Float64Array;
  /** By cell of size: the price from volume and count alone, and what experience has added. */
  private prices!: Float64Array;
  private corrections!: Float64Array;
  private perPlace = 0;
  private meanSize = 1;
  private readonly maxItems: number;
  /** A larger one could only matter to 1-items, and `cellOf` sees to those. */
  private readonly hardLimit: number;
  private readonly excess: number;

  constructor({ hardLimit, maxItems }: Shares) {
    this.maxItems = maxItems;
    this.hardLimit = Math.min(hardLimit, 2);
    this.excess = hardLimit - this.hardLimit;
    this.useCells(1);
  }

  /** Makes the cells finer if this size lies between two, and returns whether it did. */
  refineFor(size: number): boolean {
    const liesBetween = this.isExact && size < 1 && !isWhole(size * this.sizes.cells);
    if (liesBetween) {
      this.refine(size);
    }
    return liesBetween;
  }

  private refine(size: number): void {
    const { cells } = this.sizes;
    let finer = 2 * cells;
    while (finer <= PARAMETERS.mostExactCells && !isWhole(size * finer)) {
      finer += cells;
    }
    this.isExact = finer <= PARAMETERS.mostExactCells;
    const { counts } = this.sizes;
    this.useCells(this.isExact ? finer : PARAMETERS.cells);
    counts.forEach(
      (count, cell) => (this.sizes.counts[Math.round((cell * this.sizes.cells) / cells)] += count),
    );
  }

  /** A 1-item counts as the least size that leaves the same room. */
  cellOf(size: number): number {
    const effective =
      size < 1 ? size : size - this.excess > 1 ? Math.min(2, size - this.excess) : 1;
    return Math.round(effective * this.sizes.cells);
  }

  /** The place in the table that is nearest to a bin. */
  slotOf(load: number, itemCount: number): number {
    const { cells } = this.sizes;
    return layerOf(itemCount, this.maxItems) * (cells + 1) + Math.round(load * cells);
  }

  valueOf(load: number, itemCount: number): number {
    const { table, sizes, maxItems } = this;
    const layer = layerOf(itemCount, maxItems);
    const value = valueAt(table, layer * (sizes.cells + 1), sizes.cells, load);
    if (layer > 0 || this.perPlace === 0) {
      return value;
    }
    const likely = (PARAMETERS.placesUsed * (1 - load)) / this.meanSize + 1;
    return value + this.perPlace * Math.min(maxItems - itemCount, likely);
  }

  /** Moves the price of a size towards what it has just cost to place one. Common sizes move less each time. */
  correct(cell: number, cost: number, rate: number): void {
    const step = rate / Math.sqrt(1 + this.sizes.counts[cell]);
    this.corrections[cell] += step * (cost - this.prices[cell] - this.corrections[cell]);
  }

  update(charge: Charge): void {
    const { counts, cells, total } = this.sizes;
    this.updatePrices(total);
    const present: number[] = [];
    counts.forEach((count, cell) => count > PARAMETERS.leastCount && present.push(cell));
    const prices = present.map((cell) => Math.max(0, this.prices[cell] + this.corrections[cell]));
    const chances = present.map((cell) => counts[cell] / total);
    const meanPrice = prices.reduce((sum, price, k) => sum + price * chances[k], 0);
    const perItem = Math.max(charge.linear, charge.square * meanPrice) * meanPrice;
    const offers = { present, prices, chances, worths: new Float64Array(present.length) };
    for (
      let layer = this.maxItems <= PARAMETERS.layers ? 1 : 0;
      layer < layersOf(this.maxItems);
      layer++
    ) {
      for (let cell = cells; cell >= 0; cell--) {
        this.table[layer * (cells + 1) + cell] = this.bestValue(layer, cell, offers, perItem);
      }
    }
  }

  save(): SavedValues {
    const { sizes, isExact, corrections } = this;
    return {
      cells: sizes.cells,
      isExact,
      counts: listOf(sizes.counts),
      corrections: listOf(corrections),
    };
  }

  /** The table stays as it is, if the cells do. */
  restore({ cells, isExact, counts, corrections }: SavedValues): void {
    if (cells !== this.sizes.cells) {
      this.useCells(cells);
    }
    this.isExact = isExact;
    this.sizes.counts.set(counts);
    this.corrections.set(corrections);
  }

  private useCells(cells: number): void {
    this.sizes = new SizeHistogram(cells, 2 * cells, 0);
    this.prices = new Float64Array(2 * cells + 1);
    this.corrections = new Float64Array(2 * cells + 1);
    this.table = new Float64Array(layersOf(this.maxItems) * (cells + 1));
  }

  /** A closer is worth no more for its size above the threshold, unless the hard limit makes that take room. */
  private updatePrices(total: number): void {
    const { sizes, hardLimit, maxItems } = this;
    const { placeSlope, mostPlaceWeight } = PARAMETERS;
    const { threshold, bins } = sizes.balance(hardLimit);
    const closer = Math.min(threshold, hardLimit - FILL);
    this.meanSize =
      sizes.counts.reduce((sum, count, cell) => sum + count * cell, 0) / sizes.cells / total + HAIR;
    const byCount = total / maxItems / (bins + HAIR);
    const weight = Math.max(0, Math.min(mostPlaceWeight, 0.5 + placeSlope * (byCount - 1)));
    const perSize = (1 - weight) / Math.min(FILL + closer, this.meanSize * maxItems);
    this.perPlace = weight / maxItems;
    for (let cell = 0; cell < this.prices.length; cell++) {
      const size = cell / sizes.cells;
      this.prices[cell] =
        perSize * Math.min(size, closer + Math.max(0, size + 1 - hardLimit)) + this.perPlace;
    }
  }

  /**
   * Optimal stopping: the bin takes the first item that, with what it leaves, is worth more than the bin
   * expects, and pays for each item that it waits for. It may also be given up.
   */
  private bestValue(
    layer: number,
    cell: number,
    {
      present,
      prices,
      chances,
      worths,
    }: { present: number[]; prices: number[]; chances: number[]; worths: Float64Array },
    perItem: number,
  ): number {
    const { table, isExact } = this;
    const { cells } = this.sizes;
    const room = this.hardLimit * cells - cell;
    const next = Math.max(0, layer - 1) * (cells + 1) + cell;
    let fitting = 0;
    for (; fitting < present.length && present[fitting] <= room + HAIR; fitting++) {
      const size = present[fitting];
      const rest = layer === 1 || cell + size >= cells ? 0 : table[next + size];
      // Layer 0 leaves the places to `valueOf`, and an item too small for a cell would leave it where it is.
      worths[fitting] =
        layer > 0 ? prices[fitting] + rest : size > 0 ? prices[fitting] - this.perPlace + rest : 0;
    }
    // Of the sizes that were rounded to just this room, half fit.
    const doubtful = !isExact && present[fitting - 1] > room - 0.5 ? fitting - 1 : -1;
    let value = 0;
    for (let round = 0; round < PARAMETERS.rounds; round++) {
      let chance = 0;
      let worth = -perItem;
      for (let k = 0; k < fitting; k++) {
        const own = worths[k] > value ? chances[k] * (k === doubtful ? 0.5 : 1) : 0;
        chance += own;
        worth += own * worths[k];
      }
      if (worth <= value * chance + HAIR) {
        break;
      }
      value = worth / chance;
    }
    return value;
  }
}
