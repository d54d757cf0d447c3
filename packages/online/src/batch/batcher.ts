import { OoebpError, OptionError, type Size, type SizeOf, type WithSize } from '@ooebp/core';
import { checkInteger } from '@ooebp/core/internal';
import type { Batch, BatchOptions, BatchReason, Skipping } from './batch.js';
import { Batching } from './batching.js';
import { Queue } from './queue.js';

/** How to make batches, and where to send them. */
export interface BatcherOptions<T, K = undefined> extends BatchOptions<T, K> {
  /**
   * Gets each batch. It has no default. If it throws or rejects, the batcher stops, and keeps that
   * batch for `rest`.
   */
  readonly send: (batch: Batch<T, K>) => unknown;
  /** How many calls of `send` may be under way at once. The default is 1. */
  readonly concurrency?: number;
}

/** Takes items, and sends them on in batches. */
export interface Batcher<T, K = undefined> extends Skipping<T> {
  /**
   * Takes an item, and resolves once no finished batch waits for the sender: await it to go no faster
   * than that. If it rejects, the item was not taken: its size is bad, or the batcher has stopped.
   */
  add(item: T): Promise<void>;
  /** Sends the open batches, and resolves once all items so far are sent. */
  flush(): Promise<void>;
  /** The same, after which it takes no more items. */
  close(): Promise<void>;
  /** Takes out the batches that are not sent or being sent, those that `send` failed on included. */
  rest(): Batch<T, K>[];
}

const DONE = /* @__PURE__ */ Promise.resolve();

interface Waiter {
  readonly isMet: () => boolean;
  readonly resolve: () => void;
}

export class SendingBatcher<T, K> implements Batcher<T, K> {
  private readonly batching: Batching<T, K>;
  private readonly send: BatcherOptions<T, K>['send'];
  private readonly concurrency: number;
  private readonly signal: AbortSignal | undefined;
  /** Batches are counted as they leave `ready`. These are the counts of those under way. */
  private readonly sending = new Set<number>();
  private taken = 0;
  private readonly failed: Batch<T, K>[] = [];
  private failure: { error: unknown } | undefined;
  /** Why it takes no more items. */
  private stop: { error: unknown } | undefined;
  /** Each is met no later than the next. */
  private readonly flushes = new Queue<Waiter>();
  /** One for all callers of `add`, however many do not await it. */
  private room: Promise<void> | undefined;
  private makeRoom = (): void => {};

  constructor(options: BatcherOptions<T, K>) {
    if (typeof options?.send !== 'function') {
      throw new OptionError('send', 'must be a function that takes a batch');
    }
    this.batching = new Batching(options);
    this.send = options.send;
    this.concurrency = checkInteger('concurrency', options.concurrency ?? 1, 1);
    this.signal = options.signal;
    this.batching.onTimeout = () => this.pump();
    if (this.signal?.aborted) {
      this.onAbort();
    } else {
      this.signal?.addEventListener('abort', this.onAbort);
    }
  }

  get skipped(): T[] {
    return this.batching.skipped;
  }

  add(item: T): Promise<void> {
    if (this.stop) {
      return Promise.reject(this.stop.error);
    }
    const { batching } = this;
    try {
      batching.add(item);
    } catch (error) {
      this.pump();
      return Promise.reject(error);
    }
    if (batching.ready.length === 0) {
      return DONE;
    }
    this.pump();
    if (batching.ready.length === 0 || this.failure) {
      return DONE;
    }
    return (this.room ??= new Promise((resolve) => (this.makeRoom = resolve)));
  }

  flush(): Promise<void> {
    return this.drain('flush');
  }

  close(): Promise<void> {
    return this.end(
      'end',
      new OoebpError('closed', 'The batcher is closed, and takes no more items'),
    );
  }

  rest(): Batch<T, K>[] {
    const { batching } = this;
    batching.flush('end');
    this.taken += batching.ready.length;
    const batches = [...this.failed.splice(0), ...batching.ready.takeAll()];
    this.pump();
    return batches;
  }

  /** Refuses further items with this error, and sends the open batches for this reason. */
  end(reason: BatchReason, error: unknown): Promise<void> {
    this.refuse(error);
    return this.drain(reason);
  }

  /** Stops sending too. What is left is kept for `rest`. */
  fail(error: unknown): void {
    this.failure ??= { error };
    this.refuse(error);
    this.batching.flush('error');
    this.pump();
  }

  private refuse(error: unknown): void {
    this.stop ??= { error };
    this.signal?.removeEventListener('abort', this.onAbort);
  }

  private readonly onAbort = (): void => {
    this.refuse(this.signal?.reason);
    this.batching.flush('abort');
    this.pump();
  };

  private async drain(reason: BatchReason): Promise<void> {
    const { batching, sending } = this;
    batching.flush(reason);
    const count = this.taken + batching.ready.length;
    const isMet = (): boolean =>
      this.failure
        ? sending.size === 0
        : this.taken >= count && [...sending].every((k) => k >= count);
    await new Promise<void>((resolve) => {
      this.flushes.push({ isMet, resolve });
      this.pump();
    });
    if (this.failure) {
      throw this.failure.error;
    }
  }

  private pump(): void {
    const { ready } = this.batching;
    while (ready.length > 0 && this.sending.size < this.concurrency && !this.failure) {
      void this.deliver(ready.shift());
    }
    if (this.room && (ready.length === 0 || this.failure)) {
      this.room = undefined;
      this.makeRoom();
    }
    while (this.flushes.first?.isMet()) {
      this.flushes.shift().resolve();
    }
  }

  private async deliver(batch: Batch<T, K>): Promise<void> {
    const { send } = this;
    const count = this.taken++;
    this.sending.add(count);
    try {
      await send(batch);
    } catch (error) {
      this.failed.push(batch);
      this.fail(error);
    }
    this.sending.delete(count);
    this.pump();
  }
}

/**
 * Makes a batcher that you push items into, and that calls `send` with each batch.
 * @throws `OptionError` for a bad option. A bad size makes `add` reject with a `SizeError`.
 */
export function createBatcher<T extends Size, K = undefined>(
  options: BatcherOptions<T, K>,
): Batcher<T, K>;
/** The same for items of your own, with the option `size` to measure them. */
export function createBatcher<T, K = undefined, F extends SizeOf<T> = never>(
  options: BatcherOptions<T, K> & WithSize<unknown, T, F>,
): Batcher<T, K>;
export function createBatcher<T, K = undefined>(options: BatcherOptions<T, K>): Batcher<T, K> {
  return new SendingBatcher(options);
}
