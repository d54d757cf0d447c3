import type { Proof } from '@ooebp/core';
import { type GridSequence, suffixProofOf } from '@ooebp/core/internal';

/** What the suffix bound's first step shows already: the total size needs this many bins. */
function volumeBound({ down, rule, length }: GridSequence): number {
  let [total, largest] = [0, 0];
  for (let item = 0; item < length; item++) {
    total += down[item];
    largest = Math.max(largest, down[item]);
  }
  // The factor covers the rounding of a long float sum.
  const bins = total === 0 ? 0 : Math.ceil((total / (rule.room + largest)) * (1 - 1e-8));
  return Math.max(bins, Math.min(length, 1));
}

/** The best packing and the best bound so far. It is valid from the start. */
export class Incumbent {
  binOf: Int32Array;
  binCount: number;
  lowerBound: number;
  proof: Proof;
  /** By item, its share of a bin by the strongest relaxation so far. They only guide the heuristics. */
  duals: Float64Array = new Float64Array();
  /** That relaxation's value, in bins. */
  dualsWorth = -Infinity;
  private readonly sequence: GridSequence;

  constructor(sequence: GridSequence) {
    this.sequence = sequence;
    this.binOf = sequence.nextFit();
    this.binCount = sequence.length === 0 ? 0 : this.binOf[sequence.length - 1] + 1;
    this.lowerBound = volumeBound(sequence);
    this.proof = suffixProofOf(sequence);
  }

  get gap(): number {
    return this.binCount - this.lowerBound;
  }

  /** Keeps the packing if it is no worse, and returns its number of bins. The caller gives up the array. */
  offerPacking(binOf: Int32Array): number {
    const count = this.sequence.countBins(binOf);
    if (count < 0) {
      throw new Error('it built a packing that is not valid');
    }
    if (count <= this.binCount) {
      this.binOf = binOf;
      this.binCount = count;
    }
    return count;
  }

  /** Takes a packing that another thread's incumbent has checked already, if it is better. */
  adoptPacking(binOf: Int32Array, binCount: number): void {
    if (binCount >= this.binCount) {
      return;
    }
    this.binOf = binOf;
    this.binCount = binCount;
  }

  offerBins(bins: readonly (readonly number[])[]): void {
    const binOf = new Int32Array(this.sequence.length).fill(-1);
    bins.forEach((items, bin) => items.forEach((item) => (binOf[item] = bin)));
    this.offerPacking(binOf);
  }

  /** `bins` is the value of the relaxation that the duals come from. */
  offerDuals(duals: Float64Array, bins: number): void {
    if (bins < this.dualsWorth) {
      return;
    }
    this.duals = duals;
    this.dualsWorth = bins;
  }

  /** Of two proofs of one bound, it keeps the one that can be rechecked. */
  offerBound(bound: number, proof: () => Proof): void {
    if (bound < this.lowerBound || (bound === this.lowerBound && this.proof.kind !== 'search')) {
      return;
    }
    this.lowerBound = bound;
    this.proof = proof();
  }
}
