import { type Progress, solve } from '@ooebp/solver';
import type { Command } from 'commander';
import { type Pack, runProblems, showProgress } from '../run-problems.js';
import { UsageError } from '../failure.js';
import {
  addInputFlags,
  addOutputFlags,
  defaultThreads,
  examples,
  type OutputFlags,
  threadsFlag,
  timeLimitFlag,
  variantFlag,
  wholeNumber,
  workLimitFlag,
} from '../flags.js';
import { readInitial } from '../initial.js';
import { wantsPlan } from '../output-kind.js';
import { type Settings, SolvePool } from '../solve-pool.js';
import { solveWithStock } from '../stock/solve-stock.js';
import {
  addReplanFlags,
  addStockFlags,
  type StockFlags,
  wantsStock,
} from '../stock/stock-flags.js';
import { describeProof, describeStats, describeTarget, describeVariant } from '../summary.js';

type Flags = StockFlags &
  OutputFlags &
  Omit<Settings, 'initial' | 'target'> & {
    readonly jobs: number;
    readonly initial?: string;
    readonly target?: string;
  };

async function run(files: string[], flags: Flags, command: Command): Promise<void> {
  const { workLimit, stats, seed, variant, jobs, threads = defaultThreads(jobs) } = flags;
  // Beside a work limit, a clock that nobody asked for would make the result depend on the machine.
  const isUntimed =
    workLimit !== undefined && command.getOptionValueSource('timeLimit') === 'default';
  const timeLimit = isUntimed ? Infinity : flags.timeLimit;
  if (wantsStock(flags)) {
    return solveWithStock(files, flags, {
      timeLimit,
      workLimit,
      target: flags.target,
      threads,
      stats,
      seed,
      variant,
    });
  }
  if (!/^\d{1,15}$/.test(flags.target ?? '0')) {
    throw new UsageError(
      '--target must be a whole number of at least 0. Only with a stock is it a price',
    );
  }
  const target = flags.target === undefined ? undefined : Number(flags.target);
  const initialFor =
    flags.initial === undefined ? undefined : await readInitial(flags.initial, files);
  const pool = new SolvePool();
  const pack: Pack = async (problem, signal) => {
    const initial = initialFor?.(problem, variant);
    const tidy = flags.tidy ?? (wantsPlan(flags) || problem.reading.isCounted === true);
    const settings = { timeLimit, workLimit, target, initial, stats, seed, variant, threads, tidy };
    const onProgress = (progress: Progress): void => showProgress(problem, progress);
    const result = await (jobs > 1
      ? pool.solve(problem.instance, settings, signal, onProgress)
      : solve(problem.instance, { ...settings, signal, onProgress }));
    const details = [
      ...describeVariant(result.variant),
      ...describeProof(result.proof),
      ...describeTarget(target, result),
      ...describeStats(result.stats),
    ];
    return { result, details };
  };
  return runProblems(files, flags, pack, jobs);
}

export function solveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('find the fewest bins, and prove it')
    .argument('<files...>', 'instances; - is standard input')
    .addOption(timeLimitFlag())
    .addOption(workLimitFlag())
    .option(
      '--target <bins>',
      'stop once so many bins, or with a stock this price, are reached or shown to be impossible',
    )
    .option('--initial <result>', 'start from the packing in this JSON result, after checking it')
    .option(
      '--tidy',
      'prefer less overflow and few different bins, and gather the leftover (default: for a plan or a counted list)',
    )
    .option('--no-tidy', 'keep the first packing with the fewest bins')
    .option('--stats', 'show each method’s time and work, and what it improved')
    .option('--seed <number>', 'for the random choices', wholeNumber(0), 0)
    .addOption(variantFlag())
    .addOption(threadsFlag())
    .option(
      '-j, --jobs <count>',
      'instances to solve at once, in worker threads',
      wholeNumber(1),
      1,
    )
    .addHelpText(
      'after',
      examples(
        'solve fares.csv --capacity 20 --output bins.svg',
        'solve cuts.csv --capacity 2400 --no-overflow',
        'solve day.csv --stock shifts.csv --max-overflow 1h --overflow-price 45/h',
        'solve plan.csv --capacity 8h --previous-column bin --done-column done -o new.csv',
        'solve lengths.csv --capacity 512 --no-overflow --compact --json',
        'solve jobs.xlsx --capacity 480 --column minutes --order-by due',
        'solve instances/*.txt --jobs 4 --time-limit 60 --json',
      ),
    )
    .action(run);
  addOutputFlags(command).option(
    '--compact',
    'write equal bins once, with their count, and not the bin of each item',
  );
  addStockFlags(command)
    .option(
      '--min-offcut <size>',
      'the shortest leftover that is worth keeping; at the same price, it leaves few and long ones',
    )
    .option(
      '--stock-after <file>',
      'write the stock that remains, with its offcuts, for the next job',
    );
  addInputFlags(addReplanFlags(command));
}
