import type { GridSequence } from '@ooebp/core/internal';
import { fluidRelaxation } from '../bounds/fluid.js';
import type { DiveState } from './state.js';

const PARAMETERS = {
  /** Items after a window that are taken into account. The cut keeps a dive linear. */
  lookahead: 8000,
  /** A window takes in the rest of the sequence if that is below this share of its width. */
  shortRest: 0.3,
};

/** The items of one LP of a dive: those that wait, and the next ones. */
export interface Window {
  /** Positions in the whole sequence, in order. */
  readonly items: readonly number[];
  /** The position after the last of them. */
  readonly end: number;
  /** The fluid's rates, by item of the window. */
  readonly rates: Float64Array;
  /** The sizes after it, as far as they are taken into account. */
  readonly later: Float64Array;
}

export function endOfWindow({ length }: GridSequence, state: DiveState, width: number): number {
  const reach = state.next + Math.max(width - state.waiting.length, width >> 1);
  return reach + PARAMETERS.shortRest * width >= length ? length : reach;
}

export function nextWindow(sequence: GridSequence, state: DiveState, width: number): Window {
  const { down, rule } = sequence;
  const end = endOfWindow(sequence, state, width);
  const items = state.waiting.concat(
    Array.from({ length: end - state.next }, (_, k) => state.next + k),
  );
  const later = down.subarray(end, end + PARAMETERS.lookahead);
  const sizes = new Float64Array(items.length + later.length);
  sizes.set(items.map((item) => down[item]));
  sizes.set(later, items.length);
  const { rates } = fluidRelaxation(sizes, rule, state.ready.length * rule.room);
  return { items, end, rates: rates.slice(0, items.length), later };
}
