import type { PricedLeaf } from '@ooebp/core';
import type { Task } from '@ooebp/core/internal';
import { ColumnGeneration } from '../kernel/column-generation.js';
import type { Master } from '../kernel/master.js';
import { TABLE_CELLS } from '../kernel/pricer.js';
import { BIN_DUAL, EPSILON, sumOf, wholeDual, wholeDuals } from '../kernel/duals.js';
import { Patterns } from '../store/patterns.js';
import { CLOSER, type CountLimit, IN_BODY, type Restrictions } from './restrictions.js';

const PARAMETERS = {
  /** The cost of a column that only keeps the LP feasible. Bounds do not depend on it. */
  artificialCost: 20,
  /** Of the search for the best body that ends at an item. Past them, the table's estimate is used. */
  stepsPerBody: 20_000,
  /** A first-order solution counts once no row lacks more than this. */
  mostShortfall: 0.1,
  /** A node's restrictions are built from all decisions on its path. */
  workPerDecision: 2000,
};

/** By item, the most that a body is worth which ends with it, and one which it closes, if it is tight. */
interface Worths {
  readonly endingAt: Float64Array;
  readonly closedBy: Float64Array;
}

type PricedLimit = CountLimit & { readonly dual: number };

/** A node's solution, from which its children start. */
export interface Start {
  readonly uses: Patterns;
  readonly duals: Float64Array;
}

/** The one LP of a search tree, which takes on the restrictions of each node in turn. */
export class NodeLp {
  readonly master: Master;
  readonly generation: ColumnGeneration;
  private readonly limitRows = new Map<string, number>();
  private restrictions!: Restrictions;
  private target = 0;
  private leaf: PricedLeaf | undefined = undefined;

  constructor(master: Master) {
    this.master = master;
    this.generation = new ColumnGeneration(master, TABLE_CELLS.whole);
    this.generation.onDuals = ({ rows }) => this.prunes(rows, this.generation.pricer);
    for (const item of master.left.keys()) {
      master.columns.addOther(PARAMETERS.artificialCost, [item], [1]);
    }
  }

  /** The present solution, if a later solve would gain by it. */
  save(): Start | undefined {
    const { master } = this;
    return master.lp.tuning.needsNearStart
      ? { uses: master.uses(), duals: master.lp.duals.slice() }
      : undefined;
  }

  /** Without a `start`, the next solve goes on from the last. */
  restrict(restrictions: Restrictions, start?: Start): void {
    const { master, limitRows } = this;
    this.restrictions = this.generation.pricer.rules = restrictions;
    master.effort.work += PARAMETERS.workPerDecision * restrictions.depth;
    master.restrict((list, pattern) => restrictions.allows(list, pattern));
    const joined = new Patterns();
    restrictions.joined.forEach((members) => joined.addItems(members));
    master.addAll(joined);
    for (const [key, { from, to }] of restrictions.limits) {
      if (limitRows.has(key)) {
        continue;
      }
      const row = master.addSideRow(-Infinity, Infinity, ({ closers }, pattern) =>
        closers[pattern] >= from && closers[pattern] < to ? 1 : 0,
      );
      for (const sign of [1, -1]) {
        master.columns.addOther(PARAMETERS.artificialCost, [row], [sign]);
      }
      limitRows.set(key, row);
    }
    for (const [key, row] of limitRows) {
      const { lower = -Infinity, upper = Infinity } = restrictions.limits.get(key) ?? {};
      master.lp.rowLowers[row] = lower;
      master.lp.rowUppers[row] = upper;
    }
    if (start) {
      master.columns.values.fill(0);
      master.lp.duals.fill(0).set(start.duals);
      for (let use = 0; use < start.uses.count; use++) {
        master.add(start.uses, use, false, start.uses.times[use]);
      }
    }
  }

  /**
   * Prices until whole duals prove that no packing here has `target` bins, or the LP is within that
   * and has reached `goal` or had `rounds` more rounds. It returns the proof, and nothing when in doubt.
   */
  *decide(target: number, goal: number, rounds: number): Task<PricedLeaf | undefined> {
    const { master, generation } = this;
    const isWithin = (): boolean => master.value <= target + EPSILON;
    [this.target, this.leaf] = [target, undefined];
    const { lp } = master;
    const { solvesPerNode, solvesPerSearch } = lp.tuning;
    let [roundsLeft, solves] = [rounds, 0];
    const isInDoubt = (): boolean => solves > solvesPerNode;
    const isDone = (): boolean => {
      solves++;
      if (isWithin() && lp.shortfall < PARAMETERS.mostShortfall) {
        return master.value <= goal || roundsLeft-- <= 0 || isInDoubt();
      }
      // Where an LP always has some column to add, the search below cannot wait for that to end.
      const isAbove = master.value > target + lp.error;
      return isInDoubt() || (isAbove && solves % solvesPerSearch === 0);
    };
    // A rounded table, conflicts and cuts can hide both the last columns and the bound.
    while ((yield* generation.run(isDone)) && !this.leaf && !isWithin()) {
      const duals = wholeDuals(lp.duals.subarray(0, master.left.length));
      const before = master.columns.count;
      yield* generation.pricer.setDuals(duals);
      const isPruned = this.prunes(duals, yield* this.worthsBySearch());
      if (isPruned || isInDoubt() || (lp.isConverged && master.columns.count === before)) {
        break;
      }
    }
    return this.leaf;
  }

  /** A quota is a limit on the closers of a suffix. Its dual is how far the bonus rises there. */
  private quotaDuals(): PricedLimit[] {
    const { quotas, left } = this.master;
    const bonuses = this.master.bonuses();
    const limits: PricedLimit[] = [];
    for (let from = 0, paid = 0; quotas && from < left.length; from++) {
      const dual = wholeDual(bonuses[from]) - paid;
      if (dual > 0) {
        const lower = quotas.count - quotas.stretchOf[from];
        limits.push({ from, to: left.length, lower, upper: Infinity, dual });
        paid += dual;
      }
    }
    return limits;
  }

  /** The duals of the limits on closers. Each is for the side of its limit that the LP presses on. */
  private limitDuals(): PricedLimit[] {
    const ofDecisions = [...this.restrictions.limits].flatMap(([key, limit]) => {
      const dual = this.master.lp.duals[this.limitRows.get(key) as number];
      const whole = dual > 0 ? wholeDual(dual) : -wholeDual(-dual);
      return whole !== 0 && Number.isFinite(whole > 0 ? limit.lower : limit.upper)
        ? { ...limit, dual: whole }
        : [];
    });
    return [...this.quotaDuals(), ...ofDecisions];
  }

  /** The worths of the best allowed bodies, or more where they are hard to find. Those bodies join the LP. */
  private *worthsBySearch(): Task<Worths> {
    const { master } = this;
    const { pricer } = this.generation;
    const [endingAt, closedBy] = [pricer.endingAt.slice(), pricer.closedBy.slice()];
    const search = (item: number, closes: boolean, floor: number): number => {
      const isFound = pricer.find(item, closes, floor, PARAMETERS.stepsPerBody);
      if (isFound) {
        master.add(pricer.found, pricer.found.count - 1, true, 0);
      }
      if (pricer.knapsack.gaveUp) {
        return closes ? closedBy[item] : endingAt[item];
      }
      return isFound ? pricer.knapsack.foundWorth : floor;
    };
    // Only a body that is worth more than any before it, or than a bin by itself, adds to the bound.
    const isOnChain = master.groups.closers !== 'none';
    for (let item = 0, floor = isOnChain ? 0 : BIN_DUAL; item < endingAt.length; item++) {
      if (master.chain.needsWholeBins[item] && closedBy[item] > 0) {
        closedBy[item] = search(item, true, 0);
      }
      if (endingAt[item] > floor) {
        endingAt[item] = search(item, false, floor);
        floor = isOnChain ? Math.max(floor, endingAt[item]) : floor;
      }
      if (master.effort.isDue()) {
        yield;
      }
    }
    return { endingAt, closedBy };
  }

  /** Whether these duals rule the target out. If so, they become the leaf. */
  private prunes(duals: Float64Array, worths: Worths): boolean {
    if (this.bound(duals, worths) <= this.target * BIN_DUAL) {
      return false;
    }
    this.leaf = {
      kind: 'priced',
      prices: Array.from(duals),
      total: sumOf(duals),
      counts: this.limitDuals().map(({ from, to, dual }) => [from, to, dual]),
      cuts: this.generation.pricer.cuts.map(({ items, dual }) => [dual, ...items]),
    };
    return true;
  }

  /**
   * A lower bound for this node, in whole duals. It holds for any duals and any multipliers of the
   * limits on closers and of the cuts, so an error in the LP can only weaken it.
   */
  private bound(duals: Float64Array, { endingAt, closedBy }: Worths): number {
    const { chain, groups } = this.master;
    const { roles } = this.restrictions;
    const bonusChanges = new Float64Array(duals.length + 1);
    let total = -this.generation.pricer.cuts.reduce((sum, { dual }) => sum + dual, 0);
    for (const { from, to, lower, upper, dual } of this.limitDuals()) {
      total += dual * (dual > 0 ? lower : upper);
      bonusChanges[from] += dual;
      bonusChanges[to] -= dual;
    }
    let [bonus, bestBody, magnitude] = [0, 0, Math.abs(total)];
    for (let item = 0; item < duals.length; item++) {
      bonus += bonusChanges[item];
      const body = chain.needsWholeBins[item] ? closedBy[item] : bestBody;
      const isOnChain = groups.closers !== 'none';
      const excess = (isOnChain ? duals[item] + body + bonus : endingAt[item]) - BIN_DUAL;
      const mayClose = !isOnChain || roles[item] !== IN_BODY;
      const closes = roles[item] === CLOSER || (mayClose && excess > 0);
      total += duals[item] - (closes ? excess : 0);
      magnitude += duals[item] + Math.abs(excess);
      bestBody = Math.max(bestBody, endingAt[item]);
    }
    return magnitude < 2 ** 52 ? total : -Infinity;
  }
}
