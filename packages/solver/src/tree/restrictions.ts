import type { Question } from '@ooebp/core';
import { compareExact, type GridSequence } from '@ooebp/core/internal';
import type { Groups } from '../kernel/groups.js';
import type { BodyRules } from '../kernel/pricer.js';
import { NO_CLOSER, type Patterns } from '../store/patterns.js';

export interface Decision {
  readonly question: Question;
  readonly answer: boolean;
}

export interface CountLimit {
  readonly from: number;
  readonly to: number;
  lower: number;
  upper: number;
}

export const [FREE, CLOSER, IN_BODY] = [0, 1, 2];

/** The items of a search tree, with a group for each. */
export class TreeItems {
  readonly sequence: GridSequence;
  readonly groups: Groups;
  /** Whether a whole bin stands as a body, since order does not matter. */
  readonly hasWholeBins: boolean;
  /** By item, the first that can take its place in any packing. Such twins stand side by side. */
  readonly firstTwin: Int32Array;

  constructor(sequence: GridSequence, groups: Groups) {
    this.sequence = sequence;
    this.groups = groups;
    this.hasWholeBins = groups.closers === 'none';
    this.firstTwin = Int32Array.from(groups.sizes.keys());
    for (let item = 1; this.hasWholeBins && item < sequence.length; item++) {
      if (compareExact(sequence.exactSizeOf(item - 1), sequence.exactSizeOf(item)) === 0) {
        this.firstTwin[item] = this.firstTwin[item - 1];
      }
    }
  }

  isBody(items: readonly number[]): boolean {
    const { sequence } = this;
    return this.hasWholeBins ? sequence.isBin(items.slice(1), items[0]) : sequence.isBody(items);
  }
}

/** What the decisions on a path through the tree add up to. */
export class Restrictions implements BodyRules {
  readonly roles: Uint8Array;
  readonly sizes: Float64Array;
  readonly joined = new Map<number, number[]>();
  readonly conflicts = new Map<number, number[]>();
  /** By `from-to`. */
  readonly limits = new Map<string, CountLimit>();
  /** By item, the last of those that it is joined with. */
  readonly leaders: Int32Array;
  /** False if the decisions contradict each other or overfill a body. */
  readonly possible: boolean;
  readonly depth: number;
  private readonly items: TreeItems;

  constructor(items: TreeItems, decisions: readonly Decision[]) {
    const { sizes, rule } = items.groups;
    const mustClose = (item: number): boolean =>
      rule.isOneItem(sizes[item]) || rule.bodyItems === 0 || item === sizes.length - 1;
    this.items = items;
    this.depth = decisions.length;
    this.roles = new Uint8Array(sizes.length).map((_, item) => {
      if (items.hasWholeBins) {
        return IN_BODY;
      }
      return mustClose(item) ? CLOSER : FREE;
    });
    this.leaders = Int32Array.from(sizes.keys());
    let possible = true;
    const assign = (item: number, role: number): void => {
      possible &&= this.roles[item] === FREE || this.roles[item] === role;
      this.roles[item] = role;
    };
    const apart: (readonly number[])[][] = [];
    for (const { question, answer } of decisions) {
      if (question.kind === 'closer') {
        assign(question.item, answer ? CLOSER : IN_BODY);
      } else if (question.kind === 'count') {
        this.limit(question, answer);
      } else if (answer) {
        this.join(question.first, question.second);
      } else {
        // If twins of two items could share a bin, those two could too. So a "no" holds for all twins.
        apart.push([this.twinsOf(question.first), this.twinsOf(question.second)]);
      }
    }
    this.sizes = sizes.map((size, item) => (this.roles[item] === CLOSER ? Infinity : size));
    for (const [leader, members] of this.joined) {
      for (const item of members) {
        assign(item, IN_BODY);
        this.sizes[item] = Infinity;
      }
      this.sizes[leader] = members.reduce((sum, item) => sum + sizes[item], 0);
      possible &&= items.isBody(members);
    }
    for (const [firsts, seconds] of apart) {
      const isBroken = (members: readonly number[]): boolean =>
        members.some(
          (a) => firsts.includes(a) && members.some((b) => b !== a && seconds.includes(b)),
        );
      possible &&= ![...this.joined.values()].some(isBroken);
      this.keepFrom(firsts, seconds);
      this.keepFrom(seconds, firsts);
    }
    this.possible = possible && [...this.limits.values()].every((limit) => this.canMeet(limit));
  }

  membersOf(item: number): readonly number[] {
    return this.joined.get(this.leaders[item]) ?? [item];
  }

  /** The last items of all that may be in a body. */
  bodyLeaders(): number[] {
    return [...this.leaders.keys()].filter(
      (item) => this.roles[item] !== CLOSER && this.leaders[item] === item,
    );
  }

  /** The same for all items that can still trade places. */
  kindOf(item: number): number {
    return this.joined.has(this.leaders[item])
      ? this.roles.length + this.leaders[item]
      : this.items.firstTwin[item];
  }

  allows({ starts, groups, closers }: Patterns, pattern: number): boolean {
    const { roles, leaders } = this;
    const from = starts[pattern];
    const to = starts[pattern + 1];
    let isAllowed = closers[pattern] === NO_CLOSER || roles[closers[pattern]] !== IN_BODY;
    for (let lot = from; isAllowed && lot < to; lot++) {
      const item = groups[lot];
      const rivals = this.conflicts.get(item);
      let missing = this.joined.get(leaders[item])?.length ?? 1;
      for (let other = from; (rivals || missing > 0) && other < to; other++) {
        missing -= leaders[groups[other]] === leaders[item] ? 1 : 0;
        isAllowed &&= other === lot || !rivals?.includes(groups[other]);
      }
      isAllowed &&= missing === 0 && roles[item] !== CLOSER;
    }
    return isAllowed;
  }

  private twinsOf(item: number): number[] {
    const { firstTwin } = this.items;
    const twins = [];
    for (let other = firstTwin[item]; firstTwin[other] === firstTwin[item]; other++) {
      const areFree = !this.joined.has(this.leaders[item]) && !this.joined.has(this.leaders[other]);
      if (other === item || areFree) {
        twins.push(other);
      }
    }
    return twins;
  }

  /** Twins share one list, since there may be thousands. It may name an item itself. */
  private keepFrom(items: readonly number[], others: readonly number[]): void {
    const { conflicts, leaders } = this;
    const rivals = others.map((other) => leaders[other]);
    const grown = new Map<number[] | undefined, number[]>();
    for (const leader of new Set(items.map((item) => leaders[item]))) {
      const old = conflicts.get(leader);
      const list = grown.get(old) ?? [...new Set([...(old ?? []), ...rivals])];
      grown.set(old, list);
      conflicts.set(leader, list);
    }
  }

  private join(first: number, second: number): void {
    const members = [...new Set([...this.membersOf(first), ...this.membersOf(second)])].sort(
      (a, b) => a - b,
    );
    for (const item of members) {
      this.joined.delete(item);
      this.leaders[item] = members[members.length - 1];
    }
    this.joined.set(members[members.length - 1], members);
  }

  private limit({ from, to, count }: Question & { kind: 'count' }, atLeast: boolean): void {
    const limit = this.limits.get(`${from}-${to}`) ?? {
      from,
      to,
      lower: -Infinity,
      upper: Infinity,
    };
    if (atLeast) {
      limit.lower = Math.max(limit.lower, count);
    } else {
      limit.upper = Math.min(limit.upper, count - 1);
    }
    this.limits.set(`${from}-${to}`, limit);
  }

  private canMeet({ from, to, lower, upper }: CountLimit): boolean {
    const roles = this.roles.subarray(from, to);
    const least = roles.filter((role) => role === CLOSER).length;
    const most = roles.filter((role) => role !== IN_BODY).length;
    return Math.max(lower, least) <= Math.min(upper, most);
  }
}
