// A doubt is a refusal that options can settle. Those options are tried before they are suggested.
import { FormatError } from '@ooebp/core';
import type { ReadOptions } from './problem.js';

export type Remedy = NonNullable<FormatError['remedy']>;

/** By remedy, since that passes on to any error that wraps the first. */
const CHOICES = new WeakMap<Remedy, readonly ReadOptions[]>();

/** A remedy with what it offers: values of its option, or whole sets of options. */
export function offering(
  option: keyof ReadOptions,
  advice: string,
  choices: readonly (string | number | boolean | ReadOptions)[],
): Remedy {
  const remedy = { option, advice };
  CHOICES.set(
    remedy,
    choices.map((choice) => (typeof choice === 'object' ? choice : { [option]: choice })),
  );
  return remedy;
}

/** The same for a choice of words, such as `to "skip" or "keep"`. */
export function either(
  option: keyof ReadOptions,
  values: readonly string[],
  rest: string = '',
): Remedy {
  return offering(option, `to ${values.map((value) => `"${value}"`).join(' or ')}${rest}`, values);
}

export function alsoOffer(remedy: Remedy, choice: ReadOptions): void {
  CHOICES.set(remedy, [choice, ...(CHOICES.get(remedy) ?? [])]);
}

export function choicesOf({ remedy }: FormatError): readonly ReadOptions[] {
  return (remedy && CHOICES.get(remedy)) ?? [];
}

/** Runs `action`, and changes what a doubt of it offers. */
export function withChoices<R>(
  action: () => R,
  change: (choices: readonly ReadOptions[]) => readonly ReadOptions[],
): R {
  try {
    return action();
  } catch (error) {
    if (error instanceof FormatError && error.remedy && CHOICES.has(error.remedy)) {
      CHOICES.set(error.remedy, change(choicesOf(error)));
    }
    throw error;
  }
}
