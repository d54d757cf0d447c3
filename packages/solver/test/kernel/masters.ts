import { createInstance } from '@ooebp/core';
import { GridSequence, Random, Driver, type Task } from '@ooebp/core/internal';
import { onTestFinished } from 'vitest';
import { Effort } from '../../src/work/effort.js';
import { FirstOrderLp } from '../../src/lp/first-order-lp.js';
import { singleItems } from '../../src/kernel/groups.js';
import { Master } from '../../src/kernel/master.js';
import { SimplexLp } from '../../src/lp/simplex-lp.js';
import { NO_CLOSER, Patterns } from '../../src/store/patterns.js';
import { Statistics } from '../../src/work/statistics.js';

export const newEffort = () => new Effort(new Driver({ timeLimit: Infinity }), new Random(1));

export const KINDS = ['simplex', 'first-order'] as const;
type Kind = (typeof KINDS)[number];

export const newLp = (kind: Kind, effort: Effort) =>
  kind === 'simplex'
    ? new SimplexLp({ effort, statistics: new Statistics(effort, { packings: 0, bounds: 0 }) })
    : new FirstOrderLp(effort, 100);

/** For a task that waits for nothing. */
export function finish<R>(task: Task<R>): R {
  for (let step = task.next(); ; step = task.next()) {
    if (step.done) {
      return step.value;
    }
  }
}

/** Drives a task that may have to wait for HiGHS. */
export async function finished<R>(task: Task<R>): Promise<R> {
  for (let step = task.next(); ; step = task.next()) {
    if (step.done) {
      return step.value;
    }
    await step.value;
  }
}

/** A list of one pattern, and its place there. */
export function one(body: number[], closer = NO_CLOSER): [Patterns, number] {
  const list = new Patterns();
  return [list, list.addItems(body, closer)];
}

/** With a row and a link for each item. */
export function newMaster({ sizes, ...options }: any, kind: Kind = 'simplex') {
  const sequence = new GridSequence(createInstance(sizes, options));
  const effort = newEffort();
  const master = new Master(
    newLp(kind, effort),
    singleItems(sequence, effort, () => true),
    effort,
  );
  onTestFinished(() => master.lp.dispose());
  return { sequence, master };
}
