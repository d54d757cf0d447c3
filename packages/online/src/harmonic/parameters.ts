import { type Fraction, OptionError } from '@ooebp/core';
import {
  checkInteger,
  formatRatio,
  fraction,
  quote,
  readExact,
  toFraction,
} from '@ooebp/core/internal';
import type { Algorithm, PackerOptions } from '../packer.js';
import { type Beta, guardBeta, section5Beta, section6Beta, tunedBeta } from './presets.js';

export interface HarmonicParameters {
  /** The paper's M. */
  readonly classes: number;
  /** Section 5 if true. In Section 6, class 1 plays the part of the 1-items. */
  readonly oneItems: boolean;
  /** A class left out has 1. */
  readonly beta: Beta;
}

export const MAX_CLASSES = 1_000_000;

const PRESETS: Partial<
  Record<Algorithm, { classes: number; oneItems: boolean; beta: () => Beta }>
> = {
  adaptive: { classes: 500, oneItems: true, beta: guardBeta },
  'harmonic-no-ones-tuned': { classes: 100, oneItems: false, beta: tunedBeta },
  harmonic: { classes: 500, oneItems: true, beta: section5Beta },
  'harmonic-no-ones': { classes: 100, oneItems: false, beta: section6Beta },
};

/** Working out a preset takes longer than packing a short sequence. */
const knownBetas = /* @__PURE__ */ new Map<() => Beta, Beta>();

function presetBeta(workOut: () => Beta, classes: number): Beta {
  const beta = knownBetas.get(workOut) ?? workOut();
  knownBetas.set(workOut, beta);
  return new Map([...beta].filter(([sizeClass]) => sizeClass <= classes));
}

export function betaOf({ beta }: HarmonicParameters, sizeClass: number): Fraction {
  return beta.get(sizeClass) ?? fraction(1);
}

export function formatBeta(beta: Beta): Record<string, string> {
  return Object.fromEntries([...beta].map(([sizeClass, value]) => [sizeClass, formatRatio(value)]));
}

function parseBeta(given: unknown, first: number, last: number): Beta {
  const prototype: unknown =
    typeof given === 'object' && given ? Object.getPrototypeOf(given) : undefined;
  if (prototype !== null && Object.getPrototypeOf(prototype ?? Function) !== null) {
    throw new OptionError(
      'beta',
      `must be a plain object such as {"2": "1/3"}, not ${quote(given)}`,
    );
  }
  const entries = Object.entries(given as object).map(([key, value]): [number, Fraction] => {
    if (!/^[1-9]\d*$/.test(key) || Number(key) < first || Number(key) > last) {
      throw new OptionError('beta', `${quote(key)} is not a class from ${first} to ${last}`);
    }
    const exact = readExact(value);
    if (typeof exact !== 'string' && toFraction(exact).lte(1n)) {
      return [Number(key), toFraction(exact)];
    }
    const fault = typeof exact === 'string' ? exact : 'is above 1';
    throw new OptionError('beta', `the value ${quote(value)} of class ${key} ${fault}`);
  });
  return new Map(entries);
}

/** The algorithm's preset with the caller's changes, or nothing if it has no classes. */
export function parametersFor(
  algorithm: Algorithm,
  options: Pick<PackerOptions, 'classes' | 'beta'>,
): HarmonicParameters | undefined {
  const preset = PRESETS[algorithm];
  if (!preset) {
    return undefined;
  }
  const { oneItems } = preset;
  const classes = checkInteger('classes', options.classes ?? preset.classes, 2, MAX_CLASSES);
  const beta =
    options.beta === undefined
      ? presetBeta(preset.beta, classes)
      : parseBeta(options.beta, oneItems ? 1 : 2, classes);
  return { classes, oneItems, beta };
}
