import { isEmpty, type Table, textOf } from './cell.js';
import { looksLikeNumber, readingsOf } from './number-text.js';

const WORDS =
  '(grand|sub)?[ -]?totals?|sum|summe|zwischensumme|gesamt|totale|totaal|suma|somme|итого|всего|合計|合计|average';
const IS_TOTAL = new RegExp(`^(${WORDS})\\s*(\\(.*\\))?\\s*:?$`, 'iu');
const HAS_TOTAL = new RegExp(`(^|\\P{L})(${WORDS})($|\\P{L})`, 'iu');

export interface Totals {
  /** The rows that look like totals. */
  readonly rows: ReadonlySet<number>;
  /** Whether the last row has an ordinary name, but is the sum of all others. */
  readonly endsInSum: boolean;
}

/**
 * A row called "Total" is one. So is a row with that word in its name, or with no name where the
 * others have one, if it sums the rows above it, or is the last and the largest.
 */
export function findTotals(table: Table, indices: readonly number[], size: number): Totals {
  const labelsOf = (row: number): string[] => {
    return table.rows[row].flatMap((cell, i) =>
      i === size || isEmpty(cell) || looksLikeNumber(cell) ? [] : textOf(cell).trim().slice(0, 100),
    );
  };
  const cellsIn = (row: number): number => table.rows[row].filter((cell) => !isEmpty(cell)).length;
  const rows = new Set<number>();
  if (indices.length === 0 || table.rows[indices[0]].length < 2) return { rows, endsInSum: false };
  const areNamed = labelsOf(indices[0]).length > 0;
  // The decimal mark is not settled yet, so sums are kept for both.
  const sums = (['point', 'comma'] as const).map((mark) => ({
    mark,
    all: 0,
    run: 0,
    runLength: 0,
    largest: 0,
  }));
  let endsInSum = false;
  indices.forEach((row, k) => {
    const labels = labelsOf(row);
    const readings = readingsOf(table.rows[row][size]);
    const values = sums.map(({ mark }) => Number(readings?.[mark]));
    const isLast = k === indices.length - 1 && k >= 2;
    const equals = (sum: number, i: number): boolean =>
      sum > 0 && Math.abs(values[i] / sum - 1) < 1e-9;
    const isSum = sums.some(
      ({ all, run, runLength }, i) =>
        (k >= 2 && equals(all, i)) || (runLength >= 2 && equals(run, i)),
    );
    const isBare =
      labels.length === 0 && (areNamed || (cellsIn(row) === 1 && cellsIn(indices[0]) > 1));
    const isSuspect = isBare || labels.some((label) => HAS_TOTAL.test(label));
    const isTotal =
      labels.some((label) => IS_TOTAL.test(label)) ||
      (isSuspect &&
        (isSum || (isLast && sums.some(({ largest }, i) => values[i] > largest && largest > 0))));
    if (isTotal) rows.add(row);
    endsInSum = isLast && k >= 3 && areNamed && isSum && !isTotal;
    sums.forEach((sum, i) => {
      const value = isTotal ? 0 : values[i] || 0;
      sum.all += value;
      sum.run = isTotal ? 0 : sum.run + value;
      sum.runLength = isTotal ? 0 : sum.runLength + 1;
      sum.largest = Math.max(sum.largest, value);
    });
  });
  return { rows, endsInSum };
}
