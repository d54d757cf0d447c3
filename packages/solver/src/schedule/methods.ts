// Every method of the solver. Each is sound under every limit and in every variant.
import { awaited, type Task } from '@ooebp/core/internal';
import { countingBounds } from '../bounds/counting.js';
import { boundByL2, boundByParts } from '../bounds/dual-feasible.js';
import { offerFluidDuals } from '../bounds/starting-duals.js';
import { boundBySuffixes } from '../bounds/suffix.js';
import type { Resolution } from '../dive/coarse-lp.js';
import { packInBalance } from '../heuristics/balance.js';
import { packBestFitDecreasing } from '../heuristics/best-fit.js';
import { packGreedily, type Start } from '../heuristics/greedy.js';
import { searchWhileGaining, searchWithoutEnd } from '../heuristics/local-search.js';
import { packByMaxWeight, suitsMaxWeight } from '../heuristics/max-weight.js';
import type { Search } from '../search/search.js';
import { runWhile, withinWork } from '../work/take-turns.js';
import type { Lps } from './lps.js';

/** The LPs of one search, once a method has asked for them. */
export interface Roots {
  lps?: Lps;
}

export interface Method {
  /** As `--stats` shows it. */
  readonly name: string;
  readonly run: (search: Search, roots: Roots) => Task;
  /** Asked when its turn comes. By default, it runs. */
  readonly when?: (search: Search) => boolean;
}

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

function withLps(name: string, use: (lps: Lps, search: Search) => Task): Method {
  function* run(search: Search, roots: Roots): Task {
    if (!roots.lps) {
      const loaded = yield* awaited(import('./lps.js'));
      roots.lps ??= new loaded.Lps(search);
    }
    yield* use(roots.lps, search);
  }
  return { name, run };
}

/** The method, but only where this holds too. */
export function only(when: (search: Search) => boolean, method: Method): Method {
  return { ...method, when: (search) => when(search) && (method.when?.(search) ?? true) };
}

/** A gap is wide above so many bins and this share of the bound. */
const WIDE_GAP = { bins: 2, share: 0.005 };

export function hasWideGap({ incumbent: { value, bound } }: Search): boolean {
  return value - bound > Math.max(WIDE_GAP.bins, WIDE_GAP.share * bound);
}

/** The method, but only for as long as the gap is wide. */
export function whileWide(method: Method): Method {
  const run: Method['run'] = (search, roots) =>
    runWhile(method.run(search, roots), search.effort, () => hasWideGap(search));
  return only(hasWideGap, { ...method, run });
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

export const BALANCE: Method = {
  name: 'balance',
  when: ({ sequence }) => sequence.rule.bodyItems < Infinity,
  run: packInBalance,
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
  return withLps('coarse LPs', (lps) => lps.coarse(resolution));
}

export const RUN_LP = withLps('root LP', ({ runs }) => runs.solve());

export const RUN_DIVES = withLps('dive', ({ runs }, search) => stallingAtEnd(search, runs.dive()));

export const ITEM_LP = withLps('root LP', ({ items }) => items.solveRoot());

export const ITEM_DIVES = withLps('dive', ({ items }, search) =>
  stallingAtEnd(search, items.diveOn()),
);

export const ITEM_TREE = withLps('branch-and-price', (lps) => lps.itemTree());

/** Equal sizes make exact fits, which need the simplex method's precision. */
export const SIMPLEX_TREE = withLps('branch-and-price', (lps) => lps.simplexTree());
