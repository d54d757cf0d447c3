import type { Exact } from '@ooebp/core/internal';
import type { BatchReason } from './batch.js';

/** A batch that still takes items. */
export interface OpenBatch<T> {
  readonly bin: number;
  readonly items: T[];
  readonly partition: Partition<T>;
}

/** Where a partition's batches begin and end. */
export interface Outlet<T> {
  /** The number of the batch that is about to open. */
  readonly nextBin: number;
  opened(batch: OpenBatch<T>): void;
  finished(batch: OpenBatch<T>, reason: BatchReason): void;
}

/** The open batches of one key, and the rule that chooses among them. */
export interface Partition<T> {
  readonly key: unknown;
  readonly isEmpty: boolean;
  /** An item that no batch can take throws, and changes nothing. */
  add(item: T, size: Exact): void;
  /** Where only one batch may be open, this finishes it, so that an item that goes alone keeps its place. */
  keepOrder(): void;
  /** Finishes this open batch before it is full. Others may have to go with it. */
  release(batch: OpenBatch<T>, reason: BatchReason): void;
}
