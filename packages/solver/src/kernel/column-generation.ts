import type { Task } from '@ooebp/core/internal';
import { dualsByGroup } from './groups.js';
import type { Wanted } from './knapsack.js';
import type { Master } from './master.js';
import { lotsOf, NO_CLOSER, type Pattern } from './pattern.js';
import { Pricer } from './pricer.js';
import { BIN_DUAL, type Duals, wholeDual } from './duals.js';

const PARAMETERS = {
  /** How far the duals are drawn towards the center, from 0 to 1. */
  smoothing: 0.6,
  /** One pass gives each item up to so many new patterns, and each row no more than so many. That keeps them diverse. */
  patternsPerItem: { exact: 3, firstOrder: 2 },
  patternsPerRow: 4,
  /** Of the search for a body, where the table's own best is not allowed. */
  stepsPerBody: 200,
  /** One exact sum of long fractions can use up all those. So before the LP counts as solved, all searches share these. */
  stepsBeforeEnd: 1e6,
  /** A pattern that loses this much by the smoothed duals may still gain by the LP's own. */
  leeway: 0.01 * BIN_DUAL,
  /** A first-order LP that is this near to its optimum counts as solved. */
  leastError: 1e-4,
};

interface Candidate {
  readonly wanted: Wanted;
  /** What its body must be worth to break even. */
  readonly cost: number;
  readonly gain: number;
}

/** Solves a master, prices, and adds columns, for every method that has an LP. */
export class ColumnGeneration {
  readonly master: Master;
  readonly pricer: Pricer;
  /** Good duals, in bins. An exact LP's duals are drawn towards them, since those of vertices swing too wildly. */
  center: Duals | undefined;
  /** Told of all whole duals that the pricer is about to use, and holds already. True ends the run. */
  onDuals: ((duals: Duals, byGroup: Float64Array) => boolean) | undefined;

  /** `cells` are those of the knapsack's table. */
  constructor(master: Master, cells: number) {
    this.master = master;
    this.pricer = new Pricer(master, cells);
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
  *seed({ rows, bodies }: Duals): Task {
    const duals = { rows: rows.map(wholeDual), bodies: bodies.map(wholeDual) };
    const byGroup = dualsByGroup(this.master.groups, duals.rows);
    yield* this.pricer.setDuals(byGroup);
    yield* this.addPatterns(duals, byGroup, (pattern) => this.master.add(pattern));
  }

  /** Adds columns, by the smoothed duals or else by the LP's own. Returns whether another solve is of use. */
  private *price(): Task<boolean> {
    const { master, pricer, center, onDuals } = this;
    const { stepsPerBody, stepsBeforeEnd } = PARAMETERS;
    master.purge();
    pricer.cuts = master.cutDuals();
    for (const pull of center && master.lp.isExact ? [PARAMETERS.smoothing, 0] : [0]) {
      const duals = this.smoothedDuals(pull);
      const byGroup = dualsByGroup(master.groups, duals.rows);
      yield* pricer.setDuals(byGroup);
      if (onDuals?.(duals, byGroup)) {
        return false;
      }
      const add = (pattern: Pattern): boolean => master.addIfImproving(pattern);
      const isLast = pull === 0 && master.groups.fits !== undefined;
      for (const steps of isLast
        ? [stepsPerBody, stepsBeforeEnd / master.left.length]
        : [stepsPerBody]) {
        if ((yield* this.addPatterns(duals, byGroup, add, steps)) > 0) {
          return true;
        }
      }
    }
    return master.lp.error + master.lp.shortfall > PARAMETERS.leastError;
  }

  private smoothedDuals(pull: number): Duals {
    const duals = this.master.duals();
    const mix = (kind: keyof Duals): Float64Array =>
      duals[kind].map((dual, k) =>
        wholeDual(pull * (this.center?.[kind][k] ?? 0) + (1 - pull) * dual),
      );
    return { rows: mix('rows'), bodies: mix('bodies') };
  }

  /** For each row, the dearest body that ends with one of its groups, and the dearest whole bin that one closes. */
  private candidates({ bodies }: Duals, byGroup: Float64Array): Candidate[] {
    const { pricer } = this;
    const { chain, left, groups } = this.master;
    const best = new Map<number, Candidate>();
    const consider = (key: number, wanted: Wanted, cost: number): void => {
      const ceiling = pricer.ceilingOf(wanted);
      if (ceiling > 0 && ceiling - cost > (best.get(key)?.gain ?? -PARAMETERS.leeway)) {
        best.set(key, { wanted, cost, gain: ceiling - cost });
      }
    };
    for (let group = 0; group < left.length; group++) {
      const row = groups.rows.rowOf[group] + Math.round(groups.rows.shares[group]);
      if (left[group] > 0 && group <= chain.lastServed) {
        consider(2 * row, pricer.endingAt(group), bodies[group]);
      }
      if (left[group] > 0 && chain.needsWholeBins[group]) {
        consider(2 * row + 1, pricer.closedBy(group), BIN_DUAL - byGroup[group]);
      }
    }
    return [...best.values()].sort((a, b) => b.gain - a.gain);
  }

  /** Offers diverse patterns to `add`, the dearest first, and returns how many it took. The pricer holds `byGroup`. */
  private *addPatterns(
    duals: Duals,
    byGroup: Float64Array,
    add: (pattern: Pattern) => boolean,
    stepsPerBody: number = PARAMETERS.stepsPerBody,
  ): Task<number> {
    const { pricer, master } = this;
    const { rows } = master.groups;
    const { patternsPerItem, patternsPerRow } = PARAMETERS;
    const places = Int32Array.from(rows.groups, (group) =>
      Math.min(
        patternsPerRow,
        patternsPerItem[master.lp.isExact ? 'exact' : 'firstOrder'] * master.left[group],
      ),
    );
    const isCrowded = (group: number): boolean => places[rows.rowOf[group]] <= 0;
    const leeway = pricer.knapsack.isExact ? PARAMETERS.leeway : 0;
    let added = 0;
    for (const { wanted, cost } of this.candidates(duals, byGroup)) {
      if (master.effort.isDue()) {
        yield;
      }
      if (isCrowded(wanted.closer === NO_CLOSER ? wanted.last : wanted.closer)) {
        continue;
      }
      const pattern = pricer.find(wanted, cost - leeway, stepsPerBody);
      if (!pattern || pattern.body.some(([group]) => isCrowded(group)) || !add(pattern)) {
        continue;
      }
      added++;
      for (const [group] of lotsOf(pattern)) {
        if (--places[rows.rowOf[group]] <= 0) {
          pricer.knapsack.exclude(group);
        }
      }
    }
    return added;
  }
}
