import { execFileSync } from 'node:child_process';
import { parentPort } from 'node:worker_threads';
import {
  type Claim,
  forEachSize,
  formatSize,
  type Instance,
  sizeToNumber,
  storedRule,
  verify,
} from '@ooebp/core';
import { solveAssignmentModel } from '@ooebp/ilp';
import { solve, type SolveResult } from '@ooebp/solver';
import { solveArcFlow } from './arc-flow.js';
import { bestFitDecreasing } from './best-fit.js';
import { loadInstance } from './collection.js';
import { CLI } from './command-line.js';
import { drawHardInstance } from './hard-limits.js';
import { withLimits } from './limits.js';
import type { Figures, Job } from './pool.js';
import { drawInstance } from './shapes.js';

// A figure must not hide a method that failed.
process.env.OOEBP_STRICT = '1';

async function instanceOf({ entry, limits = 'none' }: Job): Promise<Instance> {
  if ('family' in entry) {
    return drawHardInstance(entry);
  }
  return withLimits('shape' in entry ? drawInstance(entry) : await loadInstance(entry), limits);
}

function check({ entry }: Job, instance: Instance, result: Claim): void {
  const verdict = verify(instance, result);
  if (!verdict.valid) {
    throw new Error(`${JSON.stringify(entry)}: ${verdict.violation.message}`);
  }
  if (verdict.checkedBound < (result.lowerBound ?? 0)) {
    throw new Error(`${JSON.stringify(entry)}: its bound is not confirmed`);
  }
}

function problemText(instance: Instance): string {
  const items: number[] = [];
  forEachSize(instance, (size) => items.push(sizeToNumber(size)));
  return JSON.stringify({ capacity: formatSize(instance.capacity), items });
}

/** In a process of its own, as users run it. */
function solveCold(job: Job, instance: Instance): SolveResult<unknown> {
  const { entry, timeLimit, seed, threads = 1, variant, cli = CLI } = job;
  const { maxOverflow, maxItems } = storedRule(instance);
  const flags = {
    format: 'path' in entry ? entry.format : undefined,
    'time-limit': timeLimit,
    'max-overflow': maxOverflow,
    'max-items': maxItems,
    seed,
    threads,
    variant,
  };
  const args = Object.entries(flags).flatMap(([flag, value]) =>
    value === undefined ? [] : `--${flag}=${value}`,
  );
  const output = execFileSync(
    process.execPath,
    [cli, 'solve', 'path' in entry ? entry.path : '-', '--json', '--stats', ...args],
    {
      encoding: 'utf8',
      maxBuffer: Infinity,
      input: 'path' in entry ? '' : problemText(instance),
      stdio: 'pipe',
    },
  );
  return JSON.parse(output) as SolveResult<unknown>;
}

async function runSolver(job: Job, instance: Instance): Promise<Figures> {
  const { timeLimit, seed, variant, threads } = job;
  const startedAt = performance.now();
  const result = job.cold
    ? solveCold(job, instance)
    : await solve(instance, { timeLimit, seed, variant, threads, stats: true });
  const processSeconds = job.cold ? (performance.now() - startedAt) / 1000 : undefined;
  check(job, instance, result);
  const { binCount, lowerBound, proof, seconds, stats } = result;
  return { binCount, lowerBound, proof: proof.kind, seconds, processSeconds, stats };
}

/** A peer is credited with the bound that it claims. */
async function runPeer(
  job: Job,
  instance: Instance,
): Promise<Pick<Figures, 'binCount' | 'lowerBound'>> {
  if (job.method === 'textbook') {
    const result = await solveAssignmentModel(instance, { timeLimit: job.timeLimit });
    check(job, instance, result);
    return {
      binCount: result.binCount,
      lowerBound: Math.max(0, Math.ceil(result.highs.bound - 1e-6)),
    };
  }
  const sizes: number[] = [];
  forEachSize(instance, (size) => sizes.push(sizeToNumber(size)));
  const capacity = sizeToNumber(instance.capacity);
  const binCount = bestFitDecreasing(sizes, capacity);
  return job.method === 'arc-flow'
    ? solveArcFlow(sizes, capacity, binCount, job.timeLimit)
    : { binCount, lowerBound: Math.ceil(sizes.reduce((sum, size) => sum + size) / capacity) };
}

async function measure(job: Job): Promise<Figures> {
  const instance = await instanceOf(job);
  if (job.method === 'solver') {
    return runSolver(job, instance);
  }
  const startedAt = performance.now();
  const figures = await runPeer(job, instance);
  return { ...figures, proof: '', seconds: (performance.now() - startedAt) / 1000 };
}

// A failure ends the worker, and so reaches the main thread as an error.
parentPort?.on(
  'message',
  (job: Job) => void measure(job).then((figures) => parentPort?.postMessage(figures)),
);
