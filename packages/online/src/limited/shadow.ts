import type { Gate } from './gate.js';
import { type Filled, LoadTree } from './load-tree.js';

export type SavedShadow = [load: number, itemCount: number][];

/** The open bins that Best Fit would have, in floats. The learner is held to their number. */
export class Shadow {
  private readonly bins = new LoadTree<{ -readonly [Key in keyof Filled]: Filled[Key] }>();
  private opened = 0;

  /** Places the item in hand, and returns whether that took a new bin. */
  add(gate: Gate, maxOpen: number): boolean {
    const { bins } = this;
    const bin = bins.fullestBelow(gate.loadLimit);
    const estimate = (bin?.estimate ?? 0) + gate.size;
    const itemCount = (bin?.itemCount ?? 0) + 1;
    const staysOpen = estimate < gate.full.low && itemCount < gate.maxItems;
    // A sole bin cannot get out of order, and without a hard limit there is never another.
    if (bin && staysOpen && bins.size === 1) {
      bin.estimate = estimate;
      bin.itemCount = itemCount;
      return false;
    }
    const leaving = bin ?? (bins.size < maxOpen ? undefined : bins.fullestBelow(Infinity));
    if (leaving) {
      bins.delete(leaving);
    }
    if (staysOpen) {
      bins.add({ number: bin?.number ?? this.opened++, estimate, itemCount });
    }
    return !bin;
  }

  /** As when a batch is due. */
  dropOldest(): void {
    const bin = this.bins.oldestBelow(Infinity);
    if (bin) {
      this.bins.delete(bin);
    }
  }

  /** Oldest first. */
  save(): SavedShadow {
    const bins = this.bins.toArray().sort((a, b) => a.number - b.number);
    return bins.map(({ estimate, itemCount }) => [estimate, itemCount]);
  }

  restore(saved: SavedShadow): void {
    for (const [estimate, itemCount] of saved) {
      this.bins.add({ number: this.opened++, estimate, itemCount });
    }
  }
}
