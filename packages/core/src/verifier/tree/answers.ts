import type { Question } from '../../proof.js';
import { isBelow, plus, type Ratio, ZERO } from '../ratio.js';
import type { Sequence } from '../sequence.js';

export interface Answer {
  readonly question: Question;
  readonly isYes: boolean;
}

export function loadOf(sequence: Sequence, items: readonly number[]): Ratio {
  return items.reduce((load, item) => plus(load, sequence.sizeAt(item)), ZERO);
}

/** The items as a tree sees them. */
export interface TreeSequence extends Sequence {
  /** Whether a whole bin stands as a body. The hard limit is then set. */
  readonly wholeBins: boolean;
  /** By position, the suffix bound of the items from there on. Every packing has that many closers among them. */
  readonly suffixBounds?: readonly number[];
}

/** Whether the items can be a body, and if a closer is given, one that it can close. Order is not looked at. */
export function isBody(sequence: TreeSequence, items: readonly number[], closer?: number): boolean {
  const { capacity, hardLimit, maxItems } = sequence;
  const load = loadOf(sequence, items);
  if (sequence.wholeBins) {
    return items.length <= maxItems && !isBelow(hardLimit as Ratio, load);
  }
  if (items.length >= maxItems || !isBelow(load, capacity)) {
    return false;
  }
  return (
    closer === undefined || !hardLimit || !isBelow(hardLimit, plus(load, sequence.sizeAt(closer)))
  );
}

/** What holds for every packing that gives the answers on a path through the tree. */
export class Answers {
  readonly closers: Set<number>;
  readonly inBodies = new Set<number>();
  /** By item, all that share its body for sure, in order. They all have the same list. */
  private readonly groups = new Map<number, number[]>();
  /** No item of one list shares a body with another item of the other. */
  private readonly apart: (readonly [number[], number[]])[] = [];
  private readonly counts: (Answer & { question: { kind: 'count' } })[] = [];
  private readonly sequence: TreeSequence;

  /** `fitNoBody` are the items that are closers in every packing. */
  constructor(sequence: TreeSequence, fitNoBody: readonly number[], path: readonly Answer[]) {
    this.sequence = sequence;
    this.closers = new Set(fitNoBody);
    for (const { question, isYes } of path) {
      if (question.kind === 'closer') {
        (isYes ? this.closers : this.inBodies).add(question.item);
      } else if (question.kind === 'count') {
        this.counts.push({ question, isYes });
      } else if (isYes) {
        this.join(question.first, question.second);
      } else {
        // A packing in which twins of the two share a bin has a copy under "yes", with the two in their places.
        this.apart.push([this.twinsOf(question.first), this.twinsOf(question.second)]);
      }
    }
  }

  groupOf(item: number): readonly number[] {
    return this.groups.get(item) ?? [item];
  }

  /** The groups of all items that may be in a body, by their last items. */
  bodyGroups(): (readonly number[])[] {
    const all = Array.from({ length: this.sequence.length }, (_, item) => this.groupOf(item));
    return all.filter((group, item) => group.at(-1) === item && !this.closers.has(item));
  }

  /** Tells by their last items whether two different groups may not share a body. */
  rivalry(): (a: number, b: number) => boolean {
    const rivals = new Map<number, Set<number>[]>();
    for (const lists of this.apart) {
      const sides = lists.map(
        (items) => new Set(items.map((item) => this.groupOf(item).at(-1) as number)),
      );
      for (const [k, side] of sides.entries()) {
        side.forEach((last) => rivals.set(last, [...(rivals.get(last) ?? []), sides[1 - k]]));
      }
    }
    return (a, b) => rivals.get(a)?.some((others) => others.has(b)) ?? false;
  }

  /** The least and the most closers in a range, by the answers about just that range, and for a suffix by its bound. */
  limitsOf(from: number, to: number): [least: number, most: number] {
    const { length, suffixBounds } = this.sequence;
    let [least, most] = [to === length ? (suffixBounds?.[from] ?? 0) : 0, to - from];
    for (const { question, isYes } of this.counts) {
      if (question.from !== from || question.to !== to) {
        continue;
      }
      if (isYes) {
        least = Math.max(least, question.count);
      } else {
        most = Math.min(most, question.count - 1);
      }
    }
    return [least, most];
  }

  areImpossible(): boolean {
    const cannotMeet = ({ question: { from, to } }: (typeof this.counts)[number]): boolean => {
      const within = (items: Set<number>): number =>
        [...items].filter((item) => item >= from && item < to).length;
      const [least, most] = this.limitsOf(from, to);
      return (
        Math.max(least, within(this.closers)) > Math.min(most, to - from - within(this.inBodies))
      );
    };
    return (
      [...this.inBodies].some((item) => this.closers.has(item)) ||
      this.apart.some(([firsts, seconds]) =>
        firsts.some((a) => this.groupOf(a).some((b) => b !== a && seconds.includes(b))),
      ) ||
      [...this.groups.values()].some((group) => !isBody(this.sequence, group)) ||
      this.counts.some(cannotMeet)
    );
  }

  /**
   * The neighbours of equal size that are joined to nothing, where order is ignored. Every answer so far
   * holds for all of them alike, so they can trade places in a packing.
   */
  private twinsOf(item: number): number[] {
    const { sequence, groups } = this;
    const twins = [item];
    const size = sequence.sizeAt(item);
    const isEqual = (other: number): boolean =>
      other >= 0 &&
      other < sequence.length &&
      !isBelow(size, sequence.sizeAt(other)) &&
      !isBelow(sequence.sizeAt(other), size);
    for (const way of sequence.wholeBins && !groups.has(item) ? [-1, 1] : []) {
      for (let other = item + way; isEqual(other); other += way) {
        twins.push(other);
      }
    }
    return twins.filter((twin) => twin === item || !groups.has(twin));
  }

  private join(first: number, second: number): void {
    const group = [...new Set([...this.groupOf(first), ...this.groupOf(second)])].sort(
      (a, b) => a - b,
    );
    for (const item of group) {
      this.groups.set(item, group);
      this.inBodies.add(item);
    }
  }
}
