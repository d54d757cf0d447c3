import { fluidRelaxation, isSurelyCloser } from '../bounds/fluid.js';
import type { Variable } from '../kernel/linear-program.js';
import type { Master } from '../kernel/master.js';
import { groupsIn, lastOf, lotsOf } from '../kernel/pattern.js';
import { EPSILON } from '../kernel/prices.js';
import type { LpSolution } from '../relaxation/lp-solution.js';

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
};

/** The items before a position that the guide puts into patterns that end after it. */
export function crossing(
  { uses }: LpSolution,
  position: number,
): { item: number; share: number }[] {
  return uses
    .filter((use) => lastOf(use) >= position)
    .flatMap((use) => groupsIn(lotsOf(use)).map((item) => ({ item, share: use.times })))
    .filter(({ item }) => item < position);
}

/** Lets a window's LP pass items and bodies on to the items after it, which are a fluid. */
export class Future {
  private readonly master: Master;
  private readonly volumeRow: number;
  private readonly ownBins: number;
  private readonly closers: Variable[] = [];

  constructor(master: Master, later: Float64Array) {
    const { lp } = master;
    const { rule } = master.groups;
    const { capacity } = rule;
    const { bins, room, shares, candidates } = fluidRelaxation(later, rule);
    const volumeRow = lp.addRows([{ lower: -room / capacity }]);
    this.master = master;
    this.volumeRow = volumeRow;
    this.ownBins = bins;
    // The next closers one by one, and those that are further off in ever larger lots.
    for (let lot = 0; candidates.size > 0; lot++) {
      let [count, gain] = [0, 0];
      for (let k = 0; k < 2 ** (lot - PARAMETERS.singleClosers) && candidates.size > 0; k++) {
        const closer = candidates.pop();
        count += 1 - shares[closer];
        gain +=
          ((1 - shares[closer]) * (rule.roomBeside(later[closer]) + later[closer])) / capacity;
      }
      if (count > EPSILON) {
        const column = { cost: 1, upper: count, indices: [volumeRow], values: [gain / count] };
        this.closers.push(lp.addColumn(column));
      }
    }
  }

  /** The bins that it needs, with what the LP's solution passes on. */
  get bins(): number {
    return this.closers.reduce((sum, { value }) => sum + value, this.ownBins);
  }

  /** Without a guide, all that is known of the future is that it would rather not get leftovers. */
  acceptByAge(items: readonly number[], end: number): void {
    this.acceptBodies(0);
    items.forEach((item, k) => {
      const age = Math.min(PARAMETERS.mostAge, (end - item) / items.length - PARAMETERS.freeAge);
      this.acceptItem(k, PARAMETERS.agePenalty * Math.max(0, age));
    });
  }

  /** The fluid cannot tell which sizes are scarce later on. The guide's prices and counts can. */
  acceptByGuide(
    items: readonly number[],
    end: number,
    rates: Float64Array,
    guide: LpSolution,
    sizes: Float64Array,
  ): void {
    const { lp } = this.master;
    const { rule } = this.master.groups;
    const { sizeClasses, guidePenalty } = PARAMETERS;
    const classOf = (item: number): number =>
      Math.min(sizeClasses - 1, Math.floor((sizes[item] * sizeClasses) / rule.capacity));
    const counts = new Array<number>(sizeClasses).fill(0);
    for (const { item, share } of crossing(guide, end)) {
      counts[classOf(item)] += share;
    }
    const firstRow = lp.addRows(counts.map((count) => ({ lower: count, upper: count })));
    for (let row = firstRow; row < firstRow + sizeClasses; row++) {
      for (const sign of [1, -1]) {
        lp.addColumn({ cost: guidePenalty, indices: [row], values: [sign] });
      }
    }
    const rate = rates[items.length - 1];
    this.acceptBodies(guide.prices.bodies[end - 1] - rate * rule.room);
    items.forEach((item, k) => {
      const isCloser = isSurelyCloser(sizes[item], rate, rule);
      const premium = isCloser ? 0 : guide.prices.rows[item] - rates[k] * sizes[item];
      this.acceptItem(k, premium, firstRow + classOf(item));
    });
  }

  /** Under a hard limit, a later closer need not take a given body. */
  private acceptBodies(cost: number): void {
    const { master, volumeRow } = this;
    const { room, capacity, hardLimit } = master.groups.rule;
    if (hardLimit === Infinity) {
      const indices = [master.rowOfLink(master.chain.length - 1), volumeRow];
      master.lp.addColumn({ cost, indices, values: [1, -room / capacity] });
    }
  }

  private acceptItem(item: number, cost: number, ...classRow: number[]): void {
    const { sizes, rule } = this.master.groups;
    if (!rule.isOneItem(sizes[item])) {
      const indices = [item, this.volumeRow, ...classRow];
      this.master.lp.addColumn({
        cost,
        upper: 1,
        indices,
        values: [1, -sizes[item] / rule.capacity, 1],
      });
    }
  }
}
