import type { ReadOptions } from '@ooebp/io';
import { type Progress, solve } from '@ooebp/solver';
import type { Command } from 'commander';
import { type Pack, runProblems, showProgress } from '../run-problems.js';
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
} from '../flags.js';
import { type Settings, SolvePool } from '../solve-pool.js';
import { describeProof, describeVariant } from '../summary.js';

type Flags = ReadOptions & OutputFlags & Settings & { readonly jobs: number };

function run(files: string[], flags: Flags): Promise<void> {
  const { timeLimit, seed, variant, jobs, threads = defaultThreads(jobs) } = flags;
  const settings = { timeLimit, seed, variant, threads };
  const pool = new SolvePool();
  const pack: Pack = async (problem, signal) => {
    const onProgress = (progress: Progress): void => showProgress(problem, progress);
    const result = await (jobs > 1
      ? pool.solve(problem.instance, settings, signal, onProgress)
      : solve(problem.instance, { ...settings, signal, onProgress }));
    return {
      result,
      details: [...describeVariant(result.variant), ...describeProof(result.proof)],
    };
  };
  return runProblems(files, flags, pack, jobs);
}

export function solveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('find the fewest bins, and prove it')
    .argument('<files...>', 'instances; - is standard input')
    .addOption(timeLimitFlag())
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
        'solve jobs.xlsx --capacity 480 --column minutes --order-by due',
        'solve instances/*.txt --jobs 4 --time-limit 60 --json',
      ),
    )
    .action(run);
  addInputFlags(addOutputFlags(command));
}
