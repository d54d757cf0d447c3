// Lines whose cells are parted by white space, where a quantity or a name may hold spaces too.
import type { ReadOptions } from '../problem.js';
import { isRunningNumber, isQuantity, writtenOf } from '../table/cell.js';
import { isPlainlyComment } from '../table/comments.js';
import { hasTwoNumbers } from '../table/phrase.js';
import { allowsLargeSizes } from '../options.js';

export type Split = (line: string) => string[];

/** As in `1 h 30 min 15 s`. */
const MOST_WORDS_IN_A_QUANTITY = 6;

export function isMixedFraction(text: string): boolean {
  return /^\d+ +\d+\/\d+$/.test(text) && isQuantity(text);
}

export function splitPlainly(given: string): string[] {
  const line = given.trim();
  return isPlainlyComment(line) ? [line] : line.split(/\s+/);
}

/** In a table that is lined up for the eye, one space parts no cells. */
function splitAtGaps(given: string): string[] {
  const line = given.trim();
  return isPlainlyComment(line) ? [line] : line.split(/\s{2,}/);
}

function isOneQuantity(words: readonly string[]): boolean {
  const text = words.join(' ');
  if (hasTwoNumbers(text)) {
    return false;
  }
  return writtenOf(text)?.unit !== undefined || isMixedFraction(text);
}

/** Keeps `900 KiB`, `1h 30m` and `23 1/2` whole. */
function splitAroundQuantities(line: string): string[] {
  const words = splitPlainly(line);
  const cells = [];
  for (let start = 0; start < words.length;) {
    const longest = /\d/.test(words[start]) ? MOST_WORDS_IN_A_QUANTITY : 1;
    let end = Math.min(words.length, start + longest);
    while (end > start + 1 && !isOneQuantity(words.slice(start, end))) {
      end--;
    }
    cells.push(words.slice(start, end).join(' '));
    start = end;
  }
  return cells;
}

/** Whether lines such as `2 1/3` start with a row's number, and not with a whole part. */
export function startsWithRowNumbers(lines: readonly string[], options: ReadOptions): boolean {
  const wholes = lines.map((line) => line.split(/\s/)[0]);
  return lines.every(isMixedFraction) && (!allowsLargeSizes(options) || isRunningNumber(wholes));
}

const widthsIn = (rows: readonly string[][]): number => new Set(rows.map((row) => row.length)).size;

/** Lines of uneven length with a size at one end have a name of several words. */
function withWholeNames(split: Split, rows: readonly string[][]): Split {
  const isSizeAt = (end: number, inner: number): boolean =>
    rows.every((row) => isQuantity(row.at(end))) &&
    2 * rows.filter((row) => isQuantity(row.at(inner))).length < rows.length;
  const [isFirst, isLast] = [isSizeAt(0, 1), isSizeAt(-1, -2)];
  if (isFirst === isLast) {
    return split;
  }
  return (line) => {
    const cells = split(line);
    if (cells.length <= 2) {
      return cells;
    }
    return isFirst
      ? [cells[0], cells.slice(1).join(' ')]
      : [cells.slice(0, -1).join(' '), cells[cells.length - 1]];
  };
}

/** How to split lines like these. */
export function wordSplitter(lines: readonly string[], options: ReadOptions): Split {
  const data = lines.filter((line) => splitPlainly(line).some(isQuantity));
  const plain = data.map(splitPlainly);
  const joined = data.map(splitAroundQuantities);
  const header = lines.find((line) => !data.includes(line));
  const fitsHeader =
    header !== undefined && plain.every((row) => row.length === splitPlainly(header).length);
  const starts = plain.map((row) => row.slice(0, 2).join(' '));
  if (fitsHeader || startsWithRowNumbers(starts, options)) {
    return splitPlainly;
  }
  const widthOf = (line: string): number => splitAtGaps(line).length;
  if (
    header !== undefined &&
    widthOf(header) > 1 &&
    data.every((line) => widthOf(line) === widthOf(header))
  ) {
    return splitAtGaps;
  }
  const changed = joined.filter((row, i) => row.length < plain[i].length).length;
  const joins = 2 * changed > data.length || widthsIn(joined) < widthsIn(plain);
  const [split, rows] = joins ? [splitAroundQuantities, joined] : [splitPlainly, plain];
  return header === undefined && widthsIn(rows) > 1 ? withWholeNames(split, rows) : split;
}
