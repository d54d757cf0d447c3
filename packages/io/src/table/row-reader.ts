import { FormatError } from '@ooebp/core';
import { type Exact, quote, toFloat } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { type Unit, unitNamed } from '../quantity/units.js';
import { isEmpty, shownOf } from './cell.js';
import type { Folders } from './folders.js';
import { checkWidth, isFiller } from '../sniff/header.js';
import type { Log } from './log.js';
import { isNegative, negate, NumberColumn } from './number-column.js';
import type { TableSchema } from '../sniff/table.js';
import { type Table, wordsIn } from './table.js';
import { Totals } from './totals.js';

/** Turns each row into a size, or skips it with a note, or refuses it. Files and streams share it. */
export class RowReader {
  readonly schema: TableSchema;
  /** Whether the latest row was an item, but would be a total if no row came after it. */
  mayEndInTotal = false;
  private readonly options: ReadOptions;
  private readonly log: Log;
  private readonly sizes: NumberColumn;
  private readonly folders: Folders | undefined;
  private totals: Totals | undefined;

  constructor(schema: TableSchema, options: ReadOptions, log: Log, folders?: Folders) {
    const { body, columns, scale } = schema;
    this.schema = schema;
    this.options = options;
    this.log = log;
    this.folders = folders;
    this.sizes = new NumberColumn({
      column: columns.size,
      firstRow: body.firstRow,
      what: 'size',
      decimal: options.decimal,
      scale,
    });
  }

  /** A stream does not know `isLast`, and leaves it out. */
  read(table: Table, row: number, isLast?: boolean): Exact | undefined {
    const { body, columns } = this.schema;
    const cell = table.cellAt(row, columns.size);
    let size = columns.unit === undefined ? this.sizes.quickly(cell) : undefined;
    if ((size === undefined || table.whyNoItem) && isFiller(table, row, this.log)) {
      return undefined;
    }
    if (table.widthOf(row) > body.width) {
      checkWidth(table, row, body);
    }
    const totals = (this.totals ??= new Totals(table, row, columns.size));
    this.mayEndInTotal = false;

    const isTotal = totals.isCalledTotal(table, row) || this.folders?.isParent(table, row);
    if (isTotal && this.skipsTotal(table, row)) {
      return undefined;
    }
    if (size === undefined && isEmpty(cell)) {
      return this.readEmpty(table, row);
    }
    size ??= this.sizes.read(table, row, this.unitIn(table, row));
    const value = this.options.debits ? -toFloat(size) : toFloat(size);
    const isTotalBySize = totals.isTotalBySize(table, row, value, isLast ?? false);
    if (isTotalBySize && this.skipsTotal(table, row)) {
      return undefined;
    }
    if (isLast === undefined && this.options.totalRow === 'skip') {
      this.mayEndInTotal = totals.isTotalBySize(table, row, value, true);
    }
    totals.addItem(value);
    return this.options.debits || isNegative(size) ? this.readSigned(table, row, size) : size;
  }

  /** Notes what only the end shows. `place` is the last row's. */
  finish(place?: () => string): void {
    if (place && this.totals?.endsInSum && this.options.totalRow !== 'keep') {
      this.log.note(
        `The size in ${place()} is the sum of those above it, but was read as an item.`,
      );
    }
    if (this.schema.pointNote && this.sizes.decimal.isPointByHabit) {
      this.log.note(this.schema.pointNote);
    }
    if (this.sizes.decimal.mattered) {
      this.log.applied.add('decimal');
    }
    if (this.totals?.endsInSum) {
      this.log.applied.add('totalRow');
    }
  }

  private skipsTotal(table: Table, row: number): boolean {
    const { totalRow } = this.options;
    if (totalRow === undefined) {
      const cells = quote(wordsIn(table, row));
      throw new FormatError(`the row ${cells} may be a total and not an item`, {
        place: table.placeOf(row),
        remedy: { option: 'totalRow', advice: 'to "skip" or "keep"' },
      });
    }
    this.log.applied.add('totalRow');
    if (totalRow === 'keep') {
      return false;
    }
    this.totals?.addTotal();
    this.log.skip('as a total', () => table.placeOf(row));
    return true;
  }

  private readEmpty(table: Table, row: number): Exact | undefined {
    const { emptySize } = this.options;
    if (emptySize === undefined) {
      throw new FormatError('the size is empty', {
        place: table.placeOf(row),
        remedy: { option: 'emptySize', advice: 'to "skip" or "zero"' },
      });
    }
    this.log.applied.add('emptySize');
    this.totals?.addItem(0);
    if (emptySize === 'zero') {
      return 0;
    }
    this.log.skip('for an empty size', () => table.placeOf(row));
    return undefined;
  }

  private readSigned(table: Table, row: number, size: Exact): Exact | undefined {
    if (!this.options.debits) {
      const shown = quote(shownOf(table.cellAt(row, this.schema.columns.size)));
      throw new FormatError(`the size ${shown} is negative`, {
        place: table.placeOf(row),
        remedy: { option: 'debits', advice: 'if the sizes are written as negatives' },
      });
    }
    this.log.applied.add('debits');
    if (size === 0 || isNegative(size)) {
      return negate(size);
    }
    this.log.skip('as a credit, since only negatives are sizes', () => table.placeOf(row));
    return undefined;
  }

  private unitIn(table: Table, row: number): Unit | undefined {
    const column = this.schema.columns.unit;
    const text = column === undefined ? '' : shownOf(table.cellAt(row, column));
    const unit = text === '' ? undefined : unitNamed(text);
    if (unit || text === '') {
      return unit;
    }
    throw new FormatError(`the unit ${quote(text)} is not known`, { place: table.placeOf(row) });
  }
}
