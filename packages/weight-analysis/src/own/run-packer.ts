import {
  type AnySize,
  type BoundedPacking,
  createInstance,
  type Instance,
  type InstanceOptions,
  type Items,
  type Size,
  type SizedItems,
  type SizeOf,
  suffixBound,
  type WithContents,
  type WithSize,
} from '@ooebp/core';
import {
  boundedPacking,
  chargedOf,
  checkFunction,
  checkInteger,
  checkText,
  withSetAside,
  optionNameCheck,
} from '@ooebp/core/internal';
import { type OwnAlgorithm, Referee } from './referee.js';
import { wholeNumbersOf } from './whole-numbers.js';

/** The rule of a bin, and how to measure an item. */
export interface RunPackerOptions<T> extends InstanceOptions<T> {
  /** It is illegal to hold more bins open than this. By default there is no cap. */
  readonly maxOpenBins?: number | undefined;
  /** What an error calls the algorithm. The default is `The packer`. */
  readonly name?: string | undefined;
}

/** The packing of an algorithm of your own. */
export interface CheckedPacking<T> extends BoundedPacking<T>, WithContents<T> {
  /** The most bins that were open between two items. */
  readonly peakOpenBins: number;
  /** Whether the sizes had too many digits, so that the algorithm got them rounded up to 2^-48 of the capacity. */
  readonly sizesRounded: boolean;
}

interface Played extends Pick<CheckedPacking<unknown>, 'peakOpenBins' | 'sizesRounded'> {
  readonly binOf: ArrayLike<number>;
}

export function playInstance(
  createPacker: OwnAlgorithm,
  instance: Instance,
  { name = 'The packer', maxOpenBins = Infinity }: RunPackerOptions<never>,
): Played {
  checkText('name', name);
  const charged = chargedOf(instance);
  const { capacity, sizes, maxOverflow, isRounded, footnote } = wholeNumbersOf(charged.instance);
  const { maxItems } = instance;
  const limits = {
    ...(maxOverflow !== undefined && { maxOverflow }),
    ...(maxItems !== undefined && { maxItems }),
    ...(maxOpenBins !== Infinity && { maxOpenBins: checkInteger('maxOpenBins', maxOpenBins, 1) }),
  };
  const referee = new Referee(createPacker, { capacity, limits, player: name, footnote });
  const binOf = new Int32Array(sizes.length);
  let peakOpenBins = 0;
  for (let item = 0; item < sizes.length; item++) {
    binOf[item] = referee.offer(sizes[item], charged.originOf(item));
    peakOpenBins = Math.max(peakOpenBins, referee.openBinCount);
  }
  return { binOf: withSetAside(instance, binOf), peakOpenBins, sizesRounded: isRounded };
}

const checkNames = /* @__PURE__ */ optionNameCheck<RunPackerOptions<unknown>>([
  'maxOpenBins',
  'name',
]);

/**
 * Like `packOnline`, for an algorithm of your own, whose every move is checked. It gets the sizes
 * with their costs, times the least factor that makes them and the capacity whole.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 * @throws `OoebpError` with the code `option` for an illegal move, which names the item and the bin.
 */
export function runPacker<T, S extends Size = AnySize>(
  createPacker: OwnAlgorithm,
  items: SizedItems<T, S>,
  options?: RunPackerOptions<T>,
): CheckedPacking<T>;
/** The same for items of your own, with the option `size` to measure them. */
export function runPacker<T, F extends SizeOf<T> = never>(
  createPacker: OwnAlgorithm,
  items: Items<T>,
  options: WithSize<RunPackerOptions<T>, T, F>,
): CheckedPacking<T>;
export function runPacker<T>(
  createPacker: OwnAlgorithm,
  items: Items<T>,
  options: RunPackerOptions<T> = {},
): CheckedPacking<T> {
  const startedAt = performance.now();
  checkFunction('createPacker', createPacker);
  const instance = createInstance(items, options);
  checkNames(options);
  const { binOf, ...details } = playInstance(createPacker, instance, options);
  return boundedPacking(instance, binOf, {
    ...suffixBound(instance),
    ...details,
    seconds: (performance.now() - startedAt) / 1000,
  });
}
