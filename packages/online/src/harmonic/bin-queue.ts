const BLOCK = 2048;

class Block {
  readonly bins = new Float64Array(BLOCK);
  next: Block | undefined = undefined;
}

/** Bin numbers, first in, first out. A chain of blocks grows without copying, and shrinks again. */
export class BinQueue {
  private first = new Block();
  private last = this.first;
  /** Where the queue starts in the first block, and where it ends in the last. */
  private start = 0;
  private end = 0;

  get isEmpty(): boolean {
    return this.first === this.last && this.start === this.end;
  }

  /** `wanted` is 1 or 0. */
  pushIf(wanted: number, bin: number): void {
    this.last.bins[this.end] = bin;
    if ((this.end = (this.end + wanted) | 0) === BLOCK) {
      this.extend();
    }
  }

  shift(): number {
    const bin = this.first.bins[this.start++];
    if (this.start === BLOCK) {
      this.first = this.first.next as Block;
      this.start = 0;
    }
    return bin;
  }

  toArray(): number[] {
    const bins: number[] = [];
    for (let block: Block | undefined = this.first; block; block = block.next) {
      const end = block === this.last ? this.end : BLOCK;
      for (let i = block === this.first ? this.start : 0; i < end; i++) {
        bins.push(block.bins[i]);
      }
    }
    return bins;
  }

  private extend(): void {
    this.last = this.last.next = new Block();
    this.end = 0;
  }
}
