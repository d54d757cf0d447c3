import type { Task } from '@ooebp/core/internal';
import { NO_CLOSER, Patterns } from '../store/patterns.js';
import type { CutDual } from './cuts.js';
import { Knapsack, layersOf } from './knapsack.js';
import type { Master } from './master.js';

/** The cells of a table: where its bound is the proof, where a pass of its own is, and for a few bins. */
export const TABLE_CELLS = { whole: 2 ** 21, groups: 2 ** 19, part: 2 ** 18 };

/** Whatever the cells, a table has this width, as far as `MOST_CELLS` allow. The verifier takes no wider one than `most`. */
const WIDTH = { least: 1024, most: 2 ** 16, mostPerGroup: 128 };
const MOST_CELLS = 2 ** 25;
const WORK_PER_CHARGE = 100;

/** What a node of the search tree asks of bodies, where each group is one item. */
export interface BodyRules {
  /** Items that must share a body stand as their last one, with their total size. The others have `Infinity`. */
  readonly sizes: Float64Array;
  /** By such a last item, all of them, in order. */
  readonly joined: ReadonlyMap<number, readonly number[]>;
  /** By item or last item, those that it may not share a body with. */
  readonly conflicts: ReadonlyMap<number, readonly number[]>;
}

/** By group, the most room that any pattern has for it and the groups before it. */
function roomsOf({ groups, chain }: Master): Float64Array {
  const { rule, sizes, reach, closers } = groups;
  const rooms = sizes.map((size, group) => (group <= chain.lastServed ? rule.room - size : -1));
  for (let group = 0; closers !== 'none' && group < sizes.length; group++) {
    rooms[reach[group]] = Math.max(rooms[reach[group]], rule.roomBeside(sizes[group]));
  }
  for (let group = sizes.length - 2; group >= 0; group--) {
    rooms[group] = Math.max(rooms[group], rooms[group + 1]);
  }
  return rooms;
}

function stepFor({ groups: { rule, sizes } }: Master, rooms: Float64Array, cells: number): number {
  if (cells === Infinity) {
    return 1;
  }
  const layers = layersOf(rule);
  const exactCells = rooms.reduce((sum, room, group) => sum + (sizes[group] <= room ? room : 0), 0);
  const width = Math.min(
    Math.max(
      WIDTH.least,
      Math.min((rule.capacity * cells) / (exactCells * layers), WIDTH.mostPerGroup * sizes.length),
    ),
    WIDTH.most,
    MOST_CELLS / (layers * (sizes.length + 1)),
  );
  return Math.ceil(rule.capacity / Math.max(1, Math.floor(width)));
}

/** Finds a master's dearest patterns under any rule of a bin, among the items that are left. */
export class Pricer {
  readonly knapsack: Knapsack;
  /** By group, and by the table: no body for the chain that ends with it is worth more. It is -1 if there is none. */
  readonly endingAt: Float64Array;
  /** The same for the bodies that one of its items can close. */
  readonly closedBy: Float64Array;
  /** Its last pattern is the one that `find` has found. */
  readonly found = new Patterns();
  rules: BodyRules | undefined = undefined;
  cuts: readonly CutDual[] = [];
  private readonly master: Master;
  private closer = NO_CLOSER;
  /** By item, the cuts that it is in. By cut, how many of its items the body in hand has. */
  private cutsOf: (number[] | undefined)[] = [];
  private held = new Int32Array();

  /** With `Infinity` cells, the table is never rounded. */
  constructor(master: Master, cells: number) {
    const rooms = roomsOf(master);
    const step = stepFor(master, rooms, cells);
    this.master = master;
    this.knapsack = new Knapsack(rooms, master.groups.rule, step, master.effort);
    this.endingAt = new Float64Array(rooms.length);
    this.closedBy = new Float64Array(rooms.length);
  }

  /** Whole duals, by group. */
  *setDuals(duals: Float64Array): Task {
    const { master, cuts } = this;
    const { sizes = master.groups.sizes, joined, conflicts } = this.rules ?? {};
    const worths = duals.slice();
    for (const [last, items] of joined ?? []) {
      worths[last] = items.reduce((sum, item) => sum + duals[item], 0);
    }
    this.held = new Int32Array(cuts.length);
    this.cutsOf = new Array<undefined>(cuts.length > 0 ? duals.length : 0);
    cuts.forEach(({ items }, cut) => items.forEach((item) => (this.cutsOf[item] ??= []).push(cut)));
    // The knapsack counts joined items as one.
    const needsCheck =
      master.groups.fits || (joined?.size && master.groups.rule.bodyItems < Infinity);
    const chargeOf = needsCheck || cuts.length > 0 ? this.chargeOf : undefined;
    yield* this.knapsack.fill({ sizes, copies: master.left, conflicts, chargeOf }, worths);
    this.readCeilings();
  }

  /**
   * Whether it finds a body worth more than `floor` that ends with this group, or that one of its items
   * `closes`. It then has the dearest in `found`, with that closer.
   */
  find(group: number, closes: boolean, floor: number, maxSteps: number): boolean {
    const { knapsack, found } = this;
    const { groups, left } = this.master;
    const last = closes ? groups.reach[group] : group;
    const most = closes && last === group ? left[last] - 1 : left[last];
    const room = closes ? groups.rule.roomBeside(groups.sizes[group]) : groups.rule.room;
    this.closer = closes ? group : NO_CLOSER;
    if (!knapsack.find(last, most, room, !closes, floor, maxSteps)) {
      return false;
    }
    found.truncate(0);
    if (this.rules?.joined.size) {
      const items = this.itemsOf(knapsack.found.groups, knapsack.found.starts[1]);
      found.addItems(
        items.sort((a, b) => a - b),
        this.closer,
      );
    } else {
      found.addBody(knapsack.found, 0);
      found.add(this.closer, 1);
    }
    if (found.mostTimes(0, left) === 0) {
      found.addTrimmed(found, 0, left);
    }
    return true;
  }

  private readCeilings(): void {
    const { knapsack, endingAt, closedBy } = this;
    const { groups, left, chain } = this.master;
    const { rule, sizes, reach } = groups;
    for (let group = 0; group < left.length; group++) {
      const isLeft = left[group] > 0;
      const last = reach[group];
      const most = last === group ? left[last] - 1 : left[last];
      endingAt[group] =
        isLeft && group <= chain.lastServed
          ? knapsack.ceilingOf(group, left[group], rule.room, true)
          : -1;
      closedBy[group] =
        isLeft && groups.closers !== 'none'
          ? knapsack.ceilingOf(last, most, rule.roomBeside(sizes[group]), false)
          : -1;
    }
  }

  /** The items of the first so many entries, with those that are joined to them. */
  private itemsOf(entries: Int32Array, count: number): number[] {
    const items: number[] = [];
    for (let k = count - 1; k >= 0; k--) {
      const members = this.rules?.joined.get(entries[k]);
      if (members) {
        items.push(...members);
      } else {
        items.push(entries[k]);
      }
    }
    return items;
  }

  /** Each group is one item wherever this is asked. */
  private readonly chargeOf = (entries: Int32Array, count: number): number => {
    const { cuts, cutsOf, held } = this;
    const { groups, effort } = this.master;
    const items = this.itemsOf(entries, count);
    effort.work += WORK_PER_CHARGE;
    if (items.length > groups.rule.bodyItems || groups.fits?.(items, this.closer) === false) {
      return Infinity;
    }
    let charge = 0;
    held.fill(0);
    for (let k = 0; cuts.length > 0 && k < items.length; k++) {
      for (const cut of cutsOf[items[k]] ?? []) {
        charge += ++held[cut] === 2 ? cuts[cut].dual : 0;
      }
    }
    return charge;
  };
}
