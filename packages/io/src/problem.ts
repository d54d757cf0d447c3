import type { FormatError, Instance, RuleOptions, Size, StoredCosts } from '@ooebp/core';
import type { Format } from './format-names.js';

/** The ways in which lines of text split into cells. */
export const LAYOUTS = [
  'lines',
  'running',
  'delimited',
  'single-quoted',
  'markdown',
  'underlined',
  'ls',
  's3',
  'playlist',
  'phrases',
  'colon',
  'words',
  'spaces',
] as const;

/** The name of a layout. */
export type LayoutName = (typeof LAYOUTS)[number];

/** A file's text or bytes, or its bytes as they arrive. */
export type Data = string | Uint8Array | AsyncIterable<Uint8Array>;

/** Each of these settles something that a file may leave open. Columns go by name, or by number from 1. */
export interface ReadOptions extends RuleOptions {
  /** The problem's name, unless the file gives one. The default is `problem`. */
  readonly name?: string;
  /** By default it is detected from the content. */
  readonly format?: Format;
  /**
   * Like `maxOverflow` and the costs, it may have a unit, as in `"8h"` or `"1.5GiB"`. The default is the file's
   * own, or else 1.
   */
  readonly capacity?: Size;
  /**
   * Read the items for a split over so many bins. They then need no capacity, and are converted to the
   * first one's unit. By default, they are read for packing.
   */
  readonly bins?: number;
  /**
   * The unit of every number that is written without one, such as `"KiB"`. With `"min"`, `1:30` is
   * 90 seconds. By default, a header may tell it. One that contradicts the header's is refused.
   */
  readonly unit?: string;
  /** The column of sizes. By default it is detected. */
  readonly column?: string;
  /**
   * The column of names. The default is one called "name" or the like, or else the first of text.
   */
  readonly nameColumn?: string;
  /**
   * The column that says how many such items there are, or `none`. The default is one called
   * "count" or the like.
   */
  readonly countColumn?: string;
  /** The column that says what it costs to leave an item out of a stock's bins. By default there is none. */
  readonly valueColumn?: string;
  /**
   * The column with each item's bin in an earlier plan, which is empty for a new item. A column of that name with `_type`
   * after it has the bin's type. By default there is none.
   */
  readonly previousColumn?: string;
  /** Beside `previousColumn`, the column that marks the items which cannot move. By default, all can. */
  readonly doneColumn?: string;
  /**
   * With `endColumn`, each size is the time from this column to that one, also across midnight. By default,
   * they are found by headings such as "Start" and "End", if no column holds the sizes.
   */
  readonly startColumn?: string;
  /** See `startColumn`. By default, it is found with that. */
  readonly endColumn?: string;
  /**
   * Sort the rows by this column of numbers, dates or text, or by several, as in `Date,Time`. Ties
   * keep their order. The default is the file's order.
   */
  readonly orderBy?: string;
  /** Have `orderBy` sort from the largest down. The default is false. */
  readonly descending?: boolean;
  /** Take the rows from the last to the first, before any sorting. The default is false. */
  readonly reverse?: boolean;
  /**
   * The sizes are written as negatives, as on a statement. Positive rows are skipped with a note.
   * The default is false.
   */
  readonly debits?: boolean;
  /**
   * Rows with the same value in this column are a problem of their own. Several columns are
   * given as `a,b` or as a list. By default, all rows are one.
   */
  readonly groupBy?: string | readonly string[];
  /** The decimal mark. By default it is detected, and a doubt is an error. */
  readonly decimal?: 'point' | 'comma';
  /**
   * Whether 01/02/2024 has the day or the month first. By default, it is an error where it matters.
   */
  readonly dates?: 'dmy' | 'mdy';
  /** What to do with a row that has no size. By default it is an error. */
  readonly emptySize?: 'skip' | 'zero';
  /** What to do with a row that looks like a total. By default it is an error. */
  readonly totalRow?: 'skip' | 'keep';
  /** What to do with a row whose size is no number, such as a remark among the items. By default it is an error. */
  readonly badRows?: 'skip';
  /** What to do with a row that has no count. By default it is an error, unless a sibling column has the count. */
  readonly emptyCount?: 'skip' | 'one';
  /** What to do with a row marked as a credit, by `+` or a column. By default, `CR` is skipped and the rest is an error. */
  readonly credits?: 'skip' | 'keep';
  /** Whether a workbook's merged size or count holds for each of its rows, or once. By default it is an error. */
  readonly merged?: 'each' | 'once';
  /** Whether a table has an item in each row, or in each column. By default it is detected. */
  readonly itemsIn?: 'rows' | 'columns';
  /** How lines of text split into cells. By default it is detected. */
  readonly layout?: LayoutName;
  /**
   * Whether the caller needs every column, as CSV output does. If not, a big file of long lines keeps only
   * those that are read. The default is true.
   */
  readonly keepColumns?: boolean;
  /** Whether a table's first row is a header. By default it is detected. */
  readonly header?: 'yes' | 'no';
  /** Lines, or rows of a sheet, to pass over at the top. The default is 0. */
  readonly skipLines?: number;
  /** One character, or `tab`. By default it is detected. */
  readonly delimiter?: string;
  /**
   * A label that `TextDecoder` knows. The default is UTF-8 or UTF-16, or failing those
   * Windows-1252.
   */
  readonly encoding?: string;
  /**
   * A workbook's sheet, by name or by number from 1. The default is the one visible sheet that
   * holds data.
   */
  readonly sheet?: string;
  /** What one item of a test report is. The default is a `test`. */
  readonly per?: 'test' | 'file' | 'class';
  /**
   * Called now and then on a big table, with the share of its rows that is read, from 0 to 1. By
   * default, nothing is.
   */
  readonly onProgress?: (share: number) => void;
  /**
   * Gets a table's first rows as soon as they are known, and again with the columns that were chosen. So
   * it has them even if reading then fails. By default, nothing does.
   */
  readonly onPreview?: (preview: Preview) => void;
}

/** What a column is used for. */
export type ColumnRole =
  | 'size'
  | 'count'
  | 'name'
  | 'unit'
  | 'sign'
  | 'value'
  | 'previous'
  | 'previous-type'
  | 'done'
  | 'start'
  | 'end'
  | 'order'
  | 'group';

/** A table's column, as it is read. */
export interface DialectColumn {
  readonly title: string;
  /** Empty for a column that is only passed on. */
  readonly roles: readonly ColumnRole[];
  /** That of its sizes, where the heading, the format or the first cells tell. */
  readonly unit?: string;
}

/** The options that say how a file is laid out. */
export type LayoutOptions = Omit<
  ReadOptions,
  keyof RuleOptions | 'name' | 'capacity' | 'bins' | 'keepColumns' | 'onProgress' | 'onPreview'
>;

/** How a file is read, as plain data. Given as options, it reads the file in the same way. */
export interface Dialect extends LayoutOptions {
  readonly format: Format;
  /** Only for a table. It describes what the other fields settle. */
  readonly columns?: readonly DialectColumn[];
}

/** The top of a table, for a user to choose columns by. */
export interface Preview {
  /** A column without a heading has its number, from 1. */
  readonly titles: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** By option, the position of its column among the titles. */
  readonly chosen: { readonly [Option in 'column' | 'countColumn' | 'nameColumn']?: number };
}

/** An item as the file has it. */
export interface Row {
  readonly name: string | undefined;
  /** Exact, as a decimal or `p/q`, in the problem's unit. */
  readonly size: string;
  /** The size as the file has it, such as `1.5 GiB`, where that is not `size`. */
  readonly written?: string;
  /** Only with `valueColumn`. It is exact, like the size. */
  readonly value?: string;
  /** Only with `previousColumn`, and not for a new item. `type` is as the file has it. */
  readonly previous?: { readonly bin: number; readonly type?: string; readonly done: boolean };
  /** One for each of the problem's columns. */
  readonly fields: readonly string[];
}

/** How a file was read. Show it to the user: it is what keeps a guess from being silent. */
export interface Reading {
  readonly format: Format;
  readonly capacityFrom: 'option' | 'file' | 'default';
  /** Whether the file says how many there are of each item. */
  readonly isCounted?: boolean;
  /** Only for a split, where the instance's capacity means nothing. */
  readonly bins?: number;
  readonly column?: string;
  readonly countColumn?: string;
  readonly orderBy?: string;
  readonly groupBy?: string;
  readonly delimiter?: string;
  /** What the instance's numbers are in: a base unit such as `B` or `s` if the capacity has a unit, and else the sizes' own. */
  readonly unit?: string;
  /** The units that the sizes are written in. */
  readonly writtenUnits?: readonly string[];
  /** The capacity and the allowed overflow as they were written, where they have a unit. */
  readonly writtenCapacity?: string;
  readonly writtenOverflow?: string;
  /** The same for the costs. */
  readonly writtenCosts?: StoredCosts;
  /** Every problem that was read from a file has one. */
  readonly dialect?: Dialect;
  /** What was skipped or assumed. */
  readonly notes: readonly string[];
}

/** An instance that was read, with its rows and how they were read. */
export interface Problem {
  readonly name: string;
  /** With `groupBy`, the value that its rows share. Those of several columns are joined by commas. */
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
  /** Only with counts, where `positions` is built when it is first read. */
  readonly itemCount?: number;
} & (
  | { readonly problem: Problem; readonly error?: undefined }
  | { readonly problem?: undefined; readonly error: FormatError }
);

/** A table whose rows are divided by the values in some columns. */
export interface GroupedTable {
  readonly name: string;
  readonly columns: readonly string[];
  readonly reading: Omit<Reading, 'capacityFrom'>;
  /** In the order of their first rows. */
  readonly groups: readonly Group[];
  /** One for each column. */
  fieldsAt(position: number): readonly string[];
}
