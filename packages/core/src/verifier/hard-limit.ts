import type { Ratio } from './ratio.js';
import type { RoundedRule } from './rounded-rule.js';

/**
 * The units that an item takes of the hard limit, which must be set. No valid bin has more units than
 * that limit, in any order. A bin has at most one 1-item, which takes all that it does not leave.
 */
export function unitsOfLimit(rounded: RoundedRule, size: Ratio): bigint {
  const units = rounded.unitsOf(size);
  return units > rounded.room ? (rounded.hardLimit as bigint) - rounded.roomBeside(size) : units;
}
