import { parentPort } from 'node:worker_threads';
import { verify } from '@ooebp/core';
import { solveAssignmentModel } from '@ooebp/ilp';
import { solve } from '@ooebp/solver';
import { loadInstance } from './collection.js';
import { withLimits } from './limits.js';
import type { Figures, Job } from './pool.js';
import { drawInstance } from './shapes.js';

// A figure must not hide a method that failed.
process.env.OOEBP_STRICT = '1';

async function measure(job: Job): Promise<void> {
  const plain = 'shape' in job.entry ? drawInstance(job.entry) : await loadInstance(job.entry);
  const instance = withLimits(plain, job.limits ?? 'none');
  const startedAt = performance.now();
  const { timeLimit, seed, variant, threads } = job;
  const textbook =
    job.method === 'textbook' ? await solveAssignmentModel(instance, { timeLimit }) : undefined;
  const result = textbook ?? (await solve(instance, { timeLimit, seed, variant, threads }));
  const seconds = (performance.now() - startedAt) / 1000;
  const verdict = verify(instance, result);
  if (!verdict.valid) {
    throw new Error(`${JSON.stringify(job.entry)}: ${verdict.violation.message}`);
  }
  if (verdict.checkedBound < result.lowerBound) {
    throw new Error(`${JSON.stringify(job.entry)}: its bound is not confirmed`);
  }
  // The baseline is credited with what HiGHS claims, and not with the suffix bound.
  const lowerBound = textbook
    ? Math.max(0, Math.ceil(textbook.highs.bound - 1e-6))
    : result.lowerBound;
  const figures: Figures = {
    binCount: result.binCount,
    lowerBound,
    proof: result.proof.kind,
    seconds,
  };
  parentPort?.postMessage(figures);
}

// A failure ends the worker, and so reaches the main thread as an error.
parentPort?.on('message', (job: Job) => void measure(job));
