import type { Ratio } from './ratio.js';
import type { Relaxation } from './relaxation.js';

/**
 * The units that an item takes of the hard limit, which must be set. No valid bin has more units than
 * that limit, in any order. A bin has at most one 1-item, which takes all that it does not leave.
 */
export function unitsOfLimit(relaxation: Relaxation, size: Ratio): bigint {
  const units = relaxation.unitsOf(size);
  return units > relaxation.room
    ? (relaxation.hardLimit as bigint) - relaxation.roomBeside(size)
    : units;
}
