import { FormatError } from '@ooebp/core';
import { type Exact, quote, readExact } from '@ooebp/core/internal';
import { offering } from '../doubt.js';
import type { ReadOptions } from '../problem.js';
import type { Convert } from '../quantity/convert.js';
import type { Written } from '../quantity/grammar.js';
import { shortDecimal } from '../quantity/number-text.js';
import type { Scale } from '../quantity/scale.js';
import type { Unit } from '../quantity/units.js';
import { type Cell, isErrorValue, shownOf, StyledCell, UNCALCULATED, writtenOf } from './cell.js';
import { hasRole } from './column-names.js';
import { DecimalMark } from './decimal-mark.js';
import type { Table } from './table.js';

const MARK_CODES = { point: 46, comma: 44, unknown: -1 };
/** Prices and durations repeat, so this many texts that take the whole grammar are remembered. */
const REMEMBERED = 1 << 14;

/** `line` is its number, where `skipLines` counts it. */
function notANumber(text: string, what: string, place: string, line?: number): FormatError {
  const fail = (reason: string, remedy?: FormatError['remedy']): FormatError =>
    new FormatError(`the ${what} ${reason}`, { place, remedy });
  if (text === '') {
    return fail('is empty');
  }
  if (text === UNCALCULATED) {
    return fail(
      'is unknown, since its formula has no stored value; recalculate the workbook in a spreadsheet program, and save it again',
    );
  }
  if (isErrorValue(text)) {
    return fail(`is the spreadsheet error ${quote(text)}`);
  }
  const remedy = hasRole(text, 'measure')
    ? offering('skipLines', 'to the lines above it, if it is the header', [
        ...(line && line > 1 ? [line - 1] : []),
        { badRows: 'skip' },
      ])
    : what === 'size' && !hasRole(text, 'count')
      ? offering('badRows', 'to "skip" if such rows are no items', ['skip'])
      : undefined;
  return fail(
    `${quote(text)} is not a number such as 1.5 or 3/2, with or without a known unit`,
    remedy,
  );
}

export function negate(value: Exact): Exact {
  return typeof value === 'number' ? 0 - value : value.neg();
}

export function isNegative(value: Exact): boolean {
  return typeof value === 'number' ? value < 0 : value.s < 0n;
}

export interface NumberColumnSettings {
  readonly column: number;
  readonly firstRow: number;
  /** Such as "size", for messages. */
  readonly what: string;
  readonly decimal: ReadOptions['decimal'];
  /** Without one, units are passed over. */
  readonly scale?: Scale;
}

/** Reads the cells of a column, one after another, as exact numbers with a sign. */
export class NumberColumn {
  readonly decimal: DecimalMark;
  private readonly settings: NumberColumnSettings;
  private readonly remembered = new Map<string, Exact>();
  private readonly converters = new Map<Written['form'], Map<Unit | undefined, Convert>>();
  /** For bare numbers, once one has been seen. */
  private convertBare: Convert | undefined;
  private markCode: number = MARK_CODES.unknown;

  constructor(settings: NumberColumnSettings) {
    this.settings = settings;
    this.decimal = new DecimalMark(settings.decimal, settings.column, settings.firstRow);
  }

  /** The value of a cell like those before it, at no cost, or else nothing. */
  quickly(cell: Cell): Exact | undefined {
    if (cell instanceof StyledCell) {
      return undefined;
    }
    const isText = typeof cell === 'string';
    const short = isText
      ? shortDecimal(cell, this.markCode)
      : shortDecimal(cell.text, MARK_CODES.point);
    if (short >= 0 && this.convertBare) {
      return this.convertBare(short);
    }
    return isText ? this.remembered.get(cell) : undefined;
  }

  /** `ownUnit` is from another cell of the row. */
  read(table: Table, row: number, ownUnit?: Unit): Exact {
    const { column, what, decimal } = this.settings;
    const cell = table.cellAt(row, column);
    const known = ownUnit ? undefined : this.quickly(cell);
    if (known !== undefined) {
      return known;
    }
    const written = writtenOf(cell);
    if (!written) {
      throw notANumber(
        shownOf(cell),
        what,
        table.placeOf(row),
        table.linesAbove && table.linesAbove(row) + 1,
      );
    }
    const plain = this.decimal.plainOf(written, table, row);
    const size =
      plain === undefined
        ? `is not a number with a decimal ${decimal}`
        : readExact(plain.startsWith('-') ? plain.slice(1) : plain);
    if (typeof size === 'string') {
      throw new FormatError(`the ${what} ${quote(shownOf(cell))} ${size}`, {
        place: table.placeOf(row),
      });
    }
    const unit = written.unit ?? ownUnit;
    // A bare 0 is the same in every unit.
    const converted =
      size === 0 && !unit ? 0 : this.converterFor(unit, written.form, table, row)(size);
    const value = plain?.startsWith('-') ? negate(converted) : converted;
    if (this.decimal.mattered) {
      this.markCode = MARK_CODES[this.decimal.mark ?? 'unknown'];
    }
    // A plus may mark a credit, which the reader of rows must see each time.
    if (
      typeof cell === 'string' &&
      !ownUnit &&
      !cell.includes('+') &&
      this.remembered.size < REMEMBERED
    ) {
      this.remembered.set(cell, value);
    }
    return value;
  }

  private converterFor(
    unit: Unit | undefined,
    form: Written['form'],
    table: Table,
    row: number,
  ): Convert {
    const known = this.converters.get(form)?.get(unit);
    if (known) {
      return known;
    }
    const { column, what, scale } = this.settings;
    const at = {
      subject: `the ${what} ${quote(shownOf(table.cellAt(row, column)))}`,
      place: table.placeOf(row),
    };
    const convert = scale?.converterFor({ unit, form }, at) ?? ((value: Exact): Exact => value);
    this.converters.set(
      form,
      (this.converters.get(form) ?? new Map<Unit | undefined, Convert>()).set(unit, convert),
    );
    if (!unit) {
      this.convertBare = convert;
    }
    return convert;
  }
}
