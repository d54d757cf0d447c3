import type { BinRule } from './bin-rule.js';
import { gridOf } from './grid.js';
import { type Instance, sizesOf } from './instance.js';
import { type Fraction, sumExact } from './numbers/fraction.js';

/** Some or all items of an instance in a chosen order, on its grid, as the offline packers see them. */
export class GridSequence {
  readonly length: number;
  readonly unit: Fraction;
  readonly rule: BinRule;
  readonly down: Float64Array;
  readonly up: Float64Array;
  private readonly instance: Instance;
  /** Each item's position in the instance, unless it is the item's own. */
  private readonly origins: Int32Array | undefined;

  constructor(instance: Instance, origins?: Int32Array) {
    const { unit, rule, down, up } = gridOf(instance);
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
    this.length = this.down.length;
  }

  originOf(item: number): number {
    return this.origins ? this.origins[item] : item;
  }

  /** The given items, numbered from 0 in the given order. */
  select(items: ArrayLike<number>): GridSequence {
    const origins = new Int32Array(items.length);
    for (let i = 0; i < items.length; i++) origins[i] = this.originOf(items[i]);
    return new GridSequence(this.instance, origins);
  }

  /** Whether the items' exact total is below the capacity. */
  isBody(items: readonly number[]): boolean {
    let [least, most] = [0, 0];
    for (const item of items) {
      least += this.down[item];
      most += this.up[item];
    }
    if (most <= this.rule.room) return true;
    if (least > this.rule.room) return false;
    const sizes = sizesOf(this.instance);
    return sumExact(items.map((item) => sizes.at(this.originOf(item)))).lt(this.instance.capacity);
  }

  /** The number of bins of a valid packing, or -1. Bins are numbered from 0, gaps allowed. */
  countBins(binOf: Int32Array): number {
    const { up, rule, length } = this;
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
      loads[binOf[item]] = Math.max(load, 0) + up[item];
    }
    if (doubtful.size === 0) return count;
    binOf.forEach((bin, item) => doubtful.get(bin)?.push(item));
    return [...doubtful.values()].every((bin) => this.isBody(bin.slice(0, -1))) ? count : -1;
  }

  /** Next Fit on the sizes rounded up: valid, and within twice the optimum. */
  nextFit(): Int32Array {
    const binOf = new Int32Array(this.length);
    for (let item = 0, bin = 0, load = 0; item < this.length; item++) {
      binOf[item] = bin;
      load += this.up[item];
      if (load <= this.rule.room) continue;
      bin++;
      load = 0;
    }
    return binOf;
  }
}
