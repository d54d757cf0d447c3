// Whether a text is a plain list: a size a line, or sizes that run on along their lines.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { offering } from '../doubt.js';
import { withoutIdleRemark } from '../formats/layout.js';
import { isMixedFraction, startsWithRowNumbers } from '../formats/words.js';
import { allowsLargeSizes } from '../options.js';
import type { ReadOptions } from '../problem.js';
import { inOneKind, unitNamed } from '../quantity/units.js';
import { isErrorValue, isQuantity, looksLikeNumber, writtenOf } from '../table/cell.js';
import { hasRole, unitInHeader } from '../table/column-names.js';
import { rankDelimiters } from './delimiters.js';

/** Lines of words that may stand above a list. */
const MAX_TITLE_LINES = 10;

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
      remedy: offering('decimal', advice, [
        'comma',
        'point',
        { column: '1' },
        { column: '2' },
        { delimiter: mark, column: '1', countColumn: '2' },
      ]),
    },
  );
}

/** Whether the text is sizes that run on along their lines. */
export function isRunningList(lines: readonly string[], options: ReadOptions): boolean {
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
export function isList(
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
    rankDelimiters(filled).length > 0 &&
    below.some((line) => !isSize(line) && /\d[,;]|[,;]\d/.test(line));
  const rowsAbove = lines
    .slice(0, first)
    .filter((line) => line.split(/[,;|\t]|  +/).some(looksLikeNumber));
  // A row of a table above the first size speaks strongly against a list.
  const share = sizes.length / (below.length + 5 * rowsAbove.length);
  return share > (hasTable ? 0.9 : 0.5) && isOneColumn(sizes, lines[first - 1], options, placeOf);
}
