import { extname } from 'node:path';
import { approximate, type AptasOptions, type AptasResult } from '@ooebp/aptas';
import { counted, type ReadOptions, roundedUp } from '@ooebp/io';
import { type Command, InvalidArgumentError } from 'commander';
import { concerning, UsageError } from '../failure.js';
import { checkWritable, writeAtomically } from '../files.js';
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
import { describeSteps } from '../scheme-steps.js';
import { describeVariant } from '../summary.js';
import { warn } from '../terminal.js';

type Flags = ReadOptions &
  OutputFlags &
  Pick<
    AptasOptions<unknown>,
    | 'epsilon'
    | 'intervals'
    | 'groups'
    | 'smallBelow'
    | 'exhaustive'
    | 'timeLimit'
    | 'variant'
    | 'certificate'
    | 'explain'
  > & { readonly exportIp?: string };

const SOURCES = {
  separate: 'gives each group bins of its own; the IP was not reached',
  greedy: 'is a greedy one; the IP was not solved',
  'rounded-lp': 'is rounded from its LP',
  ip: 'was found by HiGHS',
};

function describe(
  {
    resolution,
    certificate,
    certificatesTried,
    stages,
    theorem,
    binCount,
    lowerBound,
    source,
    variant,
  }: AptasResult<unknown>,
  isGiven: boolean,
): string[] {
  const cuts =
    certificate.length > 8
      ? [...certificate.slice(0, 4), '…', ...certificate.slice(-2)]
      : certificate;
  const items = `${stages.largeItems} large, ${stages.smallItems} small and ${stages.dummyItems} dummy items`;
  const bound = theorem && `${roundedUp(theorem.a, 4)} × OPT + ${roundedUp(theorem.b, 2)}`;
  const ratio = lowerBound === 0 ? 1 : Number(roundedUp(`${binCount}/${lowerBound}`, 4));
  return [
    ...describeVariant(variant),
    `Resolution: ${counted(resolution.intervals, 'interval')}, ${counted(resolution.groups, 'group')} each, small below ${resolution.smallBelow}.`,
    `Certificate: ${cuts.join(', ')} (${isGiven ? 'given' : `${certificatesTried} tried`}).`,
    `Stages: ${items}; ${counted(stages.groups, 'group')}; ${counted(stages.columns, 'column')}; IP value ${stages.ipValue}; ${counted(stages.extraBins, 'extra bin')}.`,
    `The IP’s solution ${SOURCES[source]}.`,
    `At most ${ratio} × OPT here.${theorem ? ` The theorem’s ${bound} ${theorem.holds ? 'holds' : `is not shown${isGiven ? ' for this certificate' : ', since the search was cut short'}`}.` : ''}`,
  ];
}

/** It also takes a JSON list, as `makeNice` and `--json` give it. */
function positions(text: string): number[] {
  const list = text
    .trim()
    .replace(/^\[(.*)\]$/s, '$1')
    .trim();
  if (/^\d+((\s*,\s*|\s+)(0|[1-9]\d*))+$/.test(list)) {
    return list.split(/[\s,]+/).map(Number);
  }
  throw new InvalidArgumentError(
    'It must be whole numbers from 0 to the number of items, such as 0,6,10,12.',
  );
}

function ipFormatOf(path: string, files: readonly string[]): 'lp' | 'mps' {
  const format = extname(path).slice(1).toLowerCase();
  if (format !== 'lp' && format !== 'mps') {
    throw new UsageError('--export-ip must end in .lp or .mps');
  }
  checkWritable(path, files);
  return format;
}

function run(files: string[], flags: Flags): Promise<void> {
  const { epsilon, intervals, groups, smallBelow, exhaustive, timeLimit, variant } = flags;
  const { certificate, explain, exportIp: path } = flags;
  const exportIp = path === undefined ? undefined : ipFormatOf(path, files);
  const resolution = { epsilon, intervals, groups, smallBelow };
  const options = { ...resolution, exhaustive, timeLimit, variant, certificate, explain, exportIp };
  let problemCount = 0;
  return runProblems(files, flags, async (problem, signal) => {
    if (path !== undefined && ++problemCount > 1) {
      throw new UsageError(`--export-ip takes one instance, and ${path} has that of the first`);
    }
    const result = await approximate(problem.instance, {
      ...options,
      signal,
      onProgress: (progress) => showProgress(problem, progress),
    });
    const { ip, explanation, assignment } = result;
    if (ip && path !== undefined) {
      await concerning(path, () => writeAtomically(path, [ip.text]));
      const which = ip.isComplete
        ? 'They include all that no other contains.'
        : 'They are those that the run met, since all would be too many.';
      warn('note', `${path} has ${counted(ip.columns, 'configuration')}. ${which}`);
      // The text is in its own file, and not in the result's too.
      Reflect.deleteProperty(result, 'ip');
    }
    const steps = explanation && !flags.json ? describeSteps(problem, explanation, assignment) : [];
    return { result, details: [...describe(result, certificate !== undefined), ...steps] };
  });
}

export function aptasCommand(program: Command): void {
  const command = program
    .command('aptas')
    .summary('run the paper’s approximation scheme, for study')
    .description(
      'Runs the approximation scheme from Section 2 of Balogh, Epstein and Levin, "More on ordered open end bin packing". It is for study: to pack real data, use "ooebp solve".\n\nThe scheme cuts the sequence into intervals. A certificate lists the cuts: 0,6,10,12 cuts 12 items into intervals of 6, 4 and 2. The large items of each interval are rounded up to a few sizes, the groups. An integer program (IP) then chooses configurations, which say how many items of each group a bin holds.',
    )
    .argument('<files...>', 'the files with the items; - is standard input')
    .option(
      '--epsilon <1/K>',
      'set the intervals, the groups and the small items as the paper does, such as 1/3; K is a whole number of at least 3',
    )
    .option('--intervals <K>', 'the number of intervals (default: 20)', wholeNumber(1))
    .option('--groups <G>', 'the number of groups in each interval (default: 30)', wholeNumber(1))
    .option(
      '--small-below <share>',
      'items below this share of the capacity are small (default: 1/100)',
    )
    .option('--exhaustive', 'try every certificate, and solve each IP to optimality')
    .option(
      '--certificate <positions>',
      'try only this certificate, such as 0,6,10,12 for 12 items',
      positions,
    )
    .option('--explain', 'show the intervals, the groups, the configurations and their bins')
    .option('--export-ip <file>', 'also write the IP to this file, as .lp or .mps')
    .addOption(timeLimitFlag())
    .addOption(variantFlag())
    .addHelpText(
      'after',
      examples(
        'aptas sizes.txt --intervals 40 --groups 30 --time-limit 60',
        'aptas twelve.txt --epsilon 1/3 --exhaustive',
        'aptas twelve.txt -c 100 --certificate 0,5,9,12 --groups 2 --explain --export-ip twelve.lp',
      ),
    )
    .action(run);
  addInputFlags(addOutputFlags(command));
}
