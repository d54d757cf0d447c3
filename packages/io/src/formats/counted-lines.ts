// Cut lists as people jot them down: `4 x 600`, `600 × 4`, `4 @ 24"`, `rail 1200mm 4 pcs`, `600 (x4)`.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { isQuantity, writtenOf } from '../table/cell.js';
import { isCommentLine } from '../table/comments.js';
import { PIECES } from '../sniff/count-column.js';
import type { Layout } from './layout.js';
import { hasTwoNumbers } from './words.js';

/** The two numbers of a line, in its order, and which of them its spelling marks as the count. */
interface Pair {
  readonly sides: readonly [string, string];
  readonly countSide: number | undefined;
  readonly name: string;
}

/** Longer lines are no jottings, which spares the patterns a long search. */
const LONGEST_LINE = 200;
/** Of two bare numbers, a larger count needs an option: `600 x 400` is more likely a panel. */
const MOST_GUESSED = 99;
const SIGN = /(?<![a-z]{3})( *)([x×*@])( *)(?=[\d.$€£])/giu;
const PIECES_FIRST = new RegExp(
  String.raw`^(.*?\d+) ?${PIECES}(?: +(?:of|[x×@à]))? +(\d.*)$`,
  'iu',
);
const PIECES_LAST = new RegExp(String.raw`^(.*\S) +(\d+) ?${PIECES}$`, 'iu');
/** A count at the end of a line. Before the size, as in `eggs (12 pcs) 600 g`, it is part of the name. */
const LAST_COUNT = new RegExp(
  String.raw`(?:\((?:[x×] ?(\d+)|(\d+) ?(?:[x×]|${PIECES}))\)|\bqty[.:]? ?(\d+))$`,
  'iu',
);
/** After a sign, `1 200 mm` is one size. */
const GROUPED = /^\d{1,3}( \d{3})+ ?\p{L}/u;
const BULLET = /^[-*•] +/;

const isWhole = (text: string): boolean => /^\d+$/.test(text);

/** The longest quantity at one end of the text, and the other words. */
function quantityAt(end: 'start' | 'end', text: string): [string, string] | undefined {
  const words = text.trim().split(/\s+/);
  for (let length = words.length; length > 0; length--) {
    const rest = [...words];
    const quantity = rest.splice(end === 'start' ? 0 : -length, length).join(' ');
    if (
      isQuantity(quantity) &&
      (!hasTwoNumbers(quantity) || (end === 'start' && GROUPED.test(quantity)))
    ) {
      return [quantity, rest.join(' ')];
    }
  }
  return undefined;
}

const quantityAtEitherEnd = (text: string): [string, string] | undefined =>
  quantityAt('end', text) ?? quantityAt('start', text);

function pairAround(before: string, after: string, marked?: number): Pair | undefined {
  const [left, right] = [quantityAt('end', before), quantityAt('start', after)];
  if (!left || !right) {
    return undefined;
  }
  const sides = [left[0], right[0]] as const;
  const whole = [0, 1].filter((side) => isWhole(sides[side]));
  const name = `${left[1]} ${right[1]}`.trim();
  // With a third number, as in `2 x 4 x 96` or `12 600x400`, this is a part's measure, and `0x10` is a code.
  const isHex = sides[0] === '0';
  if (isHex || whole.length === 0 || name.split(/\s+/).some(isQuantity) || /[,;|\t]/.test(name)) {
    return undefined;
  }
  return { sides, name, countSide: whole.length === 1 ? whole[0] : marked };
}

/** The count comes before `@`. In `4x 600` and `600 x4`, the sign sticks to it. */
function countSideBy(spaceBefore: string, sign: string, spaceAfter: string): number | undefined {
  if (sign === '@' || (!spaceBefore && spaceAfter)) {
    return 0;
  }
  return spaceBefore && !spaceAfter ? 1 : undefined;
}

/** As in `rail 600mm (4 pcs)` or `rail: 600, qty 4`. `4x rail 600` is not among them, since `10x zoom 450` is one item. */
function pairWithLastCount(line: string): Pair | undefined {
  const match = LAST_COUNT.exec(line);
  if (!match) {
    return undefined;
  }
  const rest = line.replace(LAST_COUNT, ' ').replace(/[,:](?= )/g, '');
  const found = /[;|\t]|\D,|,\D/.test(rest) ? undefined : quantityAtEitherEnd(rest);
  if (!found || found[1].split(' ').some(isQuantity)) {
    return undefined;
  }
  return { sides: [match.slice(1).join(''), found[0]], countSide: 0, name: found[1] };
}

function pairIn(given: string): Pair | undefined {
  if (given.length > LONGEST_LINE) {
    return undefined;
  }
  const line = given.replace(BULLET, '');
  const [first, last] = [PIECES_FIRST.exec(line), PIECES_LAST.exec(line)];
  const worded = first ?? last;
  if (worded) {
    return pairAround(worded[1], worded[2], first ? 0 : 1);
  }
  for (const { 0: whole, 1: before, 2: sign, 3: after, index } of line.matchAll(SIGN)) {
    const pair = pairAround(
      line.slice(0, index),
      line.slice(index + whole.length),
      countSideBy(before, sign, after),
    );
    if (pair) {
      return pair;
    }
  }
  return pairWithLastCount(line);
}

/** The size and the name on a line without a count. A bare number, as in `2 hinges` or `job 12`, need not be a size, so that line is refused. */
function loneItemIn(given: string): [string, string] {
  const line = given.replace(BULLET, '');
  const found = line.length > LONGEST_LINE ? undefined : quantityAtEitherEnd(line);
  return found && writtenOf(found[0])?.unit && !/\d/.test(found[1]) ? found : [line, ''];
}

function checkOnePairALine(lines: readonly string[], placeOf: (line: string) => string): void {
  const parts = lines.length === 1 ? lines[0].split(/[,;] /) : [];
  if (parts.filter(pairIn).length > 1) {
    throw new FormatError(
      'this line has several counts; put each with its size on a line of its own',
      {
        place: placeOf(lines[0]),
      },
    );
  }
}

/** Where both numbers are small, the smaller one is only a guess at the count. */
function noteOnGuess(
  pairs: readonly Pair[],
  side: number,
  { column }: ReadOptions,
): string | undefined {
  const isGuess = pairs.every(
    ({ sides, countSide }) => countSide === undefined && Number(sides[1 - side]) <= MOST_GUESSED,
  );
  const { sides } = pairs[0];
  return isGuess && column === undefined
    ? `In ${quote(sides.join(' x '))}, ${sides[side]} was taken for the count. If it is the size, set the option column to ${side + 1}.`
    : undefined;
}

/** Where no spelling tells, the count is the side that is smaller on every line, or as an option says. */
function usualCountSide(pairs: readonly Pair[], options: ReadOptions, place: string): number {
  const told = new Set(pairs.flatMap(({ countSide }) => countSide ?? []));
  const open = pairs.filter(({ countSide }) => countSide === undefined);
  if (/^[12]$/.test(options.column ?? '')) {
    return 2 - Number(options.column);
  }
  if (told.size === 1 || open.length === 0) {
    return [...told][0];
  }
  const smaller = [0, 1].find((side) =>
    open.every(
      ({ sides }) => Number(sides[side]) <= Math.min(Number(sides[1 - side]), MOST_GUESSED),
    ),
  );
  if (smaller !== undefined) {
    return smaller;
  }
  throw new FormatError(
    `in ${quote(open[0].sides.join(' x '))}, either number may be the count, or neither`,
    {
      place,
      remedy: { option: 'column', advice: 'to 1 if the size comes first, or else to 2' },
    },
  );
}

/** `2x4,96` is a name and a size. `2 x 4,96` may be that too, or two items of 4.96. */
function areCellsWithCommas(
  lines: readonly string[],
  options: ReadOptions,
  placeOf: (line: string) => string,
): boolean {
  const line = lines.find((each) => /\d,\d+$|^[\d.]+,\d+ ?[x×*@]/i.test(each));
  if (line === undefined || options.decimal !== undefined) {
    return false;
  }
  if (/\d[x×*@]\d/i.test(line)) {
    return true;
  }
  throw new FormatError(`${quote(line)} may be a count and a size, or two cells`, {
    place: placeOf(line),
    remedy: {
      option: 'decimal',
      advice: 'if it is a count and a size; if not, give the delimiter',
    },
  });
}

/** `lines` are trimmed, and neither empty nor comments. A line with a size alone is one item. */
export function detectCountedLines(
  lines: readonly string[],
  options: ReadOptions,
  placeOf: (line: string) => string,
): Layout | undefined {
  checkOnePairALine(lines, placeOf);
  const pairs = lines.flatMap((line) => pairIn(line) ?? []);
  if (pairs.length === 0) {
    return undefined;
  }
  const title = /\d/.test(lines[0] ?? '') ? undefined : lines[0];
  const others = lines.filter((line) => line !== title && !isQuantity(line.replace(BULLET, '')));
  if (2 * pairs.length <= others.length) {
    return undefined;
  }
  if (/[,;|\t]/.test(title ?? '') || areCellsWithCommas(lines, options, placeOf)) {
    return undefined;
  }
  const usual = usualCountSide(pairs, options, placeOf(lines.find(pairIn) as string));
  const inOrder = (count: string, size: string): string[] =>
    usual === 0 ? [count, size] : [size, count];
  return {
    format: 'tsv',
    note: noteOnGuess(pairs, usual, options),
    shape: { header: [...inOrder('count', 'size'), 'name'] },
    whyNoItem: (given) => {
      const line = given.trim();
      if (line === '' || isCommentLine(line)) {
        return '';
      }
      return line === title ? 'as a title' : undefined;
    },
    split: (line) => {
      const pair = pairIn(line.trim());
      if (!pair) {
        const [size, name] = loneItemIn(line.trim());
        return [...inOrder('1', size), name];
      }
      const side = pair.countSide ?? usual;
      return [...inOrder(pair.sides[side], pair.sides[1 - side]), pair.name];
    },
  };
}
