import { once } from 'node:events';
import { OptionError, renumberBins } from '@ooebp/core';
import { counted, jsonLine, LIMITS } from '@ooebp/io';
import {
  type Distribution,
  DISTRIBUTIONS,
  HARD_INPUTS,
  type HardInput,
  hardInput,
  type HardInputName,
  type HardInputOptions,
  type RandomOptions,
  randomSizes,
} from '@ooebp/weight-analysis';
import { Argument, type Command, Option } from 'commander';
import { concerning, UsageError } from '../failure.js';
import { checkWritable, writeAtomically } from '../files.js';
import { examples, wholeNumber } from '../flags.js';
import { warn } from '../terminal.js';

type Flags = HardInputOptions &
  RandomOptions & {
    readonly output?: string;
    readonly batches?: boolean;
    readonly packing?: string;
  };

const LINES_PER_CHUNK = 10_000;
const RANDOM_FLAGS = ['count', 'seed', 'capacity', 'min', 'max'] as const;
const HARD_FLAGS = ['n', 'terms', 'levels', 'prefix', 'batches', 'packing'] as const;

function* chunked(lines: Iterable<string | number>): Generator<string> {
  let [chunk, count] = ['', 0];
  for (const line of lines) {
    chunk += `${line}\n`;
    if (++count % LINES_PER_CHUNK > 0) {
      continue;
    }
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

function* linesOf({ batches }: HardInput, asBatches: boolean): Generator<string> {
  if (asBatches) {
    yield 'size,count';
  }
  for (const { size, count } of batches) {
    const text = size.toFraction();
    if (asBatches) {
      yield `${text},${count}`;
    } else {
      for (let i = 0n; i < count; i++) {
        yield text;
      }
    }
  }
}

async function hardLines(name: HardInputName, flags: Flags): Promise<Iterable<string>> {
  const input = hardInput(name, flags);
  const { itemCount, offlineBinCount, variant } = input;
  if (itemCount > LIMITS.items && (!flags.batches || flags.packing !== undefined)) {
    throw new UsageError(
      `This input has ${itemCount} items, too many to list. Use --batches alone, or smaller parameters`,
    );
  }
  const items =
    itemCount > LIMITS.items ? `${itemCount} items` : counted(Number(itemCount), 'item');
  warn(
    'note',
    `${name}: ${items}, which fit ${offlineBinCount} bins offline${variant === 'max' ? ' if they may be reordered' : ''}.`,
  );
  const { packing } = flags;
  if (packing !== undefined) {
    const result = {
      format: 'ooebp-result/1',
      name,
      capacity: '1',
      itemCount: Number(itemCount),
      variant,
      ...renumberBins(input.assignment()),
    };
    await concerning(packing, () => writeAtomically(packing, [jsonLine(result), '\n']));
  }
  return linesOf(input, flags.batches ?? false);
}

async function run(name: HardInputName | Distribution, flags: Flags): Promise<void> {
  const { output, packing } = flags;
  const isHard = HARD_INPUTS.includes(name as HardInputName);
  const foreign = (isHard ? RANDOM_FLAGS : HARD_FLAGS).find((flag) => flags[flag] !== undefined);
  if (foreign) {
    throw new OptionError(
      foreign,
      `applies only to ${isHard ? 'random' : 'the paper’s hard'} inputs`,
    );
  }
  if (/\.(jsonl?|xlsx|svg)$/i.test(output ?? '')) {
    throw new UsageError('The input is written as plain text, so end --output in .txt or .csv');
  }
  for (const path of [output, packing]) {
    if (path !== undefined) {
      checkWritable(path, []);
    }
  }
  const chunks = chunked(
    isHard
      ? await hardLines(name as HardInputName, flags)
      : randomSizes(name as Distribution, flags),
  );
  if (output !== undefined) {
    return concerning(output, () => writeAtomically(output, chunks));
  }
  for (const chunk of chunks) {
    if (!process.stdout.write(chunk)) {
      await once(process.stdout, 'drain');
    }
  }
}

export function generateCommand(program: Command): void {
  program
    .command('generate')
    .summary('write a random input, or one of the paper’s hard inputs')
    .description(
      'Writes a sequence of sizes, one on each line. For example, "ooebp generate uniform --count 50" writes 50 random sizes. The names from next-fit to section-7 are hard inputs, on which online algorithms do badly. They come from Balogh, Epstein and Levin, "More on ordered open end bin packing", and consist of batches of equal items.',
    )
    .addArgument(
      new Argument('<name>', 'the kind of input').choices([...HARD_INPUTS, ...DISTRIBUTIONS]),
    )
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .optionsGroup('Hard inputs:')
    .addOption(
      new Option(
        '-n, --n <number>',
        'the paper’s N, which sets the input’s length; for section-7, the number of items in a batch',
      ).argParser(wholeNumber(1)),
    )
    .option(
      '--terms <count>',
      'for eleven-batches: how many terms of the paper’s sequence t_i to use (default: 2)',
      wholeNumber(1),
    )
    .option(
      '--levels <N>',
      'for section-7: how many batches of small items, whose sizes are 1/7, 1/49 and so on (default: 3)',
      wholeNumber(1),
    )
    .option(
      '--prefix <name>',
      'for section-7: the batch after which the input ends, one of I1, I2, …, J3, J2, J22 or J1 (default: J1)',
    )
    .option('--batches', 'write one "size,count" row for each batch')
    .option(
      '--packing <file>',
      'also write the paper’s packing of the whole input, which "ooebp verify" can check',
    )
    .optionsGroup('Random inputs:')
    .option('--count <number>', 'the number of items (default: 1000)', wholeNumber(0))
    .option('--seed <number>', 'the same seed gives the same sizes (default: 0)', wholeNumber(0))
    .option('-c, --capacity <number>', 'make the sizes whole numbers up to this', wholeNumber(1))
    .option('--min <size>', 'the smallest size to draw', Number)
    .option('--max <size>', 'the largest size to draw', Number)
    .addHelpText(
      'after',
      examples(
        'generate uniform --count 100000 --min 0.2 --max 0.8 --seed 7',
        'ooebp generate eleven-batches | ooebp compare -',
      ),
    )
    .action(run);
}
