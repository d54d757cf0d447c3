import { hasLimits, needsCharging } from '@ooebp/core/internal';
import { Adaptive } from './adaptive/adaptive.js';
import type { BasePacker } from './base-packer.js';
import { ChargedPacker } from './charged-packer.js';
import { Harmonic } from './harmonic/harmonic.js';
import { LimitedPacker } from './limited/limited-packer.js';
import { NextFit } from './next-fit.js';
import { Nf2 } from './nf2.js';
import type { Algorithm, Packer, PackerOptions, Snapshot } from './packer.js';
import { savedOptions, type Settings, settingsFrom } from './settings.js';
import { unsealSnapshot } from './snapshot.js';

const CLASSES: Record<Algorithm, new (settings: Settings) => BasePacker> = {
  adaptive: Adaptive,
  'adaptive-unguarded': Adaptive,
  harmonic: Harmonic,
  'harmonic-no-ones': Harmonic,
  'harmonic-no-ones-tuned': Harmonic,
  'next-fit': NextFit,
  nf2: Nf2,
};

export function buildPacker(settings: Settings): BasePacker {
  if (needsCharging(settings.rule)) {
    return new ChargedPacker(settings, buildPacker);
  }
  return hasLimits(settings.rule)
    ? new LimitedPacker(settings)
    : new CLASSES[settings.algorithm](settings);
}

/**
 * Makes a packer, which places one item at a time. By default it is `adaptive`, with a capacity of
 * 1.
 * @throws `OptionError` for a bad option, or one that the algorithm does not take.
 */
export function createPacker(options: PackerOptions = {}): Packer {
  return buildPacker(settingsFrom(options));
}

/**
 * Resumes from a snapshot, or its JSON text, with the very decisions that the packer would have
 * made.
 * @throws `FormatError` if it is damaged, or from a later release.
 */
export function restorePacker(stored: Snapshot | string): Packer {
  const snapshot = unsealSnapshot(stored);
  const packer = buildPacker(settingsFrom(savedOptions(snapshot)));
  packer.resume(snapshot);
  return packer;
}
