import type { HarmonicParameters } from '../harmonic/parameters.js';
import { classWeight } from '../weights/weight-function.js';
import { MAX_SCARCITY } from './learner.js';
import { FULL, lesser } from './ticks.js';

/** One bin, in the whole units that weights are summed in. */
export const BIN = 1_000_000;
/** The bins by which the learner may run ahead of the weights: c in docs/guard.md. */
export const ALLOWANCE = 32;
/** Section 5 runs a few bins ahead of its weights at times. This keeps that from locking the learner out. */
const RESERVE = 4 * BIN;
/** Below R - 1, so that a body and a 1-item stay within R. */
const LINEAR_SLOPE = 0.6915;
/** Credit above this is dropped, which keeps every sum exact. */
const MAX_CREDIT = 2 ** 50;

export function guardAdditive(classes: number): number {
  return ALLOWANCE + 2 * classes + 28;
}

/**
 * The books of docs/guard.md. Each credit is a weight that is at most R * OPT, plus the allowance,
 * less the bins that it must pay for. Weights round down, which is the safe side.
 */
export class Guard {
  /** S + c - closed bins. */
  paperCredit = ALLOWANCE * BIN;
  /** L + c - closed bins. */
  linearCredit = ALLOWANCE * BIN;
  /** P + c - closed bins - bins on offer. */
  totalCredit = ALLOWANCE * BIN;
  private offered = 0;
  private readonly w: Int32Array;
  private readonly v: Int32Array;
  private readonly tinyClass: number;

  constructor(parameters: HarmonicParameters) {
    const { classes } = parameters;
    const units = (kind: 'w' | 'v', sizeClass: number): number =>
      Number(classWeight(parameters, kind, sizeClass).mul(BIN).floor().n);
    this.tinyClass = classes;
    this.w = new Int32Array(classes + 1);
    this.v = this.w.map((_, sizeClass) => (sizeClass === 0 ? 0 : Math.floor(BIN / sizeClass)));
    this.w[0] = BIN;
    this.v[classes] = units('v', classes) - 1;
    for (const sizeClass of parameters.beta.keys()) {
      this.w[sizeClass] = units('w', sizeClass);
      this.v[sizeClass] = units('v', sizeClass);
    }
  }

  /** Adds the weights of an item of this size in ticks, before it is placed. */
  credit(sizeClass: number, ticks: number): void {
    // Ticks round up, by less than 2.
    const share = Math.max(ticks - 2, 0) / FULL;
    const v = sizeClass === this.tinyClass ? (share * this.v[sizeClass]) | 0 : this.v[sizeClass];
    const linear = sizeClass === 0 ? BIN : lesser(v, (share * (LINEAR_SLOPE * BIN)) | 0);
    this.paperCredit += this.w[sizeClass];
    this.linearCredit = Math.min(this.linearCredit + linear, MAX_CREDIT);
    const restart = Math.max(this.paperCredit, this.linearCredit) - this.offered * BIN;
    this.totalCredit = Math.min(Math.max(this.totalCredit + v, restart), MAX_CREDIT);
  }

  /** Whether more bins are closed than the paper's w pays for. */
  get inDebt(): boolean {
    return this.paperCredit < 0;
  }

  /** Whether any move is allowed, with much to spare. On ordinary streams it mostly is. */
  get isAmple(): boolean {
    return this.paperCredit >= (ALLOWANCE + 1) * BIN && this.totalCredit >= BIN + RESERVE;
  }

  /** Whether both conditions hold after one more bin is opened, with the reserve to spare. */
  get mayOpen(): boolean {
    const debt = Math.max(0, -this.paperCredit);
    return (
      Math.min(Math.max(this.paperCredit, this.linearCredit), this.totalCredit - BIN - RESERVE) >=
      debt
    );
  }

  /**
   * How few bins may be closed with both conditions kept, on the learner's scale.
   * Debt also uses up the credit for opening
   * bins, which is not worth it for a small closer: the smaller it is, the more is held back.
   */
  scarcity(ticks: number): number {
    const { paperCredit, linearCredit, totalCredit } = this;
    if (totalCredit < 0) return MAX_SCARCITY + 1;
    const heldBack = ticks < FULL / 2 ? (5 - (8 * ticks) / FULL) * RESERVE : 0;
    const debt = Math.min((linearCredit - paperCredit) / 2, totalCredit - heldBack);
    const spare = paperCredit + Math.max(0, debt) - BIN;
    return spare < 0
      ? MAX_SCARCITY + 1
      : (MAX_SCARCITY * Math.max(0, 1 - spare / (ALLOWANCE * BIN))) | 0;
  }

  /** A bin goes on offer. */
  offer(): void {
    this.offered++;
    this.totalCredit -= BIN;
  }

  /** A bin on offer closes. */
  close(): void {
    this.offered--;
    this.paperCredit -= BIN;
    this.linearCredit -= BIN;
  }

  /** Credit under w may be dropped only while it is ample, which keeps both conditions. */
  trim(): void {
    if (this.paperCredit > MAX_CREDIT) this.paperCredit = MAX_CREDIT;
  }

  save(): number[] {
    return [this.paperCredit, this.linearCredit, this.totalCredit, this.offered];
  }

  restore(saved: number[]): void {
    [this.paperCredit, this.linearCredit, this.totalCredit, this.offered] = saved;
  }
}
