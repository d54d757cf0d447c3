import { quote } from '@ooebp/core';
import { counted, type Problem, type ReadOptions, type Row, showSize } from '@ooebp/io';
import { split, type SplitOptions, type SplitResult } from '@ooebp/solver';
import { type Command, Option } from 'commander';
import { UsageError } from '../failure.js';
import {
  addCostFlags,
  addOutputFlags,
  addReadFlags,
  examples,
  maxItemsFlag,
  type OutputFlags,
  timeLimitFlag,
  wholeNumber,
  workLimitFlag,
} from '../flags.js';
import { areReports, loadOne, loadReports } from '../input.js';
import { noteFaults, runProblems } from '../run-problems.js';
import { formatSeconds } from '../summary.js';
import { plain, print, showStatus, warn } from '../terminal.js';

type Settings = Pick<SplitOptions<Row>, 'bins' | 'timeLimit' | 'workLimit' | 'seed' | 'threads'>;
type Flags = ReadOptions & OutputFlags & Settings & { readonly shard?: number };

function splitProblem(
  problem: Problem,
  { bins, timeLimit, workLimit, seed, threads }: Settings,
  signal?: AbortSignal,
): Promise<SplitResult<Row>> {
  return split(problem.instance, {
    ...{ bins, timeLimit, workLimit, seed, threads, signal },
    onProgress: ({ largestLoad, lowerBound, seconds }) =>
      showStatus(
        `largest load ${showSize(problem, largestLoad)}, bound ${showSize(problem, lowerBound)}, ${formatSeconds(seconds)}  ${problem.name}`,
      ),
  });
}

/** Every machine checks all names, so that no shard runs while another one fails. */
function checkNames({ instance }: Problem): void {
  for (let item = 0; item < instance.itemCount; item++) {
    const { name, size } = instance.itemAt(item);
    if (name === undefined) {
      throw new UsageError(
        `--shard prints names, but item ${item}, of size ${quote(size)}, has none. See --name-column`,
      );
    }
    if (plain(name) !== name) {
      throw new UsageError(
        `--shard prints a name a line, but ${quote(name)} has a line break or another control character`,
      );
    }
  }
}

/** Ctrl-C is not caught here: a split that was cut short would not agree with the other shards'. */
async function printShard(files: string[], shard: number, flags: Flags): Promise<void> {
  if (shard > flags.bins) {
    throw new UsageError(`--shard must be from 1 to the ${flags.bins} of --bins, not ${shard}`);
  }
  if (files.length > 1 && !areReports(files, flags)) {
    throw new UsageError('--shard takes one file, or several JUnit reports');
  }
  if (flags.timeLimit !== undefined && flags.timeLimit > 0 && flags.timeLimit < Infinity) {
    warn(
      'note',
      'If --time-limit ends the search, machines may disagree on the shards. --work-limit is safe.',
    );
  }
  if ((flags.threads ?? 1) > 1) {
    warn('note', '--shard uses one thread, so that machines with other cores agree.');
  }
  const problem = await (files.length > 1 ? loadReports(files, flags) : loadOne(files[0], flags));
  checkNames(problem);
  const result = await splitProblem(problem, { ...flags, threads: 1 });
  noteFaults(problem, result.faults);
  const names = result.bins[shard - 1].map(({ name }) => name);
  if (names.length > 0) {
    return print(names.join('\n'));
  }
  warn(
    'note',
    `Shard ${shard} is empty, with only ${counted(problem.instance.itemCount, 'item')} to share out.`,
  );
}

function run(files: string[], flags: Flags): Promise<void> {
  if (flags.shard !== undefined) {
    return printShard(files, flags.shard, flags);
  }
  return runProblems(files, flags, async (problem, signal) => ({
    result: await splitProblem(problem, flags, signal),
  }));
}

export function splitCommand(program: Command): void {
  const workLimit = workLimitFlag();
  workLimit.description =
    'a limit in counted work, which gives the same split on any machine; 1 is about a second (default: 2, or none beside --time-limit)';
  const command = program
    .command('split')
    .description('spread the items over a fixed number of bins, with the least largest load')
    .argument(
      '<files...>',
      'instances, or JUnit reports that make one together; - is standard input',
    )
    .requiredOption('-b, --bins <count>', 'such as test shards or workers', wholeNumber(1))
    .addOption(
      new Option(
        '--shard <number>',
        'print only the names in this bin, a line each; the first is 1',
      )
        .argParser(wholeNumber(1))
        .conflicts(['json', 'plan', 'output', 'groupBy']),
    )
    .addOption(workLimit)
    .addOption(timeLimitFlag().default(undefined))
    .option('--seed <number>', 'for the random choices', wholeNumber(0), 0)
    .option('--threads <count>', 'for each instance', wholeNumber(1), 1)
    .addHelpText(
      'after',
      examples(
        'split tests.csv --bins 8',
        'split tests.csv --bins 8 --shard 3 --overhead 2s',
        'split jobs.xlsx --bins 5 --max-items 12 --output workers.csv',
      ),
    )
    .action(run);
  addOutputFlags(command).optionsGroup('The rule of a bin:').addOption(maxItemsFlag());
  addReadFlags(addCostFlags(command));
}
