import { quote, storedRule, type Variant } from '@ooebp/core';
import { counted, jsonLine, type Problem, readAnyResults, type ReadOptions } from '@ooebp/io';
import type { Command } from 'commander';
import { concerning, EXIT, flagOf, UsageError } from '../failure.js';
import { addInputFlags, examples, variantFlag, wholeNumber } from '../flags.js';
import { nameOf, readBytes, reopenable } from '../input.js';
import { InstanceReader, type Stored } from '../instance-reader.js';
import { judge, type JudgeFlags } from '../judge.js';
import {
  addReplanFlags,
  addStockFlags,
  type StockFlags,
  wantsStock,
} from '../stock/stock-flags.js';
import { verifyWithStock } from '../stock/verify-stock.js';
import { heading } from '../summary.js';
import { noteOnce, paint, plain, print, warn } from '../terminal.js';

type Flags = StockFlags & JudgeFlags & { readonly json?: boolean };

interface Pair {
  readonly problem: Problem;
  readonly result: Stored;
  /** The result's own options that shaped the instance or its rule. */
  readonly fromResult: ReadOptions & { readonly variant?: Variant };
}

/** Finds a result's problem by name. The groups of a file that was renamed, or piped in, are still known by their values. */
function problemFinder(
  problems: readonly Problem[],
  isOneTable: boolean,
): (result: Stored) => Problem | undefined {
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
  results: readonly Stored[],
  flags: Flags,
): Promise<{ pairs: Pair[]; problemCount: number }> {
  const reader = new InstanceReader(file, await concerning(file, () => reopenable(file)), flags);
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
    const { variant = 'ordered' } = result.format === 'ooebp-split/1' ? {} : result;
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
  const all = await concerning(resultFile, async () => readAnyResults(await readBytes(resultFile)));
  const withStock = all.filter((result) => result.format === 'ooebp-result/5');
  const results = all.filter((result) => result.format !== 'ooebp-result/5');
  if (results.length > 0 && (withStock.length > 0 || wantsStock(flags))) {
    throw new UsageError(
      `${resultFile} has a result without a stock, which cannot be checked beside one`,
    );
  }
  if (withStock.length > 0) {
    return verifyWithStock(file, withStock, flags);
  }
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
    const { verdict, text } = judge(problem, result, flags);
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
        : [heading(problem), text, ...taken].join('\n'),
    );
    if (!verdict.valid) {
      process.exitCode = EXIT.rejected;
    }
  }
}

export function verifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .summary('check a saved result and its proof, in exact arithmetic')
    .description(
      'Checks a saved result against its input file, in exact arithmetic. For example, after "ooebp solve fares.csv -c 20 -o result.json", run "ooebp verify fares.csv result.json -c 20". It checks that every bin is valid, and rechecks the proof of the lower bound. It exits with 1 if the result is wrong. Options that you leave out are taken from the result.',
    )
    .argument('<file>', 'the input file that was packed')
    .argument('<result>', 'the JSON that --json or --output wrote')
    .addOption(variantFlag())
    .option(
      '-b, --bins <count>',
      'the number of bins, if the result is from "ooebp split"',
      wholeNumber(1),
    )
    .option(
      '--strict',
      'for a result that you do not trust: take no options from it, and fail unless every packing and every bound is confirmed',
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
  addInputFlags(addReplanFlags(addStockFlags(command)));
}
