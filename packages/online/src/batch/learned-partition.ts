import type { Exact } from '@ooebp/core/internal';
import { Ledger } from '../ledger.js';
import { Gate } from '../limited/gate.js';
import { LearnedRule } from '../limited/learned-rule.js';
import { LimitedBin } from '../limited/limited-bin.js';
import { NextFitShadow } from '../limited/next-fit-shadow.js';
import { Shadow } from '../limited/shadow.js';
import type { Settings } from '../settings.js';
import type { BatchReason } from './batch.js';
import { Deadlines, type KeyHistory } from './deadlines.js';
import type { HeldBatch, Outlet, Partition } from './partition.js';

const PARAMETERS = {
  /** Once so many batches have gone since it opened, a batch takes every item that it can. */
  overdue: 32,
  /** After so many, it goes as it is. That keeps the promise of 100 with room to spare. */
  overtaken: 64,
};

/** What the partitions of one batcher share. The rule learns from all, so a new one loses nothing. */
export interface Shared {
  readonly gate: Gate;
  readonly maxOpen: number;
  /** With one open batch there is no choice to make. */
  readonly rule: LearnedRule | undefined;
  /** Only with a rule and `maxWait`. */
  readonly deadlines: Deadlines | undefined;
}

export function sharedFor(settings: Settings, maxOpen: number, maxWait: number): Shared {
  const gate = new Gate(settings, new Ledger(settings));
  const rule = maxOpen > 1 ? new LearnedRule(gate, maxOpen) : undefined;
  const deadlines = rule && maxWait < Infinity ? new Deadlines(gate, maxWait) : undefined;
  return { gate, maxOpen, rule, deadlines };
}

class BatchBin<T> extends LimitedBin {
  readonly held: HeldBatch<T>;
  /** How many of its partition's batches had gone when it opened. */
  readonly goneBefore: number;
  readonly dueAt: number;

  constructor(held: HeldBatch<T>, goneBefore: number, maxWait: number) {
    super(held.bin);
    this.held = held;
    this.goneBefore = goneBefore;
    this.dueAt = held.openedAt + maxWait;
  }
}

/** A few open batches, among which the learned rule chooses. */
export class LearnedPartition<T> implements Partition<T> {
  readonly key: unknown;
  private readonly shared: Shared;
  private readonly outlet: Outlet<T>;
  /** Oldest first. */
  private readonly open: BatchBin<T>[] = [];
  private readonly shadow: Shadow | NextFitShadow;
  /** The deadlines keep it while no batch is open. */
  private history: KeyHistory | undefined = undefined;
  private gone = 0;

  constructor(key: unknown, shared: Shared, outlet: Outlet<T>) {
    this.key = key;
    this.shared = shared;
    this.outlet = outlet;
    this.shadow = shared.gate.hardLevel ? new Shadow() : new NextFitShadow();
  }

  get isEmpty(): boolean {
    return this.open.length === 0;
  }

  // V8 inlines only so much code into one function, so what few items need is kept out of this one and of `choose`.
  add(size: Exact): void {
    const { gate, rule } = this.shared;
    const { gone } = this;
    gate.admit(size);
    const batch = (rule ? this.choose(rule) : this.soleFitting()) ?? this.openBatch();
    this.outlet.put(batch.held);
    if (batch.take(gate)) {
      this.finish(batch, batch.itemCount === gate.maxItems ? 'max-items' : 'full');
    }
    if (this.gone > gone) {
      this.finishOvertaken();
      this.restIfEmpty();
    }
  }

  keepOrder(): void {
    if (this.shared.maxOpen === 1 && !this.isEmpty) {
      this.finish(this.open[0], 'no-fit');
    }
  }

  release(held: HeldBatch<T>, reason: BatchReason): void {
    const { deadlines } = this.shared;
    if (deadlines && reason === 'max-wait') {
      deadlines.timedOut++;
    }
    this.shadow.dropOldest();
    this.finish(this.open.find((batch) => batch.held === held) as BatchBin<T>, reason);
    this.restIfEmpty();
  }

  private soleFitting(): BatchBin<T> | undefined {
    const { open } = this;
    return open.length > 0 && this.shared.gate.fits(open[0]) ? open[0] : undefined;
  }

  private choose(rule: LearnedRule): BatchBin<T> | undefined {
    const { open } = this;
    const { gate, maxOpen, deadlines } = this.shared;
    rule.observeSample();
    rule.compareWith(this.shadow);
    const urgent = deadlines ? this.countUrgent(deadlines) : 0;
    const fitting = gate.hardLevel ? this.fitting() : open;
    if (
      fitting.length > 0 &&
      (urgent > 0 || this.isOverdue(open[0])) &&
      open.indexOf(fitting[0]) < Math.max(1, urgent)
    ) {
      return fitting[0];
    }
    return rule.choose(fitting, open.length === maxOpen ? open : undefined, this.isAnotherTooRisky);
  }

  private fitting(): BatchBin<T>[] {
    return this.open.filter((batch) => this.shared.gate.fits(batch));
  }

  private isOverdue({ goneBefore }: BatchBin<T>): boolean {
    return this.gone - goneBefore >= PARAMETERS.overdue;
  }

  /** Learns when the item in hand has come, and returns how many of the oldest batches are short of time. */
  private countUrgent(deadlines: Deadlines): number {
    const history = (this.history ??= deadlines.takeHistory(this.key));
    deadlines.observe(history, this.outlet.now);
    return history.pace.countUrgent(this.open);
  }

  private finishOvertaken(): void {
    const { open } = this;
    while (open.length > 0 && this.gone - open[0].goneBefore >= PARAMETERS.overtaken) {
      this.finish(open[0], 'overtaken');
    }
  }

  private readonly isAnotherTooRisky = (): boolean =>
    this.history !== undefined &&
    !(
      this.shared.deadlines?.mayOpen(this.history) && this.history.pace.hasTimeForAnother(this.open)
    );

  private restIfEmpty(): void {
    if (this.history && this.isEmpty) {
      this.shared.deadlines?.keepHistory(this.key, this.history, this.outlet.now);
      this.history = undefined;
    }
  }

  /** A batch that no size is likely to fit has nothing to wait for, and goes as it would under Next Fit. */
  private openBatch(): BatchBin<T> {
    const { open } = this;
    const { gate, rule, maxOpen, deadlines } = this.shared;
    for (const batch of gate.hardLevel ? open.filter((each) => rule?.isHopeless(each)) : []) {
      this.finish(batch, 'no-fit');
    }
    if (open.length === maxOpen) {
      this.finish(rule?.weakest(open) ?? open[0], 'no-fit');
    }
    const batch = new BatchBin(this.outlet.open(this), this.gone, deadlines?.maxWait ?? Infinity);
    open.push(batch);
    if (this.history) {
      deadlines?.noteOpening(this.history);
    }
    return batch;
  }

  private finish(batch: BatchBin<T>, reason: BatchReason): void {
    const { open } = this;
    // `splice` would make an array for each batch.
    for (let k = open.indexOf(batch) + 1; k < open.length; k++) {
      open[k - 1] = open[k];
    }
    open.pop();
    this.gone++;
    this.outlet.finish(batch.held, reason);
  }
}
