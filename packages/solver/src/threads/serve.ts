import { fromMessage } from '@ooebp/core';
import { Random, Driver, sequenceFor, type Task } from '@ooebp/core/internal';
import { adoptHighs } from '@ooebp/ilp/internal';
import { Effort } from '../work/effort.js';
import { runWorkerSchedule } from '../schedule/schedule.js';
import { Search } from '../search/search.js';
import { stepOf } from '../work/take-turns.js';
import { epochWork, type Job, LAG, type Order, type Reply, type Report } from './messages.js';
import { follow, NewsTracker, takeIn } from './news.js';

/** A new worker is slow until its code is compiled. Its first epochs are short, so that no other thread waits for it. */
const WARM_UP_EPOCHS = 32;

type Merged = Extract<Order, { kind: 'merged' }>;

/** One job of a worker. */
class WorkerJob {
  private readonly controller = new AbortController();
  private readonly inbox: Merged[] = [];
  private wake = (): void => {};

  hear(merged: Merged): void {
    this.inbox.push(merged);
    this.wake();
  }

  stop(): void {
    this.controller.abort();
    this.wake();
  }

  async work(job: Job, send: (report: Report) => void): Promise<void> {
    const driver = new Driver({ timeLimit: job.secondsLeft, signal: this.controller.signal });
    const sequence = sequenceFor(fromMessage(job.instance), job.variant);
    const search = new Search(sequence, new Effort(driver, new Random(job.seed)), {
      role: job,
      goal: job.goal,
    });
    takeIn(search.incumbent, job);
    follow(search, job.guidance);
    await driver.drive(this.inEpochs(search, send));
  }

  private *inEpochs(search: Search, send: (report: Report) => void): Task {
    const { sequence, incumbent, effort, statistics } = search;
    const tracker = new NewsTracker(incumbent);
    const length = epochWork(sequence.length);
    let [isLast, due] = [false, 0];
    const methods = runWorkerSchedule(search);
    try {
      for (let epoch = 0; !isLast; epoch++) {
        // Neither the wait nor the others' news is any method's doing.
        statistics.switchTo(undefined);
        if (epoch >= LAG) {
          while (this.inbox.length === 0) {
            yield new Promise<void>((resolve) => (this.wake = resolve));
          }
          const { news, guidance } = this.inbox.shift() as Merged;
          takeIn(incumbent, news);
          if (guidance) {
            follow(search, guidance);
          }
        }
        due += length * Math.min(1, (epoch + 1) / WARM_UP_EPOCHS);
        while (!isLast && effort.work < due) {
          const step = stepOf(methods, effort);
          isLast = step.done === true || search.isSettled;
          if (!isLast) {
            yield step.value ?? undefined;
          }
        }
        send({
          ...tracker.takeNews(),
          isLast,
          faults: [...effort.driver.faults],
          stats: statistics.list(),
        });
      }
    } finally {
      methods.return();
    }
  }
}

/** Returns a worker's handler of orders. */
export function serve(reply: (message: Reply) => void): (order: Order) => void {
  let current: { id: number; job: WorkerJob } | undefined;
  return (order) => {
    const { id } = order;
    if (order.kind === 'merged' && current?.id === id) {
      current.job.hear(order);
    }
    if (order.kind === 'merged') {
      return;
    }
    current?.job.stop();
    if (order.kind === 'stop') {
      return;
    }
    if (order.job.highs) {
      adoptHighs(order.job.highs);
    }
    current = { id, job: new WorkerJob() };
    current.job
      .work(order.job, (report) => reply({ id, report }))
      .catch((error: unknown) => reply({ id, failure: String(error) }));
  };
}
