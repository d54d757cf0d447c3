// From a stock as people write it to the options of `solve`, in one problem's unit.
import {
  type BinType,
  compareSizes,
  OptionError,
  parseSize,
  type Place,
  type Size,
  type StockOptions,
} from '@ooebp/core';
import { checkList, checkObject, formatExact, quote } from '@ooebp/core/internal';
import { checkProblem } from '../arguments.js';
import { shortened } from '../describe.js';
import type { Problem, Row } from '../problem.js';
import { parseQuantity } from '../quantity/option.js';
import { isCurrency } from '../quantity/units.js';
import type { StockRow } from './read-stock.js';
import { inUnitOf, showSize } from './restate.js';

/** What goes with a stock. Each may have a unit, as in `0.75/min` or `10mm`, and is absent by default. */
export interface StockTerms {
  readonly overflowPrice?: Size | undefined;
  readonly trim?: Size | undefined;
  readonly minOffcut?: Size | undefined;
}

/**
 * The capacity to read the items with: the largest of a stock.
 * @throws `OptionError` if it has no rows, or a capacity that cannot be read.
 */
export function largestCapacityOf(rows: readonly StockRow[]): Size {
  checkList('stock', rows);
  if (rows.length === 0) {
    throw new OptionError('stock', 'has no rows');
  }
  const inBaseUnit = (row: StockRow): Size => {
    const { value, unit } = parseQuantity('stock', checkObject('stock', row).capacity);
    return parseSize(value).mul(unit?.factor ?? 1n);
  };
  const sizes = rows.map(inBaseUnit);
  return rows[
    sizes.reduce((most: number, size, row) => (compareSizes(size, sizes[most]) > 0 ? row : most), 0)
  ].capacity;
}

/** `0.75/min` is the price of one minute. */
function pricePerUnit(problem: Problem, given: Size): Size {
  const [, amount = given, per] =
    (typeof given === 'string' && /^(.*?) *\/ *(\d* ?[^\d\s.,].*)$/.exec(given)) || [];
  const { value, unit } = parseQuantity('overflowPrice', amount);
  const needsUnit =
    per === undefined &&
    problem.reading.writtenCapacity !== undefined &&
    !isCurrency(parseQuantity('capacity', problem.reading.writtenCapacity).unit);
  if (needsUnit || (unit && !isCurrency(unit))) {
    throw new OptionError(
      'overflowPrice',
      'must be a price for each unit of overflow, such as 0.75/min or 45/h',
    );
  }
  const size =
    per === undefined
      ? 1
      : (inUnitOf(problem, 'overflowPrice', /^\d/.test(per) ? per : `1 ${per}`) as Size);
  return formatExact(parseSize(value).div(parseSize(size)));
}

/** What a plan calls each type: its name, with its capacity where others have that name too, or else its capacity. */
export function typeLabelsOf(problem: Problem, stock: readonly BinType[]): string[] {
  const names = stock.map(({ name }) => name);
  return stock.map(({ name, capacity }) => {
    const size = showSize(problem, capacity);
    if (!name) {
      return size;
    }
    return names.indexOf(name) === names.lastIndexOf(name)
      ? shortened(name, 60)
      : `${shortened(name, 60)} (${size})`;
  });
}

/** Where several types have a label, the solver chooses. A type that is gone matters only for a bin that is started. */
function placeReader(problem: Problem, stock: readonly BinType[]): (row: Row) => Place | undefined {
  const labels = typeLabelsOf(problem, stock);
  return ({ previous }) => {
    if (!previous) {
      return undefined;
    }
    const { bin, type, done } = previous;
    const rows = [...stock.keys()].filter(
      (row) =>
        stock[row].count !== 0 &&
        type !== undefined &&
        [labels[row], stock[row].name].some((label) => type === label || type === `'${label}`),
    );
    if (rows.length === 0 && type !== undefined && done) {
      throw new OptionError(
        'stock',
        `has no type ${quote(type)}, which the started bin ${bin} is of`,
      );
    }
    return { bin, done, ...(rows.length === 1 && { stockRow: rows[0] }) };
  };
}

/**
 * The options of `solve` and `verify` for one problem, in its unit. The rows for other groups keep their places,
 * with the count 0.
 * @throws `OptionError` if the problem's group has no stock, or a unit does not convert.
 */
export function stockOptionsOf(
  problem: Problem,
  rows: readonly StockRow[],
  terms: StockTerms = {},
): StockOptions<Row> & { readonly minOffcut?: Size } {
  const { group, reading } = checkProblem(problem);
  const { overflowPrice, trim, minOffcut } = checkObject('terms', terms);
  largestCapacityOf(rows);
  const isOwn = (row: StockRow): boolean => row.group === undefined || row.group === group;
  if (!rows.some(isOwn)) {
    throw new OptionError('stock', `has no row for the group ${quote(group)}`);
  }
  const converted = (option: string, size: Size): string =>
    formatExact(parseSize(inUnitOf(problem, option, size) as Size));
  const stock = rows.map((row): BinType => {
    const { name, price, count } = row;
    const own = row.trim ?? trim;
    return {
      name,
      capacity: converted('stock', row.capacity),
      price,
      count: isOwn(row) ? count : 0,
      ...(own !== undefined && { trim: converted('trim', own) }),
    };
  });
  return {
    stock,
    ...(overflowPrice !== undefined && { overflowPrice: pricePerUnit(problem, overflowPrice) }),
    ...(minOffcut !== undefined && { minOffcut: converted('minOffcut', minOffcut) }),
    ...(reading.dialect?.valueColumn !== undefined && { value: (row: Row) => row.value as string }),
    ...(reading.dialect?.previousColumn !== undefined && { previous: placeReader(problem, stock) }),
  };
}
