import type { GridSequence, Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { fluidRelaxation } from '../bounds/fluid.js';
import type { Effort } from '../effort.js';
import { BodyPricer } from '../lp/body-pricer.js';
import { priceFreeItems, type Prices } from '../lp/generate-bodies.js';
import { likelyClosers, PatternLp } from '../lp/pattern-lp.js';
import { EPSILON, wholePrice } from '../kernel/prices.js';
import { seedBodies } from '../lp/seed-bodies.js';
import type { Remainder } from './exact-cover.js';

const PARAMETERS = {
  tableCells: 2 ** 18,
  seedsPerItem: 3,
  /** A bin without a closer only keeps the LP feasible. */
  unclosedCost: 2,
  /** Spare room earns a little less than its price, so that the LP would rather do without a closer. */
  spareShare: 0.998,
  /** Rounds of pricing: at first, after a closer is settled, after bodies are fixed, and for the last prices. */
  firstRounds: 12,
  closerRounds: 1,
  bodyRounds: 2,
  lastRounds: 4,
  /** How far the duals are drawn towards the best prices known. */
  smoothing: 0.3,
  /** In bins: a gain that is not worth another round, and a rise that is not worth any. */
  negligibleGain: 0.0005,
  negligibleRise: 0.002,
  lastRise: 1e-4,
  /** In bins. If making an item a closer costs more, the opposite is tried too. */
  dearCloser: 0.003,
  /** It varies which of the most used closers is settled first. */
  closerNoise: 0.3,
  nearlyWhole: 1e-4,
  /** Bodies are fixed together until their values have been raised by this in all. */
  roundingPerStep: 0.5,
};

type Items = readonly number[];

/**
 * The pattern LP of some freed items, which is rounded step by step. Room that a closer has to spare
 * earns its price in the whole LP. So the LP keeps wasting as little as it can once its closers are
 * whole, and the values of different neighbourhoods can be compared.
 */
export class Neighbourhood {
  readonly lp: PatternLp;
  readonly fixed: Items[] = [];
  closers: number[] = [];
  /** By item, whether it is a closer or in a fixed body. */
  private readonly isFixed: Uint8Array;
  private readonly pricer: BodyPricer;
  private readonly rates: Float64Array;
  private readonly effort: Effort;
  private readonly unclosedColumn: number;
  private center: Prices;

  /** In `prices`, a body's price is that of one just before each item. */
  constructor(
    engine: Engine,
    part: GridSequence,
    prices: Prices,
    wasCloser: (item: number) => boolean,
    effort: Effort,
  ) {
    this.rates = fluidRelaxation(part.down, part.rule).rates;
    const isLikely = likelyClosers(part, this.rates, 0);
    const lp = new PatternLp(engine, part, effort, (item) => wasCloser(item) || isLikely(item));
    this.lp = lp;
    this.effort = effort;
    this.center = prices;
    this.pricer = new BodyPricer(part, effort, PARAMETERS.tableCells);
    this.isFixed = new Uint8Array(part.length);
    this.unclosedColumn = lp.addColumn({ cost: PARAMETERS.unclosedCost, indices: [lp.lastLink] });
    for (let item = 0; item < part.length; item++) {
      if (lp.linkOf(item) === lp.linkOf(item - 1)) {
        continue;
      }
      const cost = -PARAMETERS.spareShare * prices.bodies[item];
      lp.addColumn({ cost, indices: [lp.linkOf(item - 1)], values: [-1] });
    }
  }

  /** In bins. */
  get value(): number {
    return this.lp.solution.objective;
  }

  get undecided(): number[] {
    return Array.from(this.isFixed.keys()).filter((item) => !this.isFixed[item]);
  }

  /** The bodies that the LP uses for the undecided items. */
  get openBodies(): Items[] {
    const used = this.lp.usedBodies().map(({ items }) => items);
    return used.filter((items) => !items.some((item) => this.isFixed[item]));
  }

  /** Like the other steps, it returns whether the LP was solved. */
  *start(hints: readonly Items[]): Task<boolean> {
    const { lp } = this;
    for (const hint of hints) {
      lp.addBody(hint);
    }
    yield* seedBodies(lp, this.rates, PARAMETERS.seedsPerItem, this.effort);
    if (!(yield* this.resolve(PARAMETERS.firstRounds, -Infinity))) {
      return false;
    }
    const { duals } = lp.solution;
    const bodies = this.rates.map((_, last) => duals[lp.linkOf(last)]);
    this.center = { items: duals.slice(0, bodies.length), bodies };
    return true;
  }

  /** Chooses so many closers. It gives up above `ceiling`. */
  *settleClosers(count: number, ceiling: number): Task<boolean> {
    const { lp, isFixed } = this;
    const { closerRounds, negligibleRise, nearlyWhole, closerNoise } = PARAMETERS;
    const all = Array.from(isFixed.keys());
    lp.addRows([{ lower: count, upper: count, indices: all }]);
    if (!(yield* this.resolve(closerRounds, this.value + negligibleRise))) {
      return false;
    }
    for (;;) {
      if (this.value > ceiling) {
        return false;
      }
      const open = all.filter(
        (item) => Math.min(lp.valueOf(item), 1 - lp.valueOf(item)) > nearlyWhole,
      );
      if (open.length === 0) {
        break;
      }
      const scores = open.map(
        (item) => lp.valueOf(item) + closerNoise * this.effort.random.fraction(),
      );
      if (!(yield* this.settleCloser(open[scores.indexOf(Math.max(...scores))]))) {
        return false;
      }
    }
    this.closers = all.filter((item) => lp.valueOf(item) > 0.5);
    for (const item of this.closers) {
      isFixed[item] = 1;
    }
    lp.model.setColumnBounds(
      all.map((index) => ({ index, lower: isFixed[index], upper: isFixed[index] })),
    );
    return true;
  }

  /** Fixes the most used bodies, with `urgency` added to their values, until only `keep` items are undecided. */
  *fixBodies(keep: number, urgency: (body: Items) => number, ceiling: number): Task<boolean> {
    const { lp, isFixed } = this;
    const { bodyRounds, lastRounds, negligibleRise, roundingPerStep } = PARAMETERS;
    for (let left = this.undecided.length; left > keep && this.value <= ceiling;) {
      const ranked = lp
        .usedBodies()
        .map((body) => ({ ...body, score: lp.valueOf(body.column) + urgency(body.items) }))
        .sort((a, b) => b.score - a.score);
      const columns = [];
      let rounded = 0;
      for (const { items, column } of ranked) {
        if (left <= keep || rounded >= roundingPerStep) {
          break;
        }
        if (items.some((item) => isFixed[item])) {
          continue;
        }
        for (const item of items) {
          isFixed[item] = 1;
        }
        this.fixed.push(items);
        columns.push(column);
        rounded += 1 - lp.valueOf(column);
        left -= items.length;
      }
      if (columns.length === 0) {
        break;
      }
      lp.model.setColumnBounds(columns.map((index) => ({ index, lower: 1, upper: 1 })));
      const solved =
        left <= keep
          ? this.resolve(lastRounds, this.value + PARAMETERS.lastRise)
          : this.resolve(bodyRounds, this.value + negligibleRise);
      if (!(yield* solved)) {
        return false;
      }
    }
    return this.value <= ceiling;
  }

  /** The undecided items with their prices, unless the LP has too few closers for them. */
  remainder(freeClosers: Items): Remainder | undefined {
    const { lp, undecided } = this;
    const { duals } = lp.solution;
    if (lp.valueOf(this.unclosedColumn) > EPSILON) {
      return undefined;
    }
    return {
      sequence: lp.sequence.select(undecided),
      prices: Float64Array.from(undecided, (item) => wholePrice(duals[item])),
      values: Float64Array.from(freeClosers, (closer) => wholePrice(duals[lp.linkOf(closer - 1)])),
      nextCloser: Int32Array.from(
        undecided,
        (item) => freeClosers.filter((closer) => closer < item).length,
      ),
    };
  }

  private *settleCloser(index: number): Task<boolean> {
    const before = this.value;
    const tryAs = (value: number): Task<boolean> => {
      this.lp.model.setColumnBounds([{ index, lower: value, upper: value }]);
      return this.resolve(PARAMETERS.closerRounds, before + PARAMETERS.negligibleRise);
    };
    const asCloser = (yield* tryAs(1)) ? this.value : Infinity;
    if (asCloser - before < PARAMETERS.dearCloser) {
      return true;
    }
    if ((yield* tryAs(0)) && this.value <= asCloser) {
      return true;
    }
    return yield* tryAs(1);
  }

  /** Solves the LP, and prices until it is worth `goal` or has stopped falling. */
  private *resolve(rounds: number, goal: number): Task<boolean> {
    const { lp } = this;
    if (!(yield* lp.solve())) {
      return false;
    }
    for (let round = 0; round < rounds && this.value > goal; round++) {
      const before = this.value;
      if (!(yield* this.price())) {
        break;
      }
      if (!(yield* lp.solve())) {
        return false;
      }
      if (round > 0 && before - this.value < PARAMETERS.negligibleGain) {
        break;
      }
    }
    return true;
  }

  private price(): Task<boolean> {
    const isTaken = (item: number): boolean => this.isFixed[item] > 0;
    return priceFreeItems(this.lp, this.pricer, this.center, PARAMETERS.smoothing, isTaken);
  }
}
