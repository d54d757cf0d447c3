// Sizes that run on along their lines, as in `600, 900, 300`.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { offering } from '../doubt.js';
import { checkLimit, LIMITS } from '../limits.js';
import { allowsLargeSizes } from '../options.js';
import type { ReadOptions } from '../problem.js';
import { writtenOf } from '../table/cell.js';
import type { Table } from '../table/table.js';
import { Lines } from './lines.js';
import { isMixedFraction } from './words.js';

/** Where commas or semicolons part the sizes, one may hold spaces, as `23 1/2` and `1h 30m` do. */
function sizesInLine(words: readonly string[], commasPart: boolean): string[] {
  const parts = words
    .join(' ')
    .split(/;|, |,$|(?<=\/\d+),/)
    .map((part) => part.trim());
  const hasSpaces = (part: string): boolean =>
    isMixedFraction(part) || (part.includes(' ') && writtenOf(part)?.unit !== undefined);
  if (parts.length > 1 && parts.some(hasSpaces)) {
    return parts;
  }
  return words.flatMap((word) => word.split(commasPart ? /[,;]/ : /;|,$/));
}

/** `23 1/2 47 3/4` is two sizes or four. */
function checkNotMixed(sizes: readonly string[], options: ReadOptions, place: string): void {
  const pairs = sizes.flatMap((size, i) => (size.includes('/') ? `${sizes[i - 1]} ${size}` : []));
  const isFree = !allowsLargeSizes(options) || options.format === 'list';
  if (isFree || pairs.length === 0 || !pairs.every(isMixedFraction)) {
    return;
  }
  throw new FormatError(`${quote(pairs[0])} may be one size or two`, {
    place,
    remedy: offering('format', 'to "list" if it is two; if not, put commas between the sizes', [
      'list',
    ]),
  });
}

/** Decimals hardly ever have more digits, so `1450,1450` is two sizes. */
const MOST_DECIMALS = 3;

/** Whether every comma parts two sizes. Where spaces or semicolons part them, one between digits seldom does. */
export function everyCommaParts(text: string, { decimal, delimiter }: ReadOptions): boolean {
  if (delimiter === ',' || decimal === 'comma' || !/\d,?[ \t;]+[\d.]/.test(text)) {
    return delimiter === ',' || decimal !== 'comma';
  }
  const words = text
    .slice(0, 1 << 16)
    .trim()
    .split(/,?\s+/);
  const tight = words.filter((word) => /\d,\d/.test(word));
  if (decimal !== undefined || tight.length === 0 || !/\d, +\d/.test(text)) {
    return false;
  }
  const isTwo = (word: string): boolean =>
    !writtenOf(word) || new RegExp(`^[1-9]\\d+,[1-9]\\d{${MOST_DECIMALS},}$`).test(word);
  if (tight.some(isTwo) || 2 * tight.length > words.length) {
    return tight.some(isTwo);
  }
  throw new FormatError(`${quote(tight[0])} may be one size or two`, {
    place: `line ${text.slice(0, text.indexOf(tight[0])).split('\n').length}`,
    remedy: offering(
      'decimal',
      'to "comma" or "point" if it is one; if not, give "," as the delimiter',
      [{ layout: 'running', delimiter: ',' }, 'comma', 'point'],
    ),
  });
}

export function tableOfRunningList(text: string, commasPart: boolean, options: ReadOptions): Table {
  const cells: string[] = [];
  const numbers: number[] = [];
  const lines = new Lines(text);
  for (let line = lines.next(); line; line = lines.next()) {
    if (!line.some((word) => /[,;]/.test(word))) {
      checkNotMixed(line, options, lines.place());
    }
    for (const size of sizesInLine(line, commasPart)) {
      if (size === '') {
        continue;
      }
      numbers.push(lines.number);
      checkLimit(cells.push(size), LIMITS.tableRows, 'rows');
    }
  }
  return {
    header: ['size'],
    rowCount: cells.length,
    widthOf: () => 1,
    cellAt: (row) => cells[row],
    placeOf: (row) => `line ${numbers[row]}`,
  };
}
