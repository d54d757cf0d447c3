// A stock is the bins that there are to choose from. With one, the aim is the least total price.
import { parseRule } from './costs.js';
import { OptionError, quote, SizeError } from './errors.js';
import {
  createInstance,
  type Instance,
  instanceFromRows,
  instanceFromSizes,
  type InstanceOptions,
  isInstance,
  type Items,
  ownSizesOf,
  rowsOf,
} from './instance.js';
import { formatExact, type Fraction, toFraction } from './numbers/fraction.js';
import { readExact, type Size } from './numbers/size.js';
import { optionNameCheck } from './option-names.js';
import { checkFunction, checkObject } from './options.js';

/** One kind of bin. A part-used bin has the price 0 and the count 1, and what is left of it as its capacity. */
export interface BinType {
  readonly capacity: Size;
  /** All types have one, or none does. By default it is the capacity, which asks for the least material. */
  readonly price?: Size | undefined;
  /** By default there is no limit. */
  readonly count?: number | undefined;
  readonly name?: string | undefined;
  /** It comes off each end of such a bin. By default, the option `trim` does. */
  readonly trim?: Size | undefined;
}

/** Where an item is in an earlier plan. */
export interface Place {
  /** The number of its bin there. */
  readonly bin: number;
  /** That bin's type. By default, it is the cheapest that holds the bin's items. */
  readonly stockRow?: number | undefined;
  /** An item that is done cannot move, and comes first in its bin. The default is false. */
  readonly done?: boolean | undefined;
}

/** The bins to choose from, and what else a packing is charged for. */
export interface StockOptions<T> {
  /** It takes the place of `capacity`. */
  readonly stock: readonly BinType[];
  /** For each unit of load above a bin's capacity. It needs prices in the stock. The default is 0. */
  readonly overflowPrice?: Size | undefined;
  /** Reads what it costs to leave out one such item. It needs prices in the stock. By default, every item must be packed. */
  readonly value?: ((item: T, index: number) => Size) | undefined;
  /** It comes off each end of every bin, and so twice off its capacity. The default is 0. */
  readonly trim?: Size | undefined;
  /**
   * Reads where an item is in an earlier plan, or `undefined` for a new one. At the least price, few items then move.
   * By default there is no earlier plan.
   */
  readonly previous?: ((item: T, index: number) => Place | undefined) | undefined;
}

export interface StockType {
  /** Less the trim. */
  readonly capacity: Fraction;
  readonly price: Fraction;
  /** `Infinity` for no limit. */
  readonly count: number;
}

/** Checked items and `StockOptions`. */
export interface StockProblem<T> {
  /** It has the largest capacity that is in stock. */
  readonly instance: Instance<T>;
  readonly types: readonly StockType[];
  readonly overflowPrice: Fraction;
  /** By row. */
  readonly values: readonly Fraction[] | undefined;
  readonly places: readonly (Place | undefined)[] | undefined;
  /** The stock as it was given, in exact text, with each type's own trim. */
  readonly stock: readonly BinType[];
}

/** Each type needs a row of the LP, and a pass over all items in each round of it. */
const MOST_TYPES = 1000;

function amountOf(value: unknown, fail: (reason: string) => Error): Fraction {
  const exact = readExact(value);
  if (typeof exact === 'string') {
    throw fail(`${quote(value)} ${exact}`);
  }
  return toFraction(exact);
}

const checkTypeNames = /* @__PURE__ */ optionNameCheck<BinType>(['price', 'count', 'name', 'trim']);

function typeAt(
  stock: readonly BinType[],
  row: number,
  trimOfAll: Fraction,
): StockType & { given: BinType } {
  const fail = (reason: string): OptionError => new OptionError('stock', `row ${row}: ${reason}`);
  if (typeof stock[row] !== 'object' || stock[row] === null) {
    throw fail(`must be an object with a capacity, not ${quote(stock[row])}`);
  }
  checkTypeNames(stock[row]);
  const { name, price, count = Infinity, trim: ownTrim = trimOfAll } = stock[row];
  const capacity = amountOf(stock[row].capacity, (reason) => fail(`the capacity ${reason}`));
  if (capacity.n === 0n) {
    throw fail('the capacity is 0');
  }
  if (count !== Infinity && !(Number.isSafeInteger(count) && count >= 0)) {
    throw fail(`the count ${quote(count)} is not a whole number of at least 0`);
  }
  if ((price === undefined) !== (stock[0].price === undefined)) {
    throw fail(`it has ${price === undefined ? 'no' : 'a'} price, unlike row 0`);
  }
  const amount =
    price === undefined ? capacity : amountOf(price, (reason) => fail(`the price ${reason}`));
  const trim = amountOf(ownTrim, (reason) => fail(`the trim ${reason}`));
  const usable = capacity.sub(trim.mul(2n));
  const given = {
    ...(name !== undefined && { name: String(name) }),
    capacity: formatExact(capacity),
    ...(price !== undefined && { price: formatExact(amount) }),
    ...(count < Infinity && { count }),
    ...(trim.n > 0n && { trim: formatExact(trim) }),
  };
  // A piece that is all trim is of no use, but no mistake either.
  return usable.gt(0n)
    ? { capacity: usable, price: amount, count, given }
    : { capacity, price: amount, count: 0, given };
}

function placeOf(place: Place | undefined, row: number, typeCount: number): Place | undefined {
  if (place === undefined) {
    return undefined;
  }
  const { bin, stockRow, done } = place ?? {};
  if (!Number.isSafeInteger(bin) || bin < 0) {
    throw new SizeError(row, `its previous bin ${quote(bin)} is not a whole number of at least 0`);
  }
  if (
    stockRow !== undefined &&
    !(Number.isInteger(stockRow) && stockRow >= 0 && stockRow < typeCount)
  ) {
    throw new SizeError(row, `its previous stock row ${quote(stockRow)} is not one of the stock`);
  }
  return { bin, stockRow, done: Boolean(done) };
}

function withCapacity<T>(
  items: Items<T>,
  options: InstanceOptions<T>,
  capacity: Fraction,
): Instance<T> {
  if (!isInstance(items)) {
    return createInstance(items as Iterable<T & Size>, { ...options, capacity });
  }
  const instance = createInstance(items, options);
  const { rows, counts } = rowsOf(instance);
  const byRow = instanceFromSizes(ownSizesOf(rows), capacity, rows.itemAt, parseRule(rows));
  return counts ? instanceFromRows(byRow, counts, instance.itemAt) : byRow;
}

export function stockProblemOf<T>(
  items: Items<T>,
  options: InstanceOptions<T> & StockOptions<T>,
): StockProblem<T> {
  const { stock, overflowPrice = 0, value, trim = 0, previous } = checkObject('options', options);
  if (!Array.isArray(stock) || stock.length === 0 || stock.length > MOST_TYPES) {
    throw new OptionError('stock', `must be a list of 1 to ${MOST_TYPES} types of bin`);
  }
  if (options.capacity !== undefined) {
    throw new OptionError('capacity', 'cannot be given beside a stock, whose types have their own');
  }
  const trimOfAll = amountOf(trim, (reason) => new OptionError('trim', reason));
  const types = Array.from(stock, (_, row) => typeAt(stock, row, trimOfAll));
  const priced = (['overflowPrice', 'value'] as const).find(
    (option) => options[option] !== undefined,
  );
  if (priced && (stock[0] as BinType).price === undefined) {
    throw new OptionError(priced, 'needs a price for each type of bin, to be weighed against');
  }
  const inStock = types.some(({ count }) => count > 0)
    ? types.filter(({ count }) => count > 0)
    : types;
  const largest = inStock.reduce((a, b) => (b.capacity.gt(a.capacity) ? b : a));
  const instance = withCapacity(items, options, largest.capacity);
  if (instance.oversize === 'alone') {
    throw new OptionError(
      'oversize',
      'cannot be "alone" with a stock, since such a bin would have no price',
    );
  }
  if (value !== undefined) {
    checkFunction('value', value);
  }
  if (previous !== undefined) {
    checkFunction('previous', previous);
  }
  const { rows } = rowsOf(instance);
  const valueAt = (_: unknown, row: number): Fraction =>
    amountOf(value?.(rows.itemAt(row), row), (reason) => new SizeError(row, `its value ${reason}`));
  return {
    instance,
    types,
    overflowPrice: amountOf(overflowPrice, (reason) => new OptionError('overflowPrice', reason)),
    values: value && Array.from({ length: rows.itemCount }, valueAt),
    places:
      previous &&
      Array.from({ length: rows.itemCount }, (_, row) =>
        placeOf(previous(rows.itemAt(row), row), row, types.length),
      ),
    stock: types.map(({ given }) => given),
  };
}
