import {
  BinRule,
  findSuffixClosers,
  fraction,
  suffixProofOf,
  type Task,
} from '@ooebp/core/internal';
import type { Search } from '../search/search.js';

const PARAMETERS = {
  /** Bodies of more items than this are judged well enough by their volume. */
  mostParts: 12,
  /** Each body gains one part. A rounding that loses this many for each bin seldom wins. */
  hopelessLoss: 1.2,
  /** So it is skipped on a sequence this long, and on a short one, whose root LP shows as much. */
  longSequence: 10_000,
  workPerItem: 50,
};

/** Writes the sizes in whole parts of the capacity, and returns how many parts that loses. */
function roundDown(
  sizes: Float64Array,
  parts: number,
  capacity: number,
  coarse: Float64Array,
): number {
  let lost = 0;
  for (let item = 0; item < sizes.length; item++) {
    const size = (sizes[item] * parts) / capacity;
    coarse[item] = Math.floor(size);
    lost += size - coarse[item];
  }
  return lost;
}

/**
 * The suffix bound with sizes rounded down to a k-th of the capacity. It sees what volume misses,
 * such as that a body holds only one item of half the capacity.
 */
export function* countingBounds({ sequence, layout, incumbent, effort }: Search): Task {
  const { down, rule, length } = sequence;
  const { capacity } = rule;
  const coarse = new Float64Array(length);
  for (let parts = 2; parts <= Math.min(PARAMETERS.mostParts, rule.room); parts++) {
    const roundedOff = roundDown(down, parts, capacity, coarse);
    yield;
    const lossPerBin = roundedOff / incumbent.value;
    if (
      lossPerBin > PARAMETERS.hopelessLoss &&
      (layout.isShort || length > PARAMETERS.longSequence)
    ) {
      continue;
    }
    const { count } = yield* findSuffixClosers(coarse, new BinRule(parts));
    effort.work += PARAMETERS.workPerItem * length;
    const unit = sequence.unit.mul(fraction(capacity, parts));
    incumbent.offerBound(count, () => suffixProofOf({ unit }));
  }
}
