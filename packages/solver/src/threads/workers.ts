import type { Task } from '@ooebp/core/internal';
import type { Search } from '../search/search.js';
import { workUntil } from '../work/take-turns.js';
import { epochWork, type Guidance, type Job, LAG, type Report } from './messages.js';
import { guidanceOf, NewsTracker, takeIn, withoutTree } from './news.js';
import type { Connection, Pool } from './pool.js';

/** The longest wait for a report, before the clock and the signal are looked at. */
const WAIT_MILLISECONDS = 20;

/** The calling thread is so many epochs past those that it merges, so that it seldom waits. */
const OWN_LEAD = LAG / 2;

let jobCount = 0;

/** The workers of one job, and their reports that are not merged yet. */
export class Workers {
  /** Why a worker is gone, if one is. */
  private failure: string | undefined;
  private readonly id = ++jobCount;
  private readonly search: Search;
  private readonly pool: Pool;
  private readonly connections: Connection[] = [];
  private readonly reports: Report[][] = [];
  /** By the list that it came from, each worker's last report that is merged. */
  private readonly merged = new Map<Report[], Report>();
  /** What the workers have. */
  private guidance: Guidance;
  private wake = (): void => {};

  constructor(search: Search, pool: Pool) {
    this.search = search;
    this.pool = pool;
    this.guidance = guidanceOf(search);
  }

  /** Starts a worker from the best so far. */
  start(task: Omit<Job, 'goal' | 'packing' | 'bound' | 'guidance' | 'seed' | 'secondsLeft'>): void {
    const { incumbent, effort, goal } = this.search;
    const { binOf, value, bound, proof } = incumbent;
    const job = {
      ...task,
      goal,
      guidance: this.guidance,
      packing: { binOf, value },
      bound: withoutTree({ value: bound, proof }),
      seed: effort.random.bits() >>> 0,
      secondsLeft: effort.driver.secondsLeft,
    };
    this.addThread().send({ id: this.id, kind: 'start', job });
  }

  /**
   * Runs `own`, and merges the reports by epoch and then by worker, whenever they came. It ends with `own`, or
   * with the last worker, and throws if one has died.
   */
  *merge(own: Task): Task {
    const { search } = this;
    const { sequence, incumbent, effort, statistics } = search;
    const workBefore = effort.work;
    const tracker = new NewsTracker(incumbent);
    const working = new Set(this.reports);
    for (let epoch = 0; working.size > 0; epoch++) {
      const due = workBefore + (epoch + OWN_LEAD) * epochWork(sequence.length);
      if (yield* workUntil(own, effort, due)) {
        return;
      }
      statistics.switchTo(undefined);
      for (const reports of working) {
        while (reports.length === 0 && this.failure === undefined) {
          yield this.nextMessage();
        }
        const report = reports.shift();
        if (!report) {
          throw new Error(this.failure);
        }
        this.takeIn(report);
        this.merged.set(reports, report);
        if (report.isLast) {
          working.delete(reports);
        }
        yield;
      }
      const { packing, bound } = tracker.takeNews();
      const news = { packing, bound: bound && withoutTree(bound) };
      const isNew = incumbent.duals !== this.guidance.duals || search.guide !== this.guidance.guide;
      this.guidance = guidanceOf(search);
      const guidance = isNew ? this.guidance : undefined;
      for (const connection of this.connections) {
        connection.send({ id: this.id, kind: 'merged', news, guidance });
        yield;
      }
    }
  }

  /** Ends the job, and keeps whatever was reported but not yet merged. */
  stop(): void {
    for (const connection of this.connections) {
      connection.send({ id: this.id, kind: 'stop' });
      connection.release();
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
      this.search.effort.driver.faults.add(fault);
    }
  }

  private addThread(): Connection {
    const reports: Report[] = [];
    const onDeath = (cause: string): void => {
      this.failure ??= cause;
      this.wake();
    };
    const connection = this.pool.acquire({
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
    this.connections.push(connection);
    return connection;
  }

  private nextMessage(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, WAIT_MILLISECONDS);
      this.wake = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
