import type { Size, SizeOf, WithSize } from '@ooebp/core';
import { checkObject, checkSignal } from '@ooebp/core/internal';
import type { Batch, BatchOptions, BatchReason, Skipping } from './batch.js';
import { SendingBatcher } from './batcher.js';

/** A Web stream from items to batches. */
export interface BatchStream<T, K = undefined>
  extends TransformStream<T, Batch<T, K>>, Skipping<T> {
  /** After the readable side is cancelled: the batches of all items that were written and not read. */
  rest(): Batch<T, K>[];
}

/**
 * Makes a batcher as a Web stream. After a bad item or an abort, the open batches are read before
 * the error is.
 * @throws `OptionError` for a bad option. A bad size fails the stream with a `SizeError`.
 */
export function createBatchStream<T extends Size, K = undefined>(
  options?: BatchOptions<T, K>,
): BatchStream<T, K>;
/** The same for items of your own, with the option `size` to measure them. */
export function createBatchStream<T, K = undefined, F extends SizeOf<T> = never>(
  options: BatchOptions<T, K> & WithSize<unknown, T, F>,
): BatchStream<T, K>;
export function createBatchStream<T, K = undefined>(
  options: BatchOptions<T, K> = {},
): BatchStream<T, K> {
  checkObject('options', options);
  checkSignal(options.signal);
  const { signal } = options;
  let output: ReadableStreamDefaultController<Batch<T, K>>;
  let input: WritableStreamDefaultController;
  let isWanted = false;
  let cancelled: { reason: unknown } | undefined;
  const wakers: (() => void)[] = [];
  const wake = (): void => wakers.splice(0).forEach((resolve) => resolve());

  const untilWanted = async (): Promise<void> => {
    while (!isWanted && !cancelled) {
      await new Promise<void>((resolve) => wakers.push(resolve));
    }
  };
  // A batch is handed over only to a read that waits, since a stream drops its queue when it fails.
  const send = async (batch: Batch<T, K>): Promise<void> => {
    await untilWanted();
    if (cancelled) {
      throw cancelled.reason;
    }
    isWanted = false;
    output.enqueue(batch);
  };
  const batcher = new SendingBatcher<T, K>({ ...options, send, concurrency: 1, signal: undefined });

  const fail = (reason: BatchReason, error: unknown): void => {
    signal?.removeEventListener('abort', onAbort);
    // A read that was called off may have left a batch in the queue, and the next one asked for shows that it is gone.
    const report = (): Promise<void> => untilWanted().then(() => output.error(error));
    batcher.end(reason, error).then(report, report);
  };
  const onAbort = (): void => {
    input.error(signal?.reason);
    fail('abort', signal?.reason);
  };

  const readable = new ReadableStream<Batch<T, K>>(
    {
      start: (controller) => void (output = controller),
      pull(): void {
        isWanted = true;
        wake();
      },
      async cancel(reason): Promise<void> {
        cancelled = { reason };
        wake();
        input.error(reason);
        signal?.removeEventListener('abort', onAbort);
        batcher.fail(reason);
        // By then, the batch that waited for a read is back.
        await batcher.flush().catch(() => {});
      },
    },
    { highWaterMark: 0 },
  );
  const writable = new WritableStream<T>({
    start: (controller) => void (input = controller),
    write: (item) =>
      batcher.add(item).catch((error: unknown) => {
        fail('error', error);
        throw error;
      }),
    close(): void {
      signal?.removeEventListener('abort', onAbort);
      // Only a cancelled reader makes this fail, and it needs no word.
      batcher
        .close()
        .then(() => output.close())
        .catch(() => {});
    },
    abort: (reason) => fail('abort', reason),
  });
  if (signal?.aborted) {
    onAbort();
  } else {
    signal?.addEventListener('abort', onAbort);
  }

  // Its own two sides fail together, and would lose the open batches.
  return Object.defineProperties(new TransformStream(), {
    readable: { value: readable },
    writable: { value: writable },
    skipped: { value: batcher.skipped },
    rest: { value: () => batcher.rest() },
  }) as BatchStream<T, K>;
}
