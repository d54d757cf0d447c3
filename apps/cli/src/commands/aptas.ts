import { approximate, type AptasOptions, type AptasResult } from '@ooebp/aptas';
import { counted, type ReadOptions } from '@ooebp/io';
import type { Command } from 'commander';
import { runProblems, showProgress } from '../run-problems.js';
import {
  addInputFlags,
  addOutputFlags,
  examples,
  type OutputFlags,
  timeLimitFlag,
  variantFlag,
  wholeNumber,
} from '../flags.js';
import { describeVariant } from '../summary.js';

type Flags = ReadOptions &
  OutputFlags &
  Pick<
    AptasOptions<unknown>,
    'epsilon' | 'intervals' | 'groups' | 'smallBelow' | 'exhaustive' | 'timeLimit' | 'variant'
  >;

const SOURCES = {
  separate: 'gives each group bins of its own; the IP was not reached',
  greedy: 'is a greedy one; the IP was not solved',
  'rounded-lp': 'is rounded from its LP',
  ip: 'was found by HiGHS',
};

function describe({
  resolution,
  certificate,
  certificatesTried,
  stages,
  theorem,
  provenRatio,
  source,
  variant,
}: AptasResult<unknown>): string[] {
  const cuts =
    certificate.length > 8
      ? [...certificate.slice(0, 4), '…', ...certificate.slice(-2)]
      : certificate;
  const items = `${stages.largeItems} large, ${stages.smallItems} small and ${stages.dummyItems} dummy items`;
  const bound = theorem && `${theorem.a.toFixed(4)} × OPT + ${theorem.b.toFixed(2)}`;
  return [
    ...describeVariant(variant),
    `Resolution: ${counted(resolution.intervals, 'interval')}, ${counted(resolution.groups, 'group')} each, small below ${resolution.smallBelow}.`,
    `Certificate: ${cuts.join(', ')} (${certificatesTried} tried).`,
    `Stages: ${items}; ${counted(stages.groups, 'group')}; ${counted(stages.columns, 'column')}; IP value ${stages.ipValue}; ${counted(stages.extraBins, 'extra bin')}.`,
    `The IP’s solution ${SOURCES[source]}.`,
    `At most ${Math.ceil(provenRatio * 1e4 - 1e-9) / 1e4} × OPT here.${theorem ? ` The theorem’s ${bound} ${theorem.holds ? 'holds' : 'is not shown, since the search was cut short'}.` : ''}`,
  ];
}

function run(files: string[], flags: Flags): Promise<void> {
  const { epsilon, intervals, groups, smallBelow, exhaustive, timeLimit, variant } = flags;
  return runProblems(files, flags, async (problem, signal) => {
    const options = {
      epsilon,
      intervals,
      groups,
      smallBelow,
      exhaustive,
      timeLimit,
      variant,
      signal,
    };
    const result = await approximate(problem.instance, {
      ...options,
      onProgress: (progress) => showProgress(problem, progress),
    });
    return { result, details: describe(result) };
  });
}

export function aptasCommand(program: Command): void {
  const command = program
    .command('aptas')
    .description('pack by the paper’s approximation scheme')
    .argument('<files...>', 'instances; - is standard input')
    .option('--epsilon <1/K>', 'set every parameter as the paper does, for a whole K of at least 3')
    .option('--intervals <K>', 'parts to cut the sequence into (default: 20)', wholeNumber(1))
    .option(
      '--groups <G>',
      'sizes to round each part’s large items to (default: 30)',
      wholeNumber(1),
    )
    .option(
      '--small-below <share>',
      'items below this share of the capacity are small (default: 1/100)',
    )
    .option('--exhaustive', 'try every certificate, and solve each IP to optimality')
    .addOption(timeLimitFlag())
    .addOption(variantFlag())
    .addHelpText(
      'after',
      examples(
        'aptas sizes.txt --intervals 40 --groups 30 --time-limit 60',
        'aptas twelve.txt --epsilon 1/3 --exhaustive',
      ),
    )
    .action(run);
  addInputFlags(addOutputFlags(command));
}
