import type { Task } from '@ooebp/core/internal';
import type { Effort } from './effort.js';

/** A step that counts no work of its own must still use up its turn. */
const WORK_PER_STEP = 1000;

export function workOfStep(effort: Effort, before: number): number {
  return effort.work - before + WORK_PER_STEP;
}

export interface Strand {
  readonly task: Task;
  readonly share: number;
  /** It sits out until a strand with a share of 1 has done this much work. */
  readonly delay?: number;
}

/** Interleaves tasks, so that each gets its share of the work. */
export function* takeTurns(strands: readonly Strand[], effort: Effort): Task {
  const waiting = strands.map((strand) => ({ ...strand, spent: strand.delay ?? 0 }));
  try {
    while (waiting.length > 0) {
      const strand = waiting.reduce((a, b) => (b.spent < a.spent ? b : a));
      const before = effort.work;
      const step = strand.task.next();
      strand.spent += workOfStep(effort, before) / strand.share;
      if (step.done) {
        waiting.splice(waiting.indexOf(strand), 1);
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

/** Runs a task until it ends or has used up `budget`. */
export function* withinWork(task: Task, effort: Effort, budget: number): Task {
  try {
    for (let spent = 0; spent < budget;) {
      const before = effort.work;
      const step = task.next();
      if (step.done) {
        return;
      }
      spent += workOfStep(effort, before);
      yield step.value;
    }
  } finally {
    task.return();
  }
}
