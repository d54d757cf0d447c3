import { asKind, SECOND, type Unit } from '../quantity/units.js';
import {
  type Cell,
  isEmpty,
  isErrorValue,
  isQuantity,
  isRunningNumber,
  looksLikeNumber,
  shownOf,
  textOf,
  writtenOf,
} from '../table/cell.js';
import { hasRole, unitInHeader } from '../table/column-names.js';
import { COUNT_AMONG_WORDS, hintedCountOf, isCount, leadingCountOf } from '../table/counts.js';
import type { DateOrder } from '../table/dates.js';
import { type Derived, partOf } from '../table/derived.js';
import { phraseOf } from '../table/phrase.js';
import type { TableBody } from '../table/schema.js';
import { clockOf, secondsBetween } from '../table/span.js';
import type { Table } from '../table/table.js';

/** What a column's header and first cells show. */
export interface Profile {
  readonly index: number;
  readonly title: string;
  readonly hasTitle: boolean;
  readonly isNested: boolean;
  /** Without the empty ones. */
  readonly cells: readonly Cell[];
  /** Most cells are surely numbers. */
  readonly isNumeric: boolean;
  /** Most cells read as quantities, though they may be times of day or labels. */
  readonly isQuantities: boolean;
  /** Of the first quantity, or else of the header. */
  readonly unit: Unit | undefined;
}

export function mostly(cells: readonly Cell[], test: (cell: Cell) => boolean): boolean {
  return 2 * cells.filter(test).length >= Math.max(1, cells.length);
}

function profileOf(
  column: Pick<Profile, 'index' | 'title' | 'hasTitle' | 'isNested'>,
  cells: readonly Cell[],
): Profile {
  const isQuantities = mostly(cells, isQuantity);
  const withUnit = isQuantities ? cells.find((cell) => writtenOf(cell)?.unit) : undefined;
  const isNumeric = isQuantities && mostly(cells, looksLikeNumber);
  return {
    ...column,
    cells,
    isNumeric,
    isQuantities,
    unit: writtenOf(withUnit)?.unit ?? unitInHeader(column.title),
  };
}

/** Taking phrases apart is slow, and so many cells tell what a column of them holds. */
const TELLING_CELLS = 50;

/** The columns of a table, and those that can be derived from them. */
export class Profiles {
  readonly body: TableBody;
  readonly all: readonly Profile[];
  readonly derived: Derived[] = [];
  private readonly table: Table;

  constructor(table: Table, body: TableBody) {
    const { header, width, sample } = body;
    const cells = Array.from({ length: width }, (): Cell[] => []);
    for (const row of sample) {
      for (let column = Math.min(width, table.widthOf(row)) - 1; column >= 0; column--) {
        const cell = table.cellAt(row, column);
        if (!isEmpty(cell)) {
          cells[column].push(cell);
        }
      }
    }
    [this.table, this.body] = [table, body];
    this.all = cells.map((own, index) => {
      const title = header?.[index] || (width === 1 ? 'size' : `column ${index + 1}`);
      return profileOf(
        {
          index,
          title,
          hasTitle: Boolean(header?.[index]),
          isNested: index >= (table.firstNested ?? width),
        },
        own,
      );
    });
  }

  /** With the empty ones. */
  cellsIn({ index }: Profile): Cell[] {
    return this.body.sample.map((row) => this.table.cellAt(row, index));
  }

  /** The measures among a column's words, if most of its cells have just one, as `Profile 4040 620mm` has. */
  measuresIn(column: Profile): Profile | undefined {
    const texts = column.isQuantities ? [] : column.cells.slice(0, TELLING_CELLS).map(shownOf);
    const measures = texts.map((text) => (/\d/.test(text) ? partOf(text, 'measure', true) : text));
    const isSure = (cell: Cell): boolean =>
      writtenOf(cell)?.unit !== undefined &&
      (looksLikeNumber(cell) || !/^\d+[A-Zd]$/.test(textOf(cell)));
    return mostly(measures, isSure)
      ? this.derive({ kind: 'measure', column: column.index }, column.title, measures)
      : undefined;
  }

  /** Beside the size itself, `2 x 600mm` has a count. In a name, `2 x 4` has none. With `mayLead`, `2 sides` has one. */
  countsIn(
    column: Profile,
    { hasSizes = false, mayLead = false }: { hasSizes?: boolean; mayLead?: boolean },
  ): Profile | undefined {
    const all = column.isQuantities ? [] : column.cells.map(shownOf);
    const leads = all.flatMap((text) => (mayLead && leadingCountOf(text)) || []);
    const areLeading = 2 * leads.length > all.length && !isRunningNumber(leads);
    const isMarked = (text: string): boolean =>
      hasSizes ? phraseOf(text).counts.length > 0 : COUNT_AMONG_WORDS.test(text) && !isCount(text);
    const texts = all
      .slice(0, hasSizes ? TELLING_CELLS : undefined)
      .filter((text) => areLeading || isMarked(text) || (mayLead && hintedCountOf(text)));
    const counts = texts.slice(0, TELLING_CELLS).map((text) => partOf(text, 'count', true));
    const isCounted = counts.some((count) => isCount(count) && count !== '1');
    return isCounted
      ? this.derive({ kind: 'count', column: column.index }, column.title, counts)
      : undefined;
  }

  span(start: Profile, end: Profile, dates: DateOrder | undefined): Profile {
    const [from, to] = [start, end].map((column) => this.cellsIn(column).map(shownOf));
    const spans = from
      .map((text, row) => secondsBetween(text, to[row], dates))
      .filter((span) => typeof span === 'number');
    const span = this.derive(
      { kind: 'span', column: start.index, end: end.index, dates },
      `${start.title} to ${end.title}`,
      spans.map(clockOf),
    );
    return { ...span, unit: SECOND };
  }

  private derive(derived: Derived, title: string, cells: readonly Cell[]): Profile {
    return profileOf(
      { index: -this.derived.push(derived), title, hasTitle: false, isNested: false },
      cells,
    );
  }
}

export function isNamedAsMeasure({ title, hasTitle }: Profile): boolean {
  return (
    hasTitle &&
    !hasRole(title, 'rate') &&
    (hasRole(title, 'surelyMeasure') || unitInHeader(title) !== undefined)
  );
}

/** Seconds, milliseconds, microseconds or nanoseconds since 1970, from 2001 to 2039. */
const EPOCH = /^(1\d|2[01])\d{8}(\d{3}){0,3}(\.\d+)?$/;

/** Without a heading, they must lie within so many times each other, which is a few years. */
const NEAR_IN_TIME = 1.1;

export function isTimestamps({ title, hasTitle, cells }: Profile): boolean {
  const ratio = Number(textOf(cells[0])) / Number(textOf(cells.at(-1)));
  const isCalledSo = hasRole(title, 'moment') || /^(t|.*time)$/i.test(title);
  const areNear = !hasTitle && cells.length > 1 && Math.max(ratio, 1 / ratio) < NEAR_IN_TIME;
  return (isCalledSo || areNear) && mostly(cells, (cell) => EPOCH.test(textOf(cell).trim()));
}

export function isClocks({ cells, isQuantities }: Profile): boolean {
  return isQuantities && mostly(cells, (cell) => textOf(cell).includes(':'));
}

/** Such as seats and rooms: `4B` is also four bytes. */
export function isCodes({ cells }: Profile): boolean {
  return cells.every((cell) => /^(\d+[A-Z]|[A-Z]\d+)$/.test(textOf(cell).trim()));
}

/** Little starts between midnight and five, and nothing at 24:00 or later. */
export function looksLikeDurations({ cells }: Profile): boolean {
  const hours = (cell: Cell): number => parseInt(textOf(cell), 10);
  return mostly(cells, (cell) => hours(cell) < 5) || cells.some((cell) => hours(cell) >= 24);
}

/** A column with more words than this after its numbers holds addresses or codes. */
const MOST_UNKNOWN_UNITS = 3;

/** Numbers gone wrong: spreadsheet errors, or a unit that is not known. */
export function isSpoilt({ cells }: Profile): boolean {
  const words = new Set<string>();
  const isNearNumber = (cell: Cell): boolean => {
    const text = textOf(cell).trim();
    const word = /^[<>~≈]? ?\d[\d.,]*( \p{L}+|(?!st|nd|rd|th|am|pm)\p{L}{2,})\.?$/iu.exec(
      text,
    )?.[1];
    if (word) {
      words.add(word.trim());
    }
    return word !== undefined || isErrorValue(text) || looksLikeNumber(cell);
  };
  return 2 * cells.filter(isNearNumber).length > cells.length && words.size <= MOST_UNKNOWN_UNITS;
}

export function isInKindOf({ unit }: Profile, other: Unit): boolean {
  return [other, other.alternative].some((each) => each && unit && asKind(unit, each.kind));
}

/** In its own unit, or for a time in seconds. */
export function valueOf(cell: Cell): number {
  const written = writtenOf(cell);
  return Number(written?.point ?? written?.comma);
}

export function isLength(column: Profile): boolean {
  return column.unit ? column.unit.kind === 'length' : hasRole(column.title, 'length');
}

/** Nobody cuts more than so many of one part without saying "count". */
const MOST_UNNAMED_COUNT = 99;

/** Whether it holds small whole numbers that do not number the rows, and are not all 1. */
export function looksLikeCounts({ cells, unit }: Profile): boolean {
  const values = cells.map((cell) => Number(textOf(cell).replace(/^\((\d+)\)$/, '$1')));
  const countsUp = values.length >= 3 && values.every((value, k) => value === values[0] + k);
  const areWhole = values.every(
    (value, k) =>
      Number.isInteger(value) &&
      value >= 0 &&
      value <= MOST_UNNAMED_COUNT &&
      !/^0\d|[.]$/.test(textOf(cells[k])),
  );
  return !unit && areWhole && !countsUp && values.some((value) => value > 1);
}

/** Sizes that would all fit this share of one bin are more likely counts. */
export const TINY_SHARE = 0.1;

/** Such as 1, 2, 3, or `7.` and `9)`. */
export function isNumbering({ cells }: Profile): boolean {
  return isRunningNumber(cells) || cells.every((cell) => /^\d+[.)]$/.test(shownOf(cell)));
}
