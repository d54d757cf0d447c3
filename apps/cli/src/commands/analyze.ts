import { extname } from 'node:path';
import { FormatError, OptionError } from '@ooebp/core';
import { jsonLine, roundedDown, roundedUp } from '@ooebp/io';
import {
  analyzeRatio,
  checkPaper,
  lowerBound,
  tune,
  type WeightFunction,
  worstBin,
  type WorstBin,
} from '@ooebp/weight-analysis';
import type { Command } from 'commander';
import { adversary } from '../adversary.js';
import { concerning, EXIT, UsageError } from '../failure.js';
import { checkWritable, writeAtomically } from '../files.js';
import { choice, examples, timeLimitFlag, wholeNumber } from '../flags.js';
import { readText } from '../input.js';
import { addAlgorithmFlags, type AlgorithmFlags, chooseAlgorithm } from '../parameters.js';
import {
  describeAnalysis,
  describeLowerBound,
  describeRatio,
  describeWorstBin,
} from '../ratio-text.js';
import { interruptibly } from '../run-problems.js';
import { paint, print, showStatus, tabulate, warn } from '../terminal.js';

async function ownWeights(file: string): Promise<WorstBin> {
  try {
    return worstBin((JSON.parse(await readText(file)) ?? {}) as WeightFunction);
  } catch (error) {
    if (error instanceof OptionError) {
      throw new FormatError(error.reason, { place: error.option });
    }
    throw error instanceof SyntaxError
      ? new FormatError(`this is not valid JSON (${error.message})`)
      : error;
  }
}

/** Programs read these results as JSON, so only a person at a terminal gets words. */
function printResult<R>(
  result: R,
  json: boolean | undefined,
  describe: (result: R) => string,
): void {
  print(json || !process.stdout.isTTY ? jsonLine(result) : describe(result));
}

async function ratio(flags: AlgorithmFlags & { weights?: string; json?: boolean }): Promise<void> {
  const { weights, algorithm, classes, parameters, json } = flags;
  if (weights === undefined) {
    const { own, maxOpenBins, maxSize, ...options } = await chooseAlgorithm(flags);
    if (own) {
      throw new UsageError(
        'A ratio is proven by weights, which a module does not have. Give yours with --weights, or try the module with "ooebp analyze adversary"',
      );
    }
    if ((maxOpenBins ?? maxSize) !== undefined) {
      throw new UsageError('The weights know nothing of max-open-bins and max-size');
    }
    return printResult(analyzeRatio(options), json, describeAnalysis);
  }
  if ((algorithm ?? classes ?? parameters) !== undefined) {
    throw new UsageError('--weights takes the place of an algorithm and its parameters');
  }
  printResult(await concerning(weights, () => ownWeights(weights)), json, describeWorstBin);
}

async function tuneBeta({
  ones,
  classes,
  timeLimit,
  output,
  json,
}: {
  ones: boolean;
  classes?: number;
  timeLimit: number;
  output?: string;
  json?: boolean;
}): Promise<void> {
  if (output !== undefined && extname(output).toLowerCase() !== '.json') {
    throw new UsageError('--output must end in .json');
  }
  if (output !== undefined) {
    checkWritable(output, []);
  }
  const tuned = await interruptibly((signal) => {
    return tune({
      oneItems: ones,
      classes,
      timeLimit,
      signal,
      onProgress: ({ ratio, bound }) =>
        showStatus(`ratio ${roundedUp(ratio, 9)}, bound ${roundedDown(bound, 9)}`),
    });
  });
  printResult(
    tuned,
    json,
    (best) => `The best beta found prove the ratio ${describeRatio(best)}. --output saves them.`,
  );
  if (tuned.stoppedBy !== 'finished') {
    warn(
      'note',
      'Tuning was cut short. The ratio is right for these beta, but better ones may exist.',
    );
  }
  if (output !== undefined) {
    await concerning(output, () => writeAtomically(output, [jsonLine(tuned), '\n']));
  }
}

function paper({ json }: { json?: boolean }): void {
  const figures = checkPaper();
  const agrees = figures.every((figure) => figure.agrees);
  if (!agrees) {
    process.exitCode = EXIT.rejected;
  }
  if (json) {
    return print(jsonLine({ agrees, figures }));
  }
  const rows = figures.map((figure) => {
    const computed = String(Number(figure.computed.toPrecision(15)));
    return [
      figure.where,
      figure.what,
      computed,
      `${figure.relation} ${figure.claimed}`,
      figure.agrees ? 'yes' : 'NO',
    ];
  });
  print(tabulate([['where', 'figure', 'computed', 'paper', 'agrees'], ...rows], 'lllll'));
  print(
    `\n${agrees ? paint('green', `All ${figures.length} figures agree.`) : paint('red', 'Some figures disagree.')}`,
  );
}

export function analyzeCommand(program: Command): void {
  const analyze = program
    .command('analyze')
    .summary('compute, check and improve the paper’s worst-case ratios')
    .description(
      'Computes the results of Balogh, Epstein and Levin, "More on ordered open end bin packing". For example, Next Fit has the ratio 2: it never uses more than twice the fewest possible bins. In general, a ratio allows a constant number of further bins. The paper proves a ratio by giving each item a weight, and finding the heaviest possible bin.',
    )
    .addHelpText(
      'after',
      examples(
        'analyze ratio --classes 12',
        'analyze tune --no-ones --output beta.json',
        'analyze adversary --algorithm nf2 --no-ones',
        'analyze adversary --algorithm ./mine.mjs',
        'analyze paper',
      ),
    );
  const sub = (name: string, description: string, example: string): Command => {
    return analyze
      .command(name)
      .description(description)
      .option(
        '--json',
        'print JSON; ratio, tune and lower-bound also print JSON when their output is piped',
      )
      .addHelpText('after', examples(`analyze ${name} ${example}`));
  };
  const noOnes = ['--no-ones', 'assume that every item is smaller than the capacity'] as const;

  addAlgorithmFlags(
    sub(
      'ratio',
      'compute an algorithm’s worst-case ratio from its weights, and show the heaviest bins',
      '--algorithm harmonic-no-ones --classes 43',
    ),
    'harmonic',
  )
    .option(
      '--weights <file>',
      'use your own weight function, from a JSON file such as {"pieces": [{"from": 0, "slope": 1}]}',
    )
    .action(ratio);
  sub(
    'tune',
    'find the parameters (beta) that give the harmonic algorithm its best ratio, and prove that ratio',
    '--no-ones --output beta.json',
  )
    .option(...noOnes)
    .option(
      '--classes <M>',
      'the number of classes that the items are sorted into by size (default: 500, or 100 with --no-ones)',
      wholeNumber(2),
    )
    .addOption(timeLimitFlag().default(60))
    .option(
      '-o, --output <file>',
      'also write the parameters to this .json file, which --parameters reads',
    )
    .action(tuneBeta);
  sub('lower-bound', 'compute the ratio that no online algorithm can beat', '--levels 4')
    .option(...noOnes)
    .option(
      '--levels <N>',
      'how many batches of small items the proof uses, whose sizes are 1/7, 1/49 and so on (default: infinitely many)',
      wholeNumber(1),
    )
    .action(({ ones, levels, json }: { ones: boolean; levels?: number; json?: boolean }) =>
      printResult(
        lowerBound({ oneItems: ones, levels }),
        json,
        (bound) => `No online algorithm has a ratio below ${describeLowerBound(bound)}.`,
      ),
    );
  addAlgorithmFlags(
    sub(
      'adversary',
      'feed a hard input to an algorithm, and find the point at which its ratio is worst',
      '--algorithm next-fit --strategy proposition-13',
    ),
    'adaptive',
  )
    .addOption(
      choice('--strategy <name>', 'which of the paper’s hard inputs to use (default: section-7)', [
        'section-7',
        'proposition-13',
      ]),
    )
    .option(...noOnes)
    .option(
      '--levels <N>',
      'how many batches of small items to send, whose sizes are 1/7, 1/49 and so on (default: 3)',
      wholeNumber(1),
    )
    .option(
      '-n, --n <number>',
      'the number of items in a batch; for proposition-13, the number of rounds',
      wholeNumber(1),
    )
    .action(adversary);
  sub('paper', 'recompute each figure of the paper, and say whether it agrees', '--json').action(
    paper,
  );
}
