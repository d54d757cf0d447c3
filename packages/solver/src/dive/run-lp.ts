import type { Task } from '@ooebp/core/internal';
import { diveOn } from './dive.js';
import { blocksOfRuns } from '../search/blocks.js';
import { groupItems, measureBySizes } from '../groups/grouping.js';
import { NO_CLOSER, Patterns } from '../store/patterns.js';
import { MOST_GUIDED_ITEMS } from '../search/layout.js';
import type { Search } from '../search/search.js';
import { GroupLp } from '../relaxation/group-lp.js';
import type { LpSolution } from '../kernel/lp-solution.js';

/** Each use of a group stands as one of items, which take turns. That is good enough to start other LPs from. */
function byItems({ master, grouping, center }: GroupLp): LpSolution {
  const turns = new Int32Array(grouping.groups.length);
  const next = (group: number): number => {
    const { first, copies } = grouping.groups[group];
    return first + (turns[group]++ % copies);
  };
  const { patterns, values } = master.columns;
  const uses = new Patterns();
  for (const column of master.used()) {
    const closer = patterns.closers[column];
    for (let left = values[column]; left > 0; left--) {
      const items = closer === NO_CLOSER ? [] : [next(closer)];
      for (let lot = patterns.starts[column]; lot < patterns.starts[column + 1]; lot++) {
        items.push(
          ...Array.from({ length: patterns.copies[lot] }, () => next(patterns.groups[lot])),
        );
      }
      items.sort((a, b) => a - b);
      const last = closer === NO_CLOSER ? closer : items.pop();
      uses.addItems(items, last, Math.min(1, left));
    }
  }
  const spread = (byGroup: (group: number) => number): Float64Array =>
    Float64Array.from(grouping.groupOf, byGroup);
  const { rowOf } = master.groups.rows;
  const duals = {
    rows: spread((group) => center.rows[rowOf[group]]),
    bodies: spread((group) => center.bodies[group]),
  };
  return { uses, duals, bins: master.value };
}

/** The LP with a row for each run of equal sizes. */
export class RunLp {
  private readonly search: Search;
  private lp: GroupLp | undefined;

  constructor(search: Search) {
    this.search = search;
  }

  /** Offers its bound. */
  *solve(): Task {
    const { search } = this;
    const { sequence } = search;
    const grouping = yield* groupItems(sequence, blocksOfRuns(sequence), measureBySizes(sequence));
    this.lp = new GroupLp(search, grouping, Infinity);
    if ((yield* this.lp.solve()) && sequence.length <= MOST_GUIDED_ITEMS) {
      search.guide = byItems(this.lp);
    }
  }

  /** Dives without end. */
  *dive(): Task {
    if (!this.lp) {
      yield* this.solve();
    }
    if (this.lp?.master.lp.isSolved) {
      yield* diveOn(this.search, this.lp);
    }
  }

  dispose(): void {
    this.lp?.master.lp.dispose();
  }
}
