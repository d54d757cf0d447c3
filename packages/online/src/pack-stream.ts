import { sizeReader } from '@ooebp/core/internal';
import { createPacker } from './create-packer.js';
import type { OnlineOptions } from './pack-online.js';

export interface FinishedBin<T> {
  readonly bin: number;
  readonly items: T[];
  /** False for a bin that is not full: it was given up, or still open when the input ended. */
  readonly closed: boolean;
}

/**
 * Yields each bin as it closes, and the open ones at the end. It takes the next item only when asked
 * for the next bin, so a slow consumer slows the source. If the source fails, or an item has a bad
 * size, the open bins are yielded before the error is thrown, so that no item is lost.
 */
export function packStream<T>(
  source: Iterable<T> | AsyncIterable<T>,
  options: OnlineOptions<T> = {},
): AsyncGenerator<FinishedBin<T>, void> {
  // Outside the generator, so that a bad option fails at once.
  const packer = createPacker(options);
  const sizeOf = sizeReader(options.size);
  const open = new Map<number, T[]>();

  function take(bin: number, closed: boolean): FinishedBin<T> {
    const items = open.get(bin) as T[];
    open.delete(bin);
    return { bin, items, closed };
  }

  function* flush(): Generator<FinishedBin<T>> {
    for (const [bin, items] of open) yield { bin, items, closed: false };
  }

  async function* bins(): AsyncGenerator<FinishedBin<T>, void> {
    try {
      for await (const item of source) {
        const bin = packer.add(sizeOf(item, packer.itemCount));
        const items = open.get(bin) ?? [];
        items.push(item);
        open.set(bin, items);
        if (packer.justGaveUp !== undefined) yield take(packer.justGaveUp, false);
        if (packer.justClosed) yield take(bin, true);
      }
    } catch (error) {
      yield* flush();
      throw error;
    }
    yield* flush();
  }

  return bins();
}
