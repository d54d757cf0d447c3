import type { GridSequence } from '@ooebp/core/internal';

/** What the solver minimises. A packing has a _value_, and a bound is a value that no packing beats. */
export interface Objective {
  /** The value of a packing, which gives each item's bin. It throws if the packing is not valid. */
  valueOf(binOf: Int32Array): number;
  isBetter(value: number, other: number): boolean;
  /** The value to aim at once this one is reached. */
  nextBelow(value: number): number;
  /** The bound once this value and all better ones are ruled out. */
  nextAbove(value: number): number;
  /** The best value that a packing can have, if a relaxation shows this much. */
  roundUp(bound: number): number;
}

/** The fewest bins. */
export class BinCount implements Objective {
  private readonly sequence: GridSequence;

  constructor(sequence: GridSequence) {
    this.sequence = sequence;
  }

  valueOf(binOf: Int32Array): number {
    const count = this.sequence.countBins(binOf);
    if (count < 0) {
      throw new Error('it built a packing that is not valid');
    }
    return count;
  }

  isBetter(value: number, other: number): boolean {
    return value < other;
  }

  nextBelow(value: number): number {
    return value - 1;
  }

  nextAbove(value: number): number {
    return value + 1;
  }

  roundUp(bound: number): number {
    return Math.ceil(bound);
  }
}
