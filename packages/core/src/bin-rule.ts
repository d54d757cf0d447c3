/**
 * The rule of a bin, in whole units. A bin's last item is its closer, and the others are its body.
 * A body stays strictly below the capacity, and the closer may then overflow.
 */
export class BinRule {
  readonly capacity: number;
  /** The most that a body holds. */
  readonly room: number;

  constructor(capacity: number) {
    this.capacity = capacity;
    this.room = capacity - 1;
  }

  /** The rule for sizes that are split between levels `spacing` units apart. Rooms round up. */
  inLevels(spacing: number): BinRule {
    return new BinRule(Math.ceil(this.room / spacing) + 1);
  }

  /** A 1-item fits no body, so it closes its bin. */
  isOneItem(size: number): boolean {
    return size >= this.capacity;
  }
}
