import type { Fraction, Size } from '@ooebp/core';
import {
  compareExact,
  hardLimitOf,
  oversizeError,
  parseSize,
  toFloat,
  toFraction,
} from '@ooebp/core/internal';
import { type Ledger, ONE_ITEM } from '../ledger.js';
import { Level } from '../level.js';
import type { Load } from '../load.js';
import type { Settings } from '../settings.js';

/** Lets items in, and knows exactly which bins the item in hand may enter under the hard limit. */
export class Gate {
  /** The item in hand, in the ledger's units. Unlike the ledger, this keeps a 1-item's size. */
  size = 0.5;
  exact: Fraction | undefined = undefined;
  isOneItem = false;
  private readonly ledger: Ledger;
  private readonly hardLimit: Fraction | undefined;
  /** The same in the ledger's units. */
  readonly hardLevel: Level | undefined;
  readonly full: Level;
  /** `Infinity` without a limit. */
  readonly maxItems: number;

  constructor({ capacity, rule }: Settings, ledger: Ledger) {
    this.ledger = ledger;
    this.full = ledger.full;
    this.maxItems = rule.maxItems ?? Infinity;
    this.hardLimit = hardLimitOf(capacity, rule);
    this.hardLevel = this.hardLimit && new Level(this.hardLimit.div(ledger.divisor ?? 1n));
  }

  /** An item that no bin can take throws, and changes nothing. */
  admit(given: Size): void {
    if (typeof given !== 'number' || !(given > 0 && given < this.ledger.plainBelow)) {
      return this.admitExactly(given);
    }
    this.ledger.countItem();
    this.size = given;
    this.exact = undefined;
    this.isOneItem = false;
  }

  private admitExactly(given: Size): void {
    const { ledger, hardLimit } = this;
    const size = parseSize(given, ledger.itemCount);
    if (hardLimit && compareExact(size, hardLimit) > 0) {
      throw oversizeError(ledger.itemCount, size, hardLimit);
    }
    this.size = ledger.admit(size);
    this.exact = ledger.exact;
    this.isOneItem = this.size === ONE_ITEM;
    if (!this.isOneItem || !hardLimit) {
      return;
    }
    const scaled = ledger.divisor ? toFraction(size).div(ledger.divisor) : size;
    this.size = toFloat(scaled);
    this.exact = typeof scaled === 'number' ? undefined : scaled;
  }

  /** No bin whose load is estimated at this or more takes the item in hand. */
  get loadLimit(): number {
    return this.hardLevel ? this.hardLevel.high - this.size : Infinity;
  }

  fits(load: Load): boolean {
    return this.hardLevel === undefined || !load.wouldExceed(this.hardLevel, this.size, this.exact);
  }
}
