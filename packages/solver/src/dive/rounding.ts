import type { Task } from '@ooebp/core/internal';
import { BodyPricer } from '../lp/body-pricer.js';
import { priceFreeItems, type Prices } from '../lp/generate-bodies.js';
import type { BodyColumn, PatternLp } from '../lp/pattern-lp.js';
import { EPSILON } from '../kernel/prices.js';

/** How much care a dive takes. */
export interface Pace {
  /** Factors on a window's usual width. A plan asks for items from further off, which needs a wider one. */
  readonly widening: { readonly byFluid: number; readonly byPlan: number };
  /** Rounds of pricing at the start. */
  readonly firstRounds: number;
  /** In bins: a change of the LP that is not worth another round. */
  readonly negligible: number;
  /** One body is rounded at a time for so many undecided items. */
  readonly itemsPerRounding: number;
}

export const CAREFUL: Pace = {
  widening: { byFluid: 1, byPlan: 1.4 },
  firstRounds: 30,
  negligible: 0.003,
  itemsPerRounding: 70,
};
/** For a first draft, where the repair wins back what is lost. */
export const HURRIED: Pace = {
  widening: { byFluid: 0.85, byPlan: 0.85 },
  firstRounds: 5,
  negligible: 0.008,
  itemsPerRounding: 35,
};

const PARAMETERS = {
  /** Of a window's knapsack. */
  tableCells: 2 ** 18,
  /** Rounds of pricing: after a step, and on top of any others while the LP is above its limit. */
  laterRounds: 3,
  extraRounds: 5,
  /** How far the duals are drawn towards the fluid's prices. */
  smoothing: 0.5,
  /** In bins: an excess that no further rounds will remove. */
  hopelessExcess: 0.05,
  /** A closer this near to 0 or 1 counts as settled. */
  nearlyWhole: 0.001,
  /** If making an item a closer costs more than this share of the slack, the opposite is tried too. */
  dearCloserShare: 0.1,
  /** Steps that may be taken back for passing the limit. */
  maxUndos: 6,
};

/** Rounds the LP of one window: it fixes the most used body, solves again, and so on. */
export class Rounding {
  readonly fixed: BodyColumn[] = [];
  readonly isFixed: Uint8Array;
  private readonly isCloser: Uint8Array;
  private readonly lp: PatternLp;
  private readonly pricer: BodyPricer;
  private readonly center: Prices;
  private readonly pace: Pace;

  constructor(lp: PatternLp, center: Prices, pace: Pace) {
    this.pace = pace;
    this.lp = lp;
    this.center = center;
    this.pricer = new BodyPricer(lp.sequence, lp.effort, PARAMETERS.tableCells);
    this.isCloser = new Uint8Array(lp.sequence.length);
    this.isFixed = new Uint8Array(lp.sequence.length);
  }

  /**
   * Fixes bodies that end before `horizon` while more are `wanted`. Returns false if the LP passes
   * `limit` or cannot be solved.
   */
  *run(horizon: number, wanted: () => number, limit: number, closersFirst: boolean): Task<boolean> {
    const { lp } = this;
    if (!(yield* lp.solve()) || !(yield* this.improve(this.pace.firstRounds, -Infinity, limit))) {
      return false;
    }
    if (closersFirst && !(yield* this.roundClosers(limit))) {
      return false;
    }
    for (let undos = 0; lp.solution.objective <= limit;) {
      const count = wanted();
      if (count <= 0) {
        return true;
      }
      const candidates = this.candidates(horizon);
      if (candidates.length === 0) {
        if (!this.trimOverlaps(horizon)) {
          return true;
        }
        if (!(yield* lp.solve())) {
          return false;
        }
        continue;
      }
      const undecided = this.isFixed.reduce((sum, isFixed) => sum - isFixed, this.isFixed.length);
      const batch = undos > 0 ? 1 : Math.ceil(undecided / this.pace.itemsPerRounding);
      const outcome = yield* this.fix(candidates, count, batch, limit, undos < PARAMETERS.maxUndos);
      if (outcome === 'failed') {
        return false;
      }
      if (outcome === 'undone') {
        undos++;
      }
    }
    return false;
  }

  /** Closers decide how much room there is, so where room is tight they are settled before any body. */
  private *roundClosers(limit: number): Task<boolean> {
    const { lp } = this;
    while (lp.solution.objective <= limit) {
      const before = lp.solution.objective;
      const open = Array.from(this.isFixed.keys()).filter(
        (item) => Math.min(lp.valueOf(item), 1 - lp.valueOf(item)) > PARAMETERS.nearlyWhole,
      );
      if (open.length === 0) {
        return true;
      }
      const index = open.reduce((a, b) => (lp.valueOf(b) > lp.valueOf(a) ? b : a));
      const tryAs = (value: number): Task<boolean> => {
        lp.model.setColumnBounds([{ index, lower: value, upper: value }]);
        return this.resolve(before, limit);
      };
      if (!(yield* tryAs(1))) {
        return false;
      }
      const asCloser = lp.solution.objective;
      if (asCloser - before > (limit - before) * PARAMETERS.dearCloserShare) {
        if (!(yield* tryAs(0))) {
          return false;
        }
        if (lp.solution.objective <= asCloser) {
          continue;
        }
        if (!(yield* tryAs(1))) {
          return false;
        }
      }
      this.isCloser[index] = 1;
    }
    return false;
  }

  private *resolve(before: number, limit: number): Task<boolean> {
    return (
      (yield* this.lp.solve()) &&
      (yield* this.improve(PARAMETERS.laterRounds, before + this.pace.negligible, limit))
    );
  }

  /** Prices until the LP is worth `goal`, or has stopped falling and is worth `limit` at most. */
  private *improve(rounds: number, goal: number, limit: number): Task<boolean> {
    const { lp } = this;
    for (let round = 0; lp.solution.objective > Math.min(goal, limit); round++) {
      const before = lp.solution.objective;
      if (round >= (before > limit ? rounds + PARAMETERS.extraRounds : rounds)) {
        break;
      }
      if (!(yield* this.price())) {
        break;
      }
      if (!(yield* lp.solve())) {
        return false;
      }
      const { objective } = lp.solution;
      const hasStalled = round > 0 && before - objective < this.pace.negligible;
      if (hasStalled && (objective <= limit || objective > limit + PARAMETERS.hopelessExcess)) {
        break;
      }
    }
    return true;
  }

  private price(): Task<boolean> {
    const isTaken = (item: number): boolean => this.isFixed[item] + this.isCloser[item] > 0;
    return priceFreeItems(this.lp, this.pricer, this.center, PARAMETERS.smoothing, isTaken);
  }

  /** Bodies in use that end before `horizon` and could be fixed, the most used first. */
  private candidates(horizon: number): BodyColumn[] {
    const { lp, isFixed } = this;
    return lp
      .usedBodies()
      .filter(
        ({ items }) => items[items.length - 1] < horizon && !items.some((item) => isFixed[item]),
      )
      .sort((a, b) => lp.valueOf(b.column) - lp.valueOf(a.column));
  }

  /** Items may be covered twice. This swaps such bodies for their free part, and tells if there were any. */
  private trimOverlaps(horizon: number): boolean {
    const { lp, isFixed } = this;
    const fixed = new Set(this.fixed);
    const overlapping = lp
      .usedBodies()
      .filter((body) => !fixed.has(body) && body.items[body.items.length - 1] < horizon);
    for (const { items } of overlapping) {
      const rest = items.filter((item) => !isFixed[item]);
      if (rest.length > 0) {
        lp.addBody(rest);
      }
    }
    lp.model.setColumnBounds(
      overlapping.map(({ column }) => ({ index: column, lower: 0, upper: 0 })),
    );
    return overlapping.length > 0;
  }

  /**
   * Fixes up to `count` of the candidates: all that are whole, and `batch` others. If that lifts the
   * LP above `limit`, and `mayUndo`, those others are freed again and the first is ruled out.
   */
  private *fix(
    candidates: BodyColumn[],
    count: number,
    batch: number,
    limit: number,
    mayUndo: boolean,
  ): Task<'fixed' | 'undone' | 'failed'> {
    const { lp } = this;
    const before = lp.solution.objective;
    const chosen: BodyColumn[] = [];
    const rounded: BodyColumn[] = [];
    for (const body of candidates) {
      if (chosen.length >= count || rounded.length >= batch) {
        break;
      }
      if (body.items.some((item) => this.isFixed[item])) {
        continue;
      }
      if (lp.valueOf(body.column) < 1 - EPSILON) {
        rounded.push(body);
      }
      chosen.push(body);
      this.mark(body, 1);
    }
    this.fixed.push(...chosen);
    lp.model.setColumnBounds(chosen.map(({ column }) => ({ index: column, lower: 1, upper: 1 })));
    if (rounded.length === 0) {
      return 'fixed';
    }
    if (!(yield* this.resolve(before, limit))) {
      return 'failed';
    }
    if (lp.solution.objective <= limit || !mayUndo) {
      return 'fixed';
    }
    this.fixed.length -= rounded.length;
    for (const body of rounded) {
      this.mark(body, 0);
    }
    const upper = (k: number): number => (k === 0 ? 0 : Infinity);
    lp.model.setColumnBounds(
      rounded.map(({ column }, k) => ({ index: column, lower: 0, upper: upper(k) })),
    );
    return (yield* this.resolve(before, limit)) ? 'undone' : 'failed';
  }

  private mark({ items }: BodyColumn, value: number): void {
    for (const item of items) {
      this.isFixed[item] = value;
    }
  }
}
