import { type Backlog, BatcherFullError, type DropReason } from './backlog.js';
import type { Batching } from './batching.js';
import type { Amount, HeldBatch, Receipt } from './partition.js';
import { Queue } from './queue.js';

/** What the intake needs of its batcher. */
export interface Sender<T> {
  /**
   * Takes an item if `makeRoom` agrees, and sends what is then finished. Returns false if it does not agree.
   * @throws What is wrong with the item, or why the batcher has stopped.
   */
  offer(item: T, receipt: Receipt<T> | undefined, makeRoom?: (size: number) => boolean): boolean;
  /** What is being sent, and so cannot be dropped. */
  underWay(): Amount;
  /** Takes out the oldest batch that is not being sent, never to send it. */
  discardOldest(): HeldBatch<T>;
  reportDropped(items: readonly T[], reason: DropReason): void;
}

/** A call of `add` or `deliver` whose item waits for room. */
interface Caller<T> {
  readonly item: T;
  readonly receipt: Receipt<T> | undefined;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
}

/** Lets items into a batcher that has a bound on all that it holds. */
export class BoundedIntake<T> {
  private readonly backlog: Backlog<T>;
  private readonly batching: Batching<T, unknown>;
  private readonly sender: Sender<T>;
  /** In the order in which they came. */
  private readonly callers = new Queue<Caller<T>>();
  /** One for all, since making an error takes longer than batching an item. */
  private readonly error = new BatcherFullError();

  constructor(backlog: Backlog<T>, batching: Batching<T, unknown>, sender: Sender<T>) {
    this.backlog = backlog;
    this.batching = batching;
    this.sender = sender;
  }

  /** Returns nothing if the call is over at once, and throws as `offer` does. */
  add(item: T, receipt?: Receipt<T>): Promise<void> | undefined {
    const { whenFull, onDrop } = this.backlog;
    if (this.callers.length === 0 && this.sender.offer(item, receipt, this.makeRoom)) {
      return undefined;
    }
    if (whenFull === 'wait') {
      return new Promise((resolve, reject) =>
        this.callers.push({ item, receipt, resolve, reject }),
      );
    }
    receipt?.reject(this.error);
    this.sender.reportDropped([item], 'refused');
    if (whenFull === 'drop-oldest') {
      return undefined;
    }
    const refusal = Promise.reject(this.error);
    // `onDrop` has heard of it, so a caller that does not await `add` must not crash.
    if (onDrop) {
      refusal.catch(() => {});
    }
    return refusal;
  }

  /** Takes the items that wait, as far as there is room. */
  admit(): void {
    this.admitWhile(this.makeRoom);
  }

  /** Before the batcher stops taking items, it takes all that wait, so that they are sent or left for `rest`. */
  admitAll(): void {
    this.admitWhile(undefined);
  }

  private admitWhile(makeRoom: ((size: number) => boolean) | undefined): void {
    while (this.callers.length > 0) {
      // It leaves the queue first, since the item may set off a call of `send` that closes the batcher.
      const caller = this.callers.shift();
      try {
        if (!this.sender.offer(caller.item, caller.receipt, makeRoom)) {
          return this.callers.unshift(caller);
        }
        caller.resolve();
      } catch (error) {
        caller.reject(error);
      }
    }
  }

  private readonly makeRoom = (size: number): boolean => {
    const { backlog, batching, sender } = this;
    const { held } = batching;
    if (backlog.hasRoom(held, size)) {
      return true;
    }
    const underWay = sender.underWay();
    const canDrop =
      backlog.whenFull === 'drop-oldest' &&
      size <= backlog.most.size &&
      backlog.hasRoom(underWay, size);
    while (canDrop && held.items > underWay.items && !backlog.hasRoom(held, size)) {
      const { items, receipts } = sender.discardOldest();
      receipts?.forEach((receipt) => receipt.reject(this.error));
      sender.reportDropped(items, 'oldest');
    }
    // With nothing under way, no room would ever come.
    if (!canDrop && underWay.items === 0) {
      batching.flush('max-pending');
    }
    return canDrop;
  };
}
