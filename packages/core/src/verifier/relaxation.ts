import { ceilDivide, floorDivide, isBelow, type Ratio } from './ratio.js';
import type { Sequence } from './sequence.js';

/** Sizes rounded down to a unit. Every valid bin stays valid, whatever the unit. */
export class Relaxation {
  /** The most units that a body holds. */
  readonly room: bigint;
  private readonly capacity: Ratio;
  private readonly unit: Ratio;

  constructor({ capacity }: Pick<Sequence, 'capacity'>, unit: Ratio) {
    this.capacity = capacity;
    this.unit = unit;
    this.room = ceilDivide(capacity, unit) - 1n;
  }

  /** A 1-item gets one more than fits a body. */
  unitsOf(size: Ratio): bigint {
    return isBelow(size, this.capacity) ? floorDivide(size, this.unit) : this.room + 1n;
  }
}
