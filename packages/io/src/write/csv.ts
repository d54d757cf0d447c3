import type { Packing } from '@ooebp/core';
import { checkFunction, checkList, checkObject, NO_BIN, rowsOf } from '@ooebp/core/internal';
import { checkPacking, checkProblem } from '../arguments.js';
import type { GroupedTable, Problem } from '../problem.js';
import { originOf } from '../read/origin.js';
import { type BinCells, binCellsOf, BinColumns, type Numbering, numbersOf } from './bin-columns.js';

/** A signed number or time, with or without a currency sign or a unit. It calls no function and names no cell. */
const SIGNED_NUMBER = String.raw`[-+] ?\p{Sc}? ?[\d.,][\d.,'’_ \u00a0\u202f]*(e[-+]?\d+|\/\d+|(:\d\d){1,2})? ?(%|\p{Sc}|\p{L}{1,5})?$`;
/** What a spreadsheet would run as a formula. */
const FORMULA = new RegExp(String.raw`^(?!${SIGNED_NUMBER})(\s*[=+\-@＝＋－＠]|[\t\r\n])`, 'iu');
/** Few enough that a chunk's lines are still young, and so cheap to collect. */
const ROWS_PER_CHUNK = 4096;
const ROWS_PER_REPORT = 16 * ROWS_PER_CHUNK;

/** Writes cells as Papa Parse does, which the tests check. Its set-up for each call costs more than a row. */
export class CellWriter {
  readonly delimiter: string;
  private readonly needsQuotes: RegExp;
  private readonly lineNeedsCare: RegExp;
  /** A spreadsheet that expects another delimiter starts a cell after that, and a row after a line's end, also within quotes. */
  private readonly innerFormula: RegExp;

  constructor({ delimiter }: Pick<GroupedTable['reading'], 'delimiter'>, isTsv: boolean = false) {
    // Numbers are kept as they were written, so a file with decimal commas keeps its semicolons.
    const mark = (this.delimiter = isTsv ? '\t' : delimiter === ';' ? ';' : ',');
    const start = String.raw`[\s=+\-@＝＋－＠]`;
    this.needsQuotes = new RegExp(String.raw`^ |["\r\n\uFEFF${mark}]| $`);
    const others = ';,\t'.replace(mark, '');
    this.innerFormula = new RegExp(
      String.raw`([${others}\r\n][ "]*)(?!${SIGNED_NUMBER})(?=[=+\-@＝＋－＠])`,
      'giu',
    );
    this.lineNeedsCare = new RegExp(
      String.raw`^${start}|${mark}${start}|[;,\t] *[=+\-@＝＋－＠]|["\r\uFEFF]| ${mark}| $`,
    );
  }

  /** Whether a line with this delimiter is what its cells would be written as. */
  canCopy(line: string): boolean {
    return !this.lineNeedsCare.test(line);
  }

  join(cells: readonly (string | number | undefined)[]): string {
    let line = this.write(String(cells[0] ?? ''));
    for (let i = 1; i < cells.length; i++) {
      line += this.delimiter + this.write(String(cells[i] ?? ''));
    }
    return line;
  }

  private write(given: string): string {
    const cell = given.replace(this.innerFormula, "$1'");
    const guard = FORMULA.test(cell) ? "'" : '';
    if (guard === '' && !this.needsQuotes.test(cell)) {
      return cell;
    }
    return `"${guard}${cell.includes('"') ? cell.replaceAll('"', '""') : cell}"`;
  }
}

/** Gets the share of the rows that is written, from 0 to 1. */
export type OnProgress = (share: number) => void;

function csvChunks(
  columns: readonly string[],
  writer: CellWriter,
  rowCount: number,
  lineAt: (index: number) => string,
  onProgress?: OnProgress,
): string[] {
  const chunks = [`${writer.join(columns)}\n`];
  for (let start = 0; start < rowCount; start += ROWS_PER_CHUNK) {
    if (start > 0 && start % ROWS_PER_REPORT === 0) {
      onProgress?.(start / rowCount);
    }
    const lines = [];
    for (let row = start; row < Math.min(start + ROWS_PER_CHUNK, rowCount); row++) {
      lines.push(lineAt(row));
    }
    lines.push('');
    chunks.push(lines.join('\n'));
  }
  return withMark(chunks);
}

/** Excel reads UTF-8 only after a byte-order mark. */
export function withMark(chunks: string[]): string[] {
  return chunks.some((chunk) => /[^\0-\x7f]/.test(chunk)) ? ['\uFEFF', ...chunks] : chunks;
}

/**
 * `packingToCsv` in pieces, since a big table's text may be longer than a string can be.
 * @throws `OptionError` if the packing is not one of the problem's items.
 */
export function packingToCsvChunks(
  problem: Problem,
  packing: Pick<Packing<unknown>, 'assignment'>,
  onProgress?: OnProgress,
  options: Numbering = {},
): string[] {
  const { instance, columns, reading } = checkProblem(problem);
  checkPacking(packing, instance.itemCount);
  if (onProgress) {
    checkFunction('onProgress', onProgress);
  }
  const { assignment } = packing;
  const writer = new CellWriter(reading);
  const { rows } = originOf(instance);
  const { counts } = rowsOf(instance);
  const result = packing as Parameters<typeof binCellsOf>[1];
  const binColumns = new BinColumns(columns, reading, [result]);
  const [numberOf] = numbersOf([{ problem, result }], options);
  const cellsOf = binCellsOf(problem, result, numberOf);
  const sourceLineAt =
    binColumns.isPlain && reading.delimiter === writer.delimiter ? rows?.lineAt : undefined;
  const lineAt = (item: number): string => {
    const [row, bin] = [counts?.rowOf(item) ?? item, assignment[item]];
    const line = sourceLineAt?.(row);
    return line !== undefined && writer.canCopy(line)
      ? line + writer.delimiter + (bin === NO_BIN ? '' : numberOf(bin))
      : writer.join(
          binColumns.fill(rows?.fieldsAt(row) ?? instance.itemAt(item).fields, cellsOf(bin)),
        );
  };
  return csvChunks(binColumns.header, writer, instance.itemCount, lineAt, onProgress);
}

/**
 * The file's own rows, in sequence order, with a column for the bin, which is empty for an item that has none. A stock
 * of several types adds one for the type. After an earlier plan, it updates that plan's columns. No cell runs as a formula.
 * @throws `OptionError` if the packing is not one of the problem's items.
 */
export function packingToCsv(
  problem: Problem,
  packing: Pick<Packing<unknown>, 'assignment'>,
  options: Numbering = {},
): string {
  return packingToCsvChunks(problem, packing, undefined, options).join('');
}

/**
 * `packingToCsv` for a whole table, from a packing for each of its groups. Bin numbers continue from one group to the
 * next. The rows of a group without a packing have an empty bin, or keep that of an earlier plan.
 * @throws `OptionError` if a packing is not one of its group's items.
 */
export function groupsToCsv(
  table: GroupedTable,
  packings: readonly (Pick<Packing<unknown>, 'assignment' | 'binCount'> | undefined)[],
  options: Numbering = {},
): string {
  checkList('table.groups', checkObject('table', table).groups);
  checkList('packings', packings);
  const packed = table.groups.flatMap(({ problem, positions }, k) => {
    const result = packings[k];
    if (result) {
      checkPacking(result, positions.length);
    }
    return result ? { problem: problem as Problem, positions, result } : [];
  });
  const bins = Array<BinCells | undefined>(
    table.groups.reduce((sum, { positions }) => sum + positions.length, 0),
  );
  numbersOf(packed, options, table).forEach((numberOf, k) => {
    const { problem, positions, result } = packed[k];
    const cellsOf = binCellsOf(problem, result, numberOf);
    positions.forEach((position, item) => (bins[position] = cellsOf(result.assignment[item])));
  });
  const writer = new CellWriter(table.reading);
  const binColumns = new BinColumns(
    table.columns,
    table.reading,
    packed.map(({ result }) => result),
  );
  const lineAt = (position: number): string =>
    writer.join(binColumns.fill(table.fieldsAt(position), bins[position]));
  return csvChunks(binColumns.header, writer, bins.length, lineAt).join('');
}
