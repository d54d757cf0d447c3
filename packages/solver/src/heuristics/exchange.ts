import type { BinRule, GridSequence, Random } from '@ooebp/core/internal';
import { FLOAT_ZERO } from '../work/effort.js';
import type { LinkedBins } from './linked-bins.js';

/** Of a body with more items, a random sample of this many may leave, drawn from its last few. */
const MAX_LEAVING = 8;
const MAX_SAMPLED = 200;
/** In bins. It breaks ties between exchanges. */
const NOISE = 1e-5;

/** The items that may leave the bin in hand. V8 compiles arrays that are never replaced into its code. */
const BODY = /* @__PURE__ */ new Int32Array(MAX_LEAVING);
const BODY_SIZES = /* @__PURE__ */ new Float64Array(MAX_LEAVING);
const BODY_DUALS = /* @__PURE__ */ new Float64Array(MAX_LEAVING);

/** Finds the best exchange of one or two loose items for up to two items of one bin, by their duals. */
export class Exchange {
  /** The best exchange so far. -1 stands for no bin or no item. */
  bin = -1;
  gain = FLOAT_ZERO;
  /** Since the reset: the items beyond a sample's size that were drawn from. */
  passedOver = 0;
  readonly entering = new Int32Array(2);
  readonly leaving = new Int32Array(2);
  private readonly sizes: Float64Array;
  private readonly rule: BinRule;
  private readonly bins: LinkedBins;
  private readonly duals: Float64Array;
  private readonly random: Random;

  constructor(sequence: GridSequence, bins: LinkedBins, duals: Float64Array, random: Random) {
    this.sizes = sequence.safe;
    this.rule = sequence.rule;
    this.bins = bins;
    this.duals = duals;
    this.random = random;
  }

  reset(): void {
    this.bin = -1;
    this.gain = this.passedOver = 0;
  }

  /** Tries `item` in each bin of [from, to), alone and with each of `partners`. */
  tryBins(from: number, to: number, item: number, partners: readonly number[]): void {
    const { duals, sizes, rule } = this;
    const { closer, earlier, load, count } = this.bins;
    for (let bin = from; bin < to; bin++) {
      const last = closer[bin];
      if (last < 0) {
        continue;
      }
      const length = this.sampleBody(earlier[last]);
      const worth = duals[item] + this.random.fraction() * NOISE;
      for (let k = -1; k < partners.length; k++) {
        const partner = k < 0 ? -1 : partners[k];
        const total = load[bin] + sizes[item] + (k < 0 ? 0 : sizes[partner]);
        const offered = worth + (k < 0 ? 0 : duals[partner]);
        const latest = Math.max(item, partner);
        // So many items must leave.
        const surplus = count[bin] + (k < 0 ? 0 : 1) - rule.bodyItems;
        const before = this.gain;
        // First the bin keeps its closer, and then that leaves.
        for (let gone = 0; gone < 2; gone++) {
          const successor = Math.max(latest, gone ? earlier[last] : last);
          const body = total - gone * sizes[last] - sizes[successor];
          const excess = body - rule.roomBeside(sizes[successor]);
          const gain = offered - gone * duals[last];
          if (gain > this.gain) {
            this.makeRoom(length, gain, excess, surplus - gone, gone ? last : -1, successor);
          }
        }
        if (this.gain > before) {
          this.bin = bin;
          this.entering[0] = item;
          this.entering[1] = partner;
        }
      }
    }
  }

  /** Takes the body that ends with this item in hand, and returns how many of its items may leave. */
  private sampleBody(end: number): number {
    const { duals, sizes } = this;
    const { earlier } = this.bins;
    let seen = 0;
    for (let item = end; item >= 0 && seen < MAX_SAMPLED; item = earlier[item], seen++) {
      const slot = seen < MAX_LEAVING ? seen : this.random.below(seen + 1);
      if (slot < MAX_LEAVING) {
        BODY[slot] = item;
        BODY_SIZES[slot] = sizes[item];
        BODY_DUALS[slot] = duals[item];
      }
    }
    this.passedOver += Math.max(0, seen - MAX_LEAVING);
    return Math.min(seen, MAX_LEAVING);
  }

  /** Finds the cheapest items of the body that free this size and so many places: up to two, or one beside the closer that is `gone`. */
  private makeRoom(
    length: number,
    offered: number,
    excess: number,
    surplus: number,
    gone: number,
    successor: number,
  ): void {
    const isFree = Math.max(excess, surplus) <= 0;
    let gain = isFree ? offered : this.gain;
    let first = -1;
    let second = gone;
    for (let a = 0; a < length && !isFree; a++) {
      const left = offered - BODY_DUALS[a];
      const rest = excess - BODY_SIZES[a];
      if (left <= gain || BODY[a] === successor) {
        continue;
      }
      if (Math.max(rest, surplus - 1) <= 0) {
        gain = left;
        first = BODY[a];
        second = gone;
        continue;
      }
      for (let b = a + 1; b < length && gone < 0; b++) {
        if (BODY_SIZES[b] >= rest && left - BODY_DUALS[b] > gain) {
          gain = left - BODY_DUALS[b];
          first = BODY[a];
          second = BODY[b];
        }
      }
    }
    if (gain > this.gain) {
      this.gain = gain;
      this.leaving[0] = first;
      this.leaving[1] = second;
    }
  }
}
