import type { Progress } from '@ooebp/core';
import type { Problem, ReadOptions } from '@ooebp/io';
import { concerning, EXIT, report } from './failure.js';
import type { OutputFlags } from './flags.js';
import { loadAll } from './input.js';
import { Reporter } from './reporter.js';
import { formatSeconds, type AnyOutcome } from './summary.js';
import { showStatus, warn } from './terminal.js';

/** npm passes on the very Ctrl-C that the terminal has sent already. */
const ECHO_MILLISECONDS = 500;

/** Runs `work` with a signal that the first Ctrl-C aborts. A second one exits at once. */
export async function interruptibly<R>(work: (signal: AbortSignal) => Promise<R>): Promise<R> {
  const controller = new AbortController();
  let firstAt = Infinity;
  const interrupt = (): void => {
    if (performance.now() > firstAt + ECHO_MILLISECONDS) {
      process.exit(EXIT.interrupted);
    }
    firstAt = Math.min(firstAt, performance.now());
    controller.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  try {
    return await work(controller.signal);
  } finally {
    // After an interrupt the handlers stay, so that its echo cannot cut off the output.
    if (!controller.signal.aborted) {
      process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    }
  }
}

export function showProgress(
  { name }: Pick<Problem, 'name'>,
  { binCount, lowerBound, seconds }: Progress,
): void {
  showStatus(
    `${binCount} bins, bound ${lowerBound}, ${formatSeconds(seconds)}  ${name}  (Ctrl-C keeps the best so far)`,
  );
}

export function noteFaults({ name }: Pick<Problem, 'name'>, faults: readonly string[] = []): void {
  for (const fault of faults) {
    warn('note', `${name}: a method failed, and the result is the best without it (${fault}).`);
  }
}

export interface Packed {
  readonly result: AnyOutcome & { readonly faults?: readonly string[] };
  readonly details?: readonly string[];
}

export type Pack = (problem: Problem, signal: AbortSignal) => Promise<Packed>;

/** While no work is under way, a signal ends the program as usual, but only after the results so far are written. */
function flushOnSignal(reporter: Reporter, isIdle: () => boolean): () => void {
  const onSignal = (signal: NodeJS.Signals): void => {
    if (isIdle()) {
      void reporter.flush().then(() => {
        stop();
        process.kill(process.pid, signal);
      });
    }
  };
  const stop = (): void => void process.off('SIGINT', onSignal).off('SIGTERM', onSignal);
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  return stop;
}

/** Packs every problem of every file, up to `jobs` at a time, and reports them in their order. */
export async function runProblems(
  files: readonly string[],
  flags: OutputFlags & ReadOptions,
  pack: Pack,
  jobs: number = 1,
  reworded?: (error: unknown) => unknown,
): Promise<void> {
  const reporter = new Reporter(flags, files);
  process.setMaxListeners(jobs + 10);
  const running = new Set<Promise<unknown>>();
  const controller = new AbortController();
  let reported: Promise<void> = Promise.resolve();
  let stopWatching: (() => void) | undefined;
  // A big table keeps all its columns only for an output that has them.
  const reading = {
    ...flags,
    output: flags.outputList?.find((path) => /\.(csv|xlsx)$/i.test(path)),
  };
  for await (const loaded of loadAll(
    files,
    reading,
    (table) => reporter.admitTable(table),
    reworded,
  )) {
    stopWatching ??= flushOnSignal(
      reporter,
      () => running.size === 0 && !controller.signal.aborted,
    );
    try {
      reporter.admit(loaded);
    } catch (error) {
      await reported;
      await reporter.flush();
      throw error;
    }
    while (running.size >= jobs) {
      await Promise.race(running);
    }
    if (controller.signal.aborted) {
      await reported;
      warn('note', `Interrupted: ${loaded.problem.name} and any later instances were not started.`);
      process.exitCode = EXIT.interrupted;
      break;
    }
    const packed = interruptibly((signal) => {
      signal.addEventListener('abort', () => controller.abort());
      return concerning(loaded.file, () => pack(loaded.problem, signal));
    });
    const settled: Promise<unknown> = packed
      .catch(() => undefined)
      .finally(() => running.delete(settled));
    running.add(settled);
    reported = reported
      .then(() => packed)
      .then(({ result, details }) => {
        noteFaults(loaded.problem, result.faults);
        return reporter.add(loaded, result, details);
      })
      .catch(report);
    if (jobs === 1) {
      await reported;
    }
  }
  await reported;
  await reporter.finish();
  stopWatching?.();
}
