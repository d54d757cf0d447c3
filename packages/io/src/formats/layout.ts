import type { Format } from '../problem.js';
import type { Table } from '../table/table.js';

/** How a text splits into cells. */
export interface Layout {
  readonly format: Format;
  readonly shape?: Pick<Table, 'header' | 'delimiter' | 'unit'>;
  /** What it assumed. */
  readonly note?: string;
  split(line: string, number: number): string[];
  whyNoItem?(line: string): string | undefined;
}
