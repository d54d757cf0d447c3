import { FormatError } from '@ooebp/core';
import { type Exact, quote, toFloat } from '@ooebp/core/internal';
import { either, offering } from '../doubt.js';
import type { ReadOptions } from '../problem.js';
import { Scale } from '../quantity/scale.js';
import { type Unit, unitNamed } from '../quantity/units.js';
import { type Cell, isEmpty, isQuantity, shownOf, textOf } from './cell.js';
import type { Folders } from './folders.js';
import { checkWidth, isFiller } from './filler.js';
import type { Log } from './log.js';
import { isNegative, negate, NumberColumn } from './number-column.js';
import type { TableSchema } from './schema.js';
import { type Table, wordsIn } from './table.js';
import { Totals } from './totals.js';

export const CREDIT = /\bcr$|^(c|credit|refund|return|deposit|income|haben|h|bij|\+)$/i;

/** Turns each row into a size, or skips it with a note, or refuses it. Files and streams share it. */
export class RowReader {
  readonly schema: TableSchema;
  readonly scale: Scale;
  /** Whether the latest row was an item, but would be a total if no row came after it. */
  mayEndInTotal = false;
  private readonly options: ReadOptions;
  private readonly log: Log;
  private readonly sizes: NumberColumn;
  private readonly folders: Folders | undefined;
  private totals: Totals | undefined;

  constructor(schema: TableSchema, options: ReadOptions, log: Log, folders?: Folders) {
    const { body, columns } = schema;
    this.schema = schema;
    this.options = { ...options, ...schema.settled };
    this.scale = new Scale(options);
    this.scale.imply(schema.unit);
    this.log = log;
    this.folders = folders;
    this.sizes = new NumberColumn({
      column: columns.size,
      firstRow: body.firstRow,
      what: 'size',
      decimal: options.decimal,
      scale: this.scale,
    });
  }

  /** A stream does not know `isLast`, and leaves it out. */
  read(table: Table, row: number, isLast?: boolean): Exact | undefined {
    const { body, columns } = this.schema;
    if (columns.size < 0 && this.isNoItem(table, row)) {
      return undefined;
    }
    const cell = table.cellAt(row, columns.size);
    let size = columns.unit === undefined ? this.sizes.quickly(cell) : undefined;
    if ((size === undefined || table.whyNoItem) && this.isNoItem(table, row)) {
      return undefined;
    }
    if (table.widthOf(row) > body.width) {
      checkWidth(table, row, body);
    }
    const totals = (this.totals ??= new Totals(table, row, columns.size));
    this.mayEndInTotal = false;

    const isTotal =
      totals.isCalledTotal(table, row) ||
      this.isHeading(table, row) ||
      this.folders?.isParent(table, row);
    if (isTotal && this.skipsTotal(table, row)) {
      return undefined;
    }
    if (size === undefined && isEmpty(cell)) {
      return this.readEmpty(table, row);
    }
    if (size === undefined && this.options.badRows && !isQuantity(cell)) {
      this.skipsBy('badRows', true, 'for having no size', table, row);
      return undefined;
    }
    const mayBeCredit = size === undefined || columns.sign !== undefined;
    if (
      (mayBeCredit && this.skipsCredit(table, row, cell)) ||
      (table.isMerged && this.skipsMerged(table, row))
    ) {
      return undefined;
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
    if (this.schema.pointDoubt && this.sizes.decimal.isPointByHabit) {
      const doubt = this.schema.pointDoubt;
      // A stream has given its answers by now.
      if (place) {
        throw doubt;
      }
      this.log.note(`${doubt.reason}, and was read with a decimal point.`);
    }
    if (this.sizes.decimal.mattered) {
      this.log.applied.add('decimal');
    }
    if (this.totals?.endsInSum) {
      this.log.applied.add('totalRow');
    }
  }

  /** The decimal mark, if any size has depended on it. */
  get decimal(): ReadOptions['decimal'] {
    const { mattered, isPointByHabit, mark } = this.sizes.decimal;
    return mattered && !isPointByHabit ? mark : undefined;
  }

  private isHeading(table: Table, row: number): boolean {
    const { heading, columns } = this.schema;
    return heading !== undefined && shownOf(table.cellAt(row, columns.name ?? 0)) === heading;
  }

  private isNoItem(table: Table, row: number): boolean {
    const { heading } = this.schema.body;
    if (isFiller(table, row, this.log)) {
      return true;
    }
    const isHeader =
      heading?.words.startsWith(textOf(table.cellAt(row, 0)).trim()) &&
      wordsIn(table, row) === heading.words;
    if (isHeader) {
      this.log.skip('as a repeated header', () => table.placeOf(row));
    }
    return isHeader === true;
  }

  private skipsCredit(table: Table, row: number, cell: Cell): boolean {
    const { credits, debits } = this.options;
    const { sign } = this.schema.columns;
    const isMarked = sign !== undefined && CREDIT.test(shownOf(table.cellAt(row, sign)));
    if (debits || !(isMarked || shownOf(cell).startsWith('+'))) {
      return false;
    }
    if (credits === undefined) {
      throw new FormatError(`the row ${quote(wordsIn(table, row))} is marked as a credit`, {
        place: table.placeOf(row),
        remedy: either('credits', ['skip', 'keep']),
      });
    }
    return this.skipsBy('credits', credits === 'skip', 'as a credit', table, row);
  }

  private skipsMerged(table: Table, row: number): boolean {
    const { size, count } = this.schema.columns;
    const isSize = table.isMerged?.(row, size);
    if (!isSize && !(count !== undefined && table.isMerged?.(row, count))) {
      return false;
    }
    if (this.options.merged === undefined) {
      throw new FormatError(
        `the ${isSize ? 'size' : 'count'} is merged with the cell above, and may hold for each row or once`,
        {
          place: table.placeOf(row),
          remedy: either('merged', ['each', 'once']),
        },
      );
    }
    return this.skipsBy(
      'merged',
      this.options.merged === 'once',
      'as part of the row above',
      table,
      row,
    );
  }

  private skipsBy(
    option: keyof ReadOptions,
    skips: boolean,
    why: string,
    table: Table,
    row: number,
  ): boolean {
    this.log.applied.add(option);
    if (skips) {
      this.log.skip(why, () => table.placeOf(row));
    }
    return skips;
  }

  private skipsTotal(table: Table, row: number): boolean {
    const { totalRow } = this.options;
    if (totalRow === undefined) {
      const cells = quote(wordsIn(table, row));
      throw new FormatError(
        `the row ${cells} may be ${this.isHeading(table, row) ? 'a heading' : 'a total or a setting,'} and not an item`,
        {
          place: table.placeOf(row),
          remedy: either('totalRow', ['skip', 'keep']),
        },
      );
    }
    if (totalRow === 'skip') {
      this.totals?.addTotal();
    }
    return this.skipsBy('totalRow', totalRow === 'skip', 'as a total', table, row);
  }

  private readEmpty(table: Table, row: number): Exact | undefined {
    const { emptySize } = this.options;
    if (emptySize === undefined) {
      throw new FormatError('the size is empty', {
        place: table.placeOf(row),
        remedy: either('emptySize', ['skip', 'zero']),
      });
    }
    this.totals?.addItem(0);
    return this.skipsBy('emptySize', emptySize === 'skip', 'for an empty size', table, row)
      ? undefined
      : 0;
  }

  private readSigned(table: Table, row: number, size: Exact): Exact | undefined {
    if (!this.options.debits && this.options.credits === 'skip') {
      this.skipsBy('credits', true, 'as a credit', table, row);
      return undefined;
    }
    if (!this.options.debits) {
      const shown = quote(shownOf(table.cellAt(row, this.schema.columns.size)));
      throw new FormatError(`the size ${shown} is negative`, {
        place: table.placeOf(row),
        remedy: offering('debits', 'if the sizes are written as negatives', [
          true,
          { credits: 'skip' },
        ]),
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
