// A split's figures in the user's terms, from those in whole units.
import type { Instance } from '@ooebp/core';
import {
  chargedOf,
  compareExact,
  type Exact,
  longFraction,
  positionsByBin,
  sizesOf,
  sumTerms,
  toFraction,
} from '@ooebp/core/internal';
import type { SplitSizes } from './split-sizes.js';

export const larger = (a: Exact, b: Exact): Exact => (compareExact(a, b) < 0 ? b : a);

/** Each bin's exact load. The time is about linear in the items, however many denominators they have. */
export function loadsOf(instance: Instance, assignment: readonly number[], bins: number): Exact[] {
  const sizes = sizesOf(chargedOf(instance).instance);
  // Each item was charged one spacing, of which a bin has one fewer.
  const refund = instance.spacing?.neg() ?? 0;
  return positionsByBin(assignment, bins).map((items) =>
    items.length === 0
      ? 0
      : longFraction(...sumTerms([...items.map((item) => sizes.at(item)), refund])),
  );
}

/** The load of a bin that holds so many units, and at least the largest item. */
export function loadOfUnits({ spacing }: Instance, sizes: SplitSizes, units: bigint): Exact {
  const level = larger(sizes.unit.mul(units), sizes.largest);
  return sizes.units.length === 0 ? 0 : toFraction(level).sub(spacing ?? 0n);
}
