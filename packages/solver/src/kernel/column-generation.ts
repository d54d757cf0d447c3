import type { Task } from '@ooebp/core/internal';
import { orderOf } from '../store/arrays.js';
import { NO_CLOSER } from '../store/patterns.js';
import { BIN_DUAL, type Duals, mixedDuals } from './duals.js';
import { dualsByGroup } from './groups.js';
import type { Master } from './master.js';
import { Pricer } from './pricer.js';

const PARAMETERS = {
  /** One round gives no row more than so many new patterns. That keeps them diverse. */
  patternsPerRow: 4,
  /** Of the search for a body, where the table's own best is not allowed. */
  stepsPerBody: 200,
  /** One exact sum of long fractions can use up all those. So before the LP counts as solved, all searches share these. */
  stepsBeforeEnd: 1e6,
  /** A pattern that loses this much by the smoothed duals may still gain by the LP's own. */
  leeway: 0.01 * BIN_DUAL,
};

/** Solves a master, prices, and adds columns, for every method that has an LP. */
export class ColumnGeneration {
  readonly master: Master;
  readonly pricer: Pricer;
  /** Good duals, in bins, that the LP's own may be drawn towards. */
  center: Duals | undefined = undefined;
  /** Told of all whole duals that the pricer is about to use, and holds already. True ends the run. */
  onDuals: ((duals: Duals, byGroup: Float64Array) => boolean) | undefined = undefined;
  /** Each row has two candidates: the dearest body that ends with one of its groups, and the dearest bin that one closes. */
  private readonly groupOf: Int32Array;
  /** By candidate, what its body must be worth to break even, and by how much the table's best misses that. */
  private readonly floors: Float64Array;
  private readonly losses: Float64Array;
  /** By row, the patterns that it may still get in this round. */
  private readonly places: Int32Array;

  /** `cells` are those of the knapsack's table. */
  constructor(master: Master, cells: number) {
    const rowCount = master.groups.rows.groups.length;
    this.master = master;
    this.pricer = new Pricer(master, cells);
    this.groupOf = new Int32Array(2 * rowCount);
    this.floors = new Float64Array(2 * rowCount);
    this.losses = new Float64Array(2 * rowCount);
    this.places = new Int32Array(rowCount);
  }

  /**
   * Goes on until no pattern improves the LP, or it `isDone` after so many rounds of pricing, of which
   * the last gained so many bins. Returns whether the last LP could be solved.
   */
  *run(isDone: (rounds: number, gain: number) => boolean): Task<boolean> {
    const { master } = this;
    for (let rounds = 0, before = Infinity; yield* master.solve(); rounds++) {
      if (isDone(rounds, before - master.value) || !(yield* this.price())) {
        return true;
      }
      before = master.value;
    }
    return false;
  }

  /** Adds the patterns that are worth about a bin by these duals in bins, before any LP is solved. */
  *seed(guess: Duals): Task {
    const duals = mixedDuals(guess, guess, 0);
    const byGroup = dualsByGroup(this.master.groups, duals.rows);
    yield* this.pricer.setDuals(byGroup);
    yield* this.addPatterns(duals, byGroup, false, PARAMETERS.stepsPerBody);
  }

  /** Adds columns, by the smoothed duals or else by the LP's own. Returns whether another solve is of use. */
  protected *price(): Task<boolean> {
    const { master, pricer, center, onDuals } = this;
    const { stepsPerBody, stepsBeforeEnd } = PARAMETERS;
    const { smoothing } = master.lp.tuning;
    master.purge();
    pricer.cuts = master.cutDuals();
    const own = master.duals();
    for (const pull of center && smoothing > 0 ? [smoothing, 0] : [0]) {
      const duals = mixedDuals(own, center ?? own, pull);
      const byGroup = dualsByGroup(master.groups, duals.rows);
      yield* pricer.setDuals(byGroup);
      if (onDuals?.(duals, byGroup)) {
        return false;
      }
      const isLast = pull === 0 && master.groups.fits !== undefined;
      const mostSteps = Math.ceil(stepsBeforeEnd / master.left.length);
      for (const steps of isLast ? [stepsPerBody, mostSteps] : [stepsPerBody]) {
        if (yield* this.addPatterns(duals, byGroup, true, steps)) {
          return true;
        }
      }
    }
    return !master.lp.isConverged;
  }

  /** Offers diverse patterns to the master, the dearest first, and returns whether it took any. The pricer holds `byGroup`. */
  private *addPatterns(
    { bodies }: Duals,
    byGroup: Float64Array,
    mustImprove: boolean,
    steps: number,
  ): Task<boolean> {
    const { columns } = this.master;
    const before = columns.count;
    this.chooseCandidates(bodies, byGroup);
    const order = orderOf(this.losses);
    for (let rank = 0; (rank = this.addUntilDue(order, rank, mustImprove, steps)) < order.length;) {
      yield;
    }
    return columns.count > before;
  }

  private chooseCandidates(bodies: Float64Array, byGroup: Float64Array): void {
    const { groupOf, floors, losses, places } = this;
    const { endingAt, closedBy } = this.pricer;
    const { chain, left, groups, lp } = this.master;
    const { rowOf, shares, groups: rowGroups } = groups.rows;
    losses.fill(PARAMETERS.leeway);
    groupOf.fill(-1);
    for (let group = 0; group < left.length; group++) {
      const row = rowOf[group] + Math.round(shares[group]);
      for (let closes = 0; closes <= chain.needsWholeBins[group]; closes++) {
        const ceiling = closes ? closedBy[group] : endingAt[group];
        const floor = closes ? BIN_DUAL - byGroup[group] : bodies[group];
        if (ceiling > 0 && floor - ceiling < losses[2 * row + closes]) {
          groupOf[2 * row + closes] = group;
          floors[2 * row + closes] = floor;
          losses[2 * row + closes] = floor - ceiling;
        }
      }
      const wanted = lp.tuning.patternsPerItem * left[rowGroups[row]];
      places[row] = Math.min(PARAMETERS.patternsPerRow, wanted);
    }
  }

  /** Goes through the candidates from this rank on, and returns where it has stopped. */
  private addUntilDue(
    order: Int32Array,
    from: number,
    mustImprove: boolean,
    steps: number,
  ): number {
    const { pricer, master, groupOf, floors, places } = this;
    const { found, knapsack } = pricer;
    const { rowOf } = master.groups.rows;
    const leeway = knapsack.isExact ? PARAMETERS.leeway : 0;
    for (let rank = from; rank < order.length; rank++) {
      const candidate = order[rank];
      const group = groupOf[candidate];
      if (group < 0 || places[rowOf[group]] <= 0) {
        continue;
      }
      if (pricer.find(group, candidate % 2 === 1, floors[candidate] - leeway, steps)) {
        const pattern = found.count - 1;
        if (!this.isCrowded(pattern) && master.add(found, pattern, mustImprove, 0)) {
          this.usePlaces(pattern);
        }
      }
      if (master.effort.isDue()) {
        return rank + 1;
      }
    }
    return order.length;
  }

  private isCrowded(pattern: number): boolean {
    const { starts, groups } = this.pricer.found;
    const { rowOf } = this.master.groups.rows;
    let least = 1;
    for (let lot = starts[pattern]; lot < starts[pattern + 1]; lot++) {
      least = Math.min(least, this.places[rowOf[groups[lot]]]);
    }
    return least <= 0;
  }

  private usePlaces(pattern: number): void {
    const { found, knapsack } = this.pricer;
    const { rowOf } = this.master.groups.rows;
    const end = found.starts[pattern + 1];
    for (let lot = found.starts[pattern]; lot <= end; lot++) {
      const group = lot < end ? found.groups[lot] : found.closers[pattern];
      if (group !== NO_CLOSER && --this.places[rowOf[group]] <= 0) {
        knapsack.exclude(group);
      }
    }
  }
}
