import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { type Cell, isEmpty, mostCommon, type Table, textOf } from './cell.js';
import { columnsCalled, hasRole } from './column-names.js';
import { looksLikeNumber } from './number-text.js';

/** A table's header, if it has one, and the rows that are items. */
export interface Body {
  readonly header: readonly string[] | undefined;
  readonly width: number;
  readonly indices: readonly number[];
}

const MAX_PREAMBLE = 20;
/** A size gone wrong, which must never pass for a header. */
const FAULTY_NUMBER =
  /^([-+(]?[.,]?\d\S*|[-+]?(nan|inf|infinity)|null|none|n\/?a|-+|\?+|#\w+[/!?]\S*)$/i;

const extentOf = (row: readonly Cell[]): number => row.findLastIndex((cell) => !isEmpty(cell)) + 1;
const filledIn = (row: readonly Cell[]): number => row.filter((cell) => !isEmpty(cell)).length;

function isComment(row: readonly Cell[]): boolean {
  return (
    /^\s*#(\s|$)/.test(textOf(row[0])) &&
    textOf(row[0]).trim() !== '#' &&
    !row.slice(1).some(looksLikeNumber)
  );
}

function isWordy(row: readonly Cell[]): boolean {
  return !row.some((cell) => looksLikeNumber(cell) || FAULTY_NUMBER.test(textOf(cell).trim()));
}

/** The header's place among the top rows, or -1. */
function findHeader(top: (readonly Cell[])[], width: number, options: ReadOptions): number {
  if (options.header !== undefined) return options.header === 'yes' && top.length > 0 ? 0 : -1;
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
  if (width <= 1) return named.at(-1) ?? candidates.at(-1) ?? -1;
  const full = (i: number): boolean => extentOf(top[i]) >= width;
  const leading = candidates.filter((i) => top.slice(0, i).every(isWordy));
  return named.findLast(full) ?? candidates.find(full) ?? named[0] ?? leading[0] ?? -1;
}

/** More cells than columns mostly means a comma inside a number or a name, and so a shifted size. */
function checkWidths(table: Table, { header, width, indices }: Body): void {
  const long = indices.find((row) => extentOf(table.rows[row]) > width);
  if (long === undefined) return;
  const reason = `this row has ${extentOf(table.rows[long])} cells, but ${header ? 'the header has' : 'most rows have'} ${width}`;
  throw new FormatError(`${reason}; put quotes around a cell that holds the delimiter`, {
    place: table.placeOf(long),
  });
}

/** A first row that is half header and half item would cost or add an item, whichever it is taken for. */
function checkFirstRow(
  row: readonly Cell[],
  isHeader: boolean,
  place: string,
  options: ReadOptions,
  notes: string[],
): void {
  const titles = row.map(textOf).filter((title) => title.trim() !== '');
  const isKnown = options.column !== undefined || titles.some((title) => hasRole(title, 'measure'));
  const isLoneWord = isHeader && titles.length === 1 && !isKnown;
  if (
    isLoneWord
      ? /\d/.test(titles[0])
      : !isHeader && titles.some((title) => hasRole(title, 'heading'))
  ) {
    throw new FormatError(`${quote(titles.join(' '))} may be a header or an item`, {
      place,
      remedy: { option: 'header', advice: 'to "yes" or "no"' },
    });
  }
  if (isLoneWord) notes.push(`Took ${quote(titles[0])} in ${place} for a header.`);
}

export function splitTable(table: Table, options: ReadOptions, notes: string[]): Body {
  const { rows } = table;
  if (table.header)
    return { header: table.header, width: table.header.length, indices: [...rows.keys()] };
  const filled = [...rows.keys()].filter((row) => extentOf(rows[row]) > 0 && !isComment(rows[row]));
  const sample = filled.slice(0, 1000).map((row) => rows[row]);
  const data = sample.filter((row) => !isWordy(row));
  const usual = mostCommon((data.length > 0 ? data : sample).map(extentOf));
  const at = findHeader(
    sample.slice(0, MAX_PREAMBLE),
    mostCommon((data.length > 0 ? data : sample).map(filledIn)),
    options,
  );
  for (const row of filled.slice(0, Math.max(at, 0))) {
    notes.push(
      `Skipped ${table.placeOf(row)} above the header: ${quote(rows[row].map(textOf).join(' ').trim())}.`,
    );
  }
  const first = filled[Math.max(at, 0)];
  if (options.header === undefined && first !== undefined)
    checkFirstRow(rows[first], at >= 0, table.placeOf(first), options, notes);
  const indices = filled.slice(at + 1);
  const titles = at < 0 ? undefined : sample[at].map((cell) => textOf(cell).trim());
  // An unnamed last column counts only if every row has it.
  const unnamed =
    titles && usual <= titles.length && indices.every((row) => extentOf(rows[row]) === usual);
  const width = titles ? Math.max(extentOf(titles), unnamed ? usual : 0) : usual;
  const body = { header: titles?.slice(0, width), width, indices };
  checkWidths(table, body);
  return body;
}
