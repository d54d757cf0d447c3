/** Duals are whole numbers, and a bin is worth this much, so that all sums are exact. */
export const BIN_DUAL = 2 ** 26;

/** In bins. It keeps sums of duals far below 2^53, whatever HiGHS returns. */
const MAX_DUAL = 256;

/** Values of an LP this close to a whole number count as whole. */
export const EPSILON = 1e-6;

/** A value nearer than this to 0 or 1 is not worth a decision. */
const NEARLY_WHOLE = 1e-4;

export function isFractional(value: number): boolean {
  return Math.min(value, 1 - value) > NEARLY_WHOLE;
}

/** The dual of each row of groups, and by group, that of a body which ends with it. */
export interface Duals {
  readonly rows: Float64Array;
  readonly bodies: Float64Array;
}

export function sumOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** A dual value, in bins, as a whole dual of at least 0. */
export function wholeDual(bins: number): number {
  return bins > 0 ? Math.floor(Math.min(bins, MAX_DUAL) * BIN_DUAL) : 0;
}

/**
 * The dual of a bin that makes the most of the others, and the bound in bins that they then show.
 * It is where about as many items are worth more than a bin as there are bins. All lists go by group.
 */
export function bestBinDual(
  demands: ArrayLike<number>,
  duals: ArrayLike<number>,
  worths: ArrayLike<number>,
): { binDual: number; bins: number } {
  const groups = Array.from({ length: worths.length }, (_, group) => group);
  let total = groups.reduce((sum, group) => sum + demands[group] * duals[group], 0);
  let [binDual, above] = [0, 0];
  for (const group of groups.sort((a, b) => worths[b] - worths[a])) {
    total -= above * (binDual - worths[group]);
    binDual = worths[group];
    above += demands[group];
    if (above * binDual >= total) {
      break;
    }
  }
  return binDual > 0 ? { binDual, bins: total / binDual } : { binDual: BIN_DUAL, bins: 0 };
}
