import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { either } from '../doubt.js';
import type { ReadOptions } from '../problem.js';
import { unitNamed } from '../quantity/units.js';
import { type Cell, isEmpty, isErrorValue, isQuantity, mostCommon, textOf } from '../table/cell.js';
import { columnsCalled, hasRole } from '../table/column-names.js';
import { checkWidth, isFiller } from '../table/filler.js';
import type { TableBody } from '../table/schema.js';
import type { Log } from '../table/log.js';
import { cellsOf, SAMPLE_ROWS, type Table, wordsIn } from '../table/table.js';

const MAX_PREAMBLE = 20;
/** A size gone wrong, which must never pass for a header. */
const FAULTY_NUMBER =
  /^([-+(]?[.,]?\d\S*|[-+]?(nan|inf|infinity)|null|none|n\/?a|-+|\?+|#\w+[/!?]\S*)$/i;

const lengthOf = (row: readonly Cell[]): number => row.findLastIndex((cell) => !isEmpty(cell)) + 1;
const filledIn = (row: readonly Cell[]): number => row.filter((cell) => !isEmpty(cell)).length;

function isWordy(row: readonly Cell[]): boolean {
  const isSize = (text: string): boolean => FAULTY_NUMBER.test(text) || isErrorValue(text);
  return !row.some((cell) => isQuantity(cell) || isSize(textOf(cell).trim()));
}

/** The header's place among the top rows, or -1. */
function findHeader(top: (readonly Cell[])[], width: number, options: ReadOptions): number {
  if (options.header !== undefined) {
    return options.header === 'yes' && top.length > 0 ? 0 : -1;
  }
  const isWide = (row: readonly Cell[]): boolean => filledIn(row) >= Math.min(2, width);
  // Lines such as `Exported,2024` may stand above a header, but a full row of data may not.
  const firstData = top.findIndex((row) => !isWordy(row) && filledIn(row) >= width);
  const candidates = [...top.keys()].filter(
    (i) => (firstData < 0 || i < firstData) && isWordy(top[i]) && isWide(top[i]),
  );
  const { column } = options;
  const named = candidates.filter((i) => {
    const titles = top[i].map(textOf);
    return column === undefined
      ? titles.some((title) => hasRole(title, 'measure'))
      : columnsCalled(titles, column).length > 0;
  });
  if (width <= 1) {
    return named.at(-1) ?? candidates.at(-1) ?? -1;
  }
  const full = (i: number): boolean => lengthOf(top[i]) >= width;
  const leading = candidates.filter((i) => top.slice(0, i).every(isWordy));
  return named.findLast(full) ?? candidates.find(full) ?? named[0] ?? leading[0] ?? -1;
}

/**
 * A first row that is half header and half item would cost or add an item, whichever it is taken for.
 * Returns whether it is a lone word that was taken for a header.
 */
function checkFirstRow(
  row: readonly Cell[],
  isHeader: boolean,
  place: string,
  options: ReadOptions,
): boolean {
  const titles = row.map(textOf).filter((title) => title.trim() !== '');
  const isKnown =
    options.column !== undefined ||
    titles.some((title) => hasRole(title, 'measure') || hasRole(title, 'surelyMeasure'));
  const isLoneWord = isHeader && titles.length === 1 && !isKnown;
  const isHeading = !isHeader && titles.some((title) => hasRole(title, 'heading'));
  if (isHeading || (isLoneWord && /\d/.test(titles[0]))) {
    throw new FormatError(`${quote(titles.join(' '))} may be a header or an item`, {
      place,
      remedy: either('header', ['yes', 'no']),
    });
  }
  return isLoneWord;
}

/** A row such as `,mm,(kg),pcs` under the header, without its brackets. Pieces are no unit of ours. */
function unitsIn(row: readonly Cell[] = []): string[] | undefined {
  const words = row
    .map((cell) =>
      textOf(cell)
        .trim()
        .replace(/^[([](.*)[)\]]$/, '$1'),
    )
    .map((word) =>
      hasRole(word, 'countIfWhole') || /^(st|ea|no|nr|-)\.?$/i.test(word) ? '' : word,
    );
  return words.some(Boolean) && words.every((word) => word === '' || unitNamed(word))
    ? words
    : undefined;
}

/** `Task,2024` reads as an item, but may be a header. */
function noteYearInFirstRow([first, ...rest]: (readonly Cell[])[], place: string, log: Log): void {
  const isYear = (cell?: Cell): boolean => /^(199\d|20[0-4]\d)$/.test(textOf(cell).trim());
  const year = first.find(
    (cell, column) => isYear(cell) && !rest.some((row) => isYear(row[column])),
  );
  if (year && rest.length > 0 && !isQuantity(first[0])) {
    log.note(
      `Read ${place} as an item. If ${textOf(year).trim()} heads a column, give the option header.`,
    );
  }
}

export function firstFilledRows(table: Table, most: number = SAMPLE_ROWS): number[] {
  const filled = [];
  for (let row = 0; row < table.rowCount && filled.length < most; row++) {
    if (!isFiller(table, row)) {
      filled.push(row);
    }
  }
  return filled;
}

export function splitTable(table: Table, options: ReadOptions, log: Log): TableBody {
  const filled = firstFilledRows(table);
  const placeOf = (row?: number): string | undefined =>
    row === undefined ? undefined : table.placeOf(row);
  if (table.header) {
    const { header, firstNested } = table;
    return {
      header,
      firstNested,
      width: header.length,
      firstRow: 0,
      sample: filled,
      place: placeOf(filled[0]),
    };
  }
  log.applied.add('header');
  const top = filled.map((row) => cellsOf(table, row));
  const data = top.filter((row) => !isWordy(row));
  const typical = data.length > 0 ? data : top;
  const usual = mostCommon(typical.map(lengthOf));
  const at = findHeader(top.slice(0, MAX_PREAMBLE), mostCommon(typical.map(filledIn)), options);
  const units = at < 0 ? undefined : unitsIn(top[at + 1]);
  const lastHeading = units ? at + 1 : at;
  const sample = filled.slice(lastHeading + 1);
  for (const row of filled.slice(0, Math.max(at, 0))) {
    log.note(`Skipped ${table.placeOf(row)} above the header: ${quote(wordsIn(table, row))}.`);
  }
  const first = Math.max(at, 0);
  const isGuess =
    options.header === undefined &&
    filled.length > 0 &&
    // If the last of several lines were the header, none would hold a size, which is the better message.
    !(at > 0 && sample.length === 0) &&
    checkFirstRow(top[first], at >= 0, table.placeOf(filled[first]), options);
  if (isGuess) {
    log.note(
      `Took ${quote(wordsIn(table, filled[at]))} in ${table.placeOf(filled[at])} for a header.`,
    );
  }
  if (at < 0 && options.header === undefined && filled.length > 0) {
    noteYearInFirstRow(top, table.placeOf(filled[0]), log);
  }
  const titles = top[at]?.map((cell, column) =>
    `${textOf(cell).trim()} ${units?.[column] ? `(${units[column]})` : ''}`.trim(),
  );
  const rows = top.slice(lastHeading + 1);
  // An unnamed last column counts if every row has it, or if it holds remarks. A number there may have slipped.
  const unnamed = titles && usual <= titles.length && rows.every((row) => lengthOf(row) === usual);
  const remarks = rows
    .filter(
      (row) => titles && lengthOf(row) <= titles.length && !isQuantity(row[lengthOf(row) - 1]),
    )
    .map(lengthOf);
  const width = titles ? Math.max(lengthOf(titles), unnamed ? usual : 0, ...remarks) : usual;
  const body = {
    header: titles?.slice(0, width),
    heading: at < 0 ? undefined : { row: filled[at], words: wordsIn(table, filled[at]) },
    width,
    firstRow: at < 0 ? 0 : filled[lastHeading] + 1,
    sample,
    place: placeOf(sample[0]),
    isGuess,
  };
  for (const row of sample) {
    checkWidth(table, row, body);
  }
  return body;
}
