import { OptionError, SizeError } from '@ooebp/core';
import {
  Charge,
  checkDefaultCapacity,
  checkFunction,
  checkInteger,
  checkSignal,
  type Exact,
  hasLimits,
  needsCharging,
  quote,
  sizeReader,
} from '@ooebp/core/internal';
import { Ledger } from '../ledger.js';
import { Gate } from '../limited/gate.js';
import { chargedSettings, type Settings, settingsFrom } from '../settings.js';
import type { Batch, BatchOptions, BatchReason } from './batch.js';
import { PackerPartition } from './packer-partition.js';
import type { OpenBatch, Outlet, Partition } from './partition.js';
import { Queue } from './queue.js';
import { type Shared, TargetPartition } from './target-partition.js';

/** More save hardly any batches, and make items wait much longer. */
const USUAL_OPEN_BATCHES = 4;
/** Each item looks at every open batch, and more would soon be overdue anyway. */
const MOST_OPEN_BATCHES = 32;
/** The first target, as a share of the capacity. */
const FIRST_TARGET = 0.05;
/** A timer that is set for longer fires at once. */
const LONGEST_WAIT = 2 ** 31 - 1;
const PACKER_OPTIONS = ['algorithm', 'classes', 'beta', 'maxOpenBins', 'maxSize'] as const;

interface Deadline {
  readonly at: number;
  readonly timer: ReturnType<typeof setTimeout>;
}

function checkOptions(
  { maxWait = Infinity, key, maxOpenBatches }: BatchOptions<never, unknown>,
  isNamed: boolean,
): void {
  if (
    typeof maxWait !== 'number' ||
    !(maxWait >= 0) ||
    (maxWait > LONGEST_WAIT && maxWait < Infinity)
  ) {
    throw new OptionError(
      'maxWait',
      `must be from 0 to ${LONGEST_WAIT} milliseconds, not ${quote(maxWait)}`,
    );
  }
  if (key !== undefined && typeof key !== 'function') {
    throw new OptionError('key', 'must be a function of the item');
  }
  if (isNamed && maxOpenBatches !== undefined) {
    throw new OptionError(
      'maxOpenBatches',
      'does not apply to a named algorithm, which has maxOpenBins',
    );
  }
}

/** The mechanism behind all three shapes of a batcher: items go in, and batches collect in `ready`. */
export class Batching<T, K> implements Outlet<T> {
  /** Finished batches, in order, for the owner to take. */
  readonly ready = new Queue<Batch<T, K>>();
  readonly skipped: T[] = [];
  nextBin = 0;
  /** Called when a timer has finished a batch. */
  onTimeout: () => void = () => {};
  private readonly sizeOf: (item: T, index: number) => Exact;
  /** As the user gave them, with any costs. */
  private readonly given: Settings;
  private readonly charge: Charge | undefined;
  private readonly onSkip: (item: T) => void;
  private readonly keyOf: ((item: T) => K) | undefined;
  private readonly maxWait: number;
  private readonly createPartition: (key: unknown) => Partition<T>;
  /** Only those with an open batch. Without keys, there is `sole` instead. */
  private readonly partitions = new Map<unknown, Partition<T>>();
  private readonly sole: Partition<T> | undefined;
  /** Oldest first. */
  private readonly open = new Map<OpenBatch<T>, Deadline | undefined>();
  /** No deadline is before this. */
  private dueAt = Infinity;
  private itemCount = 0;
  private readonly hidesReason: boolean;

  constructor(options: BatchOptions<T, K>) {
    const given = (this.given = settingsFrom(options));
    this.charge = needsCharging(given.rule) ? new Charge(given.capacity, given.rule) : undefined;
    const settings = this.charge ? chargedSettings(given, this.charge) : given;
    this.onSkip = options.onSkip ?? ((item) => void this.skipped.push(item));
    checkFunction('onSkip', this.onSkip);
    const isNamed = PACKER_OPTIONS.some((option) => options[option] !== undefined);
    checkOptions(options, isNamed);
    checkSignal(options.signal);
    this.sizeOf = sizeReader(options.size);
    this.keyOf = options.key;
    this.maxWait = options.maxWait ?? Infinity;
    this.hidesReason =
      isNamed && !options.key && this.maxWait === Infinity && !hasLimits(settings.rule);
    const ledger = new Ledger(settings);
    const gate = new Gate(settings, ledger);
    const shared: Shared = {
      ledger,
      gate,
      mostTarget: Math.max(
        0,
        Math.min(ledger.full.low, (gate.hardLevel?.low ?? Infinity) - ledger.full.high),
      ),
      maxItems: settings.rule.maxItems ?? Infinity,
      maxOpen: checkInteger(
        'maxOpenBatches',
        options.maxOpenBatches ?? USUAL_OPEN_BATCHES,
        1,
        MOST_OPEN_BATCHES,
      ),
      target: FIRST_TARGET * ledger.full.low,
    };
    this.createPartition = (key) =>
      isNamed ? new PackerPartition(key, settings, this) : new TargetPartition(key, shared, this);
    this.sole = options.key ? undefined : this.createPartition(undefined);
  }

  /** A bad item throws, and changes nothing. */
  add(item: T): void {
    const own = this.sizeOf(item, this.itemCount);
    const size = this.charge ? this.charged(own, this.charge) : own;
    // A source that never pauses keeps timers from firing.
    if (this.dueAt < Infinity) {
      this.releaseOverdue();
    }
    try {
      if (size === undefined) {
        this.setAside(item);
      } else {
        (this.sole ?? this.partitionOf(item)).add(item, size);
      }
    } catch (error) {
      // A partition's packer counts only its own items.
      throw error instanceof SizeError
        ? new SizeError(this.itemCount, error.reason, error.remedy)
        : error;
    }
    this.itemCount++;
  }

  /** Finishes all open batches, oldest first, which also clears their timers. */
  flush(reason: BatchReason): void {
    for (const batch of this.open.keys()) {
      batch.partition.release(batch, reason);
    }
  }

  opened(batch: OpenBatch<T>): void {
    this.nextBin++;
    if (!this.sole) {
      this.partitions.set(batch.partition.key, batch.partition);
    }
    this.open.set(batch, this.maxWait === Infinity ? undefined : this.deadlineFor(batch));
  }

  finished(open: OpenBatch<T>, reason: BatchReason): void {
    const { bin, items, partition } = open;
    const deadline = this.open.get(open);
    if (deadline) {
      clearTimeout(deadline.timer);
    }
    this.open.delete(open);
    if (partition.isEmpty) {
      this.partitions.delete(partition.key);
    }
    const closed = reason === 'full' || reason === 'max-items' || reason === 'oversize';
    const batch = this.keyOf
      ? { bin, items, closed, reason, key: partition.key }
      : { bin, items, closed, reason };
    // Programs from before there were reasons compare these objects, and post them as JSON.
    if (this.hidesReason) {
      Object.defineProperty(batch, 'reason', { enumerable: false });
    }
    this.ready.push(batch as Batch<T, K>);
  }

  private charged(size: Exact, charge: Charge): Exact | undefined {
    if (!this.given.capacityGiven) {
      checkDefaultCapacity(size, this.itemCount);
    }
    return charge.admit(size, this.itemCount);
  }

  /** For an item above the hard limit. */
  private setAside(item: T): void {
    if (this.given.rule.oversize === 'skip') {
      return this.onSkip(item);
    }
    const partition = this.sole ?? this.partitionOf(item);
    partition.keepOrder();
    this.finished({ bin: this.nextBin++, items: [item], partition }, 'oversize');
  }

  private partitionOf(item: T): Partition<T> {
    const key = this.keyOf?.(item);
    return this.partitions.get(key) ?? this.createPartition(key);
  }

  private deadlineFor(batch: OpenBatch<T>): Deadline {
    const at = performance.now() + this.maxWait;
    this.dueAt = Math.min(this.dueAt, at);
    const timer = setTimeout(() => {
      batch.partition.release(batch, 'max-wait');
      this.onTimeout();
    }, this.maxWait);
    return { at, timer };
  }

  private releaseOverdue(): void {
    const now = performance.now();
    if (now <= this.dueAt) {
      return;
    }
    this.dueAt = Infinity;
    for (const [batch, deadline] of this.open) {
      if (deadline && deadline.at >= now) {
        this.dueAt = deadline.at;
        return;
      }
      batch.partition.release(batch, 'max-wait');
    }
  }
}
