import type { GridSequence, Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { fluidRelaxation, likelyClosers } from '../bounds/fluid.js';
import type { Effort } from '../effort.js';
import { ColumnGeneration } from '../kernel/column-generation.js';
import { singleItems } from '../kernel/groups.js';
import { Master } from '../kernel/master.js';
import { NO_CLOSER, type Pattern } from '../kernel/pattern.js';
import { TABLE_CELLS } from '../kernel/pricer.js';
import { BIN_PRICE, EPSILON, type Prices, wholePrice } from '../kernel/prices.js';
import { Rounding, type StepSettings } from '../kernel/rounding.js';
import { seedBodies } from '../relaxation/seeds.js';
import type { Remainder } from './exact-cover.js';

const PARAMETERS = {
  /** A bin without a closer only keeps the LP feasible. */
  unclosedCost: 2,
  /** Spare room earns a little less than its price, so that the LP would rather do without a closer. */
  spareShare: 0.998,
  /** Rounds of pricing at the start. */
  firstRounds: 12,
  smoothing: 0.3,
};
const STEPS: StepSettings = { rounds: 2, rescueRounds: 0, negligible: 0.001, rowsPerBin: 140 };

/**
 * The LP of some freed items. Room that a closer has to spare earns its price in the whole LP. So the LP
 * keeps wasting as little as it can once its closers are whole, and the values of different
 * neighbourhoods can be compared.
 */
export class Neighbourhood {
  readonly part: GridSequence;
  readonly master: Master;
  readonly rounding: Rounding;
  private readonly generation: ColumnGeneration;
  private readonly rates: Float64Array;

  /** In `prices`, a body's price is that of one just before each item. */
  constructor(
    engine: Engine,
    part: GridSequence,
    prices: Prices,
    wasCloser: (item: number) => boolean,
    effort: Effort,
  ) {
    const { unclosedCost, spareShare, smoothing } = PARAMETERS;
    this.part = part;
    this.rates = fluidRelaxation(part.down, part.rule).rates;
    const isLikely = likelyClosers(part, this.rates, 0);
    const groups = singleItems(part, effort, (item) => wasCloser(item) || isLikely(item));
    const master = new Master(engine, groups, effort, unclosedCost);
    for (const [link, last] of groups.links.slice(0, -1).entries()) {
      const cost = -spareShare * Math.min(1, prices.bodies[last + 1]);
      master.lp.addColumn({ cost, indices: [master.rowOfLink(link)], values: [-1] });
    }
    this.master = master;
    this.generation = new ColumnGeneration(master, {
      cells: TABLE_CELLS.part,
      center: prices,
      smoothing,
    });
    this.rounding = new Rounding(this.generation, STEPS);
  }

  get undecided(): number[] {
    return [...this.master.left.keys()].filter((item) => this.master.left[item] > 0);
  }

  /** Like the other steps, it returns whether the LP was solved. */
  *start(hints: readonly Pattern[]): Task<boolean> {
    const { master, generation } = this;
    for (const hint of hints) {
      master.add(hint);
    }
    yield* seedBodies(master, this.part.safe, this.rates);
    if (!(yield* this.rounding.solve(-Infinity, Infinity, PARAMETERS.firstRounds))) {
      return false;
    }
    generation.center = master.duals();
    return true;
  }

  /** Chooses the closers on the chain: so many, unless whole bins make up some of that number. */
  *settleClosers(count: number, ceiling: number): Task<boolean> {
    const { master, rounding } = this;
    if (!master.groups.isTight.includes(1)) {
      const coefficientOf = ({ closer }: Pattern): number => (closer === NO_CLOSER ? 0 : 1);
      master.addSideRows([{ lower: count, upper: count, coefficientOf }]);
      yield* rounding.solve(master.value + STEPS.negligible, Infinity, 1);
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
    const valueOf = (closer: number): number =>
      wholePrice(duals[master.rowOfLink(Math.max(0, master.chain.before[closer]))]);
    return {
      sequence: this.part.select(undecided),
      prices: Float64Array.from(undecided, (item) => wholePrice(duals[item])),
      values: Float64Array.of(
        ...freeClosers.map(valueOf),
        ...new Array<number>(spareBins).fill(BIN_PRICE),
      ),
      closerCount: freeClosers.length,
      nextCloser: Int32Array.from(
        undecided,
        (item) => freeClosers.filter((closer) => closer < item).length,
      ),
    };
  }
}
