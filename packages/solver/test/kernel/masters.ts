import { createInstance } from '@ooebp/core';
import { GridSequence, Random, Driver, type Task } from '@ooebp/core/internal';
import { loadEngine } from '@ooebp/ilp/internal';
import { onTestFinished } from 'vitest';
import { Effort } from '../../src/work/effort.js';
import { FirstOrderLp } from '../../src/lp/first-order-lp.js';
import { singleItems } from '../../src/kernel/groups.js';
import { Master } from '../../src/kernel/master.js';
import { SimplexLp } from '../../src/lp/simplex-lp.js';

export const newEffort = () => new Effort(new Driver({ timeLimit: Infinity }), new Random(1));

export const KINDS = ['simplex', 'first-order'] as const;
type Kind = (typeof KINDS)[number];

export const newLp = (kind: Kind, engine, effort: Effort) =>
  kind === 'simplex' ? new SimplexLp(engine, effort) : new FirstOrderLp(effort, 100);

/** For a task that waits for nothing. */
export function finish<R>(task: Task<R>): R {
  for (let step = task.next(); ; step = task.next()) {
    if (step.done) {
      return step.value;
    }
  }
}

/** With a row and a link for each item. */
export async function newMaster({ sizes, ...options }: any, kind: Kind = 'simplex') {
  const sequence = new GridSequence(createInstance(sizes, options));
  const effort = newEffort();
  const master = new Master(
    newLp(kind, await loadEngine(), effort),
    singleItems(sequence, effort, () => true),
    effort,
  );
  onTestFinished(() => master.lp.dispose());
  return { sequence, master };
}
