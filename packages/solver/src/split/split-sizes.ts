import type { Fraction, Instance } from '@ooebp/core';
import {
  chargedOf,
  type Exact,
  fraction,
  instanceFromSizes,
  SizeList,
  sizesOf,
  termsOf,
} from '@ooebp/core/internal';

const divisorOf = (a: bigint, b: bigint): bigint => fraction(a).gcd(fraction(b)).n;

function exactOf(units: bigint): Exact {
  return units <= Number.MAX_SAFE_INTEGER ? Number(units) : fraction(units);
}

/** The sizes of a split as whole numbers. Every load is then a whole number too. */
export class SplitSizes {
  /** The largest that divides all sizes with their costs. */
  readonly unit: Fraction;
  /** By item, its size with its costs and one spacing. */
  readonly units: readonly bigint[];
  /** The items that are not of size 0, smallest first. */
  readonly increasing: readonly number[];
  readonly maxItems: number;
  private readonly sorted = new SizeList();

  constructor(instance: Instance) {
    const sizes = sizesOf(chargedOf(instance).instance);
    const terms = Array.from({ length: sizes.length }, (_, item) => termsOf(sizes.at(item)));
    const scale = terms.reduce(
      (all, [, d]) => (all % d === 0n ? all : (all * d) / divisorOf(all, d)),
      1n,
    );
    const scaled = terms.map(([n, d]) => (n * scale) / d);
    const common =
      scaled.reduce(
        (all, size) => (all > 0n && size % all === 0n ? all : divisorOf(all, size)),
        0n,
      ) || 1n;
    this.unit = fraction(common, scale);
    this.units = scaled.map((size) => size / common);
    this.increasing = [...scaled.keys()]
      .filter((item) => scaled[item] > 0n)
      .sort((a, b) => sizes.floats[a] - sizes.floats[b] || Number(scaled[a] - scaled[b]));
    this.increasing.forEach((item) => this.sorted.push(exactOf(this.units[item])));
    this.maxItems = instance.maxItems ?? Infinity;
  }

  /** A bound on the largest of so many loads, from the sizes alone. */
  countingBound(bins: number): bigint {
    const { length } = this.increasing;
    const totalBelow = [0n];
    this.increasing.forEach((item, rank) => totalBelow.push(totalBelow[rank] + this.units[item]));
    let bound = 0n;
    const raise = (load: bigint, sharers: number): void => {
      const share = (load + BigInt(sharers - 1)) / BigInt(sharers);
      bound = share > bound ? share : bound;
    };
    raise(totalBelow[length], bins);
    // Of the items from a rank on, some `crowded` bins hold `each` or more apiece. At best, those are the smallest of them.
    for (let rank = 0; rank < length; rank++) {
      const each = Math.ceil((length - rank) / bins);
      const crowded = length - rank - (each - 1) * bins;
      raise(totalBelow[rank + crowded * each] - totalBelow[rank], crowded);
    }
    // The largest item's bin must take the items for which the other bins have no places.
    const beside = length - 1 - (bins - 1) * Math.min(this.maxItems, length);
    if (beside > 0) {
      raise(totalBelow[length] - totalBelow[length - 1] + totalBelow[beside], 1);
    }
    return bound;
  }

  /** Ordinary bin packing of the `increasing` items, none of which may be above the capacity. */
  packingWithin(capacity: bigint): Instance {
    const rule = { maxOverflow: 0, maxItems: this.maxItems };
    return instanceFromSizes(this.sorted, exactOf(capacity), (item) => item, rule);
  }
}
