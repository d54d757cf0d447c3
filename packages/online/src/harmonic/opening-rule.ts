import { toFloat } from '@ooebp/core/internal';
import type { HarmonicParameters } from './parameters.js';

export type SavedOpenings = [sizeClass: number, opened: number, small: number][];

/** Section 5: a class's next bin is small while at most a share beta of its bins are. */
export class OpeningRule {
  private readonly parameters: HarmonicParameters;
  private readonly beta: Float64Array;
  private readonly opened: Float64Array;
  private readonly small: Float64Array;

  constructor(parameters: HarmonicParameters) {
    this.parameters = parameters;
    this.beta = new Float64Array(parameters.classes + 1).fill(1);
    this.opened = new Float64Array(parameters.classes + 1);
    this.small = new Float64Array(parameters.classes + 1);
    for (const [sizeClass, beta] of parameters.beta) this.beta[sizeClass] = toFloat(beta);
  }

  /** Counts a new bin of the class, and tells whether it is small. */
  openSmall(sizeClass: number): boolean {
    const opened = this.opened[sizeClass]++;
    const lead = this.beta[sizeClass] * opened - this.small[sizeClass];
    const isSmall = Math.abs(lead) > opened * 2 ** -48 ? lead > 0 : this.settle(sizeClass, opened);
    if (isSmall) this.small[sizeClass]++;
    return isSmall;
  }

  private settle(sizeClass: number, opened: number): boolean {
    const beta = this.parameters.beta.get(sizeClass);
    if (beta === undefined) return true;
    // Claim 16: beta = 0 means no small bins, not even the first.
    return beta.n > 0n && BigInt(this.small[sizeClass]) * beta.d <= beta.n * BigInt(opened);
  }

  save(): SavedOpenings {
    const saved: SavedOpenings = [];
    this.opened.forEach((opened, i) => opened > 0 && saved.push([i, opened, this.small[i]]));
    return saved;
  }

  restore(saved: SavedOpenings): void {
    for (const [sizeClass, opened, small] of saved) {
      this.opened[sizeClass] = opened;
      this.small[sizeClass] = small;
    }
  }
}
