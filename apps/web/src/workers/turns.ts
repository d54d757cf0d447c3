// Shares one time limit among a job's groups: a quick turn for each, and then the rest for those that are still open.
import { compareSizes, FormatError, OptionError, quote, type Size } from '@ooebp/core';
import { hasStock, isSplit, type Problem } from '@ooebp/io';
import { type Job, type JobProgress, type Solved, solveProblem } from './job.js';
import { numberOf } from './outcome.js';

export interface Results {
  /** By problem. One that failed has an error instead. */
  readonly results: readonly (Solved | undefined)[];
  readonly errors: readonly (FormatError | undefined)[];
  readonly seconds: number;
  readonly isStopped: boolean;
}

export interface Signals {
  /** The visitor wants the best so far. */
  readonly stop: AbortSignal;
  /** Nobody wants the result any more. */
  readonly discard: AbortSignal;
}

/** A quick turn takes at most so many seconds, and all of them this share of the limit. After Stop, those that are left share so many seconds. */
const QUICK = { seconds: 0.25, share: 0.5, afterStop: 1.5 };

function standingOf(result: Solved): [best: Size, bound: Size] {
  if (hasStock(result)) {
    return [result.totalPrice, result.priceBound];
  }
  return [isSplit(result) ? result.largestLoad : result.binCount, result.lowerBound];
}

function better(earlier: Solved | undefined, later: Solved): Solved {
  if (!earlier) {
    return later;
  }
  const [[best, bound], [laterBest, laterBound]] = [earlier, later].map(standingOf);
  return (compareSizes(best, laterBest) || compareSizes(laterBound, bound)) > 0 ? later : earlier;
}

function limitOf({ form }: Job): number {
  const limit = numberOf(form.timeLimit);
  if (typeof limit !== 'number' || limit < 0) {
    throw new OptionError('timeLimit', `must be a number of seconds, not ${quote(limit)}`);
  }
  return limit;
}

export async function solveJob(
  job: Job,
  { stop, discard }: Signals,
  onProgress: (progress: JobProgress) => void,
): Promise<Results> {
  const limit = limitOf(job);
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const results: (Solved | undefined)[] = job.problems.map(() => undefined);
  const errors = job.problems.map((_, k) => job.table?.groups[k].error);

  const turn = async (
    k: number,
    timeLimit: number,
    threads: number,
    signal: AbortSignal,
  ): Promise<void> => {
    discard.throwIfAborted();
    const problem = job.problems[k] as Problem;
    const report = (best: number, bound: number): void =>
      onProgress({ best, bound, seconds: elapsed(), group: problem.group });
    try {
      const solved = await solveProblem(job, problem, {
        timeLimit: Math.max(0, timeLimit),
        threads,
        signal,
        report,
      });
      [results[k], errors[k]] = [better(results[k], solved), undefined];
    } catch (error) {
      if (!(error instanceof FormatError)) {
        throw error;
      }
      errors[k] = results[k] ? undefined : error;
    }
  };

  const readable = [...job.problems.keys()].filter((k) => job.problems[k]);
  if (readable.length > 1) {
    let end = QUICK.share * limit;
    for (const [done, k] of readable.entries()) {
      end = stop.aborted ? Math.min(end, elapsed() + QUICK.afterStop) : end;
      await turn(
        k,
        Math.min(QUICK.seconds, (end - elapsed()) / (readable.length - done)),
        1,
        discard,
      );
    }
  }
  const open = readable.filter((k) => results[k]?.status !== 'optimal');
  for (const [done, k] of open.entries()) {
    if (readable.length > 1 && (stop.aborted || elapsed() >= limit)) {
      break;
    }
    await turn(k, (limit - elapsed()) / (open.length - done), navigator.hardwareConcurrency, stop);
  }
  if (!results.some(Boolean)) {
    throw errors.find(Boolean) as FormatError;
  }
  return { results, errors, seconds: elapsed(), isStopped: stop.aborted };
}
