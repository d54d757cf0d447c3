import type { Packing } from '@ooebp/core';
import Papa from 'papaparse';
import type { Problem } from '../problem.js';

/** What a spreadsheet would run as a formula. A signed number is only a number. */
const FORMULA = /^(?![-+][\d.,]+(e[-+]?\d+)?$)(\s*[=+\-@＝＋－＠]|[\t\r\n])/i;
const ROWS_PER_CHUNK = 50_000;

/** The file's own rows, in sequence order, with a column for the bin. */
export function packingToCsv(
  { instance, columns, reading }: Problem,
  { assignment }: Pick<Packing<unknown>, 'assignment'>,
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
  for (let start = 0; start < instance.itemCount; start += ROWS_PER_CHUNK) {
    const length = Math.min(ROWS_PER_CHUNK, instance.itemCount - start);
    const rows = Array.from({ length }, (_, i) => [
      ...instance.itemAt(start + i).fields,
      assignment[start + i],
    ]);
    chunks.push(Papa.unparse(rows, config));
  }
  const text = `${chunks.join('\n')}\n`;
  // Excel reads UTF-8 only after a byte-order mark.
  return /[\u0080-\uffff]/.test(text) ? `\uFEFF${text}` : text;
}
