import type { Variant } from '@ooebp/core';
import { awaited, buildMessage, type Task } from '@ooebp/core/internal';
import { compiledHighs } from '@ooebp/ilp/internal';
import { ALONE, type Search } from '../search/search.js';
import { workUntil } from '../work/take-turns.js';
import { Workers } from './workers.js';
import { type Pool, sharedPool } from './pool.js';

const PARAMETERS = {
  /** After a worker's death the workers start afresh, so many times. */
  restarts: 2,
  /** Each worker has its own copy of everything, so all of them together get at most about so many items. */
  itemsInAll: 4e6,
  /** One thread does this much work alone. In a new process, the other cores are busy compiling its code until then. */
  headStart: 1.5e8,
};

/** The threads of one search. */
export class Threads {
  readonly size: number;
  private readonly search: Search;
  private readonly variant: Variant;
  private pool: Pool | undefined;

  constructor(search: Search, variant: Variant, threads: number, pool?: Pool) {
    const most = Math.max(2, Math.floor(PARAMETERS.itemsInAll / search.sequence.length));
    this.size = Math.min(threads, most);
    this.search = search;
    this.variant = variant;
    this.pool = pool;
  }

  /** Lets so many workers load their code in the background. */
  *warmUp(count: number): Task {
    this.pool ??= yield* awaited(sharedPool());
    this.pool.warmUp(count);
  }

  /**
   * Closes the gap. With `own`, the calling thread is the last of the threads, and the workers get its root LP's solution.
   * Without it, they do all. Returns false if they keep dying, so that the calling thread has to.
   */
  *work(own?: Task): Task<boolean> {
    const { search, variant, size } = this;
    const { sequence, effort, incumbent, statistics } = search;
    const workers = own ? size - 1 : size;
    yield* this.warmUp(workers);
    if (own) {
      yield* workUntil(own, effort, PARAMETERS.headStart);
    }
    const { guide } = search;
    const task = {
      variant,
      threads: size,
      ...(own && guide
        ? { root: { guide, duals: incumbent.duals } }
        : { highs: yield* statistics.track('loading HiGHS', awaited(compiledHighs())) }),
      instance: yield* buildMessage(sequence.instance),
    };
    for (let attempt = 0; attempt <= PARAMETERS.restarts; attempt++) {
      const running = new Workers(search, this.pool as Pool);
      try {
        search.role = own ? { index: workers, threads: size } : ALONE;
        for (let index = 0; index < workers && running.failure === undefined; index++) {
          running.start({ ...task, index, delay: own || index === 0 ? 0 : PARAMETERS.headStart });
          yield;
        }
        yield* running.merge(own);
      } finally {
        running.stop();
        search.role = ALONE;
      }
      if (running.failure === undefined) {
        return true;
      }
      effort.driver.noteFault('worker', new Error(running.failure));
    }
    return false;
  }
}
