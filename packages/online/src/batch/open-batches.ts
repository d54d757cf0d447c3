import type { HeldBatch } from './partition.js';

/** Timers are no finer than this, in milliseconds. */
const TIMER_SLACK = 1;

/** The open batches of all keys, oldest first. One timer tells when the next one is due. */
export class OpenBatches<T> {
  oldest: HeldBatch<T> | undefined = undefined;
  /** Called when the timer has made a batch due. */
  onDue: () => void = () => {};
  readonly maxWait: number;
  /** When the clock was last checked. */
  now = -0;
  /** In Node, the global is a getter, which takes a third as long as reading the time. */
  private readonly clock = performance;
  private newest: HeldBatch<T> | undefined = undefined;
  /** All older ones are due. */
  private firstNotDue: HeldBatch<T> | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(maxWait: number) {
    this.maxWait = maxWait;
  }

  get hasDue(): boolean {
    return this.oldest !== this.firstNotDue;
  }

  add(batch: HeldBatch<T>): void {
    batch.older = this.newest;
    if (this.newest) {
      this.newest.newer = batch;
    }
    this.newest = batch;
    this.oldest ??= batch;
    this.firstNotDue ??= batch;
    this.setTimer(batch.openedAt);
  }

  delete(batch: HeldBatch<T>): void {
    const { older, newer } = batch;
    if (older) {
      older.newer = newer;
    } else {
      this.oldest = newer;
    }
    if (newer) {
      newer.older = older;
    } else {
      this.newest = older;
    }
    batch.older = batch.newer = undefined;
    if (this.firstNotDue === batch) {
      this.firstNotDue = newer;
    }
    if (!this.oldest) {
      clearTimeout(this.timer);
      this.timer = undefined;
    }
  }

  /** The oldest batch that is due, of those that may go. */
  firstDue(mayGo?: (batch: HeldBatch<T>) => boolean): HeldBatch<T> | undefined {
    for (let batch = this.oldest; batch && batch !== this.firstNotDue; batch = batch.newer) {
      if (mayGo?.(batch) ?? true) {
        return batch;
      }
    }
    return undefined;
  }

  /** A source that never pauses keeps timers from firing. */
  checkClock(): void {
    if (this.maxWait < Infinity) {
      this.passTo((this.now = this.clock.now()));
    }
  }

  private passTo(now: number): void {
    while (this.firstNotDue && this.firstNotDue.openedAt + this.maxWait < now) {
      this.firstNotDue = this.firstNotDue.newer;
    }
  }

  private setTimer(now: number): void {
    if (this.timer !== undefined || !this.firstNotDue || this.maxWait === Infinity) {
      return;
    }
    const delay = this.firstNotDue.openedAt - now + this.maxWait;
    this.timer = setTimeout(() => {
      // A test's timers may run ahead of its clock.
      const reached = Math.max(performance.now(), now + delay);
      this.timer = undefined;
      this.passTo(reached + TIMER_SLACK);
      this.setTimer(reached);
      this.onDue();
    }, delay);
  }
}
