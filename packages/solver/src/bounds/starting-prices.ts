import type { BinRule, Task } from '@ooebp/core/internal';
import type { Search } from '../search/search.js';
import { type Fluid, fluidInSlices } from './fluid.js';

/** The weight of an item's place in its price: by how far the count needs more bins than the volume, at this slope. */
const PLACE_WEIGHT = { least: 0.05, even: 0.5, most: 0.9, slope: 5 };

const WORK_PER_ITEM = 100;

/** By item, its share of a bin. */
function fluidPrices(sizes: Float64Array, rule: BinRule, rates: Float64Array): Float64Array {
  const prices = new Float64Array(sizes.length);
  for (let item = 0; item < sizes.length; item++) {
    const asCloser = 1 - rule.roomBeside(sizes[item]) * rates[item];
    prices[item] = rule.isOneItem(sizes[item])
      ? asCloser
      : Math.min(sizes[item] * rates[item], asCloser);
  }
  return prices;
}

/** Prices by item, and the bins that they show, where the number of items in a bin may be limited too. */
function startingPrices(
  sizes: Float64Array,
  rule: BinRule,
  fluid: Fluid,
): { prices: Float64Array; bins: number } {
  const prices = fluidPrices(sizes, rule, fluid.rates);
  if (rule.bodyItems === Infinity) {
    return { prices, bins: fluid.bins };
  }
  const place = 1 / (rule.bodyItems + 1);
  const { least, even, most, slope } = PLACE_WEIGHT;
  const weight = Math.max(
    least,
    Math.min(most, even + slope * ((place * sizes.length) / fluid.bins - 1)),
  );
  return {
    prices: prices.map((price) => (1 - weight) * price + weight * place),
    bins: Math.max(fluid.bins, place * sizes.length),
  };
}

/** Gives the heuristics their first prices. */
export function* priceByFluid({ sequence: { down, rule }, incumbent, effort }: Search): Task {
  const fluid = yield* fluidInSlices(down, rule);
  const { prices, bins } = startingPrices(down, rule, fluid);
  effort.work += WORK_PER_ITEM * down.length;
  incumbent.offerPrices(prices, bins);
}
