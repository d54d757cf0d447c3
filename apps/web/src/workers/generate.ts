import { FormatError } from '@ooebp/core';
import {
  HARD_INPUTS,
  hardInput,
  type HardInputName,
  randomSizes,
  type RandomOptions,
} from '@ooebp/weight-analysis';

// Links name these, so none may change.
const RANDOM = new Map<string, RandomOptions>([
  ['tight', { count: 300, capacity: 500, min: 100, max: 400, seed: 4 }],
  ['thousands', { count: 3000, capacity: 1000, min: 200, max: 800, seed: 1 }],
  ['huge', { count: 100_000, capacity: 1000, seed: 1 }],
  ['small', { count: 5000, capacity: 1000, min: 10, max: 300, seed: 1 }],
]);

/** A preset as a plain list. */
export function generate(preset: string): string {
  if (RANDOM.has(preset)) {
    return [...randomSizes('uniform', RANDOM.get(preset))].join('\n');
  }
  if (!HARD_INPUTS.includes(preset as HardInputName)) {
    throw new FormatError('this example is not known');
  }
  return Array.from(
    hardInput(preset as HardInputName, preset === 'section-7' ? { n: 2400 } : {}).sizes(),
    (size) => size.toFraction(),
  ).join('\n');
}
