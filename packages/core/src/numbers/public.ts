// Sizes for applications. The packages use the unchecked forms in fraction.ts.
import { compareExact, formatExact, type Fraction, toFloat, toFraction } from './fraction.js';
import { parseOption, readLoad, type Size } from './size.js';

/**
 * A size as an exact fraction: `parseSize(0.1)` is 1/10.
 * @throws `OptionError` if it is negative, or no size at all.
 */
export function parseSize(size: Size): Fraction {
  return toFraction(parseOption('size', size, readLoad));
}

/**
 * A size as exact text: a decimal where one is exact, and otherwise `p/q`.
 * @throws `OptionError` if it is negative, or no size at all.
 */
export function formatSize(size: Size): string {
  return formatExact(parseOption('size', size, readLoad));
}

/**
 * A number next to the size, for charts and summaries. Unlike a fraction's `valueOf`, it copes with thousands of digits.
 * @throws `OptionError` if it is negative, or no size at all.
 */
export function sizeToNumber(size: Size): number {
  return toFloat(parseOption('size', size, readLoad));
}

/**
 * Compares exactly, and returns -1, 0 or 1, as `sort` wants it.
 * @throws `OptionError` if either is negative, or no size at all.
 */
export function compareSizes(a: Size, b: Size): number {
  return compareExact(parseOption('a', a, readLoad), parseOption('b', b, readLoad));
}
