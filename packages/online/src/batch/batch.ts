import type { InstanceOptions } from '@ooebp/core';
import type { PackerOptions } from '../packer.js';

/** Why a batch was sent. */
export type BatchReason =
  /** It reached the capacity. */
  | 'full'
  | 'max-items'
  | 'max-wait'
  /** An item fitted no open batch under the hard limit, and this one made way for a new one. */
  | 'no-fit'
  /** Under a hard limit, no item would close it while many later batches went. */
  | 'overtaken'
  /** Its one item is above the hard limit, and `oversize` is `alone`. */
  | 'oversize'
  | 'flush'
  /** The input ended, or the consumer stopped. */
  | 'end'
  | 'error'
  | 'abort';

/** A bin that takes no more items. */
export interface FinishedBin<T> {
  /** Batches are numbered from 0, in the order of their first items. */
  readonly bin: number;
  /** In the order in which they came. */
  readonly items: T[];
  /** Whether it reached the capacity or `maxItems`. */
  readonly closed: boolean;
}

/** Items that are sent together. */
export interface Batch<T, K = undefined> extends FinishedBin<T> {
  readonly reason: BatchReason;
  /** What its items share, with the option `key`. */
  readonly key: K;
}

/** What all shapes of a batcher have. */
export interface Skipping<T> {
  /** The items that `oversize: 'skip'` has left out, unless `onSkip` takes them. You may empty it. */
  readonly skipped: T[];
}

/** Naming `algorithm`, `classes`, `beta`, `maxOpenBins` or `maxSize` has that packer choose the batches. */
export interface BatchOptions<T, K = undefined> extends PackerOptions, InstanceOptions<T> {
  /** Milliseconds. A batch goes out when its oldest item has waited this long. By default, it waits for ever. */
  readonly maxWait?: number;
  /**
   * Items share a batch only if this is the same for them, as a `Map` compares its keys. By
   * default, any may.
   */
  readonly key?: (item: T) => K;
  /**
   * The batches that may be open at once for each key. The default is 4, the most is 32, and 1 is
   * Next Fit.
   */
  readonly maxOpenBatches?: number;
  /** Gets each item that `oversize: 'skip'` leaves out. By default, they collect in `skipped`. */
  readonly onSkip?: (item: T) => void;
  /** Aborting it ends the input, and sends the open batches. By default there is none. */
  readonly signal?: AbortSignal;
}
