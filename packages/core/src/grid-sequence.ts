import type { BinRule } from './bin-rule.js';
import { gridOf } from './grid.js';
import { type Instance, instanceFromSizes, sizesOf } from './instance.js';
import { type Exact, type Fraction, sumTerms } from './numbers/fraction.js';

/** Roughly the nanoseconds that an exact sum takes, for each hex digit of its denominator. */
const WORK_PER_DIGIT = 100;

/** Some or all items of an instance in a chosen order, on its grid, as the offline packers see them. */
export class GridSequence {
  readonly length: number;
  readonly unit: Fraction;
  readonly rule: BinRule;
  readonly down: Float64Array;
  readonly up: Float64Array;
  readonly safe: Float64Array;
  readonly instance: Instance;
  /** Each item's position in the instance, unless it is the item's own. */
  private readonly origins: Int32Array | undefined;

  constructor(instance: Instance, origins?: Int32Array) {
    const { unit, rule, down, up, safe } = gridOf(instance);
    const pick = (sizes: Float64Array): Float64Array => {
      if (!origins) return sizes;
      const picked = new Float64Array(origins.length);
      for (let i = 0; i < origins.length; i++) picked[i] = sizes[origins[i]];
      return picked;
    };
    this.instance = instance;
    this.origins = origins;
    this.unit = unit;
    this.rule = rule;
    this.down = pick(down);
    this.up = up === down ? this.down : pick(up);
    this.safe = safe === up ? this.up : pick(safe);
    this.length = this.down.length;
  }

  /** Whether every size is a whole number of units. */
  get isExact(): boolean {
    return this.up === this.down;
  }

  exactSizeOf(item: number): Exact {
    return sizesOf(this.instance).at(this.originOf(item));
  }

  originOf(item: number): number {
    return this.origins ? this.origins[item] : item;
  }

  /** The same values by position in the instance, of which this must have every item. */
  byOrigin(values: Int32Array): Int32Array {
    const { origins } = this;
    if (!origins) return values;
    const moved = new Int32Array(values.length);
    for (let item = 0; item < values.length; item++) moved[origins[item]] = values[item];
    return moved;
  }

  /** The items in this order, as an instance of their own. */
  toInstance(): Instance {
    const { instance, origins } = this;
    if (!origins) return instance;
    const sizes = sizesOf(instance).select(origins);
    return instanceFromSizes(sizes, instance.capacity, (item) => instance.itemAt(origins[item]));
  }

  /** The given items, numbered from 0 in the given order. */
  select(items: ArrayLike<number>): GridSequence {
    const origins = new Int32Array(items.length);
    for (let i = 0; i < items.length; i++) origins[i] = this.originOf(items[i]);
    return new GridSequence(this.instance, origins);
  }

  /** Whether the items' exact total is below the capacity. A near-tie is charged to `meter`. */
  isBody(items: readonly number[], meter?: { work: number }): boolean {
    let [least, most] = [0, 0];
    for (const item of items) {
      least += this.down[item];
      most += this.safe[item];
    }
    if (most <= this.rule.room) return true;
    // Each safe size was rounded up by less than a unit.
    if (least > this.rule.room || most - items.length > this.rule.room) return false;
    const [top, bottom] = sumTerms(items.map((item) => this.exactSizeOf(item)));
    if (meter) meter.work += WORK_PER_DIGIT * bottom.toString(16).length;
    const { capacity } = this.instance;
    return top * capacity.d < capacity.n * bottom;
  }

  /** The number of bins of a valid packing, or -1. Bins are numbered from 0, gaps allowed. */
  countBins(binOf: Int32Array): number {
    const { safe, rule, length } = this;
    let limit = 0;
    for (let item = 0; item < length; item++) {
      if (!(binOf[item] >= 0)) return -1;
      limit = Math.max(limit, binOf[item] + 1);
    }
    const loads = new Float64Array(limit).fill(-1);
    const doubtful = new Map<number, number[]>();
    let count = 0;
    for (let item = 0; item < length; item++) {
      const load = loads[binOf[item]];
      if (load < 0) count++;
      else if (load > rule.room) doubtful.set(binOf[item], []);
      loads[binOf[item]] = Math.max(load, 0) + safe[item];
    }
    if (doubtful.size === 0) return count;
    binOf.forEach((bin, item) => doubtful.get(bin)?.push(item));
    return [...doubtful.values()].every((bin) => this.isBody(bin.slice(0, -1))) ? count : -1;
  }

  /** Next Fit on the safe sizes: valid, and within twice the optimum. */
  nextFit(): Int32Array {
    const binOf = new Int32Array(this.length);
    for (let item = 0, bin = 0, load = 0; item < this.length; item++) {
      binOf[item] = bin;
      load += this.safe[item];
      if (load <= this.rule.room) continue;
      bin++;
      load = 0;
    }
    return binOf;
  }
}
