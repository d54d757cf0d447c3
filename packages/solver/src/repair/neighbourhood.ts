import type { GridSequence, Task } from '@ooebp/core/internal';
import { fluidRelaxation, likelyClosers } from '../bounds/fluid.js';
import { ColumnGeneration } from '../kernel/column-generation.js';
import { FirstOrderLp } from '../lp/first-order-lp.js';
import { singleItems } from '../kernel/groups.js';
import type { LpSolution } from '../kernel/lp-solution.js';
import { Master } from '../kernel/master.js';
import { NO_CLOSER, Patterns } from '../store/patterns.js';
import { TABLE_CELLS } from '../kernel/pricer.js';
import { BIN_DUAL, wholeDual } from '../kernel/duals.js';
import { quotasOf } from '../kernel/quotas.js';
import { Rounding } from '../kernel/rounding.js';
import { seedBodies } from '../relaxation/seeds.js';
import type { Search } from '../search/search.js';
import type { Remainder } from './exact-cover.js';

const SETTINGS = {
  /** First-order steps between two rounds of pricing, and the rounds at the start. */
  steps: 40,
  firstRounds: 12,
  rounds: 2,
  negligible: 0.001,
  mostShortfall: 0.1,
  rowsPerBin: 70,
  /** A bin without a closer only keeps the LP feasible. */
  unclosedCost: 2,
};
/** A first-order solution has a little of every column. More than this is a bin without a closer. */
const MOST_UNCLOSED = 0.02;
/** Spare room earns a little less than its dual, so that the LP would rather do without a closer. */
const SPARE_SHARE = 0.998;

/**
 * The LP of some freed items. Room that a closer has to spare earns its dual in the whole LP. So the LP
 * keeps wasting as little as it can once its closers are whole, and the values of different
 * neighbourhoods can be compared.
 */
export class Neighbourhood {
  /** Positions in the whole sequence, in order. */
  readonly items: readonly number[];
  readonly part: GridSequence;
  readonly master: Master;
  readonly rounding: Rounding;
  private readonly rates: Float64Array;

  /** `closers` get a link of the chain, beside the likely ones. */
  constructor(
    { sequence, effort, objective }: Search,
    items: readonly number[],
    closers: ReadonlySet<number>,
  ) {
    this.items = items;
    this.part = sequence.select(items);
    this.rates = fluidRelaxation(this.part.down, sequence.rule).rates;
    const isLikely = likelyClosers(this.part, this.rates, 0);
    const groups = singleItems(this.part, effort, (k) => closers.has(items[k]) || isLikely(k));
    const lp = new FirstOrderLp(effort, SETTINGS.steps);
    this.master = new Master(lp, groups, effort, {
      unclosedCost: SETTINGS.unclosedCost,
      quotas: quotasOf(this.part),
    });
    this.master.imposeQuotas();
    this.rounding = new Rounding(
      new ColumnGeneration(this.master, TABLE_CELLS.part),
      objective,
      SETTINGS,
    );
  }

  /** Solves it, from patterns and duals of the whole sequence. */
  *start(hints: Patterns, { duals, bonuses }: LpSolution): Task {
    const { items, master } = this;
    for (const [link, last] of master.groups.links.slice(0, -1).entries()) {
      const cost = -SPARE_SHARE * Math.min(1, duals.bodies[items[last + 1] - 1] ?? 0);
      master.columns.addOther(cost, [master.rowOfLink(link)], [-1]);
    }
    const numbers = new Int32Array(duals.rows.length).fill(-1);
    const own = { rows: new Float64Array(items.length), bodies: new Float64Array(items.length) };
    for (let k = 0; k < items.length; k++) {
      numbers[items[k]] = k;
      own.rows[k] = duals.rows[items[k]];
      own.bodies[k] = duals.bodies[items[k]];
    }
    const uses = new Patterns();
    uses.addRenumbered(hints, numbers);
    master.startFrom(uses, own, bonuses && Float64Array.from(items, (item) => bonuses[item]));
    yield* seedBodies(master, this.part.safe, this.rates);
    yield* this.rounding.solve(-Infinity, Infinity, SETTINGS.firstRounds);
  }

  /** The same items as positions in the whole sequence. */
  globally(list: readonly number[]): number[] {
    return list.map((k) => this.items[k]);
  }

  /** What the solution uses, by those positions. */
  hints(): Patterns {
    const hints = new Patterns();
    hints.addRenumbered(this.master.uses(), this.items);
    return hints;
  }

  /** Chooses the closers on the chain: so many, unless whole bins make up some of that number. */
  *settleClosers(count: number, ceiling: number): Task<boolean> {
    const { master, rounding } = this;
    if (!master.groups.isTight.includes(1)) {
      master.addSideRow(count, count, ({ closers }, k) => (closers[k] === NO_CLOSER ? 0 : 1));
      yield* rounding.solve(master.value + SETTINGS.negligible, Infinity, 1);
    }
    return yield* rounding.settleClosers(ceiling);
  }

  /** The undecided items with their duals, unless the LP has too few closers for them. */
  remainder(freeClosers: readonly number[], spareBins: number): Remainder | undefined {
    const { master } = this;
    const { undecided } = master;
    const { duals } = master.lp;
    if (master.columns.values[master.unclosed] > MOST_UNCLOSED) {
      return undefined;
    }
    const values = freeClosers.map((closer) =>
      wholeDual(duals[master.rowOfLink(master.chain.before[closer])]),
    );
    return {
      sequence: this.part.select(undecided),
      duals: Float64Array.from(undecided, (item) => wholeDual(duals[item])),
      values: Float64Array.of(...values, ...new Array<number>(spareBins).fill(BIN_DUAL)),
      closerCount: freeClosers.length,
      nextCloser: Int32Array.from(
        undecided,
        (item) => freeClosers.filter((closer) => closer < item).length,
      ),
    };
  }
}
