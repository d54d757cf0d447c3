// The learner measures in ticks, 2^28 to the capacity. Small integers cost V8 nothing to pass around,
// where doubles are boxed. Sizes round up and rooms round down, so a fit in ticks is a true fit.

export const FULL = 1 << 28;

/** Statistics are kept on a coarser scale. */
export const CELLS = 64;
export const CELL_SHIFT = 22;
/** The ticks in a cell. */
export const CELL = 1 << CELL_SHIFT;

export function cellOf(ticks: number): number {
  return ticks >> CELL_SHIFT;
}

/** Of a size below the capacity, from 1 to FULL - 1. */
export function sizeTicks(share: number): number {
  return Math.min((share * FULL + 1.5) | 0, FULL - 1);
}

/** Of the room above a load, from 0 to FULL - 1. */
export function roomTicks(loadShare: number): number {
  return Math.max(((1 - loadShare) * FULL - 0.5) | 0, 0);
}

/** The two roundings together are less than this. */
export const ROUNDING = 4;

/** `Math.min` branches, and here that branch could not be predicted. */
export function lesser(a: number, b: number): number {
  const difference = (a - b) | 0;
  return (b + (difference & (difference >> 31))) | 0;
}
