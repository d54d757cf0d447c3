import type { Size } from '@ooebp/core';
import { BasePacker, type GuaranteeTerms, termsOfCap, termsOfMaxSize } from './base-packer.js';
import { NextFitLane, type SavedLane } from './next-fit-lane.js';
import type { Placement } from './packer.js';

/** Section 3: fill one bin until it closes, then start the next. */
export class NextFit extends BasePacker<SavedLane> {
  private readonly lane = new NextFitLane();

  add(size: Size): number {
    const { lane, ledger } = this;
    const isPlain = typeof size === 'number' && size > 0 && size < ledger.plainBelow;
    const bin = isPlain ? lane.placeQuickly(size, ledger) : -1;
    return bin >= 0 ? bin : lane.place(ledger.admit(size), ledger);
  }

  protected listBins(): number[] {
    return [this.lane.bin];
  }

  protected lastPlacement(): Placement {
    return { rule: 'next-fit' };
  }

  /** Section 4: the ratio 2 is absolute. */
  guaranteeTerms(): GuaranteeTerms {
    return termsOfMaxSize(this.settings, 1) ?? termsOfCap(0);
  }

  protected saveState(): SavedLane {
    return this.lane.saveLane();
  }

  protected restoreState(state: SavedLane): void {
    this.lane.restoreLane(state);
  }
}
