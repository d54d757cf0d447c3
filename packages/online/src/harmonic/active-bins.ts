import { fraction } from '@ooebp/core/internal';
import { Level } from '../level.js';
import type { Load } from '../load.js';

export type SavedActiveBins = [sizeClass: number, bin: number, state: number][];

export const LARGE_COMPLETE = 0;
export const SMALL_COMPLETE = 1;

/**
 * Section 5: the bin of each class that still waits for items. There is never more than one.
 * Whether an item opens or completes a bin cannot be predicted, so flags of 0 and 1 replace branches.
 */
export class ActiveBins {
  /** By class. It outlasts the bin, to tell which one was last completed. */
  readonly bins: number[];
  /** By class, twice the items that its bin still needs, plus 1 if the bin is or was small. */
  private readonly states: Int32Array;
  private readonly full: Level;
  /** A small bin of tiny items is ready above this load. */
  private readonly nearlyFull: Level;

  constructor(classes: number, full: Level) {
    this.bins = new Array<number>(classes + 1).fill(0);
    this.states = new Int32Array(classes + 1);
    this.full = full;
    this.nearlyFull = new Level(full.exact.mul(fraction(classes - 1, classes)));
  }

  /** 1 if the class has no bin, else 0. */
  lacks(sizeClass: number): number {
    return (this.states[sizeClass] - 2) >>> 31;
  }

  /**
   * Counts an item of the class. If `opens` is 1, it starts this bin, of this kind. Returns the
   * class's state, which is `LARGE_COMPLETE` or `SMALL_COMPLETE` once a regular bin has all its items.
   */
  add(sizeClass: number, opens: number, bin: number, small: number): number {
    const { bins, states } = this;
    const old = states[sizeClass];
    const fresh = (((sizeClass + 1 - small) << 1) | small) ^ old;
    // Class 0 has no bin, so its slot takes the write that should not happen.
    bins[sizeClass & -opens] = bin;
    return (states[sizeClass] = ((old ^ (fresh & -opens)) - 2) | 0);
  }

  /** Corrects the state after `add` for the bin of tiny items, whose load decides and not its count. */
  settleTiny(tinyClass: number, load: Load): number {
    const small = this.states[tinyClass] & 1;
    const complete = small === 1 ? load.compare(this.nearlyFull) > 0 : load.compare(this.full) >= 0;
    return (this.states[tinyClass] = complete ? small : 4 | small);
  }

  save(): SavedActiveBins {
    const saved: SavedActiveBins = [];
    this.states.forEach(
      (state, i) => state > SMALL_COMPLETE && saved.push([i, this.bins[i], state]),
    );
    return saved;
  }

  listBins(): number[] {
    return this.save().map(([, bin]) => bin);
  }

  restore(saved: SavedActiveBins): void {
    for (const [sizeClass, bin, state] of saved) {
      this.bins[sizeClass] = bin;
      this.states[sizeClass] = state;
    }
  }
}
