// Decides what a table's first rows can tell: the header, each column's job, the unit, and the signs.
import { FormatError } from '@ooebp/core';
import { quote, toFloat } from '@ooebp/core/internal';
import { either, offering } from '../doubt.js';
import type { Preview, ReadOptions } from '../problem.js';
import { parseQuantity, parseUnit } from '../quantity/option.js';
import { asKind, BYTE, isSizeLetter, MINUTE, SECOND, type Unit, WHOLE } from '../quantity/units.js';
import { isEmpty, shownOf, StyledCell, textOf, writtenOf } from '../table/cell.js';
import { hasRole, unitInHeader, wordsOf } from '../table/column-names.js';
import { isCount } from '../table/counts.js';
import { doubtOnPoints, markShownBy } from '../table/decimal-mark.js';
import { partOf } from '../table/derived.js';
import { Log } from '../table/log.js';
import type { Columns, TableBody, TableSchema } from '../table/schema.js';
import { type Table, transposed } from '../table/table.js';
import { chooseColumns } from './columns.js';
import { firstFilledRows, splitTable } from './header.js';
import { mostly, type Profile, Profiles, valueOf } from './profile.js';
import { noteNumbersInNames } from './unused-columns.js';

/** The unit of the sizes that are written without one. */
function impliedUnit({ title, cells }: Profile): Unit | undefined {
  const styled = cells.find((cell) => cell instanceof StyledCell)?.written;
  if (styled && !styled.form && styled.unit !== WHOLE) {
    return styled.unit;
  }
  const hasLetters = cells.some((cell) => isSizeLetter(writtenOf(cell)?.unit));
  return unitInHeader(title) ?? (hasLetters ? BYTE : undefined);
}

/** The option `unit` would turn the 1.2 under `Length (m)` into millimetres. */
function checkGivenUnit(
  { title, cells }: Profile,
  options: ReadOptions,
  body: TableBody,
  log: Log,
): void {
  const [given, own] = [parseUnit(options.unit), unitInHeader(title)];
  const hasBareNumbers = cells.some((cell) => !writtenOf(cell)?.unit);
  if (!given || !own || !hasBareNumbers) {
    return;
  }
  const alike = asKind(own, given.kind);
  if (alike?.factor.equals(given.factor)) {
    return;
  }
  const reason = `the heading ${quote(title)} names another unit than ${quote(options.unit)}`;
  if (!alike) {
    return log.note(`The option unit was followed, though ${reason}.`);
  }
  const capacity = typeof options.capacity === 'object' ? '' : String(options.capacity);
  const isBare = /^[\d.]+$/.test(capacity);
  throw new FormatError(reason, {
    place: body.place,
    remedy: offering('unit', 'to the heading’s, and write the capacity with its own unit', [
      {
        unit: own.symbol,
        ...(isBare && { capacity: `${capacity}${given.symbol}` }),
      },
    ]),
  });
}

/** A job may well run over a shift, but most jobs are not so many shifts long. */
const FAR_ABOVE = 2;

/** `1:50` is minutes and seconds beside `58s`, or where as hours it would not fit a capacity in minutes. */
function unitOfClocks(
  { cells }: Profile,
  options: ReadOptions,
  body: TableBody,
  log: Log,
): Unit | undefined {
  const clocks = cells.filter((cell) => writtenOf(cell)?.form === 'short-clock');
  const others = cells
    .filter((cell) => !clocks.includes(cell))
    .map((cell) => writtenOf(cell)?.unit);
  if (clocks.length === 0 || options.unit !== undefined || others.includes(undefined)) {
    return undefined;
  }
  if (others.length > 0) {
    return cells.every(
      (cell) =>
        clocks.includes(cell) || (writtenOf(cell)?.unit === SECOND && !writtenOf(cell)?.form),
    )
      ? MINUTE
      : undefined;
  }
  const capacity =
    options.capacity === undefined
      ? undefined
      : parseQuantity('capacity', options.capacity, options.decimal);
  const time = capacity?.unit && asKind(capacity.unit, 'time');
  const areAbove = (times: number): boolean =>
    mostly(
      clocks,
      (cell) => valueOf(cell) > times * toFloat(capacity?.value ?? 0) * Number(time?.factor),
    );
  const isInMinutes = time?.factor.lte(MINUTE.factor) && !capacity?.form;
  if (!time || capacity.form === 'short-clock' || !areAbove(isInMinutes ? 1 : FAR_ABOVE)) {
    return undefined;
  }
  const first = quote(shownOf(clocks[0]));
  if (isInMinutes && areAbove(FAR_ABOVE)) {
    log.note(
      `Times such as ${first} were read as minutes and seconds, since as hours and minutes most are above the capacity.`,
    );
    return MINUTE;
  }
  throw new FormatError(
    `times such as ${first} may be minutes and seconds, since as hours and minutes most are above the capacity`,
    {
      place: body.place,
      remedy: either('unit', ['min', 'h'], ', whichever the first of two parts is'),
    },
  );
}

/** Beside sizes this large, 1 and 2 are no sizes. */
const FAR_ABOVE_NUMBERING = 50;

/** The first row's name, if the rows of that name are numbered 1, 2 and so on. */
function headingAmong(names: Profile, size: Profile): string | undefined {
  const name = shownOf(names.cells[0] ?? '');
  const isCalledSo = (_: unknown, row: number): boolean => shownOf(names.cells[row] ?? '') === name;
  const numbers = size.cells.filter(isCalledSo).map(shownOf);
  const others = size.cells.filter((cell, row) => !isCalledSo(cell, row));
  const areNumbered = numbers.length > 1 && numbers.every((number, k) => number === String(k + 1));
  return areNumbered && mostly(others, (cell) => valueOf(cell) >= FAR_ABOVE_NUMBERING)
    ? name
    : undefined;
}

/** What the rows show, where no option says it. */
function settle(
  profiles: Profiles,
  size: Profile,
  { sign, count }: Columns,
  options: ReadOptions,
  log: Log,
): TableSchema['settled'] {
  const settled: {
    -readonly [Option in keyof TableSchema['settled']]: TableSchema['settled'][Option];
  } = {};
  const texts = size.cells.map(shownOf);
  if (
    options.debits &&
    hasRole(size.title, 'debit') &&
    texts.length > 0 &&
    !texts.some((text) => /[-−(]/.test(text))
  ) {
    log.note(`The debits in ${quote(size.title)} have no sign, and were read as they are.`);
    log.applied.add('debits');
    settled.debits = false;
  }
  const isMarkedCr =
    sign !== undefined && profiles.all[sign].cells.some((cell) => /\bcr$/i.test(shownOf(cell)));
  const isPlusIdle =
    sign === undefined &&
    (profiles.all.length === 1 || texts.every((text) => text.startsWith('+')));
  if (
    options.credits === undefined &&
    (isMarkedCr || (isPlusIdle && texts.some((text) => text.startsWith('+'))))
  ) {
    settled.credits = isMarkedCr ? 'skip' : 'keep';
  }
  // As in a schedule with a column of counts for each diameter.
  const gapsIn = (column: Profile): number[] =>
    profiles.cellsIn(column).flatMap((cell, row) => (isEmpty(cell) ? row : []));
  const gaps = count === undefined || count < 0 ? [] : gapsIn(profiles.all[count]);
  const siblings = profiles.all.filter(
    ({ index, cells }) =>
      gaps.length > 0 &&
      index !== count &&
      index !== size.index &&
      cells.length > 0 &&
      cells.every(isCount),
  );
  const siblingGaps = siblings.map(gapsIn).filter(({ length }) => length > 0);
  if (
    options.emptyCount === undefined &&
    options.countColumn !== undefined &&
    gaps.length > 0 &&
    gaps.every((row) => siblingGaps.some((each) => !each.includes(row)))
  ) {
    settled.emptyCount = 'skip';
  }
  return settled;
}

const PREVIEW_ROWS = 5;

function previewOf(table: Table, { header, width, sample }: TableBody, columns?: Columns): Preview {
  const titles = Array.from(
    { length: width },
    (_, column) => header?.[column] || String(column + 1),
  );
  const sourceOf = (column?: number): number | undefined =>
    column !== undefined && column < 0 ? columns?.derived[~column].column : column;
  return {
    titles,
    rows: sample
      .slice(0, PREVIEW_ROWS)
      .map((row) => titles.map((_, column) => textOf(table.cellAt(row, column)))),
    chosen: columns
      ? {
          column: sourceOf(columns.size),
          countColumn: sourceOf(columns.count),
          nameColumn: columns.name,
        }
      : {},
  };
}

function schemaOf(table: Table, options: ReadOptions, log: Log): TableSchema {
  const body = splitTable(table, options, log);
  const profiles = new Profiles(table, body);
  options.onPreview?.(previewOf(table, body));
  const { columns, size } = chooseColumns(profiles, options, log);
  options.onPreview?.(previewOf(table, body, columns));
  const hasPaths =
    !body.header && body.width === 2 && columns.size === 0 && table.delimiter !== ',';
  if (!size) {
    return { body, columns, unit: undefined, settled: {}, hasPaths };
  }
  checkGivenUnit(size, options, body, log);
  if (/\bh+\.mm\b/i.test(size.title)) {
    log.note('A size such as 1.30 was read as a plain decimal. Write hours and minutes as 1:30.');
  }
  const isGuessedName =
    columns.name !== undefined && options.nameColumn === undefined && columns.size >= 0;
  if (!body.header && table.delimiter === undefined && isGuessedName) {
    noteNumbersInNames(profiles.all[columns.name], log);
  }
  return {
    body,
    columns,
    unit: table.unit ?? impliedUnit(size) ?? unitOfClocks(size, options, body, log),
    decimal: size.cells.map((cell) => markShownBy(writtenOf(cell))).find(Boolean),
    settled: settle(profiles, size, columns, options, log),
    pointDoubt: doubtOnPoints(size.cells, (cell) =>
      size.cells.length === body.sample.length ? table.placeOf(body.sample[cell]) : undefined,
    ),
    heading:
      table.delimiter === undefined && columns.name !== undefined
        ? headingAmong(profiles.all[columns.name], size)
        : undefined,
    hasPaths,
  };
}

/** A table on its side has no more rows than this. */
const MOST_HEADINGS = 8;

/** Whether a row starts with the name of a measure and has several of them, while the table makes no sense as it stands. */
function isOnItsSide(table: Table, rows: readonly number[], options: ReadOptions): boolean {
  const isSizes = (row: number): boolean => {
    const title = textOf(table.cellAt(row, 0)).trim();
    const isCalledSo =
      options.column === undefined
        ? hasRole(title, 'surelyMeasure') && wordsOf(title).length === 1
        : title === options.column;
    return isCalledSo && [1, 2].every((column) => writtenOf(table.cellAt(row, column)));
  };
  if (rows.length > MOST_HEADINGS || !rows.some(isSizes)) {
    return false;
  }
  try {
    schemaOf(table, { ...options, onPreview: undefined }, new Log());
    return false;
  } catch (error) {
    return error instanceof FormatError && error.remedy?.option === 'column';
  }
}

/** Where the sizes stand among words, a first row such as `rail 600mm,oak` has no cell that is a number. */
function isHeaderAnItem({ body, columns }: TableSchema): boolean {
  const own = columns.derived[~columns.size];
  const title = body.heading && own?.kind === 'measure' ? columns.titles[own.column] : '';
  return partOf(title, 'measure', true) !== title;
}

/** The table that it returns has an item in each row. */
export function sniffTable(
  given: Table,
  options: ReadOptions,
  log: Log,
): { table: Table; schema: TableSchema } {
  const rows =
    options.itemsIn === 'rows' || given.header
      ? []
      : firstFilledRows(given, options.itemsIn ? Infinity : MOST_HEADINGS + 1);
  const isSideways =
    rows.length > 0 && (options.itemsIn === 'columns' || isOnItsSide(given, rows, options));
  const table = isSideways ? transposed(given, rows) : given;
  const first = new Log();
  const schema = schemaOf(table, options, first);
  if (options.header === undefined && isHeaderAnItem(schema)) {
    return { table, schema: schemaOf(table, { ...options, header: 'no' }, log) };
  }
  log.add(first);
  return { table, schema };
}
