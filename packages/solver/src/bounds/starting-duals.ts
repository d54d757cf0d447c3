import type { BinRule, Task } from '@ooebp/core/internal';
import type { Search } from '../search/search.js';
import { type Fluid, fluidInSlices } from './fluid.js';

/** The weight of an item's place in its dual: by how far the count needs more bins than the volume, at this slope. */
const PLACE_WEIGHT = { least: 0.05, even: 0.5, most: 0.9, slope: 5 };

const WORK_PER_ITEM = 100;

/** By item, its share of a bin. */
function fluidDuals(sizes: Float64Array, rule: BinRule, rates: Float64Array): Float64Array {
  const duals = new Float64Array(sizes.length);
  for (let item = 0; item < sizes.length; item++) {
    const asCloser = 1 - rule.roomBeside(sizes[item]) * rates[item];
    duals[item] = rule.isOneItem(sizes[item])
      ? asCloser
      : Math.min(sizes[item] * rates[item], asCloser);
  }
  return duals;
}

/** Duals by item, and the bins that they show, where the number of items in a bin may be limited too. */
function startingDuals(
  sizes: Float64Array,
  rule: BinRule,
  fluid: Fluid,
): { duals: Float64Array; bins: number } {
  const duals = fluidDuals(sizes, rule, fluid.rates);
  if (rule.bodyItems === Infinity) {
    return { duals, bins: fluid.bins };
  }
  const place = 1 / (rule.bodyItems + 1);
  const { least, even, most, slope } = PLACE_WEIGHT;
  const weight = Math.max(
    least,
    Math.min(most, even + slope * ((place * sizes.length) / fluid.bins - 1)),
  );
  return {
    duals: duals.map((dual) => (1 - weight) * dual + weight * place),
    bins: Math.max(fluid.bins, place * sizes.length),
  };
}

/** Gives the heuristics their first duals. */
export function* offerFluidDuals(search: Search): Task {
  const {
    sequence: { down, rule },
    incumbent,
    effort,
  } = search;
  const fluid = yield* fluidInSlices(down, rule);
  const { duals, bins } = startingDuals(down, rule, fluid);
  effort.work += WORK_PER_ITEM * down.length;
  search.fluidValue = bins;
  incumbent.offerDuals(duals, bins);
}
