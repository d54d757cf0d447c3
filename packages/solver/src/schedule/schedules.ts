// What runs on each class of instance, after the methods in `IMMEDIATE` and `FIRST`.
import type { Search } from '../search/search.js';
import type { InstanceClass } from './classify.js';
import {
  BALANCE,
  coarseLp,
  COUNTING_BOUNDS,
  greedy,
  hasWideGap,
  ITEM_DIVES,
  ITEM_LP,
  ITEM_TREE,
  LOCAL_TRY,
  localSearch,
  MAX_WEIGHT,
  type Method,
  only,
  RUN_DIVES,
  RUN_LP,
  SIMPLEX_TREE,
  whileWide,
} from './methods.js';
import {
  diveTurn,
  finerLpsTurn,
  LOCAL_BESIDE_RUNS,
  LOCAL_TURN,
  suitsItemDive,
  treeTurn,
  type Turn,
} from './shares.js';

export interface Schedule {
  /** These need no LP, and end most runs. */
  readonly cheap: readonly Method[];
  /** The first LPs. */
  readonly opening: readonly Method[];
  /** These take turns to the end. Given time, the tree proves any instance that is not too long for it. */
  readonly turns: readonly Turn[];
}

/** Of the local search, in the units of `Effort`. On a steady mix it often ends the run before any LP. */
const BUDGETS = { short: 3e7, long: 3e8, headStartPerItem: 2.5e4 };

/** The first LP of a steady mix must be worth this many times the fluid for the next to be urgent. */
const BEYOND_VOLUME = 1.0005;

const isShort = ({ layout }: Search): boolean => layout.isShort;
const isSteady = ({ layout }: Search): boolean => layout.shape === 'steady';
/** Where order hardly matters, better duals are often all that the local search lacks. */
const isLikeClassical = ({ layout, sequence }: Search): boolean =>
  layout.isSorted && sequence.rule.hardLimit < Infinity;
const isBeyondVolume = ({ incumbent, fluidValue }: Search): boolean =>
  incumbent.dualsValue > BEYOND_VOLUME * fluidValue;
const not =
  (holds: (search: Search) => boolean) =>
  (search: Search): boolean =>
    !holds(search);

const COUNTING = only(not(isLikeClassical), COUNTING_BOUNDS);
const BALANCED = only(hasWideGap, BALANCE);
const RETRY = only(isLikeClassical, LOCAL_TRY);
/** The next LP may take seconds, and a wide gap should not wait for it. */
const NARROW = whileWide(localSearch(BUDGETS.long));
/** The local search with the first LPs' duals, before any finer LP. */
const HEAD_START = localSearch(BUDGETS.short, BUDGETS.headStartPerItem);

// An LP of 700 rows takes about a second, and the knapsack a millisecond for a million cells.
const COARSEST = coarseLp({ levels: 512, rows: 50, packing: 'deal' });
const MIDDLING = coarseLp({ levels: 1024, rows: 200, packing: 'deal' });
const FINER = coarseLp({ levels: 1024, rows: 300, packing: 'deal' });
const SIX_BLOCKS = coarseLp({ blocks: 6, levels: 1024, rows: 100, packing: 'deal' });
const classDive = (classes: number): Method => coarseLp({ classes, packing: 'dive' });

const CHEAP_ITEMS = [
  greedy('largest'),
  COUNTING,
  BALANCED,
  only(isSteady, localSearch(BUDGETS.short)),
  only(not(isSteady), LOCAL_TRY),
];
const CHEAP_RUNS = [greedy('largest'), COUNTING, BALANCED, LOCAL_TRY];
const CHEAP_STEADY = [
  greedy('oldest'),
  COUNTING,
  greedy('largest'),
  MAX_WEIGHT,
  BALANCED,
  localSearch(BUDGETS.long),
];

const ITEM_TURNS = [diveTurn(only(suitsItemDive, ITEM_DIVES)), LOCAL_TURN, treeTurn(ITEM_TREE)];
const RUN_TURNS = [diveTurn(RUN_LP, RUN_DIVES), LOCAL_BESIDE_RUNS, treeTurn(SIMPLEX_TREE)];
const besideFinerLps = (...methods: Method[]): Turn[] => [
  finerLpsTurn(methods),
  LOCAL_TURN,
  treeTurn(SIMPLEX_TREE),
];

export const SCHEDULES: Readonly<Record<InstanceClass, Schedule>> = {
  items: { cheap: CHEAP_ITEMS, opening: [ITEM_LP], turns: ITEM_TURNS },
  limitedItems: { cheap: CHEAP_ITEMS, opening: [COARSEST, HEAD_START, ITEM_LP], turns: ITEM_TURNS },
  fewRuns: {
    cheap: CHEAP_RUNS.map((method) => only(isShort, method)),
    opening: [],
    turns: RUN_TURNS,
  },
  someRuns: { cheap: CHEAP_RUNS, opening: [COARSEST, RETRY, NARROW], turns: RUN_TURNS },
  manyRuns: {
    cheap: CHEAP_RUNS,
    opening: [COARSEST, RETRY, NARROW, MIDDLING, RETRY, NARROW],
    turns: RUN_TURNS,
  },
  longRuns: {
    cheap: CHEAP_RUNS,
    opening: [COARSEST, RETRY, coarseLp({ levels: 1024, rows: 200 }), RETRY, classDive(300)],
    turns: RUN_TURNS,
  },
  countedRuns: {
    cheap: CHEAP_RUNS,
    opening: [COARSEST, RETRY, NARROW, classDive(100), RETRY, NARROW],
    turns: RUN_TURNS,
  },
  sorted: {
    cheap: CHEAP_RUNS,
    opening: [
      COARSEST,
      RETRY,
      coarseLp({ levels: 2048, rows: 300 }),
      RETRY,
      classDive(500),
      HEAD_START,
    ],
    turns: besideFinerLps(coarseLp({ levels: 4096, rows: 900 }), classDive(1200)),
  },
  countedSorted: {
    cheap: CHEAP_RUNS,
    opening: [COARSEST, RETRY, NARROW, classDive(100), HEAD_START],
    turns: besideFinerLps(
      coarseLp({ levels: 2048, rows: 100 }),
      classDive(300),
      coarseLp({ levels: 4096, rows: 300 }),
    ),
  },
  drifting: {
    cheap: [greedy('oldest'), COUNTING, BALANCED, LOCAL_TRY],
    opening: [
      coarseLp({ blocks: 8, levels: 333, rows: 12 }),
      coarseLp({ blocks: 24, levels: 333, rows: 16, packing: 'deal' }),
      HEAD_START,
    ],
    turns: besideFinerLps(coarseLp({ blocks: 32, levels: 333, rows: 28, packing: 'deal' })),
  },
  fewSizes: {
    cheap: CHEAP_STEADY,
    opening: [coarseLp({ packing: 'dive' }), HEAD_START],
    turns: besideFinerLps(SIX_BLOCKS, coarseLp({ packing: 'dives' })),
  },
  steady: {
    cheap: CHEAP_STEADY,
    opening: [COARSEST, only(isBeyondVolume, FINER), HEAD_START],
    turns: besideFinerLps(
      only(not(isBeyondVolume), FINER),
      coarseLp({ levels: 1024, rows: 1024, packing: 'deal' }),
      SIX_BLOCKS,
    ),
  },
};
