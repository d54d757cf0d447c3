import type { Task } from '@ooebp/core/internal';
import { ColumnGeneration } from '../kernel/column-generation.js';
import { type Groups, dualsByGroup } from '../kernel/groups.js';
import type { LinearProgram } from '../lp/linear-program.js';
import { Master } from '../kernel/master.js';
import { bestBinDual, BIN_DUAL, EPSILON, type Duals, wholeDuals } from '../kernel/duals.js';
import type { Quotas } from '../kernel/quotas.js';
import type { Search } from '../search/search.js';

/** In bins: a gain that is never worth another round. */
const SETTLED_GAIN = 0.001;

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
  /** Whether it goes on even where its gains have tailed off. */
  readonly isPatient?: boolean;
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
    quotas?: Quotas,
  ) {
    this.search = search;
    this.master = new Master(lp, groups, search.effort, { quotas });
    this.generation = new ColumnGeneration(this.master, cells);
    this.best = { rows: wholeDuals(guess), binDual: BIN_DUAL, bins: -Infinity };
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
  *converge({ settledShare, precision, isPatient, onBetter }: Convergence): Task<boolean> {
    const { master, generation, search } = this;
    const values: number[] = [];
    const check = (): boolean => {
      const { value, lp } = master;
      const { bins } = this.best;
      const bound = Math.max(search.incumbent.bound, search.objective.roundUp(bins - EPSILON));
      const slack = Math.max(bound, search.goal ?? 0) + EPSILON - value;
      const distance = value - (slack < 0 ? Math.max(bins, bound) : bins);
      values.push(value);
      const left = lp.leftToGain(values, bins);
      const isTail = !isPatient && lp.hasTailedOff(values, distance);
      const isSettled =
        settledShare !== undefined &&
        (bound > search.target || (slack >= 0 && left <= settledShare * slack + SETTLED_GAIN));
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
    const { endingAt, closedBy } = this.generation.pricer;
    const worths = duals.map((dual, group) => dual + closedBy[group]);
    const { binDual, bins } = bestBinDual(this.master.groups.demands, duals, worths);
    if (bins <= this.best.bins) {
      return false;
    }
    this.best = { rows, binDual, bins };
    this.shares = new Float64Array(duals.length);
    const bodies = new Float64Array(duals.length);
    for (let group = 0, dearest = 0; group < duals.length; group++) {
      this.shares[group] = Math.max(0, Math.min(duals[group], binDual - closedBy[group])) / binDual;
      dearest = Math.max(dearest, endingAt[group]);
      bodies[group] = dearest / binDual;
    }
    this.generation.center = { rows: rows.map((dual) => dual / binDual), bodies };
    return true;
  }
}
