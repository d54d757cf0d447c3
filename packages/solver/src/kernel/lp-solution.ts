import type { BinRule } from '@ooebp/core/internal';
import type { Patterns } from '../store/patterns.js';
import type { Duals } from './duals.js';

/** A fractional packing and its duals in bins, with a group for each item. */
export interface LpSolution {
  readonly uses: Patterns;
  readonly duals: Duals;
  /** By item, what the quotas pay for it as a closer, if the LP had any. */
  readonly bonuses?: Float64Array;
  readonly bins: number;
}

export function dualsOfRates(sizes: Float64Array, rule: BinRule, rates: Float64Array): Duals {
  return {
    rows: sizes.map((size, item) => size * rates[item]),
    bodies: rates.map((_, item) => rule.room * rates[Math.min(item + 1, rates.length - 1)]),
  };
}
