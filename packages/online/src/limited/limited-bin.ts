import { Load, type SavedLoad } from '../load.js';

export type SavedLimitedBin = [number: number, items: number, load: SavedLoad];

/** An open bin that knows how many items it holds. */
export class LimitedBin {
  readonly number: number;
  readonly load = new Load();
  items = 0;

  constructor(number: number) {
    this.number = number;
  }

  static restore([number, items, load]: SavedLimitedBin): LimitedBin {
    const bin = new LimitedBin(number);
    bin.items = items;
    bin.load.restore(load);
    return bin;
  }

  save(): SavedLimitedBin {
    return [this.number, this.items, this.load.save()];
  }
}
