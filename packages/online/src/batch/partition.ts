import type { Exact } from '@ooebp/core/internal';
import type { PackerOptions } from '../packer.js';
import type { Settings } from '../settings.js';
import type { BatchReason } from './batch.js';

/** A caller who waits for the delivery of one item. */
export interface Receipt<T> {
  readonly item: T;
  resolve(): void;
  reject(error: unknown): void;
}

/** So many items, with this total size. */
export interface Amount {
  items: number;
  size: number;
}

/** A batch from its first item until it goes out. */
export class HeldBatch<T> {
  readonly bin: number;
  readonly partition: Partition<T>;
  readonly items: T[] = [];
  /** The sum of its sizes with their costs, as a float. */
  size = 0;
  receipts: Receipt<T>[] | undefined = undefined;
  /** By `performance.now`. */
  readonly openedAt: number;
  finishedAt = Infinity;
  reason: BatchReason | undefined = undefined;
  /** Its neighbours among the open batches of all keys. */
  older: HeldBatch<T> | undefined = undefined;
  newer: HeldBatch<T> | undefined = undefined;

  constructor(bin: number, partition: Partition<T>, openedAt: number) {
    this.bin = bin;
    this.openedAt = openedAt;
    this.partition = partition;
  }
}

/** Where a partition's batches begin, get the item in hand, and end. */
export interface Outlet<T> {
  /** With `maxWait`, when the latest item came, by `performance.now`. */
  readonly now: number;
  open(partition: Partition<T>): HeldBatch<T>;
  put(batch: HeldBatch<T>): void;
  finish(batch: HeldBatch<T>, reason: BatchReason): void;
}

/** The open batches of one key, and the rule that chooses among them. */
export interface Partition<T> {
  readonly key: unknown;
  readonly isEmpty: boolean;
  /** An item that no batch can take throws, and changes nothing. */
  add(size: Exact): void;
  /** Where only one batch may be open, this finishes it, so that an item that goes alone keeps its place. */
  keepOrder(): void;
  /** Finishes this open batch before it is full. Others may have to go with it. */
  release(batch: HeldBatch<T>, reason: BatchReason): void;
}

/** What it takes to have a named packer choose the batches. The light entry point goes without. */
export interface NamedPackers {
  settingsFrom(options: PackerOptions): Settings;
  createPartition<T>(key: unknown, settings: Settings, outlet: Outlet<T>): Partition<T>;
}
