import type { BinRule, Task } from '@ooebp/core/internal';
import { BIN_PRICE, type BodyPricer } from './body-pricer.js';
import { EPSILON, type PatternLp } from './pattern-lp.js';

/** Prices in bins: of each item, and of a body that ends at each position. */
export interface Prices {
  readonly items: Float64Array;
  readonly bodies: Float64Array;
}

/** Keeps sums of prices far below 2^53, whatever HiGHS returns. */
const MAX_PRICE = 256;
const PASSES = 3;
const STEPS_PER_BODY = 2000;

export function pricesOfRates(sizes: Float64Array, rule: BinRule, rates: Float64Array): Prices {
  return {
    items: sizes.map((size, item) => size * rates[item]),
    bodies: rates.map((_, item) => rule.room * rates[Math.min(item + 1, rates.length - 1)]),
  };
}

export function wholePrice(bins: number): number {
  return bins > 0 ? Math.floor(Math.min(bins, MAX_PRICE) * BIN_PRICE) : 0;
}

/** The LP's duals drawn towards `center`, as whole prices. Raw duals swing too wildly to price with. */
export function smoothedPrices(lp: PatternLp, center: Prices, pull: number): Prices {
  const { duals } = lp.solution;
  return {
    items: center.items.map((price, item) => wholePrice(pull * price + (1 - pull) * duals[item])),
    bodies: center.bodies.map((price, last) =>
      wholePrice(pull * price + (1 - pull) * duals[lp.linkOf(last)]),
    ),
  };
}

/**
 * Adds disjoint bodies that improve the LP, the dearest by `prices` first, and returns how many.
 * The pricer must hold those prices, and holds others afterwards.
 */
export function* addImprovingBodies(
  lp: PatternLp,
  pricer: BodyPricer,
  prices: Prices,
): Task<number> {
  const { duals } = lp.solution;
  const left = prices.items.slice();
  const taken = new Uint8Array(left.length);
  let added = 0;
  for (let pass = 0, before = -1; pass < PASSES && added > before; pass++) {
    if (pass > 0) pricer.setPrices(left);
    before = added;
    const gains = left.map((_, last) => pricer.bestEndingAt(last) - prices.bodies[last]);
    const lasts = [...gains.keys()].filter((last) => gains[last] > -0.01 * BIN_PRICE);
    for (const [rank, last] of lasts.sort((a, b) => gains[b] - gains[a]).entries()) {
      if (rank % 256 === 255) yield;
      const floor = prices.bodies[last] - (pricer.isExact ? 0.01 * BIN_PRICE : 0);
      const body = taken[last] ? undefined : pricer.find(last, floor, STEPS_PER_BODY);
      if (!body || body.some((item) => taken[item])) continue;
      const worth = body.reduce((sum, item) => sum + duals[item], 0);
      if (worth <= duals[lp.linkOf(last)] + EPSILON || !lp.addBody(body)) continue;
      added++;
      for (const item of body) [left[item], taken[item]] = [0, 1];
    }
  }
  return added;
}
