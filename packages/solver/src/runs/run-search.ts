import { Search, type SearchOptions } from '../search/search.js';
import { Kinds, merged, type Stack } from '../tidy/stacks.js';
import type { Effort } from '../work/effort.js';
import { nextFitOfRuns } from './fill-runs.js';
import type { RunList } from './run-list.js';

export function binsIn(stacks: readonly Pick<Stack, 'times'>[]): number {
  return stacks.reduce((sum, { times }) => sum + times, 0);
}

/** A search whose sequence has one item for each run. Its value and its bound are for all items, and its packing is `stacks`. */
export class RunSearch extends Search {
  readonly counts: Float64Array;
  readonly kinds: Kinds;
  stacks: Stack[] = [];

  constructor({ sequence, counts }: RunList, effort: Effort, options: SearchOptions) {
    super(sequence, effort, options);
    this.counts = counts;
    this.kinds = new Kinds(sequence);
    this.incumbent.value = Infinity;
    this.offerStacks(nextFitOfRuns(sequence, counts));
  }

  /** Keeps these bins if they are no worse. Each must be valid by the rule. */
  offerStacks(stacks: readonly Pick<Stack, 'lots' | 'times'>[]): void {
    const { incumbent, objective, kinds } = this;
    const left = this.counts.slice();
    for (const { lots, times } of stacks) {
      lots.forEach(([run, copies]) => (left[run] -= copies * times));
    }
    if (left.some((count) => count !== 0)) {
      throw new Error('it built a packing that is not valid');
    }
    const value = binsIn(stacks);
    if (!objective.isBetter(incumbent.value, value)) {
      incumbent.gains.packings += incumbent.meets(value) ? 0 : 1;
      incumbent.value = value;
      this.stacks = merged(stacks.map(({ lots, times }) => kinds.stackOf(lots, times)));
    }
  }
}
