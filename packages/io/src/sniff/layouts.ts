import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { inOneKind, unitNamed } from '../quantity/units.js';
import { hasRole, unitInHeader } from '../table/column-names.js';
import { isErrorValue, isQuantity, looksLikeNumber, textOf, writtenOf } from '../table/cell.js';
import { isCommentInAnyLayout, withoutRemark } from '../table/comments.js';
import { COUNT_AMONG_WORDS } from './count-column.js';
import { isRunningNumber } from './profile.js';
import { cellsOf } from '../table/table.js';
import { detectCountedLines } from '../formats/counted-lines.js';
import { guessDelimiter } from './delimiters.js';
import { detectDrawnTable, detectNamedSizes } from '../formats/drawn-tables.js';
import type { Layout } from '../formats/layout.js';
import { detectListing } from '../formats/listing.js';
import { splitAt } from '../formats/split-text.js';
import { isMixedFraction, startsWithRowNumbers, wordSplitter } from '../formats/words.js';
import { allowsLargeSizes } from '../options.js';

export type { Layout };

/** The first lines decide the layout. */
const SAMPLE_LINES = 2000;
const SAMPLE_LENGTH = 1 << 20;
/** Lines of words that may stand above a list. */
const MAX_TITLE_LINES = 10;

/** A comment that may hold a count is kept, so that the line is refused. */
function withoutIdleRemark(line: string): string {
  const rest = withoutRemark(line);
  return rest === line || COUNT_AMONG_WORDS.test(line) ? line : rest;
}

export const ONE_COLUMN: Layout = {
  format: 'list',
  split: (given) => {
    const line = withoutIdleRemark(given.trim());
    let end = line.length;
    while (end > 0 && ',;| \t'.includes(line[end - 1])) {
      end--;
    }
    const cell = line.slice(0, end);
    return [cell.startsWith('"') ? cell.replace(/^"([^"]*)"$/, '$1') : cell];
  },
};

export function delimitedBy(delimiter: string): Layout {
  return {
    format: delimiter === '\t' ? 'tsv' : 'csv',
    shape: { delimiter },
    split: (line, number) =>
      line.includes('"')
        ? cellsOf(splitAt(line, delimiter, number), 0).map(textOf)
        : line.split(delimiter),
  };
}

/** Under `Qty,Length`, `4,60mm` is two cells. Under `Price, EUR` or a title, it is one. */
function headsSeveralColumns(line: string | undefined): boolean {
  const titles = line?.replace(/\(.*\)|".*"/, '').split(',') ?? [];
  const roles = ['count', 'countIfWhole', 'label', 'surelyMeasure'] as const;
  return (
    titles.length > 1 &&
    !titles.some((title) => unitNamed(title.trim().replace(/^in /, ''))) &&
    titles.some((title) => roles.some((role) => hasRole(title, role)))
  );
}

/** Whether lines such as `12,5` or `1 250` are each one number. It throws where nothing tells. */
function isOneColumn(
  lines: readonly string[],
  above: string | undefined,
  options: ReadOptions,
  placeOf: (line: string) => string,
): boolean {
  const split = lines.find((line) => /^[\d.]+([, ][\d.]+)+$/.test(line));
  if (split === undefined) {
    return !(headsSeveralColumns(above) && lines.every((line) => line.includes(',')));
  }
  const mark = split.includes(',') ? ',' : ' ';
  if (above !== undefined && mark === ',') {
    return !above.replace(/\(.*\)|".*"/, '').includes(',');
  }
  if (options.column !== undefined && above === undefined) {
    return options.column === '1' && options.decimal !== undefined;
  }
  if (options.decimal !== undefined) {
    return lines.every((line) => writtenOf(line)?.[options.decimal as 'point'] !== undefined);
  }
  if (mark === ' ' && above !== undefined) {
    return !/\s/.test(above.replace(/\s*[([].*/, ''));
  }
  const telling = (line: string): boolean =>
    (mark === ',' && !line.includes(mark)) || /[, ]0\d|\d \d.*,/.test(line);
  if (lines.some(telling) || (lines.length > 1 && lines.every((line) => line.startsWith('0,')))) {
    return true;
  }
  const advice =
    'to "comma" or "point" if each line is one number; if not, name the column of sizes';
  throw new FormatError(
    `${quote(split)} may be one number or ${split.split(mark).length > 2 ? 'several' : 'two'}`,
    {
      place: placeOf(split),
      remedy: { option: 'decimal', advice },
    },
  );
}

/** Whether the text is sizes that run on along their lines. */
function isRunningList(lines: readonly string[], options: ReadOptions): boolean {
  const words = lines.flatMap((line) => line.split(/[\s,;]+/)).filter((word) => word !== '');
  const isLoneLine = lines.length === 1 && options.column === undefined;
  if (!words.every((word) => /^[\d./e+-]+$/i.test(word) && /\d/.test(word))) {
    if (!isLoneLine || isQuantity(lines[0])) {
      return false;
    }
    const haveUnits = (parts: string[]): boolean => {
      const units = parts.map((part) => writtenOf(part)?.unit);
      return units.every((unit) => unit && units[0] && inOneKind(unit, units[0]));
    };
    return haveUnits(lines[0].split(/, |;/)) || haveUnits(lines[0].split(/ +/));
  }
  const isOneNumber = (line: string): boolean =>
    (looksLikeNumber(line) && line.includes(',') && !/,.* /.test(line)) ||
    (isMixedFraction(line) && allowsLargeSizes(options) && options.format !== 'list');
  if (isLoneLine && !isOneNumber(lines[0])) {
    return true;
  }
  const single = lines.filter((line) => looksLikeNumber(line) || isMixedFraction(line));
  return options.format === 'list' && 2 * single.length <= lines.length;
}

/** Above `2 1/3`, `count size` names two columns, and `Board length` one. */
function namesTwoColumns(header: string | undefined, { column }: ReadOptions): boolean {
  const words = header?.split(/\s+/) ?? [];
  if (words.length !== 2 || unitInHeader(words.join(' '))) {
    return false;
  }
  const roles = ['label', 'count', 'surelyMeasure'] as const;
  return words.includes(column ?? '') || roles.some((role) => hasRole(words[0], role));
}

/** Whether nearly every line, below any title, is one size. A stray bad line gets its own error later. */
function isList(
  filled: readonly string[],
  options: ReadOptions,
  placeOf: (line: string) => string,
): boolean {
  const lines = filled.map((line) => withoutIdleRemark(line.trim()));
  // `20 B` is a size among `5 K` and `1:30`, but a size and a name among `10 A` and `30 C`.
  const withDigits = lines.filter((line) => /^\W?\d/.test(line));
  const above = lines[lines.indexOf(withDigits[0]) - 1];
  const hasUnusualSizes =
    !above?.replace(/\(.*\)/, '').includes(',') &&
    2 * withDigits.filter(isQuantity).length > withDigits.length &&
    !startsWithRowNumbers(withDigits, options) &&
    !(Number(options.column) > 1) &&
    !(withDigits.every(isMixedFraction) && namesTwoColumns(above, options));
  const isSize = (line: string): boolean =>
    looksLikeNumber(line) || isErrorValue(line) || (hasUnusualSizes && isQuantity(line));
  const first = lines.findIndex(isSize);
  if (first < 0 || first > MAX_TITLE_LINES) {
    return false;
  }
  const below = lines.slice(first);
  const sizes = below.filter(isSize);
  const hasTable =
    guessDelimiter(filled) !== undefined &&
    below.some((line) => !isSize(line) && /\d[,;]|[,;]\d/.test(line));
  const rowsAbove = lines
    .slice(0, first)
    .filter((line) => line.split(/[,;|\t]|  +/).some(looksLikeNumber));
  // A row of a table above the first size speaks strongly against a list.
  const share = sizes.length / (below.length + 5 * rowsAbove.length);
  return share > (hasTable ? 0.9 : 0.5) && isOneColumn(sizes, lines[first - 1], options, placeOf);
}

const COMMA_NUMBERS = /(?<=^|\s)\d+,\d+(?![\d,.])/g;

/** `flour 1,5 kg` splits at its comma as `part 1,500` does. Returns such a number, if no comma is of another kind. */
function decimalAmongWords(lines: readonly string[]): string | undefined {
  const hasOnlySuch = (line: string): boolean =>
    /\s/.test(line) && !line.replace(COMMA_NUMBERS, '').includes(',');
  return lines.every(hasOnlySuch) ? lines.join('\n').match(COMMA_NUMBERS)?.[0] : undefined;
}

/** Nothing if there is none, or if the option says that the commas are decimal marks. */
function detectDelimited(filled: readonly string[], options: ReadOptions): Layout | undefined {
  const delimiter = guessDelimiter(filled);
  if (delimiter === undefined) {
    return undefined;
  }
  const layout = delimitedBy(delimiter);
  const lines = filled.map((line) => line.trim());
  const number = delimiter === ',' ? decimalAmongWords(lines) : undefined;
  if (number === undefined) {
    return layout;
  }
  if (options.decimal === 'comma') {
    return undefined;
  }
  if (options.decimal || isRunningNumber(lines.map((line) => /\d+(?=,)/.exec(line)?.[0] ?? ''))) {
    return layout;
  }
  const note = `${quote(number)} was read as two cells. If it is one number, set the option decimal to "comma".`;
  return { ...layout, note };
}

export function detectLayout(text: string, options: ReadOptions): Layout | 'running-list' {
  const all = text.slice(0, SAMPLE_LENGTH).split('\n', SAMPLE_LINES);
  const filled = all.filter(
    (line) => /[^\s,;|]/.test(line) && !isCommentInAnyLayout(line.trimStart()),
  );
  const lines = filled.map((line) => line.trim());
  const placeOf = (line: string): string =>
    `line ${all.findIndex((other) => other.trim() === line) + 1}`;
  const special =
    detectListing(lines) ?? detectDrawnTable(filled) ?? detectCountedLines(lines, options, placeOf);
  if (special) {
    return special;
  }
  if (isRunningList(lines, options)) {
    return 'running-list';
  }
  if (isList(filled, options, placeOf)) {
    return ONE_COLUMN;
  }
  const delimited = detectDelimited(filled, options);
  if (delimited) {
    return delimited;
  }
  const named = Number(options.column) > 2 ? undefined : detectNamedSizes(lines);
  if (named) {
    return named;
  }
  const spaced = lines.filter(
    (line) => /^[^"].*\s|"\s/.test(line) && line.split(/\s+/).some(isQuantity),
  );
  if (lines.length === 0 || 2 * spaced.length < lines.length) {
    return ONE_COLUMN;
  }
  return { format: 'tsv', split: wordSplitter(lines, options) };
}
