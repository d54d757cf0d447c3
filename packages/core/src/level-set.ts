/** A set of small whole numbers that finds the highest one below a limit in a few steps. */
export class LevelSet {
  /** A bit for each level, and a bit for each word of those that has any. */
  private readonly bits: Int32Array;
  private readonly wordBits: Int32Array;

  /** It holds levels below `count`. */
  constructor(count: number) {
    this.bits = new Int32Array((count >> 5) + 1);
    this.wordBits = new Int32Array((count >> 10) + 1);
  }

  add(level: number): void {
    this.bits[level >> 5] |= 1 << level;
    this.wordBits[level >> 10] |= 1 << (level >> 5);
  }

  delete(level: number): void {
    if ((this.bits[level >> 5] &= ~(1 << level)) === 0) {
      this.wordBits[level >> 10] &= ~(1 << (level >> 5));
    }
  }

  /** Or -1. The limit is at most `count`. */
  highestBelow(limit: number): number {
    let word = limit >> 5;
    let found = this.bits[word] & ~(-1 << limit);
    if (found === 0) {
      let group = word >> 5;
      let words = this.wordBits[group] & ~(-1 << word);
      while (words === 0 && group > 0) {
        words = this.wordBits[--group];
      }
      if (words === 0) {
        return -1;
      }
      word = (group << 5) + 31 - Math.clz32(words);
      found = this.bits[word];
    }
    return (word << 5) + 31 - Math.clz32(found);
  }
}
