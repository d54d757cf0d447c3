import type { Size, SizeOf, WithSize } from '@ooebp/core';
import { checkObject, checkSignal } from '@ooebp/core/internal';
import type { Batch, BatchReason, ByCount, Monitored, StreamOptions } from './batch.js';
import { NAMED_PACKERS } from './packer-partition.js';
import type { NamedPackers } from './partition.js';
import { SendingBatcher } from './sending-batcher.js';

/** A Web stream from items to batches. */
export interface BatchStream<T, K = undefined>
  extends TransformStream<T, Batch<T, K>>, Monitored<T> {
  /** After the readable side is cancelled: the batches of all items that were written and not read. */
  rest(): Batch<T, K>[];
}

/**
 * Makes a batcher as a Web stream. After a bad item or an abort, the open batches are read before
 * the error is.
 * @throws `OptionError` for a bad option. A bad size fails the stream with a `SizeError`.
 */
export function createBatchStream<T extends Size, K = undefined>(
  options?: StreamOptions<T, K>,
): BatchStream<T, K>;
/** The same for items of your own, with the option `size` to measure them. */
export function createBatchStream<T, K = undefined, F extends SizeOf<T> = never>(
  options: StreamOptions<T, K> & WithSize<unknown, T, F>,
): BatchStream<T, K>;
/** The same for items of any kind, in batches by count. */
export function createBatchStream<T, K = undefined>(
  options: StreamOptions<T, K> & ByCount,
): BatchStream<T, K>;
export function createBatchStream<T, K = undefined>(
  options: StreamOptions<T, K> = {},
): BatchStream<T, K> {
  return streamBatches(options, NAMED_PACKERS);
}

export function streamBatches<T, K>(
  options: StreamOptions<T, K>,
  packers?: NamedPackers,
): BatchStream<T, K> {
  checkObject('options', options);
  checkSignal(options.signal);
  const { signal } = options;
  let output: ReadableStreamDefaultController<Batch<T, K>>;
  let input: WritableStreamDefaultController;
  let isWanted = false;
  let isOver = false;
  /** The batch that waits for a read, if any. */
  const unread: Batch<T, K>[] = [];
  const wakers: (() => void)[] = [];
  const wake = (): void => wakers.splice(0).forEach((resolve) => resolve());

  const untilWanted = async (): Promise<void> => {
    while (!isWanted && !isOver) {
      await new Promise<void>((resolve) => wakers.push(resolve));
    }
  };
  // A batch is handed over only to a read that waits, since a stream drops its queue when it fails.
  const send = async (batch: Batch<T, K>): Promise<void> => {
    unread.push(batch);
    await untilWanted();
    if (isOver) {
      return;
    }
    for (const next of unread.splice(0)) {
      isWanted = false;
      output.enqueue(next);
    }
  };
  const batcher = new SendingBatcher<T, K>(
    { ...options, send, concurrency: 1, signal: undefined },
    packers,
  );

  const fail = (reason: BatchReason, error: unknown): void => {
    signal?.removeEventListener('abort', onAbort);
    if (options.keepOnError) {
      isOver = true;
      batcher.fail(error);
      wake();
      return output.error(error);
    }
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
      cancel(reason): void {
        isOver = true;
        wake();
        input.error(reason);
        signal?.removeEventListener('abort', onAbort);
        batcher.fail(reason);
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
    stats: { value: () => batcher.stats() },
    rest: { value: () => [...unread.splice(0), ...batcher.rest()] },
  }) as BatchStream<T, K>;
}
