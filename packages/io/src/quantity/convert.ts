import type { Fraction } from '@ooebp/core';
import { type Exact, formatExact, readExact, toFraction } from '@ooebp/core/internal';
import { POWERS_OF_TEN } from './number-text.js';

export type Convert = (value: Exact) => Exact;

/** A whole number below this has at most 15 digits, so any decimal made of them is its double's own spelling. */
const SHORT = 1e15;
/** Sizes with more decimals take the slow way. */
const MOST_PLACES = 6;

/** A number where one spells the value, since those are far faster. */
export function simplest(value: Fraction): Exact {
  const exact = readExact(formatExact(value));
  return typeof exact === 'string' ? value : exact;
}

/** Multiplies exactly, and in floats wherever those are exact. */
export function multiplyBy(factor: Fraction): Convert {
  if (factor.equals(1)) {
    return (value) => value;
  }
  // The factor as `top / (odd * 10^shift)`.
  const shift = POWERS_OF_TEN.findIndex(
    (power, exponent) => exponent <= 15 && BigInt(power) % factor.d === 0n,
  );
  const top = Number(shift < 0 ? factor.n : (factor.n * 10n ** BigInt(shift)) / factor.d);
  const odd = shift < 0 ? Number(factor.d) : 1;
  return (value) => {
    for (let places = 0; typeof value === 'number' && places <= MOST_PLACES; places++) {
      const digits = Math.round(value * POWERS_OF_TEN[places]);
      if (digits / POWERS_OF_TEN[places] !== value) {
        continue;
      }
      const product = digits * top;
      if (product >= SHORT || product % odd !== 0) {
        break;
      }
      return product / odd / POWERS_OF_TEN[places + Math.max(shift, 0)];
    }
    return simplest(toFraction(value).mul(factor));
  };
}
