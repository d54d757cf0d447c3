import {
  checkQuantity,
  counted,
  createUnitScale,
  inUnitOf,
  type Problem,
  type ReadOptions,
  roundedUp,
  unitSuffixOf,
} from '@ooebp/io';
import { createPacker, type Guarantee, type PackerOptions, packOnline } from '@ooebp/online';
import { type OwnAlgorithm, runPacker } from '@ooebp/weight-analysis';
import type { Command } from 'commander';
import { type Packed, runProblems } from '../run-problems.js';
import { UsageError } from '../failure.js';
import { checkWritable } from '../files.js';
import {
  addInputFlags,
  addOutputFlags,
  examples,
  maxSizeFlag,
  type OutputFlags,
  wholeNumber,
} from '../flags.js';
import { describeGuardCost } from '../guard-cost.js';
import { noteRounding } from '../own-algorithm.js';
import { addAlgorithmFlags, type AlgorithmFlags, chooseAlgorithm } from '../parameters.js';
import { lockState } from '../state/state-file.js';
import { streamLines } from '../stream.js';
import { plain, showStatus, warn } from '../terminal.js';

interface Flags extends ReadOptions, OutputFlags, AlgorithmFlags {
  readonly maxOpenBins?: number;
  readonly maxSize?: string;
  readonly stream?: boolean;
  readonly state?: string;
}

export function describeGuarantee(guarantee: Guarantee, unit: string = ''): string {
  const { ratio, additive, applies, assumesNoOneItems } = guarantee;
  const maxSize = guarantee.maxSize && guarantee.maxSize + unit;
  if (ratio === 'none') {
    return 'none under these limits';
  }
  if (!applies) {
    return `does not apply, since some sizes ${maxSize === undefined ? 'reach the capacity' : `are above ${maxSize}`}`;
  }
  const bound = `${Number(roundedUp(ratio, 5))} × OPT${additive > 0 ? ` + ${additive}` : ''}`;
  if (maxSize !== undefined) {
    return `${bound}, while no size is above ${maxSize}`;
  }
  return assumesNoOneItems ? `${bound}, while sizes stay below the capacity` : bound;
}

function checkStreamable(files: readonly string[], flags: Flags): void {
  if (files.length > 1) {
    throw new UsageError('A stream comes from one file');
  }
  if (flags.output !== undefined || flags.plan) {
    const flag = flags.plan ? '--plan' : '--output';
    throw new UsageError(`A stream is answered on standard output, so ${flag} does not apply`);
  }
  if (flags.orderBy !== undefined || flags.reverse || (flags.countColumn ?? 'none') !== 'none') {
    throw new UsageError(
      'In a stream each line is one item, in order, so --order-by, --reverse and --count-column do not apply',
    );
  }
  if (flags.groupBy !== undefined) {
    throw new UsageError('A stream is one sequence, so --group-by does not apply');
  }
  if (!['list', 'csv', 'tsv', 'jsonl', undefined].includes(flags.format)) {
    throw new UsageError(`The format ${flags.format} cannot be read line by line`);
  }
  if (flags.state !== undefined) {
    checkWritable(flags.state, files);
  }
}

async function runStream(file: string, flags: Flags, options: PackerOptions): Promise<void> {
  const resumed = flags.state === undefined ? undefined : await lockState(flags.state);
  // A state with a unit gives it to the capacity, as the run that began it did.
  const capacity = flags.capacity ?? (resumed?.unit && `${resumed.capacity} ${resumed.unit}`);
  const scale = createUnitScale({ ...flags, capacity });
  const all = {
    ...options,
    capacity: scale.capacity,
    maxOverflow: scale.limit('maxOverflow', flags.maxOverflow),
    maxSize: scale.limit('maxSize', flags.maxSize),
    ...scale.costs(flags),
    oversize: flags.oversize,
  };
  if (flags.nameColumn !== undefined) {
    warn('note', '--name-column has no effect, since a stream prints no names.');
  }
  const state = await resumed?.open(all, scale.unit);
  return streamLines(file, state?.packer ?? createPacker(all), { ...flags, capacity }, state);
}

function describeOpen(peakOpenBins: number): string {
  return `at most ${counted(peakOpenBins, 'bin')} open at once`;
}

function packByOwn(
  problem: Problem,
  own: OwnAlgorithm,
  name: string,
  maxOpenBins?: number,
): Packed {
  showStatus(`Packing ${counted(problem.instance.itemCount, 'item')}`);
  const result = Object.assign(runPacker(own, problem.instance, { name, maxOpenBins }), {
    algorithm: name,
  });
  if (result.sizesRounded) {
    noteRounding(name);
  }
  const how = `Packed online by ${plain(name)}, with ${describeOpen(result.peakOpenBins)}.`;
  return { result, details: [`${how} Every move was legal.`] };
}

async function run(files: string[], given: Flags): Promise<void> {
  const { own, name: ownName, maxSize: promise, ...options } = await chooseAlgorithm(given);
  const flags = { ...given, maxSize: promise };
  const { maxItems } = flags;
  const isStream = flags.stream || flags.state !== undefined;
  if (own && isStream) {
    throw new UsageError(
      'An algorithm of your own gets whole numbers, in a unit that depends on all sizes. So it needs the whole input, and takes neither --stream nor --state',
    );
  }
  if (own) {
    return runProblems(files, flags, async (problem) =>
      packByOwn(problem, own, ownName, options.maxOpenBins),
    );
  }
  if (isStream) {
    checkStreamable(files, flags);
    return runStream(files[0], flags, { ...options, maxItems });
  }
  // Bad options are better reported before any file is read. Only the file tells what units convert to.
  const [maxOverflow, maxSize] = (['maxOverflow', 'maxSize'] as const).map(
    (option) => flags[option] && checkQuantity(option, flags[option], flags.decimal),
  );
  createPacker({ ...options, maxItems, maxOverflow, maxSize });
  await runProblems(files, flags, async (problem) => {
    const { instance, name } = problem;
    showStatus(`Packing ${counted(instance.itemCount, 'item')}`);
    const result = packOnline(instance, {
      ...options,
      maxSize: inUnitOf(problem, 'maxSize', flags.maxSize),
    });
    const guarantee = describeGuarantee(result.guarantee, unitSuffixOf(problem));
    if (flags.json && result.guarantee.ratio !== 'none' && !result.guarantee.applies) {
      warn('note', `${name}: the guarantee ${guarantee}.`);
    }
    const cost = describeGuardCost(instance, result, unitSuffixOf(problem));
    if (cost) {
      warn('note', `${name}: ${cost}`);
    }
    const open = describeOpen(result.peakOpenBins);
    return {
      result,
      details: [`Packed online by ${result.algorithm}, with ${open}. Guarantee: ${guarantee}.`],
    };
  });
}

export function onlineCommand(program: Command): void {
  const command = program
    .command('online')
    .summary('place each item as it comes, without seeing the later ones')
    .description(
      'Places each item as it comes, without seeing the later ones, and never moves it. For example, "ooebp online - --stream --capacity 50" reads one size from each line, and prints that item’s bin at once. A bin is open while it can still take items.\n\nAn instance is one sequence of items with its capacity. Most files hold one.',
    )
    .argument('<files...>', 'the files with the items; - is standard input');
  addAlgorithmFlags(command, 'adaptive')
    .option('--max-open-bins <count>', 'keep at most this many bins open at once', wholeNumber(1))
    .addOption(maxSizeFlag())
    .option('--stream', 'read one item from each line, and print its bin at once')
    .option(
      '--state <file>',
      'like --stream, but save the bins in this file, so that a later run goes on where this one stopped',
    )
    .addHelpText(
      'after',
      examples(
        'online fares.csv --capacity 20 --max-open-bins 4',
        'online sizes.txt --algorithm harmonic --classes 12 --json',
        'online sizes.txt --algorithm ./mine.mjs --output mine.svg',
        'tail -f sizes.log | ooebp online - --stream --capacity 1000 --state packer.json',
      ),
    )
    .action(run);
  addInputFlags(addOutputFlags(command));
}
