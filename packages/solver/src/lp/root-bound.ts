import { positionsByBin, renumberBins, type Task } from '@ooebp/core/internal';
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
import type { Plan } from './plan.js';
import { BIN_PRICE, EPSILON, wholePrice } from '../kernel/prices.js';
import { addSubstitutions } from './substitutions.js';
import { seedBodies } from './seed-bodies.js';

/** Of the knapsack for a whole sequence. A pass over them takes a few milliseconds. */
export const TABLE_CELLS = 2 ** 21;

const PARAMETERS = {
  /** The plan is good enough once a round gains less than this share of its slack, plus so many bins. */
  roughShare: 1,
  fineShare: 0.03,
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

export function addIncumbentBodies(lp: PatternLp, { incumbent }: Search): void {
  const { assignment, binCount } = renumberBins(incumbent.binOf);
  for (const bin of positionsByBin(assignment, binCount)) {
    if (bin.length > 1) {
      lp.addBody(bin.slice(0, -1), bin.at(-1));
    }
  }
}

/** Column generation on the whole pattern LP. The LP only suggests prices: each bound comes from one exact pass over them. */
class RootLp {
  readonly lp: PatternLp;
  private readonly search: Search;
  private readonly pricer: BodyPricer;
  private readonly rates: Float64Array;
  private substitutions: number[] = [];
  /** The best prices so far, and their bound in whole prices. */
  private center: Prices;
  private bestBound = -Infinity;

  constructor(search: Search, engine: Engine) {
    const { sequence, effort } = search;
    this.search = search;
    this.rates = fluidRelaxation(sequence.down, sequence.rule).rates;
    this.pricer = new BodyPricer(sequence, effort, TABLE_CELLS);
    this.center = pricesOfRates(sequence.down, sequence.rule, this.rates);
    const isLikely = likelyClosers(sequence, this.rates, PARAMETERS.endItems);
    this.lp = new PatternLp(engine, sequence, effort, isLikely);
  }

  /** Goes on until the LP's value rounded up is known. */
  *roughPlan(): Task<Plan | undefined> {
    const { lp, search, rates } = this;
    this.tryPrices(this.center.items.map(wholePrice));
    yield;
    addIncumbentBodies(lp, search);
    yield* seedBodies(lp, rates, PARAMETERS.seedsPerItem, search.effort);
    this.substitutions = addSubstitutions(lp, rates);
    yield;
    return yield* this.generate(PARAMETERS.roughShare, PARAMETERS.loosestTolerance);
  }

  /** Goes on from there with real bodies only, until the LP has all but stopped falling. */
  finePlan(): Task<Plan | undefined> {
    const { lp } = this;
    lp.model.setColumnBounds(this.substitutions.map((index) => ({ index, lower: 0, upper: 0 })));
    lp.setTolerance(EPSILON);
    return this.generate(PARAMETERS.fineShare, EPSILON);
  }

  private *generate(settledShare: number, firstTolerance: number): Task<Plan | undefined> {
    const { lp } = this;
    const { incumbent, sequence } = this.search;
    let tolerance = firstTolerance;
    for (let before = Infinity; yield* lp.solve(); before = lp.solution.objective) {
      const { objective } = lp.solution;
      const slack = incumbent.lowerBound + EPSILON - objective;
      if (slack >= 0 && before - objective <= settledShare * slack + PARAMETERS.settledGain) {
        break;
      }
      const isStuck = !(yield* this.addBodies());
      if (isStuck && tolerance === EPSILON) {
        break;
      }
      const distance = isStuck ? 0 : objective - this.bestBound / BIN_PRICE;
      const wanted = (PARAMETERS.toleranceFactor * distance) / sequence.length;
      tolerance = Math.max(EPSILON, Math.min(tolerance, wanted));
      lp.setTolerance(tolerance);
    }
    if (lp.solution.status !== 'optimal') {
      return undefined;
    }
    const bodies = lp
      .usedBodies()
      .map(({ items, column }) => ({ items, share: lp.valueOf(column) }));
    return { bodies, prices: this.center, bins: lp.solution.objective };
  }

  /** Returns whether there was any body to add. */
  private *addBodies(): Task<boolean> {
    for (const smoothing of PARAMETERS.smoothings) {
      const prices = smoothedPrices(this.lp, this.center, smoothing);
      this.tryPrices(prices.items);
      const added = yield* addImprovingBodies(this.lp, this.pricer, prices);
      yield;
      if (added > 0) {
        return true;
      }
    }
    return false;
  }

  private tryPrices(prices: Float64Array): void {
    const { pricer } = this;
    const bound = offerPriceBound(this.search, pricer, prices);
    if (bound <= this.bestBound) {
      return;
    }
    this.bestBound = bound;
    this.center = {
      items: prices.map((price) => price / BIN_PRICE),
      bodies: prices.map((_, last) => pricer.bestBefore(last + 1) / BIN_PRICE),
    };
  }
}

/** Offers the LP's bound, and returns its solution. A rough one comes sooner, and `tryRough` may end the run with it. */
export function* rootBound(
  search: Search,
  engine: Engine,
  tryRough?: (plan: Plan) => Task,
): Task<Plan | undefined> {
  const root = new RootLp(search, engine);
  try {
    const rough = yield* root.roughPlan();
    if (!rough) {
      return undefined;
    }
    if (tryRough) {
      yield* tryRough(rough);
    }
    return yield* root.finePlan();
  } finally {
    root.lp.model.dispose();
  }
}
