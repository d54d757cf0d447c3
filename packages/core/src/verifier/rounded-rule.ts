import { ceilDivide, floorDivide, isBelow, plus, type Ratio } from './ratio.js';
import type { Rule } from './sequence.js';

/** Sizes rounded down to a unit. Every valid bin stays valid, whatever the unit. */
export class RoundedRule {
  /** The most units that a body holds. */
  readonly room: bigint;
  /** The most units that a bin without a 1-item holds. */
  readonly hardLimit: bigint | undefined;
  /** The most items in a body. */
  readonly bodyItems: number;
  private readonly rule: Rule;
  private readonly unit: Ratio;

  constructor(rule: Rule, unit: Ratio) {
    this.rule = rule;
    this.unit = unit;
    this.room = ceilDivide(rule.capacity, unit) - 1n;
    const hardLimit = rule.hardLimit && floorDivide(rule.hardLimit, unit);
    const most = 2n * this.room + 1n;
    this.hardLimit = hardLimit !== undefined && hardLimit > most ? most : hardLimit;
    this.bodyItems = rule.maxItems - 1;
  }

  /** A 1-item gets one more than fits a body. */
  unitsOf(size: Ratio): bigint {
    return isBelow(size, this.rule.capacity) ? floorDivide(size, this.unit) : this.room + 1n;
  }

  /** The most units that a body holds beside a closer of this size, which must fit a bin. */
  roomBeside([top, bottom]: Ratio): bigint {
    const { hardLimit } = this.rule;
    if (!hardLimit) {
      return this.room;
    }
    const left = floorDivide(plus(hardLimit, [-top, bottom]), this.unit);
    return left < this.room ? left : this.room;
  }
}
