import type { RuleOptions, Size } from '@ooebp/core';

/** The names of all online algorithms. */
export const ALGORITHMS = [
  'adaptive',
  'adaptive-unguarded',
  'harmonic',
  'harmonic-no-ones',
  'harmonic-no-ones-tuned',
  'next-fit',
  'nf2',
  'best-fit',
  'first-fit',
] as const;

/** The name of an online algorithm. */
export type Algorithm = (typeof ALGORITHMS)[number];

/** The algorithms that take `maxOverflow` and `maxItems`. The others refuse them. */
export const ALGORITHMS_WITH_LIMITS: readonly Algorithm[] = [
  'adaptive',
  'adaptive-unguarded',
  'next-fit',
  'best-fit',
  'first-fit',
];

/**
 * An online algorithm and its rule of a bin. Only the two adaptive algorithms and those that end in
 * `-fit` take limits. All take costs.
 */
export interface PackerOptions extends RuleOptions {
  /** The algorithm that places the items. The default is `adaptive`. */
  readonly algorithm?: Algorithm | undefined;
  /** A bin takes an item while its load is strictly below this. The default is 1. */
  readonly capacity?: Size | undefined;
  /**
   * The paper's M: sizes below capacity / M are tiny, and the rest fall into M - 1 classes. The
   * default is 500, or 100 for the algorithms without 1-items.
   */
  readonly classes?: number | undefined;
  /**
   * The share of small bins by class. A class left out has 1. The default is the algorithm's
   * preset.
   */
  readonly beta?: Readonly<Record<number, Size>> | undefined;
  /**
   * Never hold more bins open than this. Without limits, it weakens the guarantee to 2 * OPT + this. By default
   * there is no cap.
   */
  readonly maxOpenBins?: number | undefined;
  /**
   * A promise that no item is larger, for `next-fit` and the adaptive algorithms. The ratio is then
   * 1 plus its share of the capacity, and `adaptive` drops its guard where that is no worse. By
   * default nothing is promised.
   */
  readonly maxSize?: Size | undefined;
}

/** On every input, the packer uses at most `ratio * OPT + additive` bins. */
export interface Guarantee {
  /** Exact, as `p/q`. Where a packer has no guarantee it is `none`, and `decimal` is `Infinity`. */
  readonly ratio: string;
  readonly decimal: number;
  readonly additive: number;
  /** Whether it is proven only for sizes below the capacity. */
  readonly assumesNoOneItems: boolean;
  /** The option `maxSize`, exactly, if the guarantee rests on it. */
  readonly maxSize?: string;
  /** False once an item has broken either assumption, and where there is none. The packing stays valid. */
  readonly applies: boolean;
}

/** Why an item went where it did. */
export interface Placement {
  readonly rule:
    | 'next-fit'
    | 'large-bin'
    | 'small-bin'
    | 'ready-bin'
    | 'own-bin'
    | 'pair'
    | 'overflow-bin'
    | 'fit'
    | 'close'
    | 'new-bin'
    | 'oversize';
  /** The item's class, where a class decided: 0 for a 1-item, M for a tiny one. */
  readonly sizeClass?: number;
  /** For `adaptive`, who chose. */
  readonly by?: 'learner' | 'guard';
}

/** Plain JSON. Store it as it is; its other fields are not an API. */
export interface Snapshot {
  readonly format: string;
  readonly algorithm: Algorithm;
  readonly capacity: string;
  readonly itemCount: number;
  readonly binCount: number;
  readonly [field: string]: unknown;
}

/** Places one item at a time, for good, without seeing the later ones. */
export interface Packer {
  /**
   * Places the next item, and returns its bin, from 0. An item that `oversize` skips gets -1.
   * @throws `SizeError` for a bad size, or `OptionError` for one above 1 with no capacity given.
   * Either changes nothing.
   */
  add(size: Size): number;
  /** Whether the last item closed its bin, by reaching the capacity or `maxItems`. */
  readonly justClosed: boolean;
  /**
   * The bin that was given up for the last item's new one, if any. It is not full, and takes no more
   * items. That happens only under `maxOverflow`, where an item may fit none of the open bins.
   */
  readonly justGaveUp: number | undefined;
  /** The bins that may still get items, in increasing order. */
  openBins(): number[];
  readonly openBinCount: number;
  readonly binCount: number;
  readonly itemCount: number;
  readonly algorithm: Algorithm;
  readonly guarantee: Guarantee;
  /** Why the last item went where it did. */
  explain(): Placement | undefined;
  /** The whole state, for `restorePacker`. */
  snapshot(): Snapshot;
}
