import { type GridSequence, positionsByBin, renumberBins, type Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { fluidRelaxation } from '../bounds/fluid.js';
import type { Search } from '../search.js';
import { BodyPricer } from './body-pricer.js';
import {
  addImprovingBodies,
  type Prices,
  pricesOfRates,
  smoothedPrices,
} from './generate-bodies.js';
import { itemProofOf } from './item-proof.js';
import { likelyClosers, PatternLp } from './pattern-lp.js';
import { BIN_PRICE, EPSILON, wholePrice } from './prices.js';
import { addSubstitutions } from './substitutions.js';
import { seedBodies } from './seed-bodies.js';

/** Of the knapsack for a whole sequence. A pass over them takes a few milliseconds. */
export const TABLE_CELLS = 2 ** 21;

const PARAMETERS = {
  /** The plan is good enough once a round gains less than this share of its slack, plus so many bins. */
  settledShare: 1,
  settledGain: 0.001,
  /** How far the duals are drawn towards the best prices so far. The next is tried if one finds no body. */
  smoothings: [0.7, 0.4, 0],
  /** So many items at each end may all be closers, since the ends have few to choose from. */
  endItems: 30,
  seedsPerItem: 2,
  /** The LP's tolerance is this many times its distance from the best bound, over the number of items. */
  toleranceFactor: 3,
  loosestTolerance: 1e-3,
};

/** Offers the bound that these whole prices show, and returns it in whole prices. The pricer then holds them. */
export function offerPriceBound(
  { sequence, incumbent }: Search,
  pricer: BodyPricer,
  prices: Float64Array,
): number {
  pricer.setPrices(prices);
  // All prices, less whatever each item's best bin is worth above a bin.
  const bound = prices.reduce(
    (sum, price, item) => sum + Math.min(price, BIN_PRICE - pricer.bestBeside(item)),
    0,
  );
  incumbent.offerBound(Math.ceil(bound / BIN_PRICE), () =>
    itemProofOf(sequence, pricer.knapsack.step, BIN_PRICE, prices),
  );
  return bound;
}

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

export function addIncumbentBodies(lp: PatternLp, { incumbent }: Search): void {
  const { assignment, binCount } = renumberBins(incumbent.binOf);
  for (const bin of positionsByBin(assignment, binCount))
    if (bin.length > 1) lp.addBody(bin.slice(0, -1), bin.at(-1));
}

/**
 * Column generation on the whole pattern LP, until its value rounded up is known. The LP only
 * suggests prices: each bound comes from one exact pass over them. Returns its last solution.
 */
export function* rootBound(search: Search, engine: Engine): Task<Plan | undefined> {
  const { sequence, incumbent, effort } = search;
  const { down, rule } = sequence;
  const { rates } = fluidRelaxation(down, rule);
  const pricer = new BodyPricer(sequence, effort, TABLE_CELLS);
  let center = pricesOfRates(down, rule, rates);
  let best = -Infinity;

  const tryPrices = (prices: Float64Array): void => {
    const bound = offerPriceBound(search, pricer, prices);
    if (bound <= best) return;
    best = bound;
    center = {
      items: prices.map((price) => price / BIN_PRICE),
      bodies: prices.map((_, last) => pricer.bestBefore(last + 1) / BIN_PRICE),
    };
  };

  /** Returns whether there was any body to add. */
  function* addBodies(lp: PatternLp): Task<boolean> {
    for (const smoothing of PARAMETERS.smoothings) {
      const prices = smoothedPrices(lp, center, smoothing);
      tryPrices(prices.items);
      const added = yield* addImprovingBodies(lp, pricer, prices);
      yield;
      if (added > 0) return true;
    }
    return false;
  }

  tryPrices(center.items.map(wholePrice));
  yield;
  const lp = new PatternLp(
    engine,
    sequence,
    effort,
    likelyClosers(sequence, rates, PARAMETERS.endItems),
  );
  try {
    addIncumbentBodies(lp, search);
    yield* seedBodies(lp, rates, PARAMETERS.seedsPerItem, effort);
    addSubstitutions(lp, rates);
    yield;
    let tolerance = PARAMETERS.loosestTolerance;
    for (let before = Infinity; yield* lp.solve(); before = lp.solution.objective) {
      const { objective } = lp.solution;
      const slack = incumbent.lowerBound + EPSILON - objective;
      const settled = PARAMETERS.settledShare * slack + PARAMETERS.settledGain;
      if (slack >= 0 && before - objective <= settled) break;
      const isStuck = !(yield* addBodies(lp));
      if (isStuck && tolerance === EPSILON) break;
      const distance = isStuck ? 0 : objective - best / BIN_PRICE;
      const wanted = (PARAMETERS.toleranceFactor * distance) / sequence.length;
      tolerance = Math.max(EPSILON, Math.min(tolerance, wanted));
      lp.setTolerance(tolerance);
    }
    if (lp.solution.status !== 'optimal') return undefined;
    const bodies = lp
      .usedBodies()
      .map(({ items, column }) => ({ items, share: lp.valueOf(column) }));
    return { bodies, prices: center, bins: lp.solution.objective };
  } finally {
    lp.model.dispose();
  }
}
