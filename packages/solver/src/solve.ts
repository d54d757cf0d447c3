import {
  type BoundedPacking,
  createInstance,
  type InstanceOptions,
  type Items,
  type ProgressOptions,
  type RunOptions,
  type StopReason,
  type Variant,
} from '@ooebp/core';
import {
  boundedPacking,
  checkChoice,
  checkInteger,
  isClassical,
  Random,
  Run,
  sequenceFor,
  VARIANTS,
} from '@ooebp/core/internal';
import { Effort } from './effort.js';
import { Incumbent } from './incumbent.js';
import { schedule } from './schedule.js';

export interface SolveOptions<T> extends InstanceOptions<T>, RunOptions, ProgressOptions {
  /** Which item of a bin may overflow: its last (`ordered`, the default), largest or smallest. */
  readonly variant?: Variant;
  /** A run that finishes gives the same packing for the same seed. The default is 0. */
  readonly seed?: number;
}

export interface SolveResult<T> extends BoundedPacking<T> {
  readonly variant: Variant;
  /** `finished` means proven optimal. */
  readonly stoppedBy: StopReason;
  /** Only if a method failed: what went wrong. The packing and the bound are valid all the same. */
  readonly faults?: readonly string[];
}

/** Finds the best packing and the best lower bound that it can within the time limit. */
export async function solve<T>(
  items: Items<T>,
  options: SolveOptions<T> = {},
): Promise<SolveResult<T>> {
  const run = new Run(options);
  const { variant = 'ordered', seed = 0 } = options;
  checkChoice('variant', variant, VARIANTS);
  const random = new Random(checkInteger('seed', seed, 0));
  const instance = createInstance(items, options);
  // Where order does not matter, sorted sizes are the easiest to solve.
  const sequence = sequenceFor(instance, isClassical(instance) ? 'max' : variant);
  const incumbent = new Incumbent(sequence);

  const task = schedule({ sequence, incumbent, effort: new Effort(run, random) });
  const reason = await run.search(
    task,
    sequence.length,
    () => incumbent,
    options,
    () => incumbent.gap === 0,
  );

  const { lowerBound, proof } = incumbent;
  const stoppedBy = incumbent.gap === 0 ? 'finished' : reason;
  return boundedPacking(instance, sequence.byOrigin(incumbent.binOf), {
    lowerBound,
    proof,
    variant,
    stoppedBy,
    ...run.faultsField,
    seconds: run.seconds,
  });
}
