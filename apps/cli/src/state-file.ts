import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { createPacker, type Packer, type PackerOptions, restorePacker } from '@ooebp/online';
import { concerning, UsageError } from './failure.js';
import { writeAtomically } from './files.js';
import { readText } from './input.js';

const SETTINGS = [
  'algorithm',
  'capacity',
  'classes',
  'beta',
  'maxOpenBins',
  'maxOverflow',
  'maxItems',
] as const;

/** Resumes from the file if it exists. Options that are given must agree with it. */
export async function resumeOrCreate(
  file: string | undefined,
  options: PackerOptions,
): Promise<Packer> {
  if (file === undefined || !existsSync(file)) return createPacker(options);
  return concerning(file, async () => {
    const packer = restorePacker(await readText(file));
    const saved = packer.snapshot();
    const wanted = createPacker({
      ...options,
      algorithm: options.algorithm ?? packer.algorithm,
    }).snapshot();
    const conflict = SETTINGS.find(
      (key) => options[key] !== undefined && !isDeepStrictEqual(saved[key], wanted[key]),
    );
    if (!conflict) return packer;
    const value =
      conflict === 'beta' ? 'other values of beta' : `${conflict} ${saved[conflict] ?? 'not set'}`;
    throw new UsageError(
      `this state was saved with ${value}. Leave out that option, or start a new state file`,
    );
  });
}

export function saveState(file: string, packer: Packer): void {
  writeAtomically(file, [JSON.stringify(packer.snapshot()), '\n']);
}
