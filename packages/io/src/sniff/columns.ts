// Gives each column its job, by the options or else by its heading and its first cells.
import { quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { isSizeLetter, unitNamed } from '../quantity/units.js';
import { looksLikeNumber, textOf } from '../table/cell.js';
import { columnsCalled, hasRole, unitInHeader, wordsOf } from '../table/column-names.js';
import type { Log } from '../table/log.js';
import { CREDIT } from '../table/row-reader.js';
import { type Marks, typeTitleOf } from '../table/marks.js';
import type { Columns } from '../table/schema.js';
import { columnNamed, columnsListed } from './column-options.js';
import { chooseCount } from './count-column.js';
import type { Profile, Profiles } from './profile.js';
import { chooseSize } from './size-column.js';
import { noteCountsInText, noteUnusedColumns } from './unused-columns.js';

/** It marks some rows as credits, and the others as debits or not at all. */
function isSigns({ cells, title }: Profile): boolean {
  const marks = [...new Set(cells.map((cell) => textOf(cell).trim()))];
  const credits = marks.filter((mark) => CREDIT.test(mark));
  const debits = marks.filter((mark) =>
    /^(dr?|debit|purchase|sale|withdrawal|charge|expense|soll|s|af|-)$/i.test(mark),
  );
  if (marks.some((mark) => mark.length === 1)) {
    return (
      /type|credit|debit|sign|soll|\b[cds]r?\/[cdh]r?\b/i.test(title) &&
      credits.length === 1 &&
      debits.length === 1 &&
      marks.length === 2
    );
  }
  return (
    credits.length > 0 &&
    (debits.length > 0 || marks.join() === 'CR' || credits.some((mark) => /[\d\s]CR$/.test(mark)))
  );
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

/** The columns that only an option gives their job. */
function markColumns({ body }: Profiles, options: ReadOptions): Marks {
  const [value, previous, done] = (['valueColumn', 'previousColumn', 'doneColumn'] as const).map(
    (option) => columnNamed(body, option, options[option]),
  );
  const title = previous === undefined ? undefined : body.header?.[previous];
  const previousType = title
    ? columnsCalled(body.header ?? [], typeTitleOf(title)).at(0)
    : undefined;
  return { value, previous, previousType, done };
}

export function chooseColumns(
  profiles: Profiles,
  options: ReadOptions,
  log: Log,
): { columns: Columns; size?: Profile } {
  const { all, body, derived } = profiles;
  const marks = markColumns(profiles, options);
  const marked = Object.values<number | undefined>({ ...marks });
  const [givenName, givenCount] = (['nameColumn', 'countColumn'] as const).map((option) =>
    columnNamed(body, option, options[option]),
  );
  const groups = columnsListed(body, 'groupBy', options.groupBy);
  const order = columnsListed(body, 'orderBy', options.orderBy);
  if (all.length === 0) {
    columnNamed(body, 'column', options.column);
    return { columns: { titles: ['size'], derived, size: 0, order, groups } };
  }

  const without = (columns: readonly Profile[], ...taken: (number | undefined)[]): Profile[] =>
    columns.filter(({ index }) => !taken.includes(index));
  const size = chooseSize(
    profiles,
    without(all, givenName, givenCount, ...marked, ...groups),
    order,
    options,
    log,
  );
  const span = size.index < 0 ? derived[~size.index] : undefined;
  const times = span?.kind === 'span' ? [span.column, span.end] : [];
  const others = without(all, size.index, ...marked, ...times, ...groups).filter(
    ({ isNested }) => !isNested,
  );
  const count = chooseCount(profiles, without(others, givenName), size, options);
  const unit =
    options.unit === undefined
      ? guessUnit(without(all, size.index, givenName, ...groups), size, log)
      : undefined;
  const sign = others.find(isSigns)?.index;
  const marksOnly =
    sign !== undefined && all[sign].cells.every((cell) => !/\s/.test(textOf(cell).trim()))
      ? sign
      : undefined;
  const name =
    options.nameColumn === undefined
      ? guessName(without(others, count, unit, marksOnly), size, order)
      : givenName;
  const open = {
    size: options.column === undefined && options.startColumn === undefined,
    count: options.countColumn === undefined,
  };
  noteUnusedColumns(
    without(all, size.index, count, unit, name, ...marked, ...times, ...groups, ...order),
    open,
    log,
  );
  if (open.count && count === undefined) {
    noteCountsInText(
      others.filter(({ isNumeric }) => !isNumeric),
      log,
    );
  }
  const titles = all.map(({ title }) => title);
  return {
    columns: {
      titles,
      derived,
      size: size.index,
      name,
      count,
      unit,
      sign,
      order,
      groups,
      ...marks,
    },
    size,
  };
}
