import { OptionError } from '@ooebp/core';
import {
  checkChoice,
  checkInteger,
  type Exact,
  formatExact,
  parseCapacity,
} from '@ooebp/core/internal';
import { formatBeta, type HarmonicParameters, parametersFor } from './harmonic/parameters.js';
import { type Algorithm, ALGORITHMS, type PackerOptions, type Snapshot } from './packer.js';

/** Checked options. */
export interface Settings {
  readonly algorithm: Algorithm;
  readonly capacity: Exact;
  readonly capacityGiven: boolean;
  /** `Infinity` without a cap. */
  readonly maxOpenBins: number;
  /** For the algorithms that have size classes. */
  readonly parameters: HarmonicParameters | undefined;
}

export function settingsFrom(options: PackerOptions): Settings {
  const algorithm = checkChoice('algorithm', options.algorithm ?? 'harmonic', ALGORITHMS);
  const parameters = parametersFor(algorithm, options);
  for (const option of ['classes', 'beta'] as const) {
    if (!parameters && options[option] !== undefined) {
      throw new OptionError(option, `does not apply to ${algorithm}, which has no size classes`);
    }
  }
  const { maxOpenBins = Infinity } = options;
  return {
    algorithm,
    capacity: parseCapacity(options.capacity),
    capacityGiven: options.capacity !== undefined,
    maxOpenBins: maxOpenBins === Infinity ? Infinity : checkInteger('maxOpenBins', maxOpenBins, 1),
    parameters,
  };
}

/** Spells out the presets too, so that a snapshot outlives any change to them. */
export function saveSettings(settings: Settings): Record<string, unknown> {
  const { algorithm, capacity, capacityGiven, maxOpenBins, parameters } = settings;
  return {
    algorithm,
    capacity: formatExact(capacity),
    capacityGiven,
    ...(maxOpenBins < Infinity && { maxOpenBins }),
    ...(parameters && { classes: parameters.classes, beta: formatBeta(parameters.beta) }),
  };
}

export function savedOptions(snapshot: Snapshot): PackerOptions {
  const { algorithm, capacity, classes, beta, maxOpenBins } = snapshot as PackerOptions;
  return { algorithm, classes, beta, maxOpenBins, ...(snapshot.capacityGiven ? { capacity } : {}) };
}
