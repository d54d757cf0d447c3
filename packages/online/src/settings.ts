import { OptionError, type Rule, type StoredRule } from '@ooebp/core';
import {
  BIN_OPTIONS,
  type Charge,
  checkChoice,
  checkInteger,
  checkObject,
  type Exact,
  formatExact,
  needsCharging,
  optionNameCheck,
  parseCapacity,
  parseLimits,
  parseFormatted,
  parseOption,
  parseRule,
  refuseLimits,
  restoredRule,
  storedRule,
  toFraction,
} from '@ooebp/core/internal';
import { formatBeta, type HarmonicParameters, parametersFor } from './harmonic/parameters.js';
import {
  type Algorithm,
  ALGORITHMS,
  ALGORITHMS_WITH_LIMITS,
  type PackerOptions,
  type Snapshot,
} from './packer.js';

/** The guard's proof needs beta = 1 for the tiny class. */
const MIN_GUARD_CLASSES = 6;

/** The options that choose a packer, and set it up. */
export const PACKER_OPTIONS = ['algorithm', 'classes', 'beta', 'maxOpenBins', 'maxSize'] as const;

export const checkPackerNames = /* @__PURE__ */ optionNameCheck<PackerOptions>([
  ...BIN_OPTIONS,
  ...PACKER_OPTIONS,
]);

/** Checked options. */
export interface Settings {
  readonly algorithm: Algorithm;
  readonly capacity: Exact;
  readonly capacityGiven: boolean;
  /** Only a `ChargedPacker` is given one with costs. */
  readonly rule: Rule;
  readonly maxSize: Exact | undefined;
  /** `Infinity` without a cap. */
  readonly maxOpenBins: number;
  /** For the algorithms that have size classes. */
  readonly parameters: HarmonicParameters | undefined;
}

/** Only the capacity and the rule of a bin. */
export function plainSettingsFrom(options: PackerOptions): Settings {
  return {
    algorithm: 'adaptive',
    capacity: parseCapacity(options.capacity),
    capacityGiven: options.capacity !== undefined,
    rule: parseRule(options),
    maxSize: undefined,
    maxOpenBins: Infinity,
    parameters: undefined,
  };
}

export function settingsFrom(options: PackerOptions): Settings {
  checkPackerNames(checkObject('options', options));
  const algorithm = checkChoice('algorithm', options.algorithm ?? 'adaptive', ALGORITHMS);
  const parameters = parametersFor(algorithm, options);
  for (const option of ['classes', 'beta'] as const) {
    if (!parameters && options[option] !== undefined) {
      throw new OptionError(option, `does not apply to ${algorithm}, which has no size classes`);
    }
  }
  if (algorithm === 'adaptive' && parameters && parameters.classes < MIN_GUARD_CLASSES) {
    throw new OptionError('classes', `must be at least ${MIN_GUARD_CLASSES} for adaptive`);
  }
  if (algorithm === 'adaptive' && options.beta !== undefined) {
    throw new OptionError('beta', 'does not apply to adaptive, whose guard is proven for its own');
  }
  const plain = plainSettingsFrom(options);
  if (!ALGORITHMS_WITH_LIMITS.includes(algorithm)) {
    refuseLimits(plain.rule, algorithm, 'adaptive or next-fit');
    if (options.maxSize !== undefined) {
      throw new OptionError('maxSize', `does not apply to ${algorithm}. Use adaptive or next-fit`);
    }
  }
  const { maxOpenBins = Infinity } = options;
  return {
    ...plain,
    algorithm,
    maxSize: options.maxSize === undefined ? undefined : parseOption('maxSize', options.maxSize),
    maxOpenBins: maxOpenBins === Infinity ? Infinity : checkInteger('maxOpenBins', maxOpenBins, 1),
    parameters,
  };
}

/** The settings for the packer that gets the sizes with their costs. */
export function chargedSettings(settings: Settings, charge: Charge): Settings {
  const { rule, maxSize, capacityGiven } = settings;
  return {
    ...settings,
    capacity: charge.capacity,
    // Costs may take a size above the default capacity.
    capacityGiven: capacityGiven || needsCharging(rule),
    rule: parseLimits(rule),
    maxSize: maxSize === undefined ? undefined : charge.of(maxSize),
  };
}

/** Spells out the presets too, so that a snapshot outlives any change to them. */
export function saveSettings(settings: Settings): Record<string, unknown> {
  const { algorithm, capacity, capacityGiven, maxOpenBins, parameters } = settings;
  return {
    algorithm,
    capacity: formatExact(toFraction(capacity)),
    capacityGiven,
    ...storedRule(settings.rule),
    ...(settings.maxSize !== undefined && { maxSize: formatExact(toFraction(settings.maxSize)) }),
    ...(maxOpenBins < Infinity && { maxOpenBins }),
    ...(parameters && { classes: parameters.classes }),
    ...(parameters && algorithm !== 'adaptive' && { beta: formatBeta(parameters.beta) }),
  };
}

export function savedOptions(snapshot: Snapshot): PackerOptions {
  const { algorithm, classes, beta, maxOpenBins } = snapshot as PackerOptions;
  const maxSize =
    typeof snapshot.maxSize === 'string' ? parseFormatted(snapshot.maxSize) : undefined;
  const capacity = parseFormatted(snapshot.capacity);
  return {
    algorithm,
    classes,
    beta,
    maxOpenBins,
    ...restoredRule(snapshot as StoredRule),
    maxSize,
    ...(snapshot.capacityGiven ? { capacity } : {}),
  };
}
