// A packing into a stock, and the proof of its bound. docs/stock.md explains the proof.
import type { StoredRule } from './costs.js';
import type { Packing } from './packing.js';
import type { BinPattern } from './patterns.js';
import type { Proof } from './proof.js';
import type { BinType } from './stock.js';

export type { Place } from './stock.js';

/** So many bins of one type that hold the same. */
export interface StockPattern extends BinPattern {
  /** The type's place in the stock, from 0. */
  readonly stockRow: number;
}

/** A node of a `StockProof` that bounds the price of all packings in it. */
export interface StockLeaf {
  /** By group, in the proof's `dualUnit`. */
  readonly duals: readonly number[];
  /** By type: no bin's duals add up to more, once its overflow is taken off. */
  readonly gains: readonly number[];
}

/** A node of a `StockProof` that parts its packings in two. */
export type StockBranch =
  /** At most so many bins of this type, or more. */
  | { readonly type: number; readonly most: number; readonly children: readonly StockNode[] }
  /** One more bin with these groups' items, or no more such bins. The type -1 leaves one item out. */
  | {
      readonly type: number;
      readonly items: BinPattern['items'];
      readonly children: readonly StockNode[];
    };

/** A node of a `StockProof`. */
export type StockNode = StockLeaf | StockBranch;

/** Why no packing into a stock has a lower price. */
export interface StockProof {
  readonly kind: 'stock';
  /** Sizes are rounded down to multiples of this, and `step` of those are one column of the table. */
  readonly unit: string;
  readonly step: number;
  /** By row of the items, in the order of the variant, its group. */
  readonly groupOf: readonly number[];
  /** By group, its block. Within one, the items may go into a bin in any order. */
  readonly blockOf: readonly number[];
  /** The money that a dual of 1 stands for. */
  readonly dualUnit: string;
  /** The duals that one `unit` of overflow costs, or less. */
  readonly overflowDual: number;
  readonly tree: StockNode;
}

/** A packing into a stock. Its bins are numbered in the order of its patterns: by type with the free ones first, or after an earlier plan by their numbers there. Prices are exact, as a decimal or `p/q`. */
export interface StockPacking<T> extends Packing<T>, StoredRule {
  /** By bin, its type's place in the stock. Like `assignment`, where an item that is left out has -1, it is built when first read. */
  readonly stockRows: readonly number[];
  readonly patterns: readonly StockPattern[];
  /** What it was packed into. Each type has its own trim. */
  readonly stock: readonly BinType[];
  readonly overflowPrice?: string;
  readonly minOffcut?: string;
  /** Only after an earlier plan: by bin, its number there or `null`, and the positions of the items that have left their bins. */
  readonly previousBins?: readonly (number | null)[];
  readonly moved?: readonly number[];
  /** Only where the price goes by the number of bins alone: no packing has fewer bins. */
  readonly lowerBound?: number;
  /** Of the bins, the overflow, and the items that are left out. */
  readonly totalPrice: string;
  /** No packing has a lower price. */
  readonly priceBound: string;
  /** `optimal` exactly when those two are equal. */
  readonly status: 'optimal' | 'feasible';
  /** It is that of `lowerBound` where there is one. A bound of 0 needs none. */
  readonly proof?: StockProof | Proof;
  readonly seconds: number;
}
