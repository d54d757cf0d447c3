import { FormatError } from '@ooebp/core';
import { type Exact, quote, readExact, type SizeList } from '@ooebp/core/internal';
import type { Reading, ReadOptions, Row } from '../problem.js';
import type { Scale } from '../quantity/scale.js';

/** What a reader found, before the capacity is settled. */
export interface Draft {
  readonly name?: string;
  readonly capacity?: Exact | string;
  readonly limits?: { readonly maxOverflow?: string; readonly maxItems?: number };
  /** By row, like all that goes by an index here. */
  readonly sizes: SizeList;
  /** Without them, each row is one item. */
  readonly counts?: Float64Array;
  /** Without one, the sizes are bare, and not yet converted. */
  readonly scale?: Scale;
  /** The options that made a difference. */
  readonly applied?: Set<keyof ReadOptions>;
  /** Without these, the only column is the size. */
  readonly rows?: {
    readonly columns: readonly string[];
    fieldsAt(index: number): readonly string[];
    nameAt(index: number): string | undefined;
    writtenAt?(index: number): string;
    marksAt?(index: number): Pick<Row, 'value' | 'previous'> | undefined;
    /** The fields with the file's delimiter between them, if the file has just that line. */
    lineAt?(index: number): string | undefined;
  };
  /** Only with `groupBy`. A faulty row then spoils only its own group. */
  readonly groups?: {
    valueAt(index: number): string;
    errorAt(index: number): FormatError | undefined;
  };
  placeOf(index: number): string;
  readonly reading: Omit<Reading, 'capacityFrom'>;
}

/** The rows at these positions. */
export function select(
  { sizes, counts, rows, placeOf, ...rest }: Draft,
  positions: ArrayLike<number>,
): Draft {
  return {
    ...rest,
    sizes: sizes.select(positions),
    counts: counts && Float64Array.from(positions, (row) => counts[row]),
    rows: rows && {
      columns: rows.columns,
      fieldsAt: (index) => rows.fieldsAt(positions[index]),
      nameAt: (index) => rows.nameAt(positions[index]),
      writtenAt: (index) => rows.writtenAt?.(positions[index]) ?? '',
      marksAt: (index) => rows.marksAt?.(positions[index]),
    },
    placeOf: (index) => placeOf(positions[index]),
  };
}

export function exactAt(text: string, what: string, place: () => string): Exact {
  const value = readExact(text);
  if (typeof value === 'string') {
    throw new FormatError(`the ${what} ${quote(text)} ${value}`, { place: place() });
  }
  if (value === 0 && what === 'capacity') {
    throw new FormatError('the capacity is 0', { place: place() });
  }
  return value;
}

export function countAt(text: string, what: string, place: () => string): number {
  const value = exactAt(text, what, place);
  // A whole number that is too long for a double is past every limit.
  if (typeof value !== 'number' && value.d === 1n) {
    return Infinity;
  }
  if (typeof value === 'number' && Number.isInteger(value)) {
    return value;
  }
  throw new FormatError(`the ${what} ${quote(text)} is not a whole number`, { place: place() });
}
