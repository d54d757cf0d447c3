import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { either } from '../doubt.js';
import type { Mark, Readings } from '../quantity/number-text.js';
import { type Cell, shownOf, textOf, writtenOf } from './cell.js';
import { cellsOf, type Table } from './table.js';

/** Other columns tell the mark only within this many rows. */
export const TELLING_ROWS = 10_000;

/** The mark that a number shows by making sense under no other. */
export function markShownBy(readings: Readings | undefined): Mark | undefined {
  if (!readings || (readings.point && readings.comma)) {
    return undefined;
  }
  return readings.point ? 'point' : 'comma';
}

function markOfOtherColumns(table: Table, firstRow: number): Mark | undefined {
  const seen = new Set<Mark | undefined>();
  for (let row = firstRow; row < Math.min(table.rowCount, firstRow + TELLING_ROWS); row++) {
    for (const cell of cellsOf(table, row)) {
      seen.add(markShownBy(writtenOf(cell)));
    }
  }
  seen.delete(undefined);
  return seen.size === 1 ? [...seen][0] : undefined;
}

/** `1,250` fits both marks, so the rest of the column must tell, or else the rest of the table. */
function settleMark(table: Table, firstRow: number, column: number, doubtAt: number): Mark {
  let commaAt: number | undefined;
  for (let row = firstRow; row < table.rowCount; row++) {
    const cell = table.cellAt(row, column);
    const readings = writtenOf(cell);
    const shown = markShownBy(readings);
    if (shown) {
      return shown;
    }
    if (readings?.point !== readings?.comma && textOf(cell).includes(',')) {
      commaAt ??= row;
    }
  }
  const elsewhere = markOfOtherColumns(table, firstRow);
  if (elsewhere) {
    return elsewhere;
  }
  // `1.250` is a plain decimal, except in the kind of file that a decimal-comma spreadsheet writes.
  if (commaAt === undefined && table.delimiter !== ';') {
    return 'point';
  }
  const cell = table.cellAt(commaAt ?? doubtAt, column);
  const { point, comma } = writtenOf(cell) as Readings;
  throw new FormatError(`${quote(shownOf(cell))} may mean ${point} or ${comma}`, {
    place: table.placeOf(commaAt ?? doubtAt),
    remedy: either('decimal', ['point', 'comma'], ', whichever is the decimal mark'),
  });
}

/** `1.200` is a plain decimal where nothing tells. Beside `600`, it is as likely to be thousands. */
export function doubtOnPoints(
  cells: readonly Cell[],
  placeOf: (cell: number) => string | undefined,
): FormatError | undefined {
  const all = cells.map(writtenOf);
  const at = all.findIndex((each) => each?.point !== each?.comma);
  const hasHundreds = all.some((each) => each?.point === each?.comma && Number(each?.point) >= 100);
  if (at < 0 || !hasHundreds || all.some(markShownBy)) {
    return undefined;
  }
  const [text, { point, comma }] = [quote(shownOf(cells[at])), all[at] as Readings];
  return new FormatError(`${text} may mean ${Number(point)} or ${comma}`, {
    place: placeOf(at),
    remedy: either('decimal', ['point', 'comma'], ', whichever is the decimal mark'),
  });
}

/** One column has one decimal mark. */
export class DecimalMark {
  /** Set once it is known. */
  mark: Mark | undefined;
  /** Whether any number has depended on it. */
  mattered = false;
  private readonly column: number;
  private readonly firstRow: number;
  private readonly isGiven: boolean;
  /** The first number that depended on it, for messages. */
  private witness = '';
  private isShown = false;

  constructor(given: Mark | undefined, column: number, firstRow: number) {
    this.mark = given;
    this.isGiven = given !== undefined;
    this.column = column;
    this.firstRow = firstRow;
  }

  /** Whether no option and no number has shown that the mark is a point. */
  get isPointByHabit(): boolean {
    return this.mark === 'point' && !this.isGiven && !this.isShown;
  }

  /** The plain spelling of a cell's number, or nothing if the mark that was given rules it out. */
  plainOf(readings: Readings, table: Table, row: number): string | undefined {
    if (readings.point === readings.comma) {
      return readings.point;
    }
    this.mattered = true;
    const shown = markShownBy(readings);
    if (this.isGiven || (this.isShown && (shown ?? this.mark) === this.mark)) {
      return readings[this.mark as Mark];
    }
    const text = quote(shownOf(table.cellAt(row, this.column)));
    // A stream's table is one row, so there a later comma reopens what a point had left to habit.
    const isOpen = this.mark === undefined || (table.rowCount === 1 && text.includes(','));
    const settled = (): Mark => settleMark(table, Math.min(row, this.firstRow), this.column, row);
    const mark = (shown ?? (isOpen ? settled() : this.mark)) as Mark;
    if (mark !== (this.mark ??= mark)) {
      throw new FormatError(
        `${text} has another decimal mark than ${this.witness}; write all numbers the same way`,
        { place: table.placeOf(row), remedy: this.isShown ? undefined : this.remedyFor(mark) },
      );
    }
    if (shown || this.witness === '') {
      this.witness = `${text} in ${table.placeOf(row)}`;
    }
    this.isShown ||= shown !== undefined;
    return readings[mark];
  }

  private remedyFor(mark: Mark): FormatError['remedy'] {
    return either('decimal', [mark], ' if that is the mark of both');
  }
}
