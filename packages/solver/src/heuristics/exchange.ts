import type { BinRule, GridSequence, Random } from '@ooebp/core/internal';
import type { LinkedBins } from './linked-bins.js';

/** Of a body with more items, a random sample of this many may leave, drawn from its last few. */
const MAX_LEAVING = 8;
const MAX_SAMPLED = 200;
/** In bins. It breaks ties between exchanges. */
const NOISE = 1e-5;

/** Finds the best exchange of one or two loose items for up to two items of one bin, by dual. */
export class Exchange {
  /** The best exchange so far. -1 stands for no bin or no item. */
  bin = -1;
  gain = 0;
  /** Since the reset: the items beyond a sample's size that were drawn from. */
  passedOver = 0;
  readonly entering = new Int32Array(2);
  readonly leaving = new Int32Array(2);
  private readonly sizes: Float64Array;
  private readonly rule: BinRule;
  private readonly bins: LinkedBins;
  private readonly duals: Float64Array;
  private readonly random: Random;
  private readonly body = new Int32Array(MAX_LEAVING);
  private bodyLength = 0;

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

  /** Tries `item` in the bin, alone and with each of `partners`. */
  tryBin(bin: number, item: number, partners: readonly number[]): void {
    const { body, duals, sizes, rule } = this;
    const { closer, earlier, load, count } = this.bins;
    const last = closer[bin];
    if (last < 0) {
      return;
    }
    let length = 0;
    let seen = 0;
    for (let other = earlier[last]; other >= 0 && seen < MAX_SAMPLED; other = earlier[other]) {
      const slot = seen < MAX_LEAVING ? length++ : this.random.below(seen + 1);
      if (slot < MAX_LEAVING) {
        body[slot] = other;
      }
      seen++;
    }
    this.bodyLength = length;
    this.passedOver += seen - length;
    const worth = duals[item] + this.random.fraction() * NOISE;
    for (let k = -1; k < partners.length; k++) {
      const partner = k < 0 ? -1 : partners[k];
      const total = load[bin] + sizes[item] + (k < 0 ? 0 : sizes[partner]);
      const offered = worth + (k < 0 ? 0 : duals[partner]);
      const latest = Math.max(item, partner);
      const kept = Math.max(latest, last);
      const replaced = Math.max(latest, earlier[last]);
      // So many items must leave.
      const surplus = count[bin] + (k < 0 ? 0 : 1) - rule.bodyItems;
      const before = this.gain;
      this.keepCloser(offered, total - sizes[kept] - rule.roomBeside(sizes[kept]), surplus);
      this.dropCloser(
        offered - duals[last],
        total - sizes[last] - sizes[replaced] - rule.roomBeside(sizes[replaced]),
        surplus - 1,
        last,
        replaced,
      );
      if (this.gain === before) {
        continue;
      }
      this.bin = bin;
      this.entering[0] = item;
      this.entering[1] = partner;
    }
  }

  private keepCloser(offered: number, excess: number, surplus: number): void {
    if (excess <= 0 && surplus <= 0) {
      return this.consider(offered, -1, -1);
    }
    const { body, bodyLength, duals, sizes } = this;
    for (let a = 0; a < bodyLength; a++) {
      const gain = offered - duals[body[a]];
      const rest = excess - sizes[body[a]];
      if (gain <= this.gain) {
        continue;
      }
      const isEnough = rest <= 0 && surplus <= 1;
      if (isEnough) {
        this.consider(gain, body[a], -1);
      }
      for (let b = a + 1; !isEnough && b < bodyLength; b++) {
        if (sizes[body[b]] >= rest) {
          this.consider(gain - duals[body[b]], body[a], body[b]);
        }
      }
    }
  }

  private dropCloser(
    offered: number,
    excess: number,
    surplus: number,
    closer: number,
    successor: number,
  ): void {
    if (offered <= this.gain) {
      return;
    }
    if (excess <= 0 && surplus <= 0) {
      return this.consider(offered, closer, -1);
    }
    const { body, bodyLength, duals, sizes } = this;
    for (let a = 0; a < bodyLength; a++) {
      if (body[a] !== successor && sizes[body[a]] >= excess) {
        this.consider(offered - duals[body[a]], closer, body[a]);
      }
    }
  }

  private consider(gain: number, first: number, second: number): void {
    if (gain <= this.gain) {
      return;
    }
    this.gain = gain;
    this.leaving[0] = first;
    this.leaving[1] = second;
  }
}
