// Whether any bin of a type is worth more than a leaf of a proof says.
import { MOST_COUNTED_ITEMS } from '../../bin-rule.js';

/** A type of bin in whole units. */
export interface WholeType {
  /** The most in a body, the most in all, and the load past which overflow is charged. */
  readonly room: number;
  readonly hardLimit: number;
  readonly full: number;
  readonly bodyItems: number;
}

/** Groups of equal items in order, and the rule of a bin. */
export interface WholeItems {
  readonly sizes: readonly number[];
  readonly bodyItems: number;
  readonly step: number;
  readonly overflowDual: number;
  /** What is left of the limit on work. */
  readonly budget: { steps: number };
}

/** So many cells of the table count as one step. */
const CELLS_PER_STEP = 50;

export const cellsOf = ({ sizes, bodyItems, step }: WholeItems, room: number): number =>
  (sizes.length + 1) *
  (bodyItems <= MOST_COUNTED_ITEMS ? bodyItems + 1 : 1) *
  (Math.floor(room / step) + 1);

export class BestBins {
  private readonly items: WholeItems;
  private readonly counts: readonly number[];
  private readonly duals: readonly number[];
  private readonly width: number;
  private readonly layers: number;
  /** By the groups before one, the places and the room: no body is worth more. Sizes are rounded down to steps. */
  private readonly table: Float64Array;

  constructor(
    items: WholeItems,
    counts: readonly number[],
    duals: readonly number[],
    room: number,
  ) {
    const { sizes, bodyItems, step } = items;
    [this.items, this.counts, this.duals] = [items, counts, duals];
    const width = (this.width = Math.floor(room / step) + 1);
    this.layers = bodyItems <= MOST_COUNTED_ITEMS ? bodyItems + 1 : 1;
    const length = width * this.layers;
    this.table = new Float64Array(cellsOf(items, room));
    for (const [group, size] of sizes.entries()) {
      this.table.copyWithin((group + 1) * length, group * length, (group + 1) * length);
      let left = Math.min(
        counts[group],
        bodyItems,
        size === 0 ? Infinity : Math.floor(room / size),
      );
      for (let lot = 1; left > 0; left -= lot, lot *= 2) {
        const copies = Math.min(lot, left);
        this.addLot(
          (group + 1) * length,
          copies * Math.floor(size / step),
          this.layers > 1 ? copies : 0,
          copies * duals[group],
        );
      }
    }
    items.budget.steps -= this.table.length / CELLS_PER_STEP;
  }

  /** It also says yes once the budget is spent. `isBanned` gets a bin's groups and copies, the last group first. */
  hasBinAbove(
    type: WholeType,
    gain: number,
    isBanned: (lots: readonly (readonly [number, number])[]) => boolean,
  ): boolean {
    const { counts, duals } = this;
    const { sizes, overflowDual, budget } = this.items;
    const lots: [number, number][] = [];
    const chargeAt = (load: number): number =>
      Math.floor(Math.max(0, load - type.full) * overflowDual);
    /** Goes on with a bin whose body may take more of the groups before `end`. */
    const extend = (
      end: number,
      room: number,
      places: number,
      load: number,
      worth: number,
    ): boolean => {
      if (worth - chargeAt(load) > gain && !isBanned(lots)) {
        return true;
      }
      for (
        let group = end - 1;
        group >= 0 && worth + this.ceiling(group + 1, room, places, load, chargeAt) > gain;
        group--
      ) {
        if (take(group, counts[group], 0, room, places, load, worth)) {
          return true;
        }
      }
      return budget.steps < 0;
    };
    /** Tries each number of a group's items in the body. `closing` is 1 for the closer's own group. */
    const take = (
      group: number,
      most: number,
      closing: number,
      room: number,
      places: number,
      load: number,
      worth: number,
    ): boolean => {
      const size = sizes[group];
      const top = Math.min(most, places, size === 0 ? Infinity : Math.floor(room / size));
      for (let copies = top; copies >= 1 - closing; copies--) {
        const all = copies + closing;
        lots.push([group, all]);
        if (
          --budget.steps < 0 ||
          extend(
            group,
            room - copies * size,
            places - copies,
            load + all * size,
            worth + all * duals[group],
          )
        ) {
          return true;
        }
        lots.pop();
      }
      return false;
    };
    return sizes.some((size, closer) => {
      const room = Math.min(type.room, type.hardLimit - size);
      return (
        counts[closer] > 0 &&
        room >= 0 &&
        take(closer, counts[closer] - 1, 1, room, type.bodyItems, 0, 0)
      );
    });
  }

  /** The most that the groups before `end` add to a bin of this load, less all its overflow. */
  private ceiling(
    end: number,
    room: number,
    places: number,
    load: number,
    chargeAt: (load: number) => number,
  ): number {
    const { table, width, layers } = this;
    const { step, overflowDual, budget } = this.items;
    const row = (end * layers + (layers > 1 ? places : 0)) * width;
    let best = -Infinity;
    for (let column = Math.floor(room / step); column >= 0; column--) {
      const charge = chargeAt(load + column * step);
      best = Math.max(best, table[row + column] - charge);
      budget.steps -= 1 / CELLS_PER_STEP;
      if (charge === 0 || overflowDual === 0) {
        break;
      }
    }
    return best;
  }

  private addLot(row: number, shift: number, places: number, worth: number): void {
    const { table, width } = this;
    for (let layer = this.layers - 1; layer >= places; layer--) {
      const start = row + layer * width;
      for (let at = start + width - 1; at >= start + shift; at--) {
        table[at] = Math.max(table[at], table[at - places * width - shift] + worth);
      }
    }
  }
}
