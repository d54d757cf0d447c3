import { FormatError } from '@ooebp/core';
import { type Exact, quote, readExact, SizeList } from '@ooebp/core/internal';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import { POWERS_OF_TEN } from '../quantity/number-text.js';
import { writtenOf } from '../table/cell.js';
import { isCommentLine } from '../table/comments.js';
import { noteOnPoints } from '../table/decimal-mark.js';
import { readTable } from '../table/read-table.js';
import { SAMPLE_ROWS, type Table } from '../table/table.js';
import type { Draft } from '../table/draft.js';
import { commentsIn, Lines } from './lines.js';
import { isMixedFraction } from './words.js';
import { allowsLargeSizes } from '../options.js';

const [NEWLINE, POINT, ZERO] = [10, 46, 48];

function lineOfItem(text: string, index: number): string {
  const lines = new Lines(text);
  for (let i = 0; i <= index; i++) {
    lines.next();
  }
  return lines.place();
}

/** Nothing for an empty line or a comment, and a reason for one that holds no plain size. */
function readLine(given: string): Exact | string | undefined {
  const line = given.trim();
  return line === '' || isCommentLine(line) ? undefined : readExact(line);
}

/** One plain size a line, at tens of millions of lines a second. Returns nothing for any other text. */
export function readPlainList(text: string, options: ReadOptions): Draft | undefined {
  const sizes = new SizeList();
  for (let start = 0, at = 0; start < text.length; start = ++at) {
    let digits = 0;
    let pointAt = -1;
    for (; at < text.length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
      } else if (digit === POINT - ZERO && pointAt < 0) {
        pointAt = at;
      } else {
        break;
      }
    }
    const digitCount = at - start - (pointAt >= 0 ? 1 : 0);
    if (
      digitCount > 0 &&
      digitCount <= 15 &&
      (at === text.length || text.charCodeAt(at) === NEWLINE)
    ) {
      // Both are exact, so their quotient is the double nearest to the decimal.
      sizes.push(pointAt < 0 ? digits : digits / POWERS_OF_TEN[at - pointAt - 1]);
    } else {
      at = (text.indexOf('\n', at) + 1 || text.length + 1) - 1;
      const size = readLine(text.slice(start, at));
      if (typeof size === 'string') {
        return undefined;
      }
      if (size !== undefined) {
        sizes.push(size);
      }
    }
    if (sizes.length > LIMITS.items) {
      checkLimit(sizes.length, LIMITS.items, 'items');
    }
  }
  const log = commentsIn(text);
  const pointNote = options.decimal
    ? undefined
    : noteOnPoints(new Lines(text).take(SAMPLE_ROWS).flat());
  if (pointNote) {
    log.note(pointNote);
  }
  return {
    sizes,
    placeOf: (index) => lineOfItem(text, index),
    reading: { format: 'list', notes: log.notes },
  };
}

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
    remedy: {
      option: 'format',
      advice: 'to "list" if it is two; if not, put commas between the sizes',
    },
  });
}

/** Sizes, any number of them a line. Where spaces or semicolons part them, a comma between digits does not. */
export function readRunningList(text: string, options: ReadOptions): Draft {
  const commasPart = options.decimal !== 'comma' && !/\d,?[ \t;]+[\d.]/.test(text);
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
  const table: Table = {
    header: ['size'],
    rowCount: cells.length,
    widthOf: () => 1,
    cellAt: (row) => cells[row],
    placeOf: (row) => `line ${numbers[row]}`,
  };
  const draft = readTable(table, options, 'list', commentsIn(text));
  // The header is not the file's, so it is not reported.
  return { ...draft, reading: { format: 'list', notes: draft.reading.notes } };
}
