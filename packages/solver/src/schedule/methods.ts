// Every method of the solver, in the order in which they run. Each works under every limit and in every variant.
import type { Task } from '@ooebp/core/internal';
import { countingBounds } from '../bounds/counting.js';
import { boundByL2, boundByParts } from '../bounds/dual-feasible.js';
import { offerFluidDuals } from '../bounds/starting-duals.js';
import { boundBySuffixes } from '../bounds/suffix.js';
import { diveOnByItems, suitsItemDive } from '../dive/item-dive.js';
import { packBestFitDecreasing } from '../heuristics/best-fit.js';
import { packGreedily } from '../heuristics/greedy.js';
import { searchLocally, searchWhileGaining, searchWithoutEnd } from '../heuristics/local-search.js';
import { packByMaxWeight, suitsMaxWeight } from '../heuristics/max-weight.js';
import { type CoarseLps, hasFewRuns } from '../dive/coarse-lps.js';
import { FirstOrderLp } from '../lp/first-order-lp.js';
import { SimplexLp } from '../lp/simplex-lp.js';
import { ItemLp } from '../relaxation/item-lp.js';
import { MOST_GUIDED_ITEMS, type RunLp } from '../dive/run-lp.js';
import type { Search } from '../search/search.js';
import { branchAndPrice } from '../tree/branch-and-price.js';

/** The LPs that one method begins, and a later one goes on with. */
export interface Lps {
  readonly runs: RunLp;
  readonly coarse: CoarseLps;
}

export interface Method {
  readonly name: string;
  /** Asked when its turn comes. By default, it supports every search. */
  readonly supports?: (search: Search) => boolean;
  readonly run: (search: Search, lps: Lps) => Task;
  /** The most work that it gets. By default, it runs to its end. */
  readonly budget?: (search: Search) => number;
}

/** A method that takes turns with others. */
export interface SharingMethod extends Method {
  /** Of the work, beside 1 for the main method. */
  readonly share: (search: Search) => number;
  /** It sits out until this holds. */
  readonly isReady?: (search: Search) => boolean;
}

/** In the units of `Effort`. */
const BUDGETS = {
  /** The first local search often ends the run before any LP. Unless the sizes are steady, the fluid's duals mislead it. */
  firstSearch: { long: 3e8, short: 3.5e7, unsteady: 1.5e7 },
  /** On a long sequence, it has this much for each item before any finer LP. */
  headStartPerItem: 2.5e4,
};

const SHARES = {
  /** Beside a dive, the local search seldom finds anything. Beside one by items, its share falls from this length on. */
  localSearch: { besideDive: 0.2, length: 125 },
  /** A finer root LP may raise the bound, and guides all later dives, so it goes first. */
  refining: 10,
  finerLps: 0.5,
  /** The tree's share is 1 at this length, and falls with its square. */
  treeLength: 400,
  leastTree: 0.25,
  mostTree: 1.5,
  tinyTree: 50,
  /** An LP within so many bins of the bound suggests that the bound is short, so the tree gets twice its share. */
  narrowSlack: 0.03,
  /** With workers, the shares of the bounding methods grow by this for each thread. */
  perThread: 1.5,
};

/** First-order steps in each solve of a tree's LP. Its bounds need finer duals than a dive does. */
const TREE_STEPS = 120;

/** Up to this length, the search tree ends sooner than any heuristic would help. */
const TINY = 16;

const hasHardLimit = ({ sequence }: Search): boolean => sequence.rule.hardLimit < Infinity;
/** Also one that no bin can reach, and that the rule has therefore dropped. */
const hasMaxOverflow = ({ sequence }: Search): boolean =>
  sequence.instance.maxOverflow !== undefined;
/** There the dual feasible bounds and one greedy packing leave nothing for their like to find. */
const isLikeClassical = (search: Search): boolean => hasHardLimit(search) && search.layout.isSorted;
const hasRuns = ({ layout }: Search): boolean => layout.shape === 'runs';
/** Whether the root LP has a row for each item. */
const isByItems = (search: Search): boolean => search.layout.isShort && !hasRuns(search);
/** Limits make the LP of items slower, and leave the order less to decide. So there, coarse LPs come first. */
export const needsHighs = (search: Search): boolean =>
  !isByItems(search) || search.sequence.rule.isLimited;
const divesByItems = (search: Search): boolean => isByItems(search) && suitsItemDive(search);
/** Mostly it is the packing that is short, so the work on the bound waits for this. */
const hasStalled = (search: Search): boolean =>
  search.hasStalled || search.sequence.length <= TINY || !(hasRuns(search) || divesByItems(search));
const hasRoot = (search: Search): boolean => isByItems(search) || hasRuns(search);
const isWorthHeuristics = (search: Search): boolean => search.layout.isShort || !hasFewRuns(search);

/** The last thread does the other threads’ work on the bound, and the others do none of it. */
function boundFactor({ role: { index, threads } }: Search): number {
  if (threads === 1) {
    return 1;
  }
  return index === threads - 1 ? SHARES.perThread * threads : 0;
}

function treeShare(search: Search): number {
  const { sequence, incumbent, layout, guide } = search;
  const { treeLength, leastTree, mostTree, tinyTree, narrowSlack } = SHARES;
  if (sequence.length <= TINY) {
    return boundFactor(search) * tinyTree;
  }
  const byLength = Math.min(mostTree, (treeLength / sequence.length) ** 2);
  const share = layout.isShort ? Math.max(leastTree, byLength) : byLength;
  const isNarrow = guide !== undefined && incumbent.bound - guide.bins < narrowSlack;
  return boundFactor(search) * share * (isNarrow ? 2 : 1);
}

function localSearchShare(search: Search): number {
  const { besideDive, length } = SHARES.localSearch;
  if (hasRuns(search)) {
    return besideDive;
  }
  return divesByItems(search) ? besideDive * Math.min(1, length / search.sequence.length) : 1;
}

/** Dives end only where an LP has failed, and the tree must not wait for them then. */
function* stallingAtEnd(search: Search, dives: Task): Task {
  try {
    yield* dives;
  } finally {
    search.hasStalled = true;
  }
}

/** Runs of equal sizes make exact fits, which need the simplex method's precision. */
function searchTree(search: Search): Task {
  const lp = isByItems(search)
    ? new FirstOrderLp(search.effort, TREE_STEPS)
    : new SimplexLp(search);
  return branchAndPrice(search, lp);
}

const FLUID: Method = { name: 'fluid prices', run: offerFluidDuals };

/** Under a hard limit, these run whatever the time limit. */
export const IMMEDIATE: readonly Method[] = [
  { name: 'best fit', supports: hasMaxOverflow, run: packBestFitDecreasing },
  { name: 'suffix bound', supports: hasMaxOverflow, run: boundBySuffixes },
  { name: 'dual feasible bounds', supports: hasHardLimit, run: boundByL2 },
];

/** What needs no LP, and ends most runs. */
export const CHEAP: readonly Method[] = [
  { name: 'suffix bound', supports: ({ suffixClosers }) => !suffixClosers, run: boundBySuffixes },
  { name: 'dual feasible bounds', supports: hasHardLimit, run: boundByParts },
  FLUID,
  {
    name: 'greedy',
    supports: isWorthHeuristics,
    run: (search) =>
      packGreedily(search, search.layout.isSorted || hasRuns(search) ? 'largest' : 'oldest'),
  },
  {
    name: 'counting bounds',
    supports: (search) => isWorthHeuristics(search) && !isLikeClassical(search),
    run: countingBounds,
  },
  {
    name: 'greedy',
    supports: (search) =>
      (search.layout.isShort || search.layout.shape === 'steady') && !isLikeClassical(search),
    run: (search) =>
      packGreedily(search, search.layout.isSorted || hasRuns(search) ? 'oldest' : 'largest'),
  },
  { name: 'max-weight', supports: suitsMaxWeight, run: packByMaxWeight },
  {
    name: 'local search',
    supports: (search) => isWorthHeuristics(search) && search.layout.shape === 'steady',
    run: (search) => searchLocally(search, search.sequence.length),
    budget: (search) => BUDGETS.firstSearch[isByItems(search) ? 'short' : 'long'],
  },
  {
    name: 'local search',
    supports: (search) => isWorthHeuristics(search) && search.layout.shape !== 'steady',
    run: searchWhileGaining,
    budget: (search) =>
      hasHardLimit(search) ? BUDGETS.firstSearch.long : BUDGETS.firstSearch.unsteady,
  },
];

/** What a worker needs of those. */
export const WORKER_START: readonly Method[] = [FLUID];

/** The first LPs. */
export const OPENING: readonly Method[] = [
  {
    name: 'coarse LPs',
    supports: (search) => !hasFewRuns(search) && needsHighs(search),
    run: (_, { coarse }) => coarse.begin(),
  },
  {
    name: 'local search',
    supports: (search) => needsHighs(search) && !hasRuns(search) && boundFactor(search) <= 1,
    run: searchWithoutEnd,
    budget: ({ sequence }) =>
      Math.max(BUDGETS.firstSearch.short, BUDGETS.headStartPerItem * sequence.length),
  },
  { name: 'root LP', supports: hasRuns, run: (_, { runs }) => runs.solve() },
  { name: 'root LP', supports: isByItems, run: (search) => new ItemLp(search).solve() },
];

/** These take turns to the end. Given time, the tree proves any instance that it supports. */
export const ENDGAME: readonly SharingMethod[] = [
  {
    name: 'dive',
    supports: hasRuns,
    share: () => 1,
    run: (search, { runs }) => stallingAtEnd(search, runs.dive()),
  },
  {
    name: 'dive',
    supports: divesByItems,
    share: () => 1,
    run: (search) => stallingAtEnd(search, diveOnByItems(search)),
  },
  {
    name: 'root LP',
    supports: (search) => isByItems(search) && boundFactor(search) > 0,
    share: () => SHARES.refining,
    isReady: hasStalled,
    run: (search) => new ItemLp(search).refine(),
  },
  {
    name: 'coarse LPs',
    supports: (search) => !hasRoot(search),
    share: (search) => SHARES.finerLps * Math.max(1, boundFactor(search)),
    run: (_, { coarse }) => coarse.goOn(),
  },
  { name: 'local search', share: localSearchShare, run: searchWithoutEnd },
  {
    name: 'branch-and-price',
    supports: (search) => boundFactor(search) > 0 && search.sequence.length <= MOST_GUIDED_ITEMS,
    share: treeShare,
    isReady: hasStalled,
    run: searchTree,
  },
];
