// All that is decided about a table before its rows are read. `sniff/` decides it, and this folder obeys.
import type { Marks } from './marks.js';
import type { FormatError } from '@ooebp/core';
import type { LayoutOptions } from '../problem.js';
import type { Mark } from '../quantity/number-text.js';
import type { Unit } from '../quantity/units.js';
import type { Derived } from './derived.js';

/** A table's header, if it has one, and where its items begin. */
export interface TableBody {
  readonly header: readonly string[] | undefined;
  /** Its row, and that row's words, which a later row may repeat. */
  readonly heading?: { readonly row: number; readonly words: string };
  readonly width: number;
  readonly firstNested?: number;
  readonly firstRow: number;
  /** The first rows of items. */
  readonly sample: readonly number[];
  /** Of the first of them. */
  readonly place: string | undefined;
  /** Whether a lone word was taken for the header. */
  readonly isGuess?: boolean;
}

/** By position. A derived column has a negative one. */
export interface Columns extends Marks {
  readonly titles: readonly string[];
  readonly derived: readonly Derived[];
  readonly size: number;
  readonly name?: number;
  readonly count?: number;
  /** It holds each size's unit. */
  readonly unit?: number;
  /** It marks the credits, as with `CR`. */
  readonly sign?: number;
  readonly order: readonly number[];
  readonly groups: readonly number[];
}

export interface TableSchema {
  readonly body: TableBody;
  readonly columns: Columns;
  /** Of the sizes that are written without one. */
  readonly unit: Unit | undefined;
  /** The mark that the first sizes show. Without one, the first size that depends on it settles it. */
  readonly decimal?: Mark;
  /** What the first rows settle where no option has. */
  readonly settled: Pick<LayoutOptions, 'credits' | 'emptyCount' | 'debits'>;
  /** It is due if the decimal mark comes to be a point by habit alone. */
  readonly pointDoubt?: FormatError;
  /** The name of rows such as `Cabinet 1` and `Cabinet 2`, which head the rows below them. */
  readonly heading?: string;
  /** Whether each row is a size and a path, as `du` prints them. */
  readonly hasPaths: boolean;
}

export function titleOf({ titles, derived }: Columns, column: number): string {
  if (column >= 0) {
    return titles[column];
  }
  const own = derived[~column];
  return own.kind === 'span' ? `${titles[own.column]} to ${titles[own.end]}` : titles[own.column];
}
