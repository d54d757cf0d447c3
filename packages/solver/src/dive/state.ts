import type { GridSequence } from '@ooebp/core/internal';
import { matchClosers } from '../kernel/match-closers.js';
import type { Pattern } from '../kernel/pattern.js';

type Items = readonly number[];

/** A point in a dive. The items from `next` on are untouched. */
export interface DiveState {
  readonly previous: DiveState | undefined;
  /** The bins finished since the previous state. */
  readonly bins: readonly Items[];
  readonly binCount: number;
  /** Fixed bodies that wait for closers, by their last items. */
  readonly ready: readonly Items[];
  /** Items before `next` that are in no body and no bin. */
  readonly waiting: Items;
  readonly next: number;
  /** What the last LP used, to start the next one from. */
  readonly hints: readonly Pattern[];
}

export const START: DiveState = {
  previous: undefined,
  bins: [],
  binCount: 0,
  ready: [],
  waiting: [],
  next: 0,
  hints: [],
};

/** What a window has decided about the items before `next`. */
export interface Decided {
  readonly wholeBins: readonly Items[];
  readonly bodies: readonly Items[];
  readonly closers: Items;
  readonly undecided: Items;
  readonly next: number;
  readonly isLast: boolean;
  readonly hints: readonly Pattern[];
}

export function advance(
  sequence: GridSequence,
  state: DiveState,
  { wholeBins, bodies, closers, undecided, next, isLast, hints }: Decided,
): DiveState {
  const { bins, unmatched } = matchClosers(sequence, state.ready.concat(bodies), closers);
  // A closer without a body keeps waiting for one, as long as an item before it is undecided.
  const waits = (bin: Items): boolean => bin.length === 1 && bin[0] > (undecided[0] ?? Infinity);
  const finished = bins.filter((bin) => !waits(bin)).concat(wholeBins, isLast ? unmatched : []);
  return {
    previous: state,
    bins: finished,
    binCount: state.binCount + finished.length,
    ready: isLast ? [] : unmatched,
    waiting: undecided.concat(bins.filter(waits).flat()).sort((a, b) => a - b),
    next,
    hints,
  };
}

export function finishedBins(last: DiveState): Items[] {
  const bins: (readonly Items[])[] = [];
  for (let state: DiveState | undefined = last; state; state = state.previous) {
    bins.push(state.bins);
  }
  return bins.flat();
}
