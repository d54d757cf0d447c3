import type { BinRule } from '@ooebp/core/internal';
import type { Use } from './pattern.js';
import type { Prices } from './prices.js';

/** A fractional packing and its prices in bins, with a group for each item. */
export interface LpSolution {
  readonly uses: readonly Use[];
  readonly prices: Prices;
  readonly bins: number;
}

export function pricesOfRates(sizes: Float64Array, rule: BinRule, rates: Float64Array): Prices {
  return {
    rows: sizes.map((size, item) => size * rates[item]),
    bodies: rates.map((_, item) => rule.room * rates[Math.min(item + 1, rates.length - 1)]),
  };
}
