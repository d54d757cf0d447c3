import type { Task } from '@ooebp/core/internal';
import { countsIn, type CutDual } from './cuts.js';
import { Knapsack, layersOf, type Wanted } from './knapsack.js';
import type { Master } from './master.js';
import { groupsIn, type Lot, mostTimes, NO_CLOSER, type Pattern, trimmed } from './pattern.js';

/** The cells of a table: where its bound is the proof, where the verifier's own pass is, and for a few bins. */
export const TABLE_CELLS = { whole: 2 ** 21, groups: 2 ** 19, part: 2 ** 18 };

/** Whatever the cells, a table has this width, as far as `MOST_CELLS` allow. The verifier takes no wider one than `most`. */
const WIDTH = { least: 1024, most: 2 ** 16, mostPerGroup: 128 };
const MOST_CELLS = 2 ** 25;
const WORK_PER_CHARGE = 300;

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
  rules: BodyRules | undefined;
  cuts: readonly CutDual[] = [];
  private readonly master: Master;

  /** With `Infinity` cells, the table is never rounded. */
  constructor(master: Master, cells: number) {
    const rooms = roomsOf(master);
    const step = stepFor(master, rooms, cells);
    this.master = master;
    this.knapsack = new Knapsack(rooms, master.groups.rule, step, master.effort);
  }

  /** Whole duals, by group. */
  setDuals(duals: Float64Array): Task {
    const { groups, left } = this.master;
    const { sizes = groups.sizes, joined, conflicts } = this.rules ?? {};
    const worths = duals.slice();
    for (const [last, items] of joined ?? []) {
      worths[last] = items.reduce((sum, item) => sum + duals[item], 0);
    }
    const accepts = (body: readonly Lot[], { closer }: Wanted): boolean => {
      const items = groupsIn(this.expanded(body));
      return items.length <= groups.rule.bodyItems && (groups.fits?.(items, closer) ?? true);
    };
    // The knapsack counts joined items as one.
    const needsCheck = groups.fits || (joined?.size && groups.rule.bodyItems < Infinity);
    const chargeOf = this.cuts.length > 0 ? this.cutCharger() : undefined;
    return this.knapsack.fill(
      { sizes, copies: left, conflicts, accepts: needsCheck ? accepts : undefined, chargeOf },
      worths,
    );
  }

  /** The bodies for the chain that end with this group, which must be served. */
  endingAt(last: number): Wanted {
    const { groups, left } = this.master;
    return { last, most: left[last], endsThere: true, room: groups.rule.room, closer: NO_CLOSER };
  }

  /** The bodies that an item of this group can close. */
  closedBy(closer: number): Wanted {
    const { groups, left } = this.master;
    const last = groups.reach[closer];
    const most = last === closer ? Math.max(0, left[last] - 1) : left[last];
    return {
      last,
      most,
      endsThere: false,
      room: groups.rule.roomBeside(groups.sizes[closer]),
      closer,
    };
  }

  /** No wanted body is worth more. It is -1 if there is none. */
  ceilingOf(wanted: Wanted): number {
    return this.knapsack.ceilingOf(wanted);
  }

  /** The dearest wanted body with its closer, if the body is worth more than `floor`. */
  find(wanted: Wanted, floor: number, maxSteps: number): Pattern | undefined {
    const body = this.knapsack.find(wanted, floor, maxSteps);
    const pattern = body && { body: this.expanded(body), closer: wanted.closer };
    const { left } = this.master;
    return pattern && (mostTimes(pattern, left) > 0 ? pattern : trimmed(pattern, left));
  }

  private cutCharger(): (body: readonly Lot[]) => number {
    const cutsOf = new Map<number, CutDual[]>();
    // A body in a cut has one of its first two items. It is charged at the first of those that it has.
    for (const cut of this.cuts) {
      for (const item of cut.items.slice(0, 2)) {
        cutsOf.set(item, [...(cutsOf.get(item) ?? []), cut]);
      }
    }
    return (entries) => {
      const body = this.expanded(entries);
      let charge = 0;
      for (const [item] of body) {
        for (const { items, dual } of cutsOf.get(item) ?? []) {
          const isFirst = item === items[0] || !body.some(([other]) => other === items[0]);
          charge += isFirst && countsIn(body, items) ? dual : 0;
        }
      }
      this.master.effort.work += WORK_PER_CHARGE;
      return charge;
    };
  }

  private expanded(body: readonly Lot[]): readonly Lot[] {
    const joined = this.rules?.joined;
    if (!joined || !body.some(([entry]) => joined.has(entry))) {
      return body;
    }
    const items = body.flatMap(([entry]) => joined.get(entry) ?? entry);
    return items.sort((a, b) => a - b).map((item) => [item, 1]);
  }
}
