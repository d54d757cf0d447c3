import {
  type AnySize,
  type BoundedPacking,
  createInstance,
  type InstanceOptions,
  type Items,
  type RunOptions,
  type Size,
  type SizedItems,
  type SizeOf,
  suffixBound,
  type WithContents,
  type WithSize,
} from '@ooebp/core';
import {
  boundedPacking,
  chargedOf,
  withSetAside,
  GridSequence,
  Driver,
} from '@ooebp/core/internal';
import { assignmentModel } from './assignment-model.js';
import type { Status } from './status.js';
import { withModel } from './with-model.js';

/** The rule of a bin, and a time limit. */
export type AssignmentOptions<T> = InstanceOptions<T> & Pick<RunOptions, 'timeLimit'>;

/** A packing by the textbook integer program. */
export interface AssignmentResult<T> extends BoundedPacking<T> {
  /** What HiGHS says. Its bound is a float that nothing rechecks, so `lowerBound` does not use it. */
  readonly highs: { readonly status: Status; readonly bound: number };
}

/**
 * Solves the textbook integer program in HiGHS, starting from Next Fit. It is a baseline and a
 * cross-check, and may overrun its time limit.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 * @throws `OoebpError` with the code `out-of-reach` above 2,000 items, or `engine` if HiGHS fails.
 */
export function solveAssignmentModel<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  options?: AssignmentOptions<T>,
): Promise<AssignmentResult<T> & WithContents<T>>;
/** The same for items of your own, with the option `size` to measure them. */
export function solveAssignmentModel<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  options: WithSize<AssignmentOptions<T>, T, F>,
): Promise<AssignmentResult<T> & WithContents<T>>;
export async function solveAssignmentModel<T>(
  items: Items<T>,
  options: AssignmentOptions<T> = {},
): Promise<AssignmentResult<T> & WithContents<T>> {
  const driver = new Driver(options);
  const instance = createInstance(items, options);
  const sequence = new GridSequence(chargedOf(instance).instance);
  const { variables, constraints } = assignmentModel(sequence);
  const nextFit = sequence.nextFit();
  const { status, bound, feasible, values } = await withModel((model) => {
    model.addColumns(
      variables.map(({ item, closer }) => ({
        cost: item === closer ? 1 : 0,
        upper: 1,
        integer: true,
      })),
    );
    model.addRows(
      constraints.map(({ kind, indices, values }) => {
        return {
          indices,
          values,
          ...(kind === 'equals-one' ? { lower: 1, upper: 1 } : { upper: 0 }),
        };
      }),
    );
    const start = variables.map(({ item, closer }) => {
      const isLastOfBin = nextFit[closer + 1] !== nextFit[closer];
      return isLastOfBin && nextFit[item] === nextFit[closer] ? 1 : 0;
    });
    return model.solve({ timeLimit: driver.secondsLeft, start });
  });
  const binOf = new Int32Array(sequence.length).fill(-1);
  for (const [i, { item, closer }] of variables.entries()) {
    if (feasible && values[i] > 0.5) {
      binOf[item] = closer;
    }
  }
  // Within its tolerances, HiGHS may overfill a bin.
  const count = sequence.countBins(binOf);
  const best = count >= 0 && count <= sequence.countBins(nextFit) ? binOf : nextFit;
  return boundedPacking(instance, withSetAside(instance, best), {
    ...suffixBound(instance),
    highs: { status, bound },
    seconds: driver.seconds,
  });
}
