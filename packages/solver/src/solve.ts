import {
  type AnySize,
  type BoundedPacking,
  createInstance,
  type InstanceOptions,
  type Items,
  type ProgressOptions,
  type RunOptions,
  type Size,
  type SizedItems,
  type SizeOf,
  type StopReason,
  type Variant,
  type WithSize,
} from '@ooebp/core';
import {
  boundedPacking,
  checkChoice,
  checkInteger,
  gridOf,
  isClassical,
  pause,
  Random,
  Run,
  sequenceFor,
  VARIANTS,
} from '@ooebp/core/internal';
import { Effort } from './effort.js';
import { Incumbent } from './incumbent.js';
import { schedule } from './schedule.js';
import { workInTeam } from './threads/team.js';

/** With the longest step on top, the calling thread is then blocked for less than 50 ms. */
const SECONDS_BETWEEN_PAUSES_IN_TEAM = 0.005;
const ITEMS_WITHOUT_PAUSE = 50_000;

/** The rule of a bin, and how long and how to search. */
export interface SolveOptions<T> extends InstanceOptions<T>, RunOptions, ProgressOptions {
  /** Which item of a bin may overflow: its last (`ordered`, the default), largest or smallest. */
  readonly variant?: Variant;
  /** A run that finishes gives the same packing for the same seed and number of threads. The default is 0. */
  readonly seed?: number;
  /**
   * Above 1, so many workers take over whatever the cheap methods leave open, and the calling thread
   * stays responsive. The default is 1, which starts no worker.
   */
  readonly threads?: number;
}

/** The best packing and the best bound that `solve` found. */
export interface SolveResult<T> extends BoundedPacking<T> {
  readonly variant: Variant;
  /** `finished` means proven optimal. */
  readonly stoppedBy: StopReason;
  /** Only if a method failed: what went wrong. The packing and the bound are valid all the same. */
  readonly faults?: readonly string[];
}

/**
 * Finds the fewest bins that it can within the time limit, and a lower bound with its proof.
 * Running out of time is no error, and nor is a method that fails: see `stoppedBy` and `faults`.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 */
export function solve<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  options?: SolveOptions<T>,
): Promise<SolveResult<T>>;
/** The same for items of your own, with the option `size` to measure them. */
export function solve<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  options: WithSize<SolveOptions<T>, T, F>,
): Promise<SolveResult<T>>;
export async function solve<T>(
  items: Items<T>,
  options: SolveOptions<T> = {},
): Promise<SolveResult<T>> {
  const run = new Run(options);
  const { variant = 'ordered', seed = 0 } = options;
  checkChoice('variant', variant, VARIANTS);
  const random = new Random(seed);
  const threads = checkInteger('threads', options.threads ?? 1, 1);
  if (threads > 1) {
    run.secondsBetweenPauses = SECONDS_BETWEEN_PAUSES_IN_TEAM;
  }
  const instance = createInstance(items, options);
  // These steps cannot be cut short, but a long sequence can at least pause between them.
  const pauses = threads > 1 && instance.itemCount > ITEMS_WITHOUT_PAUSE;
  if (pauses) {
    await pause();
  }
  gridOf(instance);
  if (pauses) {
    await pause();
  }
  // Where order does not matter, sorted sizes are the easiest to solve.
  const order = isClassical(instance) ? 'max' : variant;
  const sequence = sequenceFor(instance, order);
  if (pauses) {
    await pause();
  }
  const incumbent = new Incumbent(sequence);

  const search = { sequence, incumbent, effort: new Effort(run, random) };
  const task = schedule(search, threads > 1 ? () => workInTeam(search, order, threads) : undefined);
  const reason = await run.search(
    task,
    sequence.length,
    () => incumbent,
    options,
    () => incumbent.gap === 0,
  );

  if (pauses) {
    await pause();
  }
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
