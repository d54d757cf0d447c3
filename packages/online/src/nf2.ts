import type { Size } from '@ooebp/core';
import { BasePacker, type GuaranteeTerms, termsOfCap } from './base-packer.js';
import { Classifier } from './harmonic/classifier.js';
import { NextFitLane, type SavedLane } from './next-fit-lane.js';
import type { Placement } from './packer.js';
import { heaviestBin } from './weights/heaviest-bin.js';
import { nf2Weights } from './weights/weight-function.js';

interface State {
  readonly lanes: SavedLane[];
  readonly lastClass: number;
}

/** Section 3: Next Fit for sizes below half the capacity, and another for the rest. */
export class Nf2 extends BasePacker<State> {
  private readonly classifier = new Classifier(this.ledger.full.exact, 2);
  private readonly small = new NextFitLane();
  private readonly large = this.settings.maxOpenBins > 1 ? new NextFitLane() : this.small;
  private lastClass = 0;

  add(given: Size): number {
    const { ledger } = this;
    const size = ledger.admit(given);
    this.lastClass = this.classifier.classOf(size, ledger.exact);
    return (this.lastClass === 2 ? this.small : this.large).place(size, ledger);
  }

  protected listBins(): number[] {
    return [...new Set([this.small.bin, this.large.bin])];
  }

  protected lastPlacement(): Placement {
    return { rule: 'next-fit', sizeClass: this.lastClass };
  }

  /** Proposition 12: all bins but the two open ones weigh at least 1. */
  guaranteeTerms(): GuaranteeTerms {
    if (this.large === this.small) {
      return termsOfCap(1);
    }
    return { ratio: heaviestBin(nf2Weights()).weight, additive: 2, assumesNoOneItems: true };
  }

  protected saveState(): State {
    return { lanes: [this.small.saveLane(), this.large.saveLane()], lastClass: this.lastClass };
  }

  protected restoreState({ lanes, lastClass }: State): void {
    this.small.restoreLane(lanes[0]);
    this.large.restoreLane(lanes[1]);
    this.lastClass = lastClass;
  }
}
