import { isCommentLine, isPlainlyComment } from '../table/comments.js';
import { Log } from '../table/log.js';
import { occurrences } from './split-text.js';

/** Without a space after it, a `#` may have been meant as data, so such lines get a note. */
export function commentsIn(text: string): Log {
  const log = new Log();
  for (let at = text.indexOf('#'); at >= 0; at = text.indexOf('#', at)) {
    const start = text.lastIndexOf('\n', at) + 1;
    at = text.indexOf('\n', at) + 1 || text.length;
    const line = text.slice(start, at).trim();
    if (isCommentLine(line) && !isPlainlyComment(line)) {
      log.skip('as a comment', () => `line ${occurrences(text, '\n', start) + 1}`);
    }
  }
  return log;
}

/** Walks over the lines that are neither empty nor `#` comments, split at white space. */
export class Lines {
  /** The number of the line last returned, from 1. */
  number = 0;
  private readonly text: string;
  private start = 0;

  constructor(text: string) {
    this.text = text;
  }

  readonly place = (): string => `line ${this.number}`;

  next(): string[] | undefined {
    const { text } = this;
    while (this.start < text.length) {
      const end = text.indexOf('\n', this.start) + 1 || text.length;
      const line = text.slice(this.start, end).trim();
      this.start = end;
      this.number++;
      if (line !== '' && !isCommentLine(line)) {
        return line.split(/\s+/);
      }
    }
    return undefined;
  }

  /** Up to this many more lines. */
  take(count: number): string[][] {
    const lines: string[][] = [];
    for (let line; lines.length < count && (line = this.next());) {
      lines.push(line);
    }
    return lines;
  }
}
