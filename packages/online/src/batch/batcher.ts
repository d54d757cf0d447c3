import type { Size, SizeOf, WithSize } from '@ooebp/core';
import type { ByCount } from './batch.js';
import type { Batcher, BatcherOptions } from './batcher-type.js';
import { NAMED_PACKERS } from './packer-partition.js';
import { SendingBatcher } from './sending-batcher.js';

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
/** The same for items of any kind, in batches by count. */
export function createBatcher<T, K = undefined>(
  options: BatcherOptions<T, K> & ByCount,
): Batcher<T, K>;
export function createBatcher<T, K = undefined>(options: BatcherOptions<T, K>): Batcher<T, K> {
  return new SendingBatcher(options, NAMED_PACKERS);
}
