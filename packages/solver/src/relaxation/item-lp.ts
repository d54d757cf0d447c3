import { formatRatio, fraction, type Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { fluidRelaxation, isSurelyCloser, likelyClosers } from '../bounds/fluid.js';
import { singleItems } from '../kernel/groups.js';
import type { Variable } from '../kernel/linear-program.js';
import { TABLE_CELLS } from '../kernel/pricer.js';
import type { Search } from '../search.js';
import { pricesOfRates } from './lp-solution.js';
import { type Convergence, type Priced, Relaxation } from './relaxation.js';
import { seedBodies, seedPacking } from './seeds.js';

const PARAMETERS = {
  /** So many items at each end may all be closers, since the ends have few to choose from. */
  endItems: 30,
  /** A fine solution is good enough once a round gains less than this share of its slack. */
  fineShare: 0.03,
  /** A substitute comes from this many items before. Further ones make the basis denser, and gain nothing. */
  substituteSpan: 300,
};

/** The relaxation with a row for each item. */
export class ItemLp extends Relaxation {
  private readonly rates: Float64Array;
  private readonly substitutions: Variable[] = [];

  constructor(search: Search, engine: Engine) {
    const { sequence, effort } = search;
    const { down, rule } = sequence;
    const { rates } = fluidRelaxation(down, rule);
    const groups = singleItems(
      sequence,
      effort,
      likelyClosers(sequence, rates, PARAMETERS.endItems),
    );
    const guess = rule.isLimited ? search.incumbent.prices : pricesOfRates(down, rule, rates).rows;
    super(search, engine, groups, guess, TABLE_CELLS.whole);
    this.rates = rates;
  }

  /** Goes on until the LP's value rounded up is known. Like `refine`, it returns whether HiGHS solved it. */
  *solve(): Task<boolean> {
    const { master, search } = this;
    const { sequence, incumbent } = search;
    yield* this.judgeGuess();
    this.offerBound(this.best);
    yield;
    seedPacking(master, master.groups.reach, incumbent, Infinity);
    yield* seedBodies(master, sequence.safe, this.rates);
    if (master.groups.isTight.includes(1)) {
      yield* this.generation.seed(this.center);
    }
    this.addSubstitutions();
    yield;
    return yield* this.goOn({ settledShare: 1, isRough: true });
  }

  /** Goes on from there with real patterns only, until the LP has all but stopped falling. */
  refine(): Task<boolean> {
    for (const variable of this.substitutions) {
      this.master.lp.setUpper(variable, 0);
    }
    return this.goOn({ settledShare: PARAMETERS.fineShare });
  }

  private *goOn(end: Convergence): Task<boolean> {
    const isSolved = yield* this.converge({ ...end, onBetter: (best) => this.offerBound(best) });
    this.search.incumbent.offerPrices(this.shares, this.best.bins);
    return isSolved;
  }

  private offerBound({ rows, binPrice, bins }: Priced): void {
    const { sequence, incumbent } = this.search;
    const { step } = this.generation.pricer.knapsack;
    incumbent.offerBound(Math.ceil(bins), () => {
      const prices = new Array<number>(rows.length).fill(0);
      rows.forEach((price, item) => (prices[sequence.originOf(item)] = price));
      return {
        kind: 'prices',
        unit: formatRatio(sequence.unit.mul(fraction(step))),
        binPrice,
        prices,
      };
    });
  }

  /**
   * Dual-optimal inequalities. An earlier item that is no larger can take another's place in any body,
   * so it needs no higher price. A column for each such swap keeps the duals in that order, and saves
   * about a third of the rounds of pricing.
   */
  private addSubstitutions(): void {
    const { safe, down, rule, length } = this.search.sequence;
    const { substituteSpan } = PARAMETERS;
    for (let item = 1; item < length; item++) {
      if (isSurelyCloser(down[item], this.rates[item], rule)) {
        continue;
      }
      let best = -1;
      for (let other = item - 1; other >= Math.max(0, item - substituteSpan); other--) {
        if (safe[other] <= down[item] && (best < 0 || safe[other] > safe[best])) {
          best = other;
        }
      }
      if (best >= 0) {
        const column = { cost: 0, indices: [best, item], values: [1, -1] };
        this.substitutions.push(this.master.lp.addColumn(column));
      }
    }
  }
}
