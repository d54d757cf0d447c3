import type { Gate } from './gate.js';

/** The one bin that Next Fit would have open, in floats. Without a hard limit, that is Best Fit's too. */
export class NextFitShadow {
  private load = -0;
  private itemCount = 0;

  get isOpen(): boolean {
    return this.itemCount > 0;
  }

  /** Places the item in hand, and returns whether that took a new bin. */
  add(gate: Gate): boolean {
    const opens = this.itemCount === 0 || this.load >= gate.loadLimit;
    this.load = opens ? gate.size : this.load + gate.size;
    this.itemCount = opens ? 1 : this.itemCount + 1;
    if (this.itemCount === gate.maxItems || this.load >= gate.full.low) {
      this.itemCount = 0;
    }
    return opens;
  }

  /** As when a batch is due. */
  dropOldest(): void {
    this.itemCount = 0;
  }
}
