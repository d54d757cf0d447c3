/// <reference lib="esnext.disposable" />
import { OoebpError, OptionError } from '@ooebp/core';
import { checkInteger, optionNameCheck } from '@ooebp/core/internal';
import { Backlog, type DropReason } from './backlog.js';
import type { Batch, BatchReason } from './batch.js';
import { checkMilliseconds } from './batch-settings.js';
import type { Batcher, BatcherOptions, BatcherStats } from './batcher-type.js';
import { Batching } from './batching.js';
import { BoundedIntake, type Sender } from './bounded-intake.js';
import { Delivery, type Failure, sendSettingsFrom, type Witness } from './delivery.js';
import type { Amount, HeldBatch, NamedPackers, Receipt } from './partition.js';
import { Queue } from './queue.js';
import { raiseUnlessHeard } from './unheard.js';

const DONE = /* @__PURE__ */ Promise.resolve();

const checkNames = /* @__PURE__ */ optionNameCheck<BatcherOptions<unknown>>([
  'send',
  'onError',
  'maxRetries',
  'retryDelay',
  'concurrency',
  'closeTimeout',
  'maxRetryDelay',
  'maxHeldItems',
  'maxHeldSize',
  'whenFull',
  'onDrop',
]);

/** A call of `flush` or `close`, which waits for the batches with lower numbers than `until`. */
interface Flush {
  readonly until: number;
  left: number;
  readonly resolve: () => void;
}

export class SendingBatcher<T, K> implements Batcher<T, K>, Sender<T> {
  private readonly batching: Batching<T, K>;
  private readonly sendSettings: ReturnType<typeof sendSettingsFrom<T, K>>;
  private readonly backlog: Backlog<T>;
  /** Only with a bound on all that is held. */
  private readonly intake: BoundedIntake<T> | undefined;
  private readonly concurrency: number;
  private readonly closeTimeout: number;
  private readonly signal: AbortSignal | undefined;
  private readonly sending = new Set<Delivery<T, K>>();
  /** Only with `ordered`: for each key that is being sent, its batches that wait for that. */
  private readonly lanes: Map<unknown, Queue<HeldBatch<T>>> | undefined;
  private inLanes = 0;
  private readonly unsent: Batch<T, K>[] = [];
  private readonly counts = { deliveredItems: 0, retriedItems: 0, droppedItems: 0 };
  /** Why it sends no more, and why it takes no more items. */
  private failure: Failure | undefined;
  private stop: Failure | undefined;
  private markHeard = (): void => {};
  private flushes: Flush[] = [];
  /** One for all callers of `add`, however many do not await it. */
  private room: Promise<void> | undefined;
  private makeRoom = (): void => {};

  constructor(options: BatcherOptions<T, K>, packers?: NamedPackers) {
    checkNames(options);
    if (typeof options?.send !== 'function') {
      throw new OptionError('send', 'must be a function that takes a batch');
    }
    const backlog = (this.backlog = new Backlog(options));
    this.batching = new Batching(options, packers, backlog.most);
    this.intake = backlog.isBounded ? new BoundedIntake(backlog, this.batching, this) : undefined;
    this.sendSettings = sendSettingsFrom(options);
    this.concurrency = checkInteger('concurrency', options.concurrency ?? 1, 1);
    this.closeTimeout = checkMilliseconds('closeTimeout', options.closeTimeout ?? Infinity);
    this.lanes = options.ordered ? new Map() : undefined;
    this.signal = options.signal;
    this.batching.opened.onDue = () => this.pump();
    if (this.signal?.aborted) {
      this.onAbort();
    } else {
      this.signal?.addEventListener('abort', this.onAbort);
    }
  }

  get skipped(): T[] {
    return this.batching.skipped;
  }

  stats(): BatcherStats {
    const stats = this.batching.stats(this.firstInLanes);
    const beingSent = [...this.sending].reduce((sum, { itemCount }) => sum + itemCount, 0);
    const left = this.unsent.reduce((sum, { items }) => sum + items.length, 0);
    return { ...stats, ...this.counts, heldItems: stats.waitingItems + beingSent + left };
  }

  add(item: T): Promise<void> {
    try {
      if (this.intake) {
        return this.intake.add(item) ?? DONE;
      }
      this.offer(item, undefined);
    } catch (error) {
      return Promise.reject(error);
    }
    return this.hasRoom
      ? DONE
      : (this.room ??= new Promise((resolve) => (this.makeRoom = resolve)));
  }

  deliver(item: T): Promise<void> {
    return new Promise((resolve, reject) => {
      const receipt = { item, resolve, reject };
      if (this.intake) {
        this.intake.add(item, receipt)?.catch(reject);
      } else {
        this.offer(item, receipt);
      }
    });
  }

  readonly consume = async (source: Iterable<T> | AsyncIterable<T>): Promise<void> => {
    try {
      for await (const item of source) {
        await this.add(item);
      }
    } catch (error) {
      await this.end('error', error);
      throw error;
    }
    return this.close();
  };

  flush(): Promise<void> {
    return this.drain('flush');
  }

  close(): Promise<void> {
    return this.end(
      'end',
      new OoebpError('closed', 'The batcher is closed, and takes no more items'),
    );
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  rest(): Batch<T, K>[] {
    this.markHeard();
    this.setAside('end', new OoebpError('unsent', 'The item was taken out by rest()'));
    const unsent = this.unsent.splice(0);
    this.intake?.admit();
    this.pump();
    return unsent;
  }

  /** Refuses further items with this error, and sends the open batches for this reason. */
  end(reason: BatchReason, error: unknown): Promise<void> {
    this.refuse(error);
    const drained = this.drain(reason);
    if (this.closeTimeout === Infinity) {
      return drained;
    }
    const timer = setTimeout(() => this.giveUp(), this.closeTimeout);
    return drained.finally(() => clearTimeout(timer));
  }

  /** Stops sending too. What is left is kept for `rest`. */
  fail(error: unknown, isHeard: boolean = true): void {
    const isFirst = !this.failure;
    this.failure ??= { error };
    this.refuse(error);
    this.sending.forEach((delivery) => delivery.callOff());
    const isAwaited = this.setAside('error', error) || this.flushes.length > 0;
    if (isFirst && !isHeard && !isAwaited) {
      this.markHeard = raiseUnlessHeard(error);
    }
    this.pump();
  }

  offer(item: T, receipt: Receipt<T> | undefined, makeRoom?: (size: number) => boolean): boolean {
    const { batching } = this;
    batching.opened.checkClock();
    if (batching.opened.hasDue) {
      this.pump();
    }
    if (this.stop) {
      this.throwStop(this.stop);
    }
    const intake = batching.add(item, receipt, makeRoom);
    if (receipt && intake === 'skipped') {
      receipt.reject(new OoebpError('unsent', 'The item is above the hard limit, and is skipped'));
    }
    // `onDrop` may have stopped the batcher while it made room.
    if (makeRoom && this.failure) {
      this.setAside('error', this.failure.error);
    }
    if (batching.hasNext) {
      this.pump();
    }
    return intake !== 'no-room';
  }

  underWay(): Amount {
    const total = { items: 0, size: 0 };
    for (const { amount } of this.sending) {
      total.items += amount.items;
      total.size += amount.size;
    }
    return total;
  }

  discardOldest(): HeldBatch<T> {
    // A batch in a lane was finished before all that are ready.
    const [first] = this.firstInLanes.sort((a, b) => a.bin - b.bin);
    const lane = first && this.lanes?.get(first.partition.key);
    const held = lane ? lane.shift() : this.batching.takeOldest();
    this.inLanes -= lane ? 1 : 0;
    this.batching.drop(held);
    this.countOff(held.bin);
    return held;
  }

  reportDropped(items: readonly T[], reason: DropReason): void {
    const { onDrop } = this.backlog;
    this.counts.droppedItems += items.length;
    let failure: Failure | undefined;
    for (const item of onDrop ? items : []) {
      try {
        onDrop?.(item, reason);
      } catch (error) {
        failure ??= { error };
      }
    }
    if (failure) {
      this.fail(failure.error, false);
    }
  }

  private readonly witness: Witness<T> = {
    delivered: (count) => void (this.counts.deliveredItems += count),
    retried: (count) => void (this.counts.retriedItems += count),
    letGo: (items) => this.reportDropped(items, 'failed'),
  };

  private get firstInLanes(): HeldBatch<T>[] {
    return [...(this.lanes?.values() ?? [])].flatMap((lane) => lane.first ?? []);
  }

  /** A few batches may wait behind their own keys, so that one slow key does not hold up the others. */
  private get hasRoom(): boolean {
    return (this.batching.ready.length === 0 && this.inLanes < this.concurrency) || !!this.stop;
  }

  private throwStop({ error }: Failure): never {
    if (error === this.failure?.error) {
      this.markHeard();
    }
    throw error;
  }

  private refuse(error: unknown): void {
    this.intake?.admitAll();
    this.stop ??= { error };
    this.signal?.removeEventListener('abort', this.onAbort);
  }

  private readonly onAbort = (): void => {
    this.refuse(this.signal?.reason);
    this.batching.flush('abort');
    this.pump();
  };

  private giveUp(): void {
    const error = new OoebpError(
      'unsent',
      `The batcher did not close within ${this.closeTimeout} ms. rest() has what is left`,
    );
    for (const delivery of this.sending) {
      delivery.abandon(error);
      this.keepUnsent(delivery.batch);
    }
    this.sending.clear();
    this.fail(error);
  }

  /** A batch that was under way goes before the later ones, which may have been set aside first. */
  private keepUnsent(batch: Batch<T, K>): void {
    const at = this.unsent.findIndex(({ bin }) => bin > batch.bin);
    this.unsent.splice(at < 0 ? this.unsent.length : at, 0, batch);
  }

  /** The finished batches that are not being sent. */
  private get waiting(): HeldBatch<T>[] {
    const lanes = [...(this.lanes?.values() ?? [])];
    return [...lanes, this.batching.ready].flatMap((queue) => queue.toArray());
  }

  /** Keeps all batches that are not being sent for `rest`. Returns whether anyone awaited one of their items. */
  private setAside(reason: BatchReason, error: unknown): boolean {
    const { batching } = this;
    batching.flush(reason);
    const { waiting } = this;
    [batching.ready, ...(this.lanes?.values() ?? [])].forEach((queue) => queue.takeAll());
    this.inLanes = 0;
    for (const held of waiting) {
      held.receipts?.forEach((receipt) => receipt.reject(error));
      batching.discharge({ items: held.items.length, size: held.size });
      this.unsent.push(batching.handOver(held));
      this.countOff(held.bin);
    }
    return waiting.some(({ receipts }) => receipts);
  }

  private async drain(reason: BatchReason): Promise<void> {
    const { batching } = this;
    batching.flush(reason);
    const left = batching.ready.length + this.inLanes + this.sending.size;
    await new Promise<void>((resolve) => {
      this.flushes.push({ until: batching.nextBin, left, resolve });
      this.pump();
    });
    if (this.failure) {
      this.markHeard();
      throw this.failure.error;
    }
  }

  private countOff(bin: number): void {
    for (const flush of this.flushes) {
      flush.left -= bin < flush.until ? 1 : 0;
    }
  }

  private readonly isKeyFree = ({ partition }: HeldBatch<T>): boolean =>
    !this.lanes?.has(partition.key);

  private pump(): void {
    while (this.sending.size < this.concurrency && !this.failure) {
      const held = this.batching.next(this.isKeyFree);
      if (!held) {
        break;
      }
      const lane = this.lanes?.get(held.partition.key);
      if (lane) {
        lane.push(held);
        this.inLanes++;
      } else {
        this.lanes?.set(held.partition.key, new Queue());
        this.send(held);
      }
    }
    if (this.room && this.hasRoom) {
      this.room = undefined;
      this.makeRoom();
    }
    const isOver = this.failure !== undefined && this.sending.size === 0;
    while (this.flushes.length > 0 && (isOver || this.flushes[0].left === 0)) {
      this.flushes.shift()?.resolve();
    }
  }

  private send(held: HeldBatch<T>): void {
    const delivery = new Delivery(
      this.batching.handOver(held),
      held,
      this.sendSettings,
      this.witness,
    );
    this.sending.add(delivery);
    void delivery.run((failure) => this.settle(delivery, held, failure));
  }

  private settle(delivery: Delivery<T, K>, held: HeldBatch<T>, own: Failure | undefined): void {
    // One that was called off still has items.
    const failure = own ?? (delivery.itemCount > 0 ? this.failure : undefined);
    // Unless `close` has given up on it.
    if (!this.sending.delete(delivery)) {
      return;
    }
    this.countOff(held.bin);
    this.batching.discharge(delivery.amount);
    if (failure) {
      this.keepUnsent(delivery.batch);
      return this.fail(failure.error, delivery.reject(failure.error));
    }
    this.sendNextOf(held.partition.key);
    this.pump();
    this.intake?.admit();
  }

  private sendNextOf(key: unknown): void {
    const lane = this.lanes?.get(key);
    if (lane?.first) {
      this.inLanes--;
      this.send(lane.shift());
    } else {
      this.lanes?.delete(key);
    }
  }
}
