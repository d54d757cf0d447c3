// The steps that led to a packing, in the caller's positions, sizes and bin numbers.
import type { Fraction } from '@ooebp/core';
import { formatExact, type GridSequence } from '@ooebp/core/internal';
import type { Best } from './scheme.js';

/** A row of the IP: equal things from one interval. */
export interface ExplainedGroup {
  /** `small` stands for an interval's small items, and `dummy` holds no real item. */
  readonly kind: 'large' | 'dummy' | 'small';
  readonly interval: number;
  /** What its items are rounded up to, or for `small` the unit. It is exact, and includes any costs. */
  readonly size: string;
  /** How many of that size the IP must cover: items with any dummies, or units. */
  readonly count: number;
  /** Positions in the input: large items by decreasing size, and small ones in order. */
  readonly items: readonly number[];
}

/** A configuration that the IP's solution uses. */
export interface ChosenConfiguration {
  /** What one bin holds: so many of each group, which is named by its place in `groups`. */
  readonly holds: readonly { readonly group: number; readonly count: number }[];
  /** How many such bins the solution has. */
  readonly count: number;
  /** The result's bins that they became. A bin that got no real item is dropped. */
  readonly bins: readonly number[];
}

/** What each step of the scheme made of the items. */
export interface Explanation {
  /** Each interval's items, as positions in the input. */
  readonly intervals: readonly (readonly number[])[];
  readonly groups: readonly ExplainedGroup[];
  readonly configurations: readonly ChosenConfiguration[];
  /** The result's bins for the small items that did not fit the units reserved for them. */
  readonly extraBins: readonly number[];
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, k) => from + k);
}

/** @param assignment The result's, which numbers the bins anew. */
export function explanationOf(
  { certificate, groups, solution, binOf, firstBins, extraBins }: Best,
  sequence: GridSequence,
  capacity: Fraction,
  assignment: readonly number[],
): Explanation {
  const originOf = (step: number): number => sequence.originOf(step);
  const numbers = new Map<number, number>();
  binOf.forEach((bin, step) => numbers.set(bin, assignment[originOf(step)]));
  const binsBetween = (from: number, to: number): number[] =>
    range(from, to)
      .flatMap((bin) => numbers.get(bin) ?? [])
      .sort((a, b) => a - b);
  const firstExtra = firstBins[solution.length];
  return {
    intervals: certificate.slice(1).map((end, i) => range(certificate[i], end).map(originOf)),
    groups: groups.map(({ kind, interval, size, demand, items }) => ({
      kind,
      interval,
      size: formatExact(size.mul(capacity)),
      count: demand,
      items: Array.from(items, originOf),
    })),
    configurations: solution.map(({ configuration, bins }, k) => ({
      holds: configuration.map(([group, count]) => ({ group, count })),
      count: bins,
      bins: binsBetween(firstBins[k], firstBins[k + 1]),
    })),
    extraBins: binsBetween(firstExtra, firstExtra + extraBins),
  };
}
