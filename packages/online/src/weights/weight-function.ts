import type { Fraction } from '@ooebp/core';
import { fraction } from '@ooebp/core/internal';
import { betaOf, type HarmonicParameters } from '../harmonic/parameters.js';

/** Sizes in [from, to) of the capacity weigh `base + slope * size`. */
export interface Piece {
  readonly from: Fraction;
  readonly to: Fraction;
  readonly base: Fraction;
  readonly slope: Fraction;
}

export interface Weights {
  /** By increasing size, from 0 to 1 without gaps. The first has base 0. */
  readonly pieces: readonly Piece[];
  /** The weight of a 1-item, if there may be any. */
  readonly oneItem?: Fraction;
}

/** Proposition 12: the size, up to 1/2. */
export function nf2Weights(): Weights {
  const [zero, half, one] = [fraction(0), fraction(1, 2), fraction(1)];
  return {
    pieces: [
      { from: zero, to: half, base: zero, slope: one },
      { from: half, to: one, base: half, slope: zero },
    ],
  };
}

/**
 * Sections 5 and 6: the weight of an item of a class from 1 to M - 1, or per unit of size for class M.
 * Under v, a class pays for all its bins. Under w, the items on top pay their share of small bins.
 */
export function classWeight(
  parameters: HarmonicParameters,
  kind: 'w' | 'v',
  sizeClass: number,
): Fraction {
  const { classes, oneItems } = parameters;
  if (!oneItems && sizeClass === 1) {
    return kind === 'w' ? fraction(1, 2) : fraction(0);
  }
  const beta = betaOf(parameters, sizeClass);
  const perBin =
    sizeClass === classes
      ? fraction(1).sub(beta.div(fraction(classes)))
      : fraction(sizeClass + 1).sub(beta);
  const paid = kind === 'v' ? fraction(1) : fraction(1).sub(oneItems ? beta : beta.div(2n));
  return paid.div(perBin);
}

export function harmonicWeights(parameters: HarmonicParameters, kind: 'w' | 'v'): Weights {
  const { classes, oneItems } = parameters;
  const zero = fraction(0);
  const slope = classWeight(parameters, kind, classes);
  const pieces = [{ from: zero, to: fraction(1, classes), base: zero, slope }];
  for (let i = classes - 1; i >= 1; i--) {
    const from = pieces[pieces.length - 1].to;
    pieces.push({ from, to: fraction(1, i), base: classWeight(parameters, kind, i), slope: zero });
  }
  return { pieces, ...(oneItems && { oneItem: fraction(kind === 'w' ? 1 : 0) }) };
}
