import type { GridSequence } from '@ooebp/core/internal';
import { closerThreshold, fluidRelaxation } from '../bounds/fluid.js';
import type { PatternLp } from '../lp/pattern-lp.js';
import type { Plan } from '../lp/root-bound.js';

/** In bins, for an item that has waited a whole window. Without it, awkward sizes pile up. */
const AGE_PENALTY = 0.01;
/** In bins, for each item by which a size class departs from the plan. */
const PLAN_PENALTY = 0.01;
const SIZE_CLASSES = 40;

export interface Window {
  /** Positions in the whole sequence, in order. */
  readonly items: readonly number[];
  /** The position after the last of them. */
  readonly end: number;
  /** The fluid's rates, by item of the window. */
  readonly rates: Float64Array;
}

/** The sizes after a window, as far as they are taken into account. The cut keeps a dive linear. */
export function sizesAfter(sequence: GridSequence, end: number): Float64Array {
  return sequence.down.subarray(end, end + 8000);
}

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
      for (let k = 0; k < 2 ** (lot - 20) && candidates.size > 0; k++) {
        const closer = candidates.pop();
        count += 1 - shares[closer];
        gain += ((1 - shares[closer]) * (rule.room + later[closer])) / capacity;
      }
      if (count < 1e-9) continue;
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
      const age = Math.min(3, (end - item) / items.length - 0.3);
      this.acceptItem(k, AGE_PENALTY * Math.max(0, age));
    });
  }

  /** The fluid cannot tell which sizes are scarce later on. The plan's prices and counts can. */
  acceptByPlan({ items, end, rates }: Window, plan: Plan, whole: GridSequence): void {
    const { lp } = this;
    const { rule, down } = lp.sequence;
    const { capacity } = rule;
    const classOf = (size: number): number =>
      Math.min(SIZE_CLASSES - 1, Math.floor((size * SIZE_CLASSES) / capacity));
    const planned = new Array<number>(SIZE_CLASSES).fill(0);
    for (const { item, share } of crossing(plan, end)) planned[classOf(whole.down[item])] += share;
    const firstRow = lp.addRows(planned.map((count) => ({ lower: count, upper: count })));
    for (let row = firstRow; row < firstRow + SIZE_CLASSES; row++) {
      for (const sign of [1, -1])
        lp.addColumn({ cost: PLAN_PENALTY, indices: [row], values: [sign] });
    }
    const rate = rates[items.length - 1];
    this.acceptBodies(plan.prices.bodies[end - 1] - rate * rule.room);
    items.forEach((item, k) => {
      const isCloser = down[k] > closerThreshold(rate, rule) + 0.03 * capacity;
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
    if (rule.isOneItem(down[item])) return;
    const indices = [item, this.volumeRow, ...(classRow === undefined ? [] : [classRow])];
    this.lp.addColumn({ cost, upper: 1, indices, values: [1, -down[item] / rule.capacity, 1] });
  }
}
