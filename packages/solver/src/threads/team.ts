import type { Variant } from '@ooebp/core';
import { awaited, buildMessage, type Task } from '@ooebp/core/internal';
import { compiledHighs } from '@ooebp/ilp/internal';
import type { Search } from '../search.js';
import type { Job, Report } from './messages.js';
import { Shared, takeIn, withoutTree } from './news.js';
import { type Lease, type Pool, sharedPool } from './pool.js';

const PARAMETERS = {
  /** After a worker's death the team starts afresh, so many times. */
  restarts: 2,
  /** The longest wait for a report, before the clock and the signal are looked at. */
  waitMilliseconds: 20,
  /** Each worker has its own copy of everything, so all of them together get at most about so many items. */
  itemsInAll: 4e6,
};

let jobCount = 0;

/** The workers of one job, and their reports that are not merged yet. */
class Team {
  /** Why a worker is gone, if one is. */
  failure: string | undefined;
  private readonly id = ++jobCount;
  private readonly search: Search;
  private readonly leases: Lease[] = [];
  private readonly reports: Report[][] = [];
  /** By the list that it came from, each worker's last report that is merged. */
  private readonly merged = new Map<Report[], Report>();
  private wake = (): void => {};

  constructor(search: Search) {
    this.search = search;
  }

  *start(pool: Pool, task: Pick<Job, 'instance' | 'variant' | 'threads' | 'highs'>): Task {
    const { incumbent, effort } = this.search;
    const { binOf, binCount, lowerBound, proof } = incumbent;
    const common = {
      ...task,
      goal: this.search.goal,
      packing: { binOf, binCount },
      bound: withoutTree({ lowerBound, proof }),
    };
    for (let index = 0; index < task.threads; index++) {
      const job = {
        ...common,
        index,
        seed: effort.random.bits() >>> 0,
        secondsLeft: effort.run.secondsLeft,
      };
      try {
        this.enlist(pool).send({ id: this.id, kind: 'start', job });
      } catch (error) {
        this.failure = String(error);
        return;
      }
      yield;
    }
  }

  /** Merges the reports by epoch and then by worker, whenever they came, until all have ended or one has died. */
  *merge(): Task {
    const { incumbent, effort } = this.search;
    const workBefore = effort.work;
    const shared = new Shared(incumbent);
    for (const working = new Set(this.reports); working.size > 0;) {
      for (const reports of working) {
        while (reports.length === 0 && this.failure === undefined) {
          yield this.nextMessage();
        }
        const report = reports.shift();
        if (!report) {
          return;
        }
        this.takeIn(report);
        this.merged.set(reports, report);
        // The workers run side by side, so the furthest one counts.
        effort.work = Math.max(effort.work, workBefore + report.work);
        if (report.isLast) {
          working.delete(reports);
        }
        yield;
      }
      const { packing, bound } = shared.takeNews();
      const news = { packing, bound: bound && withoutTree(bound) };
      for (const lease of this.leases) {
        lease.send({ id: this.id, kind: 'merged', news });
        yield;
      }
    }
  }

  /** Ends the job, and keeps whatever was reported but not yet merged. */
  disband(): void {
    for (const lease of this.leases) {
      lease.send({ id: this.id, kind: 'stop' });
      lease.release();
    }
    for (const stats of [...this.merged.values()].flatMap((report) => report.stats)) {
      this.search.statistics.add(stats);
    }
    // Which reports have come depends on timing, which may count only where the clock ends the run.
    if (this.search.isOver) {
      return;
    }
    for (const reports of this.reports) {
      const { packing } = reports.findLast((report) => report.packing) ?? {};
      const { bound } = reports.findLast((report) => report.bound) ?? {};
      takeIn(this.search.incumbent, { packing, bound });
    }
  }

  private takeIn(report: Report): void {
    takeIn(this.search.incumbent, report);
    for (const fault of report.faults) {
      this.search.effort.run.faults.add(fault);
    }
  }

  private enlist(pool: Pool): Lease {
    const reports: Report[] = [];
    const onDeath = (cause: string): void => {
      this.failure ??= cause;
      this.wake();
    };
    const lease = pool.lease({
      onDeath,
      onReply: (reply) => {
        if (reply.id !== this.id) {
          return;
        }
        if ('failure' in reply) {
          return onDeath(reply.failure);
        }
        reports.push(reply.report);
        this.wake();
      },
    });
    this.reports.push(reports);
    this.leases.push(lease);
    return lease;
  }

  private nextMessage(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PARAMETERS.waitMilliseconds);
      this.wake = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}

/** Has workers close the gap. Returns false if they keep dying, so that the calling thread has to. */
export function* workInTeam(
  search: Search,
  variant: Variant,
  threads: number,
  ownPool?: Pool,
): Task<boolean> {
  const { sequence, effort } = search;
  const loading = Promise.all([ownPool ?? sharedPool(), compiledHighs()]);
  const loaded = yield* effort.run.failsafe(
    'worker',
    search.statistics.track('loading HiGHS', awaited(loading)),
  );
  if (!loaded) {
    return false;
  }
  const [pool, highs] = loaded;
  const instance = yield* buildMessage(sequence.instance);
  const size = Math.min(threads, Math.max(2, Math.floor(PARAMETERS.itemsInAll / sequence.length)));
  for (let attempt = 0; attempt <= PARAMETERS.restarts; attempt++) {
    const team = new Team(search);
    try {
      yield* team.start(pool, { instance, variant, threads: size, highs });
      if (team.failure === undefined) {
        yield* team.merge();
      }
    } finally {
      team.disband();
    }
    if (team.failure === undefined) {
      return true;
    }
    effort.run.noteFault('worker', new Error(team.failure));
  }
  return false;
}
