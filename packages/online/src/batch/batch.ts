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
  /** It was the oldest, and all open batches together held too much. */
  | 'max-pending'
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
  /** Only on items that are sent again: for how many times, from 1. */
  readonly retry?: number;
}

/** Counts for monitoring, since the batcher was made. */
export interface BatchStats {
  /** The batches that have gone out, by reason. */
  readonly batches: Readonly<Partial<Record<BatchReason, number>>>;
  /** In those batches. */
  readonly items: number;
  /** Their mean load, as a share of the capacity. Where batches go by count, it is of `maxItems`. */
  readonly meanFill: number;
  /** The items that were taken, and have not gone out yet. */
  readonly waitingItems: number;
  /** In milliseconds, of any item until it went out, or until now. */
  readonly longestWait: number;
}

/** What all shapes of a batcher have. */
export interface Monitored<T> {
  stats(): BatchStats;
  /** The items that `oversize: 'skip'` has left out, unless `onSkip` takes them. You may empty it. */
  readonly skipped: T[];
}

/**
 * With a `capacity` of `Infinity`, or with `maxItems` and no capacity, batches go by count and time alone.
 * Naming `algorithm`, `classes`, `beta`, `maxOpenBins` or `maxSize` has that packer choose the batches.
 */
export interface BatchOptions<T, K = undefined> extends PackerOptions, InstanceOptions<T> {
  /** Milliseconds. A batch is due when its oldest item has waited this long, and keeps filling until it can go out. By default, it waits for ever. */
  readonly maxWait?: number | undefined;
  /**
   * Items share a batch only if this is the same for them, as a `Map` compares its keys. By
   * default, any may.
   */
  readonly key?: ((item: T) => K) | undefined;
  /**
   * The batches that may be open at once for each key. The default is 4, the most is 32, and 1 is
   * Next Fit.
   */
  readonly maxOpenBatches?: number | undefined;
  /**
   * Whether each key's items stay in order. A key then has one open batch, and one call of `send` at a time. The
   * default is false.
   */
  readonly ordered?: boolean | undefined;
  /** If the open batches of all keys hold more items than this, the oldest go. By default there is no bound. */
  readonly maxPendingItems?: number | undefined;
  /** The same for their total size. */
  readonly maxPendingSize?: number | undefined;
  /** Gets each item that `oversize: 'skip'` leaves out. By default, they collect in `skipped`. */
  readonly onSkip?: ((item: T) => void) | undefined;
  /** Aborting it ends the input, and sends the open batches. By default there is none. */
  readonly signal?: AbortSignal | undefined;
}

/** The options of the two shapes that you read batches from. */
export interface StreamOptions<T, K = undefined> extends BatchOptions<T, K> {
  /**
   * After a failure or an abort, keep what has not come out for `rest`, and give the error at once. Set this in Node's
   * `pipeline`, which drops whatever comes out then. The default is false.
   */
  readonly keepOnError?: boolean | undefined;
}

/** Options under which items need no size. */
export interface ByCount {
  readonly maxItems: number;
  readonly capacity?: undefined;
}
