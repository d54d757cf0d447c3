// Sizes such as the numbers 1/6 and 4/6 lie a hair from whole parts of the capacity, so that the
// hairs decide whether a full body fits. No grid within a double is fine enough to see them.
import { type Instance, isClassical, sizesOf } from './instance.js';
import { hardLimitOf } from './limits.js';
import { type Exact, type Fraction, fraction, termsOf, toFloat } from './numbers/fraction.js';

/** As a share of the capacity. Even 10^8 hairs add up to less than one part. */
const HAIR = 2 ** -40;
/** With more parts, too few bits of a grid are left to magnify the hairs. */
const MAX_PARTS = 4096;

const isNearWhole = (share: number, parts: number): boolean =>
  Math.abs(share - Math.round(share * parts) / parts) <= HAIR;

/** The capacity as so many parts of this length, to within a hair. */
export interface Parts {
  readonly count: number;
  readonly length: Fraction;
}

/**
 * A sum of magnified hairs tells only on which side of whole parts a load lies. So the parts divide the
 * hard limit where that is safe: if it moves them down, or if the capacity decides nothing.
 */
function lengthOfPart(instance: Instance, count: number): Fraction {
  const { capacity } = instance;
  const ofCapacity = capacity.div(fraction(count));
  const hardLimit = hardLimitOf(capacity, instance);
  if (!hardLimit || hardLimit.gte(capacity.add(capacity))) {
    return ofCapacity;
  }
  const ofLimit = hardLimit.div(hardLimit.div(ofCapacity).round());
  return ofLimit.lt(ofCapacity) || isClassical(instance) ? ofLimit : ofCapacity;
}

/** The fewest parts such that every size and the overflow are within a hair of whole parts, if any. */
export function partsOfCapacity(instance: Instance): Parts | undefined {
  const { floats, length } = sizesOf(instance);
  const capacity = toFloat(instance.capacity);
  if (!(capacity > 1e-200 && capacity < 1e200)) {
    return undefined;
  }
  let count = 1;
  for (let item = 0; item <= length; item++) {
    const size = item < length ? floats[item] : toFloat(instance.maxOverflow ?? 0);
    const before = count;
    while (!isNearWhole(Math.min(1, size / capacity), count)) {
      count += before;
      if (count > MAX_PARTS) {
        return undefined;
      }
    }
  }
  return { count, length: lengthOfPart(instance, count) };
}

/** A hair as a share of a part. Long fractions are slow to reduce, so it is left as it is. */
interface Hair {
  readonly top: bigint;
  readonly bottom: bigint;
}

/** The units that the longest hair gets, up to `most`. Where it can, it makes every hair whole, which keeps ties. */
function unitsOfLongest(hairs: Iterable<Hair>, longest: Hair, most: bigint): bigint {
  let common = fraction(1);
  for (const { top, bottom } of hairs) {
    common = common.gcd(fraction(top * longest.bottom, bottom * longest.top));
    if (common.d > most) {
      return most;
    }
  }
  return most - (most % common.d);
}

/**
 * Sizes in which the hairs are magnified and then rounded up, on a grid with `unitsPerPart`. The hairs
 * of a bin still add up to less than a part, and their sum keeps its sign. A 1-item has `oneItem`.
 */
export function magnifyHairs(
  instance: Instance,
  parts: Parts,
  unitsPerPart: number,
  oneItem: number,
): Float64Array {
  const sizes = sizesOf(instance);
  const { n: capacityTop, d: capacityBottom } = instance.capacity;
  const partFloat = toFloat(parts.length);
  const hairs = new Map<Exact, Hair & { readonly wholeUnits: number }>();
  // A bin may hold any number of items that are nothing but a hair, so theirs count many times.
  const bare = sizes.floats.subarray(0, sizes.length).filter((size) => size < partFloat / 2).length;
  let longest: Hair = { top: 0n, bottom: 1n };
  for (let item = 0; item < sizes.length; item++) {
    if (hairs.has(sizes.at(item))) {
      continue;
    }
    const [sizeTop, sizeBottom] = termsOf(sizes.at(item));
    if (sizeTop * capacityBottom >= capacityTop * sizeBottom) {
      hairs.set(sizes.at(item), { wholeUnits: oneItem, top: 0n, bottom: 1n });
      continue;
    }
    const whole = Math.round(sizes.floats[item] / partFloat);
    const bottom = sizeBottom * parts.length.n;
    const top = sizeTop * parts.length.d - BigInt(whole) * bottom;
    hairs.set(sizes.at(item), { wholeUnits: whole * unitsPerPart, top, bottom });
    const length = (top < 0n ? -top : top) * BigInt(whole === 0 ? bare : 1);
    if (length * longest.bottom > longest.top * bottom) {
      longest = { top: length, bottom };
    }
  }
  // With its closer, a bin has up to twice the capacity's parts.
  const most = BigInt(Math.floor(unitsPerPart / (2 * parts.count + 2)));
  const units = longest.top === 0n ? most : unitsOfLongest(hairs.values(), longest, most);
  const magnified = new Map<Exact, number>();
  for (const [size, { wholeUnits, top, bottom }] of hairs) {
    const [dividend, divisor] = [top * longest.bottom * units, bottom * longest.top];
    // Division rounds towards 0, which for a negative hair is up.
    const hair = top === 0n ? 0n : (top > 0n ? dividend + divisor - 1n : dividend) / divisor;
    magnified.set(size, wholeUnits + Number(hair));
  }
  return new Float64Array(sizes.length).map((_, item) => magnified.get(sizes.at(item)) as number);
}
