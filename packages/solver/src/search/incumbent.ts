import type { Proof } from '@ooebp/core';
import { type GridSequence, suffixProofOf } from '@ooebp/core/internal';
import type { Objective } from '../kernel/objective.js';
import type { Gains } from '../work/statistics.js';

/** What the suffix bound's first step shows already: the total size needs this many bins. */
function volumeBound({ down, rule, length }: GridSequence): number {
  let total = 0;
  let largest = 0;
  for (let item = 0; item < length; item++) {
    total += down[item];
    largest = Math.max(largest, down[item]);
  }
  // The factor covers the rounding of a long float sum.
  const bins = total === 0 ? 0 : (total / (rule.room + largest)) * (1 - 1e-8);
  return Math.max(bins, Math.min(length, 1));
}

/** The best packing and the best bound so far. It is valid from the start. */
export class Incumbent {
  binOf: Int32Array;
  /** Of that packing, by the objective. */
  value: number;
  bound: number;
  proof: Proof;
  readonly gains: Gains = { packings: 0, bounds: 0 };
  /** By item, its share of a bin by the strongest relaxation so far. They only guide the heuristics. */
  duals: Float64Array = new Float64Array();
  /** That relaxation's value. */
  dualsValue = -Infinity;
  private readonly objective: Objective;

  constructor(sequence: GridSequence, objective: Objective) {
    this.objective = objective;
    this.binOf = sequence.nextFit();
    this.value = objective.valueOf(this.binOf);
    this.bound = objective.roundUp(volumeBound(sequence));
    this.proof = suffixProofOf(sequence);
  }

  get isOptimal(): boolean {
    return this.meets(this.bound);
  }

  /** Whether the packing is at least as good as this value. */
  meets(value: number): boolean {
    return !this.objective.isBetter(value, this.value);
  }

  /** Whether the bound shows that no packing is as good as this value. */
  rulesOut(value: number): boolean {
    return this.objective.isBetter(value, this.bound);
  }

  /**
   * Keeps the packing if it is no worse, and returns its value. The caller gives up the array.
   * @param value Only where another thread has checked the packing already.
   */
  offerPacking(binOf: Int32Array, value: number = this.objective.valueOf(binOf)): number {
    if (!this.objective.isBetter(this.value, value)) {
      this.gains.packings += this.meets(value) ? 0 : 1;
      this.binOf = binOf;
      this.value = value;
    }
    return value;
  }

  offerBins(bins: readonly (readonly number[])[]): void {
    const binOf = new Int32Array(this.binOf.length).fill(-1);
    bins.forEach((items, bin) => items.forEach((item) => (binOf[item] = bin)));
    this.offerPacking(binOf);
  }

  /** `value` is that of the relaxation that the duals come from. */
  offerDuals(duals: Float64Array, value: number): void {
    if (value >= this.dualsValue) {
      this.duals = duals;
      this.dualsValue = value;
    }
  }

  /** Takes what a relaxation shows. Of two proofs of one bound, it keeps the one that needs no search. */
  offerBound(shown: number, proof: () => Proof): void {
    const bound = this.objective.roundUp(shown);
    const isHigher = this.objective.isBetter(this.bound, bound);
    if (isHigher || (bound === this.bound && this.proof.kind === 'search')) {
      this.gains.bounds += isHigher ? 1 : 0;
      this.bound = bound;
      this.proof = proof();
    }
  }
}
