import type { GridSequence } from '@ooebp/core/internal';
import type { Effort } from '../search.js';
import { type BodyRules, noRules } from './body-rules.js';

/** Prices are whole numbers, and a bin is worth this much, so that all sums are exact. */
export const BIN_PRICE = 2 ** 26;

/**
 * Finds the dearest bodies. One knapsack pass in sequence order prices every prefix at once. Its
 * table rounds sizes down to a width that it can afford and ignores conflicts, so it never
 * understates; a search that it bounds then finds bodies that really are allowed.
 */
export class BodyPricer {
  rules: BodyRules;
  /** Whether the last `find` ran out of steps, so that a better body may exist. */
  gaveUp = false;
  /** The worth of the body that the last `find` returned. */
  foundWorth = 0;
  /** Grid units in one column of the table. */
  readonly step: number;
  private readonly sequence: GridSequence;
  private readonly effort: Effort;
  private readonly width: number;
  private readonly table: Float64Array;
  /** By position, where the table's row for the items before it starts. */
  private readonly rowAt: Int32Array;
  /** By item or group; 0 if it is of no use to a body. */
  private readonly worths: Float64Array;
  private readonly banned: Int32Array;

  constructor(sequence: GridSequence, effort: Effort, cells: number) {
    const { length } = sequence;
    const { capacity } = sequence.rule;
    const affordable = Math.max(cells / length, Math.min(1024, 2 ** 25 / length), 8);
    this.sequence = sequence;
    this.effort = effort;
    this.rules = noRules(sequence);
    this.step = Math.ceil(capacity / Math.floor(affordable));
    this.width = Math.ceil(capacity / this.step);
    this.table = new Float64Array((length + 1) * this.width);
    this.rowAt = new Int32Array(length + 1);
    this.worths = new Float64Array(length);
    this.banned = new Int32Array(length);
  }

  /** Whether the table's worths are those of real bodies. */
  get isExact(): boolean {
    return (
      this.step === 1 && this.sequence.up === this.sequence.down && this.rules.conflicts.size === 0
    );
  }

  setPrices(prices: Float64Array): void {
    const { table, width, worths, rowAt } = this;
    const { sizes, groups } = this.rules;
    worths.set(prices);
    for (const [last, group] of groups)
      worths[last] = group.reduce((sum, item) => sum + prices[item], 0);
    let row = 0;
    for (let item = 0; item < worths.length; item++) {
      if (this.sequence.rule.isOneItem(sizes[item])) worths[item] = 0;
      if (worths[item] > 0) {
        const worth = worths[item];
        const shift = Math.floor(sizes[item] / this.step) | 0;
        table.copyWithin(row + width, row, row + shift);
        for (let at = row + shift, end = row + width; at < end; at++) {
          const without = table[at];
          const taken = table[at - shift] + worth;
          table[at + width] = taken > without ? taken : without;
        }
        row += width;
      }
      rowAt[item + 1] = row;
    }
    this.effort.work += 1.5 * row + 20 * worths.length;
  }

  /** No body of items before this position is worth more. */
  bestBefore(position: number): number {
    return this.table[this.rowAt[position] + this.width - 1];
  }

  /** No body that ends with this item is worth more. */
  bestEndingAt(last: number): number {
    if (this.worths[last] === 0) return 0;
    return (
      this.worths[last] + this.bestWithin(last, this.sequence.rule.room - this.rules.sizes[last])
    );
  }

  /** The dearest allowed body that ends with `last`, if it is worth more than `floor`. */
  find(last: number, floor: number, maxSteps: number): number[] | undefined {
    const ceiling = this.bestEndingAt(last);
    this.gaveUp = false;
    if (ceiling <= Math.max(floor, 0)) return undefined;
    // Asking for the table's own best first leads straight to it.
    const best = this.searchAbove(last, ceiling - 1, ceiling, maxSteps);
    return best ?? this.searchAbove(last, floor, ceiling, maxSteps);
  }

  private bestWithin(position: number, room: number): number {
    return this.table[this.rowAt[position] + Math.floor(room / this.step)];
  }

  private searchAbove(
    last: number,
    floor: number,
    ceiling: number,
    maxSteps: number,
  ): number[] | undefined {
    const { worths, banned } = this;
    const { sizes, conflicts, groups } = this.rules;
    const chosen: number[] = [];
    let [room, worth, best] = [this.sequence.rule.room, 0, floor];
    let found: number[] | undefined;
    const change = (item: number, sign: number): void => {
      room -= sign * sizes[item];
      worth += sign * worths[item];
      if (conflicts.size > 0) conflicts.get(item)?.forEach((other) => (banned[other] += sign));
    };
    let steps = this.isExact ? -worths.length : 0;
    const start = steps;
    for (let item = last; steps < maxSteps && best < ceiling; item--, steps++) {
      if (item < 0 || (chosen.length > 0 && worth + this.bestWithin(item + 1, room) <= best)) {
        if (chosen.length <= 1) break;
        item = chosen.pop() as number;
        change(item, -1);
        continue;
      }
      if (worths[item] === 0 || banned[item] > 0 || sizes[item] > room) continue;
      if (worth + worths[item] + this.bestWithin(item, room - sizes[item]) <= best) continue;
      chosen.push(item);
      change(item, 1);
      if (worth <= best) continue;
      const body = chosen.flatMap((member) => groups.get(member) ?? member);
      if (this.sequence.isBody(body)) [found, best] = [body, worth];
    }
    for (const item of chosen) change(item, -1);
    this.gaveUp = steps >= maxSteps;
    this.foundWorth = best;
    this.effort.work += 8 * (steps - start);
    return found?.sort((a, b) => a - b);
  }
}
