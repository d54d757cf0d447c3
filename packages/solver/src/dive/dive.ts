// Rounds the LP of all items, whose rows are whole groups.
import type { Task } from '@ooebp/core/internal';
import { dealItems } from '../groups/deal.js';
import type { Grouping } from '../groups/grouping.js';
import { searchLocally } from '../heuristics/local-search.js';
import { Patterns } from '../store/patterns.js';
import type { ColumnGeneration } from '../kernel/column-generation.js';
import type { Master } from '../kernel/master.js';
import { EPSILON } from '../kernel/duals.js';
import { Rounding, type StepSettings } from '../kernel/rounding.js';
import type { GroupLp } from '../relaxation/group-lp.js';
import type { Search } from '../search/search.js';

const PARAMETERS = {
  /** Steps that one attempt may take back, and the least number that the next attempt does. */
  backtracks: 4,
  retreat: 3,
  /** Later attempts add up to this to the values that they choose by, so that each goes its own way. */
  noise: 0.4,
  /** Rounds of local search without a gain, before a dealt packing is left to the others. */
  polishPatience: 15,
  /** So many more attempts in vain, and the dives have stalled. */
  stallAttempts: 3,
};
/** An exact fit leaves no slack, so a step that passes the target gets more rounds to win it back. */
const STEPS: StepSettings = {
  rounds: 2,
  rescueRounds: 8,
  negligible: 0.003,
  rowsPerBin: 200,
  mayRetreat: true,
};
/** Classes are only estimates, and the local search goes over their bins anyway. */
const CLASS_STEPS: StepSettings = { ...STEPS, rowsPerBin: 30 };

/** Deals the real items to these patterns, and has the local search place those that do not fit. */
export function* dealAndPolish(
  search: Search,
  grouping: Grouping,
  uses: Patterns,
  plannedBins: number = Infinity,
): Task {
  const start = yield* dealItems(search.sequence, grouping, uses, plannedBins, search.effort);
  yield* searchLocally(search, PARAMETERS.polishPatience, start);
}

/** Returns the patterns of all items, unless they need more than so many bins. */
function* attempt(
  master: Master,
  rounding: Rounding,
  bins: number,
  noise: number,
): Task<Patterns | undefined> {
  const isRounded = yield* rounding.round({
    ceiling: bins + EPSILON,
    backtracks: PARAMETERS.backtracks,
    urgencyOf: () => noise * master.effort.random.fraction(),
  });
  if (!isRounded) {
    return undefined;
  }
  const { taken } = rounding;
  const uses = new Patterns();
  for (let pattern = 0; pattern < taken.count; pattern++) {
    uses.addCopy(taken, pattern, taken.times[pattern]);
  }
  master.left.forEach((times, closer) => uses.add(closer, times));
  return uses;
}

/** One dive from the solved LP, however many bins it ends with. */
export function* diveOnce(search: Search, lp: GroupLp): Task {
  const settings = lp.grouping.kind === 'classes' ? CLASS_STEPS : STEPS;
  const rounding = new Rounding(lp.generation, search.objective, settings);
  const uses = yield* attempt(lp.master, rounding, Infinity, 0);
  if (uses) {
    yield* dealAndPolish(search, lp.grouping, uses);
  }
}

/**
 * Dives without end for the target, less the bins that are `fixed` outside the LP. Each attempt takes back some
 * of the one before: mostly a little, since it is the end that goes wrong.
 */
export function* diveFor(
  search: Search,
  generation: ColumnGeneration,
  fixed: number,
  finish: (uses: Patterns) => Task,
): Task {
  const rounding = new Rounding(generation, search.objective, STEPS);
  for (let attempts = 0; ; attempts++) {
    // By 1, 2, 1, 4, 1, 2, 1, 8, … times the least retreat, which spends about equal work on each length.
    rounding.retreat(PARAMETERS.retreat * (attempts & -attempts));
    const bins = search.target - fixed;
    yield* rounding.solve(bins, bins + EPSILON);
    const noise = attempts === 0 ? 0 : PARAMETERS.noise;
    const uses = yield* attempt(generation.master, rounding, bins, noise);
    if (uses) {
      yield* finish(uses);
    }
    search.hasStalled ||= attempts >= PARAMETERS.stallAttempts;
    yield;
  }
}

export function diveOn(search: Search, lp: GroupLp): Task {
  return diveFor(search, lp.generation, 0, (uses) => dealAndPolish(search, lp.grouping, uses));
}
