import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { EPSILON } from '../kernel/prices.js';
import type { Search } from '../search.js';
import { BinGenerator } from './generate-bins.js';
import { offerGroupBound } from './group-bound.js';
import { GroupLp } from './group-lp.js';
import { type Grouping, pricesByGroup, pricesByItem } from './grouping.js';
import { interpolate, knotsOf } from './knots.js';

const PARAMETERS = {
  /** Bins of the best packing that the LP starts with, for each row. */
  startingBinsPerRow: 3,
  /** Column generation ends with the LP so many bins above its bound, or, on levels, this share. */
  tolerance: 0.005,
  relativeTolerance: 3e-5,
  /** So many rounds that gain less than `tolerance` are a tail. As many again are priced without smoothing. */
  tailRounds: 6,
  /** An LP that cannot raise the bound is good enough for a dive once so many rounds gain this share of its slack. */
  settledRounds: 3,
  settledShare: 0.05,
  /** A rounded knapsack may find tiny gains for ever, so it gets about three seconds. */
  roundedWork: 3e9,
  /** A proof on finer levels may show this much more than the LP. */
  finerGain: 1.001,
};

/** A solved LP. It can be worked on until the task that it is lent to ends. */
export interface GroupSolution {
  readonly lp: GroupLp;
  readonly generator: BinGenerator;
  /** Its value. */
  readonly bins: number;
}

/** Returns whether HiGHS solved the last LP. */
function* converge(
  { incumbent, effort }: Search,
  lp: GroupLp,
  generator: BinGenerator,
): Task<boolean> {
  const { tolerance, relativeTolerance, tailRounds, settledRounds, settledShare, roundedWork } =
    PARAMETERS;
  const hasRealSizes = lp.grouping.kind === 'sizes';
  const stopAt = generator.isExact ? Infinity : effort.work + roundedWork;
  const values: number[] = [];
  const gainOver = (rounds: number): number =>
    (values.at(-1 - rounds) ?? Infinity) - lp.solution.objective;
  while (yield* lp.solve()) {
    const { objective } = lp.solution;
    values.push(objective);
    const distance = objective - generator.best.bins;
    const isBoundKnown = Math.ceil(generator.best.bins - EPSILON) >= objective - EPSILON;
    const slack = incumbent.lowerBound - objective;
    if (hasRealSizes) {
      if (distance < tolerance && isBoundKnown) {
        return true;
      }
      if (gainOver(settledRounds) < settledShare * slack) {
        return true;
      }
    } else if (distance < Math.max(tolerance, relativeTolerance * objective)) {
      return true;
    }
    if (gainOver(2 * tailRounds) < tolerance || effort.work > stopAt) {
      return true;
    }
    if ((yield* generator.generate(gainOver(tailRounds) < tolerance)) === 0) {
      return true;
    }
  }
  return false;
}

/**
 * Solves the LP of a grouping with about so many rows a block, offers its bound and its prices, and
 * lends it to `then`. That is left out if HiGHS fails.
 */
export function* solveGroups(
  search: Search,
  engine: Engine,
  grouping: Grouping,
  knotsPerBlock: number,
  then?: (solution: GroupSolution) => Task,
): Task {
  const { sequence, incumbent, effort } = search;
  const knots = knotsOf(grouping, knotsPerBlock);
  const lp = new GroupLp(engine, grouping, knots, effort);
  try {
    const generator = new BinGenerator(lp, pricesByGroup(grouping, incumbent.prices), effort);
    lp.addPacking(
      incumbent.binOf,
      incumbent.binCount,
      PARAMETERS.startingBinsPerRow * knots.groups.length,
    );
    yield* generator.seed();
    if (!(yield* converge(search, lp, generator))) {
      return;
    }

    const { best } = generator;
    const bins = Math.max(lp.solution.objective, best.bins);
    if (grouping.kind !== 'classes') {
      const hoped = grouping.kind === 'levels' ? bins * PARAMETERS.finerGain : bins;
      if (hoped - EPSILON > incumbent.lowerBound) {
        yield* offerGroupBound(search, grouping, knots, best.byRow);
      }
      const prices = interpolate(grouping, knots, best.byRow).map((price) => price / best.binPrice);
      incumbent.offerPrices(pricesByItem(sequence, grouping, prices), bins);
    }
    yield;
    if (then) {
      yield* then({ lp, generator, bins });
    }
  } finally {
    lp.model.dispose();
  }
}
