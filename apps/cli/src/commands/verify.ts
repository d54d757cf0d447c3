import {
  compareSizes,
  formatSize,
  quote,
  storedRule,
  type Variant,
  type Verdict,
  verify,
} from '@ooebp/core';
import {
  counted,
  jsonLine,
  type Problem,
  type ReadOptions,
  readResults,
  restated,
  type StoredResult,
} from '@ooebp/io';
import type { Command } from 'commander';
import { concerning, EXIT, flagOf, UsageError } from '../failure.js';
import { addInputFlags, examples, variantFlag } from '../flags.js';
import { nameOf, readBytes } from '../input.js';
import { InstanceReader, unitOf } from '../instance-reader.js';
import { heading } from '../summary.js';
import { noteOnce, paint, plain, print, warn } from '../terminal.js';

type Flags = ReadOptions & {
  readonly json?: boolean;
  readonly variant?: Variant;
  readonly strict?: boolean;
};

interface Pair {
  readonly problem: Problem;
  readonly result: StoredResult;
  /** The result's own options that shaped the instance or its rule. */
  readonly fromResult: ReadOptions & { readonly variant?: Variant };
}

function judge(problem: Problem, result: StoredResult, flags: Flags): Verdict {
  // A change of unit changes no packing, so even --strict allows it.
  const instance = restated(problem, unitOf(result));
  const reject = (message: string): Verdict => ({
    valid: false,
    violation: { kind: 'assignment', message },
  });
  if (result.capacity !== undefined && compareSizes(result.capacity, instance.capacity) !== 0) {
    return reject(
      `the result is for the capacity ${quote(result.capacity)}, not ${formatSize(instance.capacity)}; see --capacity`,
    );
  }
  if (result.itemCount !== undefined && result.itemCount !== instance.itemCount) {
    return reject(
      `the result is for ${quote(result.itemCount)} items, but the file has ${instance.itemCount}`,
    );
  }
  const claimed = result.variant ?? 'ordered';
  const wanted = flags.variant ?? (flags.strict ? 'ordered' : claimed);
  if (wanted !== claimed) {
    return reject(`the result is for the variant ${claimed}, not ${wanted}`);
  }
  const verdict = verify(instance, result);
  const { lowerBound = 0 } = result;
  if (!flags.strict || !verdict.valid || verdict.checkedBound >= lowerBound) {
    return verdict;
  }
  const message = `the packing is valid, but its lower bound ${lowerBound} rests on a search tree that the result leaves out, and only ${verdict.checkedBound} is confirmed`;
  return { valid: false, violation: { kind: 'bound', message } };
}

function describe(verdict: Verdict, { lowerBound = 0, variant = 'ordered' }: StoredResult): string {
  if (!verdict.valid) {
    return `${paint('red', 'Rejected')}: ${plain(verdict.violation.message)}.`;
  }
  const { binCount, checkedBound } = verdict;
  const packing = `${paint('green', 'Valid')}: ${counted(binCount, 'bin')}${variant === 'ordered' ? '' : ` in the variant ${variant}`}.`;
  if (checkedBound < lowerBound) {
    return `${packing} The lower bound ${lowerBound} rests on a search tree that the result leaves out; ${checkedBound} is confirmed.`;
  }
  if (lowerBound === 0) {
    return packing;
  }
  return `${packing} The lower bound ${lowerBound} is confirmed${lowerBound === binCount ? ', so the packing is optimal' : ''}.`;
}

/** Finds a result's problem by name. The groups of a file that was renamed, or piped in, are still known by their values. */
function problemFinder(
  problems: readonly Problem[],
  isOneTable: boolean,
): (result: StoredResult) => Problem | undefined {
  const last = problems.toReversed();
  const byName = new Map<unknown, Problem>(last.map((problem) => [problem.name, problem]));
  const byGroup = new Map(last.map((problem) => [problem.group, problem]));
  return ({ name, group }) =>
    byName.get(name) ?? (isOneTable && group !== undefined ? byGroup.get(group) : undefined);
}

function describeTaken(fromResult: Pair['fromResult']): string[] {
  const taken = Object.entries(fromResult).map(([option, value]) =>
    value === true
      ? flagOf(option)
      : [value]
          .flat()
          .map((each) => `${flagOf(option)} ${quote(each)}`)
          .join(' '),
  );
  if (taken.length === 0) {
    return [];
  }
  return [
    `${paint('yellow', 'Taken from the result itself')}: ${plain(taken.join(', '))}. With --strict, nothing is.`,
  ];
}

/** Results go with problems by their order if there are as many of each, and otherwise by name. */
async function pairUp(
  file: string,
  results: readonly StoredResult[],
  flags: Flags,
): Promise<{ pairs: Pair[]; problemCount: number }> {
  const reader = new InstanceReader(file, await concerning(file, () => readBytes(file)), flags);
  const pairs: Pair[] = [];
  const failures: unknown[] = [];
  const finders = new Map<readonly Problem[], ReturnType<typeof problemFinder>>();
  let problemCount = 0;
  for (const [i, result] of results.entries()) {
    // The options of a result for another file need not suit this one.
    const read = await reader
      .readFor(flags.strict ? undefined : result)
      .catch((error: unknown) => void failures.push(error));
    if (!read && result.name === nameOf(file)) {
      throw failures.at(-1);
    }
    if (!read) {
      continue;
    }
    const { problems } = read;
    const areAsMany = problems.length === results.length;
    const find = finders.get(problems) ?? problemFinder(problems, areAsMany);
    finders.set(problems, find);
    const problem = areAsMany && result.group === undefined ? problems[i] : find(result);
    if (!problem) {
      continue;
    }
    const { variant = 'ordered' } = result;
    const takesVariant = !flags.strict && flags.variant === undefined && variant !== 'ordered';
    pairs.push({
      problem,
      result,
      fromResult: { ...read.fromResult, ...(takesVariant && { variant }) },
    });
    problemCount = problems.length;
  }
  if (pairs.length === 0 && failures.length > 0) {
    throw failures[0];
  }
  return { pairs, problemCount };
}

function noteRule({ capacity, maxOverflow, maxItems }: ReadOptions): void {
  const given = Object.entries({
    capacity,
    '--max-overflow': maxOverflow,
    '--max-items': maxItems,
  });
  for (const [name, value] of given) {
    if (value !== undefined) {
      noteOnce(`No ${name} is given, so the result’s own is used: ${quote(value)}.`);
    }
  }
}

async function run(file: string, resultFile: string, flags: Flags): Promise<void> {
  if (file === '-' && resultFile === '-') {
    throw new UsageError('Only one of the two files can be standard input');
  }
  const results = await concerning(resultFile, async () =>
    readResults(await readBytes(resultFile)),
  );
  const { pairs, problemCount } = await pairUp(file, results, flags);
  if (pairs.length === 0) {
    throw new UsageError(`No result in ${resultFile} is named like a problem in ${file}`);
  }
  if (pairs.length < results.length || results.length !== problemCount) {
    warn(
      'note',
      `${counted(pairs.length, 'result')} of ${results.length} matched by name the ${counted(problemCount, 'problem')} in ${file}.`,
    );
  }
  if (flags.strict && new Set(pairs.map(({ problem }) => problem)).size < problemCount) {
    warn('error', `Some problems in ${file} have no result.`);
    process.exitCode = EXIT.rejected;
  }
  for (const { problem, result, fromResult } of pairs) {
    const verdict = judge(problem, result, flags);
    const taken = describeTaken(fromResult);
    noteRule(fromResult);
    print(
      flags.json
        ? jsonLine({
            name: problem.name,
            ...storedRule(problem.instance),
            ...verdict,
            ...(taken.length > 0 && { fromResult }),
          })
        : [heading(problem), describe(verdict, result), ...taken].join('\n'),
    );
    if (!verdict.valid) {
      process.exitCode = EXIT.rejected;
    }
  }
}

export function verifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description('recheck a result’s packing and bound in exact arithmetic')
    .argument('<file>', 'the instance')
    .argument('<result>', 'the JSON that --json or --output gave')
    .addOption(variantFlag())
    .option(
      '--strict',
      'take nothing from the result but its claim, and fail unless all of that is confirmed',
    )
    .option('--json', 'print one line of JSON for each result')
    .addHelpText(
      'after',
      examples(
        'verify fares.csv result.json --capacity 20',
        'verify fares.csv theirs.json --capacity 20 --strict',
      ),
    )
    .action(run);
  addInputFlags(command);
}
