import type { Variant } from '@ooebp/core';
import { counted, type Problem, unitSuffixOf } from '@ooebp/io';
import { ALGORITHMS } from '@ooebp/online';
import { solve } from '@ooebp/solver';
import {
  DISTRIBUTIONS,
  type EntrantOptions,
  type Experiment,
  type ExperimentOptions,
  type Generated,
  type NamedInstance,
  runExperiment,
} from '@ooebp/weight-analysis';
import type { Command } from 'commander';
import {
  generatedInputs,
  type GeneratorFlags,
  lengthList,
  seedList,
} from '../experiment/generators.js';
import {
  checkOutputs,
  checkpointsFor,
  type ExperimentOutputFlags,
  PLOTS,
  writeOutputs,
} from '../experiment/outputs.js';
import {
  summaryJson,
  summaryText,
  trialJson,
  trialTable,
  variantNotes,
} from '../experiment/report.js';
import { EXIT, UsageError } from '../failure.js';
import { defaultThreads } from '../cores.js';
import {
  addInputFlags,
  choice,
  examples,
  readOptionsOf,
  RepeatedOption,
  threadsFlag,
  timeLimitFlag,
  variantFlag,
  wholeNumber,
  workLimitFlag,
} from '../flags.js';
import { loadAll, nameOf } from '../input.js';
import { noteRounding, OwnCodeError } from '../own-algorithm.js';
import { entrantOf, OWN_ALGORITHM_HELP } from '../parameters.js';
import { interruptibly, noteFaults, showProgress } from '../run-problems.js';
import { heading } from '../summary.js';
import { print, showStatus, warn } from '../terminal.js';

interface Flags extends GeneratorFlags, ExperimentOutputFlags {
  readonly algorithm?: readonly string[];
  readonly json?: boolean;
  readonly summary?: boolean;
  readonly timeLimit: number;
  readonly workLimit?: number;
  readonly maxOpenBins?: number;
  readonly threads?: number;
  readonly variant?: Variant;
}

/** One run of the command, which prints each instance as it is done. */
class Comparison {
  private readonly flags: Flags;
  private readonly interrupted = new AbortController();
  /** The instance under way. A generated one has no problem. */
  private name = '';
  private problem: Problem | undefined;
  private hasPrinted = false;

  constructor(flags: Flags) {
    this.flags = flags;
  }

  async run(files: readonly string[], algorithms: EntrantOptions[] | undefined): Promise<void> {
    const { flags } = this;
    const experiment = await runExperiment({
      inputs: this.inputs(files, generatedInputs(flags), algorithms),
      algorithms,
      variant: flags.variant,
      maxOpenBins: flags.maxOpenBins,
      checkpoints: checkpointsFor(flags, flags.lengths),
      signal: this.interrupted.signal,
      solve: this.solve,
      onStart: (name) => showStatus((this.name = name)),
      onTrial: this.report,
    }).catch((error: unknown) => {
      throw error instanceof OwnCodeError
        ? new UsageError(`On ${this.name}, ${error.message}`)
        : error;
    });
    if (experiment.stoppedBy === 'cancelled') {
      warn('note', `Interrupted after ${counted(experiment.trials.length, 'instance')}.`);
      process.exitCode = EXIT.interrupted;
    }
    if (experiment.trials.length > 0) {
      this.summarise(experiment);
      await writeOutputs(experiment, flags);
    }
  }

  private async *inputs(
    files: readonly string[],
    generated: readonly Generated[],
    algorithms: readonly EntrantOptions[] = [],
  ): AsyncGenerator<NamedInstance | Generated> {
    const names = files.map(nameOf);
    for await (const { file, problem } of loadAll(files, readOptionsOf(this.flags))) {
      if (unitSuffixOf(problem) && algorithms.some(({ maxSize }) => maxSize !== undefined)) {
        throw new UsageError(`The setting max-size is a plain number, but ${file} has units`);
      }
      this.problem = problem;
      // The summary names the worst instance, so files of one name go by their paths.
      const isTwin = names.indexOf(nameOf(file)) < names.lastIndexOf(nameOf(file));
      const name = isTwin ? problem.name.replace(nameOf(file), () => file) : problem.name;
      yield { name, instance: problem.instance };
    }
    this.problem = undefined;
    yield* generated;
  }

  /** Only the solver catches Ctrl-C, so that an algorithm that never returns can still be stopped. */
  private readonly solve: ExperimentOptions['solve'] = async (instance, { variant }) => {
    const { timeLimit, workLimit, threads = defaultThreads() } = this.flags;
    const subject = { name: this.name };
    const result = await interruptibly((signal) => {
      signal.addEventListener('abort', () => this.interrupted.abort());
      const limits = { timeLimit, workLimit, threads, signal };
      return solve(instance, {
        ...limits,
        variant,
        onProgress: (now) => showProgress(subject, now),
      });
    });
    noteFaults(subject, result.faults);
    return result;
  };

  private readonly report: ExperimentOptions['onTrial'] = (trial, instance) => {
    const { json, summary, variant = 'ordered' } = this.flags;
    const { problem } = this;
    for (const run of trial.runs.filter(({ sizesRounded }) => sizesRounded)) {
      noteRounding(run.algorithm);
    }
    if (json && !summary) {
      print(
        trialJson(
          { ...trial, name: problem?.name ?? trial.name },
          instance,
          variant,
          problem?.group,
        ),
      );
    } else if (problem && !summary) {
      this.printBlock([heading(problem), ...variantNotes(variant), '', trialTable(trial)]);
    }
  };

  private summarise(experiment: Experiment): void {
    const { json, summary, generate } = this.flags;
    if (json && summary) {
      print(summaryJson(experiment));
    } else if (!json && (summary || generate || experiment.trials.length > 1)) {
      this.printBlock([...variantNotes(experiment.variant), summaryText(experiment)]);
    }
  }

  private printBlock(lines: readonly string[]): void {
    print([...(this.hasPrinted ? [''] : []), ...lines].join('\n'));
    this.hasPrinted = true;
  }
}

async function run(files: string[], flags: Flags, command: Command): Promise<void> {
  if (files.length === 0 && flags.generate === undefined) {
    throw new UsageError('Give some files, or a generator such as --generate uniform');
  }
  checkOutputs(flags, files);
  const algorithms = flags.algorithm && (await Promise.all(flags.algorithm.map(entrantOf)));
  // As in `solve`, a work limit lifts the default time limit.
  const isUntimed =
    flags.workLimit !== undefined && command.getOptionValueSource('timeLimit') === 'default';
  await new Comparison(isUntimed ? { ...flags, timeLimit: Infinity } : flags).run(
    files,
    algorithms,
  );
}

export function compareCommand(program: Command): void {
  const command = program
    .command('compare')
    .summary('compare online algorithms, ours or your own, with the optimum')
    .description(
      'Runs online algorithms, which place each item as it comes, and compares their bins with the fewest possible. For example, 8 bins where 6 would do is a ratio of 1.33. An instance is one sequence of items with its capacity. It may come from a file, or from --generate.',
    )
    .argument('[files...]', 'the files with the items; - is standard input')
    .addOption(
      new RepeatedOption(
        '-a, --algorithm <name>',
        `${OWN_ALGORITHM_HELP}; repeat it for more (default: all of ours). Ours are ${ALGORITHMS.join(', ')}, batcher`,
      ),
    )
    .option(
      '--max-open-bins <count>',
      'let each online algorithm keep at most this many bins open at once',
      wholeNumber(1),
    )
    .addOption(variantFlag())
    .optionsGroup('Generated instances:')
    .addOption(
      new RepeatedOption(
        '-g, --generate <name>',
        `generate random instances, as in uniform:min=0.2,max=0.8, or a hard input of "ooebp generate", as in nf2:n=100; repeat it for more. The distributions are ${DISTRIBUTIONS.join(', ')}`,
      ),
    )
    .option(
      '--lengths <list>',
      'the numbers of items in random instances, such as 100,1000 (default: 1000)',
      lengthList,
    )
    .option(
      '--seeds <count|list>',
      'the seeds of random instances: 20 means 0 to 19, and 5-9 or 1,4,7 lists them (default: 10)',
      seedList,
    )
    .optionsGroup('The search for each optimum:')
    .addOption(timeLimitFlag())
    .addOption(workLimitFlag())
    .addOption(threadsFlag())
    .optionsGroup('Output:')
    .option('--summary', 'print only the summary of all instances')
    .option('--json', 'print one line of JSON for each instance, or with --summary one for all')
    .addOption(
      new RepeatedOption(
        '-o, --output <file>',
        'write every run as .csv, the summary as .md or .tex, or a plot as .svg; repeat it for more',
      ),
    )
    .addOption(
      choice(
        '--plot <axis>',
        'plot the ratio against the instances’ length, or along the sequence (default: length, if the lengths differ)',
        PLOTS,
      ),
    )
    .option('--title <text>', 'a title for the plot, and for the summary in a file (default: none)')
    .addHelpText(
      'after',
      examples(
        'compare fares.csv --capacity 20',
        'compare streams/*.txt -a ./mine.mjs -a harmonic:classes=12 --summary -o runs.csv',
        'compare -a ./mine.mjs -g uniform -c 1000 --lengths 100,1000 -t 1 -o table.tex -o plot.svg',
      ),
    )
    .action(run);
  addInputFlags(command);
}
