import type { Question } from '@ooebp/core';
import type { GridSequence } from '@ooebp/core/internal';
import type { BodyRules } from '../lp/body-rules.js';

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

/** What the decisions on a path through the tree add up to. */
export class Restrictions implements BodyRules {
  readonly roles: Uint8Array;
  readonly sizes: Float64Array;
  readonly groups = new Map<number, number[]>();
  readonly conflicts = new Map<number, number[]>();
  /** By `from-to`. */
  readonly limits = new Map<string, CountLimit>();
  /** By item, the last item of its group. */
  readonly leaders: Int32Array;
  /** False if the decisions contradict each other or overfill a body. */
  readonly possible: boolean;

  constructor(sequence: GridSequence, decisions: readonly Decision[]) {
    const { down, rule, length } = sequence;
    this.roles = Uint8Array.from(down, (size, item) =>
      rule.isOneItem(size) || rule.bodyItems === 0 || item === length - 1 ? CLOSER : FREE,
    );
    this.leaders = Int32Array.from(down.keys());
    let possible = true;
    const assign = (item: number, role: number): void => {
      possible &&= this.roles[item] === FREE || this.roles[item] === role;
      this.roles[item] = role;
    };
    for (const { question, answer } of decisions) {
      if (question.kind === 'closer') {
        assign(question.item, answer ? CLOSER : IN_BODY);
      }
      if (question.kind === 'count') {
        this.limit(question, answer);
      }
      if (question.kind === 'pair' && answer) {
        this.join(question.first, question.second);
      }
    }
    this.sizes = down.slice();
    for (const [leader, group] of this.groups) {
      for (const item of group) {
        assign(item, IN_BODY);
      }
      for (const item of group) {
        this.sizes[item] = Infinity;
      }
      this.sizes[leader] = group.reduce((sum, item) => sum + down[item], 0);
      possible &&= sequence.isBody(group);
    }
    for (const [item, role] of this.roles.entries()) {
      if (role === CLOSER) {
        this.sizes[item] = Infinity;
      }
    }
    for (const { question, answer } of decisions) {
      if (question.kind !== 'pair' || answer) {
        continue;
      }
      const [a, b] = [this.leaders[question.first], this.leaders[question.second]];
      possible &&= a !== b;
      this.conflicts.set(a, [...(this.conflicts.get(a) ?? []), b]);
      this.conflicts.set(b, [...(this.conflicts.get(b) ?? []), a]);
    }
    this.possible = possible && [...this.limits.values()].every((limit) => this.canMeet(limit));
  }

  groupOf(item: number): readonly number[] {
    return this.groups.get(this.leaders[item]) ?? [item];
  }

  allows(body: readonly number[]): boolean {
    for (const item of body) {
      if (this.roles[item] === CLOSER) {
        return false;
      }
      if (
        this.roles[item] === IN_BODY &&
        !this.groupOf(item).every((other) => body.includes(other))
      ) {
        return false;
      }
      if (this.conflicts.get(item)?.some((other) => body.includes(other))) {
        return false;
      }
    }
    return true;
  }

  private join(first: number, second: number): void {
    const group = [...new Set([...this.groupOf(first), ...this.groupOf(second)])].sort(
      (a, b) => a - b,
    );
    for (const item of group) {
      this.groups.delete(item);
      this.leaders[item] = group[group.length - 1];
    }
    this.groups.set(group[group.length - 1], group);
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
