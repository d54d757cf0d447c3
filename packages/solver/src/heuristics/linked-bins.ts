import { type BinRule, type GridSequence, orderByKey } from '@ooebp/core/internal';

/** Bins are sorted by their worth in whole steps, so many to a bin. */
const WORTH_STEPS = 4096;

/** A packing that can be edited. Each bin is a list from its closer back to its first item. */
export class LinkedBins {
  /** By bin, or -1 for an empty one. Bins start out in the order of their closers. */
  readonly closer: Int32Array;
  /** By bin, with its closer. */
  readonly load: Float64Array;
  readonly count: Int32Array;
  /** By item, the one before it in its bin, or -1. */
  readonly earlier: Int32Array;
  /** By item, a bin that closed near it at the start. */
  readonly home: Int32Array;
  private readonly sizes: Float64Array;
  private readonly rule: BinRule;

  /** `binOf` numbers the bins below the number of items, and has -1 for an item in none. */
  constructor({ safe, rule, length }: GridSequence, binOf: Int32Array) {
    const first = new Int32Array(length).fill(-1);
    let binCount = 0;
    for (let item = 0; item < length; item++) {
      if (binOf[item] < 0 || first[binOf[item]] >= 0) {
        continue;
      }
      first[binOf[item]] = item;
      binCount++;
    }
    this.sizes = safe;
    this.rule = rule;
    this.closer = new Int32Array(binCount);
    this.load = new Float64Array(binCount);
    this.count = new Int32Array(binCount);
    this.earlier = new Int32Array(length).fill(-1);
    this.home = new Int32Array(length);
    first.fill(-1);
    const numbers = new Int32Array(length);
    for (let item = length - 1, next = binCount; item >= 0; item--) {
      const given = binOf[item];
      if (given >= 0) {
        if (first[given] >= 0) {
          this.earlier[first[given]] = item;
        } else {
          this.closer[(numbers[given] = --next)] = item;
        }
        first[given] = item;
        this.load[numbers[given]] += safe[item];
        this.count[numbers[given]]++;
      }
      this.home[item] = next;
    }
  }

  insert(bin: number, item: number): void {
    const { closer, earlier } = this;
    this.load[bin] += this.sizes[item];
    this.count[bin]++;
    if (item > closer[bin]) {
      earlier[item] = closer[bin];
      closer[bin] = item;
      return;
    }
    let later = closer[bin];
    while (earlier[later] > item) {
      later = earlier[later];
    }
    earlier[item] = earlier[later];
    earlier[later] = item;
  }

  remove(bin: number, item: number): void {
    const { closer, earlier } = this;
    this.load[bin] -= this.sizes[item];
    this.count[bin]--;
    if (closer[bin] === item) {
      closer[bin] = earlier[item];
      return;
    }
    let later = closer[bin];
    while (earlier[later] !== item) {
      later = earlier[later];
    }
    earlier[later] = earlier[item];
  }

  /** How much more the bin's body may hold beside its closer, or -1 for an empty bin. */
  spareRoom(bin: number): number {
    const last = this.closer[bin];
    if (last < 0) {
      return -1;
    }
    const size = this.sizes[last];
    return this.rule.roomBeside(size) - (this.load[bin] - size);
  }

  /** In sequence order. */
  itemsOf(bin: number): number[] {
    const items: number[] = [];
    for (let item = this.closer[bin]; item >= 0; item = this.earlier[item]) {
      items.push(item);
    }
    return items.reverse();
  }

  /** The bins by increasing total dual. */
  byWorth(duals: Float64Array): Int32Array {
    const worths = new Float64Array(this.closer.length);
    this.closer.forEach((closer, bin) => {
      let worth = 0;
      for (let item = closer; item >= 0; item = this.earlier[item]) {
        worth += duals[item];
      }
      worths[bin] = Math.max(0, Math.round(worth * WORTH_STEPS));
    });
    return orderByKey(worths);
  }

  /** Each item's bin, numbered like its closer; -1 for an item in none. */
  toBinOf(): Int32Array {
    const binOf = new Int32Array(this.earlier.length).fill(-1);
    for (const closer of this.closer) {
      for (let item = closer; item >= 0; item = this.earlier[item]) {
        binOf[item] = closer;
      }
    }
    return binOf;
  }
}
