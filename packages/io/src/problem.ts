import type { FormatError, Instance, LimitOptions, Size } from '@ooebp/core';

export const FORMATS = [
  'csv',
  'tsv',
  'list',
  'json',
  'jsonl',
  'xlsx',
  'benchmark',
  'bpplib',
  'orlib',
  'json-map',
] as const;

export type Format = (typeof FORMATS)[number];

/** Each of these settles something that a file may leave open. Columns go by name, or by number from 1. */
export interface ReadOptions extends LimitOptions {
  /** The problem's name, unless the file gives one. */
  readonly name?: string;
  readonly format?: Format;
  /** It overrides a capacity in the file. Like `maxOverflow`, it may have a unit, as in `"8h"` or `"1.5GiB"`. */
  readonly capacity?: Size;
  /** The unit of every number that is written without one, such as `"KiB"`. With `"min"`, `1:30` is 90 seconds. */
  readonly unit?: string;
  /** The column of sizes. */
  readonly column?: string;
  /** The column of names. */
  readonly nameColumn?: string;
  /** The column that says how many such items there are, or `none`. */
  readonly countColumn?: string;
  /** Sort the rows by this column of numbers, dates or text, or by several, as in `Date,Time`. Ties keep their order. */
  readonly orderBy?: string;
  readonly descending?: boolean;
  /** Take the rows from the last to the first, before any sorting. */
  readonly reverse?: boolean;
  /** The sizes are written as negatives, as on a statement. Positive rows are skipped with a note. */
  readonly debits?: boolean;
  /** Rows with the same value in this column are a problem of their own. */
  readonly groupBy?: string;
  /** The decimal mark. */
  readonly decimal?: 'point' | 'comma';
  /** Whether 01/02/2024 has the day or the month first. */
  readonly dates?: 'dmy' | 'mdy';
  /** What to do with a row that has no size. */
  readonly emptySize?: 'skip' | 'zero';
  /** What to do with a row that looks like a total. */
  readonly totalRow?: 'skip' | 'keep';
  /** Whether a table's first row is a header. */
  readonly header?: 'yes' | 'no';
  /** Lines, or rows of a sheet, to pass over at the top. */
  readonly skipLines?: number;
  /** One character, or `tab`. */
  readonly delimiter?: string;
  /** A label that `TextDecoder` knows. */
  readonly encoding?: string;
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string;
  /** Called now and then on a big table, with the share of its rows that is read, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** An item as the file has it. */
export interface Row {
  readonly name: string | undefined;
  /** Exact, as a decimal or `p/q`, in the problem's unit. */
  readonly size: string;
  /** The size as the file has it, such as `1.5 GiB`, where that is not `size`. */
  readonly written?: string;
  /** One for each of the problem's columns. */
  readonly fields: readonly string[];
}

/** How a file was read. Show it to the user: it is what keeps a guess from being silent. */
export interface Reading {
  readonly format: Format;
  readonly capacityFrom: 'option' | 'file' | 'default';
  readonly column?: string;
  readonly countColumn?: string;
  readonly orderBy?: string;
  readonly groupBy?: string;
  readonly delimiter?: string;
  /** What the instance's numbers are in: a base unit such as `B` or `s` if the capacity has a unit, and else the sizes' own. */
  readonly unit?: string;
  /** The units that the sizes are written in. */
  readonly writtenUnits?: readonly string[];
  /** The capacity and the most overflow as they were written, where they have a unit. */
  readonly writtenCapacity?: string;
  readonly writtenOverflow?: string;
  /** What was skipped or assumed. */
  readonly notes: readonly string[];
}

export interface Problem {
  readonly name: string;
  /** With `groupBy`, the value that its rows share. */
  readonly group?: string;
  readonly instance: Instance<Row>;
  readonly columns: readonly string[];
  readonly reading: Reading;
}

/** The rows that share a value: a problem, or the reason why they make none. */
export type Group = {
  readonly value: string;
  /** Of its items in the whole table's sequence. */
  readonly positions: readonly number[];
} & (
  | { readonly problem: Problem; readonly error?: undefined }
  | { readonly problem?: undefined; readonly error: FormatError }
);

export interface GroupedTable {
  readonly name: string;
  readonly columns: readonly string[];
  readonly reading: Omit<Reading, 'capacityFrom'>;
  /** In the order of their first rows. */
  readonly groups: readonly Group[];
  /** One for each column. */
  fieldsAt(position: number): readonly string[];
}
