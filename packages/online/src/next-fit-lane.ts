import type { Ledger } from './ledger.js';
import { Load, MAX_LOGGED, type SavedLoad } from './load.js';

export type SavedLane = [bin: number, load: SavedLoad];

/** Next Fit on the items that it is given: one open bin at a time, whose load this is. */
export class NextFitLane extends Load {
  /** The open bin, or -1. */
  bin = -1;

  /** Places an item that the ledger has admitted. */
  place(size: number, ledger: Ledger): number {
    if (this.bin < 0) {
      this.bin = ledger.openBin();
    }
    const { bin } = this;
    this.add(size, ledger.exact);
    if (this.compare(ledger.full) >= 0) {
      this.close(ledger);
    }
    return bin;
  }

  /** Admits and places a plain size in a few instructions. At a near-tie it does nothing, and returns -1. */
  placeQuickly(size: number, ledger: Ledger): number {
    const total = this.estimate + size;
    let { bin } = this;
    if (total < ledger.full.low && this.count < MAX_LOGGED - 1) {
      if (bin < 0) {
        bin = this.bin = ledger.binCount++;
      }
      this.estimate = total;
      this.numbers[this.count++] = size;
      ledger.justClosed = 0;
    } else if (total > ledger.full.high && bin >= 0) {
      this.close(ledger);
    } else {
      return -1;
    }
    ledger.itemCount++;
    return bin;
  }

  private close(ledger: Ledger): void {
    this.clear();
    this.bin = -1;
    ledger.closeIf(1);
  }

  saveLane(): SavedLane {
    return [this.bin, this.save()];
  }

  restoreLane([bin, load]: SavedLane): void {
    this.bin = bin;
    this.restore(load);
  }
}
