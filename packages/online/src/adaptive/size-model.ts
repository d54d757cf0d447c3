import { SizeHistogram } from '../size-histogram.js';
import { CELLS } from './ticks.js';

/** A history of fewer items has gaps that the distribution does not, so a cell borrows this share of its neighbours. */
const SHORT_HISTORY = 200;
const NEIGHBOUR_SHARE = 0.3;

/** What recent sizes say about the next ones. Sizes are shares of the capacity. */
export class SizeModel {
  /** Items above this size should close bins. */
  threshold = 0.5;
  /** By cell of room, the part of it that a bin will likely waste, plus a charge for waiting. */
  readonly losses = new Float64Array(CELLS).fill(1);
  /** Its last cell counts the 1-items. */
  private readonly sizes = new SizeHistogram(CELLS, CELLS, 0.5);
  readonly counts = this.sizes.counts;
  /** By cell of size, the cost of counting on such an item for a body. */
  private readonly waits = new Float64Array(CELLS);

  /** `charge` is the cost of waiting for one more item of an ordinary size. */
  update(charge: number, fading: number): void {
    const { counts, losses, waits } = this;
    const { total } = this.sizes;
    this.threshold = this.sizes.balance().threshold;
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
    this.sizes.fade(fading);
  }
}
