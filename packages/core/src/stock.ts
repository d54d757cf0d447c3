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
import { type Fraction, toFraction } from './numbers/fraction.js';
import { readExact, type Size } from './numbers/size.js';
import { checkFunction, checkObject } from './options.js';

/** One kind of bin. A part-used bin has the price 0 and the count 1, and what is left of it as its capacity. */
export interface BinType {
  readonly capacity: Size;
  /** All types have one, or none does. By default it is the capacity, which asks for the least material. */
  readonly price?: Size;
  /** By default there is no limit. */
  readonly count?: number;
  readonly name?: string;
}

/** The bins to choose from, and what else a packing is charged for. */
export interface StockOptions<T> {
  /** It takes the place of `capacity`. */
  readonly stock: readonly BinType[];
  /** For each unit of load above a bin's capacity. It needs prices in the stock. The default is 0. */
  readonly overflowPrice?: Size;
  /** Reads what it costs to leave out one such item. It needs prices in the stock. By default, every item must be packed. */
  readonly value?: (item: T, index: number) => Size;
}

export interface StockType {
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

function typeAt(stock: readonly BinType[], row: number): StockType {
  const fail = (reason: string): OptionError => new OptionError('stock', `row ${row}: ${reason}`);
  if (typeof stock[row] !== 'object' || stock[row] === null) {
    throw fail(`must be an object with a capacity, not ${quote(stock[row])}`);
  }
  const { price, count = Infinity } = stock[row];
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
  return {
    capacity,
    price:
      price === undefined ? capacity : amountOf(price, (reason) => fail(`the price ${reason}`)),
    count,
  };
}

function withCapacity<T>(
  items: Items<T>,
  options: InstanceOptions<T>,
  capacity: Fraction,
): Instance<T> {
  if (!isInstance(items)) {
    return createInstance(items as Iterable<T & Size>, { ...options, capacity });
  }
  const instance = createInstance(items as Instance<T>, options);
  const { rows, counts } = rowsOf(instance);
  const byRow = instanceFromSizes(ownSizesOf(rows), capacity, rows.itemAt, parseRule(rows));
  return counts ? instanceFromRows(byRow, counts, instance.itemAt) : byRow;
}

export function stockProblemOf<T>(
  items: Items<T>,
  options: InstanceOptions<T> & StockOptions<T>,
): StockProblem<T> {
  const { stock, overflowPrice = 0, value } = checkObject('options', options);
  if (!Array.isArray(stock) || stock.length === 0 || stock.length > MOST_TYPES) {
    throw new OptionError('stock', `must be a list of 1 to ${MOST_TYPES} types of bin`);
  }
  if (options.capacity !== undefined) {
    throw new OptionError('capacity', 'cannot be given beside a stock, whose types have their own');
  }
  const types = Array.from(stock, (_, row) => typeAt(stock, row));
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
  const { rows } = rowsOf(instance);
  const valueAt = (_: unknown, row: number): Fraction =>
    amountOf(value?.(rows.itemAt(row), row), (reason) => new SizeError(row, `its value ${reason}`));
  return {
    instance,
    types,
    overflowPrice: amountOf(overflowPrice, (reason) => new OptionError('overflowPrice', reason)),
    values: value && Array.from({ length: rows.itemCount }, valueAt),
  };
}
