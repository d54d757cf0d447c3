import { asKind, type Unit } from '../quantity/units.js';
import {
  type Cell,
  isEmpty,
  isErrorValue,
  isQuantity,
  looksLikeNumber,
  textOf,
  writtenOf,
} from '../table/cell.js';
import { hasRole, unitInHeader } from '../table/column-names.js';
import type { TableBody } from './header.js';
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

function mostly(cells: readonly Cell[], test: (cell: Cell) => boolean): boolean {
  return 2 * cells.filter(test).length >= Math.max(1, cells.length);
}

export function profileColumns(table: Table, { header, width, sample }: TableBody): Profile[] {
  const cells = Array.from({ length: width }, (): Cell[] => []);
  for (const row of sample) {
    for (let column = Math.min(width, table.widthOf(row)) - 1; column >= 0; column--) {
      const cell = table.cellAt(row, column);
      if (!isEmpty(cell)) {
        cells[column].push(cell);
      }
    }
  }
  return cells.map((own, index) => {
    const title = header?.[index] || (width === 1 ? 'size' : `column ${index + 1}`);
    const isQuantities = mostly(own, isQuantity);
    const withUnit = isQuantities ? own.find((cell) => writtenOf(cell)?.unit) : undefined;
    return {
      index,
      title,
      hasTitle: Boolean(header?.[index]),
      isNested: index >= (table.firstNested ?? width),
      cells: own,
      isNumeric: isQuantities && mostly(own, looksLikeNumber),
      isQuantities,
      unit: writtenOf(withUnit)?.unit ?? unitInHeader(title),
    };
  });
}

/** Whether the cells count up by one, as row numbers do. */
export function isRunningNumber(cells: readonly Cell[]): boolean {
  const numberOf = (cell: Cell): string => textOf(cell).trim().replace(/[.)]$/, '');
  const first = Number(numberOf(cells[0]));
  return (
    cells.length >= 3 &&
    (first === 0 || first === 1) &&
    cells.every((cell, i) => numberOf(cell) === String(first + i))
  );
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

export function isTimestamps({ title, cells }: Profile): boolean {
  const isCalledSo = hasRole(title, 'moment') || /^(t|.*time)$/i.test(title);
  return isCalledSo && mostly(cells, (cell) => EPOCH.test(textOf(cell).trim()));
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
