import type { Fraction, Instance } from '@ooebp/core';
import {
  chargedOf,
  compareExact,
  type Exact,
  fraction,
  instanceFromSizes,
  SizeList,
  sizesOf,
  termsOf,
} from '@ooebp/core/internal';

/**
 * Every size becomes as long as the common denominator. It may have `bitsEach`, which any doubles fit, or
 * `bitsInAll` over all items. Past both, the arithmetic would take longer than the search.
 */
const LONGEST_EXACT = { bitsEach: 1200, bitsInAll: 2 ** 20 };
/** Rounded sizes add up to at most so many digits and one, which a double holds exactly. */
const ROUNDED_DIGITS = 14;

type Terms = readonly [bigint, bigint];

interface WholeNumbers {
  readonly unit: Fraction;
  readonly units: readonly bigint[];
}

const divisorOf = (a: bigint, b: bigint): bigint => fraction(a).gcd(fraction(b)).n;

function exactOf(units: bigint): Exact {
  return units <= Number.MAX_SAFE_INTEGER ? Number(units) : fraction(units);
}

/** In the largest unit that divides all sizes, unless that is too long. */
function exactly(terms: readonly Terms[]): WholeNumbers | undefined {
  const { bitsEach, bitsInAll } = LONGEST_EXACT;
  const longest = 1n << BigInt(Math.max(bitsEach, Math.floor(bitsInAll / (terms.length || 1))));
  let scale = 1n;
  for (const [, d] of terms) {
    scale = scale % d === 0n ? scale : (scale * d) / divisorOf(scale, d);
    if (scale > longest) {
      return undefined;
    }
  }
  const scaled = terms.map(([n, d]) => (n * scale) / d);
  const common =
    scaled.reduce(
      (all, size) => (all > 0n && size % all === 0n ? all : divisorOf(all, size)),
      0n,
    ) || 1n;
  return { unit: fraction(common, scale), units: scaled.map((size) => size / common) };
}

/** Rounded down to a power of ten. */
function rounded(terms: readonly Terms[], [top, bottom]: Terms): WholeNumbers {
  const exponent =
    String(top * BigInt(terms.length)).length - String(bottom).length - ROUNDED_DIGITS;
  const power = 10n ** BigInt(Math.abs(exponent));
  const unit = exponent < 0 ? fraction(1n, power) : fraction(power);
  return { unit, units: terms.map(([n, d]) => (n * unit.d) / (d * unit.n)) };
}

/** The sizes of a split as whole numbers. Every load is then a whole number too. */
export class SplitSizes {
  readonly unit: Fraction;
  /** Whether the unit does not divide all sizes, which were then rounded down. A bound holds either way. */
  readonly isRounded: boolean;
  /** The largest item's exact size, with its costs and one spacing. */
  readonly largest: Exact;
  /** By item, its size with its costs and one spacing. */
  readonly units: readonly bigint[];
  /** The items that are not of size 0, smallest first. */
  readonly increasing: readonly number[];
  readonly maxItems: number;
  private readonly sorted = new SizeList();

  constructor(instance: Instance) {
    const sizes = sizesOf(chargedOf(instance).instance);
    const all = Array.from({ length: sizes.length }, (_, item) => sizes.at(item));
    const terms = all.map(termsOf);
    this.largest = all.reduce((a, b) => (compareExact(a, b) < 0 ? b : a), 0);
    const exact = exactly(terms);
    const { unit, units } = exact ?? rounded(terms, termsOf(this.largest));
    this.isRounded = !exact;
    this.unit = unit;
    this.units = units;
    this.increasing = [...units.keys()]
      .filter((item) => units[item] > 0n)
      .sort((a, b) => sizes.floats[a] - sizes.floats[b] || Number(units[a] - units[b]));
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
