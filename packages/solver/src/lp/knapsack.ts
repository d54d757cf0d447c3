import { type BinRule, MOST_COUNTED_ITEMS } from '@ooebp/core/internal';
import type { Effort } from '../effort.js';

/** So many copies of an entry. */
export type Lot = readonly [entry: number, copies: number];

/** What bodies are made from, in sequence order. An entry is an item, or a group of equal items. */
export interface Entries {
  readonly sizes: Float64Array;
  /** The default is one of each. */
  readonly copies?: Int32Array;
  /** By entry, those that it may not share a body with. */
  readonly conflicts?: ReadonlyMap<number, readonly number[]>;
  /** A last check of a body whose sizes fit. It may add to the effort's work. */
  readonly accepts?: (body: readonly Lot[], wanted: Wanted) => boolean;
  /** What cuts take off a body's worth. */
  readonly chargeOf?: (body: readonly Lot[]) => number;
}

/** The bodies of the entries up to `last`, with `least` to `most` copies of it, within `room`. */
export interface Wanted {
  readonly last: number;
  readonly least: number;
  readonly most: number;
  readonly room: number;
  /** The closer that leaves this room, for `accepts`. */
  readonly closer?: number;
}

/** More than any body has, and still a small integer to V8. */
const MOST_PLACES = 2 ** 29;
const WORK_PER_CELL = 1.5;
const WORK_PER_ENTRY = 20;
const WORK_PER_STEP = 8;
const WORK_PER_TRACED_LOT = 200;

/** Exact for whole numbers below 2^52. Good prices make near-ties everywhere, where a branch mispredicts. */
const larger = (a: number, b: number): number => (a + b + Math.abs(a - b)) * 0.5;

/** The layers of a table: one for each number of items in a body, where that is limited and not too high. */
export function layersOf({ bodyItems }: Pick<BinRule, 'bodyItems'>): number {
  return bodyItems <= MOST_COUNTED_ITEMS ? bodyItems + 1 : 1;
}

/**
 * Finds the dearest bodies. One pass of dynamic programming prices every prefix at once. Its table
 * rounds sizes down to a width that it can afford and ignores conflicts, so it never understates;
 * a depth-first search that it bounds then finds bodies that really are allowed.
 */
export class Knapsack {
  /** Whether the last `find` ran out of steps, so that a better body may exist. */
  gaveUp = false;
  /** The worth of the body that the last `find` returned. */
  foundWorth = 0;
  /** Grid units in one column of the table. */
  readonly step: number;
  private readonly rule: BinRule;
  private readonly effort: Effort;
  private readonly width: number;
  /** Layer k of a row has the bodies of up to k items. Where items are not counted, this is 0. */
  private readonly layerWidth: number;
  private readonly rowWidth: number;
  /** The most items in a body. */
  private readonly places: number;
  private readonly table: Float64Array;
  /** By position, where the table's row for the entries before it starts. */
  private readonly rowAt: Int32Array;
  /** By entry; 0 if it is of no use to a body. */
  private readonly worths: Float64Array;
  private readonly banned: Int32Array;
  private entries!: Entries;

  constructor(length: number, rule: BinRule, maxWidth: number, effort: Effort) {
    this.rule = rule;
    this.effort = effort;
    this.step = Math.ceil(rule.capacity / Math.floor(maxWidth));
    this.width = Math.ceil(rule.capacity / this.step);
    const isCounted = rule.bodyItems <= MOST_COUNTED_ITEMS;
    this.layerWidth = isCounted ? this.width : 0;
    this.rowWidth = layersOf(rule) * this.width;
    this.places = Math.min(rule.bodyItems, MOST_PLACES);
    this.table = new Float64Array((length + 1) * this.rowWidth);
    this.rowAt = new Int32Array(length + 1);
    this.worths = new Float64Array(length);
    this.banned = new Int32Array(length);
  }

  /** Whether the table's worths are those of real bodies. */
  get isExact(): boolean {
    const countsItems = this.layerWidth > 0 || this.rule.bodyItems === Infinity;
    const { accepts, conflicts, chargeOf } = this.entries;
    return this.step === 1 && countsItems && !accepts && !conflicts?.size && !chargeOf;
  }

  /** The prices are whole numbers, so that all sums are exact. */
  fill(entries: Entries, prices: Float64Array): void {
    const { rowWidth, worths, rowAt } = this;
    this.entries = entries;
    let [row, passes] = [0, 0];
    for (let entry = 0; entry < worths.length; entry++) {
      const copies = prices[entry] > 0 ? this.copiesWithin(entry, this.rule.room, this.places) : 0;
      worths[entry] = copies > 0 ? prices[entry] : 0;
      if (copies > 0) {
        passes += this.addRow(row, Math.floor(entries.sizes[entry] / this.step) | 0, entry, copies);
        row += rowWidth;
      }
      rowAt[entry + 1] = row;
    }
    this.effort.work += WORK_PER_CELL * passes * rowWidth + WORK_PER_ENTRY * worths.length;
  }

  /** No body of entries before this position is worth more. */
  bestBefore(
    position: number,
    room: number = this.rule.room,
    places: number = this.places,
  ): number {
    return this.table[
      this.rowAt[position] + places * this.layerWidth + Math.floor(room / this.step)
    ];
  }

  /** No wanted body is worth more. It is -1 if there is none. */
  ceilingOf({ last, least, most, room }: Wanted): number {
    const fitting = this.worths[last] === 0 ? 0 : this.copiesWithin(last, room, this.places);
    if (least === 0 && most >= fitting) {
      return this.bestBefore(last + 1, room);
    }
    const size = this.entries.sizes[last];
    let best = -1;
    for (let copies = Math.min(most, fitting); copies >= least; copies--) {
      const rest = this.bestBefore(
        last,
        copies === 0 ? room : room - copies * size,
        this.places - copies,
      );
      best = Math.max(best, copies * this.worths[last] + rest);
      if (size === 0 && this.layerWidth === 0) {
        break;
      }
    }
    return best;
  }

  /** The dearest wanted body, by increasing entry, if it is worth more than `floor`. */
  find(wanted: Wanted, floor: number, maxSteps: number): Lot[] | undefined {
    const ceiling = this.ceilingOf(wanted);
    this.gaveUp = false;
    if (ceiling <= Math.max(floor, 0)) {
      return undefined;
    }
    if (this.isExact) {
      return this.traceBack(wanted, ceiling);
    }
    // Asking for the table's own best first leads straight to it.
    const best = this.searchAbove(wanted, ceiling - 1, ceiling, maxSteps);
    return best ?? this.searchAbove(wanted, Math.max(floor, 0), ceiling, maxSteps);
  }

  private copiesWithin(entry: number, room: number, places: number): number {
    const size = this.entries.sizes[entry];
    if (size > room) {
      return 0;
    }
    const copies = Math.min(this.entries.copies?.[entry] ?? 1, places);
    return copies * size <= room ? copies : Math.floor(room / size);
  }

  /** Writes the row after `row`, and returns how many passes that took. */
  private addRow(row: number, shift: number, entry: number, copies: number): number {
    const { table, width, layerWidth, rowWidth } = this;
    const worth = this.worths[entry];
    // Where no further copy would fit, each cell may build on one that has some already.
    const isUnbounded =
      (shift > 0 && (copies + 1) * shift >= width) || (layerWidth > 0 && copies === this.places);
    const source = (isUnbounded ? rowWidth : 0) - layerWidth - shift;
    for (let layer = row + layerWidth; layer < row + rowWidth; layer += width) {
      table.copyWithin(layer + rowWidth, layer, layer + shift);
      for (let at = layer + shift, end = layer + width; at < end; at++) {
        table[at + rowWidth] = larger(table[at], table[at + source] + worth);
      }
    }
    let passes = 1;
    // Lots of 1, 2, 4 and so on make up any count.
    for (let left = isUnbounded ? 0 : copies - 1, lot = 2; left > 0; left -= lot, lot *= 2) {
      const count = Math.min(lot, left);
      this.addLot(
        row + rowWidth,
        Math.min(count * shift, width) | 0,
        (count * layerWidth) | 0,
        count * worth,
      );
      passes++;
    }
    return passes;
  }

  private addLot(row: number, shift: number, layerShift: number, worth: number): void {
    const { table, width } = this;
    for (let layer = row + this.rowWidth - width; layer >= row + layerShift; layer -= width) {
      for (let at = layer + width - 1, end = layer + shift; at >= end; at--) {
        table[at] = larger(table[at], table[at - layerShift - shift] + worth);
      }
    }
  }

  /** With an exact table: the body that the table's own best stands for. */
  private traceBack(wanted: Wanted, ceiling: number): Lot[] {
    const { worths } = this;
    const { sizes } = this.entries;
    const body: Lot[] = [];
    let [entry, most, room, worth] = [wanted.last, wanted.most, wanted.room, ceiling];
    for (let least = wanted.least, { places } = this; worth > 0; least = 0) {
      let copies = worths[entry] > 0 ? Math.min(most, this.copiesWithin(entry, room, places)) : 0;
      while (
        copies > least &&
        copies * worths[entry] +
          this.bestBefore(entry, room - copies * sizes[entry], places - copies) <
          worth
      ) {
        copies--;
      }
      if (copies > 0) {
        body.push([entry, copies]);
        room -= copies * sizes[entry];
        worth -= copies * worths[entry];
        places -= copies;
      }
      // The rest ends with the first entry by which the table reaches its worth.
      let low = 0;
      for (entry--, most = Infinity; low < entry;) {
        const middle = (low + entry) >> 1;
        if (this.bestBefore(middle + 1, room, places) >= worth) {
          entry = middle;
        } else {
          low = middle + 1;
        }
      }
    }
    this.foundWorth = ceiling;
    this.effort.work += WORK_PER_TRACED_LOT * body.length;
    return body.reverse();
  }

  private searchAbove(
    wanted: Wanted,
    floor: number,
    ceiling: number,
    maxSteps: number,
  ): Lot[] | undefined {
    const { worths, banned, effort, table, rowAt, step } = this;
    const { sizes, accepts, chargeOf } = this.entries;
    const chosen: Lot[] = [];
    let found: Lot[] | undefined;
    let room = wanted.room;
    let { places } = this;
    let worth = 0;
    let best = floor;
    let entry = wanted.last;
    let most = wanted.most;
    // One walk over all entries is free.
    const allowed = maxSteps + wanted.last;
    let steps = 0;
    while (steps < allowed && best < ceiling) {
      const column = (places * this.layerWidth + Math.floor(room / step)) | 0;
      const lowest = chosen.length === 0 && wanted.least > 0 ? wanted.last : 0;
      let copies = 0;
      for (; entry >= lowest && worth + table[rowAt[entry + 1] + column] > best; entry--) {
        steps++;
        if (sizes[entry] <= room && worths[entry] > 0 && banned[entry] === 0) {
          copies = Math.min(most, this.copiesWithin(entry, room, places));
          while (
            copies > 0 &&
            worth +
              copies * worths[entry] +
              this.bestBefore(entry, room - copies * sizes[entry], places - copies) <=
              best
          ) {
            copies--;
          }
          if (copies > 0) {
            break;
          }
        }
        most = Infinity;
      }
      if (copies === 0) {
        const lot = chosen.pop();
        if (!lot) {
          break;
        }
        entry = lot[0];
        most = lot[1] - 1;
        room += lot[1] * sizes[entry];
        places += lot[1];
        worth -= lot[1] * worths[entry];
        this.ban(entry, -1);
        continue;
      }
      chosen.push([entry, copies]);
      room -= copies * sizes[entry];
      places -= copies;
      worth += copies * worths[entry];
      this.ban(entry--, 1);
      most = Infinity;
      if (worth <= best) {
        continue;
      }
      const before = effort.work;
      const net = worth - (chargeOf?.(chosen) ?? 0);
      if (net > best && (accepts?.(chosen, wanted) ?? true)) {
        found = chosen.toReversed();
        best = net;
      }
      steps += Math.ceil((effort.work - before) / WORK_PER_STEP);
      effort.work = before;
    }
    for (const [member] of chosen) {
      this.ban(member, -1);
    }
    effort.work += WORK_PER_STEP * steps;
    this.gaveUp = steps >= allowed && best < ceiling;
    this.foundWorth = best;
    return found;
  }

  private ban(entry: number, change: number): void {
    const { conflicts } = this.entries;
    if (!conflicts?.size) {
      return;
    }
    for (const other of conflicts.get(entry) ?? []) {
      this.banned[other] += change;
    }
  }
}
