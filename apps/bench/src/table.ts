/** Prints a Markdown table, ready for the docs. The first row is the header. */
export function printTable(rows: readonly (readonly (string | number)[])[]): void {
  const widths = rows[0].map((_, i) => Math.max(3, ...rows.map((row) => String(row[i]).length)));
  const line = (cells: readonly (string | number)[]): string =>
    `| ${cells.map((cell, i) => String(cell).padEnd(widths[i])).join(' | ')} |`;
  const [header, ...body] = rows;
  console.log(
    `\n${[header, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n')}`,
  );
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function share<T>(items: readonly T[], test: (item: T) => boolean): string {
  return items.length === 0
    ? '-'
    : `${((100 * items.filter(test).length) / items.length).toFixed(1)}%`;
}
