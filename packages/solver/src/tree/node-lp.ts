import type { PricedLeaf } from '@ooebp/core';
import type { Task } from '@ooebp/core/internal';
import type { Bounds } from '@ooebp/ilp';
import type { Effort } from '../effort.js';
import { BodyPricer } from '../lp/body-pricer.js';
import { addImprovingBodies, type Prices, smoothedPrices } from '../lp/generate-bodies.js';
import type { PatternLp } from '../lp/pattern-lp.js';
import { BIN_PRICE, EPSILON, wholePrice } from '../kernel/prices.js';
import { TABLE_CELLS } from '../lp/root-bound.js';
import { CLOSER, type CountLimit, IN_BODY, type Restrictions } from './decisions.js';

const PARAMETERS = {
  /** The cost of a column that only keeps the LP feasible. Bounds do not depend on it. */
  artificialCost: 20,
  /** Of the search for the best body that ends at an item. Past them, the table's estimate is used. */
  stepsPerBody: 20_000,
  workPerBody: 150,
};

/** The one LP of a search tree, which takes on the restrictions of each node in turn. */
export class NodeLp {
  readonly lp: PatternLp;
  readonly pricer: BodyPricer;
  private readonly effort: Effort;
  private readonly limitRows = new Map<string, number>();
  private readonly disabled: boolean[] = [];
  private restrictions!: Restrictions;

  constructor(lp: PatternLp, effort: Effort) {
    this.lp = lp;
    this.effort = effort;
    this.pricer = new BodyPricer(lp.sequence, effort, TABLE_CELLS);
    for (let item = 0; item < lp.sequence.length; item++) {
      lp.addColumn({ cost: PARAMETERS.artificialCost, indices: [item] });
    }
  }

  restrict(restrictions: Restrictions): void {
    const { lp, disabled } = this;
    this.restrictions = this.pricer.rules = restrictions;
    for (const group of restrictions.groups.values()) {
      lp.addBody(group);
    }
    for (const [key, { from, to }] of restrictions.limits) {
      if (this.limitRows.has(key)) {
        continue;
      }
      const row = lp.addRows([{ indices: Array.from({ length: to - from }, (_, k) => from + k) }]);
      for (const sign of [1, -1]) {
        lp.addColumn({ cost: PARAMETERS.artificialCost, indices: [row], values: [sign] });
      }
      this.limitRows.set(key, row);
    }
    lp.flush();
    const bounds = Array.from(restrictions.roles, (role, index): Bounds => {
      return { index, lower: role === CLOSER ? 1 : 0, upper: role === IN_BODY ? 0 : 1 };
    });
    lp.bodies.forEach(({ items, column }, k) => {
      const off = !restrictions.allows(items);
      if (off !== (disabled[k] ?? false)) {
        bounds.push({ index: column, lower: 0, upper: off ? 0 : Infinity });
      }
      disabled[k] = off;
    });
    lp.model.setColumnBounds(bounds);
    lp.model.setRowBounds(
      [...this.limitRows].map(([key, index]) => {
        const { lower = -Infinity, upper = Infinity } = restrictions.limits.get(key) ?? {};
        return { index, lower, upper };
      }),
    );
    this.effort.work += PARAMETERS.workPerBody * lp.bodies.length;
  }

  /**
   * Prices until whole prices prove that no packing here has `target` bins, or the LP is within that
   * and has reached `goal` or had `rounds` more rounds. It returns the proof, and nothing when in doubt.
   */
  *decide(target: number, goal: number, rounds: number): Task<PricedLeaf | undefined> {
    const { lp, pricer } = this;
    const zeros = new Float64Array(lp.sequence.length);
    const origin: Prices = { items: zeros, bodies: zeros };
    let roundsLeft = rounds;
    while (yield* lp.solve()) {
      const { objective } = lp.solution;
      if (objective <= target + EPSILON && (objective <= goal || roundsLeft-- <= 0)) {
        break;
      }
      const prices = smoothedPrices(lp, origin, 0);
      pricer.cuts = lp.pricedCuts();
      pricer.setPrices(prices.items);
      const added = yield* this.addBodiesOrBound(prices, target);
      if (added === 'pruned') {
        return this.leafOf(prices.items);
      }
      if (added === 0) {
        break;
      }
    }
    return undefined;
  }

  /** The prices of the limits on closers. Each is for the side of its limit that the LP presses on. */
  private pricedLimits(): (CountLimit & { price: number })[] {
    return [...this.restrictions.limits].flatMap(([key, limit]) => {
      const dual = this.lp.solution.duals[this.limitRows.get(key) as number];
      const price = dual > 0 ? wholePrice(dual) : -wholePrice(-dual);
      return price !== 0 && Number.isFinite(price > 0 ? limit.lower : limit.upper)
        ? { ...limit, price }
        : [];
    });
  }

  private leafOf(prices: Float64Array): PricedLeaf {
    return {
      kind: 'priced',
      prices: Array.from(prices),
      total: prices.reduce((sum, price) => sum + price, 0),
      counts: this.pricedLimits().map(({ from, to, price }) => [from, to, price]),
      cuts: this.pricer.cuts.map(({ items, price }) => [price, ...items]),
    };
  }

  private *addBodiesOrBound(prices: Prices, target: number): Task<number | 'pruned'> {
    const { lp, pricer } = this;
    if ((yield* this.bound(prices.items, false)) > target * BIN_PRICE) {
      return 'pruned';
    }
    const added = yield* addImprovingBodies(lp, pricer, prices);
    if (added > 0 || pricer.knapsack.isExact) {
      return added;
    }
    const before = lp.bodies.length;
    pricer.setPrices(prices.items);
    return (yield* this.bound(prices.items, true)) > target * BIN_PRICE
      ? 'pruned'
      : lp.bodies.length - before;
  }

  /**
   * A lower bound for this node, in whole prices. It holds for any prices and any multipliers of the
   * limits on closers and of the cuts, so an error in the LP can only weaken it.
   */
  private *bound(prices: Float64Array, searchBodies: boolean): Task<number> {
    const { lp, pricer } = this;
    const { roles } = this.restrictions;
    const bonusChanges = new Float64Array(prices.length + 1);
    let total = -pricer.cuts.reduce((sum, { price }) => sum + price, 0);
    for (const { from, to, lower, upper, price } of this.pricedLimits()) {
      total += price * (price > 0 ? lower : upper);
      bonusChanges[from] += price;
      bonusChanges[to] -= price;
    }
    let [bonus, body, magnitude] = [0, 0, Math.abs(total)];
    for (let item = 0; item < prices.length; item++) {
      bonus += bonusChanges[item];
      const beside = lp.outlets.has(item) ? this.bestBodyBeside(item, searchBodies) : body;
      const excess = prices[item] + beside + bonus - BIN_PRICE;
      const closes = roles[item] === CLOSER || (roles[item] !== IN_BODY && excess > 0);
      total += prices[item] - (closes ? excess : 0);
      magnitude += prices[item] + Math.abs(excess);
      body = searchBodies ? this.bestBodyUpTo(item, body) : pricer.bestBefore(item + 1);
      if (this.effort.isDue()) {
        yield;
      }
    }
    return magnitude < 2 ** 52 ? total : -Infinity;
  }

  /** The worth of the best allowed body that a tight closer takes, or more if it is hard to find. */
  private bestBodyBeside(closer: number, searchBodies: boolean): number {
    const { pricer } = this;
    if (!searchBodies) {
      return pricer.bestBeside(closer);
    }
    const body = pricer.findBeside(closer, 0, PARAMETERS.stepsPerBody);
    if (body) {
      this.addIfImproving(body, closer);
    }
    if (pricer.knapsack.gaveUp) {
      return pricer.bestBeside(closer);
    }
    return body ? pricer.knapsack.foundWorth : 0;
  }

  private addIfImproving(body: readonly number[], closer?: number): void {
    const { lp, pricer } = this;
    const dual = lp.solution.duals[lp.rowAfter(body, closer)];
    if (pricer.knapsack.foundWorth > (dual + EPSILON) * BIN_PRICE) {
      lp.addBody(body, closer);
    }
  }

  /** The worth of the best allowed body that ends at `last` or before, or more if it is hard to find. */
  private bestBodyUpTo(last: number, bestEarlier: number): number {
    const { pricer } = this;
    const body = pricer.find(last, bestEarlier, PARAMETERS.stepsPerBody);
    if (body) {
      this.addIfImproving(body);
    }
    if (pricer.knapsack.gaveUp) {
      return Math.max(bestEarlier, pricer.bestEndingAt(last));
    }
    return body ? pricer.knapsack.foundWorth : bestEarlier;
  }
}
