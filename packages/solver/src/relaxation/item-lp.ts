import { formatRatio, fraction, type Task } from '@ooebp/core/internal';
import { fluidRelaxation, likelyClosers } from '../bounds/fluid.js';
import { FirstOrderLp } from '../lp/first-order-lp.js';
import { singleItems } from '../kernel/groups.js';
import { TABLE_CELLS } from '../kernel/pricer.js';
import { quotasOf } from '../kernel/quotas.js';
import type { Search } from '../search/search.js';
import { type LpSolution, dualsOfRates } from '../kernel/lp-solution.js';
import { Patterns } from '../store/patterns.js';
import { type Judged, Relaxation } from './relaxation.js';
import { seedBodies, seedPacking } from './seeds.js';

const PARAMETERS = {
  /** So many items at each end may all be closers, since the ends have few to choose from. */
  endItems: 30,
  /** First-order steps between two rounds of pricing. */
  steps: 40,
  /** The bound is settled once less than this share of the slack is left to gain. */
  settledShare: 1,
  /** Rounds of pricing after that, with the quotas. The repair pays dearly for a rough guide. */
  tighteningRounds: 8,
};

/** The relaxation with a row for each item. It is solved by a first-order method. */
export class ItemLp extends Relaxation {
  private readonly rates: Float64Array;

  constructor(search: Search) {
    const { sequence, effort } = search;
    const { down, rule } = sequence;
    const { rates } = fluidRelaxation(down, rule);
    const groups = singleItems(
      sequence,
      effort,
      likelyClosers(sequence, rates, PARAMETERS.endItems),
    );
    const guess = rule.isLimited ? search.incumbent.duals : dualsOfRates(down, rule, rates).rows;
    super(
      search,
      new FirstOrderLp(effort, PARAMETERS.steps),
      groups,
      guess,
      TABLE_CELLS.whole,
      quotasOf(sequence),
    );
    this.rates = rates;
  }

  /** Goes on until the LP's value rounded up is known, and then makes the guide. */
  *solve(): Task {
    const { master, search } = this;
    const { sequence, incumbent } = search;
    yield* this.judgeGuess();
    this.offerBound(this.best);
    yield;
    seedPacking(master, master.groups.reach, incumbent.binOf, 1);
    yield* seedBodies(master, sequence.safe, this.rates);
    if (master.groups.isTight.includes(1)) {
      yield* this.generation.seed(this.center);
    }
    master.startFrom(new Patterns(), this.center);
    const { settledShare } = PARAMETERS;
    yield* this.converge({ settledShare, onBetter: (best) => this.offerBound(best) });
    incumbent.offerDuals(this.shares, this.best.bins);
    yield;
    yield* this.tighten();
  }

  /** Takes over another LP's solution. */
  resume({ uses, duals, bonuses }: LpSolution): Task {
    this.master.imposeQuotas();
    this.master.startFrom(uses, duals, bonuses);
    return seedBodies(this.master, this.search.sequence.safe, this.rates);
  }

  /** A proof by duals alone knows no quotas, so they come only after the bound. */
  private *tighten(): Task {
    const { search, master, generation } = this;
    master.imposeQuotas();
    yield* generation.run((rounds) => rounds >= PARAMETERS.tighteningRounds);
    search.guide = {
      uses: master.uses(),
      duals: master.duals(),
      bonuses: master.bonuses(),
      bins: master.value,
    };
  }

  private offerBound({ rows, binDual, bins }: Judged): void {
    const { sequence, incumbent } = this.search;
    const { step } = this.generation.pricer.knapsack;
    incumbent.offerBound(bins, () => {
      const duals = new Array<number>(rows.length).fill(0);
      rows.forEach((dual, item) => (duals[sequence.originOf(item)] = dual));
      return {
        kind: 'prices',
        unit: formatRatio(sequence.unit.mul(fraction(step))),
        binPrice: binDual,
        prices: duals,
      };
    });
  }
}
