import { readWritten, type Written } from '../quantity/grammar.js';
import { CURRENCY } from '../quantity/units.js';

/** A value that JSON or a workbook marks as a number, so that no local convention applies to it. */
export class NumberCell {
  readonly text: string;
  /** As a workbook's format shows it, such as `00007`. */
  readonly shown: string;

  constructor(text: string, shown: string = text) {
    this.text = text;
    this.shown = shown;
  }
}

/** A number that a workbook shows as a time, as a percentage or with a unit. */
export class StyledCell extends NumberCell {
  readonly written: Written;

  constructor(text: string, written: Written, shown: string = text) {
    super(text, shown);
    this.written = written;
  }
}

export type Cell = string | NumberCell;

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

/** As the user sees it. */
export function shownOf(cell: Cell): string {
  return typeof cell === 'object' ? cell.shown : cell.trim();
}

export function isEmpty(cell: Cell | undefined): boolean {
  return textOf(cell).trim() === '';
}

export function writtenOf(cell: Cell | undefined): Written | undefined {
  if (typeof cell !== 'object') {
    return readWritten(textOf(cell).trim());
  }
  return cell instanceof StyledCell ? cell.written : { point: cell.text, comma: cell.text };
}

export function isQuantity(cell: Cell | undefined): boolean {
  return writtenOf(cell) !== undefined;
}

/** After a number, these letters are seldom anything but a unit. `4K` and `3d` may well be labels. */
const SURE_UNITS =
  '%|[kmµ]?g|t|lbs?|oz|[kcm]?m|m?l|[mµn]?s|sec|mins?|h|hrs?|[kKMGT]i?B|bytes?|k?Wh';
const SURE_NUMBER = new RegExp(
  String.raw`^[-+−]?\s?${CURRENCY}?\s?[-+−]?(\d+ ?/ ?\d+|[\d.,'’_\s]*[\d.]([eE][-+]?\d+)?\s?(${CURRENCY}|${SURE_UNITS})?)$`,
  'u',
);

/** A quantity that can hardly be anything else, as a time of day or a label can. */
export function looksLikeNumber(cell: Cell | undefined): boolean {
  const written = writtenOf(cell);
  if (!written || written.form) {
    return false;
  }
  return typeof cell === 'object' || SURE_NUMBER.test(textOf(cell).trim());
}

/** What a workbook's formula reads as if its value was never worked out. */
export const UNCALCULATED = '#UNCALCULATED!';

/** A spreadsheet's error, in any language: `#N/A`, `#DIV/0!`, `#NAME?`, `#WERT!`, `Err:502`. */
export function isErrorValue(text: string): boolean {
  return /^(#[¡¿]?[\p{Lu}_]+(\/0[!?]?|[!?])|#N\/[AD]|#N[VB]|#Н\/Д|#GETTING_DATA|Err:\d+)$/u.test(
    text,
  );
}

/** The larger one in a tie, and 0 of none. */
export function mostCommon(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) {
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Whether the cells count up by one, as row numbers do. */
export function isRunningNumber(cells: readonly Cell[]): boolean {
  const numberOf = (cell: Cell): string => textOf(cell).trim().replace(/[.)]$/, '');
  const first = Number(numberOf(cells[0]));
  return (
    cells.length >= 3 &&
    (first === 0 || first === 1) &&
    cells.every((cell, i) => numberOf(cell) === String(first + i))
  );
}
