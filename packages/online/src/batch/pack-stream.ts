import {
  type AnySize,
  type MissingSize,
  OptionError,
  type Size,
  type SizeOf,
  type WithSize,
} from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { Batch, ByCount, Monitored, StreamOptions } from './batch.js';
import { Batching } from './batching.js';
import { NAMED_PACKERS } from './packer-partition.js';
import type { HeldBatch, NamedPackers } from './partition.js';

/** The batches of a source, for `for await`. */
export interface BatchIterator<T, K = undefined>
  extends AsyncGenerator<Batch<T, K>, void>, Monitored<T> {
  /** After you stop early: the batches of all items that were read and have not come out. */
  rest(): Batch<T, K>[];
  /**
   * Resolves once no read of the source is under way. With `maxWait` or a signal, one may be when the
   * stream ends, and `rest` has its item only after this. It waits as long as the source is silent.
   */
  idle(): Promise<void>;
}

/** Items that come at once, or one by one. */
export type Source<T> = Iterable<T> | AsyncIterable<T>;
type Batches<T, K> = AsyncGenerator<Batch<T, K>, void>;

const isThenable = (value: unknown): boolean =>
  typeof (value as PromiseLike<unknown>)?.then === 'function';

function take<T, K>(batching: Batching<T, K>): Batch<T, K> {
  return batching.handOver(batching.next() as HeldBatch<T>);
}

/** Reads the source only while no batch waits for the consumer. */
async function* readPlainly<T, K>(source: Source<T>, batching: Batching<T, K>): Batches<T, K> {
  if (Symbol.asyncIterator in Object(source)) {
    for await (const item of source) {
      batching.add(item);
      while (batching.hasNext) {
        yield take(batching);
      }
    }
    return;
  }
  // An await for each item would take several times as long as batching it.
  for (const item of source as Iterable<T>) {
    batching.add(isThenable(item) ? await item : item);
    while (batching.hasNext) {
      yield take(batching);
    }
  }
}

/** The same, but a timer or the signal can interrupt the wait for a silent source. */
async function* readWatchfully<T, K>(
  source: Source<T>,
  batching: Batching<T, K>,
  signal: AbortSignal | undefined,
  onRead: (reading: Promise<void>) => void,
): Batches<T, K> {
  const iterator = iteratorOf(source);
  let state = 'idle' as 'idle' | 'reading' | 'ended';
  let isOver = false;
  let failure: { error: unknown } | undefined;
  let wake = (): void => {};
  const alert = (): void => wake();

  const read = async (): Promise<void> => {
    state = 'reading';
    try {
      while (!batching.hasNext && !isOver && !signal?.aborted) {
        const step = await iterator.next();
        if (step.done) {
          return void (state = 'ended');
        }
        batching.finishDue();
        batching.add(step.value);
      }
      state = 'idle';
    } catch (error) {
      failure = { error };
      state = 'idle';
    } finally {
      // An item that comes after the end must not start a timer.
      if (isOver) {
        batching.flush('end');
      }
      wake();
    }
  };

  batching.opened.onDue = alert;
  signal?.addEventListener('abort', alert);
  try {
    for (;;) {
      while (batching.hasNext) {
        yield take(batching);
      }
      if (failure) {
        throw failure.error;
      }
      if (state === 'ended') {
        return;
      }
      signal?.throwIfAborted();
      await new Promise<void>((resolve) => {
        wake = resolve;
        if (state === 'idle') {
          onRead(read());
        }
      });
    }
  } finally {
    isOver = true;
    signal?.removeEventListener('abort', alert);
    const closing = state === 'ended' ? undefined : Promise.resolve(iterator.return?.());
    // A generator closes only after its pending read, which may never end.
    if (state === 'reading' || failure) {
      closing?.catch(() => {});
    } else {
      await closing;
    }
  }
}

function iteratorOf<T>(source: Source<T>): AsyncIterator<T> {
  if (Symbol.asyncIterator in Object(source)) {
    return (source as AsyncIterable<T>)[Symbol.asyncIterator]();
  }
  return (async function* (): AsyncGenerator<T> {
    yield* source;
  })();
}

/**
 * Yields each batch as it is finished, and the open ones at the end. It takes the next item only
 * when asked for the next batch, so a slow consumer slows the source. If the source fails, an item
 * has a bad size or the signal is aborted, the open batches are yielded before the error is thrown.
 * @throws `OptionError` at once for a bad option or source, and `SizeError` in the loop for a bad
 * size.
 */
export function packStream<T, K = undefined, S extends Size = AnySize>(
  source: (Source<T> & Source<S>) | (Source<T> & MissingSize),
  options?: StreamOptions<T, K>,
): BatchIterator<T, K>;
/** The same for items of your own, with the option `size` to measure them. */
export function packStream<T, K = undefined, F extends SizeOf<T> = never>(
  source: Source<T>,
  options: WithSize<StreamOptions<T, K>, T, F>,
): BatchIterator<T, K>;
/** The same for items of any kind, in batches by count. */
export function packStream<T, K = undefined>(
  source: Source<T>,
  options: StreamOptions<T, K> & ByCount,
): BatchIterator<T, K>;
export function packStream<T, K = undefined>(
  source: Source<T>,
  options: StreamOptions<T, K> = {},
): BatchIterator<T, K> {
  return iterateBatches(source, options, NAMED_PACKERS);
}

export function iterateBatches<T, K>(
  source: Source<T>,
  options: StreamOptions<T, K>,
  packers?: NamedPackers,
): BatchIterator<T, K> {
  // Outside the generator, so that a bad option fails at once.
  const batching = new Batching(options, packers);
  const { maxWait = Infinity, signal } = options;
  if (![Symbol.iterator, Symbol.asyncIterator].some((symbol) => symbol in Object(source))) {
    throw new OptionError(
      'source',
      `must be an iterable or an async iterable, not ${quote(source)}`,
    );
  }

  let reading = Promise.resolve();

  async function* drain(): Batches<T, K> {
    while (batching.hasNext) {
      yield take(batching);
    }
  }

  async function* batches(): Batches<T, K> {
    try {
      yield* signal || maxWait < Infinity
        ? readWatchfully(source, batching, signal, (read) => void (reading = read))
        : readPlainly(source, batching);
    } catch (error) {
      batching.flush(signal?.aborted ? 'abort' : 'error');
      yield* options.keepOnError ? [] : drain();
      throw error;
    } finally {
      batching.flush('end');
    }
    yield* drain();
  }

  const rest = (): Batch<T, K>[] => {
    batching.flush('end');
    return batching.ready.takeAll().map((held) => batching.handOver(held));
  };
  const iterator = batches();
  // Node's streams stop their source this way, and would drop a batch that it yields in answer.
  const stopWith = async (error: unknown): Promise<never> => {
    await iterator.return();
    throw error;
  };
  return Object.assign(iterator, {
    skipped: batching.skipped,
    stats: () => batching.stats(),
    rest,
    idle: () => reading,
    throw: stopWith,
  });
}
