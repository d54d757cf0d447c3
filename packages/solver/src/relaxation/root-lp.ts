// The root is the LP that loses nothing of the order: it has a row for each run of equal sizes, or for each item.
import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { diveOn } from '../dive/dive.js';
import { blocksOfRuns } from '../groups/blocks.js';
import { groupItems, measureBySizes } from '../groups/grouping.js';
import { NO_CLOSER, type Use } from '../kernel/pattern.js';
import type { Search } from '../search.js';
import { withEngine } from '../with-engine.js';
import { GroupLp } from './group-lp.js';
import { ItemLp } from './item-lp.js';
import type { LpSolution } from './lp-solution.js';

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
  const prices = {
    rows: spread((group) => center.rows[rowOf[group]]),
    bodies: spread((group) => center.bodies[group]),
  };
  return { uses, prices, bins: master.value };
}

export class RootLp {
  private readonly search: Search;
  private lp: ItemLp | GroupLp | undefined;

  constructor(search: Search) {
    this.search = search;
  }

  /** Solves it at least roughly, and offers its bound. */
  solve(): Task {
    return this.whenSolved(() => undefined);
  }

  /** Goes on to a finer solution, where it has a row for each item. */
  refine(): Task {
    return this.whenSolved((lp) =>
      lp instanceof ItemLp ? this.publishAfter(lp, lp.refine()) : undefined,
    );
  }

  /** Dives without end, where it has a row for each run. */
  dive(): Task {
    return this.whenSolved((lp) => (lp instanceof GroupLp ? diveOn(this.search, lp) : undefined));
  }

  dispose(): void {
    this.lp?.master.lp.dispose();
  }

  /** After an abort of HiGHS, the LP is built anew. `then` is left out if HiGHS cannot solve it. */
  private whenSolved(then: (lp: ItemLp | GroupLp) => Task | undefined): Task {
    return withEngine(this.search, (engine) => this.goOn(engine, then));
  }

  private *goOn(engine: Engine, then: (lp: ItemLp | GroupLp) => Task | undefined): Task {
    if (this.lp?.master.lp.engine !== engine) {
      this.lp = yield* this.build(engine);
      yield* this.publishAfter(this.lp, this.lp.solve());
    }
    if (this.lp.master.lp.isOptimal) {
      yield* then(this.lp) ?? [];
    }
  }

  private *build(engine: Engine): Task<ItemLp | GroupLp> {
    const { search } = this;
    const { sequence, layout } = search;
    if (layout.shape !== 'runs') {
      return new ItemLp(search, engine);
    }
    const grouping = yield* groupItems(sequence, blocksOfRuns(sequence), measureBySizes(sequence));
    return new GroupLp(search, engine, grouping, Infinity);
  }

  private *publishAfter(lp: ItemLp | GroupLp, solving: Task<boolean>): Task {
    const { search } = this;
    const { master } = lp;
    if (!(yield* solving) || search.sequence.length > MOST_GUIDED_ITEMS) {
      return;
    }
    search.guide =
      lp instanceof ItemLp
        ? { uses: master.uses(), prices: lp.center, bins: master.value }
        : byItems(lp);
  }
}
