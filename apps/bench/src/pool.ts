import { once } from 'node:events';
import { appendFileSync, writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { Variant } from '@ooebp/core';
import type { InstanceFile } from './collection.js';
import type { Draw } from './shapes.js';

export interface Job {
  readonly entry: InstanceFile | Draw;
  readonly method: 'solver' | 'textbook';
  readonly timeLimit: number;
  readonly seed: number;
  readonly threads?: number;
  readonly variant?: Variant;
  /** One of `LIMITS`. */
  readonly limits?: string;
}

export interface Figures {
  readonly binCount: number;
  readonly lowerBound: number;
  readonly proof: string;
  readonly seconds: number;
}

export interface PoolFlags {
  readonly timeLimit: number;
  readonly seed: number;
  readonly jobs: number;
  readonly threads: number;
  readonly log?: string;
}

export const isProven = (run: Figures): boolean => run.binCount === run.lowerBound;

/** Runs each job in a worker thread, which also verifies its result. */
export async function measure<J extends Job>(
  jobs: readonly J[],
  { jobs: jobsAtOnce, threads, log }: PoolFlags,
): Promise<(J & Figures)[]> {
  const runs: (J & Figures)[] = [];
  let next = 0;
  if (log) {
    writeFileSync(log, '');
  }
  const work = async (): Promise<void> => {
    const worker = new Worker(new URL('worker.js', import.meta.url));
    while (next < jobs.length) {
      const index = next++;
      worker.postMessage({ ...jobs[index], threads });
      const [figures] = (await once(worker, 'message')) as [Figures];
      runs[index] = { ...jobs[index], threads, ...figures };
      if (log) {
        appendFileSync(log, `${JSON.stringify(runs[index])}\n`);
      }
      if (process.stderr.isTTY) {
        process.stderr.write(`\r${next} of ${jobs.length}`);
      }
    }
    await worker.terminate();
  };
  await Promise.all(Array.from({ length: jobsAtOnce }, work));
  return runs;
}
