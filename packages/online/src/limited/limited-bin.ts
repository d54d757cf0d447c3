import { Load, type SavedLoad } from '../load.js';
import type { Gate } from './gate.js';
import type { Filled } from './load-tree.js';

export type SavedLimitedBin = [number: number, itemCount: number, load: SavedLoad];

/** An open bin that knows how many items it holds. */
export class LimitedBin extends Load implements Filled {
  readonly number: number;
  itemCount = 0;
  /** Its value to the learned rule, which holds while `valuedBy` is the number of the rule's latest update. */
  value = -0;
  valuedBy = -1;

  constructor(number: number) {
    super();
    this.number = number;
  }

  static from([number, itemCount, load]: SavedLimitedBin): LimitedBin {
    const bin = new LimitedBin(number);
    bin.itemCount = itemCount;
    bin.restore(load);
    return bin;
  }

  /** Takes the item in hand, and returns whether that closes it. */
  take(gate: Gate): boolean {
    this.valuedBy = -1;
    if (!gate.isOneItem) {
      this.add(gate.size, gate.exact);
    }
    return ++this.itemCount === gate.maxItems || gate.isOneItem || this.compare(gate.full) >= 0;
  }

  toSaved(): SavedLimitedBin {
    return [this.number, this.itemCount, this.save()];
  }
}
