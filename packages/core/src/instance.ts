import {
  BIN_OPTIONS,
  Charge,
  needsCharging,
  parseRule,
  type Rule,
  type RuleOptions,
} from './costs.js';
import { type Counts, readCounts } from './counts.js';
import { OptionError, quote, SizeError } from './errors.js';
import { parseLimits } from './limits.js';
import { compareExact, type Exact, type Fraction, toFraction } from './numbers/fraction.js';
import { SizeList } from './numbers/size-list.js';
import {
  checkDefaultCapacity,
  parseCapacity,
  parseSize,
  readExact,
  type Size,
} from './numbers/size.js';
import { optionNameCheck } from './option-names.js';
import { checkFunction, checkObject } from './options.js';
import type { AnySize, MissingSize, SizeOf, WithSize } from './sized.js';

/** A sequence of items with exact sizes, a capacity, and any limits and costs. It never changes. */
export interface Instance<T = unknown> extends Rule {
  readonly itemCount: number;
  readonly capacity: Fraction;
  /**
   * The caller's item at this position, from 0.
   * @throws `OptionError` if there is none.
   */
  itemAt(index: number): T;
  /**
   * That item's own size, without any costs.
   * @throws `OptionError` if there is none.
   */
  sizeAt(index: number): Fraction;
}

/**
 * The rule of a bin, and how to measure an item. An instance has these already, and refuses others.
 */
export interface InstanceOptions<T> extends RuleOptions {
  /**
   * A bin takes an item while its load is strictly below this. The default is 1, and a size above 1
   * is then an error.
   */
  readonly capacity?: Size | undefined;
  /** Reads an item's size. By default, the items are the sizes. */
  readonly size?: SizeOf<T> | undefined;
  /**
   * Reads how many such items follow each other there: a whole number from 0, and up to 10^12 in all. Each
   * entry of the list is then a _row_. By default, each is one item. A number, as in the options of
   * `randomSizes`, is ignored.
   */
  readonly count?: ((row: T, index: number) => number) | number | undefined;
}

/** What every entry point takes: the items in order, or an instance made from them. */
export type Items<T> = Iterable<T> | Instance<T>;

/** Items that need no accessor: sizes, or an instance. */
export type SizedItems<T, S> =
  (Iterable<T> & Iterable<S>) | Instance<T> | (Iterable<T> & MissingSize);

// Registered symbols, so that the ESM and CJS builds know each other's instances.
const SIZES = /* @__PURE__ */ Symbol.for('ooebp.sizes');
const CHARGED = /* @__PURE__ */ Symbol.for('ooebp.charged');
const ROWS = /* @__PURE__ */ Symbol.for('ooebp.rows');

/** An instance as it was given. */
export interface Rows<T> {
  /** It has one item for each row. */
  readonly rows: Instance<T>;
  /** Without them, each row is one item. */
  readonly counts?: Counts;
}

/** An instance as the algorithms see it. */
export interface Charged<T> {
  /** Its costs are in its sizes and its capacity, and it has no item above the hard limit. */
  readonly instance: Instance<T>;
  /** The positions of the items that it leaves out, in increasing order. */
  readonly setAside: readonly number[];
  /** The position that one of its items has among all. */
  originOf(item: number): number;
}

function chargeAll<T>(
  sizes: SizeList,
  charge: Charge,
  itemAt: (index: number) => T,
  rule: Rule,
): Charged<T> {
  const charged = new SizeList(sizes.length);
  const origins = new Int32Array(sizes.length);
  const setAside = [];
  for (let i = 0; i < sizes.length; i++) {
    const size = charge.admit(sizes.at(i), i);
    if (size === undefined) {
      setAside.push(i);
    } else {
      origins[charged.length] = i;
      charged.push(size);
    }
  }
  const originOf = (item: number): number => origins[item];
  const keptAt = (item: number): T => itemAt(origins[item]);
  const instance = instanceFromSizes(charged, charge.capacity, keptAt, parseLimits(rule));
  return { instance, setAside, originOf };
}

function checkIndex(index: number, itemCount: number): number {
  if (Number.isInteger(index) && index >= 0 && index < itemCount) {
    return index;
  }
  throw new OptionError('index', `there is no item ${quote(index)} among ${itemCount}`);
}

export function instanceFromSizes<T>(
  sizes: SizeList,
  capacity: Exact,
  itemAt: (index: number) => T,
  options: RuleOptions = {},
): Instance<T> {
  const rule = parseRule(options);
  const charge = new Charge(capacity, rule);
  const charged = needsCharging(rule) ? chargeAll(sizes, charge, itemAt, rule) : undefined;
  for (let i = 0; !charged && rule.maxOverflow && i < sizes.length; i++) {
    charge.admit(sizes.at(i), i);
  }
  const checked = (index: number): number => checkIndex(index, sizes.length);
  return Object.freeze({
    [SIZES]: sizes,
    ...(charged && { [CHARGED]: charged }),
    itemCount: sizes.length,
    capacity: toFraction(capacity),
    ...rule,
    itemAt: (index: number) => itemAt(checked(index)),
    sizeAt: (index: number) => toFraction(sizes.at(checked(index))),
  });
}

/** So many items for each row. They are expanded only for an algorithm that asks for their sizes one by one. */
export function instanceFromRows<T>(
  rows: Instance<T>,
  counts: Counts,
  ownItemAt?: (index: number) => T,
): Instance<T> {
  const rowOf = (index: number): number => counts.rowOf(checkIndex(index, counts.total));
  const itemAt = (index: number): T =>
    ownItemAt ? ownItemAt(checkIndex(index, counts.total)) : rows.itemAt(rowOf(index));
  const instance = {
    [ROWS]: { rows, counts },
    itemCount: counts.total,
    capacity: rows.capacity,
    ...parseRule(rows),
    itemAt,
    sizeAt: (index: number) => rows.sizeAt(rowOf(index)),
  };
  let expanded: Instance<T> | undefined;
  for (const key of [SIZES, CHARGED].filter((symbol) => symbol in rows)) {
    const get = (): unknown => {
      expanded ??= instanceFromSizes(counts.expand(ownSizesOf(rows)), rows.capacity, itemAt, rows);
      return Reflect.get(expanded, key);
    };
    Object.defineProperty(instance, key, { get });
  }
  return Object.freeze(instance);
}

export function rowsOf<T>(instance: Instance<T>): Rows<T> {
  return (instance as { [ROWS]?: Rows<T> })[ROWS] ?? { rows: instance };
}

/** The items at these positions, under the same rule. */
export function selectItems<T>(instance: Instance<T>, positions: ArrayLike<number>): Instance<T> {
  const sizes = ownSizesOf(instance).select(positions);
  const itemAt = (item: number): T => instance.itemAt(positions[item]);
  return instanceFromSizes(sizes, instance.capacity, itemAt, instance);
}

/** Every algorithm begins with this. */
export function chargedOf<T>(instance: Instance<T>): Charged<T> {
  const { [CHARGED]: charged } = instance as { [CHARGED]?: Charged<T> };
  return charged ?? { instance, setAside: [], originOf: (item) => item };
}

/** How many items are above the hard limit. */
export function countSetAside(instance: Instance): number {
  const { rows, counts } = rowsOf(instance);
  return chargedOf(rows).setAside.reduce((sum, row) => sum + (counts?.byRow[row] ?? 1), 0);
}

/** The bins that items above the hard limit have to themselves. */
export function loneBinsOf(instance: Instance): number {
  return instance.oversize === 'alone' ? countSetAside(instance) : 0;
}

export function ownSizesOf(instance: Instance): SizeList {
  return (instance as unknown as { [SIZES]: SizeList })[SIZES];
}

/** The sizes to pack. An algorithm that forgot `chargedOf` fails here, and so cannot ignore the costs. */
export function sizesOf(instance: Instance): SizeList {
  if (CHARGED in instance) {
    throw new Error('the costs of this instance were not charged');
  }
  return ownSizesOf(instance);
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
  const sizes = ownSizesOf(checkInstance(instance));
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

const checkNames = /* @__PURE__ */ optionNameCheck<InstanceOptions<unknown>>([
  ...BIN_OPTIONS,
  'size',
  'count',
]);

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
  checkNames(checkObject('options', options));
  const count = typeof options.count === 'number' ? undefined : options.count;
  if (isInstance(items)) {
    if (count !== undefined) {
      throw new OptionError('count', 'is fixed by the instance');
    }
    for (const option of ['size', ...BIN_OPTIONS] as const) {
      if (options[option] !== undefined) {
        throw new OptionError(option, 'is fixed by the instance');
      }
    }
    return items;
  }
  const capacity = parseCapacity(options.capacity);
  const rule = parseRule(options);
  const sizeOf = sizeReader(options.size);
  const list = snapshotOf(items as Iterable<T>);
  const own = new SizeList(list.length);
  for (let i = 0; i < list.length; i++) {
    own.push(sizeOf(list[i], i));
  }
  if (count !== undefined) {
    checkFunction('count', count);
  }
  const counts = count && readCounts(list, count);
  const sizes = counts?.withoutIdleSizes(own) ?? own;
  const oversize = options.capacity === undefined ? sizes.firstAbove(1) : -1;
  if (oversize >= 0) {
    checkDefaultCapacity(sizes.at(oversize), oversize);
  }
  const rows = instanceFromSizes(sizes, capacity, (index) => list[index], rule);
  return counts ? instanceFromRows(rows, counts) : rows;
}

/**
 * Whether every size is above the allowed overflow. A bin is then valid in any order if it keeps the hard
 * limit: this is classical bin packing, in every variant.
 */
export function isClassical(instance: Instance): boolean {
  const { maxOverflow } = instance;
  if (!maxOverflow) {
    return false;
  }
  const sizes = sizesOf(rowsOf(instance).rows);
  let smallest = 0;
  for (let item = 1; item < sizes.length; item++) {
    if (sizes.compare(item, smallest) < 0) {
      smallest = item;
    }
  }
  return sizes.length > 0 && compareExact(sizes.at(smallest), maxOverflow) > 0;
}
