import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { isSizeLetter, type Unit, unitNamed } from '../quantity/units.js';
import { looksLikeNumber, textOf } from '../table/cell.js';
import { columnsCalled, hasRole, unitInHeader, wordsOf } from '../table/column-names.js';
import { guessCount } from './count-column.js';
import type { TableBody } from './header.js';
import type { Log } from '../table/log.js';
import { isClocks, isNamedAsMeasure, type Profile } from './profile.js';
import { type Choice, rivalsOf, sizeCandidates } from './size-column.js';
import { noteCountsInText, noteUnusedColumns } from './unused-columns.js';

export interface Columns {
  readonly titles: readonly string[];
  readonly size: number;
  readonly name: number | undefined;
  readonly count: number | undefined;
  /** It holds each size's unit. */
  readonly unit: number | undefined;
  readonly order: readonly number[];
  readonly groups: readonly number[];
}

type ColumnOption = 'column' | 'nameColumn' | 'countColumn' | 'orderBy' | 'groupBy';

const MOST_LISTED = 12;

function listOf(columns: readonly number[], { header }: TableBody): string {
  const shown = columns
    .slice(0, MOST_LISTED)
    .map((i) =>
      header?.[i] && columnsCalled(header, header[i]).length === 1 ? quote(header[i]) : i + 1,
    );
  return shown.join(', ') + (columns.length > MOST_LISTED ? ', …' : '');
}

function matchesOf(body: TableBody, name: string): number[] {
  const header = body.header ?? [];
  const topLevel = columnsCalled(header.slice(0, body.firstNested), name);
  const found = topLevel.length > 0 ? topLevel : columnsCalled(header, name);
  const isNumber = /^[1-9]\d*$/.test(name) && Number(name) <= body.width;
  return found.length === 0 && isNumber ? [Number(name) - 1] : found;
}

function columnNamed(body: TableBody, option: ColumnOption, name?: string): number | undefined {
  if (name === undefined) {
    return undefined;
  }
  const found = matchesOf(body, name);
  if (found.length === 1) {
    return found[0];
  }
  const mayBeNone = option === 'countColumn' || option === 'nameColumn';
  if (found.length === 0 && name === 'none' && mayBeNone) {
    return undefined;
  }
  const choices = found.length > 0 ? found : Array.from({ length: body.width }, (_, i) => i);
  const reason = `${found.length > 0 ? 'several columns are' : 'no column is'} called ${quote(name)}`;
  throw new FormatError(reason, {
    remedy: { option, advice: `to one of ${listOf(choices, body)}` },
  });
}

/** Commas part several columns, except where a column is called by the parts together. */
function namesIn(body: TableBody, list: string): string[] {
  const parts = list.split(',');
  const joined = (from: number, to: number): string => parts.slice(from, to).join(',').trim();
  const isTitle = (name: string): boolean =>
    body.header?.some((title) => title.toLowerCase() === name.toLowerCase()) ?? false;
  const names = [];
  for (let from = 0, to; from < parts.length; from = to) {
    to = parts.length;
    while (to > from + 1 && !isTitle(joined(from, to))) {
      to--;
    }
    names.push(joined(from, to));
  }
  const isKnown = (name: string): boolean => matchesOf(body, name).length > 0;
  return names.every(isKnown) || !isKnown(list) ? names : [list];
}

function columnsListed(
  body: TableBody,
  option: ColumnOption,
  lists: string | readonly string[] = [],
): number[] {
  const names = [lists].flat().flatMap((list) => namesIn(body, list));
  return [...new Set(names.map((name) => columnNamed(body, option, name) as number))];
}

function guessSize(all: readonly Profile[], choice: Choice, body: TableBody, log: Log): Profile {
  const candidates = all.length === 1 ? all : sizeCandidates(choice);
  if (candidates.length !== 1) {
    const isTie = candidates.length > 0;
    const listed = (isTie ? candidates : all).map(({ index }) => index);
    throw new FormatError(
      isTie ? 'several columns could hold the sizes' : 'no column looks like sizes',
      {
        place: body.place,
        remedy: { option: 'column', advice: `to one of ${listOf(listed, body)}` },
      },
    );
  }
  const [size] = candidates;
  if (hasRole(size.title, 'size') || choice.capacityUnit) {
    return size;
  }
  const isOpenClock = (column: Profile): boolean =>
    !isNamedAsMeasure(size) && isClocks(column) && !hasRole(column.title, 'moment');
  // Columns of plain numbers get their note once every job is given out.
  const passedOver =
    rivalsOf(candidates, choice).find(({ cells, isNumeric }) => cells.length > 0 && !isNumeric) ??
    choice.free.find((column) => column !== size && isOpenClock(column));
  if (passedOver && !choice.order.includes(passedOver.index)) {
    log.note(`The sizes are from ${quote(size.title)}, and not from ${quote(passedOver.title)}.`);
  }
  return size;
}

/** As `weight_unit` is beside `weight`, or `Einheit` right after the sizes. */
function isCalledUnitOf(size: Profile, { title, index }: Profile): boolean {
  const words = wordsOf(title);
  const last = words.pop() ?? '';
  if (words.length === 0) {
    return (
      hasRole(last, 'unit') || (hasRole(last, 'unitInOtherLanguage') && index === size.index + 1)
    );
  }
  const own = wordsOf(size.title);
  return hasRole(last, 'unit') && words.every((word, k) => word === own[k]);
}

/** A column called "unit", or without a header, unit words right after the sizes. */
function guessUnit(others: readonly Profile[], size: Profile, log: Log): number | undefined {
  for (const column of others) {
    const { title, hasTitle, index, cells } = column;
    const isCalledSo = isCalledUnitOf(size, column);
    if (!isCalledSo && (hasTitle || index !== size.index + 1)) {
      continue;
    }
    const words = [...new Set(cells.map((cell) => textOf(cell).trim()))];
    const areUnits = words.length > 0 && words.every(unitNamed);
    // Lone letters may well be names.
    const isPlain = isCalledSo || others.length > 1 || words.some((word) => word.length > 1);
    if (areUnits && isPlain && !unitInHeader(size.title)) {
      return index;
    }
    if (words.length > 1 && (isCalledSo || (others.length > 1 && words.some(unitNamed)))) {
      log.note(`The column ${quote(title)} has several values, but no size was converted.`);
    }
  }
  return undefined;
}

/** The first, unless it has no title and repeats itself, as a status such as `ok` before the names does. */
function mostTelling(texts: readonly Profile[]): Profile | undefined {
  const distinctIn = ({ cells }: Profile): string[] => [...new Set(cells.map(textOf))];
  const lengthOf = (column: Profile): number => distinctIn(column).join().length;
  const [first] = texts;
  return !first || first.hasTitle || distinctIn(first).length === first.cells.length
    ? first
    : texts.toSorted((a, b) => lengthOf(b) - lengthOf(a))[0];
}

function guessName(
  others: readonly Profile[],
  size: Profile,
  order: readonly number[],
): number | undefined {
  const filled = others.filter(({ cells }) => cells.length > 0);
  const isText = ({ cells }: Profile): boolean =>
    !cells.every((cell) => /^[\d\s.,:/TZ+-]*$|^\{"/.test(textOf(cell)) || looksLikeNumber(cell));
  const texts = filled.filter((column) => !order.includes(column.index) && isText(column));
  const name =
    filled.find(({ title }) => /^name$/i.test(title)) ??
    filled.find(({ title, isNumeric }) => hasRole(title, 'name') && !isNumeric) ??
    mostTelling(texts) ??
    filled.find(({ title }) => /^(id|item)$/i.test(title)) ??
    // What `du -h` prints after a size is a name, even if it is a number.
    filled.find(({ hasTitle, index }) => !hasTitle && index === 1 && isSizeLetter(size.unit));
  return name?.index;
}

/** Gives each column its job, by the options or else by its header and its first cells. */
export function chooseColumns(
  all: readonly Profile[],
  body: TableBody,
  options: ReadOptions,
  capacityUnit: Unit | undefined,
  log: Log,
): Columns {
  const [given, givenName, givenCount] = (['column', 'nameColumn', 'countColumn'] as const).map(
    (option) => columnNamed(body, option, options[option]),
  );
  const groups = columnsListed(body, 'groupBy', options.groupBy);
  const order = columnsListed(body, 'orderBy', options.orderBy);
  const none = { name: undefined, count: undefined, unit: undefined, order, groups };
  if (all.length === 0) {
    return { ...none, titles: ['size'], size: 0 };
  }

  const without = (columns: readonly Profile[], ...taken: (number | undefined)[]): Profile[] =>
    columns.filter(({ index }) => !taken.includes(index));
  const free = without(all, givenName, givenCount, ...groups);
  const size =
    given === undefined ? guessSize(all, { free, order, capacityUnit }, body, log) : all[given];
  const others = without(all, size.index, ...groups).filter(({ isNested }) => !isNested);
  const count =
    options.countColumn === undefined
      ? guessCount(without(others, givenName), size, body.place)
      : givenCount;
  const unit =
    options.unit === undefined
      ? guessUnit(without(all, size.index, givenName, ...groups), size, log)
      : undefined;
  const name =
    options.nameColumn === undefined
      ? guessName(without(others, count, unit), size, order)
      : givenName;
  const open = { size: given === undefined, count: options.countColumn === undefined };
  noteUnusedColumns(without(all, size.index, count, unit, name, ...groups, ...order), open, log);
  if (open.count && count === undefined) {
    noteCountsInText(
      others.filter(({ isNumeric }) => !isNumeric),
      log,
    );
  }
  return {
    titles: all.map(({ title }) => title),
    size: size.index,
    name,
    count,
    unit,
    order,
    groups,
  };
}

/** Fails if an option names a column that the header does not have. */
export function checkColumnNames(body: TableBody, options: ReadOptions): void {
  columnNamed(body, 'column', options.column);
}
