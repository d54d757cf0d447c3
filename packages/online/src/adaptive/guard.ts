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
/** The slope of the weight l. It is below R - 1, so that a body and a 1-item stay within R. */
const LINEAR_SLOPE = 0.6915;
/** Slack above this is dropped, which keeps every sum exact. */
const MAX_SLACK = 2 ** 50;
/** Before a closer below one half may run up debt, this many reserves are held back, less this times its size. */
const HELD_BACK = 5;
const HELD_BACK_SLOPE = 8;

export function guardAdditive(classes: number): number {
  return ALLOWANCE + 2 * classes + 28;
}

/**
 * The books of docs/guard.md, in its names. S, L and P are total weights of at most R * OPT. C counts
 * the closed bins, and B those that are closed or on offer. Weights round down, which is the safe side.
 */
export class Guard {
  /** S + c - C. Below 0, it is minus the debt D. */
  slackS = ALLOWANCE * BIN;
  /** L + c - C. */
  slackL = ALLOWANCE * BIN;
  /** P + c - B. */
  slackP = ALLOWANCE * BIN;
  /** B - C. */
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
    const l = sizeClass === 0 ? BIN : lesser(v, (share * (LINEAR_SLOPE * BIN)) | 0);
    this.slackS += this.w[sizeClass];
    this.slackL = Math.min(this.slackL + l, MAX_SLACK);
    // P becomes max(P + v, S, L).
    const restart = Math.max(this.slackS, this.slackL) - this.offered * BIN;
    this.slackP = Math.min(Math.max(this.slackP + v, restart), MAX_SLACK);
  }

  /** Whether D > 0: more bins are closed than the paper's w pays for. */
  get inDebt(): boolean {
    return this.slackS < 0;
  }

  /** Whether any move is allowed, with much to spare. On ordinary streams it mostly is. */
  get isAmple(): boolean {
    return this.slackS >= (ALLOWANCE + 1) * BIN && this.slackP >= BIN + RESERVE;
  }

  /** Whether both conditions hold after one more bin is opened, with the reserve to spare. */
  get mayOpen(): boolean {
    const debt = Math.max(0, -this.slackS);
    const keepsCondition1 = debt <= Math.max(this.slackS, this.slackL);
    const keepsCondition2 = debt <= this.slackP - BIN - RESERVE;
    return keepsCondition1 && keepsCondition2;
  }

  /**
   * How few bins may be closed with both conditions kept, on the learner's scale.
   * Debt also uses up
   * the slack for opening bins, which is not worth it for a small closer.
   */
  scarcity(ticks: number): number {
    const { slackS, slackL, slackP } = this;
    if (slackP < 0) {
      return MAX_SCARCITY + 1;
    }
    const heldBack =
      ticks < FULL / 2 ? (HELD_BACK - (HELD_BACK_SLOPE * ticks) / FULL) * RESERVE : 0;
    const debt = Math.min((slackL - slackS) / 2, slackP - heldBack);
    const spare = slackS + Math.max(0, debt) - BIN;
    return spare < 0
      ? MAX_SCARCITY + 1
      : (MAX_SCARCITY * Math.max(0, 1 - spare / (ALLOWANCE * BIN))) | 0;
  }

  /** A bin goes on offer. */
  offer(): void {
    this.offered++;
    this.slackP -= BIN;
  }

  /** A bin on offer closes. */
  close(): void {
    this.offered--;
    this.slackS -= BIN;
    this.slackL -= BIN;
  }

  /** Slack under w may be dropped only while it is ample, which keeps both conditions. */
  trim(): void {
    if (this.slackS > MAX_SLACK) {
      this.slackS = MAX_SLACK;
    }
  }

  save(): number[] {
    return [this.slackS, this.slackL, this.slackP, this.offered];
  }

  restore(saved: number[]): void {
    [this.slackS, this.slackL, this.slackP, this.offered] = saved;
  }
}
