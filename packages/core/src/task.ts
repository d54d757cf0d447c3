import { Clock } from './clock.js';
import { OptionError, quote } from './errors.js';
import { optionNameCheck } from './option-names.js';
import { checkFunction, checkObject, checkSignal } from './options.js';
import type { Progress, ProgressOptions } from './progress.js';

/**
 * Long work, written as a generator that yields every few milliseconds. At a yield it may be
 * dropped (its `finally` blocks still run). Yielding a promise waits for it.
 */
export type Task<R = void> = Generator<Promise<unknown> | undefined, R, undefined>;

/** When long work stops. */
export interface RunOptions {
  /** Seconds, set-up included. The default is 10, or 60 for `tune`. `Infinity` is allowed. */
  readonly timeLimit?: number | undefined;
  /**
   * Aborting it ends the run, which then returns the best that it has. By default, only the time
   * limit does.
   */
  readonly signal?: AbortSignal | undefined;
}

/**
 * `fault`: a part of ooebp or of HiGHS failed, and the rest could not finish without it. Only `solve` and
 * `split` give `work-limit`, and only `solve` with that option, and `split` within its tolerance, give `target`.
 */
export type StopReason =
  'finished' | 'time-limit' | 'cancelled' | 'fault' | 'work-limit' | 'target';

const DEFAULT_TIME_LIMIT = 10;
const SECONDS_BETWEEN_PAUSES = 0.05;
/** In seconds. A much longer timer overflows, and fires at once. */
const LONGEST_TIMER = 1e6;
/** What it takes to finish a pass over all items, wind up and build the result. */
const SECONDS_PER_ITEM = 1e-7;

const checkNames = /* @__PURE__ */ optionNameCheck<RunOptions & ProgressOptions>([
  'timeLimit',
  'signal',
  'onProgress',
]);

/** Lets timers, signals and messages through. */
export function pause(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  return new Promise((resolve) => (setImmediate ?? setTimeout)(resolve));
}

export function* awaited<V>(promise: Promise<V>): Task<V> {
  let outcome!: PromiseSettledResult<V>;
  yield Promise.allSettled([promise]).then(([settled]) => (outcome = settled));
  // Thrown here and not in the driver, so that the task can catch it.
  if (outcome.status === 'rejected') {
    throw outcome.reason;
  }
  return outcome.value;
}

/** Our own tests set this, so that no fault hides behind a method that makes up for it. */
function isStrict(): boolean {
  const { process } = globalThis as { process?: { env?: Record<string, string | undefined> } };
  return process?.env?.OOEBP_STRICT === '1';
}

/** Drives tasks within one time limit, and collects their faults. Its clock starts when it is made. */
export class Driver {
  /** What went wrong in the tasks that `failsafe` ran. */
  readonly faults = new Set<string>();
  /** How long the event loop may have to wait, apart from a step that is under way. */
  secondsBetweenPauses = SECONDS_BETWEEN_PAUSES;
  /** Seconds at the end that are kept for other work. */
  reserved = 0;
  readonly clock = new Clock();
  private readonly signal: AbortSignal | undefined;
  private limit: number;

  constructor(
    options: RunOptions & { readonly onProgress?: unknown },
    defaultLimit: number = DEFAULT_TIME_LIMIT,
  ) {
    const { timeLimit = defaultLimit, signal, onProgress } = checkObject('options', options);
    checkNames(options);
    checkSignal(signal);
    if (onProgress) {
      checkFunction('onProgress', onProgress);
    }
    if (typeof timeLimit !== 'number' || !(timeLimit >= 0)) {
      throw new OptionError('timeLimit', `must be 0 or more seconds, not ${quote(timeLimit)}`);
    }
    this.limit = timeLimit;
    this.signal = signal;
  }

  get seconds(): number {
    return this.clock.seconds;
  }

  get secondsLeft(): number {
    return Math.max(0, this.limit - this.reserved - this.seconds);
  }

  /** Runs a task whose failure must not cost the best packing so far. The fault is recorded instead. */
  *failsafe<R>(name: string, task: Task<R>): Task<R | undefined> {
    try {
      return yield* task;
    } catch (error) {
      this.noteFault(name, error);
      return undefined;
    }
  }

  noteFault(name: string, error: unknown): void {
    if (isStrict()) {
      throw error;
    }
    this.faults.add(`${name}: ${error instanceof Error ? error.message : String(error)}`);
  }

  /** The field of a result that lists the faults, if there were any. */
  get faultsField(): { faults?: string[] } {
    return this.faults.size > 0 ? { faults: [...this.faults] } : {};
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
      if (binCount - lowerBound < reportedGap) {
        report();
      }
      return isDone?.() ?? false;
    };
    const reason = await this.drive(task, check, report);
    report();
    return reason === 'finished' && this.faults.size > 0 ? 'fault' : reason;
  }

  /** Runs `task` until it ends, `isDone` holds, time is up or the caller cancels. */
  async drive(
    task: Task,
    isDone: () => boolean = () => false,
    onPause?: () => void,
  ): Promise<StopReason> {
    let [pauseAt, reportAt] = [0, 0];
    try {
      while (!isDone()) {
        if (this.seconds >= pauseAt) {
          if (this.seconds >= reportAt) {
            onPause?.();
            reportAt = this.seconds + SECONDS_BETWEEN_PAUSES;
          }
          await pause();
          pauseAt = this.seconds + this.secondsBetweenPauses;
        }
        if (this.signal?.aborted) {
          return 'cancelled';
        }
        if (this.secondsLeft === 0) {
          return 'time-limit';
        }
        const step = task.next();
        this.clock.noteStep();
        if (step.done) {
          break;
        }
        if (step.value && !(await this.isInTime(step.value))) {
          return 'time-limit';
        }
      }
      return 'finished';
    } finally {
      task.return();
    }
  }

  /** Waits for a promise, such as the loading of HiGHS, but not past the time limit. */
  private async isInTime(promise: Promise<unknown>): Promise<boolean> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const expiry = new Promise<boolean>((resolve) => {
      if (this.secondsLeft < LONGEST_TIMER) {
        timer = setTimeout(resolve, Math.ceil(1000 * this.secondsLeft), false);
      }
    });
    try {
      return await Promise.race([promise.then(() => true), expiry]);
    } finally {
      clearTimeout(timer);
    }
  }
}
