import type { BinRule } from './bin-rule.js';
import { gridOf } from './grid.js';
import { type Instance, selectItems, sizesOf } from './instance.js';
import { hardLimitOf } from './limits.js';
import { type Exact, type Fraction, sumTerms } from './numbers/fraction.js';

/** Roughly the nanoseconds that an exact sum takes, for each hex digit of its denominator. */
const WORK_PER_DIGIT = 100;

interface Meter {
  work: number;
}

/** Some or all items of an instance in a chosen order, on its grid, as the offline packers see them. */
export class GridSequence {
  readonly length: number;
  readonly unit: Fraction;
  readonly rule: BinRule;
  readonly down: Float64Array;
  readonly up: Float64Array;
  readonly safe: Float64Array;
  readonly instance: Instance;
  /** Hairs may be measured from the hard limit. Then they do not settle loads this near the capacity. */
  private readonly blur: number;
  /** Each item's position in the instance, unless it is the item's own. */
  private readonly origins: Int32Array | undefined;

  constructor(instance: Instance, origins?: Int32Array) {
    const { unit, rule, down, up, safe, unitsPerPart = 0 } = gridOf(instance);
    const pick = (sizes: Float64Array): Float64Array => {
      if (!origins) {
        return sizes;
      }
      const picked = new Float64Array(origins.length);
      for (let i = 0; i < origins.length; i++) {
        picked[i] = sizes[origins[i]];
      }
      return picked;
    };
    this.instance = instance;
    this.origins = origins;
    this.blur = instance.maxOverflow ? unitsPerPart : 0;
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
    if (!origins) {
      return values;
    }
    const moved = new Int32Array(values.length);
    for (let item = 0; item < values.length; item++) {
      moved[origins[item]] = values[item];
    }
    return moved;
  }

  /** The items in this order, as an instance of their own. */
  toInstance(): Instance {
    return this.origins ? selectItems(this.instance, this.origins) : this.instance;
  }

  /** The given items, numbered from 0 in the given order. */
  select(items: ArrayLike<number>): GridSequence {
    const origins = new Int32Array(items.length);
    for (let i = 0; i < items.length; i++) {
      origins[i] = this.originOf(items[i]);
    }
    return new GridSequence(this.instance, origins);
  }

  /** Whether a bin with these items is still open. A near-tie is charged to `meter`. */
  isBody(items: readonly number[], meter?: Meter): boolean {
    if (items.length > this.rule.bodyItems) {
      return false;
    }
    const [least, most] = this.loadOf(items);
    // Each safe size was rounded up by less than a unit.
    const isSurelyOver = most - items.length > this.rule.room + this.blur;
    if (most <= this.rule.room - this.blur) {
      return true;
    }
    if (least > this.rule.room || isSurelyOver) {
      return false;
    }
    return this.compareTotal(items, this.instance.capacity, meter) < 0;
  }

  /** Whether the body and the closer make a valid bin. Their positions are not looked at. */
  isBin(body: readonly number[], closer: number, meter?: Meter): boolean {
    const { rule, instance } = this;
    if (!this.isBody(body, meter)) {
      return false;
    }
    if (rule.hardLimit === Infinity) {
      return true;
    }
    const [least, most] = this.loadOf(body);
    if (most <= rule.roomBeside(this.safe[closer])) {
      return true;
    }
    if (least > rule.roomBeside(this.down[closer])) {
      return false;
    }
    return (
      this.compareTotal(
        [...body, closer],
        hardLimitOf(instance.capacity, instance) as Fraction,
        meter,
      ) <= 0
    );
  }

  /** Whether one body's exact total is above another's. */
  isHeavier(body: readonly number[], other: readonly number[]): boolean {
    const [[least], [otherLeast]] = [this.loadOf(body), this.loadOf(other)];
    if (this.isExact || Math.abs(least - otherLeast) > body.length + other.length) {
      return least > otherLeast;
    }
    const [n, d] = sumTerms(other.map((item) => this.exactSizeOf(item)));
    return this.compareTotal(body, { n, d }) > 0;
  }

  /** The number of bins of a valid packing, or -1. Bins are numbered from 0, gaps allowed. */
  countBins(binOf: Int32Array): number {
    const { safe, rule, length } = this;
    let limit = 0;
    for (let item = 0; item < length; item++) {
      if (!(binOf[item] >= 0)) {
        return -1;
      }
      limit = Math.max(limit, binOf[item] + 1);
    }
    const loads = new Float64Array(limit);
    const counts = new Int32Array(limit);
    const doubtful = new Map<number, number[]>();
    let binCount = 0;
    for (let item = 0; item < length; item++) {
      const bin = binOf[item];
      if (counts[bin] === 0) {
        binCount++;
      } else if (!rule.takes(loads[bin], counts[bin], safe[item])) {
        doubtful.set(bin, []);
      }
      loads[bin] += safe[item];
      counts[bin]++;
    }
    if (doubtful.size === 0) {
      return binCount;
    }
    binOf.forEach((bin, item) => doubtful.get(bin)?.push(item));
    return [...doubtful.values()].every((bin) => this.isBin(bin.slice(0, -1), bin[bin.length - 1]))
      ? binCount
      : -1;
  }

  /** Next Fit on the safe sizes, which is always valid. */
  nextFit(): Int32Array {
    const { safe, rule, length } = this;
    const binOf = new Int32Array(length);
    for (let item = 0, bin = -1, load = Infinity, count = 0; item < length; item++) {
      if (!rule.takes(load, count, safe[item])) {
        bin++;
        load = count = 0;
      }
      binOf[item] = bin;
      load += safe[item];
      count++;
    }
    return binOf;
  }

  /** By the sizes rounded down, and by the safe ones. */
  private loadOf(items: readonly number[]): [number, number] {
    let [least, most] = [0, 0];
    for (const item of items) {
      least += this.down[item];
      most += Math.min(this.safe[item], this.rule.capacity);
    }
    return [least, most];
  }

  /** Negative, 0 or positive, as the items' exact total is below, at or above the level. */
  private compareTotal(
    items: readonly number[],
    level: { n: bigint; d: bigint },
    meter?: Meter,
  ): number {
    const [top, bottom] = sumTerms(items.map((item) => this.exactSizeOf(item)));
    if (meter) {
      meter.work += WORK_PER_DIGIT * bottom.toString(16).length;
    }
    return Math.sign(Number(top * level.d - level.n * bottom));
  }
}
