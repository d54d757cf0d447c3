// Which online algorithm to run, from `--algorithm` and the flags beside it.
import { FormatError, quote } from '@ooebp/core';
import { type Algorithm, ALGORITHMS, type PackerOptions, readParameters } from '@ooebp/online';
import type { EntrantOptions, OwnAlgorithm } from '@ooebp/weight-analysis';
import type { Command } from 'commander';
import { concerning, UsageError } from './failure.js';
import { wholeNumber } from './flags.js';
import { readText } from './input.js';
import { isModule, loadOwnAlgorithm } from './own-algorithm.js';
import { Spec } from './spec.js';

export interface AlgorithmFlags {
  readonly algorithm?: string;
  readonly classes?: number;
  readonly parameters?: string;
}

/** A cap and a promise, which `online` also has as flags. */
interface Caps {
  readonly maxOpenBins?: number;
  readonly maxSize?: string;
}

/** One of ours with its settings, or the user's own. */
export type Chosen = Caps &
  Pick<PackerOptions, 'classes' | 'beta'> &
  (
    | { readonly algorithm?: Algorithm; readonly own?: undefined; readonly name?: string }
    | { readonly algorithm?: undefined; readonly own: OwnAlgorithm; readonly name: string }
  );

const SETTINGS = ['classes', 'parameters', 'max-open-bins', 'max-size', 'name'];

export const OWN_ALGORITHM_HELP =
  'the online algorithm: one of ours, which may have settings as in harmonic:classes=12, or your own module, such as ./mine.mjs';

export function addAlgorithmFlags(command: Command, fallback: Algorithm): Command {
  const own = command.name() === 'ratio' ? 'the online algorithm' : OWN_ALGORITHM_HELP;
  return command
    .option(
      '-a, --algorithm <name>',
      `${own} (default: ${fallback}). Ours are ${ALGORITHMS.join(', ')}`,
    )
    .option(
      '--classes <M>',
      'the number of classes that the items are sorted into by size, which the paper calls M',
      wholeNumber(2),
    )
    .option(
      '--parameters <file>',
      'a file with the parameters of a harmonic algorithm, as "ooebp analyze tune" writes it',
    );
}

async function packerOptionsOf(
  algorithm: Algorithm | undefined,
  classes: number | undefined,
  file: string | undefined,
): Promise<Pick<PackerOptions, 'algorithm' | 'classes' | 'beta'>> {
  if (file === undefined) {
    return { algorithm, classes };
  }
  return concerning(file, async () => {
    const stored = readParameters(await readText(file));
    const conflict = (option: string, value: unknown): FormatError => {
      return new FormatError(`these parameters are for ${option} ${String(value)}`, {
        remedy: { option, advice: 'to that, or leave it out' },
      });
    };
    if (algorithm !== undefined && algorithm.replace('-tuned', '') !== stored.algorithm) {
      throw conflict('algorithm', stored.algorithm);
    }
    if (classes !== undefined && classes !== stored.classes) {
      throw conflict('classes', stored.classes);
    }
    return stored;
  });
}

/** @param otherNames Those that the command takes beside our algorithms'. */
export async function chooseAlgorithm(
  flags: AlgorithmFlags & Caps,
  otherNames: readonly string[] = [],
): Promise<Chosen> {
  const { algorithm: text, maxOpenBins, maxSize } = flags;
  if (text === undefined) {
    const options = await packerOptionsOf(undefined, flags.classes, flags.parameters);
    return { ...options, maxOpenBins, maxSize };
  }
  const spec = new Spec('--algorithm', text);
  const common = {
    name: spec.text('name'),
    maxOpenBins: spec.number('max-open-bins', maxOpenBins),
  };
  if (isModule(spec.subject)) {
    if ((flags.classes ?? flags.parameters ?? maxSize) !== undefined) {
      const advice = `Give it settings of its own, as in ${spec.subject}:classes=12`;
      throw new UsageError(
        `--classes, --parameters and --max-size are for our algorithms. ${advice}`,
      );
    }
    const { own, name } = await loadOwnAlgorithm(spec);
    return { ...common, own, name: common.name ?? name };
  }
  const algorithm = ALGORITHMS.find((name) => name === spec.subject);
  if (!algorithm) {
    const names = [...ALGORITHMS, ...otherNames].join(', ');
    throw new UsageError(
      `--algorithm must be one of ${names}, or a module such as ./mine.mjs, not ${quote(spec.subject)}`,
    );
  }
  spec.allowOnly(SETTINGS);
  const classes = spec.number('classes', flags.classes);
  const options = await packerOptionsOf(
    algorithm,
    classes,
    spec.text('parameters', flags.parameters),
  );
  return { ...options, ...common, maxSize: spec.text('max-size', maxSize) };
}

/** For `compare`, where the batcher may take part too, and each is known by what was typed. */
export async function entrantOf(text: string): Promise<EntrantOptions> {
  const spec = new Spec('--algorithm', text);
  if (spec.subject === 'batcher') {
    spec.allowOnly(['max-open-bins', 'name']);
    const name = spec.text('name') ?? text;
    return { algorithm: 'batcher', name, maxOpenBins: spec.number('max-open-bins') };
  }
  const {
    own,
    algorithm,
    name = text,
    ...settings
  } = await chooseAlgorithm({ algorithm: text }, ['batcher']);
  return { ...settings, algorithm: own ?? (algorithm as Algorithm), name };
}
