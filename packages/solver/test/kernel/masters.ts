import { createInstance } from '@ooebp/core';
import { GridSequence, Random, Run, type Task } from '@ooebp/core/internal';
import { loadEngine } from '@ooebp/ilp/internal';
import { onTestFinished } from 'vitest';
import { Effort } from '../../src/effort.js';
import { singleItems } from '../../src/kernel/groups.js';
import { Master } from '../../src/kernel/master.js';

export const newEffort = () => new Effort(new Run({ timeLimit: Infinity }), new Random(1));

/** For a task that waits for nothing. */
export function finish<R>(task: Task<R>): R {
  for (let step = task.next(); ; step = task.next()) {
    if (step.done) {
      return step.value;
    }
  }
}

/** With a row and a link for each item. */
export async function newMaster({ sizes, ...options }: any) {
  const sequence = new GridSequence(createInstance(sizes, options));
  const effort = newEffort();
  const master = new Master(
    await loadEngine(),
    singleItems(sequence, effort, () => true),
    effort,
  );
  onTestFinished(() => master.lp.dispose());
  return { sequence, master };
}
