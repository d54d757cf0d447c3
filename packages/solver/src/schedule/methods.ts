// Every method of the solver. Each is sound under every limit and in every variant.
import type { Task } from '@ooebp/core/internal';
import { countingBounds } from '../bounds/counting.js';
import { boundByL2, boundByParts } from '../bounds/dual-feasible.js';
import { offerFluidDuals } from '../bounds/starting-duals.js';
import { boundBySuffixes } from '../bounds/suffix.js';
import { type Resolution, solveCoarseLp } from '../dive/coarse-lp.js';
import { ItemDives } from '../dive/item-dive.js';
import { RunLp } from '../dive/run-lp.js';
import { packBestFitDecreasing } from '../heuristics/best-fit.js';
import { packGreedily, type Start } from '../heuristics/greedy.js';
import { searchWhileGaining, searchWithoutEnd } from '../heuristics/local-search.js';
import { packByMaxWeight, suitsMaxWeight } from '../heuristics/max-weight.js';
import { FirstOrderLp } from '../lp/first-order-lp.js';
import { SimplexLp } from '../lp/simplex-lp.js';
import { ItemLp } from '../relaxation/item-lp.js';
import type { Search } from '../search/search.js';
import { branchAndPrice } from '../tree/branch-and-price.js';
import { withinWork } from '../work/take-turns.js';

/** The root LPs, which one method solves and a later one dives from. */
export interface Roots {
  readonly runs: RunLp;
  readonly items: ItemDives;
}

export function rootsOf(search: Search): Roots {
  return { runs: new RunLp(search), items: new ItemDives(search) };
}

export interface Method {
  /** As `--stats` shows it. */
  readonly name: string;
  readonly run: (search: Search, roots: Roots) => Task;
  /** Asked when its turn comes. By default, it runs. */
  readonly when?: (search: Search) => boolean;
}

/** First-order steps in each solve of a tree's LP. Its bounds need finer duals than a dive does. */
const TREE_STEPS = 120;

const hasHardLimit = ({ sequence }: Search): boolean => sequence.rule.hardLimit < Infinity;
/** Also one that no bin can reach, and that the rule has therefore dropped. */
const hasMaxOverflow = ({ sequence }: Search): boolean =>
  sequence.instance.maxOverflow !== undefined;

/** Dives end only where an LP has failed, and the tree must not wait for them then. */
function* stallingAtEnd(search: Search, dives: Task): Task {
  try {
    yield* dives;
  } finally {
    search.hasStalled = true;
  }
}

/** The method, but only where this holds too. */
export function only(when: (search: Search) => boolean, method: Method): Method {
  return { ...method, when: (search) => when(search) && (method.when?.(search) ?? true) };
}

/** Under a hard limit, these run whatever the time limit. */
export const IMMEDIATE: readonly Method[] = [
  { name: 'best fit', when: hasMaxOverflow, run: packBestFitDecreasing },
  { name: 'suffix bound', when: hasMaxOverflow, run: boundBySuffixes },
  { name: 'dual feasible bounds', when: hasHardLimit, run: boundByL2 },
];

export const FLUID: Method = { name: 'fluid prices', run: offerFluidDuals };

/** Every instance begins with these. */
export const FIRST: readonly Method[] = [
  { name: 'suffix bound', when: ({ suffixClosers }) => !suffixClosers, run: boundBySuffixes },
  { name: 'dual feasible bounds', when: hasHardLimit, run: boundByParts },
  FLUID,
];

export const COUNTING_BOUNDS: Method = { name: 'counting bounds', run: countingBounds };

export const MAX_WEIGHT: Method = {
  name: 'max-weight',
  when: suitsMaxWeight,
  run: packByMaxWeight,
};

export function greedy(start: Start): Method {
  return { name: 'greedy', run: (search) => packGreedily(search, start) };
}

/** With at most so much work, and so much more for each item. */
export function localSearch(budget: number, perItem: number = 0): Method {
  const run = (search: Search): Task =>
    withinWork(searchWithoutEnd(search), search.effort, budget + perItem * search.sequence.length);
  return { name: 'local search', run };
}

/** It ends once it has stopped gaining. */
export const LOCAL_TRY: Method = { name: 'local search', run: searchWhileGaining };

export function coarseLp(resolution: Resolution): Method {
  return { name: 'coarse LPs', run: (search) => solveCoarseLp(search, resolution) };
}

export const RUN_LP: Method = { name: 'root LP', run: (_, { runs }) => runs.solve() };

export const RUN_DIVES: Method = {
  name: 'dive',
  run: (search, { runs }) => stallingAtEnd(search, runs.dive()),
};

export const ITEM_LP: Method = { name: 'root LP', run: (_, { items }) => items.solveRoot() };

export const FINER_ITEM_LP: Method = {
  name: 'root LP',
  run: (search) => new ItemLp(search).refine(),
};

export const ITEM_DIVES: Method = {
  name: 'dive',
  run: (search, { items }) => stallingAtEnd(search, items.diveOn()),
};

export const ITEM_TREE: Method = {
  name: 'branch-and-price',
  run: (search) => branchAndPrice(search, new FirstOrderLp(search.effort, TREE_STEPS)),
};

/** Equal sizes make exact fits, which need the simplex method's precision. */
export const SIMPLEX_TREE: Method = {
  name: 'branch-and-price',
  run: (search) => branchAndPrice(search, new SimplexLp(search)),
};
