import { grown } from './arrays.js';

/** The closer of a body that any later closer may take, unless that is tight. */
export const NO_CLOSER = -1;

/**
 * A list of patterns, each a body, a closer or a whole bin. A body is a range of lots by increasing
 * group, and a _lot_ is so many copies of one group's items. Lots are added first, and `add` ends the pattern.
 */
export class Patterns {
  count = 0;
  /** Pattern k has the lots from `starts[k]` up to `starts[k + 1]`. */
  starts = new Int32Array(2);
  closers = new Int32Array(1);
  /** How many times each is used. */
  times = new Float64Array(1);
  /** By lot. */
  groups = new Int32Array(1);
  copies = new Int32Array(1);
  private lotCount = 0;

  addLot(group: number, copies: number): void {
    if (this.lotCount === this.groups.length) {
      this.groups = grown(this.groups, this.lotCount + 1);
      this.copies = grown(this.copies, this.lotCount + 1);
    }
    this.groups[this.lotCount] = group;
    this.copies[this.lotCount++] = copies;
  }

  /** Adds the lots of another pattern. */
  addBody(source: Patterns, pattern: number): void {
    for (let lot = source.starts[pattern]; lot < source.starts[pattern + 1]; lot++) {
      this.addLot(source.groups[lot], source.copies[lot]);
    }
  }

  /** Returns the new pattern. */
  add(closer: number, times: number): number {
    if (this.count === this.closers.length) {
      this.closers = grown(this.closers, this.count + 1);
      this.times = grown(this.times, this.count + 1);
      this.starts = grown(this.starts, this.closers.length + 1);
    }
    this.closers[this.count] = closer;
    this.times[this.count] = times;
    this.starts[this.count + 1] = this.lotCount;
    return this.count++;
  }

  addCopy(source: Patterns, pattern: number, times: number): number {
    this.addBody(source, pattern);
    return this.add(source.closers[pattern], times);
  }

  /** The body has a group for each of its items, in order. */
  addItems(body: ArrayLike<number>, closer: number = NO_CLOSER, times: number = 1): number {
    for (let from = 0, to = 1; from < body.length; from = to++) {
      while (to < body.length && body[to] === body[from]) {
        to++;
      }
      this.addLot(body[from], to - from);
    }
    return this.add(closer, times);
  }

  /** The same for a bin, whose last item is its closer. */
  addBin(bin: readonly number[]): number {
    return this.addItems(bin.slice(0, -1), bin[bin.length - 1]);
  }

  /** Adds as much of a pattern as there are items for. If its closer is gone, the last item that is left closes it. */
  addTrimmed(source: Patterns, pattern: number, left: Int32Array): number {
    const { starts, groups, copies } = source;
    const closer = source.closers[pattern];
    let last = closer === NO_CLOSER || left[closer] > 0 ? closer : NO_CLOSER;
    const isClosed = last === closer;
    for (let lot = starts[pattern]; !isClosed && lot < starts[pattern + 1]; lot++) {
      last = left[groups[lot]] > 0 ? groups[lot] : last;
    }
    for (let lot = starts[pattern]; lot < starts[pattern + 1]; lot++) {
      const closing = groups[lot] === last ? 1 : 0;
      const kept = Math.min(copies[lot] + (isClosed ? closing : 0), left[groups[lot]]) - closing;
      if (kept > 0) {
        this.addLot(groups[lot], kept);
      }
    }
    return this.add(last, 1);
  }

  /** Adds the patterns whose groups all have new numbers, which keep their order. The others have -1. */
  addRenumbered(source: Patterns, numbers: ArrayLike<number>): void {
    const { starts, groups, copies, closers, times } = source;
    for (let pattern = 0; pattern < source.count; pattern++) {
      const closer = closers[pattern] === NO_CLOSER ? NO_CLOSER : numbers[closers[pattern]];
      let isWhole = closer >= 0 || closers[pattern] === NO_CLOSER;
      for (let lot = starts[pattern]; lot < starts[pattern + 1]; lot++) {
        isWhole &&= numbers[groups[lot]] >= 0;
        this.addLot(numbers[groups[lot]], copies[lot]);
      }
      if (isWhole) {
        this.add(closer, times[pattern]);
      }
      this.truncate(this.count);
    }
  }

  /** Keeps the first so many. */
  truncate(count: number): void {
    this.count = count;
    this.lotCount = this.starts[count];
  }

  hasBody(pattern: number): boolean {
    return this.starts[pattern + 1] > this.starts[pattern];
  }

  /** The last group of its body. */
  endOf(pattern: number): number {
    return this.groups[this.starts[pattern + 1] - 1];
  }

  bodyOf(pattern: number): number[] {
    const body: number[] = [];
    for (let lot = this.starts[pattern]; lot < this.starts[pattern + 1]; lot++) {
      body.push(this.groups[lot]);
    }
    return body;
  }

  /** Those of its body, and then its closer's, which may be the same as the last. */
  groupsOf(pattern: number): number[] {
    const groups = this.bodyOf(pattern);
    if (this.closers[pattern] !== NO_CLOSER) {
      groups.push(this.closers[pattern]);
    }
    return groups;
  }

  /** How many times there are items for it. */
  mostTimes(pattern: number, left: Int32Array): number {
    const { starts, groups, copies } = this;
    const closer = this.closers[pattern];
    let most = left[closer === NO_CLOSER ? groups[starts[pattern]] : closer];
    for (let lot = starts[pattern]; lot < starts[pattern + 1]; lot++) {
      const needed = copies[lot] + (groups[lot] === closer ? 1 : 0);
      most = Math.min(most, (left[groups[lot]] / needed) | 0);
    }
    return most;
  }

  /** A hash of 30 bits. If two patterns share one, an LP does without the second, which costs no bound its truth. */
  keyOf(pattern: number): number {
    const { starts, groups, copies } = this;
    let key = Math.imul(this.closers[pattern] + 2, 0x27d4eb2f);
    for (let lot = starts[pattern]; lot < starts[pattern + 1]; lot++) {
      key = Math.imul(key ^ (key >>> 15) ^ groups[lot], 0x85ebca6b);
      key = Math.imul(key ^ (key >>> 13) ^ copies[lot], 0xc2b2ae35);
    }
    return key >>> 2;
  }
}
