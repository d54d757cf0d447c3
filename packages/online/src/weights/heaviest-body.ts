import { type Fraction, OoebpError } from '@ooebp/core';
import { fraction, sumExact, toFloat } from '@ooebp/core/internal';
import type { Piece } from './weight-function.js';

/** An item of a heaviest bin. */
export interface WeighedItem {
  readonly size: Fraction;
  readonly weight: Fraction;
  /** The weight is the limit for sizes just below `size`. */
  readonly justBelow: boolean;
}

export interface WeighedBody {
  /** The supremum. */
  readonly weight: Fraction;
  readonly items: readonly WeighedItem[];
  /** The total size of the tiny items that fill the rest. */
  readonly tiny: Fraction;
}

/** An end of a piece, with floats for the search. */
interface Corner extends WeighedItem {
  readonly length: number;
  /** Its weight above that of tiny items of the same total size. */
  readonly gain: number;
}

/** The heaviest body that a search met. */
export interface FoundBody extends WeighedBody {
  /** Only if the search gave up: why. A heavier body may then exist. */
  readonly obstacle?: string;
}

export type BodyFinder = (pieces: readonly Piece[], limit: Fraction) => WeighedBody;

export const MAX_NODES = 20_000_000;
const MAX_ITEMS = 2000;
/** Far above the float error of a sum, so that floats never prune the best body. */
const SLACK = 1e-12;

export function weighAt(piece: Piece, size: Fraction, justBelow: boolean): WeighedItem {
  return { size, weight: piece.base.add(piece.slope.mul(size)), justBelow };
}

/** The ends of pieces that beat tiny items, by decreasing size. */
function cornersOf(pieces: readonly Piece[]): Corner[] {
  const density = pieces[0].slope;
  const corners: Corner[] = [];
  for (const piece of pieces.slice(1)) {
    const ends = [weighAt(piece, piece.from, false)];
    if (piece.slope.gt(density)) {
      ends.push(weighAt(piece, piece.to, true));
    }
    for (const end of ends) {
      const gain = end.weight.sub(density.mul(end.size));
      if (gain.gt(0n)) {
        corners.push({ ...end, length: toFloat(end.size), gain: toFloat(gain) });
      }
    }
  }
  return corners.reverse();
}

/**
 * Branch and bound for the heaviest items of total size strictly below `limit`. Weight is linear
 * within a piece, so some best body has only corners, and then either tiny items or one item of a
 * steep piece that takes the rest. Floats prune; whatever may win or may not fit is settled exactly.
 */
export function searchBodies(
  pieces: readonly Piece[],
  limit: Fraction,
  maxNodes: number,
): FoundBody {
  const density = pieces[0].slope;
  const corners = cornersOf(pieces);
  const steep = pieces.slice(1).filter((piece) => piece.slope.gt(density));
  // The best gain per size from each corner on. A steep piece's inside is no denser than its ends.
  const steepCorners = cornersOf([pieces[0], ...steep]);
  const rates = new Float64Array(corners.length + 1);
  rates[corners.length] = steepCorners.reduce((rate, c) => Math.max(rate, c.gain / c.length), 0);
  for (let i = corners.length - 1; i >= 0; i--) {
    rates[i] = Math.max(rates[i + 1], corners[i].gain / corners[i].length);
  }
  const slack = SLACK * Math.max(1, rates[0]);
  const chosen: Corner[] = [];
  let best: WeighedBody = { weight: density.mul(limit), items: [], tiny: limit };
  let bestGain = 0;
  let nodes = 0;
  let obstacle: string | undefined;
  // Floats cannot prune ties, but nothing beats a body that is all of the greatest density.
  const densest = corners.reduce(
    (most, { weight, size }) => (weight.gt(most.mul(size)) ? weight.div(size) : most),
    density,
  );

  const exactRoom = (): Fraction => limit.sub(sumExact(chosen.map((corner) => corner.size)));

  const offer = (items: WeighedItem[], tiny: Fraction): void => {
    const weight = sumExact(items.map((item) => item.weight)).add(density.mul(tiny));
    if (weight.lte(best.weight)) {
      return;
    }
    best = {
      weight,
      items: items.map(({ size, weight, justBelow }) => ({ size, weight, justBelow })),
      tiny,
    };
    bestGain = weight.equals(densest.mul(limit))
      ? Infinity
      : toFloat(weight.sub(density.mul(limit)));
  };

  const complete = (room: number, gain: number): void => {
    if (gain + room * rates[corners.length] < bestGain - slack) {
      return;
    }
    nodes += 100 + 20 * chosen.length;
    const rest = exactRoom();
    offer(chosen, rest);
    const piece = steep.find(({ from, to }) => from.lt(rest) && rest.lte(to));
    if (piece) {
      offer([...chosen, weighAt(piece, rest, true)], fraction(0));
    }
  };

  const firstFitting = (from: number, room: number): number => {
    let [low, high] = [from, corners.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (corners[middle].length > room + SLACK) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  };

  const search = (from: number, room: number, gain: number): void => {
    if (++nodes > maxNodes || chosen.length > MAX_ITEMS) {
      obstacle =
        nodes > maxNodes
          ? 'too many bins weigh nearly the same'
          : `it may hold over ${MAX_ITEMS} items that are not tiny`;
      return complete(room, gain);
    }
    for (let i = firstFitting(from, room); i < corners.length; i++) {
      if (gain + room * rates[i] < bestGain - slack) {
        break;
      }
      const corner = corners[i];
      if (corner.length > room - SLACK && corner.size.gte(exactRoom())) {
        continue;
      }
      chosen.push(corner);
      search(i, room - corner.length, gain + corner.gain);
      chosen.pop();
      if (obstacle) {
        return;
      }
    }
    complete(room, gain);
  };

  search(0, toFloat(limit), 0);
  return { ...best, obstacle };
}

/** The same to its end, or an error. */
export function heaviestBody(pieces: readonly Piece[], limit: Fraction): WeighedBody {
  const { obstacle, ...body } = searchBodies(pieces, limit, MAX_NODES);
  if (obstacle) {
    throw new OoebpError('out-of-reach', `The heaviest bin is out of reach: ${obstacle}`);
  }
  return body;
}
