import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { fluidRelaxation } from '../bounds/fluid.js';
import { pricesOfRates } from '../lp/generate-bodies.js';
import { type BodyColumn as Body, likelyClosers, PatternLp } from '../lp/pattern-lp.js';
import { EPSILON } from '../lp/prices.js';
import type { Plan } from '../lp/root-bound.js';
import { seedBodies } from '../lp/seed-bodies.js';
import type { Search } from '../search.js';
import { crossing, Future, sizesAfter, type Window } from './future.js';
import { Rounding } from './rounding.js';
import { advance, type DiveState } from './state.js';

export interface StepOptions {
  /** About this many items go into one LP. */
  readonly width: number;
  /** Give up above this many bins. */
  readonly limit: number;
  readonly plan: Plan | undefined;
}

/** The share of a window in which bodies are fixed. The rest is there to look ahead. */
const COMMITTED = 0.6;
/** This share of a window stays undecided behind that part, for the next window to choose from. */
const RESERVE = 0.3;

function nextWindow({ sequence }: Search, state: DiveState, width: number): Window {
  const { rule, length } = sequence;
  const reach = state.next + Math.max(width - state.waiting.length, width >> 1);
  const end = reach + 0.3 * width >= length ? length : reach;
  const items = state.waiting.concat(
    Array.from({ length: end - state.next }, (_, k) => state.next + k),
  );
  const later = sizesAfter(sequence, end);
  const sizes = new Float64Array(items.length + later.length);
  sizes.set(items.map((item) => sequence.down[item]));
  sizes.set(later, items.length);
  const { rates } = fluidRelaxation(sizes, rule, state.ready.length * rule.room);
  return { items, end, rates: rates.slice(0, items.length) };
}

/** Puts into the LP what earlier windows left: bodies that need closers, and bodies worth trying. */
function inherit(
  lp: PatternLp,
  { items, end }: Window,
  state: DiveState,
  plan: Plan | undefined,
): void {
  const demands = new Map<number, number>();
  for (const body of state.ready) {
    const link = lp.linkOf(items.findLastIndex((item) => item < body[body.length - 1]));
    demands.set(link, (demands.get(link) ?? 0) + 1);
  }
  lp.model.setRowBounds([...demands].map(([index, lower]) => ({ index, lower, upper: Infinity })));
  const local = new Map(items.map((item, k) => [item, k]));
  for (const hint of state.hints.concat(plan?.bodies.map((body) => body.items) ?? [])) {
    if (hint[0] < end && hint.every((item) => local.has(item)))
      lp.addBody(hint.map((item) => local.get(item) as number));
  }
}

/** Solves the LP of the next window and fixes its first bins. Returns nothing if it passes the limit. */
export function* diveStep(
  search: Search,
  engine: Engine,
  state: DiveState,
  { width, limit, plan }: StepOptions,
): Task<DiveState | undefined> {
  const { sequence, effort } = search;
  const window = nextWindow(search, state, width);
  const { items, end, rates } = window;
  const isLast = end === sequence.length;
  const part = sequence.select(items);
  const lp = new PatternLp(engine, part, effort, likelyClosers(part, rates, isLast ? 20 : 0));
  try {
    // A bin need not have a closer. This also keeps the LP feasible.
    const unclosed = lp.addColumn({ cost: 1.001, indices: [lp.lastLink] });
    inherit(lp, window, state, plan);
    yield* seedBodies(lp, rates, 4, effort);
    const future = isLast ? undefined : new Future(lp, sizesAfter(sequence, end));
    if (plan) future?.acceptByPlan(window, plan, sequence);
    else future?.acceptByAge(window);

    const rounding = new Rounding(lp, pricesOfRates(part.down, part.rule, rates), effort);
    const horizon = isLast ? items.length : Math.round(items.length * COMMITTED);
    const reserve = Math.max(
      RESERVE * width,
      plan ? crossing(plan, items[horizon - 1] + 1).reduce((sum, { share }) => sum + share, 0) : 0,
    );
    const bodiesWanted = (): number => {
      const closers = lp.closersBefore(horizon);
      const undecided =
        horizon - closers - rounding.fixed.reduce((sum, body) => sum + body.items.length, 0);
      const missing = Math.floor(closers + EPSILON) - state.ready.length - rounding.fixed.length;
      return isLast ? Infinity : Math.max(missing, Math.ceil((undecided - reserve) / 3));
    };
    // Before the last window, the LP's value includes penalties, which are not bins.
    const ceiling = isLast ? limit - state.binCount + 0.01 : Infinity;
    const done = yield* rounding.run(
      horizon,
      bodiesWanted,
      ceiling,
      isLast && effort.random.fraction() < 0.7,
    );
    const estimate = done
      ? state.binCount + lp.closersBefore(items.length) + lp.valueOf(unclosed) + (future?.bins ?? 0)
      : Infinity;
    if (estimate > limit + 0.02) return undefined;

    const globally = (body: Body): number[] => body.items.map((k) => items[k]);
    const next = isLast ? end : Math.max(state.next, items[horizon - 1] + 1);
    const isFree = (k: number): boolean => items[k] < next && !rounding.isFixed[k];
    const closes = (k: number): boolean => isLast || (k < horizon && lp.valueOf(k) > 1 - EPSILON);
    return advance(state, {
      bodies: rounding.fixed.map(globally),
      closers: items.filter((_, k) => isFree(k) && closes(k)),
      undecided: items.filter((_, k) => isFree(k) && !closes(k)),
      next,
      isLast,
      hints: lp.usedBodies().map(globally),
    });
  } finally {
    lp.model.dispose();
  }
}
