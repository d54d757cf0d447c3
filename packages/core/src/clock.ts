// In deployed Cloudflare Workers, `performance.now` stands still while code runs. Counted work then tells the time.

/** Seconds of counted work without a tick. The coarsest clock of a browser ticks about this often. */
const LONGEST_STANDSTILL = 0.1;
/** What an ordinary step counts for, in a task that counts no work of its own. */
const SECONDS_PER_STEP = 4e-4;

/** The seconds since it was made. Once the system's clock is seen to stand still, they are at least the counted ones. */
export class Clock {
  private readonly startedAt = performance.now();
  private isFrozen = false;
  private stepSeconds = 0;
  /** The count of the whole run, and that of its latest part, which may join the whole only when it ends. */
  private counts: (() => number)[] = [];
  private lastTick = { reading: this.startedAt, counted: 0 };

  get seconds(): number {
    const measured = (performance.now() - this.startedAt) / 1000;
    return this.isFrozen ? Math.max(measured, this.counted) : measured;
  }

  /** From now on, work is counted by this function, in seconds from 0. */
  countBy(work: () => number): void {
    const before = this.counted;
    this.counts = [...this.counts.slice(0, 1), () => before + work()];
  }

  /** In a task that counts no work of its own, this accounts for a step that is far longer than most. */
  noteLongStep(seconds: number): void {
    this.stepSeconds += seconds;
  }

  /** Call this after each step of a task. */
  noteStep(): void {
    const { lastTick } = this;
    const reading = performance.now();
    this.stepSeconds += SECONDS_PER_STEP;
    if (reading !== lastTick.reading) {
      this.lastTick = { reading, counted: this.counted };
    } else if (this.counted - lastTick.counted >= LONGEST_STANDSTILL) {
      this.isFrozen = true;
    }
  }

  private get counted(): number {
    return this.counts.length === 0
      ? this.stepSeconds
      : Math.max(...this.counts.map((count) => count()));
  }
}
