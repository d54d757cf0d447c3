import type { Fraction } from '@ooebp/core';
import { fraction, thresholdOf, toFloat } from '@ooebp/core/internal';

/** Section 5's classes: 0 for 1-items, i for [1/(i+1), 1/i) of the capacity, M below 1/M. */
export class Classifier {
  private readonly capacity: Fraction;
  private readonly estimate: number;
  private readonly tinyClass: number;
  /** At k, the least number that is at least capacity / k; 0 until it is first needed. */
  private readonly thresholds: Float64Array;

  constructor(capacity: Fraction, classes: number) {
    this.capacity = capacity;
    this.estimate = toFloat(capacity);
    this.tinyClass = classes;
    this.thresholds = new Float64Array(classes + 1);
  }

  /** `size` and `exact` are as the ledger admitted them. */
  classOf(size: number, exact: Fraction | undefined): number {
    const nearest = this.estimate / size + 0.5;
    if (nearest >= this.tinyClass + 1) return this.tinyClass;
    // The size is close enough to capacity / k that its class is k or k - 1.
    const k = nearest | 0;
    if (k === 0) return 0;
    if (exact !== undefined) {
      const { n, d } = this.capacity;
      return exact.n * BigInt(k) * d >= n * exact.d ? k - 1 : k;
    }
    if (this.thresholds[k] === 0) this.thresholds[k] = thresholdOf(this.capacity.div(fraction(k)));
    return k - Number(size >= this.thresholds[k]);
  }
}
