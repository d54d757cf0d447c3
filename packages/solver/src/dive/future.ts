import type { GridSequence } from '@ooebp/core/internal';
import { closerThreshold, fluidRelaxation } from '../bounds/fluid.js';
import type { PatternLp } from '../lp/pattern-lp.js';
import { EPSILON } from '../kernel/prices.js';
import type { Plan } from '../lp/plan.js';
import type { Window } from './window.js';

const PARAMETERS = {
  /** So many of the closers after a window get a column each. */
  singleClosers: 20,
  /** In bins, for an item that has waited a whole window. Without it, awkward sizes pile up. */
  agePenalty: 0.01,
  /** In windows: how long an item may wait for free, and after how much longer it gets no dearer. */
  freeAge: 0.3,
  mostAge: 3,
  /** In bins, for each item by which one of so many classes of size departs from the plan. */
  planPenalty: 0.01,
  sizeClasses: 40,
  /** An item this share of the capacity above the closers' threshold is surely one. */
  closerMargin: 0.03,
};

/** The items before a position that the plan puts into bodies that end after it. */
export function crossing(plan: Plan, position: number): { item: number; share: number }[] {
  return plan.bodies
    .filter(({ items }) => items[0] < position && items[items.length - 1] >= position)
    .flatMap(({ items, share }) =>
      items.filter((item) => item < position).map((item) => ({ item, share })),
    );
}

/** Lets a window's LP pass items and bodies on to the items after it, which are a fluid. */
export class Future {
  private readonly lp: PatternLp;
  private readonly ownBins: number;
  private readonly closerColumns: number[] = [];
  private readonly volumeRow: number;

  constructor(lp: PatternLp, later: Float64Array) {
    const { rule } = lp.sequence;
    const { capacity } = rule;
    const { bins, room, shares, candidates } = fluidRelaxation(later, rule);
    this.lp = lp;
    this.ownBins = bins;
    this.volumeRow = lp.addRows([{ lower: -room / capacity }]);
    // The next closers one by one, and those that are further off in ever larger lots.
    for (let lot = 0; candidates.size > 0; lot++) {
      let [count, gain] = [0, 0];
      for (let k = 0; k < 2 ** (lot - PARAMETERS.singleClosers) && candidates.size > 0; k++) {
        const closer = candidates.pop();
        count += 1 - shares[closer];
        gain += ((1 - shares[closer]) * (rule.room + later[closer])) / capacity;
      }
      if (count < EPSILON) {
        continue;
      }
      this.closerColumns.push(
        lp.addColumn({ cost: 1, upper: count, indices: [this.volumeRow], values: [gain / count] }),
      );
    }
  }

  /** The bins that it needs, with what the LP's solution passes on. */
  get bins(): number {
    return this.closerColumns.reduce((sum, column) => sum + this.lp.valueOf(column), this.ownBins);
  }

  /** Without a plan, the only thing known about the future is that it would rather not get leftovers. */
  acceptByAge({ items, end }: Window): void {
    this.acceptBodies(0);
    items.forEach((item, k) => {
      const age = Math.min(PARAMETERS.mostAge, (end - item) / items.length - PARAMETERS.freeAge);
      this.acceptItem(k, PARAMETERS.agePenalty * Math.max(0, age));
    });
  }

  /** The fluid cannot tell which sizes are scarce later on. The plan's prices and counts can. */
  acceptByPlan({ items, end, rates }: Window, plan: Plan, whole: GridSequence): void {
    const { lp } = this;
    const { rule, down } = lp.sequence;
    const { capacity } = rule;
    const { sizeClasses } = PARAMETERS;
    const classOf = (size: number): number =>
      Math.min(sizeClasses - 1, Math.floor((size * sizeClasses) / capacity));
    const planned = new Array<number>(sizeClasses).fill(0);
    for (const { item, share } of crossing(plan, end)) {
      planned[classOf(whole.down[item])] += share;
    }
    const firstRow = lp.addRows(planned.map((count) => ({ lower: count, upper: count })));
    for (let row = firstRow; row < firstRow + sizeClasses; row++) {
      for (const sign of [1, -1]) {
        lp.addColumn({ cost: PARAMETERS.planPenalty, indices: [row], values: [sign] });
      }
    }
    const rate = rates[items.length - 1];
    this.acceptBodies(plan.prices.bodies[end - 1] - rate * rule.room);
    items.forEach((item, k) => {
      const isCloser = down[k] > closerThreshold(rate, rule) + PARAMETERS.closerMargin * capacity;
      const premium = isCloser ? 0 : plan.prices.items[item] - rates[k] * down[k];
      this.acceptItem(k, premium, firstRow + classOf(down[k]));
    });
  }

  private acceptBodies(cost: number): void {
    const { lp } = this;
    const { room, capacity } = lp.sequence.rule;
    lp.addColumn({
      cost,
      indices: [lp.lastLink, this.volumeRow],
      values: [1, -room / capacity],
    });
  }

  private acceptItem(item: number, cost: number, classRow?: number): void {
    const { down, rule } = this.lp.sequence;
    if (rule.isOneItem(down[item])) {
      return;
    }
    const indices = [item, this.volumeRow, ...(classRow === undefined ? [] : [classRow])];
    this.lp.addColumn({ cost, upper: 1, indices, values: [1, -down[item] / rule.capacity, 1] });
  }
}
