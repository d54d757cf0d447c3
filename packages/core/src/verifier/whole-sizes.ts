// The sizes of a split as whole numbers. Every load is then a whole number too.
import { type Instance, instanceFromSizes } from '../instance.js';
import { type Exact, fraction } from '../numbers/fraction.js';
import { SizeList } from '../numbers/size-list.js';
import { floorDivide, type Ratio } from './ratio.js';
import { sequenceOf } from './sequence.js';

function gcd(a: bigint, b: bigint): bigint {
  while (b > 0n) {
    [a, b] = [b, a % b];
  }
  return a;
}

const ceilOf = (top: bigint, bottom: bigint): bigint => (top + bottom - 1n) / bottom;
const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);

function exactOf(units: bigint): Exact {
  return units <= Number.MAX_SAFE_INTEGER ? Number(units) : fraction(units);
}

/** The largest unit that divides all sizes, and the sizes in it. */
function inCommonUnit(sizes: readonly Ratio[]): [Ratio, bigint[]] {
  const bottom = sizes.reduce((lcm, [, d]) => (lcm % d === 0n ? lcm : (lcm / gcd(lcm, d)) * d), 1n);
  const scaled = sizes.map(([n, d]) => (d === bottom ? n : n * (bottom / d)));
  const top = scaled.reduce((common, size) => gcd(size, common), 0n) || 1n;
  return [[top, bottom], top === 1n ? scaled : scaled.map((size) => size / top)];
}

export class WholeSizes {
  readonly unit: Ratio;
  /** By item, its size with its costs and one spacing. */
  readonly units: readonly bigint[];
  /** The items that are not of size 0, smallest first. */
  readonly increasing: readonly number[];
  readonly maxItems: number;
  private sorted: SizeList | undefined;

  /** With a `given` unit, the sizes are rounded down to it, which can only lower a bound. */
  constructor(instance: Instance, given?: Ratio) {
    const sequence = sequenceOf(instance, 'ordered');
    const sizes = Array.from({ length: sequence.length }, (_, item) => sequence.sizeAt(item));
    const [unit, units] = given
      ? [given, sizes.map((size) => floorDivide(size, given))]
      : inCommonUnit(sizes);
    const floats = Float64Array.from(units, Number);
    this.unit = unit;
    this.units = units;
    this.increasing = [...units.keys()]
      .filter((item) => floats[item] > 0)
      .sort((a, b) => floats[a] - floats[b] || Number(units[a] - units[b]));
    this.maxItems = sequence.maxItems;
  }

  /** A bound on the largest of so many loads, from the sizes alone. */
  countingBound(bins: number): bigint {
    const { length } = this.increasing;
    const totalOfLargest = [0n];
    for (let count = 1; count <= length; count++) {
      totalOfLargest.push(totalOfLargest[count - 1] + this.units[this.increasing[length - count]]);
    }
    const total = totalOfLargest[length];
    let bound = ceilOf(total, BigInt(bins));
    // Of the largest `count` items, some `crowded` bins hold `each` or more apiece. At best, those are the smallest of them.
    for (let count = 1; count <= length; count++) {
      const each = Math.ceil(count / bins);
      const crowded = count - (each - 1) * bins;
      const held = totalOfLargest[count] - totalOfLargest[count - crowded * each];
      bound = larger(bound, ceilOf(held, BigInt(crowded)));
    }
    // The largest item's bin must take the items for which the other bins have no places.
    const beside = this.maxItems < Infinity ? length - (bins - 1) * this.maxItems - 1 : 0;
    return beside > 0
      ? larger(bound, totalOfLargest[1] + total - totalOfLargest[length - beside])
      : bound;
  }

  /** Ordinary bin packing of the `increasing` items, none of which may be above the capacity. */
  packingWithin(capacity: bigint): Instance {
    if (!this.sorted) {
      this.sorted = new SizeList(this.increasing.length);
      for (const item of this.increasing) {
        this.sorted.push(exactOf(this.units[item]));
      }
    }
    const rule = { maxOverflow: 0, maxItems: this.maxItems };
    return instanceFromSizes(this.sorted, exactOf(capacity), (item) => item, rule);
  }
}
