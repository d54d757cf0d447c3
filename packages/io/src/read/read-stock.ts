// A stock of bins from any table.
import { type BinType, FormatError, OptionError, parseSize, type Size } from '@ooebp/core';
import { checkList, checkObject, formatExact, quote } from '@ooebp/core/internal';
import { checkOptions } from '../options.js';
import type { Data, ReadOptions } from '../problem.js';
import { parseQuantity } from '../quantity/option.js';
import { isCurrency } from '../quantity/units.js';
import { columnsCalled, hasRole, unitInHeader, wordsOf } from '../table/column-names.js';
import { isCount, markedCountOf } from '../table/counts.js';
import type { Draft } from '../table/draft.js';
import { readAmounts } from '../table/marks.js';
import { groupValueOf } from '../table/read-table.js';
import { tableOfRows } from '../table/table.js';
import { Source } from './open-data.js';
import { withScale } from './problem-of.js';

/** A type of bin as a file has it. Its capacity and its trim may have a unit, such as `2400 mm`. */
export interface StockRow extends BinType {
  /** The group of items that it is for. By default, it is for any. */
  readonly group?: string | undefined;
}

/** A stock, with the table that it came from. */
export interface Stock {
  readonly rows: readonly StockRow[];
  /** What was assumed, and the columns of numbers that were not used. */
  readonly notes: readonly string[];
  readonly titles: readonly string[];
  /** By row and column, as they were written. */
  readonly cells: readonly (readonly string[])[];
  /** By job, the place of its column. */
  readonly columns: {
    readonly capacity: number;
    readonly price?: number;
    readonly count?: number;
    readonly name?: number;
    readonly groups: readonly number[];
  };
  readonly delimiter?: string;
}

/** The first of these that any heading has names the column. */
const HEADINGS = {
  capacity: [
    /(^| )(capacity|kapazität|capacité|capacidad)( |$)/,
    /(^| )(length|länge|longueur|longitud|balance|duration|hours|minutes)( |$)/,
    /(^| )size( |$)/,
  ],
  price: [/(^| )(price|cost|pay|wage|preis|kosten|prix|coût|precio)( |$)/],
  trim: [/(^| )(trim|besäumung|anschnitt)( |$)/],
};

function columnOf(
  titles: readonly string[],
  role: keyof typeof HEADINGS,
  taken: readonly (number | undefined)[] = [],
): number | undefined {
  const found = HEADINGS[role]
    .map((heading) =>
      [...titles.keys()].filter(
        (k) => !taken.includes(k) && heading.test(wordsOf(titles[k]).join(' ')),
      ),
    )
    .find(({ length }) => length > 0);
  if (
    found &&
    (found.length > 1 ||
      /\bper\b|\/ ?\p{L}/iu.test(
        titles[found[0]].replace(/(per|\/) ?(bin|bar|card|shift|piece|pc|unit|each)\b/i, ''),
      ))
  ) {
    throw new FormatError(
      `the stock needs one column with the ${role} of a whole bin, but has ${found.map((k) => quote(titles[k])).join(' and ')}`,
    );
  }
  return found?.[0];
}

const isCountTitle = (title: string): boolean =>
  hasRole(title, 'count') ||
  hasRole(title, 'countIfWhole') ||
  /^((qty|quantity|number) )?(available|in stock|stock|on hand|limit|number)$/i.test(title);

function columnsOf(
  titles: readonly string[],
  groupBy: ReadOptions['groupBy'],
): Partial<Stock['columns']> & { trim?: number; groups: number[] } {
  const [trim, price] = [columnOf(titles, 'trim'), columnOf(titles, 'price')];
  const count = [...titles.keys()].find((k) => isCountTitle(titles[k]));
  const names = [groupBy ?? []]
    .flat()
    .flatMap((list) => (titles.includes(list) ? list : list.split(',')));
  const groups = names.flatMap((name) => columnsCalled(titles, name.trim()).slice(0, 1));
  if (groups.length > 0 && groups.length < names.length) {
    throw new FormatError(
      `the stock needs all the columns that the items are grouped by, or none: ${names.map((name) => quote(name)).join(', ')}`,
    );
  }
  const taken = [trim, price, count, ...groups];
  const others = [...titles.keys()].filter(
    (k) => !taken.includes(k) && !hasRole(titles[k], 'label') && !hasRole(titles[k], 'name'),
  );
  const capacity =
    columnOf(titles, 'capacity', taken) ?? (others.length === 1 ? others[0] : undefined);
  return { capacity, price, count, trim, groups };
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

/** A bare trim is in the unit of its heading, or else in that of the capacities. */
function trimOf(
  text: string,
  title: string,
  symbol: string,
  place: string,
  decimal: ReadOptions['decimal'],
): Size {
  try {
    const { value, unit = unitInHeader(title) } = parseQuantity('trim', text, decimal);
    return `${formatExact(value)} ${unit?.symbol ?? symbol}`.trim();
  } catch (error) {
    throw error instanceof OptionError
      ? new FormatError(`the trim ${error.reason}`, { place })
      : error;
  }
}

function stockOf(
  draft: ReturnType<typeof withScale>,
  titles: readonly string[],
  found: ReturnType<typeof columnsOf>,
  { decimal, unit }: ReadOptions,
): Stock {
  const { sizes, placeOf, scale, reading } = draft;
  const { price, count, trim, groups } = found;
  const cells = Array.from({ length: sizes.length }, (_, row) => cellsAt(draft, row));
  const prices =
    price === undefined
      ? undefined
      : readAmounts(tableOfRows(cells, { placeOf }), [...cells.keys()], price, 'price', decimal);
  const withRole = (role: 'size' | 'name'): number | undefined =>
    [...titles.keys()].find(
      (k) =>
        reading.dialect?.columns?.[k]?.roles.includes(role) &&
        ![price, count, trim, ...groups].includes(k),
    );
  const [capacity = 0, name] = [withRole('size'), withRole('name')];
  const used = [capacity, price, count, trim, name, ...groups];
  const unused = titles.filter(
    (title, k) =>
      !used.includes(k) &&
      !hasRole(title, 'label') &&
      cells.some((row) => /^\W?\d/.test(row[k] ?? '')),
  );
  const symbol = scale.unit?.symbol ?? unit ?? '';
  const rows = cells.map((own, row): StockRow => {
    const [place, textIn] = [placeOf(row), (column?: number): string => own[column ?? -1] ?? ''];
    if (sizes.at(row) === 0) {
      throw new FormatError('the capacity is 0', { place });
    }
    const counted = countOf(textIn(count), place);
    return {
      capacity: `${formatExact(sizes.at(row))} ${symbol}`.trim(),
      ...(prices && { price: prices[row] }),
      ...(counted !== undefined && { count: counted }),
      ...(textIn(name) && { name: textIn(name) }),
      ...(textIn(trim) && {
        trim: trimOf(textIn(trim), titles[trim as number], symbol, place, decimal),
      }),
      ...(groups.some(textIn) && { group: groupValueOf(groups.map(textIn)) }),
    };
  });
  const notes = unused.map(
    (title) =>
      `The numbers in ${quote(title)} were not used. A stock's columns are called capacity, price, count and trim.`,
  );
  const hasHeader = reading.dialect?.header !== 'no' && titles.length > 0;
  const named = hasHeader
    ? titles
    : cells[0].map((_, k) =>
        k === capacity ? 'capacity' : k === name ? 'name' : `column ${k + 1}`,
      );
  return {
    rows,
    notes: [...scale.notes, ...notes],
    titles: named,
    cells,
    columns: { capacity, price, count, name, groups },
    delimiter: reading.delimiter,
  };
}

function cellsAt({ rows, sizes }: Draft, row: number): string[] {
  return (rows?.fieldsAt(row) ?? [formatExact(sizes.at(row))]).map((field) => field.trim());
}

/** The other options for reading apply only to the items, so they cannot mend a stock. */
function withoutItemAdvice(error: unknown): unknown {
  const isForItems =
    error instanceof FormatError &&
    error.remedy !== undefined &&
    !['decimal', 'unit', 'groupBy'].includes(error.remedy.option);
  return isForItems ? new FormatError(error.reason, { place: error.place }) : error;
}

/**
 * Reads a stock from any table: a column of capacities, and optionally those of prices, counts, trims and names. An
 * empty count is no limit.
 * @param options With `groupBy`, the stock's columns of those names say which group a row is for.
 * @throws `FormatError`, which names the row, for an empty stock, a capacity of 0, a negative price or a fractional count.
 */
export async function readStock(
  data: Data,
  options: Pick<ReadOptions, 'groupBy' | 'decimal' | 'unit'> = {},
): Promise<Stock> {
  const { groupBy, decimal, unit } = checkObject('options', options);
  checkOptions({ groupBy, decimal, unit });
  const source = await Source.of(data);
  try {
    const plain = { decimal, bins: 1, totalRow: 'keep' } as const;
    const titles = await titlesOf(source, { ...plain, countColumn: 'none' });
    const found = columnsOf(titles, groupBy);
    const own =
      titles.length > 1
        ? {
            countColumn: 'none',
            ...(found.capacity !== undefined && { column: String(found.capacity + 1) }),
          }
        : {};
    const draft = withScale((await source.open({ ...plain, ...own })).parts[0].read(), plain);
    if (draft.sizes.length === 0) {
      throw new FormatError('the stock has no rows');
    }
    return stockOf(draft, titles, found, options);
  } catch (error) {
    throw withoutItemAdvice(error);
  } finally {
    await source.close();
  }
}

/**
 * A stock of any number of bins of each of these capacities, which may have units.
 * @param price Of one bin, where there is but one capacity. By default, a bin's price is its capacity.
 * @throws `OptionError` if there is no capacity, or the price is no sum of money.
 */
export function stockOfCapacities(capacities: readonly Size[], price?: Size): Stock {
  checkList('capacity', capacities);
  const paid = price === undefined ? undefined : parseQuantity('binPrice', price);
  if (
    capacities.length === 0 ||
    (paid && (capacities.length > 1 || (paid.unit && !isCurrency(paid.unit))))
  ) {
    throw new OptionError(
      paid ? 'binPrice' : 'capacity',
      paid ? 'must be a sum of money, beside one capacity' : 'is missing, and so is a stock',
    );
  }
  const rows = capacities.map((capacity) => ({
    capacity,
    ...(paid && { price: formatExact(paid.value) }),
  }));
  const textOf = (size: Size): string =>
    typeof size === 'string' ? size : formatExact(parseSize(size));
  return {
    rows,
    notes: [],
    titles: paid ? ['capacity', 'price'] : ['capacity'],
    cells: rows.map((row) => Object.values(row).map(textOf)),
    columns: { capacity: 0, ...(paid && { price: 1 }), groups: [] },
  };
}
