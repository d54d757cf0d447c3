import {
  type BoundedPacking,
  createInstance,
  type InstanceOptions,
  type Items,
  type RunOptions,
  type StopReason,
  type Variant,
} from '@ooebp/core';
import { boundedPacking, checkInteger, Random, Run, sequenceFor } from '@ooebp/core/internal';
import { Incumbent } from './incumbent.js';
import { schedule } from './schedule.js';

export interface Progress {
  readonly binCount: number;
  readonly lowerBound: number;
  readonly seconds: number;
}

export interface SolveOptions<T> extends InstanceOptions<T>, RunOptions {
  /** Which item of a bin may overflow: its last (`ordered`, the default), largest or smallest. */
  readonly variant?: Variant;
  /** A run that finishes gives the same packing for the same seed. The default is 0. */
  readonly seed?: number;
  /** Called at the start, at each improvement, several times a second in between, and at the end. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface SolveResult<T> extends BoundedPacking<T> {
  readonly variant: Variant;
  /** `finished` means proven optimal. */
  readonly stoppedBy: StopReason;
}

/** What it takes to finish a pass over all items, wind up and build the result. */
const SECONDS_PER_ITEM = 1e-7;

/** Finds the best packing and the best lower bound that it can within the time limit. */
export async function solve<T>(
  items: Items<T>,
  options: SolveOptions<T> = {},
): Promise<SolveResult<T>> {
  const run = new Run(options);
  const { variant = 'ordered', seed = 0, onProgress } = options;
  const random = new Random(checkInteger('seed', seed, 0));
  const instance = createInstance(items, options);
  const sequence = sequenceFor(instance, variant);
  const incumbent = new Incumbent(sequence);
  run.reserve(sequence.length * SECONDS_PER_ITEM);

  let reportedGap = Infinity;
  const report = (): void => {
    reportedGap = incumbent.gap;
    onProgress?.({
      binCount: incumbent.binCount,
      lowerBound: incumbent.lowerBound,
      seconds: run.seconds,
    });
  };
  const isDone = (): boolean => {
    if (incumbent.gap > 0 && incumbent.gap < reportedGap) report();
    return incumbent.gap === 0;
  };
  const reason = await run.drive(
    schedule({ sequence, incumbent, effort: { run, random, work: 0 } }),
    isDone,
    report,
  );
  report();

  const binOf = new Int32Array(sequence.length);
  incumbent.binOf.forEach((bin, item) => (binOf[sequence.originOf(item)] = bin));
  const { lowerBound, proof } = incumbent;
  const stoppedBy = incumbent.gap === 0 ? 'finished' : reason;
  return boundedPacking(instance, binOf, {
    lowerBound,
    proof,
    variant,
    stoppedBy,
    seconds: run.seconds,
  });
}
