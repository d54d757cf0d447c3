// Finds the items in a JSON object: a list, parallel lists, or a map from names.
import { FormatError, OptionError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { isRunningNumber, isQuantity, mostCommon, textOf, writtenOf } from '../table/cell.js';
import { columnsCalled, hasRole, unitInHeader, wordsOf } from '../table/column-names.js';
import { Log } from '../table/log.js';
import { offering } from '../doubt.js';
import { type Opened, openTable } from './open-table.js';
import { SAMPLE_ROWS, type Table } from '../table/table.js';
import { parseQuantity } from '../quantity/option.js';
import { countAt, type Draft } from '../table/draft.js';
import { areSizesAsKeys, noteCosts, noteUnusedList } from './json-notes.js';
import { tableOfColumns, tableOfList, tableOfMap } from '../formats/json-table.js';
import {
  cellOf,
  entriesInOrder,
  type Fields,
  isPlain,
  isRecord,
  isSize,
  leavesOf,
  valueAt,
} from '../formats/json-value.js';
import { columnsGiven } from '../options.js';

type List = readonly [key: string, values: readonly unknown[]];

/** An object, and where it stands. */
export interface Source {
  readonly document: Fields;
  /** Its own text, which alone has the order of a map's keys. */
  readonly text?: string;
  readonly format: 'json' | 'jsonl';
  /** Empty for a whole file. */
  readonly where: string;
}

const ITEMS = /^(items|sizes)$/i;
const SETTINGS = {
  capacity: /^(bin[_ -]?)?capacity$/i,
  maxOverflow: /^max[_ -]?overflow$/i,
  maxItems: /^max[_ -]?items$/i,
};

const isSetting = (key: string): boolean => Object.values(SETTINGS).some((name) => name.test(key));
const isList = (entry: [string, unknown]): entry is [string, unknown[]] => Array.isArray(entry[1]);

/** A key such as `size`, `weight_kg` or `id`, and not a name such as `size_check.py`. */
function isFieldName(key: string): boolean {
  const isShort = /^[\p{L}_ ()[\]-]+$/u.test(key) && wordsOf(key).length <= 2;
  const roles = ['surelyMeasure', 'label', 'count'] as const;
  const isField =
    roles.some((role) => hasRole(key, role)) || /^(size|weight|duration)_\w{1,3}$/i.test(key);
  return isShort && isField && !/^test/i.test(key);
}

/** Whether the object is one item, with its fields, and no problem or map of its own. */
export function isItem(object: Fields, { column }: ReadOptions): boolean {
  const values = Object.values(object);
  const leaves = [...leavesOf(object)];
  if (isRecord(object[column?.replace(/\.[12]$/, '') ?? ''])) {
    return false;
  }
  const plainPaths = leaves.filter(([, value]) => isPlain(value)).map(([path]) => path);
  if (
    column !== undefined &&
    (values.every(isPlain) || columnsCalled(plainPaths, column).length > 0)
  ) {
    return true;
  }
  const keys = Object.keys(object).filter((key) => !isSetting(key));
  const hasItems = keys.some((key) => !isPlain(object[key]) && ITEMS.test(key));
  const own = keys.filter((key) => isPlain(object[key]));
  if (hasItems || values.some(Array.isArray) || own.length === 0) {
    return false;
  }
  if (leaves.some(isList)) {
    return own.some((key) => hasRole(key, 'surelyMeasure'));
  }
  if (values.some(isRecord)) {
    return !own.every((key) => key === 'name');
  }
  const sizes = own.filter((key) => isSize(object[key]));
  const areNames = own.some((key) => /[./]|::/.test(key));
  // A map's sizes are all JSON numbers, or all texts with one kind of unit.
  const kindOf = (value: unknown): string => {
    if (typeof value !== 'string') {
      return 'number';
    }
    const unit = writtenOf(value)?.unit;
    return (unit?.alternative ?? unit)?.kind ?? 'text';
  };
  const compared = sizes.some((key) => typeof object[key] === 'string') ? own : sizes;
  const isUniform =
    sizes.length > 1 && new Set(compared.map((key) => kindOf(object[key]))).size === 1;
  return !areNames && (own.some(isFieldName) || !isUniform);
}

export function holdsItems(object: Fields): boolean {
  return Object.entries(object).some((entry) => isList(entry) && ITEMS.test(entry[0]));
}

/** The list "items" or "sizes", where the only option for a column names the counts beside it. */
function sizesWithCounts(lists: readonly List[], options: ReadOptions): List[] | undefined {
  const items = lists.find(([key]) => ITEMS.test(key));
  const counts = lists.find(([key]) => key === options.countColumn);
  const isPair = lists.length === 2 && items && counts && items[1].length === counts[1].length;
  return isPair && columnsGiven(options).length === 1 && items[1].every(isSize)
    ? [['size', items[1]], counts]
    : undefined;
}

/** The lists that are columns of one table, or else the one list of items. */
function chooseLists(lists: readonly List[], options: ReadOptions): readonly List[] {
  const keys = lists.map(([key]) => key);
  const called = (name?: string): List[] =>
    name === undefined ? [] : columnsCalled(keys, name).map((i) => lists[i]);
  const flat = lists.filter(([, values]) => values.every(isPlain));
  const beside = ([, { length }]: List): List[] =>
    flat.filter(([, other]) => other.length === length);
  const [given] = columnsGiven(options).flatMap(called);
  if (given) {
    const isOfLists = ([, values]: List): boolean =>
      values.length === given[1].length && values.every(Array.isArray);
    // Lists of lists side by side, such as texts' tokens and their masks, stand for their lengths.
    if (given[0] === options.column && isOfLists(given)) {
      return [[given[0], given[1].map((list) => (list as unknown[]).length)], ...beside(given)];
    }
    return flat.includes(given) ? beside(given) : [given];
  }
  const named = lists.filter(([key]) => ITEMS.test(key));
  if (named.length === 1 && flat.includes(named[0])) {
    // Beside a list of weights, the "items" are their names or their numbers.
    const top = named[0][1].slice(0, SAMPLE_ROWS).map(cellOf);
    const areLabels = isRunningNumber(top) || !top.some(isQuantity);
    const hasMeasure = beside(named[0]).some(
      ([key]) => key !== named[0][0] && hasRole(key, 'surelyMeasure'),
    );
    return /^items$/i.test(named[0][0]) && (areLabels || hasMeasure) ? beside(named[0]) : named;
  }
  if (named.length === 1 || lists.length === 1) {
    return named.length === 1 ? named : lists;
  }
  const usual = mostCommon(flat.map(([, values]) => values.length));
  const columns = flat.filter(([, values]) => values.length === usual);
  return flat.length === lists.length && columns.length > 1 ? columns : [];
}

function tableOfLists(
  lists: readonly List[],
  options: ReadOptions,
  { where }: Source,
  log: Log,
): Table {
  const prefix = where && `${where}, `;
  const [titles, rows] = ['columns', 'data'].map(
    (name) => lists.find(([key]) => key === name)?.[1],
  );
  // As pandas writes a frame with `orient="split"`.
  if (titles && rows?.every(Array.isArray)) {
    const table = tableOfList(rows, options, (row) => `${prefix}data[${row}]`);
    return { ...table, header: titles.map((title) => textOf(cellOf(title))) };
  }
  const placeOfEntry = (row: number): string => `${prefix}entry [${row}] of the lists`;
  const counted = sizesWithCounts(lists, options);
  if (counted) {
    return tableOfColumns(counted, placeOfEntry);
  }
  const chosen = chooseLists(lists, options);
  if (chosen.length === 0) {
    const found = lists.map(([key]) => quote(key)).join(' and ');
    throw new FormatError(
      `expected one list, called "items", or lists of one length, but found ${found}`,
      {
        place: where || undefined,
        remedy: offering(
          'column',
          'to the list of sizes, or to a path such as parts.length',
          lists.map(([key]) => key),
        ),
      },
    );
  }
  for (const [key, values] of lists.filter(([key]) => !chosen.some(([other]) => other === key))) {
    noteUnusedList(key, values, chosen[0][1].length, log);
  }
  if (chosen.length > 1) {
    return tableOfColumns(chosen, placeOfEntry);
  }
  const [[key, values]] = chosen;
  const placeOf = (row: number): string => `${prefix}${key}[${row}]`;
  const isColumn =
    values.every(isPlain) && columnsCalled(['size'], options.column ?? 'size').length === 0;
  const table = isColumn ? tableOfColumns(chosen, placeOf) : tableOfList(values, options, placeOf);
  return values.every(isPlain) ? { ...table, unit: unitInHeader(key) } : table;
}

/** As pandas writes a frame by default: an object a column, keyed by the rows' labels. */
function columnsOfFrame(document: Fields, text: string): List[] | undefined {
  const keys = Object.keys(document);
  const inner = Object.values(document).map((column) =>
    isRecord(column) ? Object.keys(column) : [],
  );
  const isFrame =
    inner.every((labels) => labels.length > 0 && labels.join() === inner[0].join()) &&
    (inner[0].every((label) => /^\d+$/.test(label)) ||
      (keys.some(isFieldName) && !inner[0].some(isFieldName)));
  if (!isFrame) {
    return undefined;
  }
  const labels = entriesInOrder(text, [keys[0]]).map(([label]) => label);
  return keys.map((key) => [key, labels.map((label) => (document[key] as Fields)[label])]);
}

function tableOfDocument(source: Source, options: ReadOptions, log: Log): Table {
  const { document, text } = source;
  const topLists = Object.entries(document).filter(isList);
  const mapKey = Object.keys(document).find((key) => ITEMS.test(key) && isRecord(document[key]));
  const nested = [...leavesOf(document)].filter(isList);
  const isMapOfObjects =
    Object.keys(document).length > 1 && Object.values(document).every(isRecord);
  const lists = topLists.length > 0 || isMapOfObjects ? topLists : nested;
  const isMap = text !== undefined && (mapKey !== undefined || lists.length === 0);
  if (!isMap) {
    noteCosts(document, log);
    return tableOfLists(lists, options, source, log);
  }
  const frame = mapKey === undefined ? columnsOfFrame(document, text) : undefined;
  if (frame) {
    return tableOfColumns(frame, (row) => `row [${row}]`);
  }
  const isOwn = ([key, value]: [string, unknown]): boolean =>
    mapKey !== undefined ||
    !(isSetting(key) || (key === 'name' && isPlain(value) && !isSize(value)));
  const entries = entriesInOrder(text, mapKey === undefined ? [] : [mapKey]).filter(isOwn);
  return tableOfEntries(entries, options, log);
}

/** `{"600": 4}` is a name with its size, or a size with its count. */
function tableOfEntries(
  entries: readonly [string, unknown][],
  options: ReadOptions,
  log: Log,
): Table {
  const table = tableOfMap(entries, options, (row) => `key ${quote(entries[row][0])}`);
  const isCounted =
    options.column === undefined &&
    options.countColumn === undefined &&
    areSizesAsKeys(entries, options, log);
  return isCounted ? { ...table, header: ['size', 'count'] } : table;
}

/** With the column `wanted`, the items are the entries of that map, and with `wanted.1` its keys. */
function mapAtPath(
  { document, text }: Source,
  { column = '' }: ReadOptions,
): { entries: [string, unknown][]; column?: string } | undefined {
  const [, key, rest] = /^(.*?)(?:\.([12]))?$/s.exec(column) as string[];
  const map = Object.hasOwn(document, key) ? document[key] : undefined;
  const isMap =
    isRecord(map) && Object.values(map).every(isSize) && !Object.values(document).every(isRecord);
  return isMap && text !== undefined
    ? { entries: entriesInOrder(text, [key]), column: rest }
    : undefined;
}

function settingsOf({ document, where }: Source): Pick<Draft, 'name' | 'capacity' | 'limits'> {
  const textAt = (name: RegExp): string => {
    const value = Object.entries(document).find(([key]) => name.test(key))?.[1];
    return name.test('name') && !isPlain(value) ? '' : textOf(cellOf(value));
  };
  const [name, capacity, maxOverflow, maxItems] = [/^name$/i, ...Object.values(SETTINGS)].map(
    textAt,
  );
  for (const [setting, text] of Object.entries({ capacity, maxOverflow })) {
    try {
      if (text && parseQuantity(setting, text).value === 0 && setting === 'capacity') {
        throw new OptionError(setting, 'is 0');
      }
    } catch (error) {
      const reason = `the ${setting} ${(error as OptionError).reason}`;
      throw new FormatError(reason, { place: where || setting });
    }
  }
  const place = (): string => where || 'maxItems';
  const most = maxItems ? countAt(maxItems, 'limit on items', place) : undefined;
  if (most === 0) {
    throw new FormatError('the limit on items is 0', { place: place() });
  }
  return {
    ...(name && { name }),
    ...(capacity && { capacity }),
    limits: { ...(maxOverflow && { maxOverflow }), ...(most && { maxItems: most }) },
  };
}

/** With the column `parts.length`, the items are the objects in `parts`, and their `length` is the size. */
function listAtPath(
  document: Fields,
  { column = '' }: ReadOptions,
): { list: List; column: string | undefined } | undefined {
  for (const [path, values] of [...leavesOf(document)].filter(isList)) {
    const rest = column.startsWith(`${path}.`) ? column.slice(path.length + 1) : undefined;
    const isNamed =
      rest !== undefined || (column === path && valueAt(values[0], path) === undefined);
    if (isNamed && isRecord(values[0]) && !/^\d/.test(rest ?? '')) {
      return { list: [path, values], column: rest };
    }
  }
  return undefined;
}

/** `{"name": …, "capacity": …, "items": […]}`, and the other shapes that hold a whole problem. */
export function openDocument(source: Source, given: ReadOptions, notes: readonly string[]): Opened {
  const [list, map] = [listAtPath(source.document, given), mapAtPath(source, given)];
  const settings = settingsOf(source);
  const options = {
    ...given,
    column: (list ?? map ?? given).column,
    capacity: given.capacity ?? settings.capacity,
  };
  const log = new Log();
  notes.forEach((note) => log.note(note));
  const table = list
    ? tableOfLists([list.list], options, source, log)
    : map
      ? tableOfEntries(map.entries, options, log)
      : tableOfDocument(source, options, log);
  if (map) {
    noteCosts(source.document, log);
  }
  const unused = Object.keys(source.document).find(
    (key) =>
      holdsItems(source.document) && hasRole(key, 'surelyMeasure') && isSize(source.document[key]),
  );
  if (unused !== undefined) {
    log.note(
      `Each object is a problem. If it is an item with the size ${quote(unused)}, name that as the column.`,
    );
  }
  const opened = openTable(table, { format: source.format }, options, log);
  // The options for columns also choose among a document's shapes, so only the user's own are kept.
  const dialect = { format: source.format, columns: opened.dialect.columns };
  return {
    dialect,
    read: () => {
      const draft = opened.read();
      return { ...draft, ...settings, reading: { ...draft.reading, dialect } };
    },
  };
}
