import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { diveOn } from './dive.js';
import { blocksOfRuns } from '../search/blocks.js';
import { groupItems, measureBySizes } from '../groups/grouping.js';
import { NO_CLOSER, type Use } from '../kernel/pattern.js';
import { SimplexLp } from '../lp/simplex-lp.js';
import type { Search } from '../search/search.js';
import { withEngine } from '../search/with-engine.js';
import { GroupLp } from '../relaxation/group-lp.js';
import type { LpSolution } from '../kernel/lp-solution.js';

/** Longer sequences get no method with a row for each item. */
export const MOST_GUIDED_ITEMS = 10_000;

/** Each use of a group stands as one of items, which take turns. That is good enough to start other LPs from. */
function byItems({ master, grouping, center }: GroupLp): LpSolution {
  const turns = new Int32Array(grouping.groups.length);
  const next = (group: number): number => {
    const { first, copies } = grouping.groups[group];
    return first + (turns[group]++ % copies);
  };
  const uses: Use[] = [];
  for (const { body, closer, times } of master.uses()) {
    for (let left = times; left > 0; left--) {
      const items = body.flatMap(([group, copies]) =>
        Array.from({ length: copies }, () => next(group)),
      );
      const last = closer === NO_CLOSER ? [] : [next(closer)];
      const members = [...items, ...last].sort((a, b) => a - b);
      const end = closer === NO_CLOSER ? closer : (members.pop() as number);
      uses.push({ body: members.map((item) => [item, 1]), closer: end, times: Math.min(1, left) });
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
  private engine: Engine | undefined;
  private lp: GroupLp | undefined;

  constructor(search: Search) {
    this.search = search;
  }

  /** Offers its bound. */
  solve(): Task {
    return withEngine(this.search, (engine) => this.solveWith(engine));
  }

  /** Dives without end. */
  dive(): Task {
    return withEngine(this.search, (engine) => this.diveWith(engine));
  }

  dispose(): void {
    this.lp?.master.lp.dispose();
  }

  private *diveWith(engine: Engine): Task {
    yield* this.solveWith(engine);
    if (this.lp?.master.lp.isSolved) {
      yield* diveOn(this.search, this.lp);
    }
  }

  /** After an abort of HiGHS, the LP is built anew. */
  private *solveWith(engine: Engine): Task {
    const { search } = this;
    const { sequence, effort } = search;
    if (this.engine === engine) {
      return;
    }
    const grouping = yield* groupItems(sequence, blocksOfRuns(sequence), measureBySizes(sequence));
    this.engine = engine;
    this.lp = new GroupLp(search, new SimplexLp(engine, effort), grouping, Infinity);
    if ((yield* this.lp.solve()) && sequence.length <= MOST_GUIDED_ITEMS) {
      search.guide = byItems(this.lp);
    }
  }
}
