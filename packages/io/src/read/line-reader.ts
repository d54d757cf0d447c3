import { FormatError, OoebpError, type Size } from '@ooebp/core';
import { checkFunction, checkText, compareExact, type Exact } from '@ooebp/core/internal';
import { isFence } from '../formats/decode.js';
import type { ReadOptions } from '../problem.js';
import { isCommentInAnyLayout, isPlainlyComment } from '../table/comments.js';
import { TELLING_ROWS } from '../table/decimal-mark.js';
import { Log } from '../table/log.js';
import type { Draft } from '../table/draft.js';
import { idleOptionNotes } from './idle-options.js';
import { detectJson, isJsonComment } from '../sniff/detect-json.js';
import { openJsonLines } from '../sniff/json.js';
import { openText } from '../sniff/text.js';
import { type LineSource, sourceOfJson, sourceOfText } from './line-source.js';
import { checkOptions } from '../options.js';

const [SPACE, BACKTICK] = [32, 96];

/** Each of the first lines is checked against a file's reading, and later ones at doubling distances. */
const CHECKED_EACH = 16;
/** Past this many lines, or characters, nothing changes how a file's earlier rows are read. */
const CHECKED_LINES = TELLING_ROWS + 1000;
const CHECKED_LENGTH = 1 << 22;

/** Reads the sizes of a stream, line by line. */
export interface LineReader {
  /** The number of the line last read, from 1. */
  readonly line: number;
  /**
   * The line's size, in the unit of the capacity's `UnitScale`, or nothing for a line that is no item.
   * @throws `FormatError` if the line has no usable size.
   */
  read(line: string): Size | undefined;
  /**
   * Call this after the last line.
   * @throws `FormatError` if only the end shows that a file would read otherwise.
   */
  end(): void;
}

/**
 * Reads a stream one line at a time, with the schema and the row reader of a file. A file gets its schema
 * from many rows and a stream from its first, so the first lines are kept, and read again as a file:
 * if that gives other sizes, the stream stops.
 */
class CheckedLineReader implements LineReader {
  line = 0;
  private readonly options: ReadOptions;
  private readonly onNote: (note: string) => void;
  private readonly log = new Log();
  private readonly noted = new Set<string>();
  private noteCount = 0;
  private text: LineSource | undefined;
  private json: LineSource | undefined;
  /** The first lines, and their sizes. */
  private start: { lines: string[]; sizes: Exact[]; length: number } | undefined = {
    lines: [],
    sizes: [],
    length: 0,
  };
  /** Empty lines and comments before any other line. They are counted, and not kept. */
  private linesAbove = 0;
  private nextCheck = 1;

  constructor(options: ReadOptions, onNote: (note: string) => void) {
    this.options = options;
    this.onNote = onNote;
  }

  read(given: string): Exact | undefined {
    if (typeof given !== 'string') {
      checkText('line', given);
    }
    this.line++;
    const line = this.clean(given);
    const { start } = this;
    if (start?.lines.length === 0 && (line === '' || this.isComment(line.trim()))) {
      this.linesAbove++;
    } else if (start) {
      start.lines.push(line);
      start.length += line.length;
    }
    const size = line === '' ? undefined : this.sizeOf(line);
    if (start) {
      if (size !== undefined) {
        start.sizes.push(size);
      }
      const isFull = start.lines.length >= CHECKED_LINES || start.length > CHECKED_LENGTH;
      if (start.sizes.length >= this.nextCheck || isFull) {
        this.compareWithFile();
      }
      if (isFull && !this.source) {
        throw new FormatError(`none of the last ${start.lines.length} lines holds a size`, {
          place: `line ${this.line}`,
        });
      }
      if (isFull) {
        this.start = undefined;
      }
    }
    this.passOnNewNotes();
    return size;
  }

  end(): void {
    this.compareWithFile();
    const { source } = this;
    if (source?.rows.mayEndInTotal) {
      throw new FormatError(
        'the last row looks like a total, but a stream has taken it for an item',
      );
    }
    if (!source && this.start?.lines.some(Boolean)) {
      this.readAsFile();
    }
    source?.rows.finish();
    const reading = { format: this.json ? 'jsonl' : 'csv', notes: [] } as const;
    for (const note of idleOptionNotes(this.options, [{ applied: this.log.applied, reading }])) {
      this.log.note(note);
    }
    this.passOnNotes();
  }

  /** Nothing until the first item has given a schema. */
  private get source(): LineSource | undefined {
    return this.json ?? this.text;
  }

  /** Empty for a line that is skipped without a note. */
  private clean(given: string): string {
    if (this.line <= (this.options.skipLines ?? 0)) {
      return '';
    }
    const line =
      this.line === 1 || given.endsWith('\r') ? given.replace(/^\uFEFF|\r$/g, '') : given;
    const first = line.charCodeAt(0);
    return (first > SPACE && first < BACKTICK) || (line.trim() !== '' && !isFence(line))
      ? line
      : '';
  }

  private sizeOf(line: string): Exact | undefined {
    const { options, log } = this;
    // A line that starts with a digit is neither a comment nor an object, and most do.
    const trimmed = line[0] >= '0' && line[0] <= '9' ? undefined : line.trim();
    if (
      trimmed &&
      (trimmed.startsWith('{') || trimmed.startsWith('[')) &&
      (this.json || detectJson(trimmed))
    ) {
      return (this.json ??= sourceOfJson(line, this.line, options, log)).read(line, this.line);
    }
    if (trimmed && this.isComment(trimmed)) {
      if (!isPlainlyComment(trimmed)) {
        log.skip('as a comment', () => `line ${this.line}`);
      }
      return undefined;
    }
    this.text ??= sourceOfText(
      this.json ? `${'\n'.repeat(this.line - 1)}${line}` : this.textSoFar(),
      this.json ? { ...options, column: undefined } : options,
      log,
    );
    return this.text?.read(line, this.line);
  }

  /** In a table of several columns, `#7` may be a cell, and the table's own rule applies. */
  private isComment(line: string): boolean {
    if (!isJsonComment(line)) {
      return false;
    }
    if (this.text) {
      return this.text.rows.schema.body.width <= 1;
    }
    return (
      this.json !== undefined || isCommentInAnyLayout(line) || /^\/\/( |[^,;|\t]*$)/.test(line)
    );
  }

  private textSoFar(): string {
    const lines = this.start?.lines ?? [];
    return this.textOf(lines.map((line) => (this.isComment(line.trim()) ? '' : line)));
  }

  private textOf(lines: readonly string[]): string {
    return '\n'.repeat(this.linesAbove) + lines.join('\n');
  }

  private readAsFile(): Draft | undefined {
    const text = this.textOf(this.start?.lines ?? []);
    return (this.json ? openJsonLines(text, this.options)[0] : openText(text, this.options)).read();
  }

  private compareWithFile(): void {
    const sizes = this.start?.sizes ?? [];
    this.nextCheck = sizes.length < CHECKED_EACH ? sizes.length + 1 : 2 * sizes.length;
    if (sizes.length === 0) {
      return;
    }
    let file: Draft | undefined;
    try {
      file = this.readAsFile();
    } catch (error) {
      // What a file would refuse, the stream has settled by its first row.
      if (!(error instanceof OoebpError)) {
        throw error;
      }
    }
    const own = file?.sizes;
    // A last row that may be a total is judged at the end.
    const lengths = this.source?.rows.mayEndInTotal
      ? [sizes.length - 1, sizes.length]
      : [sizes.length];
    if (
      !own ||
      (lengths.includes(own.length) &&
        sizes.every((size, i) => i >= own.length || compareExact(size, own.at(i)) === 0))
    ) {
      return;
    }
    throw new FormatError(
      'with this line, a file would read the earlier ones otherwise than the stream has',
      {
        place: `line ${this.line}`,
        remedy: { option: 'column', advice: 'to the column of sizes, and give the decimal mark' },
      },
    );
  }

  private passOnNewNotes(): void {
    const scale = this.source?.rows.scale;
    const count = this.log.length + (scale?.notes.length ?? 0);
    if (count > this.noteCount) {
      this.passOnNotes();
    }
    this.noteCount = count;
  }

  private passOnNotes(): void {
    const scale = this.source?.rows.scale;
    for (const note of [...this.log.notes, ...(scale?.notes ?? [])]) {
      if (!this.noted.has(note)) {
        this.onNote(note);
      }
      this.noted.add(note);
    }
  }
}

/**
 * Reads a list, a table or JSON Lines as they arrive, with the sizes that `readProblems` would give.
 * @param onNote Gets whatever was skipped or assumed, once each.
 * @throws `OptionError` for a bad option.
 */
export function createLineReader(
  options: ReadOptions = {},
  onNote: (note: string) => void = () => {},
): LineReader {
  checkOptions(options);
  checkFunction('onNote', onNote);
  return new CheckedLineReader(options, onNote);
}
