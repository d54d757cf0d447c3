import { type GridSequence, SuffixClosers } from '@ooebp/core/internal';

export const NO_QUOTA = -1;

/**
 * Each suffix has at least as many closers as its own suffix bound. An LP would make do with a fraction
 * of the last one, so these cuts bring it much nearer to a packing. They are a second chain of rows: each
 * stretch of items owes one closer, and may draw on the later stretches.
 */
export class Quotas {
  /** Of the stretches. */
  readonly count: number;
  /** By item, its stretch, or `NO_QUOTA` before the first. */
  readonly stretchOf: Int32Array;

  constructor({ down, rule, length }: GridSequence) {
    const suffix = new SuffixClosers(down, rule);
    const owedAfter = new Int32Array(length);
    for (let item = length - 1; item >= 0; item--) {
      owedAfter[item] = suffix.count;
      suffix.advance(1);
    }
    this.count = suffix.count;
    this.stretchOf = owedAfter.map((owed) => suffix.count - 1 - owed);
  }
}

/** Pricing knows nothing of the cuts, which is right only where every closer is a column of its own. */
export function quotasOf(sequence: GridSequence): Quotas | undefined {
  return sequence.rule.hardLimit === Infinity ? new Quotas(sequence) : undefined;
}
