import {
  counted,
  mergeTimes,
  type Problem,
  problemOfTimes,
  type Row,
  type ShardOptions,
  showSize,
} from '@ooebp/io';
import { split, type SplitOptions, type SplitResult } from '@ooebp/solver';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { UsageError } from '../failure.js';
import {
  addCostFlags,
  addOutputFlags,
  addReadFlags,
  examples,
  maxItemsFlag,
  type OutputFlags,
  readOptionsOf,
  timeLimitFlag,
  wholeNumber,
  workLimitFlag,
} from '../flags.js';
import { loadOne, nameOf } from '../input.js';
import { Reporter } from '../reporter.js';
import { interruptibly, noteFaults, type Packed, runProblems } from '../run-problems.js';
import {
  areReports,
  isReport,
  loadList,
  loadReports,
  testsFlag,
  type TimesFlags,
} from '../shards/load-times.js';
import { binsByName, fingerprintOf, namesOf } from '../shards/shard-names.js';
import { formatSeconds } from '../summary.js';
import { noteOnce, print, showStatus, warn } from '../terminal.js';

/** That is 0.6 s in ten minutes. Tests vary far more from one run to the next. */
const TOLERANCE_FOR_TESTS = 1e-3;

type Settings = Pick<
  SplitOptions<Row>,
  'bins' | 'timeLimit' | 'workLimit' | 'tolerance' | 'seed' | 'threads'
>;
type Flags = TimesFlags &
  OutputFlags &
  Settings &
  Pick<ShardOptions, 'defaultTime'> & { readonly shard?: number };

function percentage(text: string): number {
  const percent = /^(\d+\.?\d*|\.\d+) ?%$|^0$/.test(text) ? parseFloat(text) : NaN;
  if (percent <= 100) {
    return Number(`${percent.toFixed(12)}e-2`);
  }
  throw new InvalidArgumentError('It must be 0, or a percentage such as 0.1%.');
}

function isOfTests({ reading }: Problem, { tests }: Flags): boolean {
  return tests !== undefined || isReport(reading.format);
}

function toleranceFor(problem: Problem, flags: Flags): number {
  return flags.tolerance ?? (isOfTests(problem, flags) ? TOLERANCE_FOR_TESTS : 0);
}

function splitProblem(
  problem: Problem,
  flags: Flags,
  signal?: AbortSignal,
): Promise<SplitResult<Row>> {
  const { bins, timeLimit, workLimit, seed, threads } = flags;
  return split(problem.instance, {
    ...{ bins, timeLimit, workLimit, seed, threads, signal },
    tolerance: toleranceFor(problem, flags),
    onProgress: ({ largestLoad, lowerBound, seconds }) =>
      showStatus(
        `largest load ${showSize(problem, largestLoad)}, bound ${showSize(problem, lowerBound)}, ${formatSeconds(seconds)}  ${problem.name}`,
      ),
  });
}

/** All reports, and any list of tests, make one problem. */
async function loadSuite(files: string[], flags: Flags): Promise<Problem> {
  const { bins, per, defaultTime } = flags;
  const tests = await loadList(files, flags);
  const reports = await loadReports(files, flags);
  const problem = problemOfTimes(mergeTimes([...reports.values()], { tests, per }), {
    ...readOptionsOf(flags),
    ...{ bins, defaultTime, name: flags.tests === undefined ? 'reports' : nameOf(flags.tests) },
  });
  problem.reading.notes.forEach((note) => warn('note', note));
  return problem;
}

function noteShards(
  names: readonly string[],
  { assignment }: SplitResult<Row>,
  flags: Flags,
): void {
  if (flags.tests === undefined) {
    noteOnce(
      'Without --tests, the times alone decide what runs: a new test is in no shard, and a deleted one stays.',
    );
  }
  warn(
    'note',
    `Split fingerprint ${fingerprintOf(names, assignment)}. All shards must show the same.`,
  );
}

/** Ctrl-C is not caught here: a split that was cut short would not agree with the other shards'. */
async function printShard(files: string[], shard: number, flags: Flags): Promise<void> {
  if (shard > flags.bins) {
    throw new UsageError(`--shard must be from 1 to the ${flags.bins} of --bins, not ${shard}`);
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
  const isSuite = flags.tests !== undefined || files.length > 1;
  const problem = await (isSuite ? loadSuite(files, flags) : loadOne(files[0], flags));
  const names = namesOf(problem);
  const result = await splitProblem(problem, { ...flags, threads: 1 });
  noteFaults(problem, result.faults);
  noteShards(names, result, flags);
  const placed = isReport(problem.reading.format)
    ? [...binsByName(names, result.assignment)]
    : names.map((name, item) => [name, result.assignment[item]] as const);
  const own = placed.filter(([, bin]) => bin === shard - 1).map(([name]) => name);
  if (own.length > 0) {
    return print(own.join('\n'));
  }
  warn(
    'note',
    `Shard ${shard} is empty, with only ${counted(placed.length, 'item')} to share out.`,
  );
}

async function pack(problem: Problem, flags: Flags, signal: AbortSignal): Promise<Packed> {
  const result = await splitProblem(problem, flags, signal);
  const tolerance = toleranceFor(problem, flags);
  const percent = Number((100 * tolerance).toPrecision(12));
  const isTolerated = result.stoppedBy === 'target' && tolerance > 0;
  const details = isTolerated ? [`The search stopped within the tolerance of ${percent}%.`] : [];
  if (!isOfTests(problem, flags)) {
    return { result, details };
  }
  const { instance } = problem;
  const names = result.assignment.map((_, item) => instance.itemAt(item).name ?? '');
  noteShards(names, result, flags);
  // The items of a suite are in no one file's order, so its JSON names them.
  return { result: Object.assign(result, { names }), details };
}

async function reportSuite(files: string[], flags: Flags): Promise<void> {
  const reporter = new Reporter(flags, [...files, ...(flags.tests ? [flags.tests] : [])]);
  const problem = await loadSuite(files, flags);
  const loaded = { file: problem.name, problem, isOneOfMany: false };
  reporter.admit(loaded);
  const { result, details } = await interruptibly((signal) => pack(problem, flags, signal));
  noteFaults(problem, result.faults);
  await reporter.add(loaded, result, details);
  await reporter.finish();
}

async function run(files: string[], flags: Flags): Promise<void> {
  if (flags.tests === undefined && files.length === 0) {
    throw new UsageError('Give a file of sizes or times, or a list of tests with --tests');
  }
  if (flags.tests === undefined && flags.defaultTime !== undefined) {
    warn('note', '--default-time has no effect without --tests.');
  }
  if (flags.shard !== undefined) {
    return printShard(files, flags.shard, flags);
  }
  if (flags.tests !== undefined || (await areReports(files, flags))) {
    return reportSuite(files, flags);
  }
  return runProblems(files, flags, (problem, signal) => pack(problem, flags, signal));
}

export function splitCommand(program: Command): void {
  const workLimit = workLimitFlag();
  workLimit.description =
    'stop after this much work, where 1 takes about a second. Work is counted in steps, so every machine gets the same split (default: 2, or no limit if you give --time-limit)';
  const command = program
    .command('split')
    .summary('spread the items evenly over a fixed number of bins')
    .description(
      'Spreads the items over a fixed number of bins, so that the largest load is as small as possible. For example, "ooebp split tests.csv --bins 8" shares tests among 8 CI jobs, so that the slowest job ends soonest. Each job’s part is called a shard.',
    )
    .argument(
      '[files...]',
      'the files with the items, or test reports, which are merged; - is standard input',
    )
    .requiredOption(
      '-b, --bins <count>',
      'the number of bins, such as CI jobs or workers',
      wholeNumber(1),
    )
    .addOption(
      new Option(
        '--shard <number>',
        'print only the names in this shard, one on each line; shards are numbered from 1',
      )
        .argParser(wholeNumber(1))
        .conflicts(['json', 'plan', 'output', 'groupBy']),
    )
    .addOption(
      testsFlag(
        'Each of them goes into exactly one shard, and the other files only supply their times',
      ).conflicts('groupBy'),
    )
    .option(
      '--default-time <time>',
      'the time of a test in --tests that no report has, such as 30s (default: the median of the others)',
    )
    .option(
      '--tolerance <percent>',
      'stop once the largest load is proven to be this close to the best possible (default: 0.1% for tests, or else 0)',
      percentage,
    )
    .addOption(workLimit)
    .addOption(timeLimitFlag().default(undefined))
    .option('--seed <number>', 'the seed of the search’s random choices', wholeNumber(0), 0)
    .option('--threads <count>', 'the number of threads for each search', wholeNumber(1), 1)
    .addHelpText(
      'after',
      examples(
        'split tests.csv --bins 8',
        'split times.json --tests tests.txt --bins 8 --shard 3 --overhead 2s',
        'split jobs.xlsx --bins 5 --max-items 12 --output workers.csv',
      ),
    )
    .action(run);
  addOutputFlags(command).optionsGroup('What a bin may hold:').addOption(maxItemsFlag());
  addReadFlags(addCostFlags(command));
}
