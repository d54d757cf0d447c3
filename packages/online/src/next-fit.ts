import type { Size } from '@ooebp/core';
import { BasePacker, type Promised, promiseOfCap } from './base-packer.js';
import { NextFitLane, type SavedLane } from './next-fit-lane.js';
import type { Placement } from './packer.js';

/** Section 3: fill one bin until it closes, then start the next. */
export class NextFit extends BasePacker<SavedLane> {
  private readonly lane = new NextFitLane();

  add(size: Size): number {
    return this.lane.add(this.ledger.admit(size), this.ledger);
  }

  protected listBins(): number[] {
    return [this.lane.bin];
  }

  protected lastPlacement(): Placement {
    return { rule: 'next-fit' };
  }

  /** Section 4: the ratio 2 is absolute. */
  protected promise(): Promised {
    return promiseOfCap(0);
  }

  protected saveState(): SavedLane {
    return this.lane.save();
  }

  protected restoreState(state: SavedLane): void {
    this.lane.restore(state);
  }
}
