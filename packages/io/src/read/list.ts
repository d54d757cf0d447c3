import { type Exact, readExact, SizeList } from '@ooebp/core/internal';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import { readTable } from '../table/read-table.js';
import type { Draft } from './draft.js';
import { Lines } from './lines.js';

const [NEWLINE, POINT, ZERO] = [10, 46, 48];
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

function lineOfItem(text: string, index: number): string {
  const lines = new Lines(text);
  for (let i = 0; i <= index; i++) lines.next();
  return lines.place();
}

/** Nothing for an empty line or a comment, and a reason for one that holds no plain size. */
function readLine(given: string): Exact | string | undefined {
  const line = given.trim();
  return line === '' || line.startsWith('#') ? undefined : readExact(line);
}

/** One plain size a line, at tens of millions of lines a second. Returns nothing for any other text. */
export function readPlainList(text: string): Draft | undefined {
  const sizes = new SizeList();
  for (let start = 0, at = 0; start < text.length; start = ++at) {
    let digits = 0;
    let pointAt = -1;
    for (; at < text.length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (digit === POINT - ZERO && pointAt < 0) pointAt = at;
      else break;
    }
    const digitCount = at - start - Number(pointAt >= 0);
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
      if (typeof size === 'string') return undefined;
      if (size !== undefined) sizes.push(size);
    }
    if (sizes.length > LIMITS.items) checkLimit(sizes.length, LIMITS.items, 'items');
  }
  return {
    sizes,
    placeOf: (index) => lineOfItem(text, index),
    reading: { format: 'list', notes: [] },
  };
}

/** Sizes, any number of them a line. Where spaces or semicolons part them, a comma between digits does not. */
export function readRunningList(text: string, options: ReadOptions): Draft {
  const commasPart = options.decimal !== 'comma' && !/\d,?[ \t;]+[\d.]/.test(text);
  const rows: string[][] = [];
  const numbers: number[] = [];
  const lines = new Lines(text);
  for (let line = lines.next(); line; line = lines.next()) {
    for (const word of line.flatMap((part) => part.split(commasPart ? /[,;]/ : /;|,$/))) {
      if (word === '') continue;
      numbers.push(lines.number);
      checkLimit(rows.push([word]), LIMITS.tableRows, 'rows');
    }
  }
  const placeOf = (row: number): string => `line ${numbers[row]}`;
  const draft = readTable({ header: ['size'], rows, placeOf }, options, 'list');
  // The header is not the file's, so it is not reported.
  return { ...draft, reading: { format: 'list', notes: draft.reading.notes } };
}
