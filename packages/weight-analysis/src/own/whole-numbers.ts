// An instance as an algorithm of the user's sees it. The solver's grid would not do: it divides whole
// sizes by their common factor, and cuts 1-items down to the capacity.
import type { Fraction, Instance } from '@ooebp/core';
import { type Exact, formatRatio, fraction, sizesOf, termsOf } from '@ooebp/core/internal';

/** A load times a small whole number then stays exact in a double. */
const LARGEST_CAPACITY = 2n ** 48n;
/** No size is given as larger, so that a load plus a size stays exact. */
const LARGEST_SIZE = 2 ** 52;

export interface WholeNumbers {
  readonly capacity: number;
  readonly sizes: Float64Array;
  readonly maxOverflow: number | undefined;
  /** Whether the sizes are rounded up. A packing that is valid for them is valid for the true sizes. */
  readonly isRounded: boolean;
  /** How they differ from the user's numbers, if they do. */
  readonly footnote: string | undefined;
}

/** The least factor that makes all of them whole, unless it takes the capacity too far. */
function commonDenominator(values: readonly Exact[], capacity: Fraction): bigint | undefined {
  const isWithinReach = (factor: bigint): boolean => capacity.mul(factor).lte(LARGEST_CAPACITY);
  let factor = 1n;
  for (const value of values) {
    const [top, bottom] = termsOf(value);
    if ((top * factor) % bottom !== 0n) {
      factor *= fraction(top * factor, bottom).d;
      if (!isWithinReach(factor)) {
        return undefined;
      }
    }
  }
  return isWithinReach(factor) ? factor : undefined;
}

/** For an instance whose costs are charged. Whole numbers stay as they are. */
export function wholeNumbersOf(instance: Instance): WholeNumbers {
  const { capacity, maxOverflow } = instance;
  const list = sizesOf(instance);
  const sizes = Array.from({ length: list.length }, (_, item) => list.at(item));
  const exact = commonDenominator([capacity, maxOverflow ?? 0, ...sizes], capacity);
  const factor = exact ? fraction(exact) : fraction(LARGEST_CAPACITY).div(capacity);
  const scaledUp = (size: Exact): number => {
    const [top, bottom] = termsOf(size);
    return Number((top * factor.n + bottom * factor.d - 1n) / (bottom * factor.d));
  };
  const whole = scaledUp(capacity);
  const overflow = maxOverflow && Number(maxOverflow.mul(factor).floor().n);
  // An item at the hard limit must still fit an empty bin.
  const hardLimit = Math.min(whole + (overflow ?? Infinity), LARGEST_SIZE);
  const scaling = `sizes are multiplied by ${formatRatio(factor).slice(0, 40)}`;
  return {
    capacity: whole,
    sizes: Float64Array.from(sizes, (size) => Math.min(scaledUp(size), hardLimit)),
    maxOverflow: maxOverflow && hardLimit - whole,
    isRounded: !exact,
    footnote: exact === 1n ? undefined : `${scaling}${exact ? '' : ' and rounded up'}`,
  };
}
