import { FormatError } from '@ooebp/core';
import { type Algorithm, ALGORITHMS, type PackerOptions, readParameters } from '@ooebp/online';
import type { Command } from 'commander';
import { concerning } from './failure.js';
import { choice, wholeNumber } from './flags.js';
import { readText } from './input.js';

export interface AlgorithmFlags {
  readonly algorithm?: Algorithm;
  readonly classes?: number;
  readonly parameters?: string;
}

export function addAlgorithmFlags(command: Command, fallback: Algorithm): Command {
  return command
    .addOption(
      choice('-a, --algorithm <name>', `the online algorithm, by default ${fallback}`, ALGORITHMS),
    )
    .option('--classes <M>', 'the number of size classes', wholeNumber(2))
    .option('--parameters <file>', 'M and beta, as "ooebp analyze tune" writes them');
}

export async function packerOptionsOf({
  algorithm,
  classes,
  parameters: file,
}: AlgorithmFlags): Promise<PackerOptions> {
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
