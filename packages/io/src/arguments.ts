// Checks of what callers hand back to this package, so that a mix-up gives a clear error.
import { OptionError, quote } from '@ooebp/core';
import { checkList, checkObject, isInstance } from '@ooebp/core/internal';
import type { Problem } from './problem.js';

export function checkProblem(problem: Problem): Problem {
  if (isInstance(problem?.instance) && problem.reading) {
    return problem;
  }
  throw new OptionError(
    'problem',
    `must be one of those that readProblems returns, not ${quote(problem)}`,
  );
}

/** A packing must have a bin for each item. */
export function checkPacking(
  packing: { readonly assignment: ArrayLike<number> },
  itemCount: number,
): void {
  const { assignment } = checkObject('result', packing);
  checkList('assignment', assignment);
  if (assignment.length !== itemCount) {
    throw new OptionError('assignment', `has ${assignment.length} entries for ${itemCount} items`);
  }
}

export function checkNumbers(values: Readonly<Record<string, unknown>>): void {
  for (const [option, value] of Object.entries(values)) {
    if (typeof value !== 'number') {
      throw new OptionError(option, `must be a number, not ${quote(value)}`);
    }
  }
}
