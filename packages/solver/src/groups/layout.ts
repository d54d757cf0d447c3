import type { GridSequence } from '@ooebp/core/internal';
import { countRuns, isDrifting, isSorted } from './blocks.js';

/** An LP with so many rows takes HiGHS about a second. */
const MOST_ROWS = 1200;

/** How the sizes lie along a sequence. */
export interface Layout {
  /** `runs`: few runs of equal sizes. `sorted`: too many for a row each. The others are in no order. */
  readonly shape: 'runs' | 'sorted' | 'drifting' | 'steady';
  readonly runs: number;
  readonly isSorted: boolean;
  /** Whether an LP can have a row for each item. */
  readonly isShort: boolean;
}

export function layoutOf(sequence: GridSequence): Layout {
  const runs = countRuns(sequence);
  const known = { runs, isSorted: isSorted(sequence), isShort: sequence.length <= MOST_ROWS };
  if (runs <= MOST_ROWS && (known.isSorted || runs <= sequence.length / 2)) {
    return { ...known, shape: 'runs' };
  }
  if (known.isSorted) {
    return { ...known, shape: 'sorted' };
  }
  return { ...known, shape: isDrifting(sequence) ? 'drifting' : 'steady' };
}
