import { FormatError } from '@ooebp/core';
import { type Exact, quote, readExact } from '@ooebp/core/internal';
import Papa from 'papaparse';
import type { ReadOptions } from '../problem.js';
import { type Cell, isEmpty } from '../table/cell.js';
import { chooseColumns } from '../table/columns.js';
import { splitTable } from '../table/header.js';
import { readingsOf } from '../table/number-text.js';
import { readTable } from '../table/read-table.js';
import { DECLARED_DELIMITER, givenDelimiter, guessDelimiter } from './delimiter.js';
import { cellOf, parseJson } from './json.js';

/** Reads a stream one line at a time: plain sizes, JSON Lines, or a table whose first line is its header. */
export class LineReader {
  /** The number of the line last read. */
  line = 0;
  private readonly options: ReadOptions;
  private started = false;
  private header: string[] | undefined;
  private delimiter: string | undefined;
  private unit: string | undefined;

  constructor(options: ReadOptions) {
    this.options = { ...options };
    this.delimiter = givenDelimiter(options);
  }

  /** The line's size, or nothing for a header, a comment or an empty line. */
  read(given: string): Exact | undefined {
    const text = given.trim();
    if (++this.line <= (this.options.skipLines ?? 0) || text === '' || /^#(\s|$)/.test(text))
      return undefined;
    const declared = this.started ? null : DECLARED_DELIMITER.exec(text);
    if (declared) return void (this.delimiter ??= declared[1]);
    const isFirst = !this.started;
    this.started = true;
    if (
      this.delimiter === undefined &&
      this.options.decimal !== 'comma' &&
      (!isFirst || this.options.header !== 'yes')
    ) {
      const size = readExact(text);
      if (typeof size !== 'string') return size;
    }
    if (text.startsWith('{')) {
      const fields = parseJson(text, this.line) as Record<string, unknown>;
      return this.sizeOf(Object.keys(fields), Object.values(fields).map(cellOf));
    }
    if (isFirst && (this.options.column !== undefined || /^[^\d.,+-]/.test(text)))
      this.delimiter ??= guessDelimiter([text]);
    const cells = this.split(given.replace(/^\uFEFF|\r$/g, ''));
    if (isFirst && this.takeHeader(cells)) return undefined;
    const header = this.header ?? cells.map(() => '');
    if (cells.every(isEmpty)) return undefined;
    if (!this.header && cells.length === 1 && /^\d+,\d+$/.test(text) && !this.options.decimal) {
      const remedy = {
        option: 'decimal',
        advice: 'if it is one number; if not, name the column of sizes',
      };
      throw new FormatError(`${quote(text)} may be one number or two`, {
        place: this.place(),
        remedy,
      });
    }
    if (!cells.slice(header.length).every(isEmpty)) {
      throw new FormatError(`this row has more cells than the header’s ${header.length}`, {
        place: this.place(),
      });
    }
    return this.sizeOf(header, cells);
  }

  private readonly place = (): string => `line ${this.line}`;

  private split(text: string): string[] {
    if (this.delimiter === undefined) return [text];
    const { data, errors } = Papa.parse<string[]>(text, { delimiter: this.delimiter });
    if (errors.length === 0) return data[0];
    throw new FormatError(`in a stream, a quoted cell must end on its line: ${quote(text)}`, {
      place: this.place(),
    });
  }

  private takeHeader(cells: string[]): boolean {
    const table = { rows: [cells], placeOf: this.place };
    const doubts: string[] = [];
    const body = splitTable(table, this.options, doubts);
    if (!body.header) return false;
    if (doubts.length > 0) {
      // A caller waits for an answer to each item, so a line may not vanish on a guess.
      const remedy = {
        option: 'header',
        advice: 'to "yes" if it is a header, or skip it if it is a title',
      };
      throw new FormatError(`${quote(cells[0])} is not a size`, { place: this.place(), remedy });
    }
    this.header = [...body.header];
    // A wrong column is better reported now than at the first item.
    if (this.options.column !== undefined) chooseColumns(table, body, this.options);
    return true;
  }

  private sizeOf(header: string[], cells: Cell[]): Exact | undefined {
    const table = { header, rows: [cells], placeOf: this.place, delimiter: this.delimiter };
    const { sizes, reading } = readTable(table, this.options, 'csv');
    if (reading.countColumn !== undefined) {
      const reason = `in a stream each line is one item, so the counts in ${quote(reading.countColumn)} cannot apply`;
      throw new FormatError(reason, {
        place: this.place(),
        remedy: { option: 'countColumn', advice: 'to "none" to ignore them' },
      });
    }
    const unit = readingsOf(cells[Math.max(0, header.indexOf(reading.column ?? ''))])?.unit;
    if (unit && unit !== (this.unit ??= unit)) {
      throw new FormatError(
        `the unit ${quote(unit)} is not the ${quote(this.unit)} of earlier lines`,
        { place: this.place() },
      );
    }
    // Every later row must use the column that the first one did.
    if (header.some(Boolean)) Object.assign(this.options, { column: reading.column });
    return sizes.length > 0 ? sizes.at(0) : undefined;
  }
}
