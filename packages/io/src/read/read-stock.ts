// A stock of bins from a table, and its options for one problem.
import {
  type BinType,
  compareSizes,
  FormatError,
  OptionError,
  parseSize,
  type Size,
  type StockOptions,
} from '@ooebp/core';
import { checkList, checkObject, formatExact, quote } from '@ooebp/core/internal';
import { checkProblem } from '../arguments.js';
import { checkOptions } from '../options.js';
import type { Data, Problem, ReadOptions, Row } from '../problem.js';
import { parseQuantity } from '../quantity/option.js';
import { isCurrency } from '../quantity/units.js';
import { columnsCalled, hasRole, wordsOf } from '../table/column-names.js';
import { isCount, markedCountOf } from '../table/counts.js';
import { groupValueOf, readAmounts } from '../table/read-table.js';
import { tableOfRows } from '../table/table.js';
import { Source } from './open-data.js';
import { withScale } from './problem-of.js';
import { inUnitOf } from './restate.js';

/** A type of bin as a file has it. Its capacity may have a unit, such as `2400 mm`. */
export interface StockRow extends BinType {
  /** The group of items that it is for. By default, it is for any. */
  readonly group?: string;
}

/** The first of these that any heading has names the column. */
const HEADINGS = {
  capacity: [
    /(^| )(capacity|kapazität|capacité|capacidad)( |$)/,
    /(^| )(length|länge|longueur|longitud|balance|duration|hours|minutes)( |$)/,
    /(^| )size( |$)/,
  ],
  price: [/(^| )(price|cost|pay|wage|preis|kosten|prix|coût|precio)( |$)/],
};

function columnOf(titles: readonly string[], role: keyof typeof HEADINGS): number | undefined {
  const found = HEADINGS[role]
    .map((heading) => [...titles.keys()].filter((k) => heading.test(wordsOf(titles[k]).join(' '))))
    .find(({ length }) => length > 0);
  if (found && (found.length > 1 || hasRole(titles[found[0]], 'rate'))) {
    throw new FormatError(
      `the stock needs one column with the ${role} of a whole bin, but has ${found.map((k) => quote(titles[k])).join(' and ')}`,
    );
  }
  return found?.[0];
}

function countOf(text: string, place: string): number | undefined {
  if (/^(|∞|inf|unlimited|any)$/i.test(text)) {
    return undefined;
  }
  const count = markedCountOf(text) ?? parseInt(text, 10);
  if (!isCount(text) || !Number.isSafeInteger(count)) {
    throw new FormatError(`the count ${quote(text)} is not a whole number of at least 0`, {
      place,
    });
  }
  return count;
}

async function titlesOf(source: Source, options: ReadOptions): Promise<readonly string[]> {
  let titles: readonly string[] = [];
  // Only the headings are wanted, which come before any doubt about the columns.
  await source
    .open({ ...options, onPreview: (preview) => (titles = preview.titles) })
    .catch(() => undefined);
  return titles;
}

/**
 * Reads a stock from any table: a column of capacities, and optionally those of prices, counts and names. An empty
 * count is no limit. `notes` names the columns of numbers that were not used.
 * @param options With `groupBy`, the stock's columns of those names say which group a row is for.
 * @throws `FormatError`, which names the row, for an empty stock, a capacity of 0, a negative price or a fractional count.
 */
export async function readStock(
  data: Data,
  options: Pick<ReadOptions, 'groupBy' | 'decimal' | 'unit'> = {},
): Promise<{ rows: StockRow[]; notes: string[] }> {
  const { groupBy, decimal, unit } = checkObject('options', options);
  checkOptions({ groupBy, decimal, unit });
  const source = await Source.of(data);
  try {
    const plain = { decimal, bins: 1, totalRow: 'keep' } as const;
    const titles = await titlesOf(source, { ...plain, countColumn: 'none' });
    const capacity = columnOf(titles, 'capacity');
    const own =
      capacity === undefined
        ? titles.length > 1
          ? { countColumn: 'none' }
          : {}
        : { column: String(capacity + 1), countColumn: 'none' };
    const draft = withScale((await source.open({ ...plain, ...own })).parts[0].read(), plain);
    const { sizes, rows, placeOf, scale } = draft;
    if (sizes.length === 0) {
      throw new FormatError('the stock has no rows');
    }
    const fields = Array.from({ length: sizes.length }, (_, row) =>
      (rows?.fieldsAt(row) ?? []).map((field) => field.trim()),
    );
    const price = columnOf(titles, 'price');
    const prices =
      price === undefined
        ? []
        : readAmounts(
            tableOfRows(fields, { placeOf }),
            [...fields.keys()],
            price,
            'price',
            decimal,
          );
    const count = titles.findIndex(
      (title) =>
        hasRole(title, 'count') ||
        hasRole(title, 'countIfWhole') ||
        /^(available|in stock|stock|on hand|limit|number)$/i.test(title),
    );
    const groups = [groupBy ?? []]
      .flat()
      .flatMap((list) => (titles.includes(list) ? list : list.split(',')))
      .map((name) => columnsCalled(titles, name).at(0));
    const hasGroups = groups.length > 0 && !groups.includes(undefined);
    const name =
      draft.reading.dialect?.columns?.findIndex(
        ({ roles }, k) => roles.includes('name') && !groups.includes(k),
      ) ?? -1;
    const used = [capacity, price, count, name, ...groups];
    const unused = titles.filter(
      (title, k) =>
        !used.includes(k) &&
        title !== draft.reading.column &&
        !hasRole(title, 'label') &&
        fields.some((row) => /^\W?\d/.test(row[k] ?? '')),
    );
    const symbol = scale.unit?.symbol ?? unit;
    return {
      rows: fields.map((cells, row) => {
        if (sizes.at(row) === 0) {
          throw new FormatError('the capacity is 0', { place: placeOf(row) });
        }
        const counted = countOf(cells[count] ?? '', placeOf(row));
        return {
          capacity: `${formatExact(sizes.at(row))} ${symbol ?? ''}`.trim(),
          ...(price !== undefined && { price: prices[row] }),
          ...(counted !== undefined && { count: counted }),
          ...(cells[name] && { name: cells[name] }),
          ...(hasGroups && {
            group: groupValueOf(groups.map((column) => cells[column as number])),
          }),
        };
      }),
      notes: [
        ...scale.notes,
        ...unused.map(
          (title) =>
            `The numbers in ${quote(title)} were not used. A stock's columns are called capacity, price and count.`,
        ),
      ],
    };
  } finally {
    await source.close();
  }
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

/**
 * The options of `solve` and `verify` for one problem, in its unit. The rows for other groups keep their places,
 * with the count 0.
 * @param overflowPrice It may have a unit, as in `0.75/min`. By default, overflow is free.
 * @throws `OptionError` if the problem's group has no stock, or a unit does not convert.
 */
export function stockOptionsOf(
  problem: Problem,
  rows: readonly StockRow[],
  overflowPrice?: Size,
): StockOptions<Row> {
  const { group, reading } = checkProblem(problem);
  largestCapacityOf(rows);
  const isOwn = (row: StockRow): boolean => row.group === undefined || row.group === group;
  if (!rows.some(isOwn)) {
    throw new OptionError('stock', `has no row for the group ${quote(group)}`);
  }
  const stock = rows.map((row): BinType => {
    const { name, price, count } = row;
    const capacity = formatExact(parseSize(inUnitOf(problem, 'stock', row.capacity) as Size));
    return { name, capacity, price, count: isOwn(row) ? count : 0 };
  });
  return {
    stock,
    ...(overflowPrice !== undefined && { overflowPrice: pricePerUnit(problem, overflowPrice) }),
    ...(reading.dialect?.valueColumn !== undefined && { value: (row: Row) => row.value as string }),
  };
}
