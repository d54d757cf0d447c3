import { CELLS } from './ticks.js';

/** How full a body is expected to be. */
const FILL = 0.98;
/** A history of fewer items has gaps that the distribution does not, so a cell borrows this share of its neighbours. */
const SHORT_HISTORY = 200;
const NEIGHBOUR_SHARE = 0.3;

/** What recent sizes say about the next ones. Sizes are shares of the capacity. */
export class SizeModel {
  /** Items above this size should close bins. */
  threshold = 0.5;
  /** By cell of room, the part of it that a bin will likely waste, plus a charge for waiting. */
  readonly losses = new Float64Array(CELLS).fill(1);
  /** By cell of size, fading with age. The last entry counts the 1-items. */
  readonly counts = new Float64Array(CELLS + 1);
  /** By cell of size, the cost of counting on such an item for a body. */
  private readonly waits = new Float64Array(CELLS);

  /** `charge` is the cost of waiting for one more item of an ordinary size. */
  update(charge: number, fading: number): void {
    const { counts, losses, waits } = this;
    let total = 0;
    for (let cell = 0; cell <= CELLS; cell++) {
      total += counts[cell];
    }
    this.threshold = this.balance();
    for (let cell = 1; cell < CELLS; cell++) {
      const neighbours = counts[cell - 1] + (cell + 1 < CELLS ? counts[cell + 1] : 0);
      const nearby = total < SHORT_HISTORY ? NEIGHBOUR_SHARE * neighbours : 0;
      waits[cell] =
        Math.max(0, cell / CELLS - this.threshold) +
        (charge * total) / (CELLS * (counts[cell] + nearby) + 1e-9);
    }
    for (let room = 0; room < CELLS; room++) {
      let loss = (room + 0.5) / CELLS;
      for (let size = room; size > 0; size--) {
        const filled = waits[size] + losses[room - size];
        if (filled < loss) {
          loss = filled;
        }
      }
      losses[room] = loss;
    }
    for (let cell = 0; cell <= CELLS; cell++) {
      counts[cell] *= fading;
    }
  }

  /** The size at which the bins of all larger items just hold all smaller ones. */
  private balance(): number {
    const { counts } = this;
    let excess = -counts[CELLS] * FILL;
    for (let cell = 0; cell < CELLS; cell++) {
      excess += (counts[cell] * (cell + 0.5)) / CELLS;
    }
    for (let cell = CELLS - 1; cell >= 0 && excess > 0; cell--) {
      const relief = counts[cell] * (FILL + (cell + 0.5) / CELLS);
      if (relief >= excess) {
        return (cell + 1 - excess / relief) / CELLS;
      }
      excess -= relief;
    }
    return 1;
  }
}
