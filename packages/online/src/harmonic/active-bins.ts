import { fraction } from '@ooebp/core/internal';
import { Level } from '../level.js';
import type { Load } from '../load.js';

export type SavedActiveBins = [sizeClass: number, bin: number, small: boolean, missing: number][];

/** Section 5: the bin of each class that still waits for items. There is never more than one. */
export class ActiveBins {
  /** By class; -1 where there is none. */
  readonly bins: number[];
  /** By class; it outlasts the bin, to tell what kind was last completed. */
  readonly isSmall: Uint8Array;
  private readonly missing: Int32Array;
  private readonly full: Level;
  /** A small bin of tiny items is ready above this load. */
  private readonly nearlyFull: Level;

  constructor(classes: number, full: Level) {
    this.bins = new Array<number>(classes + 1).fill(-1);
    this.isSmall = new Uint8Array(classes + 1);
    this.missing = new Int32Array(classes + 1);
    this.full = full;
    this.nearlyFull = new Level(full.exact.mul(fraction(classes - 1, classes)));
  }

  start(sizeClass: number, bin: number, small: boolean): void {
    this.bins[sizeClass] = bin;
    this.isSmall[sizeClass] = Number(small);
    this.missing[sizeClass] = small ? sizeClass : sizeClass + 1;
  }

  /** Counts a regular item, and tells whether its bin now has all that was planned. */
  completedBy(sizeClass: number): boolean {
    if (--this.missing[sizeClass] > 0) return false;
    this.bins[sizeClass] = -1;
    return true;
  }

  /** The same for the bin of tiny items, whose load decides. */
  completedAt(tinyClass: number, load: Load): boolean {
    const small = this.isSmall[tinyClass] === 1;
    if (small ? load.compare(this.nearlyFull) <= 0 : load.compare(this.full) < 0) return false;
    this.bins[tinyClass] = -1;
    return true;
  }

  save(): SavedActiveBins {
    return this.bins.flatMap((bin, i): SavedActiveBins => {
      return bin < 0 ? [] : [[i, bin, this.isSmall[i] === 1, this.missing[i]]];
    });
  }

  restore(saved: SavedActiveBins): void {
    for (const [sizeClass, bin, small, missing] of saved) {
      this.start(sizeClass, bin, small);
      this.missing[sizeClass] = missing;
    }
  }
}
