// Subset-row cuts: of any three items, at most one body holds two. A fractional packing may break that.
import type { Patterns } from '../store/patterns.js';

/** Three items, in order. */
export type Triple = readonly [number, number, number];

export interface CutDual {
  readonly items: Triple;
  readonly dual: number;
}

/** Whether the pattern's body holds at least two of the three. */
export function countsIn({ starts, groups }: Patterns, pattern: number, cut: Triple): boolean {
  let held = 0;
  for (let lot = starts[pattern]; lot < starts[pattern + 1]; lot++) {
    const item = groups[lot];
    held += item === cut[0] || item === cut[1] || item === cut[2] ? 1 : 0;
  }
  return held >= 2;
}
