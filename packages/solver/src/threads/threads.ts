import type { Variant } from '@ooebp/core';
import { awaited, buildMessage, type Task } from '@ooebp/core/internal';
import { compiledHighs } from '@ooebp/ilp/internal';
import { ALONE, type Search } from '../search/search.js';
import { WORK_PER_SECOND } from '../work/effort.js';
import { workUntil } from '../work/take-turns.js';
import { type Pool, sharedPool } from './pool.js';
import { Workers } from './workers.js';

const PARAMETERS = {
  /** Each worker has its own copy of everything, so all of them together get at most about so many items. */
  itemsInAll: 4e6,
  /**
   * The calling thread does this much work alone. Until then, V8 compiles its code on another core, and
   * most runs end before a worker could have compiled its own.
   */
  headStart: 0.7 * WORK_PER_SECOND,
  /** With less than this left of a work limit, a worker would not be warm in time. */
  leastWorkLeft: 0.3 * WORK_PER_SECOND,
};

/** The threads of one search. The calling thread is the last of them. */
export class Threads {
  private readonly size: number;
  private readonly search: Search;
  private readonly variant: Variant;
  private readonly pool: Pool | undefined;

  constructor(search: Search, variant: Variant, threads: number, pool?: Pool) {
    const most = Math.max(2, Math.floor(PARAMETERS.itemsInAll / search.sequence.length));
    this.size = Math.min(threads, most);
    this.search = search;
    this.variant = variant;
    this.pool = pool;
  }

  /** Runs the calling thread's own methods, and after a head start the workers beside them. If one dies, it goes on alone. */
  *beside(own: Task): Task {
    const { effort } = this.search;
    try {
      const isOver = yield* workUntil(own, effort, PARAMETERS.headStart);
      if (!isOver && effort.left >= PARAMETERS.leastWorkLeft) {
        yield* effort.driver.failsafe('worker', this.withWorkers(own));
      }
      yield* own;
    } finally {
      own.return();
    }
  }

  private *withWorkers(own: Task): Task {
    const { search, variant, size } = this;
    const { sequence, layout, statistics } = search;
    statistics.switchTo(undefined);
    const workers = new Workers(search, this.pool ?? (yield* awaited(sharedPool())));
    const job = {
      variant,
      threads: size,
      instance: yield* buildMessage(sequence.instance),
      // Only an LP of runs is solved anew by each worker.
      ...(layout.shape === 'runs' && {
        highs: yield* statistics.track('loading HiGHS', awaited(compiledHighs())),
      }),
    };
    try {
      search.role = { index: size - 1, threads: size };
      for (let index = 0; index < size - 1; index++) {
        workers.start({ ...job, index });
        yield;
      }
      yield* workers.merge(own);
    } finally {
      workers.stop();
      search.role = ALONE;
    }
  }
}
