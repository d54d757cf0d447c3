import { LevelSet, type Random } from '@ooebp/core/internal';

/** Sizes are told apart to so many levels, and to fewer in a small pool, which is then quick to set up. */
const MAX_LEVELS = 1 << 15;
const LEVELS_PER_ITEM = 64;
/** Items that are looked at in a level where only some fit. */
const MAX_TRIES = 4;

/** Items that wait for a bin. It finds a random one, and the largest that fits, in constant time. */
export class SizePool {
  count = 0;
  private readonly sizes: Float64Array;
  private readonly levelsPerUnit: number;
  /** Items of one level form a list, newest first. */
  private readonly newest: Int32Array;
  private readonly older: Int32Array;
  private readonly newer: Int32Array;
  private readonly levelCounts: Int32Array;
  private readonly filled: LevelSet;
  private readonly members: Int32Array;
  /** By item, one more than its place in `members`; 0 outside the pool. */
  private readonly slots: Int32Array;

  /** No item in the pool is larger than `largest`. */
  constructor(sizes: Float64Array, largest: number) {
    const levels = Math.min(MAX_LEVELS, largest + 1, LEVELS_PER_ITEM * sizes.length);
    this.sizes = sizes;
    this.levelsPerUnit = largest === 0 ? 0 : (levels - 1) / largest;
    this.newest = new Int32Array(levels).fill(-1);
    this.levelCounts = new Int32Array(levels);
    this.filled = new LevelSet(levels);
    this.older = new Int32Array(sizes.length);
    this.newer = new Int32Array(sizes.length);
    this.members = new Int32Array(sizes.length);
    this.slots = new Int32Array(sizes.length);
  }

  has(item: number): boolean {
    return this.slots[item] > 0;
  }

  /** How many items are about as large as this one. */
  peersOf(item: number): number {
    return this.levelCounts[this.levelOf(this.sizes[item])];
  }

  add(item: number): void {
    const level = this.levelOf(this.sizes[item]);
    const previous = this.newest[level];
    this.older[item] = previous;
    this.newer[item] = -1;
    if (previous >= 0) {
      this.newer[previous] = item;
    }
    this.newest[level] = item;
    this.levelCounts[level]++;
    this.filled.add(level);
    this.members[this.count] = item;
    this.slots[item] = ++this.count;
  }

  remove(item: number): void {
    const { older, newer } = this;
    const level = this.levelOf(this.sizes[item]);
    if (older[item] >= 0) {
      newer[older[item]] = newer[item];
    }
    if (newer[item] >= 0) {
      older[newer[item]] = older[item];
    } else {
      this.newest[level] = older[item];
    }
    if (--this.levelCounts[level] === 0) {
      this.filled.delete(level);
    }
    const last = this.members[--this.count];
    this.members[this.slots[item] - 1] = last;
    this.slots[last] = this.slots[item];
    this.slots[item] = 0;
  }

  clear(): void {
    while (this.count > 0) {
      this.remove(this.members[this.count - 1]);
    }
  }

  /** The pool must not be empty. */
  any(random: Random): number {
    return this.members[random.below(this.count)];
  }

  /** About the largest item of at most this size, or -1. */
  largestWithin(room: number): number {
    const top = Math.min(this.levelOf(room), this.newest.length - 1);
    // Only within the top level can an item be too large.
    for (let item = this.newest[top], tries = 0; item >= 0 && tries < MAX_TRIES; tries++) {
      if (this.sizes[item] <= room) {
        return item;
      }
      item = this.older[item];
    }
    const level = this.filled.highestBelow(top);
    return level < 0 ? -1 : this.newest[level];
  }

  private levelOf(size: number): number {
    return Math.min(size * this.levelsPerUnit, MAX_LEVELS) | 0;
  }
}
