// Puts the items of a few stacks into stacks of other heights, if a short search finds a way.
import type { BinRule } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import type { Kinds, Lot, Stack } from './stacks.js';

const PARAMETERS = {
  /** Most attempts fail, so many short ones find more than a few long ones. */
  steps: 400,
  stepsPerKind: 20,
  workPerStep: 20,
  workPerKind: 400,
};

/** A stack that is being filled, from its closer backwards. */
interface Slot {
  readonly times: number;
  /** The most load that it may still take. */
  room: number;
  load: number;
  count: number;
  /** By kind, in the order of the search. */
  readonly copies: Int32Array;
}

export class Restack {
  private readonly kinds: Kinds;
  private readonly rule: BinRule;
  private readonly effort: Effort;
  /** The pooled items, last kind first. */
  private lots: Lot[] = [];
  private slots: Slot[] = [];
  /** From each of the lots on: their total size, and their smallest. */
  private totals: number[] = [];
  private smallest: number[] = [];
  private stepsLeft = 0;
  private overflowLeft = 0;

  constructor(kinds: Kinds, rule: BinRule, effort: Effort) {
    this.kinds = kinds;
    this.rule = rule;
    this.effort = effort;
  }

  /** The new stacks overflow by at most `mostOverflow` in all, and the last of them has a load of at most `lastLoad`. */
  into(
    stacks: readonly Stack[],
    heights: readonly number[],
    mostOverflow: number,
    lastLoad: number = Infinity,
  ): Stack[] | undefined {
    const { effort, rule } = this;
    this.pool(stacks);
    const { lots } = this;
    const mostLoad = rule.room + rule.largestCloser(0);
    this.slots = heights.map((times, k) => ({
      times,
      room: Math.min(
        this.isLimitExact ? rule.hardLimit : mostLoad,
        rule.capacity + Math.floor(mostOverflow / times),
        k === heights.length - 1 ? lastLoad : Infinity,
      ),
      load: 0,
      count: 0,
      copies: new Int32Array(lots.length),
    }));
    const steps = (this.stepsLeft = PARAMETERS.steps + PARAMETERS.stepsPerKind * lots.length);
    this.overflowLeft = mostOverflow;
    const isFound = this.placeKind(0);
    effort.work +=
      PARAMETERS.workPerStep * (steps - this.stepsLeft) + PARAMETERS.workPerKind * lots.length;
    if (!isFound) {
      return undefined;
    }
    return this.slots.map(({ times, copies }) => {
      const held = lots
        .map(([kind], at): Lot => [kind, copies[at]])
        .filter(([, count]) => count > 0);
      return this.kinds.stackOf(held.reverse(), times);
    });
  }

  /** A 1-item's size on the grid says what it leaves, and so may be above the hard limit. */
  private get isLimitExact(): boolean {
    const { rule, kinds, lots } = this;
    return rule.hardLimit < Infinity && !lots.some(([kind]) => rule.isOneItem(kinds.sizes[kind]));
  }

  private pool(stacks: readonly Stack[]): void {
    const counts = new Map<number, number>();
    for (const { lots, times } of stacks) {
      for (const [kind, copies] of lots) {
        counts.set(kind, (counts.get(kind) ?? 0) + copies * times);
      }
    }
    this.lots = [...counts].sort((a, b) => b[0] - a[0]);
    [this.totals, this.smallest] = [[], []];
    for (let at = this.lots.length - 1; at >= 0; at--) {
      const size = this.kinds.sizes[this.lots[at][0]];
      this.totals[at] = size * this.lots[at][1] + (this.totals[at + 1] ?? 0);
      this.smallest[at] = Math.min(size, this.smallest[at + 1] ?? Infinity);
    }
  }

  private placeKind(at: number): boolean {
    if (at === this.lots.length) {
      return true;
    }
    let usable = 0;
    for (const { room, times } of this.slots) {
      usable += room >= this.smallest[at] ? room * times : 0;
    }
    return usable >= this.totals[at] && this.share(at, 0, this.lots[at][1]);
  }

  /** Shares out so many items of one kind among the slots from this one on. */
  private share(at: number, index: number, left: number): boolean {
    const { slots, rule } = this;
    if (left === 0) {
      return this.placeKind(at + 1);
    }
    const size = this.kinds.sizes[this.lots[at][0]];
    let later = 0;
    for (let k = index + 1; k < slots.length; k++) {
      later += slots[k].times * Math.min(left, this.mostCopies(slots[k], size));
    }
    const slot = slots[index];
    const { times, room, load, count } = slot;
    const allowed = this.overflowLeft + times * Math.max(0, load - rule.capacity);
    const least = Math.max(0, Math.ceil((left - later) / times));
    const choices = Math.min(this.mostCopies(slot, size), Math.floor(left / times)) - least + 1;
    const first = choices > 1 ? this.effort.random.below(choices) : 0;
    for (let k = 0; k < choices && this.stepsLeft-- > 0; k++) {
      const copies = least + ((first + k) % choices);
      const isClosing = count === 0 && copies > 0;
      const before = isClosing ? Math.min(room, size + rule.roomBeside(size)) : room;
      slot.room = before - copies * size;
      slot.load = load + copies * size;
      this.overflowLeft = allowed - times * Math.max(0, slot.load - rule.capacity);
      slot.count = count + copies;
      slot.copies[at] = copies;
      if (this.overflowLeft >= 0 && this.share(at, index + 1, left - copies * times)) {
        return true;
      }
    }
    slot.room = room;
    slot.load = load;
    this.overflowLeft = allowed - times * Math.max(0, load - rule.capacity);
    slot.count = count;
    slot.copies[at] = 0;
    return false;
  }

  private mostCopies({ room, count }: Slot, size: number): number {
    const { rule } = this;
    const within = count === 0 ? Math.min(room, size + rule.roomBeside(size)) : room;
    return Math.min(size === 0 ? Infinity : Math.floor(within / size), rule.bodyItems + 1 - count);
  }
}
