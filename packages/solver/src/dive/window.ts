import type { GridSequence, Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { fluidRelaxation } from '../bounds/fluid.js';
import { matchClosers } from '../kernel/match-closers.js';
import { lastOf, NO_CLOSER, type Pattern } from '../kernel/pattern.js';
import { EPSILON, sumOf } from '../kernel/prices.js';
import { partsOf } from '../kernel/rounding.js';
import { pricesOfRates } from '../relaxation/lp-solution.js';
import type { Search } from '../search.js';
import { crossing, Future } from './future.js';
import { PartLp, type PartSettings } from './part-lp.js';

/** The share of a window in which bodies are fixed. The rest is there to look ahead. */
const COMMITTED = 0.6;
/** This share of a window stays undecided behind that part, for the next window to choose from. */
const RESERVE = 0.3;

type Items = readonly number[];

/** How far a dive has come. The items from `next` on are untouched. */
export interface Progress {
  readonly bins: readonly Items[];
  /** Fixed bodies that wait for closers. */
  readonly ready: readonly Items[];
  /** Items before `next` that are in no body and no bin, in order. */
  readonly waiting: Items;
  readonly next: number;
  /** What the last LP used, to start the next one from. */
  readonly hints: readonly Pattern[];
}

/** Whether each closer before the horizon has a body, and only the reserve stays undecided. */
function hasFixedEnough(
  { master, rounding }: PartLp,
  horizon: number,
  ready: number,
  reserve: number,
): boolean {
  const closers = sumOf(master.closerValues().subarray(0, horizon));
  const bodies = ready + rounding.taken.filter(({ closer }) => closer === NO_CLOSER).length;
  return (
    Math.floor(closers + EPSILON) <= bodies &&
    sumOf(master.left.subarray(0, horizon)) - closers <= reserve
  );
}

function progressAfter(
  sequence: GridSequence,
  lp: PartLp,
  horizon: number,
  before: Progress,
): Progress {
  const { master, items } = lp;
  const taken = partsOf(lp.rounding.taken, items);
  const next = Math.max(before.next, items[horizon - 1] + 1);
  const whole = master
    .uses()
    .filter(
      ({ body, closer, times }) => body.length === 0 && closer < horizon && times > 1 - EPSILON,
    );
  const { closers } = partsOf(whole, items);
  const undecided = items.filter(
    (item, k) => item < next && master.left[k] > 0 && !closers.includes(item),
  );
  const { bins, unmatched } = matchClosers(sequence, [...before.ready, ...taken.bodies], closers);
  // A closer without a body keeps waiting for one, as long as an item before it is undecided.
  const waits = (bin: Items): boolean => bin.length === 1 && bin[0] > (undecided[0] ?? Infinity);
  return {
    bins: [...before.bins, ...taken.bins, ...bins.filter((bin) => !waits(bin))],
    ready: unmatched,
    waiting: undecided.concat(bins.filter(waits).flat()).sort((a, b) => a - b),
    next,
    hints: lp.hints(),
  };
}

/**
 * Rounds the LP of the items that wait and the next ones up to `end`, and fixes its first bins. It
 * returns nothing if the dive is then more than a bin above the target.
 */
export function* advanceWindow(
  search: Search,
  engine: Engine,
  progress: Progress,
  end: number,
  settings: PartSettings,
): Task<Progress | undefined> {
  const { sequence, guide } = search;
  const { down, rule } = sequence;
  const { waiting, ready, next } = progress;
  const items = waiting.concat(Array.from({ length: end - next }, (_, k) => next + k));
  const sizes = Float64Array.from(items, (item) => down[item]);
  const later = down.subarray(end);
  const fluid = fluidRelaxation(
    Float64Array.of(...sizes, ...later),
    rule,
    ready.length * rule.room,
  );
  const rates = fluid.rates.slice(0, items.length);
  const lp = new PartLp(
    search,
    engine,
    { items, rates, center: pricesOfRates(sizes, rule, rates) },
    settings,
  );
  const { master, rounding } = lp;
  try {
    const future = new Future(master, later);
    if (guide) {
      future.acceptByGuide(items, end, rates, guide, down);
    } else {
      future.acceptByAge(items, end);
    }
    for (const body of ready) {
      const last = items.findLastIndex((item) => item < body[body.length - 1]);
      master.lp.shiftRow(master.rowOfLink(master.chain.after[last] ?? 0), 1);
    }
    const horizon = Math.round(items.length * COMMITTED);
    const carried = guide ? crossing(guide, items[horizon - 1] + 1).map(({ share }) => share) : [];
    const reserve = Math.max(RESERVE * items.length, sumOf(carried));
    const isRounded =
      (yield* lp.start([...progress.hints, ...(guide?.uses ?? [])])) &&
      (yield* rounding.round({
        ceiling: Infinity,
        urgencyOf: (pattern) => (lastOf(pattern) < horizon ? 0 : -Infinity),
        isEnough: () => hasFixedEnough(lp, horizon, ready.length, reserve),
      }));
    // The LP's own value includes penalties, which are not bins.
    const open = sumOf(master.closerValues()) + master.unclosed.value + future.bins;
    const bins = progress.bins.length + partsOf(rounding.taken).bins.length + open;
    return isRounded && bins <= search.target + 1
      ? progressAfter(sequence, lp, horizon, progress)
      : undefined;
  } finally {
    master.lp.dispose();
  }
}
