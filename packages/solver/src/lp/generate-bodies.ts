import type { BinRule, Task } from '@ooebp/core/internal';
import type { BodyPricer } from './body-pricer.js';
import type { PatternLp } from './pattern-lp.js';
import { BIN_PRICE, wholePrice } from '../kernel/prices.js';

/** Prices in bins: of each item, and of a body that ends at each position. */
export interface Prices {
  readonly items: Float64Array;
  readonly bodies: Float64Array;
}

const PARAMETERS = {
  /** Each pass leaves out the items of the bodies so far, and so finds other bodies. */
  passes: 3,
  /** Of the search for a body, where the table is rounded. */
  stepsPerBody: 2000,
  /** A body that loses this much by the smoothed prices may still gain by the LP's own. */
  leeway: 0.01 * BIN_PRICE,
};

export function pricesOfRates(sizes: Float64Array, rule: BinRule, rates: Float64Array): Prices {
  return {
    items: sizes.map((size, item) => size * rates[item]),
    bodies: rates.map((_, item) => rule.room * rates[Math.min(item + 1, rates.length - 1)]),
  };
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
  const take = (body: readonly number[]): void => {
    added++;
    for (const item of body) {
      [left[item], taken[item]] = [0, 1];
    }
  };
  const leeway = pricer.knapsack.isExact ? PARAMETERS.leeway : 0;
  for (let pass = 0, before = -1; pass < PARAMETERS.passes && added > before; pass++) {
    if (pass > 0) {
      pricer.setPrices(left);
    }
    before = added;
    const gains = left.map((_, last) => pricer.bestEndingAt(last) - prices.bodies[last]);
    const lasts = [...gains.keys()].filter((last) => gains[last] > -PARAMETERS.leeway);
    for (const last of lasts.sort((a, b) => gains[b] - gains[a])) {
      if (lp.effort.isDue()) {
        yield;
      }
      const floor = prices.bodies[last] - leeway;
      const body = taken[last] ? undefined : pricer.find(last, floor, PARAMETERS.stepsPerBody);
      if (!body || body.some((item) => taken[item])) {
        continue;
      }
      if (lp.isImproving(body) && lp.addBody(body)) {
        take(body);
      }
    }
    const gainBeside = (closer: number): number =>
      pricer.bestBeside(closer) + prices.items[closer] - BIN_PRICE;
    const floorBeside = (closer: number): number =>
      wholePrice(duals[lp.rowAfter([], closer)]) - leeway;
    for (const closer of [...lp.outlets.keys()].sort((a, b) => gainBeside(b) - gainBeside(a))) {
      if (lp.effort.isDue()) {
        yield;
      }
      const body = taken[closer]
        ? undefined
        : pricer.findBeside(closer, floorBeside(closer), PARAMETERS.stepsPerBody);
      if (!body || body.some((item) => taken[item])) {
        continue;
      }
      if (lp.isImproving(body, closer) && lp.addBody(body, closer)) {
        take(body);
      }
    }
  }
  return added;
}

/** One round of pricing while an LP is rounded: by smoothed duals, or else by its own. Returns whether it added a body. */
export function* priceFreeItems(
  lp: PatternLp,
  pricer: BodyPricer,
  center: Prices,
  smoothing: number,
  isTaken: (item: number) => boolean,
): Task<boolean> {
  for (const pull of [smoothing, 0]) {
    const prices = smoothedPrices(lp, center, pull);
    for (const item of prices.items.keys()) {
      if (isTaken(item)) {
        prices.items[item] = 0;
      }
    }
    pricer.setPrices(prices.items);
    if ((yield* addImprovingBodies(lp, pricer, prices)) > 0) {
      return true;
    }
  }
  return false;
}
