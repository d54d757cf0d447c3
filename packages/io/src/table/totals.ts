import { isEmpty, looksLikeNumber, textOf } from './cell.js';
import { cellsOf, type Table } from './table.js';

const WORDS =
  '(grand|sub)?[ -]?totals?|sum|summe|zwischensumme|gesamt|totale|totaal|suma|somme|итого|всего|合計|合计|average';
/** Such a row states a balance or a setting, and is no item either. */
const SETTINGS =
  '(opening|closing|starting|ending|previous|new) balance|balance (brought|carried) forward|(saw )?kerf|stock length';
const IS_TOTAL = new RegExp(`^(${WORDS}|${SETTINGS})\\s*(\\(.*\\))?\\s*:?$`, 'iu');
/** Programs end their lists with such as `3 files` or `48 passed`. */
const HAS_TOTAL = new RegExp(
  `(^|\\P{L})(${WORDS})($|\\P{L})|(^|\\d )(files|objects|passed)($|[ ,)])`,
  'iu',
);
/** Found in each of the words above, and far quicker to look for. */
const MAY_BE_TOTAL = /tota|sum|balance|kerf|stock l|gesamt|somme|average|итого|всего|合/i;
/** After so many rows, a size is not their sum by chance, unless each is the sum of those before it. */
const SURE_SUM_AFTER = 5;
/** Sums are in floats, and a sheet's own are rounded. */
const TOLERANCE = 1e-9;

function mayBeTotal(table: Table, row: number): boolean {
  if (table.lineAt) {
    return MAY_BE_TOTAL.test(table.lineAt(row));
  }
  for (let column = table.firstNested ?? table.widthOf(row); column-- > 0;) {
    const cell = table.cellAt(row, column);
    if (typeof cell === 'string' && MAY_BE_TOTAL.test(cell)) {
      return true;
    }
  }
  return false;
}

function isNear(value: number, sum: number): boolean {
  return sum !== 0 && Math.abs(value / sum - 1) < TOLERANCE;
}

/**
 * Tells totals from items, row by row. A row called "Total" is one. So is a row with that word in its
 * name, or with no name where the others have one, if it sums the rows above it, or is the last and the
 * largest.
 */
export class Totals {
  /** Whether the latest row has an ordinary name, but is the sum of all before it. */
  endsInSum = false;
  private readonly size: number;
  private readonly canHaveTotals: boolean;
  private readonly areNamed: boolean;
  private readonly firstFilled: number;
  private rowCount = 0;
  private sum = 0;
  private largest = 0;
  /** Since the last total. */
  private runSum = 0;
  private runLength = 0;

  constructor(table: Table, firstRow: number, size: number) {
    this.size = size;
    this.canHaveTotals = cellsOf(table, firstRow).length >= 2;
    this.areNamed = this.labelsOf(table, firstRow).length > 0;
    this.firstFilled = this.filledIn(table, firstRow);
  }

  isCalledTotal(table: Table, row: number): boolean {
    if (!this.canHaveTotals) {
      return false;
    }
    if (!mayBeTotal(table, row)) {
      return false;
    }
    return this.labelsOf(table, row).some((label) => IS_TOTAL.test(label));
  }

  isTotalBySize(table: Table, row: number, value: number, isLast: boolean): boolean {
    const isSum = this.isSum(value);
    const isLargest = isLast && this.rowCount >= 2 && value > this.largest && this.largest > 0;
    if (!this.canHaveTotals || !(isSum || isLargest)) {
      return false;
    }
    const labels = this.labelsOf(table, row);
    if (labels.length > 0) {
      const isSure =
        isLast && isSum && this.rowCount >= SURE_SUM_AFTER && !this.endsInSum && !table.header;
      return isSure || labels.some((label) => HAS_TOTAL.test(label));
    }
    return this.areNamed || (this.filledIn(table, row) === 1 && this.firstFilled > 1);
  }

  addItem(value: number): void {
    this.endsInSum = this.rowCount >= 3 && this.areNamed && this.isSum(value);
    this.rowCount++;
    this.runLength++;
    this.sum += value;
    this.runSum += value;
    if (value > this.largest) {
      this.largest = value;
    }
  }

  addTotal(): void {
    this.rowCount++;
    this.runSum = this.runLength = 0;
    this.endsInSum = false;
  }

  private isSum(value: number): boolean {
    return (
      (this.rowCount >= 2 && isNear(value, this.sum)) ||
      (this.runLength >= 2 && isNear(value, this.runSum))
    );
  }

  private labelsOf(table: Table, row: number): string[] {
    return cellsOf(table, row)
      .filter((cell, column) => column !== this.size && !isEmpty(cell) && !looksLikeNumber(cell))
      .map((cell) => textOf(cell).trim().slice(0, 100));
  }

  private filledIn(table: Table, row: number): number {
    return cellsOf(table, row).filter((cell) => !isEmpty(cell)).length;
  }
}
