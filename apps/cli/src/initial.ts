import { type Claim, type CompactClaim, quote, type Variant, verify } from '@ooebp/core';
import { counted, type Problem, readAnyResults } from '@ooebp/io';
import { concerning, labelOf, UsageError } from './failure.js';
import { readBytes } from './input.js';
import type { Stored } from './instance-reader.js';

type Initial = Pick<Claim, 'assignment'> | Pick<CompactClaim, 'patterns'>;

/** A lone result goes with any problem that is no group. Others go by name, or else by group. */
function resultFor<R extends Pick<Stored, 'name' | 'group'>>(
  results: readonly R[],
  { name, group }: Problem,
): R | undefined {
  const named = results.find((result) => result.name === name);
  if (named) {
    return named;
  }
  if (group !== undefined) {
    return results.find((result) => result.group === group);
  }
  return results.length === 1 ? results[0] : undefined;
}

/** Reads the file of --initial. The function that it returns gives a problem's packing, checked under today's options. */
export async function readInitial(
  file: string,
  inputs: readonly string[],
): Promise<(problem: Problem, variant: Variant | undefined) => Initial> {
  if (file === '-' && inputs.includes('-')) {
    throw new UsageError('The instance and --initial cannot both be standard input');
  }
  const results = await concerning(file, async () => readAnyResults(await readBytes(file)));
  return (problem, variant) => {
    const result = resultFor(results, problem);
    const subject = `--initial: ${labelOf(file)}`;
    if (!result) {
      throw new UsageError(`${subject} has no result for ${quote(problem.name)}`);
    }
    if (result.format === 'ooebp-split/1') {
      throw new UsageError(`${subject} holds a split, and this is not a result of solve`);
    }
    if (result.format === 'ooebp-result/5') {
      throw new UsageError(`${subject} is a packing into a stock, and none is given`);
    }
    const { itemCount } = problem.instance;
    const [initial, packed] =
      result.format === 'ooebp-result/4'
        ? [{ patterns: result.patterns }, itemCount]
        : [{ assignment: result.assignment }, result.assignment.length];
    if (packed !== itemCount) {
      throw new UsageError(
        `${subject} packs ${counted(packed, 'item')}, but there are ${itemCount}`,
      );
    }
    const verdict = verify(problem.instance, { ...initial, variant });
    if (!verdict.valid) {
      throw new UsageError(`${subject} is not a valid packing here: ${verdict.violation.message}`);
    }
    return initial;
  };
}
