/** Bin numbers, first in, first out, in a ring that doubles when it is full. */
export class BinQueue {
  length = 0;
  private ring = new Float64Array(16);
  private head = 0;

  push(bin: number): void {
    if (this.length === this.ring.length) this.grow();
    this.ring[(this.head + this.length++) & (this.ring.length - 1)] = bin;
  }

  shift(): number {
    const bin = this.ring[this.head];
    this.head = (this.head + 1) & (this.ring.length - 1);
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
    this.head = 0;
  }
}
