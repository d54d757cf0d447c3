import { FormatError, OptionError } from '@ooebp/core';
import { checkChoice, checkText, quote } from '@ooebp/core/internal';
import { formatBeta, type HarmonicParameters, parametersFor } from './harmonic/parameters.js';
import type { PackerOptions } from './packer.js';

export const PARAMETERS_FORMAT = 'ooebp-parameters/1';

/** A parameter file, as options for `createPacker`. */
export type StoredParameters = Required<Pick<PackerOptions, 'classes' | 'beta'>> & {
  readonly algorithm: 'harmonic' | 'harmonic-no-ones';
};

/**
 * Reads a parameter file, `{"classes": 100, "oneItems": false, "beta": {"2": "1/4"}}`, as packer
 * options.
 * @throws `FormatError` if a field is missing or wrong.
 */
export function readParameters(text: string): StoredParameters {
  checkText('text', text);
  let stored: Record<string, unknown>;
  try {
    stored = (JSON.parse(text.replace(/^\uFEFF/, '')) ?? {}) as typeof stored;
  } catch (error) {
    throw new FormatError(`the parameters are not valid JSON (${(error as Error).message})`);
  }
  const { format = PARAMETERS_FORMAT, classes, oneItems, beta } = stored;
  if (format !== PARAMETERS_FORMAT) {
    throw new FormatError(`the format is ${quote(format)}, not "${PARAMETERS_FORMAT}"`);
  }
  const missing = ['classes', 'oneItems', 'beta'].find(
    (field) => (stored[field] ?? undefined) === undefined,
  );
  if (missing) {
    throw new FormatError(`the parameters have no "${missing}"`);
  }
  if (typeof oneItems !== 'boolean') {
    throw new FormatError('must be true or false', { place: '"oneItems"' });
  }
  const options = {
    algorithm: oneItems ? 'harmonic' : 'harmonic-no-ones',
    classes,
    beta,
  } as StoredParameters;
  try {
    parametersFor(options.algorithm, options);
  } catch (error) {
    throw error instanceof OptionError
      ? new FormatError(error.reason, { place: `"${error.option}"` })
      : error;
  }
  return options;
}

/**
 * The paper's M and beta for a harmonic algorithm, as a start for values of your own.
 * @throws `OptionError` for any other algorithm.
 */
export function presetParameters(
  algorithm: StoredParameters['algorithm'],
): StoredParameters & { readonly beta: Readonly<Record<number, string>> } {
  checkChoice('algorithm', algorithm, ['harmonic', 'harmonic-no-ones']);
  const { classes, beta } = parametersFor(algorithm, {}) as HarmonicParameters;
  return { algorithm, classes, beta: formatBeta(beta) };
}
