import type { Fraction } from '@ooebp/core';
import { type Exact, formatRatio, parseFormatted, sumExact, toFloat } from '@ooebp/core/internal';
import type { Level } from './level.js';

/** The log is summed up when it reaches this length, which bounds memory and the float error. */
export const MAX_LOGGED = 1 << 16;

export type SavedLoad = [estimate: number, numbers: number[], fractions: string[]];

/**
 * The exact load of one open bin. Floats decide, and a log of the sizes settles near-ties, so
 * ordinary items cost one addition and one store.
 */
export class Load {
  estimate = 0.5;
  /** Entries in the log. A fraction takes a 0 in `numbers` too, so that one count covers both. */
  count = 0;
  protected numbers = [0.5, 0.5, 0.5, 0.5];
  private fractions: Fraction[] | undefined = undefined;

  constructor() {
    // The halves above make V8 store plain doubles from the start.
    this.clear();
  }

  clear(): void {
    this.estimate = 0;
    this.count = 0;
    this.fractions = undefined;
  }

  /** Trades logs with another load, so that a long log is used again. Neither log may hold anything that is still needed. */
  swapLogs(other: Load): void {
    const { numbers } = this;
    this.numbers = other.numbers;
    other.numbers = numbers;
  }

  /** `exact` is given only where the number `size` does not spell the size. */
  add(size: number, exact: Fraction | undefined): void {
    this.estimate += size;
    if (exact === undefined) {
      this.numbers[this.count++] = size;
    } else {
      this.numbers[this.count++] = 0;
      (this.fractions ??= []).push(exact);
    }
  }

  /** Negative, 0 or positive, as the load is below, at or above the level. Call it after each `add`. */
  compare(level: Level): number {
    if (this.estimate < level.low && this.count < MAX_LOGGED) {
      return -1;
    }
    return this.estimate > level.high ? 1 : this.settle(level);
  }

  /** Whether the load would be above the level with this size added. It changes nothing. */
  wouldExceed(level: Level, size: number, exact: Fraction | undefined): boolean {
    const total = this.estimate + size;
    if (total < level.low || total > level.high) {
      return total > level.high;
    }
    const trial = new Load();
    trial.numbers = this.numbers.slice(0, this.count);
    trial.count = this.count;
    trial.fractions = this.fractions?.slice();
    trial.add(size, exact);
    return trial.settle(level) > 0;
  }

  /** Sums up the log and frees it, for a bin that may stay open for long. */
  shrink(level: Level): void {
    this.settle(level);
    this.numbers = this.numbers.slice(0, 4);
  }

  /** Compares exactly, and leaves the sum as the log's only entry. */
  private settle(level: Level): number {
    const ticks = this.inTicks(level.ticksPerUnit);
    if (ticks >= 0) {
      this.clear();
      this.add(ticks / level.ticksPerUnit, undefined);
      return Math.sign(ticks - level.ticks);
    }
    const logged: Exact[] = this.numbers.slice(0, this.count);
    const sum = sumExact(logged.concat(this.fractions ?? []));
    this.clear();
    this.add(toFloat(sum), sum);
    return sum.compare(level.exact);
  }

  /** The load as a whole number of ticks, or -1 unless all sizes are short decimals. */
  private inTicks(ticksPerUnit: number): number {
    if (this.fractions !== undefined || ticksPerUnit === 0) {
      return -1;
    }
    let sum = 0;
    for (let i = 0; i < this.count; i++) {
      const ticks = Math.round(this.numbers[i] * ticksPerUnit);
      if (ticks / ticksPerUnit !== this.numbers[i]) {
        return -1;
      }
      sum += ticks;
    }
    return sum < 1e15 ? sum : -1;
  }

  save(): SavedLoad {
    return [
      this.estimate,
      this.numbers.slice(0, this.count),
      (this.fractions ?? []).map(formatRatio),
    ];
  }

  restore([estimate, numbers, fractions]: SavedLoad): void {
    this.clear();
    for (const size of numbers) {
      this.add(size, undefined);
    }
    this.estimate = estimate;
    if (fractions.length > 0) {
      this.fractions = fractions.map(parseFormatted);
    }
  }
}
