import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { fluidRelaxation } from '../bounds/fluid.js';
import { PartLp } from '../dive/part-lp.js';
import { NO_CLOSER, type Pattern } from '../kernel/pattern.js';
import { BIN_PRICE, EPSILON, type Prices, wholePrice } from '../kernel/prices.js';
import type { Search } from '../search.js';
import type { Remainder } from './exact-cover.js';

/** A bin without a closer only keeps the LP feasible. */
const SETTINGS = {
  firstRounds: 12,
  rounds: 2,
  negligible: 0.001,
  rowsPerBin: 140,
  unclosedCost: 2,
};
/** Spare room earns a little less than its price, so that the LP would rather do without a closer. */
const SPARE_SHARE = 0.998;

/**
 * The LP of some freed items. Room that a closer has to spare earns its price in the whole LP. So the LP
 * keeps wasting as little as it can once its closers are whole, and the values of different
 * neighbourhoods can be compared.
 */
export class Neighbourhood extends PartLp {
  /** `prices` are those of the whole sequence. */
  constructor(
    search: Search,
    engine: Engine,
    items: readonly number[],
    closers: ReadonlySet<number>,
    prices: Prices,
  ) {
    const { down, rule } = search.sequence;
    const { rates } = fluidRelaxation(
      Float64Array.from(items, (item) => down[item]),
      rule,
    );
    const rows = Float64Array.from(items, (item) => prices.rows[item]);
    const bodies = Float64Array.from(items, (item) => prices.bodies[item - 1] ?? 0);
    super(search, engine, { items, rates, center: { rows, bodies }, closers }, SETTINGS);
    const { master } = this;
    for (const [link, last] of master.groups.links.slice(0, -1).entries()) {
      const cost = -SPARE_SHARE * Math.min(1, bodies[last + 1]);
      master.lp.addColumn({ cost, indices: [master.rowOfLink(link)], values: [-1] });
    }
  }

  get undecided(): number[] {
    return [...this.master.left.keys()].filter((item) => this.master.left[item] > 0);
  }

  /** Chooses the closers on the chain: so many, unless whole bins make up some of that number. */
  *settleClosers(count: number, ceiling: number): Task<boolean> {
    const { master, rounding } = this;
    this.generation.center = master.duals();
    if (!master.groups.isTight.includes(1)) {
      const coefficientOf = ({ closer }: Pattern): number => (closer === NO_CLOSER ? 0 : 1);
      master.addSideRows([{ lower: count, upper: count, coefficientOf }]);
      yield* rounding.solve(master.value + SETTINGS.negligible, Infinity, 1);
    }
    return yield* rounding.settleClosers(ceiling);
  }

  /** The undecided items with their prices, unless the LP has too few closers for them. */
  remainder(freeClosers: readonly number[], spareBins: number): Remainder | undefined {
    const { master, undecided } = this;
    const { duals } = master.lp;
    if (master.unclosed.value > EPSILON) {
      return undefined;
    }
    const values = freeClosers.map((closer) =>
      wholePrice(duals[master.rowOfLink(master.chain.before[closer])]),
    );
    return {
      sequence: this.part.select(undecided),
      prices: Float64Array.from(undecided, (item) => wholePrice(duals[item])),
      values: Float64Array.of(...values, ...new Array<number>(spareBins).fill(BIN_PRICE)),
      closerCount: freeClosers.length,
      nextCloser: Int32Array.from(
        undecided,
        (item) => freeClosers.filter((closer) => closer < item).length,
      ),
    };
  }
}
