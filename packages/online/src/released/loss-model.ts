// The learner that wrote snapshots of format 2. It only replays the journals of its day, and must never change.
// Sizes and loads are shares of the capacity. Losses are in bins.

/** The limits, with the hard one as a share of the capacity. Either may be `Infinity`. */
export interface Shares {
  readonly hardLimit: number;
  readonly maxItems: number;
}

// Snapshots resume with the same decisions only while these stay as they are.
const PARAMETERS = {
  /** Statistics are kept in so many cells to the capacity. */
  cells: 64,
  /** Up to so many free places, a bin's loss is worked out for each number of them. */
  layers: 8,
  /** Of Newton's method for a bin's expected loss. */
  rounds: 4,
  /** How full a body is expected to be. */
  fill: 0.98,
  /** The weight of an item's place in its price rises at this slope with how far count outweighs volume. */
  placeSlope: 5,
  mostPlaceWeight: 0.95,
};

const { cells: CELLS, layers: LAYERS } = PARAMETERS;

/** What recent sizes say about the price of an item, and about what an open bin will likely waste. */
export class LossModel {
  /** By cell of size, up to twice the capacity, fading with age. */
  readonly counts = new Float64Array(2 * CELLS + 1);
  /** Of the same items. Cells are too coarse for the total of tiny ones. */
  volume = 0;
  /** Items above this size are better used as closers. */
  private threshold = 0.5;
  private perSize = 0.5;
  private perPlace = 0;
  private meanSize = 0.5;
  /** By layer and cell of load. Layer k has k free places, and layer 0 has any number. */
  private readonly losses = new Float64Array((LAYERS + 1) * CELLS);
  private readonly outcomes = new Float64Array(2 * CELLS + 1);
  private readonly maxItems: number;
  /** A larger one could only matter to 1-items, and `effectiveSize` sees to those. */
  private readonly hardLimit: number;
  private readonly excess: number;

  constructor({ hardLimit, maxItems }: Shares) {
    this.maxItems = maxItems;
    this.hardLimit = Math.min(hardLimit, 2);
    this.excess = hardLimit - this.hardLimit;
  }

  /** A 1-item counts as the least size that leaves the same room. */
  effectiveSize(size: number): number {
    return size < 1 ? size : size - this.excess > 1 ? Math.min(2, size - this.excess) : 1;
  }

  observe(size: number): void {
    this.counts[Math.floor(size * CELLS)]++;
    this.volume += size;
  }

  /** Of a bin that gets no more items. A closer is worth no more for its size above the threshold. */
  finalLoss(body: number, closer: number, items: number): number {
    const closerWorth = Math.min(closer, this.threshold + Math.max(0, closer + 1 - this.hardLimit));
    return 1 - this.perSize * (body + closerWorth) - this.perPlace * items;
  }

  /** Of using a size in a body, where it would have been worth less as a closer. */
  bodyLoss(size: number): number {
    return this.perSize * Math.max(0, Math.min(size, this.hardLimit - 1) - this.threshold);
  }

  /** What an open bin will likely waste, plus a charge for waiting. */
  openLoss(load: number, items: number): number {
    const places = this.maxItems - items;
    const cell = Math.min(CELLS - 1, Math.floor(load * CELLS));
    if (places <= LAYERS) {
      return this.losses[places * CELLS + cell];
    }
    if (this.perPlace === 0) {
      return this.losses[cell];
    }
    return this.losses[cell] + this.perPlace * Math.max(0, places - 1 - (1 - load) / this.meanSize);
  }

  /** `charge` is what an open bin pays for each item that arrives. */
  update(charge: number): void {
    const total = this.counts.reduce((sum, count) => sum + count);
    if (total === 0) {
      return;
    }
    this.updatePrices(total);
    const sizes = [...this.counts.keys()].filter((size) => this.counts[size] > 0);
    for (
      let layer = 0;
      layer <= Math.min(LAYERS, this.maxItems === Infinity ? 0 : this.maxItems - 1);
      layer++
    ) {
      for (let cell = CELLS - 1; cell >= 0; cell--) {
        this.losses[layer * CELLS + cell] = this.leastLoss(layer, cell, sizes, charge * total);
      }
    }
  }

  fade(share: number): void {
    for (let cell = 0; cell < this.counts.length; cell++) {
      this.counts[cell] *= share;
    }
    this.volume *= share;
  }

  /**
   * Optimal stopping: the bin takes the first item that leaves it with less than the loss that it
   * expects, and pays the charge for each item that it lets pass. It may also be given up.
   */
  private leastLoss(
    layer: number,
    cell: number,
    sizes: readonly number[],
    totalCharge: number,
  ): number {
    const { counts, losses, outcomes } = this;
    const load = (cell + 0.5) / CELLS;
    const items = this.perPlace === 0 ? 0 : this.maxItems - Math.max(layer, 1);
    let fitting = 0;
    for (const size of sizes) {
      const share = (size + 0.5) / CELLS;
      if (load + share > this.hardLimit) {
        break;
      }
      const closes = layer === 1 || cell + size >= CELLS - 1;
      outcomes[fitting++] = closes
        ? this.finalLoss(load, share, items + 1)
        : this.bodyLoss(share) +
          losses[Math.max(0, layer - 1) * CELLS + cell + Math.max(size, layer === 0 ? 1 : 0)];
    }
    let least = this.finalLoss(load, 0, items);
    for (let round = 0; round < PARAMETERS.rounds; round++) {
      let [taken, total] = [0, totalCharge];
      for (let k = 0; k < fitting; k++) {
        if (outcomes[k] >= least) {
          continue;
        }
        taken += counts[sizes[k]];
        total += counts[sizes[k]] * outcomes[k];
      }
      if (total >= least * taken) {
        break;
      }
      least = total / taken;
    }
    return least;
  }

  /** The threshold is the size at which the bins of all larger items just hold all smaller ones. */
  private updatePrices(total: number): void {
    const { counts, hardLimit } = this;
    const { fill, placeSlope, mostPlaceWeight } = PARAMETERS;
    let [left, bins, gain] = [this.volume, 0, 1];
    for (let cell = 2 * CELLS; cell >= 0 && (left > 0 || cell >= CELLS); cell--) {
      if (counts[cell] === 0) {
        continue;
      }
      gain = Math.min(hardLimit, 1 + (cell + 0.5) / CELLS) - (1 - fill);
      const closers = cell >= CELLS ? counts[cell] : Math.min(counts[cell], left / gain);
      bins += closers;
      left = closers < counts[cell] ? 0 : left - closers * gain;
    }
    const byCount = total / this.maxItems / Math.max(bins, 1e-9);
    const weight = Math.max(0, Math.min(mostPlaceWeight, 0.5 + placeSlope * (byCount - 1)));
    this.threshold = gain - fill;
    this.perSize = (1 - weight) / Math.min(gain, (this.volume * this.maxItems) / total + 1e-9);
    this.perPlace = weight / this.maxItems;
    this.meanSize = this.volume / total + 1e-9;
  }
}
