import { type Claim, quote, type Variant, verify } from '@ooebp/core';
import { counted, type Problem, readResults, type StoredResult } from '@ooebp/io';
import { concerning, labelOf, UsageError } from './failure.js';
import { readBytes } from './input.js';

type Initial = Pick<Claim, 'assignment'>;

/** A lone result goes with any problem that is no group. Others go by name, or else by group. */
function resultFor(
  results: readonly StoredResult[],
  { name, group }: Problem,
): StoredResult | undefined {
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
  const results = await concerning(file, async () => readResults(await readBytes(file)));
  return (problem, variant) => {
    const { assignment } = resultFor(results, problem) ?? {};
    const subject = `--initial: ${labelOf(file)}`;
    if (!assignment) {
      throw new UsageError(`${subject} has no result for ${quote(problem.name)}`);
    }
    const { itemCount } = problem.instance;
    if (assignment.length !== itemCount) {
      throw new UsageError(
        `${subject} packs ${counted(assignment.length, 'item')}, but there are ${itemCount}`,
      );
    }
    const verdict = verify(problem.instance, { assignment, variant });
    if (!verdict.valid) {
      throw new UsageError(`${subject} is not a valid packing here: ${verdict.violation.message}`);
    }
    return { assignment };
  };
}
