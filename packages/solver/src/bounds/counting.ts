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
  /** Each body gains one part. A long sequence is skipped where it loses this many for each bin. */
  hopelessLoss: 1.2,
  longSequence: 10_000,
  workPerItem: 50,
};

/**
 * The suffix bound with sizes rounded down to a k-th of the capacity. It sees what volume misses,
 * such as that a body holds only one item of half the capacity.
 */
export function* countingBounds({ sequence, incumbent, effort }: Search): Task {
  const { down, rule, length } = sequence;
  const { capacity } = rule;
  const coarse = new Float64Array(length);
  for (let parts = 2; parts <= Math.min(PARAMETERS.mostParts, rule.room); parts++) {
    let roundedOff = 0;
    for (let item = 0; item < length; item++) {
      coarse[item] = Math.floor((down[item] * parts) / capacity);
      roundedOff += down[item] - (coarse[item] * capacity) / parts;
    }
    yield;
    const lossPerBin = (roundedOff * parts) / (capacity * incumbent.value);
    if (lossPerBin > PARAMETERS.hopelessLoss && length > PARAMETERS.longSequence) {
      continue;
    }
    const { count } = yield* findSuffixClosers(coarse, new BinRule(parts));
    effort.work += PARAMETERS.workPerItem * length;
    const unit = sequence.unit.mul(fraction(capacity, parts));
    incumbent.offerBound(count, () => suffixProofOf({ unit }));
  }
}
