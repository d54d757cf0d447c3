import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { likelyClosers } from '../bounds/fluid.js';
import { ColumnGeneration } from '../kernel/column-generation.js';
import { singleItems } from '../kernel/groups.js';
import { Master } from '../kernel/master.js';
import { lastOf, NO_CLOSER, type Pattern, renumbered } from '../kernel/pattern.js';
import { TABLE_CELLS } from '../kernel/pricer.js';
import { EPSILON } from '../kernel/prices.js';
import { partsOf, Rounding, type StepSettings } from '../kernel/rounding.js';
import { type LpSolution, pricesOfRates } from '../relaxation/lp-solution.js';
import { seedBodies } from '../relaxation/seeds.js';
import type { Search } from '../search.js';
import { crossing, Future } from './future.js';
import { advance, type Decided, type DiveState } from './state.js';
import { nextWindow, type Window } from './window.js';

const PARAMETERS = {
  /** The share of a window in which bodies are fixed. The rest is there to look ahead. */
  committed: 0.6,
  /** This share of a window stays undecided behind that part, for the next window to choose from. */
  reserve: 0.3,
  /** In the last window, so many items at each end may all be closers, and so many steps may be taken back. */
  endItems: 20,
  backtracks: 6,
  /** A bin without a closer costs a little more, so that the LP prefers real ones. */
  unclosedCost: 1.001,
  /** In bins: how far that, or the fluid's estimate, may lift a dive above its limit. */
  margin: 0.02,
  smoothing: 0.5,
};

export interface WindowSettings extends StepSettings {
  /** Factors on a window's usual width. An LP solution asks for items from further off, which needs a wider one. */
  readonly widening: { readonly byFluid: number; readonly byLp: number };
  /** Rounds of pricing at the start. */
  readonly firstRounds: number;
}

export const CAREFUL: WindowSettings = {
  widening: { byFluid: 1, byLp: 1.4 },
  firstRounds: 30,
  rounds: 3,
  rescueRounds: 0,
  negligible: 0.003,
  rowsPerBin: 280,
};
/** For a first dive, where the repair wins back what is lost. */
export const HURRIED: WindowSettings = {
  widening: { byFluid: 0.85, byLp: 0.85 },
  firstRounds: 5,
  rounds: 3,
  rescueRounds: 0,
  negligible: 0.008,
  rowsPerBin: 120,
};

export interface StepOptions {
  /** About this many items go into one LP. */
  readonly width: number;
  /** Give up above this many bins. */
  readonly limit: number;
  readonly guide: LpSolution | undefined;
  readonly settings: WindowSettings;
}

/** One window of a dive: its LP is built, then rounded, and then read. */
class Step {
  readonly master: Master;
  private readonly search: Search;
  private readonly state: DiveState;
  private readonly options: StepOptions;
  private readonly window: Window;
  private readonly safe: Float64Array;
  private readonly isLast: boolean;
  /** The items of the window before this are decided on. */
  private readonly horizon: number;
  private readonly rounding: Rounding;
  private future: Future | undefined;

  constructor(search: Search, engine: Engine, state: DiveState, options: StepOptions) {
    const { sequence, effort } = search;
    const { committed, endItems, unclosedCost, smoothing } = PARAMETERS;
    this.search = search;
    this.state = state;
    this.options = options;
    this.window = nextWindow(sequence, state, options.width);
    const { items, end, rates } = this.window;
    const part = sequence.select(items);
    this.safe = part.safe;
    this.isLast = end === sequence.length;
    this.horizon = this.isLast ? items.length : Math.round(items.length * committed);
    const groups = singleItems(
      part,
      effort,
      likelyClosers(part, rates, this.isLast ? endItems : 0),
    );
    this.master = new Master(engine, groups, effort, unclosedCost);
    const center = pricesOfRates(part.down, part.rule, rates);
    this.rounding = new Rounding(
      new ColumnGeneration(this.master, { cells: TABLE_CELLS.part, center, smoothing }),
      options.settings,
    );
  }

  *build(): Task {
    const { master, window, search } = this;
    const { guide } = this.options;
    this.inherit();
    yield* seedBodies(master, this.safe, window.rates);
    if (this.isLast) {
      return;
    }
    this.future = new Future(master, window.later);
    if (guide) {
      this.future.acceptByGuide(window, guide, search.sequence);
    } else {
      this.future.acceptByAge(window);
    }
  }

  /** Returns whether the dive can still end within its limit. */
  *round(): Task<boolean> {
    const { master, rounding, state, isLast, horizon } = this;
    const { limit, settings } = this.options;
    const most = limit - state.binCount + PARAMETERS.margin;
    // Before the last window, the LP's value includes penalties, which are not bins.
    const ceiling = isLast ? most : Infinity;
    const reserve = this.itemsToReserve();
    const isRounded =
      (yield* rounding.solve(-Infinity, ceiling, settings.firstRounds)) &&
      (yield* rounding.round({
        ceiling,
        backtracks: PARAMETERS.backtracks,
        urgencyOf: (pattern) => (lastOf(pattern) < horizon ? 0 : -Infinity),
        isEnough: () => !isLast && this.hasFixedEnough(reserve),
      }));
    const taken = rounding.taken.filter(({ closer }) => closer !== NO_CLOSER).length;
    const open = master.closerValues().reduce((sum, value) => sum + value, master.unclosed.value);
    return isRounded && taken + open + (this.future?.bins ?? 0) <= most;
  }

  read(): Decided {
    const { master, rounding, horizon, isLast } = this;
    const { items, end } = this.window;
    const globally = (list: readonly number[]): number[] => list.map((k) => items[k]);
    const { bins, bodies } = partsOf(rounding.taken);
    const next = isLast ? end : Math.max(this.state.next, items[horizon - 1] + 1);
    const alone = master
      .used()
      .filter(({ body, variable }) => body.length === 0 && variable.value > 1 - EPSILON);
    const closers = new Set(alone.map(({ closer }) => closer));
    const isFree = (k: number): boolean => items[k] < next && master.left[k] > 0;
    const closes = (k: number): boolean => isLast || (k < horizon && closers.has(k));
    return {
      wholeBins: bins.map(globally),
      bodies: bodies.map(globally),
      closers: items.filter((_, k) => isFree(k) && closes(k)),
      undecided: items.filter((_, k) => isFree(k) && !closes(k)),
      next,
      isLast,
      hints: master.used().flatMap((column) => renumbered(column, (k) => items[k]) ?? []),
    };
  }

  /** Puts into the LP what earlier windows left: bodies that need closers, and patterns worth trying. */
  private inherit(): void {
    const { master, state } = this;
    const { items } = this.window;
    for (const body of state.ready) {
      const last = items.findLastIndex((item) => item < body[body.length - 1]);
      master.lp.shiftRow(master.rowOfLink(master.chain.after[last] ?? 0), 1);
    }
    const local = new Map(items.map((item, k) => [item, k]));
    const hints: Pattern[] = [...state.hints, ...(this.options.guide?.uses ?? [])];
    for (const hint of hints) {
      const pattern = renumbered(hint, (item) => local.get(item));
      if (pattern) {
        master.add(pattern);
      }
    }
  }

  /** At least as many as the guide carries across the horizon. */
  private itemsToReserve(): number {
    const { guide, width } = this.options;
    const carried = guide ? crossing(guide, this.window.items[this.horizon - 1] + 1) : [];
    return Math.max(
      PARAMETERS.reserve * width,
      carried.reduce((sum, { share }) => sum + share, 0),
    );
  }

  /** Whether each closer before the horizon has a body, and only the reserve stays undecided. */
  private hasFixedEnough(reserve: number): boolean {
    const { master, horizon } = this;
    const closers = master
      .closerValues()
      .subarray(0, horizon)
      .reduce((sum, value) => sum + value, 0);
    const left = master.left.subarray(0, horizon).reduce((sum, count) => sum + count, 0);
    const bodies = this.rounding.taken.filter(({ closer }) => closer === NO_CLOSER).length;
    return (
      Math.floor(closers + EPSILON) <= this.state.ready.length + bodies && left - closers <= reserve
    );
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
    step.master.lp.dispose();
  }
}
