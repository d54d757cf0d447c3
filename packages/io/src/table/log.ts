import type { ReadOptions } from '../problem.js';

interface Skipped {
  readonly why: string;
  readonly first: string;
  count: number;
}

/** What a reader skipped or assumed, and which options made a difference. */
export class Log {
  readonly applied = new Set<keyof ReadOptions>();
  private readonly entries: (string | Skipped)[] = [];
  private readonly skipped = new Map<string, Skipped>();

  /** It grows with each new note, and not with each skipped row. */
  get length(): number {
    return this.entries.length;
  }

  get notes(): string[] {
    return this.entries.map((entry) => {
      if (typeof entry === 'string') {
        return entry;
      }
      const more = entry.count > 1 ? ` and ${entry.count - 1} more` : '';
      return `Skipped ${entry.first}${more} ${entry.why}.`;
    });
  }

  note(text: string): void {
    if (!this.entries.includes(text)) {
      this.entries.push(text);
    }
  }

  /** Takes over the notes of a log that has skipped no row. */
  add({ notes, applied }: Log): void {
    notes.forEach((note) => this.note(note));
    applied.forEach((option) => this.applied.add(option));
  }

  /** `why` ends the sentence "Skipped line 3 …". Rows with the same reason share one note. */
  skip(why: string, place: () => string): void {
    const known = this.skipped.get(why);
    if (known) {
      known.count++;
      return;
    }
    const entry = { why, first: place(), count: 1 };
    this.skipped.set(why, entry);
    this.entries.push(entry);
  }
}
