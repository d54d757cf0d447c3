// With `maxWait`, a batch that waits for a better item may run out of time, and that costs a batch.
import type { Gate } from '../limited/gate.js';
import type { Filled } from '../limited/load-tree.js';

const PARAMETERS = {
  /** About the number of recent items that a pace reflects, and how many it takes to tell one. */
  memory: 200,
  leastSeen: 8,
  /** A longer gap, in mean gaps, is a pause between bursts. It says little of when the next item comes. */
  longestGap: 10,
  /** A mean gap of 0 could never grow, so it counts as at least this share of `maxWait` there. */
  shortestGap: 0.001,
  /** The standard deviations of time to spare that an open batch needs to pass up an item, and that one more batch needs. */
  margin: { toWait: 1, toOpen: 1.5 },
};

const LEAST_WEIGHT = 1 / PARAMETERS.memory;

/** An open batch, with the time at which it is due. */
export interface Timed extends Filled {
  readonly dueAt: number;
}

/** The mean and the variance of recent values. The first value of each field makes V8 store doubles. */
class Recent {
  count = 0;
  mean = -0;
  variance = -0;

  add(value: number): void {
    const weight = ++this.count < PARAMETERS.memory ? 1 / this.count : LEAST_WEIGHT;
    const difference = value - this.mean;
    this.mean += weight * difference;
    this.variance += weight * (difference * (value - this.mean) - this.variance);
  }
}

/** How fast the items of one key come, and so whether its open batches will fill in time. */
export class Pace {
  private readonly gate: Gate;
  private readonly maxWait: number;
  /** In milliseconds. */
  private readonly gaps = new Recent();
  /** As shares of the capacity. */
  private readonly sizes = new Recent();
  private now = -0;
  /** The time that it takes to fill an empty batch, with a margin. It is worked out now and then. */
  private fillTime = Infinity;

  constructor(gate: Gate, maxWait: number) {
    this.gate = gate;
    this.maxWait = maxWait;
  }

  /** Learns from the item in hand, which has come at this time. */
  observe(now: number): void {
    const { gate, gaps, sizes, maxWait } = this;
    const { leastSeen, longestGap, shortestGap } = PARAMETERS;
    if (sizes.count > 0) {
      const usual = gaps.count < leastSeen ? maxWait : Math.max(gaps.mean, shortestGap * maxWait);
      gaps.add(Math.min(now - this.now, maxWait, longestGap * usual));
    }
    sizes.add(Math.min(1, gate.size / gate.full.low));
    this.now = now;
    if (sizes.count % PARAMETERS.leastSeen === 0) {
      this.fillTime = this.timeFor(this.itemsToFill(0, 0), PARAMETERS.margin.toWait);
    }
  }

  /** How many of these batches, oldest first, must take every item that they can, for all to fill in time. */
  countUrgent(open: readonly Timed[]): number {
    const { toWait } = PARAMETERS.margin;
    // On a busy stream, there is mostly time to fill them all afresh.
    if (open.length === 0 || this.now + open.length * this.fillTime <= open[0].dueAt) {
      return 0;
    }
    let items = 0;
    let urgent = 0;
    for (let k = 0; k < open.length; k++) {
      items += this.itemsToFill(open[k].estimate, open[k].itemCount);
      urgent = this.now + this.timeFor(items, toWait) <= open[k].dueAt ? urgent : k + 1;
    }
    return urgent;
  }

  /** Whether a batch that opened now would fill in time, after these. */
  hasTimeForAnother(open: readonly Timed[]): boolean {
    const items = open.reduce(
      (sum, { estimate, itemCount }) => sum + this.itemsToFill(estimate, itemCount),
      this.itemsToFill(0, 0),
    );
    return (
      this.gaps.count >= PARAMETERS.leastSeen &&
      this.timeFor(items, PARAMETERS.margin.toOpen) <= this.maxWait
    );
  }

  private itemsToFill(load: number, itemCount: number): number {
    const { full, maxItems } = this.gate;
    return Math.min((1 - load / full.low) / this.sizes.mean, maxItems - itemCount);
  }

  /** Until so many items of the mean size have come, and one more to close a batch. Both sizes and gaps vary. */
  private timeFor(items: number, margin: number): number {
    const { gaps, sizes } = this;
    const gapPerSize = gaps.mean / sizes.mean;
    const variance = gaps.variance + sizes.variance * gapPerSize * gapPerSize;
    return (items + 1) * gaps.mean + margin * Math.sqrt((items + 1) * variance);
  }
}
