import type { BacklogOptions } from './backlog.js';
import type { Batch, BatchOptions, BatchStats, Monitored } from './batch.js';
import type { SendOptions } from './delivery.js';

/** How to make batches, and where to send them. */
export interface BatcherOptions<T, K = undefined>
  extends BatchOptions<T, K>, SendOptions<T, K>, BacklogOptions<T> {
  /** How many calls of `send` may be under way at once. The default is 1. */
  readonly concurrency?: number | undefined;
  /** Milliseconds after which `close` gives up. By default it waits for ever. */
  readonly closeTimeout?: number | undefined;
}

/** What became of a batcher's items. Each one is delivered, dropped or held, until `rest` takes it out. */
export interface BatcherStats extends BatchStats {
  /** `send` has succeeded for these. */
  readonly deliveredItems: number;
  /** An item counts each time that it is sent again. */
  readonly retriedItems: number;
  /** Refused, dropped, or let go by `onError`. */
  readonly droppedItems: number;
  /** Waiting, being sent, or left for `rest`. */
  readonly heldItems: number;
}

/** `Symbol.asyncDispose`, for a project whose types know it. */
export type AsyncDisposeKey = SymbolConstructor extends {
  readonly asyncDispose: infer Key extends symbol;
}
  ? Key
  : never;

/** Takes items, and sends them on in batches. `await using` closes it. */
export interface Batcher<T, K = undefined>
  extends Monitored<T>, Record<AsyncDisposeKey, () => Promise<void>> {
  /**
   * Takes an item, and resolves once no finished batch waits for the sender: await it to go no faster
   * than that. If it rejects, the item was not taken: its size is bad, or the batcher has stopped.
   * With `maxHeldItems` or `maxHeldSize`, it resolves as soon as the item is taken, and `whenFull` says what it does at the bound.
   */
  add(item: T): Promise<void>;
  /**
   * Takes an item, and resolves once `send` has succeeded for it. It rejects if the item is not taken, is skipped, is dropped
   * or is left for `rest`. Without `maxWait`, it may wait for `flush` or `close`.
   */
  deliver(item: T): Promise<void>;
  /**
   * Adds all items of a source, and then closes. If the source fails, the items before that are still sent. It can be the
   * last step of Node's `pipeline`. That does not wait for it after a failure, so await `close` then.
   */
  readonly consume: (source: Iterable<T> | AsyncIterable<T>) => Promise<void>;
  /** Sends the open batches, and resolves once all items so far are sent. */
  flush(): Promise<void>;
  /** The same, after which it takes no more items. After `closeTimeout`, it stops sending and rejects. */
  close(): Promise<void>;
  /**
   * Takes out the batches that are not sent or being sent, those that `send` failed on included. After `close` has given up,
   * it also has those that were being sent, and may yet arrive.
   */
  rest(): Batch<T, K>[];
  /** Counts for monitoring. */
  stats(): BatcherStats;
}
