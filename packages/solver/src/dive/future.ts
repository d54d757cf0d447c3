import type { GridSequence } from '@ooebp/core/internal';
import { closerThreshold, fluidRelaxation } from '../bounds/fluid.js';
import type { Variable } from '../kernel/linear-program.js';
import type { Master } from '../kernel/master.js';
import { groupsIn, lastOf, lotsOf } from '../kernel/pattern.js';
import { EPSILON } from '../kernel/prices.js';
import type { LpSolution } from '../relaxation/lp-solution.js';
import type { Window } from './window.js';

const PARAMETERS = {
  /** So many of the closers after a window get a column each. */
  singleClosers: 20,
  /** In bins, for an item that has waited a whole window. Without it, awkward sizes pile up. */
  agePenalty: 0.01,
  /** In windows: how long an item may wait for free, and after how much longer it gets no dearer. */
  freeAge: 0.3,
  mostAge: 3,
  /** In bins, for each item by which one of so many classes of size departs from the guide. */
  guidePenalty: 0.01,
  sizeClasses: 40,
  /** An item this share of the capacity above the closers' threshold is surely one. */
  closerMargin: 0.03,
};

/** The items before a position that the guide puts into patterns that end after it. */
export function crossing(guide: LpSolution, position: number): { item: number; share: number }[] {
  return guide.uses
    .filter((use) => use.body.length > 0 && use.body[0][0] < position && lastOf(use) >= position)
    .flatMap((use) =>
      groupsIn(lotsOf(use))
        .filter((item) => item < position)
        .map((item) => ({ item, share: use.times })),
    );
}

/** Lets a window's LP pass items and bodies on to the items after it, which are a fluid. */
export class Future {
  private readonly master: Master;
  private readonly ownBins: number;
  private readonly closerColumns: Variable[] = [];
  private readonly volumeRow: number;

  constructor(master: Master, later: Float64Array) {
    const { lp } = master;
    const { rule } = master.groups;
    const { capacity } = rule;
    const { bins, room, shares, candidates } = fluidRelaxation(later, rule);
    this.master = master;
    this.ownBins = bins;
    this.volumeRow = lp.addRows([{ lower: -room / capacity }]);
    // The next closers one by one, and those that are further off in ever larger lots.
    for (let lot = 0; candidates.size > 0; lot++) {
      let [count, gain] = [0, 0];
      for (let k = 0; k < 2 ** (lot - PARAMETERS.singleClosers) && candidates.size > 0; k++) {
        const closer = candidates.pop();
        count += 1 - shares[closer];
        gain +=
          ((1 - shares[closer]) * (rule.roomBeside(later[closer]) + later[closer])) / capacity;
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
    return this.closerColumns.reduce((sum, column) => sum + column.value, this.ownBins);
  }

  /** Without a guide, the only thing known about the future is that it would rather not get leftovers. */
  acceptByAge({ items, end }: Window): void {
    this.acceptBodies(0);
    items.forEach((item, k) => {
      const age = Math.min(PARAMETERS.mostAge, (end - item) / items.length - PARAMETERS.freeAge);
      this.acceptItem(k, PARAMETERS.agePenalty * Math.max(0, age));
    });
  }

  /** The fluid cannot tell which sizes are scarce later on. The guide's prices and counts can. */
  acceptByGuide({ items, end, rates }: Window, guide: LpSolution, whole: GridSequence): void {
    const { lp } = this.master;
    const { rule, sizes: down } = this.master.groups;
    const { capacity } = rule;
    const { sizeClasses } = PARAMETERS;
    const classOf = (size: number): number =>
      Math.min(sizeClasses - 1, Math.floor((size * sizeClasses) / capacity));
    const planned = new Array<number>(sizeClasses).fill(0);
    for (const { item, share } of crossing(guide, end)) {
      planned[classOf(whole.down[item])] += share;
    }
    const firstRow = lp.addRows(planned.map((count) => ({ lower: count, upper: count })));
    for (let row = firstRow; row < firstRow + sizeClasses; row++) {
      for (const sign of [1, -1]) {
        lp.addColumn({ cost: PARAMETERS.guidePenalty, indices: [row], values: [sign] });
      }
    }
    const rate = rates[items.length - 1];
    this.acceptBodies(guide.prices.bodies[end - 1] - rate * rule.room);
    items.forEach((item, k) => {
      const isCloser = down[k] > closerThreshold(rate, rule) + PARAMETERS.closerMargin * capacity;
      const premium = isCloser ? 0 : guide.prices.rows[item] - rates[k] * down[k];
      this.acceptItem(k, premium, firstRow + classOf(down[k]));
    });
  }

  private acceptBodies(cost: number): void {
    const { lp, groups, chain } = this.master;
    const { room, capacity } = groups.rule;
    // Only a closer that is not tight takes any body.
    if (groups.rule.hardLimit < Infinity) {
      return;
    }
    lp.addColumn({
      cost,
      indices: [this.master.rowOfLink(chain.length - 1), this.volumeRow],
      values: [1, -room / capacity],
    });
  }

  private acceptItem(item: number, cost: number, classRow?: number): void {
    const { sizes: down, rule } = this.master.groups;
    if (rule.isOneItem(down[item])) {
      return;
    }
    const indices = [item, this.volumeRow, ...(classRow === undefined ? [] : [classRow])];
    this.master.lp.addColumn({
      cost,
      upper: 1,
      indices,
      values: [1, -down[item] / rule.capacity, 1],
    });
  }
}
