import type { Task } from '@ooebp/core/internal';
import { ColumnGeneration } from '../kernel/column-generation.js';
import { type Groups, dualsByGroup } from '../kernel/groups.js';
import type { LinearProgram } from '../lp/linear-program.js';
import { Master } from '../kernel/master.js';
import { bestBinDual, BIN_DUAL, EPSILON, type Duals, wholeDual } from '../kernel/duals.js';
import type { Search } from '../search/search.js';

const PARAMETERS = {
  /** In bins: a gain that is never worth another round. */
  settledGain: 0.001,
  /** So many rounds are a tail if they close less than this share of the distance to the bound. */
  tailRounds: 12,
  tailShare: 0.05,
  /** A first-order LP is near its optimum long before so many rounds. */
  mostRoughRounds: 40,
};

/** Whole duals by row, and the bound that the knapsack's table shows for them. */
export interface Judged {
  readonly rows: Float64Array;
  readonly binDual: number;
  readonly bins: number;
}

export interface Convergence {
  /** Once the bound cannot rise, it ends when less than this share of the slack is left to gain. */
  readonly settledShare?: number;
  /** It also ends within so many bins of its own bound. */
  readonly precision?: number;
  readonly onBetter?: (best: Judged) => void;
}

/** Column generation on all items, for a bound. The LP only suggests duals: each bound comes from one exact pass over them. */
export class Relaxation {
  readonly master: Master;
  readonly generation: ColumnGeneration;
  best: Judged;
  /** By group, its items' share of a bin by those duals: in a body, or as a closer if that is less. */
  shares: Float64Array = new Float64Array();
  protected readonly search: Search;

  /** `guess` has duals by row, in bins. */
  constructor(
    search: Search,
    lp: LinearProgram,
    groups: Groups,
    guess: Float64Array,
    cells: number,
  ) {
    this.search = search;
    this.master = new Master(lp, groups, search.effort);
    this.generation = new ColumnGeneration(this.master, cells);
    this.best = { rows: guess.map(wholeDual), binDual: BIN_DUAL, bins: -Infinity };
  }

  /** Makes the guess the best duals so far. */
  protected *judgeGuess(): Task {
    const byGroup = dualsByGroup(this.master.groups, this.best.rows);
    yield* this.generation.pricer.setDuals(byGroup);
    this.judge(this.best.rows, byGroup);
  }

  /** The best duals so far, in bins. */
  get center(): Duals {
    return this.generation.center as Duals;
  }

  /** Returns whether the last LP could be solved. */
  *converge({ settledShare, precision, onBetter }: Convergence): Task<boolean> {
    const { master, generation, search } = this;
    const { settledGain, tailRounds, tailShare, mostRoughRounds } = PARAMETERS;
    const values: number[] = [];
    const check = (_: number, gain: number): boolean => {
      const { value, lp } = master;
      const { bins } = this.best;
      const bound = Math.max(search.incumbent.bound, search.objective.roundUp(bins - EPSILON));
      const slack = Math.max(bound, search.goal ?? 0) + EPSILON - value;
      const distance = value - (slack < 0 ? Math.max(bins, bound) : bins);
      values.push(value);
      // A first-order LP's value does not fall steadily, but its duals soon show a bound that is near.
      const left = lp.isExact ? gain : Math.abs(value - bins);
      const isTail = lp.isExact
        ? (values.at(-1 - tailRounds) ?? Infinity) - value < tailShare * distance
        : values.length > mostRoughRounds;
      const isSettled =
        settledShare !== undefined &&
        (bound > search.target || (slack >= 0 && left <= settledShare * slack + settledGain));
      return isSettled || isTail || (precision !== undefined && value - bins < precision);
    };
    generation.onDuals = ({ rows }, byGroup) => {
      if (this.judge(rows, byGroup)) {
        onBetter?.(this.best);
      }
      return false;
    };
    try {
      return yield* generation.run(check);
    } finally {
      generation.onDuals = undefined;
    }
  }

  /** Keeps the duals that the pricer holds if their bound is the best so far, and tells if it is. */
  private judge(rows: Float64Array, duals: Float64Array): boolean {
    const { pricer } = this.generation;
    const { groups, chain } = this.master;
    const bodies = duals.map((_, group) => pricer.ceilingOf(pricer.closedBy(group)));
    const worths = duals.map((dual, group) => dual + bodies[group]);
    const { binDual, bins } = bestBinDual(groups.demands, duals, worths);
    if (bins <= this.best.bins) {
      return false;
    }
    this.best = { rows, binDual, bins };
    this.shares = duals.map(
      (dual, group) => Math.max(0, Math.min(dual, binDual - bodies[group])) / binDual,
    );
    let dearest = 0;
    this.generation.center = {
      rows: rows.map((dual) => dual / binDual),
      bodies: duals.map((_, last) => {
        const body = last <= chain.lastServed ? pricer.ceilingOf(pricer.endingAt(last)) : 0;
        return (dearest = Math.max(dearest, body)) / binDual;
      }),
    };
    return true;
  }
}
