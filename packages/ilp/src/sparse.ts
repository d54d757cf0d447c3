import type { SparseMatrix } from 'highs';

/** A column or a row. Its entries name rows or columns that exist already, each once. */
export interface Line {
  readonly indices?: readonly number[];
  /** One for each index. The default is 1 for all. */
  readonly values?: readonly number[];
}

/** A variable, with its cost and its entries in rows. */
export interface Column extends Line {
  readonly cost: number;
  /** The default is 0. */
  readonly lower?: number;
  /** The default is `Infinity`. */
  readonly upper?: number;
  readonly integer?: boolean;
}

/** A constraint, with its entries in columns. */
export interface Row extends Line {
  /** The default is `-Infinity`. */
  readonly lower?: number;
  /** The default is `Infinity`. */
  readonly upper?: number;
}

export function compress(
  lines: readonly Line[],
): Pick<SparseMatrix, 'starts' | 'indices' | 'values'> {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach((line, i) => (starts[i + 1] = starts[i] + (line.indices?.length ?? 0)));
  const indices = new Int32Array(starts[lines.length]);
  const values = new Float64Array(indices.length);
  lines.forEach((line, i) => {
    for (let k = 0, at = starts[i]; line.indices && k < line.indices.length; k++, at++) {
      indices[at] = line.indices[k];
      values[at] = line.values ? line.values[k] : 1;
    }
  });
  return { starts, indices, values };
}
