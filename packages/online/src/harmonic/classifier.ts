import type { Fraction } from '@ooebp/core';
import { fraction, thresholdOf, toFloat } from '@ooebp/core/internal';

/** Whether a quotient is below 2^31, and too far from a whole number for rounding to matter. */
function isClear(quotient: number): boolean {
  return Math.abs(quotient - (quotient | 0) - 0.5) < 0.499999;
}

/** Section 5's classes: 0 for 1-items, i for [1/(i+1), 1/i) of the capacity, M below 1/M. */
export class Classifier {
  private readonly capacity: Fraction;
  private readonly estimate: number;
  private readonly tinyClass: number;
  private readonly beyondTiny: number;
  /** At k, the least number that is at least capacity / k; 0 until it is first needed. */
  private readonly thresholds: Float64Array;

  constructor(capacity: Fraction, classes: number) {
    this.capacity = capacity;
    this.estimate = toFloat(capacity);
    this.tinyClass = classes;
    this.beyondTiny = classes + 0.5;
    this.thresholds = new Float64Array(classes + 1);
  }

  /** The class of a size that is not tiny, or 0 unless floats leave no doubt. */
  clearClassOf(size: number): number {
    const quotient = this.estimate / size;
    return isClear(quotient) ? quotient | 0 : 0;
  }

  /** `size` and `exact` are as the ledger admitted them. */
  classOf(size: number, exact: Fraction | undefined): number {
    const quotient = this.estimate / size;
    if (quotient >= this.beyondTiny) {
      return this.tinyClass;
    }
    return isClear(quotient) ? quotient | 0 : this.classNear(Math.round(quotient), size, exact);
  }

  /** For a size so close to capacity / k that floats cannot tell class k from k - 1. */
  private classNear(k: number, size: number, exact: Fraction | undefined): number {
    if (k === 0) {
      return 0;
    }
    if (exact === undefined && this.thresholds[k] > 0) {
      return size >= this.thresholds[k] ? k - 1 : k;
    }
    return this.settle(k, size, exact);
  }

  private settle(k: number, size: number, exact: Fraction | undefined): number {
    const { n, d } = this.capacity;
    if (exact !== undefined) {
      return exact.n * BigInt(k) * d >= n * exact.d ? k - 1 : k;
    }
    this.thresholds[k] = thresholdOf(this.capacity.div(fraction(k)));
    return size >= this.thresholds[k] ? k - 1 : k;
  }
}
