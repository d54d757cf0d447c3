import type { Instance } from '@ooebp/core';
import type { Draft } from '../read/draft.js';

type Rows = NonNullable<Draft['rows']>;

/** A writer that finds an instance here can copy the file's lines, and need not build each item. */
const ROWS = new WeakMap<Instance, Rows>();

export function rememberRows(instance: Instance, rows: Rows): void {
  ROWS.set(instance, rows);
}

export function rowsOf(instance: Instance): Rows | undefined {
  return ROWS.get(instance);
}
