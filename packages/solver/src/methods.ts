// Every method of the solver, in the order in which they run. Each works under every limit and in every variant.
import type { Task } from '@ooebp/core/internal';
import { countingBounds } from './bounds/counting.js';
import { boundByL2, boundByParts } from './bounds/dual-feasible.js';
import { priceByFluid } from './bounds/starting-prices.js';
import { boundBySuffixes } from './bounds/suffix.js';
import {
  CAREFUL,
  diveByWindows,
  HURRIED,
  suitsEarlyDive,
  suitsWindows,
} from './dive/window-dive.js';
import { packBestFitDecreasing } from './heuristics/best-fit.js';
import { packGreedily } from './heuristics/greedy.js';
import { searchLocally, searchWhileGaining, searchWithoutEnd } from './heuristics/local-search.js';
import { packByMaxWeight, suitsMaxWeight } from './heuristics/max-weight.js';
import { type CoarseLps, hasFewRuns } from './relaxation/coarse-lps.js';
import { MOST_GUIDED_ITEMS, type RootLp } from './relaxation/root-lp.js';
import type { Search } from './search.js';
import { branchAndPrice } from './tree/branch-and-price.js';
import { withEngine } from './with-engine.js';

/** The LPs that one method begins, and a later one goes on with. */
export interface Lps {
  readonly root: RootLp;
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
  /** The work that the main method does before it begins. */
  readonly delay?: (search: Search) => number;
}

/** In the units of `Effort`. */
const BUDGETS = {
  /** The first local search often ends the run before HiGHS is loaded. Unless the sizes are steady, the fluid's prices mislead it. */
  firstSearch: { long: 3e8, short: 1e8, unsteady: 1.5e7 },
  /** On a long sequence, it has this much for each item before any finer LP. */
  headStartPerItem: 2.5e4,
  /** About one dive and the start of its repair. */
  hurriedPerItem: 1.7e6,
  mostHurried: 8.5e8,
  /** Mostly it is the packing that is short, so the tree waits this long for each item. */
  treeDelayPerItem: 1.5e6,
};

const SHARES = {
  /** Beside a dive, the local search seldom finds anything. */
  localSearch: { besideWindows: 0.05, besideDive: 0.2 },
  finerLps: 0.5,
  /** The tree's share is 1 at this length, and falls with its square. */
  treeLength: 400,
  leastTree: 0.25,
  mostTree: 1.5,
  tinyTree: 50,
  /** An LP within so many bins of the bound suggests that the bound is short, so the tree gets twice its share. */
  narrowSlack: 0.03,
  /** In a team, the shares of the bounding methods grow by this for each thread. */
  perThread: 1.5,
};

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
const usesWindows = (search: Search): boolean =>
  search.layout.isShort && search.layout.isShuffled && suitsWindows(search);
const hasRoot = (search: Search): boolean => isByItems(search) || hasRuns(search);
const isWorthHeuristics = (search: Search): boolean => search.layout.isShort || !hasFewRuns(search);
const waitingLength = ({ sequence }: Search): number =>
  sequence.length <= TINY ? 0 : sequence.length;

/** The last thread does the whole team's work on the bound, and the others do none of it. */
function boundFactor({ role: { index, threads } }: Search): number {
  if (threads === 1) {
    return 1;
  }
  return index === threads - 1 ? SHARES.perThread * threads : 0;
}

/** In a team it is always worth a try, since the last thread solves the LP meanwhile. */
function divesEarly(search: Search): boolean {
  return search.role.threads > 1 ? boundFactor(search) === 0 : suitsEarlyDive(search);
}

function hurriedWork(search: Search): number {
  return Math.min(BUDGETS.hurriedPerItem * waitingLength(search), BUDGETS.mostHurried);
}

function treeShare(search: Search): number {
  const { sequence, incumbent, layout, guide } = search;
  const { treeLength, leastTree, mostTree, tinyTree, narrowSlack } = SHARES;
  if (sequence.length <= TINY) {
    return boundFactor(search) * tinyTree;
  }
  const byLength = Math.min(mostTree, (treeLength / sequence.length) ** 2);
  const share = layout.isShort ? Math.max(leastTree, byLength) : byLength;
  const isNarrow = guide !== undefined && incumbent.lowerBound - guide.bins < narrowSlack;
  return boundFactor(search) * share * (isNarrow ? 2 : 1);
}

function localSearchShare(search: Search): number {
  const { besideWindows, besideDive } = SHARES.localSearch;
  if (hasRuns(search)) {
    return besideDive;
  }
  return usesWindows(search) ? besideWindows : 1;
}

const FLUID: Method = { name: 'fluid prices', run: priceByFluid };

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
    budget: ({ layout }) => (layout.isShort ? BUDGETS.firstSearch.short : BUDGETS.firstSearch.long),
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

/** The first LPs, each with a short try for a packing. */
export const OPENING: readonly Method[] = [
  {
    name: 'coarse LPs',
    // Limits make the LP of items slower, and leave the order less to decide.
    supports: (search) =>
      !hasFewRuns(search) && (!isByItems(search) || search.sequence.rule.isLimited),
    run: (_, { coarse }) => coarse.begin(),
  },
  {
    name: 'local search',
    supports: (search) =>
      (!hasRoot(search) || (isByItems(search) && search.sequence.rule.isLimited)) &&
      boundFactor(search) <= 1,
    run: searchWithoutEnd,
    budget: ({ sequence }) =>
      Math.max(BUDGETS.firstSearch.short, BUDGETS.headStartPerItem * sequence.length),
  },
  {
    name: 'window dive',
    supports: (search) => isByItems(search) && usesWindows(search) && divesEarly(search),
    run: (search) => diveByWindows(search, HURRIED),
    budget: hurriedWork,
  },
  { name: 'root LP', supports: hasRoot, run: (_, { root }) => root.solve() },
  {
    name: 'window dive',
    supports: (search) => isByItems(search) && usesWindows(search) && !search.hasDived,
    run: (search) => diveByWindows(search, HURRIED),
    budget: hurriedWork,
  },
  { name: 'root LP', supports: isByItems, run: (_, { root }) => root.refine() },
];

/** These take turns to the end. Given time, the tree proves any instance that it supports. */
export const ENDGAME: readonly SharingMethod[] = [
  {
    name: 'dive',
    supports: hasRuns,
    share: () => 1,
    run: (_, { root }) => root.dive(),
  },
  {
    name: 'window dive',
    supports: usesWindows,
    share: () => 1,
    run: (search) => diveByWindows(search, CAREFUL),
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
    delay: (search) => BUDGETS.treeDelayPerItem * waitingLength(search),
    run: (search) => withEngine(search, (engine) => branchAndPrice(search, engine)),
  },
];
