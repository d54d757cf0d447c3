// Subset-row cuts: of any three items, at most one body holds two. A fractional packing may break that.
import type { Lot } from './pattern.js';

/** Three items, in order. */
export type Triple = readonly [number, number, number];

export interface CutDual {
  readonly items: Triple;
  readonly dual: number;
}

/** Whether the body holds at least two of the three. */
export function countsIn(body: readonly Lot[], [a, b, c]: Triple): boolean {
  let held = 0;
  for (let k = 0; k < body.length; k++) {
    const item = body[k][0];
    held += item === a || item === b || item === c ? 1 : 0;
  }
  return held >= 2;
}
