import type { Task } from '@ooebp/core/internal';
import { type Grouping, meanDuals, dualsByItem } from '../groups/grouping.js';
import { masterGroups } from '../groups/master-groups.js';
import { SimplexLp } from '../lp/simplex-lp.js';
import { TABLE_CELLS } from '../kernel/pricer.js';
import { EPSILON, wholeDuals } from '../kernel/duals.js';
import type { Search } from '../search/search.js';
import { offerGroupBound } from './group-proof.js';
import { Relaxation } from './relaxation.js';
import { seedPacking } from './seeds.js';

const PARAMETERS = {
  /** Bins of the best packing that the LP starts with, for each row. */
  startingBinsPerRow: 3,
  /** An LP of estimated sizes ends so many bins above its bound, or this share. */
  precision: 0.005,
  relativePrecision: 3e-5,
  /** One of real sizes is good enough for a dive once a round gains this share of its slack. */
  settledShare: 0.5,
};

/** The relaxation with a row for a group of items. */
export class GroupLp extends Relaxation {
  readonly grouping: Grouping;

  /** It gets about so many rows for each block. */
  constructor(search: Search, grouping: Grouping, rowsPerBlock: number) {
    const groups = masterGroups(grouping, rowsPerBlock);
    const guess = meanDuals(grouping, search.incumbent.duals);
    const cells = grouping.kind === 'sizes' ? TABLE_CELLS.groups : Infinity;
    super(
      search,
      new SimplexLp(search),
      groups,
      Float64Array.from(groups.rows.groups, (group) => guess[group]),
      cells,
    );
    this.grouping = grouping;
  }

  /** Offers its bound and its duals. Returns whether it could be solved. */
  *solve(): Task<boolean> {
    const { search, master, grouping, generation } = this;
    const { sequence, incumbent } = search;
    const { startingBinsPerRow, precision, relativePrecision, settledShare } = PARAMETERS;
    const every = Math.ceil(incumbent.value / (startingBinsPerRow * master.openRows));
    seedPacking(master, grouping.groupOf, incumbent.binOf, every);
    const isReal = grouping.kind === 'sizes';
    yield* this.judgeGuess();
    yield* generation.seed(this.center);
    const end = isReal
      ? { settledShare }
      : { precision: Math.max(precision, relativePrecision * incumbent.bound) };
    if (!(yield* this.converge(end))) {
      return false;
    }
    if (grouping.kind === 'classes') {
      return true;
    }
    // A rounded table understates what the LP's own duals show.
    const isRounded =
      generation.pricer.knapsack.step > 1 &&
      master.value > search.objective.roundUp(this.best.bins);
    const rows = isRounded ? wholeDuals(master.duals().rows) : this.best.rows;
    if (master.value - EPSILON > incumbent.bound) {
      yield* offerGroupBound(search, grouping, master.groups, rows);
    }
    incumbent.offerDuals(dualsByItem(sequence, grouping, this.shares), master.value);
    yield;
    return true;
  }
}
