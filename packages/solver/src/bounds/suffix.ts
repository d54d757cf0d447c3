import { findSuffixClosers, suffixProofOf, type Task } from '@ooebp/core/internal';
import type { Search } from '../search/search.js';

const WORK_PER_ITEM = 50;

/** Offers the suffix bound, and keeps its closers for the greedy packings. */
export function* boundBySuffixes(search: Search): Task {
  const { sequence, incumbent, effort } = search;
  const { count, isCloser } = yield* findSuffixClosers(sequence.down, sequence.rule);
  effort.work += WORK_PER_ITEM * sequence.length;
  search.suffixClosers = isCloser;
  incumbent.offerBound(count, () => suffixProofOf(sequence));
}
