/** Prices are whole numbers, and a bin is worth this much, so that all sums are exact. */
export const BIN_PRICE = 2 ** 26;

/** In bins. It keeps sums of prices far below 2^53, whatever HiGHS returns. */
const MAX_PRICE = 256;

/** Values of an LP this close to a whole number count as whole. */
export const EPSILON = 1e-6;

/** A value nearer than this to 0 or 1 is not worth a decision. */
const NEARLY_WHOLE = 1e-4;

export function isFractional(value: number): boolean {
  return Math.min(value, 1 - value) > NEARLY_WHOLE;
}

/** The price of each row of groups, and by group, that of a body which ends with it. */
export interface Prices {
  readonly rows: Float64Array;
  readonly bodies: Float64Array;
}

export function sumOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** A dual value, in bins, as a whole price of at least 0. */
export function wholePrice(bins: number): number {
  return bins > 0 ? Math.floor(Math.min(bins, MAX_PRICE) * BIN_PRICE) : 0;
}

/**
 * The price of a bin that makes the most of the others, and the bound in bins that they then show.
 * It is where about as many items are worth more than a bin as there are bins. All lists go by group.
 */
export function bestBinPrice(
  demands: ArrayLike<number>,
  prices: ArrayLike<number>,
  worths: ArrayLike<number>,
): { binPrice: number; bins: number } {
  const groups = Array.from({ length: worths.length }, (_, group) => group);
  let total = groups.reduce((sum, group) => sum + demands[group] * prices[group], 0);
  let [binPrice, above] = [0, 0];
  for (const group of groups.sort((a, b) => worths[b] - worths[a])) {
    total -= above * (binPrice - worths[group]);
    binPrice = worths[group];
    above += demands[group];
    if (above * binPrice >= total) {
      break;
    }
  }
  return binPrice > 0 ? { binPrice, bins: total / binPrice } : { binPrice: BIN_PRICE, bins: 0 };
}
