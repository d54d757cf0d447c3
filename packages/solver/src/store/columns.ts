import { grown } from './arrays.js';
import { NO_CLOSER, Patterns } from './patterns.js';

/** The key of a column that is no pattern, such as one that only keeps an LP feasible. */
export const NO_KEY = -1;

/**
 * The one store of an LP's columns. The master writes it, and the LP methods read it in place and put
 * their solutions into it. A new column is a draft until `add`: first its pattern, and then its entries.
 */
export class Columns {
  count = 0;
  /** Column j is pattern j. */
  readonly patterns = new Patterns();
  keys = new Int32Array(1);
  costs = new Float64Array(1);
  uppers = new Float64Array(1);
  /** These two are of the last solution. */
  values = new Float64Array(1);
  reducedCosts = new Float64Array(1);
  /** Column j has the entries from `starts[j]` up to `starts[j + 1]`. */
  starts = new Int32Array(2);
  rows = new Int32Array(1);
  entries = new Float64Array(1);
  private entryCount = 0;

  /** Adds to the draft's entry in this row. */
  enter(row: number, value: number): void {
    let at = this.starts[this.count];
    while (at < this.entryCount && this.rows[at] !== row) {
      at++;
    }
    if (at === this.rows.length) {
      this.rows = grown(this.rows, at + 1);
      this.entries = grown(this.entries, at + 1);
    }
    this.rows[at] = row;
    this.entries[at] = at < this.entryCount ? this.entries[at] + value : value;
    this.entryCount = Math.max(this.entryCount, at + 1);
  }

  /** The sum of the draft's entries, each times its row's weight. */
  weigh(weights: Float64Array): number {
    let sum = 0;
    for (let at = this.starts[this.count]; at < this.entryCount; at++) {
      sum += this.entries[at] * weights[this.rows[at]];
    }
    return sum;
  }

  /** Takes the draft so many times off these bounds of the rows. */
  subtract(bounds: Float64Array, times: number): void {
    for (let at = this.starts[this.count]; at < this.entryCount; at++) {
      bounds[this.rows[at]] -= times * this.entries[at];
    }
  }

  add(cost: number, upper: number, key: number): number {
    const column = this.count++;
    if (column === this.costs.length) {
      this.keys = grown(this.keys, this.count);
      this.costs = grown(this.costs, this.count);
      this.uppers = grown(this.uppers, this.count);
      this.values = grown(this.values, this.count);
      this.reducedCosts = grown(this.reducedCosts, this.count);
      this.starts = grown(this.starts, this.costs.length + 1);
    }
    this.keys[column] = key;
    this.costs[column] = cost;
    this.uppers[column] = upper;
    this.values[column] = this.reducedCosts[column] = 0;
    this.starts[column + 1] = this.entryCount;
    return column;
  }

  /** Keeps the first so many, and no draft. */
  truncate(count: number): void {
    this.count = count;
    this.entryCount = this.starts[count];
    this.patterns.truncate(count);
  }

  /** Adds a column that is no pattern. */
  addOther(cost: number, rows: readonly number[], entries: readonly number[]): number {
    this.patterns.add(NO_CLOSER, 0);
    rows.forEach((row, k) => this.enter(row, entries[k]));
    return this.add(cost, Infinity, NO_KEY);
  }

  /** Gives each column its entry in a new row. */
  addRow(row: number, byColumn: Float64Array): void {
    let shift = byColumn.reduce((count, entry) => count + (entry === 0 ? 0 : 1), 0);
    const { starts } = this;
    const rows = (this.rows = grown(this.rows, this.entryCount + shift));
    const entries = (this.entries = grown(this.entries, this.entryCount + shift));
    this.entryCount += shift;
    for (let column = this.count - 1; shift > 0; column--) {
      const end = starts[column + 1];
      starts[column + 1] += shift;
      if (byColumn[column] !== 0) {
        rows[end + --shift] = row;
        entries[end + shift] = byColumn[column];
      }
      for (let at = end - 1; at >= starts[column]; at--) {
        rows[at + shift] = rows[at];
        entries[at + shift] = entries[at];
      }
    }
  }

  /** Deletes the columns that are marked, and returns each one's new number, or -1. */
  drop(isDropped: Uint8Array): Int32Array {
    const { patterns, keys, costs, uppers, values, reducedCosts, rows, entries } = this;
    const numbers = new Int32Array(this.count).fill(-1);
    const starts = this.starts.slice(0, this.count + 1);
    const lotStarts = patterns.starts.slice(0, this.count + 1);
    this.truncate(0);
    for (let column = 0; column < numbers.length; column++) {
      if (isDropped[column]) {
        continue;
      }
      for (let lot = lotStarts[column]; lot < lotStarts[column + 1]; lot++) {
        patterns.addLot(patterns.groups[lot], patterns.copies[lot]);
      }
      for (let at = starts[column]; at < starts[column + 1]; at++) {
        rows[this.entryCount] = rows[at];
        entries[this.entryCount++] = entries[at];
      }
      const kept = (numbers[column] = patterns.add(patterns.closers[column], 0));
      keys[kept] = keys[column];
      costs[kept] = costs[column];
      uppers[kept] = uppers[column];
      values[kept] = values[column];
      reducedCosts[kept] = reducedCosts[column];
      this.starts[++this.count] = this.entryCount;
    }
    return numbers;
  }
}
