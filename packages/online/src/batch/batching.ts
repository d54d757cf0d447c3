import { SizeError } from '@ooebp/core';
import {
  Charge,
  checkDefaultCapacity,
  type Exact,
  hasLimits,
  needsCharging,
  toFloat,
} from '@ooebp/core/internal';
import { chargedSettings } from '../settings.js';
import type { Batch, BatchOptions, BatchReason, BatchStats } from './batch.js';
import { type BatchSettings, batchSettingsFrom } from './batch-settings.js';
import { LearnedPartition, sharedFor } from './learned-partition.js';
import { OpenBatches } from './open-batches.js';
import {
  type Amount,
  HeldBatch,
  type NamedPackers,
  type Outlet,
  type Partition,
  type Receipt,
} from './partition.js';
import { Queue } from './queue.js';
import { Tally } from './tally.js';

/** What became of an item. */
export type Intake = 'taken' | 'skipped' | 'no-room';

/** The mechanism behind all three shapes of a batcher: items go in, and the owner takes batches when it can. */
export class Batching<T, K> implements Outlet<T> {
  /** Finished batches, in order. */
  readonly ready = new Queue<HeldBatch<T>>();
  readonly opened: OpenBatches<T>;
  readonly skipped: T[] = [];
  /** The items that were taken, less those that the owner has `discharge`d. */
  readonly held: Amount = { items: 0, size: -0 };
  nextBin = 0;
  private readonly settings: BatchSettings<T>;
  private readonly charge: Charge | undefined;
  private readonly onSkip: (item: T) => void;
  private readonly keyOf: ((item: T) => K) | undefined;
  private readonly createPartition: (key: unknown) => Partition<T>;
  /** Only those with an open batch. Without keys, there is `sole` instead. */
  private readonly partitions = new Map<unknown, Partition<T>>();
  private readonly sole: Partition<T> | undefined;
  private readonly tally: Tally<T>;
  private readonly hidesReason: boolean;
  private itemCount = 0;
  private readonly inHand = {
    item: undefined as T | undefined,
    size: 0.5,
    receipt: undefined as Receipt<T> | undefined,
  };
  /** In all open batches. */
  private readonly pending = { items: 0, size: 0.5 };

  constructor(options: BatchOptions<T, K>, packers?: NamedPackers, mostHeld?: Amount) {
    const settings = (this.settings = batchSettingsFrom(options, packers, mostHeld));
    const { packing, isNamed, isByCount, maxWait } = settings;
    const { rule } = packing;
    this.charge = needsCharging(rule) ? new Charge(packing.capacity, rule) : undefined;
    const charged = this.charge ? chargedSettings(packing, this.charge) : packing;
    const shared = sharedFor(charged, isNamed ? 1 : settings.maxOpen, maxWait);
    this.createPartition = (key) =>
      packers && isNamed
        ? packers.createPartition(key, charged, this)
        : new LearnedPartition(key, shared, this);
    this.sole = options.key ? undefined : this.createPartition(undefined);
    this.keyOf = options.key;
    this.onSkip = options.onSkip ?? ((item) => void this.skipped.push(item));
    this.opened = new OpenBatches(maxWait);
    this.hidesReason = isNamed && !options.key && maxWait === Infinity && !hasLimits(rule);
    this.pending.size = 0;
    const [capacity, spacing] = [packing.capacity, rule.spacing ?? 0].map(toFloat);
    this.tally = new Tally(({ size, items }) =>
      isByCount ? items.length / (rule.maxItems ?? Infinity) : (size - spacing) / capacity,
    );
  }

  get now(): number {
    return this.opened.now;
  }

  /** Whether a batch is finished or due. */
  get hasNext(): boolean {
    return this.ready.length > 0 || this.opened.hasDue;
  }

  /**
   * A bad item throws, and changes nothing. With `maxWait`, check the clock first.
   * @param makeRoom Says whether an item of this size, with its costs, may be taken.
   */
  add(item: T, receipt?: Receipt<T>, makeRoom?: (size: number) => boolean): Intake {
    const { settings, inHand, charge } = this;
    const own = settings.sizeOf(item, this.itemCount);
    const size = charge ? this.charged(own, charge) : own;
    if (size === undefined && settings.packing.rule.oversize === 'skip') {
      this.onSkip(item);
      this.itemCount++;
      return 'skipped';
    }
    const float = toFloat(size ?? (charge as Charge).of(own));
    if (makeRoom && !makeRoom(float)) {
      return 'no-room';
    }
    const partition = this.sole ?? this.partitionOf(item);
    inHand.item = item;
    inHand.size = float;
    inHand.receipt = receipt;
    this.place(partition, settings.isByCount ? 0 : size);
    this.itemCount++;
    while (
      this.pending.items > settings.maxPendingItems ||
      this.pending.size > settings.maxPendingSize
    ) {
      this.release(this.opened.oldest as HeldBatch<T>, 'max-pending');
    }
    return 'taken';
  }

  /** The owner no longer holds these. */
  discharge({ items, size }: Amount): void {
    const { held } = this;
    held.items -= items;
    held.size = held.items === 0 ? 0 : held.size - size;
  }

  /** Takes out the first finished batch, or else the oldest open one, never to go out. */
  takeOldest(): HeldBatch<T> {
    if (this.ready.length === 0) {
      this.release(this.opened.oldest as HeldBatch<T>, 'max-pending');
    }
    return this.ready.shift();
  }

  /** For a batch that was taken out, and will not be handed over. */
  drop({ items, size }: HeldBatch<T>): void {
    this.tally.taken -= items.length;
    this.discharge({ items: items.length, size });
  }

  /** For an owner who could take a batch now: an item that comes too late must not join one. */
  finishDue(): void {
    const { opened } = this;
    for (opened.checkClock(); opened.hasDue;) {
      this.release(opened.oldest as HeldBatch<T>, 'max-wait');
    }
  }

  /**
   * Takes out the batch that was finished or due first. A due one has gone on filling until now, and is
   * passed over unless it `mayGo`.
   */
  next(mayGo?: (batch: HeldBatch<T>) => boolean): HeldBatch<T> | undefined {
    const { ready, opened } = this;
    const due = opened.firstDue(mayGo);
    if (due && due.openedAt + opened.maxWait < (ready.first?.finishedAt ?? Infinity)) {
      const waiting = ready.length;
      this.release(due, 'max-wait');
      return ready.takeAt(waiting);
    }
    return ready.length > 0 ? ready.shift() : undefined;
  }

  /** Counts a batch as gone, and gives it the form that users get. */
  handOver(held: HeldBatch<T>): Batch<T, K> {
    const { bin, items, reason, partition } = held;
    this.tally.count(held);
    const closed = reason === 'full' || reason === 'max-items' || reason === 'oversize';
    const batch = this.keyOf
      ? { bin, items, closed, reason, key: partition.key }
      : { bin, items, closed, reason };
    // Programs from before there were reasons compare these objects, and post them as JSON.
    if (this.hidesReason) {
      Object.defineProperty(batch, 'reason', { enumerable: false });
    }
    return batch as Batch<T, K>;
  }

  /** `others` are batches that the owner has taken out, and not yet handed over. */
  stats(others: readonly HeldBatch<T>[] = []): BatchStats {
    return this.tally.stats([...others, ...this.ready.toArray()].concat(this.opened.oldest ?? []));
  }

  /** Finishes all open batches, oldest first, which also clears the timer. */
  flush(reason: BatchReason): void {
    while (this.opened.oldest) {
      this.release(this.opened.oldest, reason);
    }
  }

  open(partition: Partition<T>): HeldBatch<T> {
    const batch = new HeldBatch(
      this.nextBin++,
      partition,
      this.opened.maxWait < Infinity ? this.now : performance.now(),
    );
    if (!this.sole) {
      this.partitions.set(partition.key, partition);
    }
    this.opened.add(batch);
    return batch;
  }

  put(batch: HeldBatch<T>): void {
    const { inHand, pending, held } = this;
    batch.items.push(inHand.item as T);
    batch.size += inHand.size;
    if (inHand.receipt) {
      (batch.receipts ??= []).push(inHand.receipt);
    }
    inHand.item = inHand.receipt = undefined;
    pending.items++;
    pending.size += inHand.size;
    held.items++;
    held.size += inHand.size;
    this.tally.taken++;
  }

  finish(batch: HeldBatch<T>, reason: BatchReason): void {
    const { pending } = this;
    this.opened.delete(batch);
    if (batch.partition.isEmpty) {
      this.partitions.delete(batch.partition.key);
    }
    pending.items -= batch.items.length;
    // Rounding errors must not add up for ever.
    pending.size = pending.items === 0 ? 0 : pending.size - batch.size;
    batch.reason = reason;
    batch.finishedAt = this.opened.maxWait === Infinity ? 0 : performance.now();
    this.ready.push(batch);
  }

  private release(batch: HeldBatch<T>, reason: BatchReason): void {
    batch.partition.release(batch, reason);
  }

  /** An item without a size here is above the hard limit, and goes alone. */
  private place(partition: Partition<T>, size: Exact | undefined): void {
    if (size === undefined) {
      partition.keepOrder();
      const batch = this.open(partition);
      this.put(batch);
      return this.finish(batch, 'oversize');
    }
    try {
      partition.add(size);
    } catch (error) {
      // A partition's packer counts only its own items.
      throw error instanceof SizeError
        ? new SizeError(this.itemCount, error.reason, error.remedy)
        : error;
    }
  }

  private charged(size: Exact, charge: Charge): Exact | undefined {
    if (!this.settings.packing.capacityGiven) {
      checkDefaultCapacity(size, this.itemCount);
    }
    return charge.admit(size, this.itemCount);
  }

  private partitionOf(item: T): Partition<T> {
    const key = this.keyOf?.(item);
    return this.partitions.get(key) ?? this.createPartition(key);
  }
}
