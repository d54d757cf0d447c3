import { OptionError, quote, SizeError } from './errors.js';
import {
  checkHardLimit,
  hardLimitOf,
  LIMIT_OPTIONS,
  type LimitOptions,
  type Limits,
  parseLimits,
} from './limits.js';
import {
  compareExact,
  type Exact,
  type Fraction,
  toFloat,
  toFraction,
} from './numbers/fraction.js';
import { SizeList } from './numbers/size-list.js';
import {
  checkDefaultCapacity,
  parseCapacity,
  parseSize,
  readExact,
  type Size,
} from './numbers/size.js';
import { checkFunction, checkObject } from './options.js';
import type { AnySize, SizeOf, WithSize } from './sized.js';

/** A sequence of items with exact sizes, a capacity, and any limits on a bin. It never changes. */
export interface Instance<T = unknown> extends Limits {
  readonly itemCount: number;
  readonly capacity: Fraction;
  /**
   * The caller's item at this position, from 0.
   * @throws `OptionError` if there is none.
   */
  itemAt(index: number): T;
  /**
   * That item's exact size.
   * @throws `OptionError` if there is none.
   */
  sizeAt(index: number): Fraction;
}

/**
 * The rule of a bin, and how to measure an item. An instance has these already, and refuses others.
 */
export interface InstanceOptions<T> extends LimitOptions {
  /**
   * A bin takes an item while its load is strictly below this. The default is 1, and a size above 1
   * is then an error.
   */
  readonly capacity?: Size;
  /** Reads an item's size. By default, the items are the sizes. */
  readonly size?: SizeOf<T>;
}

/** What every entry point takes: the items in order, or an instance made from them. */
export type Items<T> = Iterable<T> | Instance<T>;

/** Items that need no accessor: sizes, or an instance. */
export type SizedItems<T, S> = (Iterable<T> & Iterable<S>) | Instance<T>;

// A registered symbol, so that the ESM and CJS builds know each other's instances.
const SIZES = /* @__PURE__ */ Symbol.for('ooebp.sizes');

/** Throws a `SizeError` for the first item that not even an empty bin can take. */
function checkSizes(sizes: SizeList, hardLimit: Fraction): void {
  const surelyFits = toFloat(hardLimit) * (1 - 2 ** -40);
  for (let i = 0; i < sizes.length; i++) {
    if (!(sizes.floats[i] < surelyFits)) {
      checkHardLimit(sizes.at(i), i, hardLimit);
    }
  }
}

export function instanceFromSizes<T>(
  sizes: SizeList,
  capacity: Exact,
  itemAt: (index: number) => T,
  limits: Limits = {},
): Instance<T> {
  const hardLimit = hardLimitOf(capacity, limits);
  if (hardLimit) {
    checkSizes(sizes, hardLimit);
  }
  const checked = (index: number): number => {
    if (Number.isInteger(index) && index >= 0 && index < sizes.length) {
      return index;
    }
    throw new OptionError('index', `there is no item ${quote(index)} among ${sizes.length}`);
  };
  return Object.freeze({
    [SIZES]: sizes,
    itemCount: sizes.length,
    capacity: toFraction(capacity),
    ...parseLimits(limits),
    itemAt: (index: number) => itemAt(checked(index)),
    sizeAt: (index: number) => toFraction(sizes.at(checked(index))),
  });
}

export function sizesOf(instance: Instance): SizeList {
  return (instance as unknown as { [SIZES]: SizeList })[SIZES];
}

export function isInstance(value: unknown): value is Instance {
  return typeof value === 'object' && value !== null && SIZES in value;
}

export function checkInstance<T>(instance: Instance<T>): Instance<T> {
  if (isInstance(instance)) {
    return instance;
  }
  throw new OptionError('instance', `must come from createInstance, not be ${quote(instance)}`);
}

/**
 * Visits the sizes in order, each in the form that a packer takes fastest: a number where one is exact, and else a fraction.
 * @throws `OptionError` if it is not an instance, or `visit` is no function.
 */
export function forEachSize(
  instance: Instance,
  visit: (size: number | Fraction, index: number) => void,
): void {
  const sizes = sizesOf(checkInstance(instance));
  checkFunction('visit', visit);
  for (let index = 0; index < sizes.length; index++) {
    visit(sizes.at(index), index);
  }
}

/** The size of one of the caller's items, with a hint if the accessor was forgotten. */
export function sizeReader<T>(size: InstanceOptions<T>['size']): (item: T, index: number) => Exact {
  if (size === undefined) {
    return (item, index) => {
      if (
        typeof item === 'object' &&
        item &&
        !('d' in item) &&
        typeof readExact(item) === 'string'
      ) {
        throw new SizeError(
          index,
          'it is an object, so the option `size` must say how to measure it',
        );
      }
      return parseSize(item, index);
    };
  }
  if (typeof size !== 'function') {
    throw new OptionError('size', 'must be a function of the item');
  }
  return (item, index) => parseSize(size(item, index), index);
}

function snapshotOf<T>(items: Iterable<T>): ArrayLike<T> {
  if (typeof items !== 'object' || typeof items?.[Symbol.iterator] !== 'function') {
    throw new OptionError('items', `must be an array or another iterable, not ${quote(items)}`);
  }
  if (
    items instanceof Float64Array ||
    items instanceof Int32Array ||
    items instanceof Uint32Array
  ) {
    return items.slice() as unknown as ArrayLike<T>;
  }
  return Array.from(items);
}

/**
 * Checks every size once. The instance can then be handed to any number of algorithms.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 */
export function createInstance<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  options?: InstanceOptions<T>,
): Instance<T>;
/** The same for items of your own, with the option `size` to measure them. */
export function createInstance<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  options: WithSize<InstanceOptions<T>, T, F>,
): Instance<T>;
export function createInstance<T>(items: Items<T>, options: InstanceOptions<T> = {}): Instance<T> {
  checkObject('options', options);
  if (isInstance(items)) {
    for (const option of ['capacity', 'size', ...LIMIT_OPTIONS] as const) {
      if (options[option] !== undefined) {
        throw new OptionError(option, 'is fixed by the instance');
      }
    }
    return items;
  }
  const capacity = parseCapacity(options.capacity);
  const limits = parseLimits(options);
  const sizeOf = sizeReader(options.size);
  const list = snapshotOf(items as Iterable<T>);
  const sizes = new SizeList(list.length);
  for (let i = 0; i < list.length; i++) {
    sizes.push(sizeOf(list[i], i));
  }
  const oversize = options.capacity === undefined ? sizes.firstAbove(1) : -1;
  if (oversize >= 0) {
    checkDefaultCapacity(sizes.at(oversize), oversize);
  }
  return instanceFromSizes(sizes, capacity, (index) => list[index], limits);
}

/**
 * Whether every size is above the most overflow. A bin is then valid in any order if it keeps the hard
 * limit: this is classical bin packing, in every variant.
 */
export function isClassical(instance: Instance): boolean {
  const { maxOverflow } = instance;
  if (!maxOverflow) {
    return false;
  }
  const sizes = sizesOf(instance);
  let smallest = 0;
  for (let item = 1; item < sizes.length; item++) {
    if (sizes.compare(item, smallest) < 0) {
      smallest = item;
    }
  }
  return sizes.length > 0 && compareExact(sizes.at(smallest), maxOverflow) > 0;
}
