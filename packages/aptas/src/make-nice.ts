import {
  type AnySize,
  createInstance,
  type InstanceOptions,
  type Items,
  OptionError,
  type Size,
  type SizedItems,
  type SizeOf,
  verify,
  type WithSize,
} from '@ooebp/core';
import {
  chargedOf,
  checkObject,
  optionNameCheck,
  positionsByBin,
  refuseLimits,
  renumberBins,
} from '@ooebp/core/internal';
import { isNice, repackSmallExceedingItems, shiftExceedingItems } from './nice-solution.js';
import { parseEpsilon } from './resolution.js';
import { Shares } from './shares.js';

/** The rule of a bin, and the scheme's accuracy. */
export interface NiceOptions<T> extends InstanceOptions<T> {
  /** 1/K for a whole K from 3 to 100. It has no default. */
  readonly epsilon: Size;
}

/**
 * A packing in which each item that overflows is large, and comes from a later interval of the
 * `certificate` than the rest of its bin.
 */
export interface NiceSolution {
  readonly binCount: number;
  readonly assignment: readonly number[];
  readonly certificate: readonly number[];
}

const checkNames = /* @__PURE__ */ optionNameCheck<NiceOptions<unknown>>(['epsilon']);

/**
 * Turns any valid packing into a nice one with a few more bins, by Lemmas 2 and 5.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option or
 * an invalid packing.
 */
export function makeNice<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  assignment: ArrayLike<number>,
  options: NiceOptions<T>,
): NiceSolution;
/** The same for items of your own, with the option `size` to measure them. */
export function makeNice<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  assignment: ArrayLike<number>,
  options: NiceOptions<T> & WithSize<unknown, T, F>,
): NiceSolution;
export function makeNice<T>(
  items: Items<T>,
  assignment: ArrayLike<number>,
  options: NiceOptions<T>,
): NiceSolution {
  checkNames(checkObject('options', options));
  const epsilon = parseEpsilon(options.epsilon);
  const { instance } = chargedOf(createInstance(items, options));
  refuseLimits(instance, 'the approximation scheme', 'solve');
  const verdict = verify(instance, { assignment });
  if (!verdict.valid) {
    throw new OptionError('assignment', verdict.violation.message);
  }
  const shares = new Shares(instance);
  const largeExceeding = repackSmallExceedingItems(
    positionsByBin(assignment, verdict.binCount),
    shares,
    epsilon.pow(2n),
  );
  const { bins, certificate } = shiftExceedingItems(largeExceeding, shares, Number(epsilon.d));
  if (!isNice(bins, certificate, shares, epsilon.pow(2n))) {
    throw new Error('Lemma 5 gave a packing that is not nice');
  }
  const binOf = new Int32Array(instance.itemCount);
  bins.forEach((bin, number) => bin.forEach((item) => (binOf[item] = number)));
  return { ...renumberBins(binOf), certificate };
}
