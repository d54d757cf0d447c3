/** Freeing fewer spent places is not worth a new array. */
const LEAST_SPENT = 64;

/** First in, first out. An array's own `shift` moves all entries once it is long. */
export class Queue<T> {
  private entries: (T | undefined)[] = [];
  private head = 0;

  get length(): number {
    return this.entries.length - this.head;
  }

  get first(): T | undefined {
    return this.entries[this.head];
  }

  push(entry: T): void {
    this.entries.push(entry);
  }

  /** The queue must not be empty. */
  shift(): T {
    const entry = this.entries[this.head] as T;
    this.entries[this.head++] = undefined;
    if (this.head >= LEAST_SPENT && 2 * this.head >= this.entries.length) {
      this.entries = this.entries.slice(this.head);
      this.head = 0;
    }
    return entry;
  }

  /** Puts back an entry that was just taken. */
  unshift(entry: T): void {
    if (this.head > 0) {
      this.entries[--this.head] = entry;
    } else {
      this.entries.unshift(entry);
    }
  }

  /** Cheap only near the end. */
  takeAt(position: number): T {
    return this.entries.splice(this.head + position, 1)[0] as T;
  }

  toArray(): T[] {
    return this.entries.slice(this.head) as T[];
  }

  takeAll(): T[] {
    return Array.from({ length: this.length }, () => this.shift());
  }
}
