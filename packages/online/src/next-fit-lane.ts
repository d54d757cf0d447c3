import type { Ledger } from './ledger.js';
import { Load, type SavedLoad } from './load.js';

export type SavedLane = [bin: number, load: SavedLoad];

/** Next Fit on the items that it is given: one open bin at a time. */
export class NextFitLane {
  /** The open bin, or -1. */
  bin = -1;
  private readonly load = new Load();

  add(size: number, ledger: Ledger): number {
    const { load } = this;
    if (this.bin < 0) this.bin = ledger.openBin();
    const { bin } = this;
    load.add(size, ledger.exact);
    if (load.compare(ledger.full) >= 0) {
      load.clear();
      this.bin = -1;
      ledger.closeBin();
    }
    return bin;
  }

  save(): SavedLane {
    return [this.bin, this.load.save()];
  }

  restore([bin, load]: SavedLane): void {
    this.bin = bin;
    this.load.restore(load);
  }
}
