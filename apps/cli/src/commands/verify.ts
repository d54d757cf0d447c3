import { type Variant, type Verdict, verify } from '@ooebp/core';
import {
  compareExact,
  formatExact,
  parseCapacity,
  quote,
  storedLimits,
} from '@ooebp/core/internal';
import { type Problem, type ReadOptions, readResults, type StoredResult } from '@ooebp/io';
import { counted, jsonLine } from '@ooebp/io/internal';
import type { Command } from 'commander';
import { concerning, EXIT, UsageError } from '../failure.js';
import { addInputFlags, examples, variantFlag } from '../flags.js';
import { readBytes } from '../input.js';
import { InstanceReader } from '../instance-reader.js';
import { heading } from '../summary.js';
import { paint, plain, print, warn } from '../terminal.js';

type Flags = ReadOptions & { readonly json?: boolean; readonly variant?: Variant };

function judge({ instance }: Problem, result: StoredResult, flags: Flags): Verdict {
  const reject = (message: string): Verdict => ({
    valid: false,
    violation: { kind: 'assignment', message },
  });
  if (
    result.capacity !== undefined &&
    compareExact(parseCapacity(result.capacity), instance.capacity) !== 0
  ) {
    return reject(
      `the result is for the capacity ${quote(result.capacity)}, not ${formatExact(instance.capacity)}; see --capacity`,
    );
  }
  if (result.itemCount !== undefined && result.itemCount !== instance.itemCount) {
    return reject(
      `the result is for ${quote(result.itemCount)} items, but the file has ${instance.itemCount}`,
    );
  }
  if (flags.variant !== undefined && flags.variant !== (result.variant ?? 'ordered')) {
    return reject(
      `the result is for the variant ${result.variant ?? 'ordered'}, not ${flags.variant}`,
    );
  }
  return verify(instance, result);
}

function describe(verdict: Verdict, { lowerBound = 0, variant = 'ordered' }: StoredResult): string {
  if (!verdict.valid) return `${paint('red', 'Rejected')}: ${plain(verdict.violation.message)}.`;
  const { binCount, checkedBound } = verdict;
  const packing = `${paint('green', 'Valid')}: ${counted(binCount, 'bin')}${variant === 'ordered' ? '' : ` in the variant ${variant}`}.`;
  if (checkedBound < lowerBound) {
    return `${packing} The lower bound ${lowerBound} rests on a search tree, which is not rechecked; ${checkedBound} is confirmed.`;
  }
  if (lowerBound === 0) return packing;
  return `${packing} The lower bound ${lowerBound} is confirmed${lowerBound === binCount ? ', so the packing is optimal' : ''}.`;
}

/** The groups of a file that was renamed, or piped in, are still known by their values. */
function isNamedLike({ name, group }: Problem, result: StoredResult, isOneTable: boolean): boolean {
  return name === result.name || (isOneTable && group !== undefined && group === result.group);
}

async function run(file: string, resultFile: string, flags: Flags): Promise<void> {
  if (file === '-' && resultFile === '-')
    throw new UsageError('Only one of the two files can be standard input');
  const results = await concerning(resultFile, async () =>
    readResults(await readBytes(resultFile)),
  );
  const reader = new InstanceReader(file, await concerning(file, () => readBytes(file)), flags);
  const pairs: { problem: Problem; result: StoredResult }[] = [];
  let problems: Problem[] = [];
  let inOrder = true;
  for (const [i, result] of results.entries()) {
    problems = await reader.problemsFor(result);
    inOrder = problems.length === results.length && result.group === undefined;
    const problem = inOrder
      ? problems[i]
      : problems.find((each) => isNamedLike(each, result, problems.length === results.length));
    if (problem) pairs.push({ problem, result });
  }
  if (pairs.length === 0)
    throw new UsageError(`No result in ${resultFile} is named like a problem in ${file}`);
  if (!inOrder && (pairs.length < results.length || results.length !== problems.length))
    warn(
      'note',
      `${counted(pairs.length, 'result')} of ${results.length} matched by name the ${counted(problems.length, 'problem')} in ${file}.`,
    );
  for (const { problem, result } of pairs) {
    const verdict = judge(problem, result, flags);
    print(
      flags.json
        ? jsonLine({ name: problem.name, ...storedLimits(problem.instance), ...verdict })
        : `${heading(problem)}\n${describe(verdict, result)}`,
    );
    if (!verdict.valid) process.exitCode = EXIT.rejected;
  }
}

export function verifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description('recheck a result’s packing and bound in exact arithmetic')
    .argument('<file>', 'the instance')
    .argument('<result>', 'the JSON that --json or --output gave')
    .addOption(variantFlag())
    .option('--json', 'print one line of JSON for each result')
    .addHelpText('after', examples('verify fares.csv result.json --capacity 20'))
    .action(run);
  addInputFlags(command);
}
