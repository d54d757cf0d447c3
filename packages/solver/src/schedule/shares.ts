// How the last methods share the work. A dive has the share 1.
import { MOST_GUIDED_ITEMS } from '../search/layout.js';
import type { Search } from '../search/search.js';
import { hasWideGap, localSearch, type Method } from './methods.js';

/** Methods that run one after another, in turns with other such lists. */
export interface Turn {
  readonly methods: readonly Method[];
  /** With 0, they do not run. */
  readonly share: (search: Search) => number;
  /** They sit out until this holds. */
  readonly isReady?: (search: Search) => boolean;
}

const SHARES = {
  /** Beside a dive, the local search seldom finds anything. Beside one by items, its share falls from this length on. */
  localSearch: { besideDive: 0.2, length: 125 },
  finerLps: 0.5,
  /** The tree of shuffled items has the share 1 at this length. On longer ones its proofs come early or never, and it seldom finds a packing. */
  itemTree: { length: 150, least: 0.6 },
  /** Any other tree's share is 1 at this length, and falls with its square. */
  tree: { length: 400, least: 0.25, most: 1.5, tiny: 50 },
  /** An LP within so many bins of the bound suggests that the bound is short, so such a tree gets twice its share. */
  narrowSlack: 0.03,
  /** With workers, the shares of the bounding methods grow by this for each thread. */
  perThread: 1.5,
};

/** Up to this length, the search tree ends sooner than any heuristic would help. */
const TINY = 16;

/** The last thread does all the work on the bound, and the others do none of it. */
export function boundFactor({ role: { index, threads } }: Search): number {
  if (threads === 1) {
    return 1;
  }
  return index === threads - 1 ? SHARES.perThread * threads : 0;
}

/** Mostly it is the packing that is short, so the work on the bound waits for the dives. */
function hasStalled(search: Search): boolean {
  const { sequence, layout } = search;
  const dives = layout.shape === 'runs' || (layout.isShort && suitsItemDive(search));
  return search.hasStalled || sequence.length <= TINY || !dives;
}

/** With more items in a bin, the local search does better than a dive. */
const MOST_ITEMS_PER_BIN = 12;

export function suitsItemDive({ sequence, incumbent }: Search): boolean {
  return sequence.length <= MOST_ITEMS_PER_BIN * incumbent.value;
}

function treeShare({ sequence: { length }, incumbent, layout, guide }: Search): number {
  const { tree, itemTree, narrowSlack } = SHARES;
  if (length <= TINY || length > MOST_GUIDED_ITEMS) {
    return length <= TINY ? tree.tiny : 0;
  }
  if (layout.isShort && layout.shape !== 'runs') {
    return Math.min(tree.most, Math.max(itemTree.least, itemTree.length / length));
  }
  const byLength = Math.min(tree.most, (tree.length / length) ** 2);
  const isNarrow = guide !== undefined && incumbent.bound - guide.bins < narrowSlack;
  return (layout.isShort ? Math.max(tree.least, byLength) : byLength) * (isNarrow ? 2 : 1);
}

function localSearchShare(search: Search): number {
  const { besideDive, length } = SHARES.localSearch;
  const { sequence, layout } = search;
  if (layout.shape === 'runs') {
    return besideDive;
  }
  const divesByItems = layout.isShort && suitsItemDive(search);
  return divesByItems ? besideDive * Math.min(1, length / sequence.length) : 1;
}

export const LOCAL_TURN: Turn = { methods: [localSearch(Infinity)], share: localSearchShare };

/** Until the root LP is solved, it runs only on a wide gap. Under a hard limit, such a gap is mostly the bound's. */
export const LOCAL_BESIDE_RUNS: Turn = {
  ...LOCAL_TURN,
  isReady: (search) =>
    search.guide !== undefined ||
    search.hasStalled ||
    (search.sequence.rule.hardLimit === Infinity && hasWideGap(search)),
};

export function diveTurn(...methods: Method[]): Turn {
  return { methods, share: () => 1 };
}

export function finerLpsTurn(methods: readonly Method[]): Turn {
  return {
    methods,
    share: (search) => SHARES.finerLps * boundFactor(search),
  };
}

export function treeTurn(method: Method): Turn {
  const share = (search: Search): number => boundFactor(search) * treeShare(search);
  // A tree raises the bound one bin at a time, and would not get through a wide gap.
  return {
    methods: [method],
    share,
    isReady: (search) => hasStalled(search) && !hasWideGap(search),
  };
}
