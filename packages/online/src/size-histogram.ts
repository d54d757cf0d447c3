// Open-end snapshots resume with the same decisions only while the arithmetic here stays as it is.

/** How full a body is expected to be. */
export const FILL = 0.98;

/** The recent sizes, as both learners see them. Sizes are shares of the capacity. */
export class SizeHistogram {
  /** So many cells make the capacity, and those from there on hold 1-items. */
  readonly cells: number;
  /** By cell, fading with age. */
  readonly counts: Float64Array;
  /** How far into its cell a size lies, on average. */
  private readonly offset: number;

  constructor(cells: number, lastCell: number, offset: number) {
    this.cells = cells;
    this.counts = new Float64Array(lastCell + 1);
    this.offset = offset;
  }

  get total(): number {
    return this.counts.reduce((sum, count) => sum + count, 0);
  }

  fade(share: number): void {
    const { counts } = this;
    for (let cell = 0; cell < counts.length; cell++) {
      counts[cell] *= share;
    }
  }

  /** The size at which the bins of all larger items just hold all smaller ones, and how many bins those are. */
  balance(hardLimit: number = Infinity): { threshold: number; bins: number } {
    const { counts, cells, offset } = this;
    const roomBeside = (size: number): number => Math.min(FILL, hardLimit - size);
    let [excess, bins] = [0, 0];
    for (let cell = cells; cell < counts.length; cell++) {
      excess -= counts[cell] * roomBeside(cell / cells);
      bins += counts[cell];
    }
    for (let cell = 0; cell < cells; cell++) {
      excess += (counts[cell] * (cell + offset)) / cells;
    }
    for (let cell = cells - 1; cell >= 0 && excess > 0; cell--) {
      const size = (cell + offset) / cells;
      const relief = counts[cell] * (roomBeside(size) + size);
      if (relief >= excess) {
        const share = excess / relief;
        return {
          threshold: (cell + (offset + 0.5) - share) / cells,
          bins: bins + share * counts[cell],
        };
      }
      excess -= relief;
      bins += counts[cell];
    }
    return { threshold: 1, bins };
  }
}
