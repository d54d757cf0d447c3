import { OptionError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { isQuantity, mostCommon } from '../table/cell.js';
import { hasRole, unitInHeader } from '../table/column-names.js';

/** In order of precedence: where a file has semicolons, its commas are likely decimal marks. */
const DELIMITERS = ['\t', ';', '|', ','];
export const DECLARED_DELIMITER = /^"?sep=(.)"?[,;\t ]*$/im;

export function givenDelimiter({
  delimiter,
  format,
  layout = 'delimited',
}: ReadOptions): string | undefined {
  if (delimiter === undefined) {
    return format === 'tsv' && layout === 'delimited' ? '\t' : undefined;
  }
  if (delimiter === 'tab' || delimiter === '\\t') {
    return '\t';
  }
  if (delimiter.length === 1 && !/[\r\n"\ufeff]/.test(delimiter)) {
    return delimiter;
  }
  throw new OptionError('delimiter', `must be one character or "tab", not ${quote(delimiter)}`);
}

/** How well a delimiter suits some lines. */
export interface Fit {
  readonly delimiter: string;
  /** The share of the rows that have the usual number of cells. */
  readonly regularity: number;
  /** The share of the rows in which a cell of text holds another delimiter, right beside its neighbours. */
  readonly torn: number;
  readonly header: readonly string[];
}

/** A quoted cell, under whichever delimiter. What it holds tells nothing about the delimiter. */
const QUOTED = /(?<=^|[,;|\t\n])"(?:[^"]|"")*(?:"(?= *(?:[,;|\t\n]|$))|$)/g;
/** A delimiter after which no space follows, unlike the comma of `Smith, Ann`. */
const TIGHT = /[,;|\t]\S/;

function fitOf(rows: readonly string[], delimiter: string): Fit | undefined {
  const cells = rows.map((row) => (delimiter === '\t' ? row.trim() : row).split(delimiter));
  const split = cells.filter(({ length }) => length > 1);
  if (2 * split.length < Math.max(1, rows.length)) {
    return undefined;
  }
  const usual = mostCommon(split.map(({ length }) => length));
  const isTorn = (cell: string): boolean => TIGHT.test(cell.trim()) && !isQuantity(cell);
  return {
    delimiter,
    regularity: split.filter(({ length }) => length === usual).length / rows.length,
    torn: split.filter((row) => row.some(isTorn)).length / split.length,
    header: cells[0],
  };
}

/** Shares that differ by less are alike. */
const ALIKE = 0.25;

const namesColumns = ({ header }: Fit): boolean =>
  !header.some((title) => isQuantity(title) || TIGHT.test(title)) &&
  header.some(
    (title) => hasRole(title, 'surelyMeasure') || hasRole(title, 'heading') || unitInHeader(title),
  );

/** Valid CSV comes first, unless another delimiter leaves its cells whole. Tabs hardly ever stand in a cell. */
function isBetter(a: Fit, b: Fit): boolean {
  const isValid = ({ regularity }: Fit): boolean => regularity === 1;
  if (isValid(a) !== isValid(b) && namesColumns(isValid(a) ? a : b)) {
    return isValid(a);
  }
  if (Math.abs(a.torn - b.torn) > ALIKE) {
    return a.torn < b.torn;
  }
  if (isValid(a) !== isValid(b) || Math.abs(a.regularity - b.regularity) > ALIKE) {
    return a.regularity > b.regularity;
  }
  return isValid(a) && a.delimiter === ',' && b.delimiter !== '\t' && a.torn > 0;
}

/** The delimiters that split at least half of the lines, the best first. */
export function rankDelimiters(lines: readonly string[]): Fit[] {
  const rows = lines.length === 0 ? [] : lines.join('\n').replace(QUOTED, 'q').split('\n');
  const fits = DELIMITERS.flatMap((delimiter) => fitOf(rows, delimiter) ?? []);
  const best = fits.length > 0 ? [fits.reduce((a, b) => (isBetter(b, a) ? b : a))] : [];
  return [...best, ...fits.filter((fit) => fit !== best[0])];
}

/** Whether the runner-up reads as well, as `a,b;1,5` does with either. */
export function isClose(best: Fit, other: Fit): boolean {
  const isAlike = Math.abs(best.torn - other.torn) <= ALIKE && best.regularity <= other.regularity;
  const isDecimal = (cell: string): boolean => cell.includes(',') && isQuantity(cell);
  if (namesColumns(best) || best.delimiter === '\t') {
    return false;
  }
  return isAlike && best.torn > 0 && (best.delimiter !== ',' || other.header.some(isDecimal));
}
