// What a packing's bins hold, in the user's own terms.
import { Charge, type Costs, NO_BIN } from './costs.js';
import { checkInstance, type Instance, ownSizesOf } from './instance.js';
import { type Exact, type Fraction, sumExact } from './numbers/fraction.js';
import { checkList } from './options.js';

/**
 * Each bin's load with its costs, up to the last bin that has an item. The assignment may cover only the first items.
 * @throws `OptionError` if it is not an instance, or the assignment is no list.
 */
export function binLoads(instance: Instance, assignment: ArrayLike<number>): Fraction[] {
  const sizes = ownSizesOf(checkInstance(instance));
  checkList('assignment', assignment);
  const charge = new Charge(instance.capacity, instance);
  const bins: Exact[][] = [];
  for (let item = 0; item < Math.min(assignment.length, sizes.length); item++) {
    if (assignment[item] !== NO_BIN) {
      (bins[assignment[item]] ??= []).push(charge.of(sizes.at(item)));
    }
  }
  const { spacing } = instance;
  return Array.from(bins, (bin = []) =>
    spacing && bin.length > 0 ? sumExact(bin).sub(spacing) : sumExact(bin),
  );
}

/**
 * What each of the instance's costs takes in all the bins of a packing together.
 * @throws `OptionError` if it is not an instance, or the assignment is no list.
 */
export function costTotals(instance: Instance, assignment: ArrayLike<number>): Costs {
  const { roundUp, overhead, spacing } = checkInstance(instance);
  checkList('assignment', assignment);
  if (!roundUp && !overhead && !spacing) {
    return {};
  }
  const sizes = ownSizesOf(instance);
  const packed: Exact[] = [];
  const bins = new Set<number>();
  for (let item = 0; item < Math.min(assignment.length, sizes.length); item++) {
    if (assignment[item] !== NO_BIN) {
      packed.push(sizes.at(item));
      bins.add(assignment[item]);
    }
  }
  const rounding = new Charge(1, { roundUp });
  return {
    ...(roundUp && {
      roundUp: sumExact(packed.map((size) => rounding.of(size))).sub(sumExact(packed)),
    }),
    ...(overhead && { overhead: overhead.mul(BigInt(packed.length)) }),
    ...(spacing && { spacing: spacing.mul(BigInt(packed.length - bins.size)) }),
  };
}
