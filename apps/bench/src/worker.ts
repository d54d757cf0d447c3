import { parentPort } from 'node:worker_threads';
import { verify } from '@ooebp/core';
import { solveAssignmentModel } from '@ooebp/ilp';
import { solve } from '@ooebp/solver';
import { loadInstance } from './collection.js';
import type { Job, Measured } from './instances.js';

parentPort?.on('message', async (job: Job) => {
  const instance = await loadInstance(job.entry);
  const startedAt = performance.now();
  const { timeLimit, seed } = job;
  const textbook =
    job.method === 'textbook' ? await solveAssignmentModel(instance, { timeLimit }) : undefined;
  const result = textbook ?? (await solve(instance, { timeLimit, seed }));
  const seconds = (performance.now() - startedAt) / 1000;
  const verdict = verify(instance, result);
  if (!verdict.valid) throw new Error(`${job.entry.name}: ${verdict.violation.message}`);
  // The baseline is credited with what HiGHS claims, and not with the suffix bound.
  const lowerBound = textbook
    ? Math.max(0, Math.ceil(textbook.highs.bound - 1e-6))
    : result.lowerBound;
  const measured: Measured = {
    ...job,
    binCount: result.binCount,
    lowerBound,
    proof: result.proof.kind,
    seconds,
  };
  parentPort?.postMessage(measured);
});
