import { OoebpError } from '@ooebp/core';
import { checkFunction, checkInteger, isList } from '@ooebp/core/internal';
import type { Batch } from './batch.js';
import { checkMilliseconds, LONGEST_WAIT } from './batch-settings.js';
import type { Amount, HeldBatch, Receipt } from './partition.js';

/** What `send` or `onError` returns to have some of a batch's items sent again. */
export interface Retry<T> {
  readonly retry: readonly T[];
}

/** Where batches go, and what happens if they do not arrive. */
export interface SendOptions<T, K = undefined> {
  /**
   * Gets each batch. It has no default. It may return a `Retry` with the items that failed. If it throws or rejects, and
   * there is no `onError`, the batcher stops, and keeps that batch for `rest`.
   */
  readonly send: (batch: Batch<T, K>) => unknown;
  /**
   * Gets each error of `send`, and the items that it still hands back after the last retry. It may return a `Retry`. If it returns
   * nothing, the items are let go, and the batcher goes on. If it throws, or asks for more retries than there are, the batcher stops.
   */
  readonly onError?:
    | ((
        error: unknown,
        batch: Batch<T, K>,
        // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler that only logs returns void
      ) => Retry<T> | void | Promise<Retry<T> | void>)
    | undefined;
  /** How often an item may be sent again. The default is 3, and `Infinity` is allowed. */
  readonly maxRetries?: number | undefined;
  /** Milliseconds before the first retry. It doubles for each later one. The default is 100. */
  readonly retryDelay?: number | undefined;
  /** Milliseconds at which that delay stops doubling. By default it never does, or at 30,000 if `maxRetries` is `Infinity`. */
  readonly maxRetryDelay?: number | undefined;
}

const DEFAULTS = { maxRetries: 3, retryDelay: 100, endlessRetryDelay: 30_000 };

export function sendSettingsFrom<T, K>(
  options: SendOptions<T, K>,
): Required<Omit<SendOptions<T, K>, 'onError'>> & SendOptions<T, K> {
  const {
    send,
    onError,
    maxRetries = DEFAULTS.maxRetries,
    retryDelay = DEFAULTS.retryDelay,
    maxRetryDelay = maxRetries === Infinity ? DEFAULTS.endlessRetryDelay : Infinity,
  } = options;
  if (onError !== undefined) {
    checkFunction('onError', onError);
  }
  return {
    send,
    onError,
    maxRetries: maxRetries === Infinity ? Infinity : checkInteger('maxRetries', maxRetries, 0),
    retryDelay: checkMilliseconds('retryDelay', retryDelay),
    maxRetryDelay: Math.min(LONGEST_WAIT, checkMilliseconds('maxRetryDelay', maxRetryDelay)),
  };
}

/** Is told what becomes of the items of a delivery. */
export interface Witness<T> {
  delivered(count: number): void;
  retried(count: number): void;
  letGo(items: readonly T[]): void;
}

/** Anything may be thrown, even `undefined`. */
export interface Failure {
  readonly error: unknown;
}

const NO_RECEIPTS = [] as const;
const resolveReceipt = (receipt: Receipt<unknown>): void => receipt.resolve();

/** One batch on its way, through any retries. */
export class Delivery<T, K> {
  /** With the items that have not arrived. */
  batch: Batch<T, K>;
  /** How many those are, even if `send` has changed its list. */
  itemCount: number;
  /** All that the batch held at first. */
  readonly amount: Readonly<Amount>;
  private witness: Witness<T> | undefined;
  private receipts: readonly Receipt<T>[];
  private readonly settings: ReturnType<typeof sendSettingsFrom<T, K>>;
  private isCalledOff = false;
  private retries = 0;
  private endPause: (() => void) | undefined = undefined;

  constructor(
    batch: Batch<T, K>,
    { size, receipts }: HeldBatch<T>,
    settings: Delivery<T, K>['settings'],
    witness: Witness<T>,
  ) {
    this.batch = batch;
    this.itemCount = batch.items.length;
    this.amount = { items: this.itemCount, size };
    this.witness = witness;
    this.receipts = receipts ?? NO_RECEIPTS;
    this.settings = settings;
  }

  /**
   * Sends until no item is left, or it is called off. `end` then gets what must stop the batcher, if anything does.
   * A batch that arrives at once passes only one `await`, since each takes as long as batching an item.
   */
  async run(end: (failure: Failure | undefined) => void): Promise<void> {
    const { send } = this.settings;
    let failure: Failure | undefined;
    try {
      let thrown: Failure | undefined;
      do {
        thrown = undefined;
        try {
          this.noteAnswer(await send(this.batch));
        } catch (error) {
          thrown = { error };
        }
      } while ((thrown || this.itemCount > 0) && (await this.prepareRetry(thrown)));
    } catch (error) {
      failure = { error };
    }
    end(failure);
  }

  /** No retry begins after this. */
  callOff(): void {
    this.isCalledOff = true;
    this.endPause?.();
  }

  /** Its items are left for `rest`, so what becomes of the call under way no longer counts. */
  abandon(error: unknown): void {
    this.witness = undefined;
    this.callOff();
    this.reject(error);
  }

  /** Tells those who wait for its items. Returns whether there were any. */
  reject(error: unknown): boolean {
    const { receipts } = this;
    this.receipts = NO_RECEIPTS;
    receipts.forEach((receipt) => receipt.reject(error));
    return receipts.length > 0;
  }

  private noteAnswer(answer: unknown): void {
    const { itemCount } = this;
    this.keepOnly(answer, resolveReceipt);
    this.witness?.delivered(itemCount - this.itemCount);
  }

  /** After `send` has thrown or handed items back: resolves to whether some are to be sent again now. */
  private async prepareRetry(thrown: Failure | undefined): Promise<boolean> {
    const { onError, maxRetries, retryDelay, maxRetryDelay } = this.settings;
    const isLast = this.retries === maxRetries;
    const message = `Items of batch ${this.batch.bin} still fail after the last retry`;
    const error = thrown ? thrown.error : new OoebpError('unsent', message);
    if (thrown || isLast) {
      if (!onError) {
        throw error;
      }
      const answer = await onError(error, this.batch);
      const lost = this.keepOnly(answer, (receipt) => receipt.reject(error));
      this.witness?.letGo(lost);
    }
    if (this.itemCount === 0) {
      return false;
    }
    if (isLast) {
      throw error;
    }
    await this.pause(
      retryDelay === 0 ? 0 : Math.min(maxRetryDelay, retryDelay * 2 ** this.retries),
    );
    if (this.isCalledOff) {
      return false;
    }
    this.witness?.retried(this.itemCount);
    this.batch = { ...this.batch, reason: this.batch.reason, retry: ++this.retries };
    return true;
  }

  /** Keeps the items that an answer hands back, and returns the others, whose receipts it settles. */
  private keepOnly(answer: unknown, settle: (receipt: Receipt<T>) => void): readonly T[] {
    const retry = (answer as Partial<Retry<T>> | null | undefined)?.retry;
    if (!isList(retry) || retry.length === 0) {
      this.receipts.forEach(settle);
      this.receipts = NO_RECEIPTS;
      this.itemCount = 0;
      return this.batch.items;
    }
    const wanted = new Map<T, number>();
    retry.forEach((item) => wanted.set(item, (wanted.get(item) ?? 0) + 1));
    const [items, others]: T[][] = [[], []];
    for (const item of this.batch.items) {
      const left = wanted.get(item) ?? 0;
      if (left > 0) {
        wanted.set(item, left - 1);
      }
      (left > 0 ? items : others).push(item);
    }
    if (items.length < retry.length) {
      throw new OoebpError(
        'unsent',
        `A retry names an item that batch ${this.batch.bin} does not hold`,
      );
    }
    // Equal items cannot be told apart, so all their receipts wait for the retry.
    this.receipts.filter(({ item }) => !wanted.has(item)).forEach(settle);
    this.receipts = this.receipts.filter(({ item }) => wanted.has(item));
    this.batch = { ...this.batch, reason: this.batch.reason, items };
    this.itemCount = items.length;
    return others;
  }

  private pause(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, this.isCalledOff ? 0 : milliseconds);
      this.endPause = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
