import type { Exact } from '@ooebp/core/internal';
import { Ledger } from '../ledger.js';
import { Gate } from '../limited/gate.js';
import { Load } from '../load.js';
import type { Settings } from '../settings.js';
import type { BatchReason } from './batch.js';
import type { HeldBatch, Outlet, Partition } from './partition.js';

const PARAMETERS = {
  /** The target grows by this factor when a batch meets it, and shrinks by that when one has to go without. */
  raise: 1.01,
  lower: 0.9,
  /** The target stays above this share of the capacity, from where it can soon recover. */
  leastTarget: 2 ** -20,
  /** Once so many batches have gone since it opened, a batch takes every item that it can. */
  overdue: 32,
  /** After so many, it goes as it is. That keeps the promise of 100 with room to spare. */
  overtaken: 64,
};

/** What the partitions of one batcher share. */
export interface Shared {
  readonly ledger: Ledger;
  readonly gate: Gate;
  readonly maxItems: number;
  readonly maxOpen: number;
  /** The target is never above this: the capacity, or the most overflow. */
  readonly mostTarget: number;
  /** The overflow that a batch waits for. It is learned from all partitions, so a new one loses nothing. */
  target: number;
}

/** The first target, as a share of the capacity. */
const FIRST_TARGET = 0.05;

export function sharedFor(settings: Settings, maxOpen: number): Shared {
  const ledger = new Ledger(settings);
  const gate = new Gate(settings, ledger);
  const overflow = (gate.hardLevel?.low ?? Infinity) - ledger.full.high;
  return {
    ledger,
    gate,
    mostTarget: Math.max(0, Math.min(ledger.full.low, overflow)),
    maxItems: settings.rule.maxItems ?? Infinity,
    maxOpen,
    target: FIRST_TARGET * ledger.full.low,
  };
}

class TargetBatch<T> extends Load {
  readonly held: HeldBatch<T>;
  /** How many of its partition's batches had gone when it opened. */
  readonly goneBefore: number;

  constructor(held: HeldBatch<T>, goneBefore: number) {
    super();
    this.held = held;
    this.goneBefore = goneBefore;
  }
}

/**
 * Best Fit, in which a nearly full batch waits for an item that makes it overflow by a target. The
 * target rises while batches meet it, and falls when no more can be kept waiting.
 */
export class TargetPartition<T> implements Partition<T> {
  readonly key: unknown;
  private readonly shared: Shared;
  private readonly outlet: Outlet<T>;
  /** Oldest first. */
  private readonly open: TargetBatch<T>[] = [];
  private gone = 0;

  constructor(key: unknown, shared: Shared, outlet: Outlet<T>) {
    this.key = key;
    this.shared = shared;
    this.outlet = outlet;
  }

  get isEmpty(): boolean {
    return this.open.length === 0;
  }

  keepOrder(): void {
    if (this.shared.maxOpen === 1 && !this.isEmpty) {
      this.finish(this.open[0], 'no-fit');
    }
  }

  add(size: Exact): void {
    const { gate, ledger, maxItems } = this.shared;
    gate.admit(size);
    const batch = this.choose() ?? this.openBatch();
    this.outlet.put(batch.held);
    if (!gate.isOneItem) {
      batch.add(gate.size, gate.exact);
    }
    if (batch.held.items.length === maxItems) {
      this.finish(batch, 'max-items');
    } else if (gate.isOneItem || batch.compare(ledger.full) >= 0) {
      this.finish(batch, 'full');
    }
    while (this.open.length > 0 && this.gone - this.open[0].goneBefore >= PARAMETERS.overtaken) {
      this.finish(this.open[0], 'overtaken');
    }
  }

  release(held: HeldBatch<T>, reason: BatchReason): void {
    if (reason === 'max-wait') {
      this.adjustTarget(PARAMETERS.lower);
    }
    this.finish(this.open.find((batch) => batch.held === held) as TargetBatch<T>, reason);
  }

  /** The batch for the item in hand, or nothing for a new one. Floats choose, and `add` is exact. */
  private choose(): TargetBatch<T> | undefined {
    const { open, shared } = this;
    const { gate, maxItems } = shared;
    if (open.length === 0) {
      return undefined;
    }
    if (this.gone - open[0].goneBefore >= PARAMETERS.overdue && gate.fits(open[0])) {
      return open[0];
    }
    const room = shared.ledger.full.low - gate.size;
    let fit: TargetBatch<T> | undefined;
    let closing: TargetBatch<T> | undefined;
    for (const batch of open) {
      if (batch.estimate < room) {
        if (fit === undefined || batch.estimate > fit.estimate) {
          fit = batch;
        }
      } else if ((closing === undefined || batch.estimate > closing.estimate) && gate.fits(batch)) {
        closing = batch;
      }
    }
    if (closing === undefined) {
      return fit;
    }
    if (closing.held.items.length + 1 === maxItems) {
      return closing;
    }
    if (closing.estimate - room >= Math.min(shared.target, shared.mostTarget)) {
      this.adjustTarget(PARAMETERS.raise);
      return closing;
    }
    if (fit !== undefined || open.length < shared.maxOpen) {
      return fit;
    }
    this.adjustTarget(PARAMETERS.lower);
    return closing;
  }

  private openBatch(): TargetBatch<T> {
    const { open, outlet } = this;
    if (open.length === this.shared.maxOpen) {
      this.adjustTarget(PARAMETERS.lower);
      this.finish(
        open.reduce((a, b) => (b.estimate > a.estimate ? b : a)),
        'no-fit',
      );
    }
    const batch = new TargetBatch(outlet.open(this), this.gone);
    open.push(batch);
    return batch;
  }

  private adjustTarget(factor: number): void {
    const { shared } = this;
    const capacity = shared.ledger.full.low;
    shared.target = Math.max(
      PARAMETERS.leastTarget * capacity,
      Math.min(shared.mostTarget, shared.target * factor),
    );
  }

  private finish(batch: TargetBatch<T>, reason: BatchReason): void {
    this.open.splice(this.open.indexOf(batch), 1);
    this.gone++;
    this.outlet.finish(batch.held, reason);
  }
}
