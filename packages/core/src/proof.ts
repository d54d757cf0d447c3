/** The suffix bound of the sizes rounded down to multiples of `unit`. */
export interface SuffixProof {
  readonly kind: 'suffix';
  readonly unit: string;
}

/**
 * A price for each item, such that a bin is worth about `binPrice` at most. Sizes are rounded down
 * to multiples of `unit`. The prices come from the pattern LP.
 */
export interface PriceProof {
  readonly kind: 'prices';
  readonly unit: string;
  readonly binPrice: number;
  readonly prices: readonly number[];
}

/** A bound that rests on a search tree. Only the bound at its root can be rechecked. */
export interface SearchProof {
  readonly kind: 'search';
  readonly nodes: number;
  readonly rootBound: number;
  readonly root: SuffixProof | PriceProof;
}

/** Where a lower bound came from. */
export type Proof = SuffixProof | PriceProof | SearchProof;
