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

/** Consecutive items, in the variant's order, whose prices depend on their sizes alone. */
export interface PriceBlock {
  /** The number of items up to the end of this block. */
  readonly end: number;
  readonly prices: readonly number[];
}

/**
 * Prices by size. Each block lists increasing `sizes` with their `prices`, and an item counts as the
 * largest listed size that is not above its own.
 */
export interface GroupProof {
  readonly kind: 'groups';
  readonly unit: string;
  readonly binPrice: number;
  readonly blocks: readonly (PriceBlock & { readonly sizes: readonly string[] })[];
}

/**
 * Prices as a piecewise linear function of the size. Sizes are measured in levels of `spacing`
 * units, and each block lists increasing `levels` with their `prices`.
 */
export interface CurveProof {
  readonly kind: 'curves';
  readonly unit: string;
  readonly spacing: number;
  readonly binPrice: number;
  readonly blocks: readonly (PriceBlock & { readonly levels: readonly number[] })[];
}

/** A proof that needs no search. */
export type DirectProof = SuffixProof | PriceProof | GroupProof | CurveProof;

/** A bound that rests on a search tree. Only the bound at its root can be rechecked. */
export interface SearchProof {
  readonly kind: 'search';
  readonly nodes: number;
  readonly rootBound: number;
  readonly root: DirectProof;
}

/** Where a lower bound came from. */
export type Proof = DirectProof | SearchProof;
