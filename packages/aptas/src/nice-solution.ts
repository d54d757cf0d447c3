// Section 2.1: why it is enough to look for nice solutions. Bins are lists of positions, in order.
import type { Fraction } from '@ooebp/core';
import { fraction } from '@ooebp/core/internal';
import { type Certificate, intervalsOf, quantileCertificate } from './certificate.js';
import type { Shares } from './shares.js';

export type Bins = readonly (readonly number[])[];

/** Definition 1: the last item of a bin whose load is at least 1. */
export function exceedingItem(bin: readonly number[], shares: Shares): number | undefined {
  return shares.compare(bin, fraction(1)) >= 0 ? bin[bin.length - 1] : undefined;
}

/** Definitions 3 and 4: each exceeding item is large, and from a later interval than the rest of its bin. */
export function isNice(
  bins: Bins,
  certificate: Certificate,
  shares: Shares,
  smallBelow: Fraction,
): boolean {
  const intervals = intervalsOf(certificate);
  return bins.every((bin) => {
    const item = exceedingItem(bin, shares);
    if (item === undefined) {
      return true;
    }
    return (
      shares.compare([item], smallBelow) >= 0 &&
      (bin.length === 1 || intervals[bin[bin.length - 2]] < intervals[item])
    );
  });
}

/** Bins of as many small items as surely stay below 1. */
export function packSmallItems(items: readonly number[], smallBelow: Fraction): number[][] {
  const perBin = Number(smallBelow.d / smallBelow.n);
  return Array.from({ length: Math.ceil(items.length / perBin) }, (_, i) =>
    items.slice(i * perBin, (i + 1) * perBin),
  );
}

/** Lemma 2: small exceeding items move to bins of their own. */
export function repackSmallExceedingItems(bins: Bins, shares: Shares, smallBelow: Fraction): Bins {
  const moved: number[] = [];
  const kept = bins.map((bin) => {
    const item = exceedingItem(bin, shares);
    if (item === undefined || shares.compare([item], smallBelow) >= 0) {
      return bin;
    }
    moved.push(item);
    return bin.slice(0, -1);
  });
  return kept.concat(
    packSmallItems(
      moved.sort((a, b) => a - b),
      smallBelow,
    ),
  );
}

/** Lemma 5: the first exceeding items get bins of their own, and each later one moves `alpha` bins back. */
export function shiftExceedingItems(
  bins: Bins,
  shares: Shares,
  intervals: number,
): { bins: Bins; certificate: Certificate } {
  const open = bins.filter((bin) => exceedingItem(bin, shares) === undefined);
  const full = bins
    .filter((bin) => exceedingItem(bin, shares) !== undefined)
    .sort((a, b) => a[a.length - 1] - b[b.length - 1]);
  const exceeding = full.map((bin) => bin[bin.length - 1]);
  const alpha = Math.floor(full.length / intervals);
  const beta = full.length - (intervals - 1) * alpha;
  const shifted = full.map((bin, p) =>
    bin.slice(0, -1).concat(p + alpha >= beta ? exceeding.slice(p + alpha, p + alpha + 1) : []),
  );
  return {
    bins: open.concat(
      exceeding.slice(0, beta).map((item) => [item]),
      shifted.filter((bin) => bin.length > 0),
    ),
    certificate: quantileCertificate(exceeding, shares.length, intervals),
  };
}
