import type { GridSequence } from '@ooebp/core/internal';
import { countRuns, isDrifting, isSorted } from './blocks.js';

/** An LP with so many rows takes HiGHS about a second. */
const MOST_ROWS = 1200;
/** Under limits, a dive on the whole LP beats one by windows up to so many rows, even of single items. */
const MOST_LIMITED_RUNS = 600;

/** How the sizes lie along a sequence. */
export interface Layout {
  /** `runs`: few runs of equal sizes. `sorted`: too many for a row each. The others are in no order. */
  readonly shape: 'runs' | 'sorted' | 'drifting' | 'steady';
  readonly runs: number;
  readonly isSorted: boolean;
  /** Whether most items differ in size from their neighbours, in no order. */
  readonly isShuffled: boolean;
  /** Whether an LP can have a row for each item. */
  readonly isShort: boolean;
}

export function layoutOf(sequence: GridSequence): Layout {
  const runs = countRuns(sequence);
  const sorted = isSorted(sequence);
  const isShuffled = !sorted && runs > sequence.length / 2;
  const known = { runs, isSorted: sorted, isShuffled, isShort: sequence.length <= MOST_ROWS };
  if (isShuffled ? sequence.rule.isLimited && runs <= MOST_LIMITED_RUNS : runs <= MOST_ROWS) {
    return { ...known, shape: 'runs' };
  }
  if (known.isSorted) {
    return { ...known, shape: 'sorted' };
  }
  return { ...known, shape: isDrifting(sequence) ? 'drifting' : 'steady' };
}
