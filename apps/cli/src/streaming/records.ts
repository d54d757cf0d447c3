// What `ooebp batch` takes as one item: a line, or a fixed number of lines.
import { FormatError, quote, type Size } from '@ooebp/core';
import { fieldsOfLine, type UnitScale } from '@ooebp/io';
import { noteOnce } from '../terminal.js';

export interface RecordFlags {
  readonly linesPerItem?: number;
  readonly size?: string;
  readonly key?: string;
}

export interface TextRecord {
  /** Its lines, joined by LF. */
  readonly text: string;
  readonly size: Size;
  readonly key: string | undefined;
}

/** Puts records together, line by line. */
export class RecordReader {
  readonly linesPerItem: number;
  /** The number of the latest record's first line, from 1. */
  firstLine = 0;
  /** The lines that are passed over. */
  blankLines = 0;
  private readonly flags: RecordFlags;
  private readonly sizeOf: ReturnType<UnitScale['sizeReader']>;
  private readonly isJson: boolean;
  private lineCount = 0;
  /** Of the record that has begun. */
  private lines: { readonly text: string; readonly number: number }[] = [];

  constructor(flags: RecordFlags, scale: UnitScale) {
    this.flags = flags;
    this.linesPerItem = flags.linesPerItem ?? 1;
    this.sizeOf = scale.sizeReader(flags.size);
    this.isJson = flags.size !== undefined || flags.key !== undefined;
  }

  get isInRecord(): boolean {
    return this.lines.length > 0;
  }

  /** The record that this line completes, if any. */
  read(text: string): TextRecord | undefined {
    const number = ++this.lineCount;
    // A blank line between two records would shift all later ones.
    const isBetween = this.linesPerItem > 1 && !this.isInRecord;
    if ((this.isJson || isBetween) && text.trim() === '') {
      this.blankLines++;
      return undefined;
    }
    if (text.includes('\uFFFD')) {
      noteOnce('Some bytes were not valid text, and are printed as \uFFFD. See --encoding.');
    }
    this.firstLine = this.isInRecord ? this.firstLine : number;
    return this.lines.push({ text, number }) === this.linesPerItem ? this.finish() : undefined;
  }

  end(): void {
    if (this.isInRecord) {
      throw new FormatError(
        `the input ends after ${this.lines.length} of this item’s ${this.linesPerItem} lines, so it is not printed`,
        { place: `line ${this.firstLine}` },
      );
    }
  }

  private finish(): TextRecord {
    const { lines, flags, firstLine } = this;
    this.lines = [];
    const text = lines.length === 1 ? lines[0].text : lines.map((line) => line.text).join('\n');
    const objects = this.isJson ? lines.map((line) => fieldsOfLine(line.text, line.number)) : [];
    const field = (name: string): string => {
      const value = objects.map((fields) => fields(name)).find((each) => each !== undefined);
      if (value !== undefined) {
        return value;
      }
      const lack = lines.length === 1 ? 'the object has no' : 'no line of this item has the';
      throw new FormatError(`${lack} field ${quote(name)}`, { place: `line ${firstLine}` });
    };
    return {
      text,
      size: this.sizeOf(
        flags.size === undefined ? Buffer.byteLength(text) : field(flags.size),
        firstLine,
      ),
      key: flags.key === undefined ? undefined : field(flags.key),
    };
  }
}
