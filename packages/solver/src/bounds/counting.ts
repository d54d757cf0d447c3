import {
  BinRule,
  findSuffixClosers,
  fraction,
  suffixProofOf,
  type Task,
} from '@ooebp/core/internal';
import type { Search } from '../search.js';

const MOST_PARTS = 12;

/**
 * The suffix bound with sizes rounded down to a k-th of the capacity. It sees what volume misses,
 * such as that a body holds only one item of half the capacity.
 */
export function* countingBounds({ sequence, incumbent }: Search): Task {
  const { down, rule, length } = sequence;
  const { capacity } = rule;
  const coarse = new Float64Array(length);
  for (let parts = 2; parts <= Math.min(MOST_PARTS, rule.room); parts++) {
    let roundedOff = 0;
    for (let item = 0; item < length; item++) {
      coarse[item] = Math.floor((down[item] * parts) / capacity);
      roundedOff += down[item] - (coarse[item] * capacity) / parts;
    }
    yield;
    // Each body gains one part, so rounding off more than that per bin cannot pay.
    if (roundedOff > (1.2 * incumbent.binCount * capacity) / parts && length > 10_000) continue;
    const { count } = yield* findSuffixClosers(coarse, new BinRule(parts));
    const unit = sequence.unit.mul(fraction(capacity, parts));
    incumbent.offerBound(count, () => suffixProofOf({ unit }));
  }
}
