import type { GridSequence } from '@ooebp/core/internal';
import { fluidRelaxation } from '../bounds/fluid.js';
import { type Prices, pricesOfRates } from './generate-bodies.js';

/** A fractional packing and its prices. */
export interface Plan {
  readonly bodies: readonly { readonly items: readonly number[]; readonly share: number }[];
  readonly prices: Prices;
  readonly bins: number;
}

/** What is known without the LP: the fluid's prices, and no bodies. */
export function fluidPlan({ down, rule }: GridSequence): Plan {
  const { rates, bins } = fluidRelaxation(down, rule);
  return { bodies: [], prices: pricesOfRates(down, rule, rates), bins };
}

/** By item, its share of a bin: its price in a body, or as a closer if that is less. */
export function sharesOf({ prices }: Plan): Float64Array {
  return prices.items.map((price, item) => Math.min(price, 1 - (prices.bodies[item - 1] ?? 0)));
}
