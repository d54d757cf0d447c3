/** The suffix bound of the sizes rounded down to multiples of `unit`. */
export interface SuffixProof {
  readonly kind: 'suffix';
  readonly unit: string;
}

/**
 * A price for each item, such that a bin is worth about `binPrice` at most. Sizes are rounded down
 * to multiples of `unit`. The prices come from the pattern LP. Items above the hard limit are left out.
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

/**
 * Weights from sizes alone, such that no bin within the hard limit weighs more than 1. Sizes are rounded
 * down to multiples of `unit`, and an item's weight is at first its share of the hard limit.
 */
export interface DualFeasibleProof {
  readonly kind: 'dual-feasible';
  readonly unit: string;
  /** In units. A smaller item weighs nothing, and one that leaves less room than this weighs 1. */
  readonly threshold: number;
  /** Unless it is 0, a share between k and k + 1 of so many parts becomes k / (parts − 1). */
  readonly parts: number;
}

/** A proof that needs no search. */
export type DirectProof = SuffixProof | DualFeasibleProof | PriceProof | GroupProof | CurveProof;

/**
 * A yes-or-no question, which every packing answers one way. A bin's last item is its closer, and the
 * others are its body. Items are counted in the variant's order.
 */
export type Question =
  | { readonly kind: 'closer'; readonly item: number }
  /** Are at least `count` of the items in [from, to) closers? */
  | { readonly kind: 'count'; readonly from: number; readonly to: number; readonly count: number }
  /** Do the two items share a body? */
  | { readonly kind: 'pair'; readonly first: number; readonly second: number };

/** Prices that show that every packing with the answers so far needs the claimed number of bins. */
export interface PricedLeaf {
  readonly kind: 'priced';
  /** By item, in the variant's order. */
  readonly prices: readonly number[];
  /** Their sum. */
  readonly total: number;
  /** A positive price is for the range's least number of closers, and a negative one for its most. A suffix has at least its suffix bound. */
  readonly counts: readonly (readonly [from: number, to: number, price: number])[];
  /** Subset-row cuts: of any three items, at most one body holds two. Each has its price first. */
  readonly cuts: readonly (readonly [price: number, a: number, b: number, c: number])[];
}

/** Why one branch of a search holds no better packing. */
export type Leaf =
  | PricedLeaf
  /** The answers contradict each other, or overfill a body. */
  | { readonly kind: 'impossible' }
  /** The answers leave no choice of closers or bodies, and those make too many bins or none. */
  | { readonly kind: 'settled' };

/** A whole search, as `verify` rechecks it. */
export interface SearchTree {
  readonly unit: string;
  /** The units in one column of the table that bounds the search for bodies. */
  readonly spacing: number;
  readonly binPrice: number;
  /**
   * If true, the tree ignores the order and asks only that a bin keep the limits. A body is then a whole bin,
   * all questions are pairs, and a "no" also holds for all items of the same sizes that no "yes" has joined.
   */
  readonly wholeBins?: boolean;
  /** In preorder: a question, then all of its "yes" branch, then all of its "no" branch. */
  readonly steps: readonly (Question | Leaf)[];
}

/** A bound that rests on a search. Without its `tree`, only the bound at its root can be rechecked. */
export interface SearchProof {
  readonly kind: 'search';
  readonly nodes: number;
  readonly rootBound: number;
  readonly root: DirectProof;
  readonly tree?: SearchTree;
  /** Set instead of `tree` if that had more numbers than this limit. */
  readonly treeLimit?: number;
}

/** Where a lower bound came from. */
export type Proof = DirectProof | SearchProof;
