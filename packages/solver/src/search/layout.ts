import type { GridSequence } from '@ooebp/core/internal';
import { countRuns, isDrifting, isSorted } from './blocks.js';

/** Past so many rows, coarse LPs and the local search do better than the root LP. */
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
  const sorted = isSorted(sequence);
  const isShuffled = !sorted && runs > sequence.length / 2;
  const known = { runs, isSorted: sorted, isShort: sequence.length <= MOST_ROWS };
  if (!isShuffled && runs <= MOST_ROWS) {
    return { ...known, shape: 'runs' };
  }
  if (known.isSorted) {
    return { ...known, shape: 'sorted' };
  }
  return { ...known, shape: isDrifting(sequence) ? 'drifting' : 'steady' };
}

/** Longer sequences get no method with a row for each item. */
export const MOST_GUIDED_ITEMS = 10_000;
