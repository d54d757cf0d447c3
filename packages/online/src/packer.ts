import type { Size } from '@ooebp/core';

export const ALGORITHMS = [
  'adaptive',
  'adaptive-unguarded',
  'harmonic',
  'harmonic-no-ones',
  'harmonic-no-ones-tuned',
  'next-fit',
  'nf2',
] as const;

export type Algorithm = (typeof ALGORITHMS)[number];

export interface PackerOptions {
  /** The default is `adaptive`. */
  readonly algorithm?: Algorithm;
  /** A bin takes an item while its load is strictly below this. The default is 1. */
  readonly capacity?: Size;
  /** The paper's M: sizes below capacity / M are tiny, and the rest fall into M - 1 classes. */
  readonly classes?: number;
  /** The share of small bins by class, in place of the preset. A class left out has 1. */
  readonly beta?: Readonly<Record<number, Size>>;
  /** Never hold more bins open than this. It weakens the guarantee to 2 * OPT + this. */
  readonly maxOpenBins?: number;
}

/** On every input, the packer uses at most `ratio * OPT + additive` bins. */
export interface Guarantee {
  /** Exact, as `p/q`. */
  readonly ratio: string;
  readonly decimal: number;
  readonly additive: number;
  /** Whether it is proven only for sizes below the capacity. */
  readonly assumesNoOneItems: boolean;
  /** False once a 1-item has broken that assumption. The packing stays valid. */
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
    | 'new-bin';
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

export interface Packer {
  /** Places the next item for good, and returns its bin, from 0. A bad size changes nothing. */
  add(size: Size): number;
  /** Whether the last item closed its bin. A bin closes in no other way. */
  readonly justClosed: boolean;
  /** The bins whose load is below the capacity, in increasing order. */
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
