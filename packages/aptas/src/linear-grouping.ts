// Section 2.2: dummy items (Lemma 6) and linear grouping, interval by interval.
import type { Fraction } from '@ooebp/core';
import { fraction, toFloat } from '@ooebp/core/internal';
import { type Certificate, intervalsOf } from './certificate.js';
import type { Resolution } from './resolution.js';
import { MARGIN, type Shares } from './shares.js';

/** A row of the IP: equal things from one interval. */
export interface Group {
  /** `small` counts the small items' total size in units. `dummy` groups hold no real item. */
  readonly kind: 'large' | 'dummy' | 'small';
  readonly interval: number;
  readonly size: Fraction;
  readonly estimate: number;
  readonly demand: number;
  /** The real items: large ones by decreasing size, small ones in order. */
  readonly items: Int32Array;
}

/** Lemma 6: the 1-items that make the number of large items a multiple of the number of groups. */
export function dummiesFor(largeItems: number, groups: number): number {
  return (groups - (largeItems % groups)) % groups;
}

function groupOf(
  kind: Group['kind'],
  interval: number,
  size: Fraction,
  demand: number,
  items: Int32Array,
): Group {
  return { kind, interval, size, estimate: toFloat(size), demand, items };
}

/**
 * Cuts the dummies and then the items, by decreasing size, into equal runs, and rounds each run up to
 * its first size. Runs that end up with one size are one group.
 */
export function groupLargeItems(
  items: Int32Array,
  dummies: number,
  groups: number,
  interval: number,
  shares: Shares,
): Group[] {
  const total = items.length + dummies;
  const count = Math.min(groups, total);
  const startOf = (run: number): number => Math.ceil((run * total) / count) - dummies;
  const dummyRuns = Math.floor((dummies * count) / total) || 0;
  const result =
    dummyRuns > 0
      ? [groupOf('dummy', interval, fraction(1), startOf(dummyRuns) + dummies, new Int32Array())]
      : [];
  const sizeOf = (run: number): Fraction =>
    startOf(run) < 0 ? fraction(1) : shares.exactAt(items[startOf(run)]);
  for (let run = dummyRuns, end; run < count; run = end) {
    const size = sizeOf(run);
    for (end = run + 1; end < count && sizeOf(end).equals(size);) {
      end++;
    }
    result.push(
      groupOf(
        'large',
        interval,
        size,
        startOf(end) - startOf(run),
        items.subarray(Math.max(0, startOf(run)), startOf(end)),
      ),
    );
  }
  return result;
}

function groupSmallItems(
  items: Int32Array,
  interval: number,
  shares: Shares,
  unit: Fraction,
): Group[] {
  if (items.length === 0) {
    return [];
  }
  const units = items.reduce((sum, item) => sum + shares.estimates[item], 0) / toFloat(unit);
  const nearTie = Math.abs(units - Math.round(units)) < MARGIN * units && units < 1e5;
  const demand = nearTie
    ? Math.round(units) + Number(shares.exactTotal(items).gt(unit.mul(fraction(Math.round(units)))))
    : Math.ceil(units * (1 + MARGIN));
  // Items of size 0 need a bin too.
  return [groupOf('small', interval, unit, Math.max(demand, 1), items)];
}

function countSmall(shares: Shares, smallBelow: Fraction): number {
  let [low, high] = [0, shares.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (shares.compare([shares.sorted[middle]], smallBelow) < 0) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/** The rounded instance I', as groups by increasing interval. */
export function roundInstance(
  shares: Shares,
  certificate: Certificate,
  resolution: Resolution,
): Group[] {
  const { sorted } = shares;
  const intervals = intervalsOf(certificate);
  const smallCount = countSmall(shares, resolution.smallBelow);
  // Each interval's stretch gets its large items by decreasing size, and then its small ones.
  const arranged = new Int32Array(shares.length);
  const next = [...certificate];
  for (let rank = shares.length - 1; rank >= smallCount; rank--) {
    arranged[next[intervals[sorted[rank]]]++] = sorted[rank];
  }
  const largeEnds = [...next];
  for (const item of sorted.slice(0, smallCount).sort()) {
    arranged[next[intervals[item]]++] = item;
  }
  return certificate.slice(0, -1).flatMap((start, interval) => {
    const large = arranged.subarray(start, largeEnds[interval]);
    const small = arranged.subarray(largeEnds[interval], certificate[interval + 1]);
    const dummies = resolution.epsilon ? dummiesFor(large.length, resolution.groups) : 0;
    return groupLargeItems(large, dummies, resolution.groups, interval, shares).concat(
      groupSmallItems(small, interval, shares, resolution.smallUnit),
    );
  });
}
