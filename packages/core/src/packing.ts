import { withContents, type WithContents } from './contents.js';
import { NO_BIN, storedRule, type StoredRule } from './costs.js';
import { chargedOf, type Instance } from './instance.js';
import { checkInteger, checkList } from './options.js';
import type { Proof } from './proof.js';

/** Which item is in which bin. */
export interface Packing<T> {
  readonly binCount: number;
  /** Each item's bin, from 0, in sequence order. Bins are numbered by their first items. A skipped item has -1. */
  readonly assignment: readonly number[];
  /** The caller's items, bin by bin, in sequence order. Built when first read. */
  readonly bins: T[][];
}

/** A packing with a proven bound on how good any packing can be, under the limits and costs that it names. */
export interface BoundedPacking<T> extends Packing<T>, StoredRule {
  readonly lowerBound: number;
  /** `optimal` exactly when `binCount` equals `lowerBound`. */
  readonly status: 'optimal' | 'feasible';
  readonly proof: Proof;
  readonly seconds: number;
  /** Only with `oversize: 'skip'`: the positions of the items that got no bin. */
  readonly skipped?: readonly number[];
}

/**
 * Numbers the bins from 0 in the order of their first items, as `verify` wants them.
 * @param binOf Each item's bin, by any whole numbers from 0.
 * @throws `OptionError` for any other value.
 */
export function renumberBins(binOf: ArrayLike<number>): { assignment: number[]; binCount: number } {
  checkList('binOf', binOf);
  for (let i = 0; i < binOf.length; i++) {
    if (!Number.isInteger(binOf[i]) || binOf[i] < 0) {
      checkInteger(`binOf[${i}]`, binOf[i], 0);
    }
  }
  return inOrderOfFirstItems(binOf);
}

/** The same without checks. A skipped item keeps its -1. */
export function inOrderOfFirstItems(binOf: ArrayLike<number>): ReturnType<typeof renumberBins> {
  let largest = -1;
  for (let i = 0; i < binOf.length; i++) {
    largest = Math.max(largest, binOf[i]);
  }
  const numbers = new Int32Array(largest + 1).fill(-1);
  const assignment = new Array<number>(binOf.length);
  let binCount = 0;
  for (let i = 0; i < binOf.length; i++) {
    if (binOf[i] !== NO_BIN && numbers[binOf[i]] < 0) {
      numbers[binOf[i]] = binCount++;
    }
    assignment[i] = binOf[i] === NO_BIN ? NO_BIN : numbers[binOf[i]];
  }
  return { assignment, binCount };
}

/** The positions in each bin, in order. */
export function positionsByBin(assignment: ArrayLike<number>, binCount: number): number[][] {
  const bins = Array.from({ length: binCount }, (): number[] => []);
  for (let i = 0; i < assignment.length; i++) {
    bins[assignment[i]]?.push(i);
  }
  return bins;
}

/** From a packing of the charged instance, each item's bin among all items. */
export function withSetAside(instance: Instance, binOf: ArrayLike<number>): ArrayLike<number> {
  const { setAside, originOf } = chargedOf(instance);
  if (setAside.length === 0) {
    return binOf;
  }
  const all = new Int32Array(instance.itemCount);
  let nextBin = 0;
  for (let item = 0; item < binOf.length; item++) {
    all[originOf(item)] = binOf[item];
    nextBin = Math.max(nextBin, binOf[item] + 1);
  }
  for (const item of setAside) {
    all[item] = instance.oversize === 'alone' ? nextBin++ : NO_BIN;
  }
  return all;
}

/** A result with `details` in it. Spreading one would build `bins`, so nothing here does. */
export function boundedPacking<
  T,
  D extends Pick<BoundedPacking<T>, 'lowerBound' | 'proof' | 'seconds'>,
>(
  instance: Instance<T>,
  binOf: ArrayLike<number>,
  details: D,
): BoundedPacking<T> & WithContents<T> & D {
  const { assignment, binCount } = inOrderOfFirstItems(binOf);
  let bins: T[][] | undefined;
  const result: BoundedPacking<T> & D = {
    binCount,
    status: binCount === details.lowerBound ? 'optimal' : 'feasible',
    ...storedRule(instance),
    ...(instance.oversize === 'skip' && { skipped: [...chargedOf(instance).setAside] }),
    ...details,
    assignment,
    get bins() {
      bins ??= positionsByBin(assignment, binCount).map((bin) => bin.map(instance.itemAt));
      return bins;
    },
  };
  return withContents(instance, result);
}
