// `--generate`, `--lengths` and `--seeds`, as inputs of an experiment.
import { OptionError, quote } from '@ooebp/core';
import type { ReadOptions } from '@ooebp/io';
import {
  DISTRIBUTIONS,
  type Generated,
  HARD_INPUTS,
  hardInput,
  randomSizes,
} from '@ooebp/weight-analysis';
import { InvalidArgumentError } from 'commander';
import { UsageError } from '../failure.js';
import { Spec } from '../spec.js';

export interface GeneratorFlags extends ReadOptions {
  readonly generate?: readonly string[];
  readonly lengths?: readonly number[];
  readonly seeds?: number | readonly number[];
}

/** A slip in a range should not fill the memory. */
const LONGEST_RANGE = 1_000_000;
/** No leading zeros, so that `1,000` is not read as two lengths. */
const WHOLE = String.raw`(0|[1-9]\d{0,14})`;

export function lengthList(text: string): number[] {
  const parts = text.split(',').map((part) => part.trim());
  if (parts.every((part) => /^[1-9]\d*(e\d)?$/.test(part))) {
    return parts.map(Number);
  }
  throw new InvalidArgumentError('It must be whole numbers from 1, such as 100,1000,10000.');
}

/** One number is a count. Anything else lists the seeds. */
export function seedList(text: string): number | number[] {
  if (/^[1-9]\d*$/.test(text)) {
    return Number(text);
  }
  return text.split(',').flatMap((part) => {
    const [, first, last = first] = new RegExp(`^${WHOLE}(?:-${WHOLE})?$`).exec(part.trim()) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (text === '0' || !(length >= 1 && length <= LONGEST_RANGE)) {
      throw new InvalidArgumentError(
        'It must be a count such as 20, or seeds such as 5-9 or 1,4,7.',
      );
    }
    return Array.from({ length }, (_, k) => Number(first) + k);
  });
}

/** Its turn may come after hours of work, so a generator's settings are tried first. */
function tryOut(spec: Spec, generate: () => unknown): void {
  try {
    generate();
  } catch (error) {
    throw error instanceof OptionError ? spec.error(error.message) : error;
  }
}

function generatedBy(text: string, flags: GeneratorFlags): Generated {
  const { capacity, maxOverflow, maxItems, roundUp, overhead, spacing, oversize } = flags;
  const spec = new Spec('--generate', text);
  const name = spec.text('name') ?? text;
  const common = { name, capacity, maxOverflow, maxItems, roundUp, overhead, spacing, oversize };
  const hard = HARD_INPUTS.find((generator) => generator === spec.subject);
  if (hard) {
    spec.allowOnly(['n', 'terms', 'levels', 'prefix', 'name']);
    const [n, terms, levels] = ['n', 'terms', 'levels'].map((key) => spec.number(key));
    const settings = { n, terms, levels, prefix: spec.text('prefix') };
    tryOut(spec, () => hardInput(hard, settings));
    return { ...common, generator: hard, ...settings };
  }
  const random = DISTRIBUTIONS.find((generator) => generator === spec.subject);
  if (!random) {
    const names = [...DISTRIBUTIONS, ...HARD_INPUTS].join(', ');
    throw new UsageError(`--generate must be one of ${names}, not ${quote(spec.subject)}`);
  }
  spec.allowOnly(['min', 'max', 'name']);
  const { lengths, seeds } = flags;
  const range = { min: spec.number('min'), max: spec.number('max') };
  if (typeof capacity === 'string' && !/^\d+$/.test(capacity)) {
    throw spec.error('--capacity must be a plain whole number for random sizes');
  }
  const whole = capacity === undefined ? undefined : Number(capacity);
  tryOut(spec, () => randomSizes(random, { capacity: whole, ...range }));
  return { ...common, generator: random, lengths, seeds, ...range };
}

export function generatedInputs(flags: GeneratorFlags): Generated[] {
  const inputs = (flags.generate ?? []).map((text) => generatedBy(text, flags));
  const names = inputs.map(({ name }) => name);
  const twin = names.find((name, k) => names.indexOf(name) < k);
  if (twin !== undefined) {
    throw new UsageError(
      `--generate has ${quote(twin)} twice, so its instances would count double`,
    );
  }
  const isRandom = ({ generator }: Generated): boolean =>
    DISTRIBUTIONS.some((name) => name === generator);
  if ((flags.lengths ?? flags.seeds) !== undefined && !inputs.some(isRandom)) {
    throw new UsageError(
      '--lengths and --seeds need a random generator, such as --generate uniform. A hard input takes its size as in nf2:n=100',
    );
  }
  return inputs;
}
