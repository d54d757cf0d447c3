import type { Task } from '@ooebp/core/internal';
import type { Effort } from './effort.js';

/** A step that counts no work of its own must still use up its turn. */
const WORK_PER_STEP = 1000;

/** What a task that is not ready passes up, before it is asked again. */
const WORK_SAT_OUT = 1e6;

/** Takes one step of a task, and counts it. */
export function stepOf(task: Task, effort: Effort): ReturnType<Task['next']> {
  effort.work += WORK_PER_STEP;
  return task.next();
}

export interface Turn {
  readonly task: Task;
  readonly share: () => number;
  /** It sits out until this holds. */
  readonly isReady: () => boolean;
}

/** Interleaves tasks, so that each gets its share of the work. */
export function* takeTurns(turns: readonly Turn[], effort: Effort): Task {
  const waiting = turns.map((turn) => ({ ...turn, spent: 0 }));
  try {
    while (waiting.length > 0) {
      const turn = waiting.reduce((a, b) => (b.spent < a.spent ? b : a));
      if (!turn.isReady() && waiting.some((other) => other.isReady())) {
        turn.spent += WORK_SAT_OUT;
        continue;
      }
      const before = effort.work;
      const step = stepOf(turn.task, effort);
      turn.spent += (effort.work - before) / turn.share();
      if (step.done) {
        waiting.splice(waiting.indexOf(turn), 1);
      } else {
        yield step.value;
      }
    }
  } finally {
    for (const { task } of waiting) {
      task.return();
    }
  }
}

/** Runs a task until it ends, or `goesOn` no longer holds after so much work of its own. */
export function* runWhile(task: Task, effort: Effort, goesOn: (spent: number) => boolean): Task {
  try {
    for (let spent = 0; goesOn(spent);) {
      const before = effort.work;
      const step = stepOf(task, effort);
      if (step.done) {
        return;
      }
      spent += effort.work - before;
      yield step.value;
    }
  } finally {
    task.return();
  }
}

export function withinWork(task: Task, effort: Effort, budget: number): Task {
  return runWhile(task, effort, (spent) => spent < budget);
}

/**
 * Runs a task until all work adds up to `total`, and returns whether it has ended. It can go on later. The task
 * must count its own steps, and so takes the same course as it would by itself.
 */
export function* workUntil(task: Task, effort: Effort, total: number): Task<boolean> {
  while (effort.work < total) {
    const step = task.next();
    if (step.done) {
      return true;
    }
    yield step.value;
  }
  return false;
}
