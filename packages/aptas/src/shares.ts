import type { Fraction, Instance } from '@ooebp/core';
import {
  fraction,
  gridOf,
  longFraction,
  orderBySize,
  sizesOf,
  sumExact,
  toFloat,
} from '@ooebp/core/internal';

/** Far above the float error of any sum here, relative to it. */
export const MARGIN = 1e-8;

/** The paper's sizes: shares of the capacity, with all 1-items at 1. Floats decide, except at near-ties. */
export class Shares {
  readonly estimates: Float64Array;
  private readonly instance: Instance;
  private order: Int32Array | undefined;

  constructor(instance: Instance) {
    const { floats, length } = sizesOf(instance);
    const capacity = toFloat(instance.capacity);
    this.instance = instance;
    this.estimates = new Float64Array(length);
    for (let item = 0; item < length; item++) {
      this.estimates[item] =
        capacity > 1e-305 && capacity < 1e305
          ? Math.min(1, floats[item] / capacity)
          : toFloat(this.exactAt(item));
    }
  }

  get length(): number {
    return this.estimates.length;
  }

  /** The items by increasing size. */
  get sorted(): Int32Array {
    return (this.order ??= orderBySize(this.instance, gridOf(this.instance).down));
  }

  exactAt(item: number): Fraction {
    const share = this.instance.sizeAt(item).div(this.instance.capacity);
    return share.gt(1n) ? fraction(1) : share;
  }

  exactTotal(items: ArrayLike<number>): Fraction {
    const sizes = sizesOf(this.instance);
    const { capacity } = this.instance;
    const { n, d } = sumExact(Array.from(items, (item) => sizes.at(item)));
    return longFraction(n * capacity.d, d * capacity.n);
  }

  /** The sign of the items' total less `level`, which is at most 1. */
  compare(items: readonly number[], level: Fraction): number {
    const excess = items.reduce((sum, item) => sum + this.estimates[item], 0) / toFloat(level) - 1;
    return Math.abs(excess) > MARGIN ? Math.sign(excess) : this.exactTotal(items).compare(level);
  }
}
