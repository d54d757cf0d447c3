import type { Fraction } from '@ooebp/core';
import { fraction } from '@ooebp/core/internal';
import {
  type BodyFinder,
  type WeighedBody,
  heaviestBody,
  weighAt,
  type WeighedItem,
} from './heaviest-body.js';
import type { Weights } from './weight-function.js';

export interface HeaviestBin {
  /** The supremum of a bin's weight. */
  readonly weight: Fraction;
  readonly body: WeighedBody;
  readonly closer: WeighedItem;
}

/** Both ends of every piece, and the 1-item. */
export function extremeItems({ pieces, oneItem }: Weights): WeighedItem[] {
  const ends = pieces.flatMap((piece) => [
    weighAt(piece, piece.from, false),
    weighAt(piece, piece.to, true),
  ]);
  return oneItem ? [...ends, { size: fraction(1), weight: oneItem, justBelow: false }] : ends;
}

/** Any item may close a bin, so the heaviest one does. */
export function closeBody(body: WeighedBody, weights: Weights): HeaviestBin {
  const closer = extremeItems(weights).reduce((a, b) => (b.weight.gt(a.weight) ? b : a));
  return { weight: body.weight.add(closer.weight), body, closer };
}

export function heaviestBin(weights: Weights, findBody: BodyFinder = heaviestBody): HeaviestBin {
  return closeBody(findBody(weights.pieces, fraction(1)), weights);
}
