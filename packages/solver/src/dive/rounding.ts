import type { Task } from '@ooebp/core/internal';
import { BodyPricer } from '../lp/body-pricer.js';
import { addImprovingBodies, type Prices, smoothedPrices } from '../lp/generate-bodies.js';
import type { BodyColumn as Body, PatternLp } from '../lp/pattern-lp.js';
import { EPSILON } from '../lp/prices.js';
import type { Effort } from '../effort.js';

/** A change of the LP's value, in bins, that is not worth another round of pricing. */
const NEGLIGIBLE = 0.003;
const MAX_UNDOS = 6;
/** One body is rounded at a time for so many undecided items. */
const ITEMS_PER_ROUNDING = 70;

/** Rounds the LP of one window: it fixes the most used body, solves again, and so on. */
export class Rounding {
  readonly fixed: Body[] = [];
  readonly isFixed: Uint8Array;
  private readonly isCloser: Uint8Array;
  private readonly lp: PatternLp;
  private readonly pricer: BodyPricer;
  private readonly center: Prices;

  constructor(lp: PatternLp, center: Prices, effort: Effort) {
    this.lp = lp;
    this.center = center;
    this.pricer = new BodyPricer(lp.sequence, effort, 2 ** 18);
    this.isCloser = new Uint8Array(lp.sequence.length);
    this.isFixed = new Uint8Array(lp.sequence.length);
  }

  /**
   * Fixes bodies that end before `horizon` while more are `wanted`. Returns false if the LP passes
   * `limit` or cannot be solved.
   */
  *run(horizon: number, wanted: () => number, limit: number, closersFirst: boolean): Task<boolean> {
    const { lp } = this;
    if (!(yield* lp.solve()) || !(yield* this.improve(30, -Infinity, limit))) return false;
    if (closersFirst && !(yield* this.roundClosers(limit))) return false;
    for (let undos = 0; lp.solution.objective <= limit;) {
      const count = wanted();
      if (count <= 0) return true;
      const candidates = this.candidates(horizon);
      if (candidates.length === 0) {
        if (!this.trimOverlaps(horizon)) return true;
        if (!(yield* lp.solve())) return false;
        continue;
      }
      const undecided = this.isFixed.reduce((sum, isFixed) => sum - isFixed, this.isFixed.length);
      const batch = undos > 0 ? 1 : Math.ceil(undecided / ITEMS_PER_ROUNDING);
      const outcome = yield* this.fix(candidates, count, batch, limit, undos < MAX_UNDOS);
      if (outcome === 'failed') return false;
      if (outcome === 'undone') undos++;
    }
    return false;
  }

  /** Closers decide how much room there is, so where room is tight they are settled before any body. */
  private *roundClosers(limit: number): Task<boolean> {
    const { lp } = this;
    while (lp.solution.objective <= limit) {
      const before = lp.solution.objective;
      const open = Array.from(this.isFixed.keys()).filter(
        (item) => lp.valueOf(item) > 0.001 && lp.valueOf(item) < 0.999,
      );
      if (open.length === 0) return true;
      const index = open.reduce((a, b) => (lp.valueOf(b) > lp.valueOf(a) ? b : a));
      const tryAs = (value: number): Task<boolean> => {
        lp.model.setColumnBounds([{ index, lower: value, upper: value }]);
        return this.resolve(before, limit);
      };
      if (!(yield* tryAs(1))) return false;
      const asCloser = lp.solution.objective;
      if (asCloser - before > (limit - before) * 0.1) {
        if (!(yield* tryAs(0))) return false;
        if (lp.solution.objective <= asCloser) continue;
        if (!(yield* tryAs(1))) return false;
      }
      this.isCloser[index] = 1;
    }
    return false;
  }

  private *resolve(before: number, limit: number): Task<boolean> {
    return (yield* this.lp.solve()) && (yield* this.improve(3, before + NEGLIGIBLE, limit));
  }

  /** Prices until the LP is worth `goal`, or has stopped falling and is worth `limit` at most. */
  private *improve(rounds: number, goal: number, limit: number): Task<boolean> {
    const { lp } = this;
    for (let round = 0; lp.solution.objective > Math.min(goal, limit); round++) {
      const before = lp.solution.objective;
      if (round >= (before > limit ? rounds + 5 : rounds)) break;
      if ((yield* this.price(0.5)) === 0 && (yield* this.price(0)) === 0) break;
      if (!(yield* lp.solve())) return false;
      const { objective } = lp.solution;
      if (
        round > 0 &&
        before - objective < NEGLIGIBLE &&
        (objective <= limit || objective > limit + 0.05)
      )
        break;
    }
    return true;
  }

  private price(pull: number): Task<number> {
    const prices = smoothedPrices(this.lp, this.center, pull);
    this.isFixed.forEach(
      (isFixed, item) => (isFixed || this.isCloser[item]) && (prices.items[item] = 0),
    );
    this.pricer.setPrices(prices.items);
    return addImprovingBodies(this.lp, this.pricer, prices);
  }

  /** Bodies in use that end before `horizon` and could be fixed, the most used first. */
  private candidates(horizon: number): Body[] {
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
      if (rest.length > 0) lp.addBody(rest);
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
    candidates: Body[],
    count: number,
    batch: number,
    limit: number,
    mayUndo: boolean,
  ): Task<'fixed' | 'undone' | 'failed'> {
    const { lp } = this;
    const before = lp.solution.objective;
    const chosen: Body[] = [];
    const rounded: Body[] = [];
    for (const body of candidates) {
      if (chosen.length >= count || rounded.length >= batch) break;
      if (body.items.some((item) => this.isFixed[item])) continue;
      if (lp.valueOf(body.column) < 1 - EPSILON) rounded.push(body);
      chosen.push(body);
      this.mark(body, 1);
    }
    this.fixed.push(...chosen);
    lp.model.setColumnBounds(chosen.map(({ column }) => ({ index: column, lower: 1, upper: 1 })));
    if (rounded.length === 0) return 'fixed';
    if (!(yield* this.resolve(before, limit))) return 'failed';
    if (lp.solution.objective <= limit || !mayUndo) return 'fixed';
    this.fixed.length -= rounded.length;
    for (const body of rounded) this.mark(body, 0);
    const upper = (k: number): number => (k === 0 ? 0 : Infinity);
    lp.model.setColumnBounds(
      rounded.map(({ column }, k) => ({ index: column, lower: 0, upper: upper(k) })),
    );
    return (yield* this.resolve(before, limit)) ? 'undone' : 'failed';
  }

  private mark({ items }: Body, value: number): void {
    for (const item of items) this.isFixed[item] = value;
  }
}
