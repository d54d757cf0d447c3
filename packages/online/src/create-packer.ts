import type { Size } from '@ooebp/core';
import { checkList, hasLimits, needsCharging } from '@ooebp/core/internal';
import { Adaptive } from './adaptive/adaptive.js';
import type { BasePacker } from './base-packer.js';
import { ChargedPacker } from './charged-packer.js';
import { Harmonic } from './harmonic/harmonic.js';
import { LimitedPacker } from './limited/limited-packer.js';
import { NextFit } from './next-fit.js';
import { Nf2 } from './nf2.js';
import type { Algorithm, Packer, PackerOptions, Snapshot } from './packer.js';
import { ReleasedPacker } from './released/limited-packer.js';
import { savedOptions, type Settings, settingsFrom } from './settings.js';
import { isOfReleasedLearner, unsealSnapshot } from './snapshot.js';

const CLASSES: Record<Algorithm, new (settings: Settings) => BasePacker> = {
  adaptive: Adaptive,
  'adaptive-unguarded': Adaptive,
  harmonic: Harmonic,
  'harmonic-no-ones': Harmonic,
  'harmonic-no-ones-tuned': Harmonic,
  'next-fit': NextFit,
  nf2: Nf2,
  // Without limits, an open bin takes any item, so these two never open a second one.
  'best-fit': NextFit,
  'first-fit': NextFit,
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
 * Resumes from a snapshot, or its JSON text, with the very decisions that the packer would have made. One
 * that the learner of release 0.1 took under limits keeps every bin and load, and goes on with today's learner.
 * @param since The sizes that were added after the snapshot. They are placed as they were then. By default there are none.
 * @throws `FormatError` if it is damaged, or from a later release, and `SizeError` for a bad size.
 */
export function restorePacker(stored: Snapshot | string, since: readonly Size[] = []): Packer {
  checkList('since', since);
  const snapshot = unsealSnapshot(stored);
  const settings = settingsFrom(savedOptions(snapshot));
  const needsOldRule = since.length > 0 && isOfReleasedLearner(snapshot);
  const packer = needsOldRule ? new ReleasedPacker(settings) : buildPacker(settings);
  packer.resume(snapshot);
  for (const size of since) {
    packer.add(size);
  }
  return needsOldRule ? restorePacker(packer.snapshot()) : packer;
}
