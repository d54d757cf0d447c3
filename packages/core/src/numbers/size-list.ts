import { compareExact, type Exact, toFloat } from './fraction.js';

/** Exact sizes at 8 bytes each, plus a fraction for each size that no number spells. */
export class SizeList {
  length = 0;
  /** Exact where `fractions` has no entry, and close otherwise. It may be longer than the list. */
  floats: Float64Array;
  readonly fractions: (Exact | undefined)[] = [];

  constructor(expectedLength: number = 16) {
    this.floats = new Float64Array(Math.max(expectedLength, 16));
  }

  get allNumbers(): boolean {
    return this.fractions.length === 0;
  }

  push(size: Exact): void {
    if (this.length === this.floats.length) {
      const longer = new Float64Array(2 * this.length);
      longer.set(this.floats);
      this.floats = longer;
    }
    if (typeof size !== 'number') {
      this.fractions[this.length] = size;
    }
    this.floats[this.length++] = typeof size === 'number' ? size : toFloat(size);
  }

  at(index: number): Exact {
    if (index >= this.fractions.length) {
      return this.floats[index];
    }
    return this.fractions[index] ?? this.floats[index];
  }

  compare(a: number, b: number): number {
    return compareExact(this.at(a), this.at(b));
  }

  /** The position of the first size above `limit`, or -1. */
  firstAbove(limit: number): number {
    for (let i = 0; i < this.length; i++) {
      if (this.floats[i] > limit / 2 && compareExact(this.at(i), limit) > 0) {
        return i;
      }
    }
    return -1;
  }

  select(positions: ArrayLike<number>): SizeList {
    const selected = new SizeList(positions.length);
    for (let i = 0; i < positions.length; i++) {
      selected.push(this.at(positions[i]));
    }
    return selected;
  }
}
