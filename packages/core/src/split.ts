// A split puts the items into a fixed number of bins, and aims at the least largest load.
import { type CostOptions, parseCosts, type StoredCosts } from './costs.js';
import { OptionError } from './errors.js';
import {
  createInstance,
  type Instance,
  instanceFromSizes,
  isInstance,
  type Items,
  ownSizesOf,
} from './instance.js';
import { optionNameCheck } from './option-names.js';
import { checkInteger, checkObject } from './options.js';
import type { Proof } from './proof.js';
import type { SizeOf } from './sized.js';

/** The bins of a split. They have no capacity, and an instance's own plays no part. */
export interface SplitRule<T> extends CostOptions {
  /** How many bins there are, up to a million. It has no default. */
  readonly bins: number;
  /** A bin holds at most this many items. By default, any number. */
  readonly maxItems?: number | undefined;
  /** Reads an item's size. By default, the items are the sizes. */
  readonly size?: SizeOf<T> | undefined;
}

/**
 * Why no split has a largest load below the bound. Loads are counted in the largest unit that divides all sizes with their costs.
 * `counting` needs the sizes alone. `packing` shows that bins of one unit less than the bound would be too few.
 */
export type SplitProof = (
  { readonly kind: 'counting' } | { readonly kind: 'packing'; readonly proof: Proof }
) & {
  /** Only where that unit would have too many digits. The proof is then for the sizes rounded down to multiples of this. */
  readonly unit?: string;
};

/** A split, with a proven bound on how good any can be. */
export interface Split<T> extends StoredCosts {
  /** As many as were asked for. With fewer items than that, the last ones are empty. */
  readonly binCount: number;
  readonly maxItems?: number;
  /** Each item's bin, from 0. Bins are numbered by their first items. */
  readonly assignment: readonly number[];
  /** The caller's items, bin by bin, in their order. Built when first read. */
  readonly bins: T[][];
  /** Each bin's load with its costs. Like the next two, it is exact, as a decimal or `p/q`. */
  readonly loads: readonly string[];
  readonly largestLoad: string;
  /** No split has a smaller largest load. */
  readonly lowerBound: string;
  /** `optimal` exactly when `largestLoad` equals `lowerBound`. */
  readonly status: 'optimal' | 'feasible';
  readonly proof: SplitProof;
  readonly seconds: number;
}

export const MOST_SPLIT_BINS = 1_000_000;

const checkNames = /* @__PURE__ */ optionNameCheck<SplitRule<unknown>>(['bins']);

/** Returns the number of bins, and refuses the options that belong to a capacity. */
export function checkBins(options: { readonly bins?: number }): number {
  checkNames(options);
  const bins = checkInteger('bins', options.bins, 1, MOST_SPLIT_BINS);
  const stray = ['capacity', 'maxOverflow', 'oversize'].find(
    (option) => options[option as 'bins'] !== undefined,
  );
  if (stray) {
    throw new OptionError(stray, 'does not apply to a split, whose bins have no capacity');
  }
  return bins;
}

/** Checks the options. The instance has the items, the costs and `maxItems`, and a capacity that means nothing. */
export function instanceToSplit<T>(items: Items<T>, options: SplitRule<T>): Instance<T> {
  const bins = checkBins(checkObject('options', options));
  const given = createInstance(
    items as Instance<T>,
    isInstance(items) ? options : { ...options, capacity: 1 },
  );
  const { itemCount, maxItems = Infinity } = given;
  if (itemCount > bins * maxItems) {
    const least = Math.ceil(itemCount / bins);
    throw new OptionError(
      'maxItems',
      `must be at least ${least}, for ${itemCount} items in ${bins} bins`,
    );
  }
  return given.maxOverflow
    ? instanceFromSizes(ownSizesOf(given), 1, given.itemAt, { ...parseCosts(given), maxItems })
    : given;
}
