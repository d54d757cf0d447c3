import type { BatchReason, BatchStats } from './batch.js';
import type { HeldBatch } from './partition.js';

/** Counts the items that come, and the batches that go out. */
export class Tally<T> {
  /** Less those that were dropped before they went out. */
  taken = 0;
  private readonly batches: Partial<Record<BatchReason, number>> = {};
  private readonly fillOf: (batch: HeldBatch<T>) => number;
  private gone = { batches: 0, items: 0, fill: 0 };
  private longestWait = 0;

  constructor(fillOf: (batch: HeldBatch<T>) => number) {
    this.fillOf = fillOf;
  }

  count(batch: HeldBatch<T>): void {
    const reason = batch.reason as BatchReason;
    this.batches[reason] = (this.batches[reason] ?? 0) + 1;
    this.gone.batches++;
    this.gone.items += batch.items.length;
    this.gone.fill += this.fillOf(batch);
    this.longestWait = Math.max(this.longestWait, performance.now() - batch.openedAt);
  }

  stats(waiting: Iterable<HeldBatch<T>>): BatchStats {
    const { batches, items, fill } = this.gone;
    const now = performance.now();
    let { longestWait } = this;
    for (const { openedAt } of waiting) {
      longestWait = Math.max(longestWait, now - openedAt);
    }
    return {
      batches: { ...this.batches },
      items,
      meanFill: batches === 0 ? 0 : fill / batches,
      waitingItems: this.taken - items,
      longestWait,
    };
  }
}
