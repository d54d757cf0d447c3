// A list with counts has rows, each of which stands for so many equal items in a row.
import { OoebpError, quote, SizeError } from './errors.js';
import { SizeList } from './numbers/size-list.js';

/** All counts together. Sums of counts then stay far below what a double holds exactly. */
export const MOST_COUNTED = 1e12;

/** The most items that are ever listed one by one. */
export const MOST_LISTED = 50_000_000;

export function checkListable(itemCount: number): void {
  if (itemCount > MOST_LISTED) {
    throw new OoebpError(
      'size',
      `There are ${itemCount.toLocaleString('en')} items, and only ${MOST_LISTED.toLocaleString('en')} can be listed one by one. The patterns of solve have no such limit, and its --compact writes them`,
    );
  }
}

/** The counts of some rows, and where each row's items are. */
export class Counts {
  readonly byRow: Float64Array;
  /** By row, the items before it. The last entry has all. */
  readonly starts: Float64Array;
  private lastRow = 0;

  constructor(byRow: Float64Array) {
    this.byRow = byRow;
    this.starts = new Float64Array(byRow.length + 1);
    byRow.forEach((count, row) => (this.starts[row + 1] = this.starts[row] + count));
  }

  get total(): number {
    return this.starts[this.byRow.length];
  }

  rowOf(item: number): number {
    const { starts } = this;
    // Items are mostly asked for in order.
    if (item >= starts[this.lastRow] && item < starts[this.lastRow + 1]) {
      return this.lastRow;
    }
    let [low, high] = [0, this.byRow.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      [low, high] = starts[middle] <= item ? [middle, high] : [low, middle - 1];
    }
    return (this.lastRow = low);
  }

  /** A size for each item. */
  expand(sizes: SizeList): SizeList {
    checkListable(this.total);
    const all = new SizeList(this.total);
    this.byRow.forEach((count, row) => {
      for (let copy = 0, size = sizes.at(row); copy < count; copy++) {
        all.push(size);
      }
    });
    return all;
  }

  /** A row without items takes the least size of those that have some, so that its own can break no rule. */
  withoutIdleSizes(sizes: SizeList): SizeList {
    if (!this.byRow.includes(0)) {
      return sizes;
    }
    const kept = new SizeList(sizes.length);
    let least = this.total === 0 ? undefined : this.rowOf(0);
    this.byRow.forEach((count, row) => {
      least = least !== undefined && count > 0 && sizes.compare(row, least) < 0 ? row : least;
    });
    const standIn = least === undefined ? 0 : sizes.at(least);
    this.byRow.forEach((count, row) => kept.push(count === 0 ? standIn : sizes.at(row)));
    return kept;
  }
}

/** Reads and checks the count of each of the caller's rows. */
export function readCounts<T>(
  rows: ArrayLike<T>,
  countOf: (row: T, index: number) => number,
): Counts {
  const counts = new Float64Array(rows.length);
  for (let row = 0, total = 0; row < rows.length; row++) {
    const count = countOf(rows[row], row);
    if (!Number.isInteger(count) || count < 0) {
      throw new SizeError(
        row,
        `its count must be a whole number of at least 0, not ${quote(count)}`,
      );
    }
    if ((total += count) > MOST_COUNTED) {
      throw new SizeError(
        row,
        `the counts pass the limit of ${MOST_COUNTED.toLocaleString('en')} items`,
      );
    }
    counts[row] = count;
  }
  return new Counts(counts);
}
