import { toFloat } from '@ooebp/core/internal';
import type { HarmonicParameters } from './parameters.js';

export type SavedOpenings = [sizeClass: number, opened: number, small: number, upcoming: number][];

const BATCH = 30;
const ALL_LARGE = 1 << BATCH;
const ALL_SMALL = 2 * ALL_LARGE - 1;

/** Section 5: a class's next bin is small while at most a share beta of its bins are. */
export class OpeningRule {
  private readonly parameters: HarmonicParameters;
  /** By class, the kinds of its next bins: 1 for small, lowest bit first, below a leading 1. */
  private readonly upcoming: Int32Array;
  /** By class, counting the upcoming bins too. */
  private readonly opened: Float64Array;
  private readonly small: Float64Array;
  private readonly estimates: Float64Array;

  constructor(parameters: HarmonicParameters) {
    this.parameters = parameters;
    this.upcoming = new Int32Array(parameters.classes + 1).fill(1);
    this.opened = new Float64Array(parameters.classes + 1);
    this.small = new Float64Array(parameters.classes + 1);
    this.estimates = new Float64Array(parameters.classes + 1);
    for (const [sizeClass, beta] of parameters.beta) {
      this.estimates[sizeClass] = toFloat(beta);
    }
  }

  /** 1 if the class's next bin is small, else 0. It counts that bin if `opens` is 1, and not if 0. */
  next(sizeClass: number, opens: number): number {
    if (!this.isPlanned(sizeClass)) {
      this.plan(sizeClass);
    }
    return this.take(sizeClass, opens);
  }

  isPlanned(sizeClass: number): boolean {
    return this.upcoming[sizeClass] !== 1;
  }

  /** As `next`, for a class that is planned. */
  take(sizeClass: number, opens: number): number {
    const kinds = this.upcoming[sizeClass];
    this.upcoming[sizeClass] = kinds >> opens;
    return kinds & 1;
  }

  /** By the rule, the first n + 1 bins of a class include floor(beta * n) + 1 small ones. */
  private plan(sizeClass: number): void {
    const beta = this.parameters.beta.get(sizeClass);
    const first = this.opened[sizeClass];
    this.opened[sizeClass] += BATCH;
    // Claim 16: beta = 0 means no small bins, not even the first.
    if (beta === undefined || beta.n === 0n) {
      this.upcoming[sizeClass] = beta === undefined ? ALL_SMALL : ALL_LARGE;
      return;
    }
    const estimate = this.estimates[sizeClass];
    const limit = 0.5 - first * 2 ** -48 - 1e-12;
    let small = this.small[sizeClass];
    let kinds = ALL_LARGE;
    for (let bit = 0; bit < BATCH; bit++) {
      const product = estimate * (first + bit);
      let whole = Math.floor(product);
      if (Math.abs(product - whole - 0.5) > limit) {
        whole = Number((beta.n * BigInt(first + bit)) / beta.d);
      }
      kinds |= (whole + 1 - small) << bit;
      small = whole + 1;
    }
    this.small[sizeClass] = small;
    this.upcoming[sizeClass] = kinds;
  }

  save(): SavedOpenings {
    const saved: SavedOpenings = [];
    this.opened.forEach(
      (opened, i) => opened > 0 && saved.push([i, opened, this.small[i], this.upcoming[i]]),
    );
    return saved;
  }

  restore(saved: SavedOpenings): void {
    for (const [sizeClass, opened, small, upcoming] of saved) {
      this.opened[sizeClass] = opened;
      this.small[sizeClass] = small;
      this.upcoming[sizeClass] = upcoming;
    }
  }
}
