import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { pricesOfRates } from '../lp/generate-bodies.js';
import { type BodyColumn, likelyClosers, PatternLp } from '../lp/pattern-lp.js';
import { EPSILON } from '../kernel/prices.js';
import type { Plan } from '../lp/plan.js';
import { seedBodies } from '../lp/seed-bodies.js';
import type { Search } from '../search.js';
import { crossing, Future } from './future.js';
import { type Pace, Rounding } from './rounding.js';
import { advance, type Decided, type DiveState } from './state.js';
import { nextWindow, type Window } from './window.js';

const PARAMETERS = {
  /** The share of a window in which bodies are fixed. The rest is there to look ahead. */
  committed: 0.6,
  /** This share of a window stays undecided behind that part, for the next window to choose from. */
  reserve: 0.3,
  /** A guess that turns a surplus of undecided items into a number of bodies to fix. */
  itemsPerBody: 3,
  seedsPerItem: 4,
  /** In the last window, so many items at each end may all be closers. */
  endItems: 20,
  /** A bin without a closer costs a little more, so that the LP prefers real ones. */
  unclosedCost: 1.001,
  /** In bins: how far that may lift the LP above the limit, and how far the fluid's estimate may pass it. */
  lpMargin: 0.01,
  estimateMargin: 0.02,
  /** The share of last windows that settle their closers before any body. */
  closersFirstShare: 0.7,
};

export interface StepOptions {
  /** About this many items go into one LP. */
  readonly width: number;
  /** Give up above this many bins. */
  readonly limit: number;
  readonly plan: Plan | undefined;
  readonly pace: Pace;
}

/** One window of a dive: its LP is built, then rounded, and then read. */
class Step {
  readonly lp: PatternLp;
  private readonly search: Search;
  private readonly state: DiveState;
  private readonly options: StepOptions;
  private readonly window: Window;
  private readonly isLast: boolean;
  /** The items of the window before this are decided on. */
  private readonly horizon: number;
  private readonly unclosedColumn: number;
  private readonly rounding: Rounding;
  private future: Future | undefined;

  constructor(search: Search, engine: Engine, state: DiveState, options: StepOptions) {
    const { sequence, effort } = search;
    this.search = search;
    this.state = state;
    this.options = options;
    this.window = nextWindow(sequence, state, options.width);
    const { items, end, rates } = this.window;
    const part = sequence.select(items);
    this.isLast = end === sequence.length;
    this.horizon = this.isLast ? items.length : Math.round(items.length * PARAMETERS.committed);
    const endItems = this.isLast ? PARAMETERS.endItems : 0;
    this.lp = new PatternLp(engine, part, effort, likelyClosers(part, rates, endItems));
    // A bin need not have a closer. This also keeps the LP feasible.
    this.unclosedColumn = this.lp.addColumn({
      cost: PARAMETERS.unclosedCost,
      indices: [this.lp.lastLink],
    });
    this.rounding = new Rounding(this.lp, pricesOfRates(part.down, part.rule, rates), options.pace);
  }

  *build(): Task {
    const { lp, window, search } = this;
    const { plan } = this.options;
    this.inherit();
    yield* seedBodies(lp, window.rates, PARAMETERS.seedsPerItem, search.effort);
    if (this.isLast) {
      return;
    }
    this.future = new Future(lp, window.later);
    if (plan) {
      this.future.acceptByPlan(window, plan, search.sequence);
    } else {
      this.future.acceptByAge(window);
    }
  }

  /** Returns whether the dive can still end within its limit. */
  *round(): Task<boolean> {
    const { lp, state, isLast } = this;
    const { limit } = this.options;
    // Before the last window, the LP's value includes penalties, which are not bins.
    const ceiling = isLast ? limit - state.binCount + PARAMETERS.lpMargin : Infinity;
    const closersFirst =
      isLast && this.search.effort.random.fraction() < PARAMETERS.closersFirstShare;
    const reserve = this.itemsToReserve();
    const wanted = (): number => (isLast ? Infinity : this.bodiesWanted(reserve));
    if (!(yield* this.rounding.run(this.horizon, wanted, ceiling, closersFirst))) {
      return false;
    }
    const inWindow = lp.closersBefore(lp.sequence.length) + lp.valueOf(this.unclosedColumn);
    return (
      state.binCount + inWindow + (this.future?.bins ?? 0) <= limit + PARAMETERS.estimateMargin
    );
  }

  read(): Decided {
    const { lp, rounding, horizon, isLast } = this;
    const { items, end } = this.window;
    const globally = (body: BodyColumn): number[] => body.items.map((k) => items[k]);
    const next = isLast ? end : Math.max(this.state.next, items[horizon - 1] + 1);
    const isFree = (k: number): boolean => items[k] < next && !rounding.isFixed[k];
    const closes = (k: number): boolean => isLast || (k < horizon && lp.valueOf(k) > 1 - EPSILON);
    return {
      bodies: rounding.fixed.map(globally),
      closers: items.filter((_, k) => isFree(k) && closes(k)),
      undecided: items.filter((_, k) => isFree(k) && !closes(k)),
      next,
      isLast,
      hints: lp.usedBodies().map(globally),
    };
  }

  /** Puts into the LP what earlier windows left: bodies that need closers, and bodies worth trying. */
  private inherit(): void {
    const { lp, state } = this;
    const { items, end } = this.window;
    const demands = new Map<number, number>();
    for (const body of state.ready) {
      const link = lp.linkOf(items.findLastIndex((item) => item < body[body.length - 1]));
      demands.set(link, (demands.get(link) ?? 0) + 1);
    }
    lp.model.setRowBounds(
      [...demands].map(([index, lower]) => ({ index, lower, upper: Infinity })),
    );
    const local = new Map(items.map((item, k) => [item, k]));
    for (const hint of state.hints.concat(
      this.options.plan?.bodies.map((body) => body.items) ?? [],
    )) {
      if (hint[0] < end && hint.every((item) => local.has(item))) {
        lp.addBody(hint.map((item) => local.get(item) as number));
      }
    }
  }

  /** At least as many as the plan carries across the horizon. */
  private itemsToReserve(): number {
    const { plan, width } = this.options;
    const planned = plan ? crossing(plan, this.window.items[this.horizon - 1] + 1) : [];
    return Math.max(
      PARAMETERS.reserve * width,
      planned.reduce((sum, { share }) => sum + share, 0),
    );
  }

  /** Enough more that each closer before the horizon has one, and that only the reserve stays undecided. */
  private bodiesWanted(reserve: number): number {
    const { fixed } = this.rounding;
    const closers = this.lp.closersBefore(this.horizon);
    const undecided =
      this.horizon - closers - fixed.reduce((sum, body) => sum + body.items.length, 0);
    const missing = Math.floor(closers + EPSILON) - this.state.ready.length - fixed.length;
    return Math.max(missing, Math.ceil((undecided - reserve) / PARAMETERS.itemsPerBody));
  }
}

/** Solves the LP of the next window and fixes its first bins. Returns nothing if it passes the limit. */
export function* diveStep(
  search: Search,
  engine: Engine,
  state: DiveState,
  options: StepOptions,
): Task<DiveState | undefined> {
  const step = new Step(search, engine, state, options);
  try {
    yield* step.build();
    return (yield* step.round()) ? advance(search.sequence, state, step.read()) : undefined;
  } finally {
    step.lp.model.dispose();
  }
}
