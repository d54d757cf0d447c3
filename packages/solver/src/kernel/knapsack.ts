import { type BinRule, MOST_COUNTED_ITEMS, type Task } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import type { Lot } from './pattern.js';

/** What bodies are made from, in order. An entry is a group, or items that must stay together. */
export interface Entries {
  readonly sizes: Float64Array;
  readonly copies: Int32Array;
  /** By entry, those that it may not share a body with. */
  readonly conflicts?: ReadonlyMap<number, readonly number[]>;
  /** A last check of a body whose sizes fit. It may add to the effort's work. */
  readonly accepts?: (body: readonly Lot[], wanted: Wanted) => boolean;
  /** What cuts take off a body's worth. */
  readonly chargeOf?: (body: readonly Lot[]) => number;
}

/** The bodies of the entries up to `last`, with up to `most` copies of it, within `room`. */
export interface Wanted {
  readonly last: number;
  readonly most: number;
  /** Whether they must have a copy of `last`. */
  readonly endsThere: boolean;
  readonly room: number;
  /** The closer that leaves this room, for `accepts`. */
  readonly closer: number;
}

/** More than any body has, and still a small integer to V8. */
const MOST_PLACES = 2 ** 29;
const WORK = { perCell: 1.5, perEntry: 20, perStep: 12, perSkip: 2 };

/** Exact for whole numbers below 2^52. Good duals make near-ties everywhere, where a branch mispredicts. */
const larger = (a: number, b: number): number => (a + b + Math.abs(a - b)) * 0.5;

/** The layers of a table: one for each number of items in a body, where that is limited and not too high. */
export function layersOf({ bodyItems }: Pick<BinRule, 'bodyItems'>): number {
  return bodyItems <= MOST_COUNTED_ITEMS ? bodyItems + 1 : 1;
}

/**
 * Finds the dearest bodies. One pass of dynamic programming duals every prefix at once. Its table
 * rounds sizes down to a width that it can afford and ignores conflicts, so it never understates;
 * a depth-first search that it bounds then finds bodies that really are allowed.
 */
export class Knapsack {
  /** Whether the last `find` ran out of steps, so that a better body may exist. */
  gaveUp = false;
  /** The worth of the body that the last `find` returned. */
  foundWorth = 0;
  /** Units of size in one column of the table. */
  readonly step: number;
  private readonly rule: BinRule;
  private readonly rooms: Float64Array;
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
  /** By entry, its size in columns of the table, or more than it has if it is of no use. */
  private readonly shifts: Int32Array;
  private readonly banned: Int32Array;
  private entries!: Entries;

  /** By entry, `rooms` has the most room that is ever asked for with it. They never rise. */
  constructor(rooms: Float64Array, rule: BinRule, step: number, effort: Effort) {
    this.rule = rule;
    this.rooms = rooms;
    this.effort = effort;
    this.step = step;
    this.width = Math.floor(Math.max(0, rooms[0] ?? 0) / step) + 1;
    this.layerWidth = rule.bodyItems <= MOST_COUNTED_ITEMS ? this.width : 0;
    this.rowWidth = layersOf(rule) * this.width;
    this.places = Math.min(rule.bodyItems, MOST_PLACES);
    this.table = new Float64Array((rooms.length + 1) * this.rowWidth);
    this.rowAt = new Int32Array(rooms.length + 1);
    this.worths = new Float64Array(rooms.length);
    this.shifts = new Int32Array(rooms.length);
    this.banned = new Int32Array(rooms.length);
  }

  /** Whether the table's worths are those of real bodies. */
  get isExact(): boolean {
    const countsItems = this.layerWidth > 0 || this.rule.bodyItems === Infinity;
    const { accepts, conflicts, chargeOf } = this.entries;
    return this.step === 1 && countsItems && !accepts && !conflicts?.size && !chargeOf;
  }

  /** The duals are whole numbers, so that all sums are exact. */
  *fill(entries: Entries, duals: Float64Array): Task {
    const { rowWidth, worths, rowAt, rooms, places, effort } = this;
    this.entries = entries;
    this.banned.fill(0);
    let row = 0;
    for (let entry = 0; entry < worths.length; entry++) {
      const isOfUse = duals[entry] > 0 && this.copiesWithin(entry, this.rule.room, places) > 0;
      worths[entry] = isOfUse ? duals[entry] : 0;
      this.shifts[entry] = isOfUse ? Math.floor(entries.sizes[entry] / this.step) : MOST_PLACES;
      const copies = isOfUse ? this.copiesInTable(entry, rooms[entry], places) : 0;
      if (copies > 0) {
        effort.work += WORK.perCell * this.addRow(row, entry, copies);
        row += rowWidth;
      }
      rowAt[entry + 1] = row;
      if (effort.isDue()) {
        yield;
      }
    }
    effort.work += WORK.perEntry * worths.length;
  }

  /** No body of entries before this position is worth more. */
  bestBefore(position: number, room: number, places: number = this.places): number {
    return this.table[
      this.rowAt[position] +
        (this.layerWidth && places * this.layerWidth) +
        Math.floor(room / this.step)
    ];
  }

  /** No wanted body is worth more. It is -1 if there is none. */
  ceilingOf({ last, most, endsThere, room }: Wanted): number {
    if (!endsThere) {
      return this.bestUpTo(last, most, room, this.places);
    }
    const rest = room - this.entries.sizes[last];
    if (this.worths[last] === 0 || rest < 0 || most < 1) {
      return -1;
    }
    const others = Math.min(most, this.entries.copies[last]) - 1;
    return this.worths[last] + this.bestUpTo(last, others, rest, this.places - 1);
  }

  /** The dearest wanted body, by increasing entry, if it is worth more than `floor`. */
  find(wanted: Wanted, floor: number, maxSteps: number): Lot[] | undefined {
    const ceiling = this.ceilingOf(wanted);
    this.gaveUp = false;
    if (ceiling <= Math.max(floor, 0)) {
      return undefined;
    }
    // Asking for the table's own best first leads straight to it.
    const best = this.searchAbove(wanted, ceiling - 1, ceiling, maxSteps);
    return best ?? this.searchAbove(wanted, Math.max(floor, 0), ceiling, maxSteps);
  }

  /** Until the next `fill`, `find` does without this entry. The table still bounds its search. */
  exclude(entry: number): void {
    this.banned[entry]++;
  }

  private copiesWithin(entry: number, room: number, places: number): number {
    const size = this.entries.sizes[entry];
    if (size > room) {
      return 0;
    }
    const copies = Math.min(this.entries.copies[entry], places);
    return copies * size <= room ? copies : Math.floor(room / size);
  }

  /** A proof has only the table's rounded sizes, so the table must not leave out what fits by those. */
  private copiesInTable(entry: number, room: number, places: number): number {
    const endOfColumn = (Math.floor(room / this.step) + 1) * this.step - 1;
    return this.copiesWithin(entry, Math.min(endOfColumn, this.rule.room), places);
  }

  /** With so many copies of an entry, and the best of the entries before it. */
  private bestWith(entry: number, copies: number, room: number, places: number): number {
    const rest = copies === 0 ? room : room - copies * this.entries.sizes[entry];
    return copies * this.worths[entry] + this.bestBefore(entry, rest, places - copies);
  }

  private bestUpTo(last: number, most: number, room: number, places: number): number {
    const fitting = this.worths[last] === 0 ? 0 : this.copiesInTable(last, room, places);
    if (fitting > 0 && most >= fitting) {
      return this.bestBefore(last + 1, room, places);
    }
    const top = Math.min(most, fitting, this.copiesWithin(last, room, places));
    const least = this.entries.sizes[last] === 0 && this.layerWidth === 0 ? top : 0;
    let best = 0;
    for (let copies = top; copies >= least; copies--) {
      best = Math.max(best, this.bestWith(last, copies, room, places));
    }
    return best;
  }

  /** Writes the row after `row`, and returns how many cells that took. */
  private addRow(row: number, entry: number, copies: number): number {
    const { table, layerWidth, rowWidth, step } = this;
    const worth = this.worths[entry];
    const shift = Math.floor(this.entries.sizes[entry] / step) | 0;
    const used = (Math.floor(this.rooms[entry] / step) + 1) | 0;
    // Where no further copy would fit, each cell may build on one that has some already.
    const isUnbounded =
      (shift > 0 && (copies + 1) * shift >= used) || (layerWidth > 0 && copies === this.places);
    const source = (isUnbounded ? rowWidth : 0) - layerWidth - shift;
    for (let layer = row + layerWidth; layer < row + rowWidth; layer += this.width) {
      table.copyWithin(layer + rowWidth, layer, layer + shift);
      for (let at = layer + shift, end = layer + used; at < end; at++) {
        table[at + rowWidth] = larger(table[at], table[at + source] + worth);
      }
    }
    let passes = 1;
    // Lots of 1, 2, 4 and so on make up any count.
    for (let left = isUnbounded ? 0 : copies - 1, lot = 2; left > 0; left -= lot, lot *= 2) {
      const count = Math.min(lot, left);
      const lotShift = Math.min(count * shift, used) | 0;
      this.addLot(row + rowWidth, used, lotShift, (count * layerWidth) | 0, count * worth);
      passes++;
    }
    return (passes * used * rowWidth) / this.width;
  }

  private addLot(
    row: number,
    used: number,
    shift: number,
    layerShift: number,
    worth: number,
  ): void {
    const { table, width } = this;
    for (let layer = row + this.rowWidth - width; layer >= row + layerShift; layer -= width) {
      for (let at = layer + used - 1, end = layer + shift; at >= end; at--) {
        table[at] = larger(table[at], table[at - layerShift - shift] + worth);
      }
    }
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
    let [steps, skipped] = [0, 0];
    while (steps < allowed && best < ceiling) {
      const layer = places * this.layerWidth;
      const column = (layer + Math.floor(room / step)) | 0;
      const isForced = chosen.length === 0 && wanted.endsThere;
      let copies = 0;
      for (; entry >= (isForced ? wanted.last : 0); entry--, most = Infinity) {
        if (!isForced) {
          const next = this.nextPromising(entry, room, layer, best - worth);
          steps += entry - next;
          skipped += entry - next;
          most = next < entry ? Infinity : most;
          entry = next;
          if (entry < 0 || worth + table[rowAt[entry + 1] + column] <= best) {
            break;
          }
        }
        steps++;
        if (sizes[entry] <= room && worths[entry] > 0 && banned[entry] === 0) {
          copies = Math.min(most, this.copiesWithin(entry, room, places));
          while (copies > 0 && worth + this.bestWith(entry, copies, room, places) <= best) {
            copies--;
          }
          if (copies > 0) {
            break;
          }
        }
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
      steps += Math.ceil((effort.work - before) / WORK.perStep);
      effort.work = before;
    }
    for (const [member] of chosen) {
      this.ban(member, -1);
    }
    effort.work += WORK.perStep * (steps - skipped) + WORK.perSkip * skipped;
    this.gaveUp = steps >= allowed && best < ceiling;
    this.foundWorth = best;
    return found;
  }

  /** Passes over the entries that cannot make a body worth more than `needed`. It reads one row of the table, which stays in the cache. */
  private nextPromising(from: number, room: number, layer: number, needed: number): number {
    const { worths, banned, table, shifts } = this;
    const row = this.rowAt[from + 1] + layer;
    const column = Math.floor(room / this.step) | 0;
    let entry = from;
    for (; entry >= 0; entry--) {
      const rest = column - shifts[entry];
      if (rest >= 0 && worths[entry] + table[row + rest] > needed && banned[entry] === 0) {
        break;
      }
    }
    return entry;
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
