import { type Progress, solve } from '@ooebp/solver';
import type { Command } from 'commander';
import { type Pack, runProblems, showProgress } from '../run-problems.js';
import { UsageError } from '../failure.js';
import { defaultThreads } from '../cores.js';
import {
  addInputFlags,
  addOutputFlags,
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
    .summary('find the fewest bins, or the least price, with a proof')
    .description(
      'Packs the items into the fewest bins. For example, "ooebp solve fares.csv --capacity 20" finds the fewest tickets of 20 that pay for the fares. It also reports a lower bound, a number of bins that no packing can beat. The search ends when the packing meets that bound, or at the time limit.\n\nAn instance is one sequence of items with its capacity. Most files hold one.',
    )
    .argument('<files...>', 'the files with the items; - is standard input')
    .addOption(timeLimitFlag())
    .addOption(workLimitFlag())
    .option(
      '--target <bins>',
      'stop as soon as a packing with this many bins is found, or is proven impossible; with a stock, this is a price',
    )
    .option('--initial <result>', 'start from the packing in this JSON result, after checking it')
    .option(
      '--tidy',
      'after the search, rearrange the items for less overflow and fewer different bins, and gather the free room in one bin (default: on for a plan, or for a list with counts)',
    )
    .option('--no-tidy', 'do not rearrange the items after the search')
    .option(
      '--stats',
      'show the time and work of each of the solver’s methods, and what it improved',
    )
    .option('--seed <number>', 'the seed of the search’s random choices', wholeNumber(0), 0)
    .addOption(variantFlag())
    .addOption(threadsFlag())
    .option('-j, --jobs <count>', 'solve this many instances at once', wholeNumber(1), 1)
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
      'the shortest leftover that is worth keeping, such as 300mm; among plans of one price, solve prefers few and long offcuts',
    )
    .option(
      '--stock-after <file>',
      'write the unused bins and the offcuts to this file, as the stock for the next job',
    );
  addInputFlags(addReplanFlags(command));
}
