import { hasLimits } from '@ooebp/core/internal';
import { Adaptive } from './adaptive/adaptive.js';
import type { BasePacker } from './base-packer.js';
import { Harmonic } from './harmonic/harmonic.js';
import { LimitedPacker } from './limited/limited-packer.js';
import { NextFit } from './next-fit.js';
import { Nf2 } from './nf2.js';
import type { Packer, PackerOptions, Snapshot } from './packer.js';
import { savedOptions, settingsFrom } from './settings.js';
import { unsealSnapshot } from './snapshot.js';

function build(options: PackerOptions): BasePacker {
  const settings = settingsFrom(options);
  if (hasLimits(settings.limits)) {
    return new LimitedPacker(settings);
  }
  if (settings.algorithm === 'next-fit') {
    return new NextFit(settings);
  }
  if (settings.algorithm === 'nf2') {
    return new Nf2(settings);
  }
  return settings.algorithm.startsWith('adaptive')
    ? new Adaptive(settings)
    : new Harmonic(settings);
}

/**
 * Makes a packer, which places one item at a time. By default it is `adaptive`, with a capacity of
 * 1.
 * @throws `OptionError` for a bad option, or one that the algorithm does not take.
 */
export function createPacker(options: PackerOptions = {}): Packer {
  return build(options);
}

/**
 * Resumes from a snapshot, or its JSON text, with the very decisions that the packer would have
 * made.
 * @throws `FormatError` if it is damaged, or from a later release.
 */
export function restorePacker(stored: Snapshot | string): Packer {
  const snapshot = unsealSnapshot(stored);
  const packer = build(savedOptions(snapshot));
  packer.resume(snapshot);
  return packer;
}
