/** Bin numbers, first in, first out, in a ring that doubles when it is full. */
export class BinQueue {
  length = 0;
  private ring = new Float64Array(16);
  private mask = 15;
  private head = 0;

  /** `wanted` is 1 or 0. */
  pushIf(wanted: number, bin: number): void {
    if (this.length > this.mask) this.grow();
    this.ring[(this.head + this.length) & this.mask] = bin;
    this.length = (this.length + wanted) | 0;
  }

  shift(): number {
    const bin = this.ring[this.head];
    this.head = (this.head + 1) & this.mask;
    this.length--;
    return bin;
  }

  toArray(): number[] {
    const { ring, head, length } = this;
    return Array.from({ length }, (_, i) => ring[(head + i) & (ring.length - 1)]);
  }

  private grow(): void {
    const ring = new Float64Array(2 * this.length);
    ring.set(this.ring.subarray(this.head));
    ring.set(this.ring.subarray(0, this.head), this.length - this.head);
    this.ring = ring;
    this.mask = ring.length - 1;
    this.head = 0;
  }
}
