import { OptionError, quote } from './errors.js';
import type { Progress, ProgressOptions } from './progress.js';

/**
 * Long work, written as a generator that yields every few milliseconds. At a yield it may be
 * dropped (its `finally` blocks still run). Yielding a promise waits for it.
 */
export type Task<R = void> = Generator<Promise<unknown> | undefined, R, undefined>;

export interface RunOptions {
  /** Seconds, set-up included. The default is 10, and `Infinity` is allowed. */
  readonly timeLimit?: number;
  /** Aborting it ends the run, which then returns the best that it has. */
  readonly signal?: AbortSignal;
}

export type StopReason = 'finished' | 'time-limit' | 'cancelled';

const DEFAULT_TIME_LIMIT = 10;
const SECONDS_BETWEEN_PAUSES = 0.05;
/** What it takes to finish a pass over all items, wind up and build the result. */
const SECONDS_PER_ITEM = 1e-7;

/** Lets timers, signals and messages through. */
function pause(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  return new Promise((resolve) => (setImmediate ?? setTimeout)(resolve));
}

export function* awaited<V>(promise: Promise<V>): Task<V> {
  let value: V | undefined;
  yield promise.then((resolved) => (value = resolved));
  return value as V;
}

/** The clock of one run. It starts when it is made. */
export class Run {
  private readonly startedAt = performance.now();
  private readonly signal: AbortSignal | undefined;
  private limit: number;

  constructor({ timeLimit = DEFAULT_TIME_LIMIT, signal }: RunOptions) {
    if (typeof timeLimit !== 'number' || !(timeLimit >= 0)) {
      throw new OptionError('timeLimit', `must be 0 or more seconds, not ${quote(timeLimit)}`);
    }
    this.limit = timeLimit;
    this.signal = signal;
  }

  get seconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }

  get secondsLeft(): number {
    return Math.max(0, this.limit - this.seconds);
  }

  /** Drives a search for a packing of so many items, with reports, and leaves time to build its result. */
  async search(
    task: Task,
    itemCount: number,
    standing: () => Omit<Progress, 'seconds'>,
    { onProgress }: ProgressOptions,
    isDone?: () => boolean,
  ): Promise<StopReason> {
    this.limit -= itemCount * SECONDS_PER_ITEM;
    let reportedGap = Infinity;
    const report = (): void => {
      const { binCount, lowerBound } = standing();
      reportedGap = binCount - lowerBound;
      onProgress?.({ binCount, lowerBound, seconds: this.seconds });
    };
    const check = (): boolean => {
      const { binCount, lowerBound } = standing();
      if (binCount - lowerBound < reportedGap) report();
      return isDone?.() ?? false;
    };
    const reason = await this.drive(task, check, report);
    report();
    return reason;
  }

  /** Runs `task` until it ends, `isDone` holds, time is up or the caller cancels. */
  async drive(
    task: Task,
    isDone: () => boolean = () => false,
    onPause?: () => void,
  ): Promise<StopReason> {
    let pauseAt = 0;
    try {
      while (!isDone()) {
        if (this.seconds >= pauseAt) {
          onPause?.();
          await pause();
          pauseAt = this.seconds + SECONDS_BETWEEN_PAUSES;
        }
        if (this.signal?.aborted) return 'cancelled';
        if (this.seconds >= this.limit) return 'time-limit';
        const step = task.next();
        if (step.done) break;
        if (step.value) await step.value;
      }
      return 'finished';
    } finally {
      task.return();
    }
  }
}
