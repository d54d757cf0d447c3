import type { Packing } from '@ooebp/core';
import Papa from 'papaparse';
import type { GroupedTable, Problem } from '../problem.js';

/** A signed number, with or without a currency sign or a unit. It calls no function and names no cell. */
const SIGNED_NUMBER = String.raw`[-+] ?\p{Sc}? ?[\d.,][\d.,'’_ \u00a0\u202f]*(e[-+]?\d+|\/\d+)? ?(%|\p{Sc}|\p{L}{1,5})?$`;
/** What a spreadsheet would run as a formula. */
const FORMULA = new RegExp(String.raw`^(?!${SIGNED_NUMBER})(\s*[=+\-@＝＋－＠]|[\t\r\n])`, 'iu');
const ROWS_PER_CHUNK = 50_000;

type Cells = readonly (string | number)[];

function rowsToCsv(
  { columns, reading }: Pick<GroupedTable, 'columns' | 'reading'>,
  rowCount: number,
  rowAt: (index: number) => Cells,
): string {
  const taken = new Set(columns.map((title) => title.toLowerCase()));
  let title = 'bin';
  for (let number = 2; taken.has(title); number++) title = `bin_${number}`;
  // Numbers are kept as they were written, so a file with decimal commas keeps its semicolons.
  const config = {
    delimiter: reading.delimiter === ';' ? ';' : ',',
    newline: '\n',
    escapeFormulae: FORMULA,
  };
  const chunks = [Papa.unparse([[...columns, title]], config)];
  for (let start = 0; start < rowCount; start += ROWS_PER_CHUNK) {
    const rows = Array.from({ length: Math.min(ROWS_PER_CHUNK, rowCount - start) }, (_, i) =>
      rowAt(start + i),
    );
    chunks.push(Papa.unparse(rows, config));
  }
  const text = `${chunks.join('\n')}\n`;
  // Excel reads UTF-8 only after a byte-order mark.
  return /[\u0080-\uffff]/.test(text) ? `\uFEFF${text}` : text;
}

/** The file's own rows, in sequence order, with a column for the bin. */
export function packingToCsv(
  problem: Problem,
  { assignment }: Pick<Packing<unknown>, 'assignment'>,
): string {
  const { instance } = problem;
  return rowsToCsv(problem, instance.itemCount, (item) => [
    ...instance.itemAt(item).fields,
    assignment[item],
  ]);
}

/**
 * The same for a whole table, from a packing for each of its groups. Each group's bins are numbered on
 * from the group before it. The rows of a group without a packing have an empty bin.
 */
export function groupsToCsv(
  table: GroupedTable,
  packings: readonly (Pick<Packing<unknown>, 'assignment' | 'binCount'> | undefined)[],
): string {
  const bins = new Int32Array(
    table.groups.reduce((sum, { positions }) => sum + positions.length, 0),
  ).fill(-1);
  let firstBin = 0;
  for (const [k, { positions }] of table.groups.entries()) {
    const packing = packings[k];
    if (!packing) continue;
    for (const [item, position] of positions.entries())
      bins[position] = firstBin + packing.assignment[item];
    firstBin += packing.binCount;
  }
  return rowsToCsv(table, bins.length, (position) => [
    ...table.fieldsAt(position),
    bins[position] < 0 ? '' : bins[position],
  ]);
}
