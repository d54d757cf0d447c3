import type { Task } from '@ooebp/core/internal';
import { type Effort, WORK_PER_SECOND } from './effort.js';

/** What one method of the solver took and earned. With threads, it is the sum over all of them. */
export interface MethodStats {
  readonly method: string;
  readonly seconds: number;
  /** Counted work, in the unit of `workLimit`. */
  readonly work: number;
  /** How often it improved the packing. */
  readonly packings: number;
  /** How often it raised the lower bound. */
  readonly bounds: number;
}

/** How often the packing and the bound have improved. */
export interface Gains {
  packings: number;
  bounds: number;
}

const NOTHING = { seconds: 0, work: 0, packings: 0, bounds: 0 };

/** Charges time, work and improvements to the innermost method that is running. */
export class Statistics {
  private readonly effort: Effort;
  private readonly gains: Gains;
  private readonly byMethod = new Map<string, MethodStats>();
  private current: string | undefined = undefined;
  private last = NOTHING;

  constructor(effort: Effort, gains: Gains) {
    this.effort = effort;
    this.gains = gains;
  }

  /** In the order in which the methods began. */
  list(): MethodStats[] {
    this.switchTo(this.current);
    return [...this.byMethod.values()];
  }

  add(stats: MethodStats): void {
    const { seconds, work, packings, bounds } = this.byMethod.get(stats.method) ?? NOTHING;
    this.byMethod.set(stats.method, {
      method: stats.method,
      seconds: seconds + stats.seconds,
      work: work + stats.work,
      packings: packings + stats.packings,
      bounds: bounds + stats.bounds,
    });
  }

  *track<R>(method: string, task: Task<R>): Task<R> {
    let outer: string | undefined;
    try {
      for (;;) {
        outer = this.switchTo(method);
        const step = task.next();
        if (step.done) {
          return step.value;
        }
        yield step.value;
      }
    } finally {
      // A task that is dropped may still hand in what it has.
      this.switchTo(method);
      task.return(undefined as R);
      this.switchTo(outer === method ? undefined : outer);
    }
  }

  /** Returns the method that ran until now. */
  switchTo(method: string | undefined): string | undefined {
    const { current, last, effort } = this;
    const { packings, bounds } = this.gains;
    this.last = { seconds: effort.driver.seconds, work: effort.work, packings, bounds };
    if (current !== undefined) {
      this.add({
        method: current,
        seconds: this.last.seconds - last.seconds,
        work: (effort.work - last.work) / WORK_PER_SECOND,
        packings: packings - last.packings,
        bounds: bounds - last.bounds,
      });
    }
    this.current = method;
    return current;
  }
}
