import type { Instance, StoredLimits } from '@ooebp/core';
import {
  formatRatio,
  instanceFromSizes,
  parseFormatted,
  SizeList,
  sizesOf,
  type Task,
} from '@ooebp/core/internal';

/** An instance as plain data, which is quick to copy to another thread. */
export interface SentInstance extends StoredLimits {
  readonly capacity: string;
  readonly floats: Float64Array;
  /** In slices, `position:p/q` for each size that no number spells. */
  readonly fractions: readonly string[];
}

const ITEMS_PER_SLICE = 4096;

export function* sendable(instance: Instance): Task<SentInstance> {
  const sizes = sizesOf(instance);
  const fractions = [];
  for (let start = 0; start < sizes.fractions.length; start += ITEMS_PER_SLICE) {
    const slice = sizes.fractions.slice(start, start + ITEMS_PER_SLICE);
    fractions.push(
      slice
        .flatMap((size, k) => (typeof size === 'object' ? `${start + k}:${formatRatio(size)}` : []))
        .join(),
    );
    yield;
  }
  const { capacity, maxOverflow, maxItems } = instance;
  return {
    capacity: formatRatio(capacity),
    maxOverflow: maxOverflow && formatRatio(maxOverflow),
    maxItems,
    floats: sizes.floats.subarray(0, sizes.length),
    fractions,
  };
}

export function received({
  capacity,
  maxOverflow,
  maxItems,
  floats,
  fractions,
}: SentInstance): Instance {
  const sizes = new SizeList(floats.length);
  for (const size of floats) sizes.push(size);
  for (const entry of fractions.flatMap((slice) => slice.split(',')).filter(Boolean)) {
    const [position, ratio] = entry.split(':');
    sizes.fractions[Number(position)] = parseFormatted(ratio);
  }
  const limits = {
    maxOverflow: maxOverflow === undefined ? undefined : parseFormatted(maxOverflow),
    maxItems,
  };
  return instanceFromSizes(sizes, parseFormatted(capacity), (item) => item, limits);
}
