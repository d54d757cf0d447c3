import { type BinRule, MOST_COUNTED_ITEMS, type Task } from '@ooebp/core/internal';
import { NO_CLOSER, Patterns } from '../store/patterns.js';
import { type Effort, FLOAT_ZERO } from '../work/effort.js';

/** What bodies are made from, in order. An entry is a group, or items that must stay together. */
export interface Entries {
  readonly sizes: Float64Array;
  readonly copies: Int32Array;
  /** By entry, those that it may not share a body with. */
  readonly conflicts?: ReadonlyMap<number, readonly number[]>;
  /** What comes off the worth of a body of the first so many of these entries: `Infinity` if it is not allowed. It may add to the effort's work. */
  readonly chargeOf?: (entries: Int32Array, count: number, copies: Int32Array) => number;
}

/** More than any body has, and still a small integer to V8. */
const MOST_PLACES = 2 ** 29;
const WORK = { perCell: 1.5, perEntry: 20, perStep: 12, perSkip: 2 };

/** Gives each cell of a range the better of two: the cell `kept` before it, and the one `taken` before it plus `worth`. */
function improve(
  table: Float64Array,
  from: number,
  to: number,
  kept: number,
  taken: number,
  worth: number,
): void {
  for (let at = from; at < to; at++) {
    const a = table[at - kept];
    const b = table[at - taken] + worth;
    // Exact for whole numbers below 2^52. Good duals make near-ties everywhere, where a branch mispredicts.
    table[at] = (a + b + Math.abs(a - b)) * 0.5;
  }
}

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
  /** The one body that the last `find` has found, by increasing entry, and its worth. */
  readonly found = new Patterns();
  foundWorth = FLOAT_ZERO;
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
  /** The lots of the body in hand, from its last entry back. */
  private readonly chosen: Int32Array;
  private readonly chosenCopies: Int32Array;
  /** Those of the last `fill`. */
  private sizes: Entries['sizes'] = new Float64Array();
  private copies: Entries['copies'] = new Int32Array();
  private conflicts: Entries['conflicts'] = undefined;
  private chargeOf: Entries['chargeOf'] = undefined;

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
    this.chosen = new Int32Array(rooms.length);
    this.chosenCopies = new Int32Array(rooms.length);
  }

  /** Whether the table's worths are those of real bodies. */
  get isExact(): boolean {
    const countsItems = this.layerWidth > 0 || this.rule.bodyItems === Infinity;
    const { conflicts, chargeOf } = this;
    return this.step === 1 && countsItems && !conflicts?.size && !chargeOf;
  }

  /** The duals are whole numbers, so that all sums are exact. */
  *fill(entries: Entries, duals: Float64Array): Task {
    this.sizes = entries.sizes;
    this.copies = entries.copies;
    this.conflicts = entries.conflicts;
    this.chargeOf = entries.chargeOf;
    this.banned.fill(0);
    for (let entry = 0; (entry = this.fillUntilDue(entry, duals)) < duals.length;) {
      yield;
    }
  }

  /** No body of entries before this position is worth more. */
  bestBefore(position: number, room: number, places: number = this.places): number {
    return this.table[
      this.rowAt[position] +
        (this.layerWidth && places * this.layerWidth) +
        Math.floor(room / this.step)
    ];
  }

  /**
   * No body within `room` is worth more, of the entries up to `last` and with up to `most` copies of
   * that. It is -1 if there is none.
   * @param endsThere Whether the body must have a copy of `last`.
   */
  ceilingOf(last: number, most: number, room: number, endsThere: boolean): number {
    const { sizes, copies } = this;
    const forced = endsThere ? 1 : 0;
    const rest = endsThere ? room - sizes[last] : room;
    if (endsThere && (this.worths[last] === 0 || rest < 0 || most < 1)) {
      return -1;
    }
    const others = Math.min(most, copies[last]) - forced;
    return forced * this.worths[last] + this.bestUpTo(last, others, rest, this.places - forced);
  }

  /** Whether it finds such a body that is worth more than `floor`. The dearest is then in `found`. */
  find(
    last: number,
    most: number,
    room: number,
    endsThere: boolean,
    floor: number,
    maxSteps: number,
  ): boolean {
    const ceiling = this.ceilingOf(last, most, room, endsThere);
    const least = Math.max(floor, 0);
    this.gaveUp = false;
    this.found.truncate(0);
    // Asking for the table's own best first leads straight to it.
    for (let tries = 0; tries < 2 && ceiling > least && this.found.count === 0; tries++) {
      this.foundWorth = tries === 0 ? ceiling - 1 : least;
      this.search(last, most, room, endsThere, ceiling, maxSteps);
    }
    return this.found.count > 0;
  }

  /** Until the next `fill`, `find` does without this entry. The table still bounds its search. */
  exclude(entry: number): void {
    this.banned[entry]++;
  }

  /** Writes the rows from this entry on, and returns where it has stopped. */
  private fillUntilDue(from: number, duals: Float64Array): number {
    const { worths, rowAt, rooms, places, effort } = this;
    let entry = from;
    do {
      const isOfUse = duals[entry] > 0 && this.copiesWithin(entry, this.rule.room, places) > 0;
      worths[entry] = isOfUse ? duals[entry] : 0;
      this.shifts[entry] = isOfUse ? Math.floor(this.sizes[entry] / this.step) : MOST_PLACES;
      const copies = isOfUse ? this.copiesInTable(entry, rooms[entry], places) : 0;
      const cells = copies > 0 ? this.addRow(rowAt[entry], entry, copies) : 0;
      rowAt[entry + 1] = rowAt[entry] + (copies > 0 ? this.rowWidth : 0);
      effort.work += WORK.perEntry + WORK.perCell * cells;
    } while (++entry < duals.length && !effort.isDue());
    return entry;
  }

  private copiesWithin(entry: number, room: number, places: number): number {
    const size = this.sizes[entry];
    if (size > room) {
      return 0;
    }
    const copies = Math.min(this.copies[entry], places);
    return copies * size <= room ? copies : (room / size) | 0;
  }

  /** A proof has only the table's rounded sizes, so the table must not leave out what fits by those. */
  private copiesInTable(entry: number, room: number, places: number): number {
    const endOfColumn = (Math.floor(room / this.step) + 1) * this.step - 1;
    return this.copiesWithin(entry, Math.min(endOfColumn, this.rule.room), places);
  }

  /** With so many copies of an entry, and the best of the entries before it. */
  private bestWith(entry: number, copies: number, room: number, places: number): number {
    // Items that the tree keeps out of bodies have the size `Infinity`.
    const rest = room - copies * Math.min(room, this.sizes[entry]);
    return copies * this.worths[entry] + this.bestBefore(entry, rest, places - copies);
  }

  private bestUpTo(last: number, most: number, room: number, places: number): number {
    const fitting = this.worths[last] === 0 ? 0 : this.copiesInTable(last, room, places);
    if (fitting > 0 && most >= fitting) {
      return this.bestBefore(last + 1, room, places);
    }
    const top = Math.min(most, fitting, this.copiesWithin(last, room, places));
    const least = this.sizes[last] === 0 && this.layerWidth === 0 ? top : 0;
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
    const shift = this.shifts[entry];
    const used = (Math.floor(this.rooms[entry] / step) + 1) | 0;
    // Where no further copy would fit, each cell may build on one that has some already.
    const isUnbounded =
      (shift > 0 && (copies + 1) * shift >= used) || (layerWidth > 0 && copies === this.places);
    const taken = (isUnbounded ? 0 : rowWidth) + layerWidth + shift;
    for (let layer = row + layerWidth; layer < row + rowWidth; layer += this.width) {
      table.copyWithin(layer + rowWidth, layer, layer + shift);
      improve(table, layer + rowWidth + shift, layer + rowWidth + used, rowWidth, taken, worth);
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
        const kept = table[at];
        const taken = table[at - layerShift - shift] + worth;
        table[at] = (kept + taken + Math.abs(kept - taken)) * 0.5;
      }
    }
  }

  /** Depth first, for bodies that beat `foundWorth`. */
  private search(
    last: number,
    mostOfLast: number,
    space: number,
    endsThere: boolean,
    ceiling: number,
    maxSteps: number,
  ): void {
    const { worths, banned, table, rowAt, step, chosen, chosenCopies } = this;
    const { sizes } = this;
    let room = space;
    let { places } = this;
    let worth = 0;
    let depth = 0;
    let entry = last;
    let most = mostOfLast;
    // One walk over all entries is free.
    const allowed = maxSteps + last;
    let steps = 0;
    let skipped = 0;
    while (steps < allowed && this.foundWorth < ceiling) {
      const needed = this.foundWorth - worth;
      const layer = places * this.layerWidth;
      const isForced = depth === 0 && endsThere;
      const next = isForced ? entry : this.nextPromising(entry, room, layer, needed);
      steps += entry - next + 1;
      skipped += entry - next;
      most = next < entry ? MOST_PLACES : most;
      entry = next;
      const isHopeless = isForced
        ? entry < last
        : entry < 0 || table[rowAt[entry + 1] + layer + ((room / step) | 0)] <= needed;
      let copies =
        isHopeless || banned[entry] > 0
          ? 0
          : Math.min(most, this.copiesWithin(entry, room, places));
      while (copies > 0 && this.bestWith(entry, copies, room, places) <= needed) {
        copies--;
      }
      if (isHopeless && depth === 0) {
        break;
      }
      // It takes these copies, or gives back the last that it took.
      const change = isHopeless ? -chosenCopies[--depth] : copies;
      entry = isHopeless ? chosen[depth] : entry;
      if (change !== 0) {
        room -= change * sizes[entry];
        places -= change;
        worth += change * worths[entry];
        this.ban(entry, Math.sign(change));
      }
      if (change > 0) {
        chosen[depth] = entry;
        chosenCopies[depth++] = copies;
        steps += worth > this.foundWorth ? this.offer(depth, worth) : 0;
      }
      most = isHopeless ? -change - 1 : MOST_PLACES;
      entry -= isHopeless ? 0 : 1;
    }
    while (depth > 0) {
      this.ban(chosen[--depth], -1);
    }
    this.effort.work += WORK.perStep * (steps - skipped) + WORK.perSkip * skipped;
    this.gaveUp = steps >= allowed && this.foundWorth < ceiling;
  }

  /** Keeps the body in hand if it is the best so far, and returns the steps that its check counts as. */
  private offer(depth: number, worth: number): number {
    const { effort, found, chosen, chosenCopies } = this;
    const { chargeOf } = this;
    const before = effort.work;
    const net = chargeOf ? worth - chargeOf(chosen, depth, chosenCopies) : worth;
    if (net > this.foundWorth) {
      this.foundWorth = net;
      found.truncate(0);
      for (let k = depth - 1; k >= 0; k--) {
        found.addLot(chosen[k], chosenCopies[k]);
      }
      found.add(NO_CLOSER, 1);
    }
    const steps = Math.ceil((effort.work - before) / WORK.perStep);
    effort.work = before;
    return steps;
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
    const { conflicts } = this;
    if (!conflicts?.size) {
      return;
    }
    for (const other of conflicts.get(entry) ?? []) {
      this.banned[other] += change;
    }
  }
}
