import { OptionError } from '@ooebp/core';
import { checkChoice, checkInteger, checkObject, optionNameCheck } from '@ooebp/core/internal';
import { elevenBatches, elevenBatchUnit, thirteenBatches } from './batched.js';
import type { HardInput } from './hard-input.js';
import { ENDING_UNIT, endingInput, ENDINGS, prefixInput, prefixUnit } from './section-7.js';
import { nextFitInput, nf2Input, proposition13Input, unfairInput } from './simple.js';

/** The names of the paper's hard inputs. */
export const HARD_INPUTS = [
  'next-fit',
  'nf2',
  'unfair',
  'proposition-13',
  'eleven-batches',
  'thirteen-batches',
  'section-7',
] as const;

/** The name of a hard input. */
export type HardInputName = (typeof HARD_INPUTS)[number];

/** How large a hard input is. */
export interface HardInputOptions {
  /**
   * The paper's N, or for `section-7` its M. It is rounded up where counts must be whole. The
   * default is 5 for `nf2`, 462 for `eleven-batches`, 100 for `thirteen-batches`, 240 for
   * `section-7`, and otherwise 10.
   */
  readonly n?: number | undefined;
  /** For `eleven-batches`: the terms of t_i. The default of 2 gives 11 batches, and each more adds two. */
  readonly terms?: number | undefined;
  /** For `section-7`: the powers of 1/7, the paper's N. The default is 3. */
  readonly levels?: number | undefined;
  /** For `section-7`: `I1`, `I2` and so on, `J3`, `J2`, `J22` or `J1`, the default. */
  readonly prefix?: string | undefined;
}

export const MAX_LEVELS = 200;
/** These inputs have a batch for each item. */
export const MAX_ROUNDS = 100_000;

function multipleOf(unit: bigint, n: number): bigint {
  return ((BigInt(n) + unit - 1n) / unit) * unit;
}

function section7(n: number, { levels = 3, prefix = 'J1' }: HardInputOptions): HardInput {
  checkInteger('levels', levels, 1, MAX_LEVELS);
  const prefixes = Array.from({ length: levels }, (_, i) => `I${i + 1}`);
  const k = prefixes.indexOf(checkChoice('prefix', prefix, [...ENDINGS, ...prefixes])) + 1;
  if (k > 0) {
    return prefixInput(levels, k, multipleOf(prefixUnit(levels, k), n));
  }
  return endingInput(levels, checkChoice('prefix', prefix, ENDINGS), multipleOf(ENDING_UNIT, n));
}

const checkNames = /* @__PURE__ */ optionNameCheck<HardInputOptions>([
  'n',
  'terms',
  'levels',
  'prefix',
]);

/**
 * One of the paper's hard inputs, with its offline packing.
 * @throws `OptionError` for an unknown name, or an option that is bad or for another input.
 */
export function hardInput(name: HardInputName, options: HardInputOptions = {}): HardInput {
  checkNames(checkObject('options', options));
  checkChoice('name', name, HARD_INPUTS);
  const owners = { terms: 'eleven-batches', levels: 'section-7', prefix: 'section-7' } as const;
  for (const [option, owner] of Object.entries(owners)) {
    if (name !== owner && options[option as keyof typeof owners] !== undefined) {
      throw new OptionError(option, `applies only to ${owner}`);
    }
  }
  const n = (fallback: number, least: number = 1, most?: number): number =>
    checkInteger('n', options.n ?? fallback, least, most);
  switch (name) {
    case 'next-fit':
      return nextFitInput(n(10, 1, MAX_ROUNDS));
    case 'nf2':
      return nf2Input(n(5));
    case 'unfair':
      return unfairInput(n(10));
    case 'proposition-13':
      return proposition13Input(n(10, 4, MAX_ROUNDS));
    case 'eleven-batches': {
      const terms = checkInteger('terms', options.terms ?? 2, 1, 10);
      return elevenBatches(multipleOf(elevenBatchUnit(terms), n(462)), terms);
    }
    case 'thirteen-batches':
      return thirteenBatches(BigInt(n(100)));
    case 'section-7':
      return section7(n(240), options);
  }
}
