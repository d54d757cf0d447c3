import { FormatError, type Limits } from '@ooebp/core';
import { type Exact, quote, readExact, type SizeList } from '@ooebp/core/internal';
import type { Reading } from '../problem.js';

/** What a reader found, before the capacity is settled. */
export interface Draft {
  readonly name?: string;
  readonly capacity?: Exact;
  readonly limits?: Limits;
  readonly sizes: SizeList;
  /** Without these, the only column is the size. */
  readonly rows?: {
    readonly columns: readonly string[];
    fieldsAt(index: number): readonly string[];
    nameAt(index: number): string | undefined;
  };
  /** Only with `groupBy`. A faulty row then spoils only its own group. */
  readonly groups?: {
    valueAt(index: number): string;
    errorAt(index: number): FormatError | undefined;
  };
  placeOf(index: number): string;
  readonly reading: Omit<Reading, 'capacityFrom'>;
}

export function exactAt(text: string, what: string, place: () => string): Exact {
  const value = readExact(text);
  if (typeof value === 'string')
    throw new FormatError(`the ${what} ${quote(text)} ${value}`, { place: place() });
  if (value === 0 && what === 'capacity')
    throw new FormatError('the capacity is 0', { place: place() });
  return value;
}

export function countAt(text: string, what: string, place: () => string): number {
  const value = exactAt(text, what, place);
  // A whole number that is too long for a double is past every limit.
  if (typeof value !== 'number' && value.d === 1n) return Infinity;
  if (typeof value === 'number' && Number.isInteger(value)) return value;
  throw new FormatError(`the ${what} ${quote(text)} is not a whole number`, { place: place() });
}
