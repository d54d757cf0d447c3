import type { Fraction, Size } from '@ooebp/core';
import {
  checkDefaultCapacity,
  compareExact,
  type Exact,
  fraction,
  parseSize,
  thresholdOf,
  toFloat,
  toFraction,
} from '@ooebp/core/internal';
import { Level } from './level.js';
import type { Settings } from './settings.js';

/** What `admit` returns for a size at or above the capacity. */
export const ONE_ITEM = Infinity;

export type SavedLedger = Pick<Ledger, 'closedCount' | 'justClosed' | 'oneItemCount'> & {
  readonly isPromiseBroken?: boolean;
};

/** What every packer keeps: the capacity, the counts, and the check of each incoming size. */
export class Ledger {
  itemCount = 0;
  binCount = 0;
  closedCount = 0;
  oneItemCount = 0;
  /** Whether a size was above `maxSize`. */
  isPromiseBroken = false;
  /** 1 or 0. */
  justClosed = 0;
  /** The size last admitted, if the float that `admit` returned does not spell it. */
  exact: Fraction | undefined = undefined;
  /** The capacity, in the units of what `admit` returns. */
  readonly full: Level;
  /** Numbers below this need no further look. */
  readonly plainBelow: number;
  /** A capacity near the ends of the float range is scaled to 1, and each size with it. */
  readonly divisor: Fraction | undefined;
  private readonly capacity: Exact;
  private readonly capacityGiven: boolean;
  private readonly maxSize: Exact | undefined;

  constructor({ capacity, capacityGiven, maxSize }: Settings) {
    const ordinary = toFloat(capacity) > 1e-100 && toFloat(capacity) < 1e100;
    this.full = new Level(ordinary ? toFraction(capacity) : fraction(1));
    this.plainBelow = ordinary
      ? Math.min(thresholdOf(capacity), thresholdOf(maxSize ?? capacity))
      : 0;
    this.maxSize = maxSize;
    this.divisor = ordinary ? undefined : toFraction(capacity);
    this.capacity = capacity;
    this.capacityGiven = capacityGiven;
  }

  get openCount(): number {
    return this.binCount - this.closedCount;
  }

  /** Counts an item, and returns its size as a float, or `ONE_ITEM`. */
  admit(size: Size): number {
    if (typeof size !== 'number' || !(size > 0 && size < this.plainBelow)) {
      // The product tells V8 that this is a plain double. Without it, every size would be boxed.
      return this.parse(size) * 1;
    }
    this.countItem();
    return size;
  }

  private parse(given: Size): number {
    let size = parseSize(given, this.itemCount);
    if (!this.capacityGiven) {
      checkDefaultCapacity(size, this.itemCount);
    }
    this.countItem();
    if (this.maxSize !== undefined && compareExact(size, this.maxSize) > 0) {
      this.isPromiseBroken = true;
    }
    if (compareExact(size, this.capacity) >= 0) {
      this.oneItemCount++;
      return ONE_ITEM;
    }
    if (this.divisor) {
      size = toFraction(size).div(this.divisor);
    }
    if (typeof size !== 'number') {
      this.exact = size;
    }
    return toFloat(size);
  }

  countItem(): void {
    this.itemCount++;
    this.justClosed = 0;
    this.exact = undefined;
  }

  openBin(): number {
    return this.binCount++;
  }

  /** `closes` is 1 or 0. */
  closeIf(closes: number): void {
    this.closedCount += closes;
    this.justClosed = closes;
  }

  save(): SavedLedger {
    const { closedCount, justClosed, oneItemCount } = this;
    return {
      closedCount,
      justClosed,
      oneItemCount,
      ...(this.isPromiseBroken && { isPromiseBroken: true }),
    };
  }
}
