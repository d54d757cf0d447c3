import { layersOf } from '../kernel/knapsack.js';
import type { Search } from '../search/search.js';

/** What decides which methods run. `schedules.ts` has each one's list. */
export type InstanceClass =
  | 'items'
  | 'limitedItems'
  | 'fewRuns'
  | 'someRuns'
  | 'manyRuns'
  | 'longRuns'
  | 'countedRuns'
  | 'sorted'
  | 'countedSorted'
  | 'drifting'
  | 'fewSizes'
  | 'steady';

const MOST = {
  /** Up to so many runs, their own LP needs no duals to start from. */
  fewRuns: 100,
  /** Past so many, it takes long enough for a second coarse LP to pay. */
  someRuns: 400,
  /** Of shuffled sizes, up to so many different ones are kept as they are. */
  fewSizes: 300,
};

/** Where sorted runs are this long, classes of them give a good packing well before their own LP does. */
const LONG_RUN = 10;

function classOfRuns({ layout, sequence: { rule, length } }: Search): InstanceClass {
  const countsItems = layersOf(rule) > 1;
  // Under a hard limit, the fluid's duals of sorted sizes are as good as a coarse LP's.
  const isPlain = layout.isSorted && rule.hardLimit < Infinity && !countsItems;
  if (layout.runs <= (isPlain ? MOST.someRuns : MOST.fewRuns)) {
    return 'fewRuns';
  }
  if (layout.isSorted && layout.runs > MOST.someRuns && length > LONG_RUN * layout.runs) {
    return 'longRuns';
  }
  // Counting items makes the knapsack of the real sizes slow.
  if (layout.isSorted && countsItems) {
    return 'countedRuns';
  }
  return layout.runs > MOST.someRuns ? 'manyRuns' : 'someRuns';
}

export function classify(search: Search): InstanceClass {
  const { sequence, layout } = search;
  if (layout.shape === 'runs') {
    return classOfRuns(search);
  }
  if (layout.isShort) {
    return sequence.rule.isLimited ? 'limitedItems' : 'items';
  }
  if (layout.shape === 'sorted' && layersOf(sequence.rule) > 1) {
    return 'countedSorted';
  }
  const seen = new Set<number>();
  const hasFewSizes =
    layout.shape === 'steady' &&
    sequence.safe.every((size) => seen.add(size).size <= MOST.fewSizes);
  return hasFewSizes ? 'fewSizes' : layout.shape;
}
