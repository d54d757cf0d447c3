import { FormatError } from '@ooebp/core';
import { MOST_COUNTED, MOST_LISTED } from '@ooebp/core/internal';

/** Input past one of these is refused before memory is spent on it. */
export const LIMITS = {
  /** Those that are read or written one by one. */
  items: MOST_LISTED,
  /** All the counts of a list together. */
  countedItems: MOST_COUNTED,
  bytes: 500_000_000,
  /** A table or JSON Lines that comes as a stream, of which only the columns that are read are kept. */
  streamBytes: 100_000_000_000,
  /** Tables, JSON and unpacked workbooks take about ten times their size in memory. */
  tableBytes: 150_000_000,
  tableRows: 10_000_000,
  tableCells: 50_000_000,
} as const;

export function checkLimit(value: number, limit: number, what: string, place?: string): void {
  if (value <= limit) {
    return;
  }
  throw new FormatError(`there are more ${what} than the limit of ${limit.toLocaleString('en')}`, {
    place,
  });
}
