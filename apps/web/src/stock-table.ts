// A stock as the visitor edits it: rows of text, with the headings first. A form holds it as JSON.

export type StockCells = readonly (readonly string[])[];

export const STOCK_TITLES = ['name', 'capacity', 'price', 'count'];

export function writeStockTable(rows: StockCells): string {
  return JSON.stringify(rows);
}

/** A table with more columns to type into. */
export function widened(
  titles: readonly string[],
  rows: StockCells,
  more: readonly string[],
): StockCells {
  const all = [...titles, ...more];
  return [all, ...rows.map((row) => all.map((_, column) => row[column] ?? ''))];
}

/** A link may hold anything, so what is no table becomes one without rows. */
export function readStockTable(text: string): StockCells {
  try {
    const rows = JSON.parse(text) as unknown[][];
    const isWhole = (row: unknown[]): boolean =>
      row.length === rows[0].length && row.every((cell) => typeof cell === 'string');
    if (rows[0].length > 0 && rows.every(isWhole)) {
      return rows as string[][];
    }
  } catch {
    // The same as for a table of the wrong shape.
  }
  return [STOCK_TITLES];
}
