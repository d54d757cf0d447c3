// Section 2.4.
import type { Fraction } from '@ooebp/core';
import { fraction } from '@ooebp/core/internal';
import type { Group } from './linear-grouping.js';
import { packSmallItems } from './nice-solution.js';
import { MARGIN, type Shares } from './shares.js';
import type { IpSolution } from './starting-solutions.js';

export interface Placed {
  /** Bins that would hold only dummies, or only what was covered twice, are left out. */
  readonly binOf: Int32Array;
  /** Opened for the small items that did not fit their bins' reserves. */
  readonly extraBins: number;
  /** The first bin of each of the solution's configurations, and then the first extra bin. */
  readonly firstBins: readonly number[];
}

/** Next Fit of small items into a reserve. Returns the position of the first one that is too much. */
function fillReserve(
  { items, size, estimate }: Group,
  from: number,
  units: number,
  shares: Shares,
): number {
  let [end, load] = [from, 0];
  for (; end < items.length; end++) {
    load += shares.estimates[items[end]];
    const excess = load / (units * estimate) - 1;
    const isTie = Math.abs(excess) <= MARGIN && shares.estimates[items[end]] > 0;
    if (
      isTie
        ? shares.exactTotal(items.subarray(from, end + 1)).gt(size.mul(fraction(units)))
        : excess > MARGIN
    ) {
      break;
    }
  }
  return end;
}

/** Corollary 10: turns a solution of the IP into a packing, in linear time. */
export function placeItems(
  solution: IpSolution,
  groups: readonly Group[],
  shares: Shares,
  smallBelow: Fraction,
): Placed {
  const binOf = new Int32Array(shares.length).fill(-1);
  const placed = groups.map(() => 0);
  const leftOut = groups.map((): number[] => []);
  const firstBins: number[] = [];
  let bin = 0;
  for (const { configuration, bins } of solution) {
    firstBins.push(bin);
    // Millions of bins may be for dummies alone, and are not worth walking through.
    const hasItems = (): boolean =>
      configuration.some(([index]) => placed[index] < groups[index].items.length);
    for (const end = bin + bins; bin < end && hasItems(); bin++) {
      for (const [index, count] of configuration) {
        const group = groups[index];
        const from = placed[index];
        const to =
          group.kind === 'small'
            ? fillReserve(group, from, count, shares)
            : Math.min(from + count, group.items.length);
        for (let k = from; k < to; k++) {
          binOf[group.items[k]] = bin;
        }
        placed[index] = to;
        if (group.kind === 'small' && to < group.items.length) {
          leftOut[index].push(group.items[placed[index]++]);
        }
      }
    }
  }
  const extra = leftOut.flatMap((items) => packSmallItems(items, smallBelow));
  extra.forEach((items, k) => items.forEach((item) => (binOf[item] = bin + k)));
  return { binOf, extraBins: extra.length, firstBins: [...firstBins, bin] };
}
