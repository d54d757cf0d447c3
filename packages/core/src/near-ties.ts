// Sizes such as the numbers 1/6 and 4/6 lie a hair from whole parts of the capacity, so that the
// hairs decide whether a full body fits. No grid within a double is fine enough to see them.
import { type Instance, sizesOf } from './instance.js';
import { type Exact, termsOf, toFloat } from './numbers/fraction.js';

/** As a share of the capacity. Even 10^8 hairs add up to less than one part. */
const HAIR = 2 ** -40;
/** With more parts, too few bits of a grid are left to magnify the hairs. */
const MAX_PARTS = 4096;

const isNearWhole = (share: number, parts: number): boolean =>
  Math.abs(share - Math.round(share * parts) / parts) <= HAIR;

/** The fewest parts of the capacity such that every size is within a hair of whole parts, if any. */
export function partsOfCapacity(instance: Instance): number | undefined {
  const { floats, length } = sizesOf(instance);
  const { maxOverflow } = instance;
  const capacity = toFloat(instance.capacity);
  if (!(capacity > 1e-200 && capacity < 1e200)) {
    return undefined;
  }
  let parts = Number(maxOverflow?.div(instance.capacity).d ?? 1);
  if (parts > MAX_PARTS) {
    return undefined;
  }
  for (let item = 0; item < length; item++) {
    const share = Math.min(1, floats[item] / capacity);
    // Magnified hairs tell the side of a hard limit only if all room beside a closer is whole parts.
    if (maxOverflow && share === 1) {
      return undefined;
    }
    const before = parts;
    while (!isNearWhole(share, parts)) {
      parts += before;
      if (parts > MAX_PARTS) {
        return undefined;
      }
    }
  }
  return parts;
}

/**
 * Sizes in which the hairs are magnified and then rounded up, on a grid whose capacity is a multiple
 * of `parts`. The hairs of a bin still add up to less than a part, and their sum keeps its sign.
 */
export function magnifyHairs(instance: Instance, parts: number, capacity: number): Float64Array {
  const sizes = sizesOf(instance);
  const { n: capacityTop, d: capacityBottom } = instance.capacity;
  const capacityFloat = toFloat(instance.capacity);
  const hairs = new Map<Exact, { whole: number; top: bigint; bottom: bigint }>();
  // A bin may hold any number of items that are nothing but a hair, so theirs count many times.
  const bare = sizes.floats
    .subarray(0, sizes.length)
    .filter((size) => size <= 2 * HAIR * capacityFloat).length;
  let longest = { top: 0n, bottom: 1n };
  for (let item = 0; item < sizes.length; item++) {
    if (hairs.has(sizes.at(item))) {
      continue;
    }
    const [sizeTop, sizeBottom] = termsOf(sizes.at(item));
    const [share, bottom] = [sizeTop * capacityBottom, sizeBottom * capacityTop];
    const isOneItem = share >= bottom;
    const whole = isOneItem ? parts : Math.round((sizes.floats[item] / capacityFloat) * parts);
    const top = isOneItem ? 0n : share * BigInt(parts) - BigInt(whole) * bottom;
    hairs.set(sizes.at(item), { whole, top, bottom });
    const length = (top < 0n ? -top : top) * BigInt(whole === 0 ? bare : 1);
    if (length * longest.bottom > longest.top * bottom) {
      longest = { top: length, bottom };
    }
  }
  const part = capacity / parts;
  const longestInUnits = BigInt(Math.floor(part / (2 * parts + 2)));
  const magnified = new Map<Exact, number>();
  for (const [size, { whole, top, bottom }] of hairs) {
    const [dividend, divisor] = [top * longest.bottom * longestInUnits, bottom * longest.top];
    // Division rounds towards 0, which for a negative hair is up.
    const hair = top === 0n ? 0n : (top > 0n ? dividend + divisor - 1n : dividend) / divisor;
    magnified.set(size, whole * part + Number(hair));
  }
  return new Float64Array(sizes.length).map((_, item) => magnified.get(sizes.at(item)) as number);
}
