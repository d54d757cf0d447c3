/** A value that JSON or a workbook marks as a number, so that no local convention applies to it. */
export class NumberCell {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Cell = string | NumberCell;

export interface Table {
  readonly rows: readonly (readonly Cell[])[];
  /** Given where the format tells, as JSON's keys do. Every row is then an item. */
  readonly header?: readonly string[];
  readonly delimiter?: string;
  placeOf(row: number): string;
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

export function isEmpty(cell: Cell | undefined): boolean {
  return textOf(cell).trim() === '';
}

/** The larger one in a tie, and 0 of none. */
export function mostCommon(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
