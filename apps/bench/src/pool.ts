import { once } from 'node:events';
import { appendFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Variant } from '@ooebp/core';
import type { MethodStats } from '@ooebp/solver';
import { compareWithBaseline, type Pair } from './baseline.js';
import type { InstanceFile } from './collection.js';
import type { HardDraw } from './hard-limits.js';
import type { Draw } from './shapes.js';
import { printTable } from './table.js';

export interface Job {
  readonly entry: InstanceFile | Draw | HardDraw;
  readonly method: 'solver' | 'textbook' | 'best-fit' | 'arc-flow';
  readonly timeLimit: number;
  readonly seed: number;
  readonly threads?: number;
  /** Whether the command line solves it, in a new process. */
  readonly cold?: boolean;
  /** The command line of another build, which then solves it. */
  readonly cli?: string;
  readonly variant?: Variant;
  /** One of `LIMITS`. */
  readonly limits?: string;
}

export interface Figures {
  readonly binCount: number;
  readonly lowerBound: number;
  readonly proof: string;
  readonly seconds: number;
  /** Of a cold run, with the start and the end of its process. */
  readonly processSeconds?: number;
  readonly stats?: readonly MethodStats[];
}

export interface PoolFlags {
  readonly timeLimit: number;
  readonly seed: number;
  readonly jobs: number;
  readonly threads: number;
  readonly log?: string;
  readonly cold?: boolean;
  readonly baseline?: string;
  readonly stats?: boolean;
}

export const isProven = (run: Figures): boolean => run.binCount === run.lowerBound;

function printStats(all: readonly MethodStats[]): void {
  const row = (method: string): (string | number)[] => {
    const own = all.filter((stats) => stats.method === method);
    const sum = (key: Exclude<keyof MethodStats, 'method'>): number =>
      own.reduce((total, stats) => total + stats[key], 0);
    return [
      method,
      own.length,
      sum('seconds').toFixed(1),
      sum('work').toFixed(1),
      sum('packings'),
      sum('bounds'),
    ];
  };
  printTable([
    ['method', 'runs', 'seconds', 'work', 'better packings', 'better bounds'],
    ...[...new Set(all.map(({ method }) => method))].map(row),
  ]);
}

/** Runs each job in a worker thread, which also verifies its result. */
export async function measure<J extends Job>(
  jobs: readonly J[],
  { jobs: jobsAtOnce, threads, log, cold, baseline, stats }: PoolFlags,
): Promise<(J & Figures)[]> {
  const runs: (J & Figures)[] = [];
  const pairs: Pair[] = [];
  let next = 0;
  if (log) {
    writeFileSync(log, '');
  }
  const work = async (): Promise<void> => {
    const worker = new Worker(new URL('worker.js', import.meta.url));
    while (next < jobs.length) {
      const index = next++;
      const figuresBy = async (cli?: string): Promise<Figures> => {
        worker.postMessage({ ...jobs[index], threads, cold: cold || baseline !== undefined, cli });
        return ((await once(worker, 'message')) as [Figures])[0];
      };
      runs[index] = { ...jobs[index], threads, ...(await figuresBy()) };
      if (baseline !== undefined && jobs[index].method === 'solver') {
        pairs.push({ ours: runs[index], theirs: await figuresBy(resolve(baseline)) });
      }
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
  for (const method of new Set(runs.map((run) => run.method))) {
    const seconds = runs.filter((run) => run.method === method).map((run) => run.seconds);
    console.log(`The longest run of ${method} took ${Math.max(...seconds).toFixed(3)} s.`);
  }
  if (baseline !== undefined) {
    printTable(compareWithBaseline(pairs));
  }
  if (stats) {
    printStats(runs.flatMap((run) => run.stats ?? []));
  }
  return runs;
}
