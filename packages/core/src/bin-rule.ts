/** A knapsack's table counts a body's items up to this many. It needs a layer for each. */
export const MOST_COUNTED_ITEMS = 64;

/**
 * The rule of a bin, in whole units. A bin's last item is its closer, and the others are its body.
 * A body stays strictly below the capacity, and the closer may then overflow, up to the hard limit.
 *
 * Of a 1-item, all that matters is the room that it leaves for a body. So its size is the capacity,
 * plus whatever the hard limit takes off that room.
 */
export class BinRule {
  readonly capacity: number;
  /** The most that a body holds. */
  readonly room: number;
  /** The most that a bin holds, or `Infinity`. */
  readonly hardLimit: number;
  /** The most items in a body, or `Infinity`. */
  readonly bodyItems: number;

  constructor(capacity: number, hardLimit: number = Infinity, bodyItems: number = Infinity) {
    this.capacity = capacity;
    this.room = capacity - 1;
    this.hardLimit = hardLimit;
    this.bodyItems = bodyItems;
  }

  get isLimited(): boolean {
    return this.hardLimit < Infinity || this.bodyItems < Infinity;
  }

  /** The rule for sizes that are split between levels `spacing` units apart. Rooms round up. */
  inLevels(spacing: number): BinRule {
    const levels = (units: number): number => Math.ceil(units / spacing);
    return new BinRule(levels(this.room) + 1, levels(this.hardLimit), this.bodyItems);
  }

  /** A 1-item fits no body, so it closes its bin. */
  isOneItem(size: number): boolean {
    return size >= this.capacity;
  }

  /** The size of a 1-item that leaves this room. */
  oneItemLeaving(room: number): number {
    return this.capacity + this.room - room;
  }

  /** The most that a body holds beside this closer. */
  roomBeside(closer: number): number {
    if (this.hardLimit === Infinity) {
      return this.room;
    }
    return closer >= this.capacity
      ? this.capacity + this.room - closer
      : Math.min(this.room, this.hardLimit - closer);
  }

  /** A tight closer leaves a body less than its full room. */
  isTight(closer: number): boolean {
    return this.roomBeside(closer) < this.room;
  }

  /** What an item takes of the hard limit. A 1-item takes all that it does not leave. */
  shareOfLimit(size: number): number {
    return this.isOneItem(size) ? this.hardLimit - this.roomBeside(size) : size;
  }

  /** The largest closer for a body of this load. */
  largestCloser(load: number): number {
    return load + this.room <= this.hardLimit ? this.oneItemLeaving(load) : this.hardLimit - load;
  }

  /** Whether a bin with this load and so many items takes one more, of this size. */
  takes(load: number, count: number, size: number): boolean {
    return load <= this.roomBeside(size) && count <= this.bodyItems;
  }
}
