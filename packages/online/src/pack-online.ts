import {
  type AnySize,
  type BoundedPacking,
  createInstance,
  type InstanceOptions,
  type Items,
  type Size,
  type SizedItems,
  type SizeOf,
  suffixBound,
  type WithContents,
  type WithSize,
} from '@ooebp/core';
import { boundedPacking, ownSizesOf } from '@ooebp/core/internal';
import { createPacker } from './create-packer.js';
import type { Algorithm, Guarantee, PackerOptions } from './packer.js';

/** An online algorithm, the rule of a bin, and how to measure an item. */
export type OnlineOptions<T> = PackerOptions & InstanceOptions<T>;

/** An online algorithm's packing of a whole sequence. */
export interface OnlineResult<T> extends BoundedPacking<T> {
  readonly algorithm: Algorithm;
  readonly guarantee: Guarantee;
  /** The most bins that were open between two items. */
  readonly peakOpenBins: number;
}

/**
 * Runs a packer over a whole sequence, and sets the suffix bound beside its packing.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 */
export function packOnline<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  options?: OnlineOptions<T>,
): OnlineResult<T> & WithContents<T>;
/** The same for items of your own, with the option `size` to measure them. */
export function packOnline<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  options: WithSize<OnlineOptions<T>, T, F>,
): OnlineResult<T> & WithContents<T>;
export function packOnline<T>(
  items: Items<T>,
  options: OnlineOptions<T> = {},
): OnlineResult<T> & WithContents<T> {
  const startedAt = performance.now();
  const instance = createInstance(items, options);
  const packer = createPacker({ ...options, ...instance });
  const sizes = ownSizesOf(instance);
  const binOf = new Int32Array(sizes.length);
  let peakOpenBins = 0;
  for (let i = 0; i < sizes.length; i++) {
    binOf[i] = packer.add(sizes.at(i));
    peakOpenBins = Math.max(peakOpenBins, packer.openBinCount);
  }
  return boundedPacking(instance, binOf, {
    ...suffixBound(instance),
    algorithm: packer.algorithm,
    guarantee: packer.guarantee,
    peakOpenBins,
    seconds: (performance.now() - startedAt) / 1000,
  });
}
