import type { Packing } from '@ooebp/core';
import { checkFunction, checkList, checkObject, NO_BIN, rowsOf } from '@ooebp/core/internal';
import { checkPacking, checkProblem } from '../arguments.js';
import type { GroupedTable, Problem } from '../problem.js';
import { originOf } from '../read/origin.js';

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

  constructor({ delimiter }: Pick<GroupedTable['reading'], 'delimiter'>) {
    // Numbers are kept as they were written, so a file with decimal commas keeps its semicolons.
    const mark = (this.delimiter = delimiter === ';' ? ';' : ',');
    const start = String.raw`[\s=+\-@＝＋－＠]`;
    this.needsQuotes = new RegExp(String.raw`^ |["\r\n\uFEFF${mark}]| $`);
    this.lineNeedsCare = new RegExp(String.raw`^${start}|${mark}${start}|["\r\uFEFF]| ${mark}| $`);
  }

  /** Whether a line with this delimiter is what its cells would be written as. */
  canCopy(line: string): boolean {
    return !this.lineNeedsCare.test(line);
  }

  join(cells: readonly string[]): string {
    let line = this.write(cells[0] ?? '');
    for (let i = 1; i < cells.length; i++) {
      line += this.delimiter + this.write(cells[i]);
    }
    return line;
  }

  private write(cell: string): string {
    const guard = FORMULA.test(cell) ? "'" : '';
    if (guard === '' && !this.needsQuotes.test(cell)) {
      return cell;
    }
    return `"${guard}${cell.includes('"') ? cell.replaceAll('"', '""') : cell}"`;
  }
}

/** Gets the share of the rows that is written, from 0 to 1. */
export type OnProgress = (share: number) => void;

/** For a column of our own beside the user's. */
export function freeTitle(wanted: string, columns: readonly string[]): string {
  const taken = new Set(columns.map((title) => title.toLowerCase()));
  let title = wanted;
  for (let number = 2; taken.has(title.toLowerCase()); number++) {
    title = `${wanted}_${number}`;
  }
  return title;
}

function csvChunks(
  columns: readonly string[],
  writer: CellWriter,
  rowCount: number,
  lineAt: (index: number) => string,
  onProgress?: OnProgress,
): string[] {
  const chunks = [`${writer.join([...columns, freeTitle('bin', columns)])}\n`];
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
  const sourceLineAt = reading.delimiter === writer.delimiter ? rows?.lineAt : undefined;
  const lineAt = (item: number): string => {
    const row = counts?.rowOf(item) ?? item;
    const line = sourceLineAt?.(row);
    const cells =
      line !== undefined && writer.canCopy(line)
        ? line
        : writer.join(rows?.fieldsAt(row) ?? instance.itemAt(item).fields);
    return cells + writer.delimiter + (assignment[item] === NO_BIN ? '' : assignment[item]);
  };
  return csvChunks(columns, writer, instance.itemCount, lineAt, onProgress);
}

/**
 * The file's own rows, in sequence order, with a column for the bin, which is empty for a skipped item. No cell runs as a formula.
 * @throws `OptionError` if the packing is not one of the problem's items.
 */
export function packingToCsv(
  problem: Problem,
  packing: Pick<Packing<unknown>, 'assignment'>,
): string {
  return packingToCsvChunks(problem, packing).join('');
}

/**
 * `packingToCsv` for a whole table, from a packing for each of its groups. Each group's bins are
 * numbered on from the group before it. The rows of a group without a packing have an empty bin.
 * @throws `OptionError` if a packing is not one of its group's items.
 */
export function groupsToCsv(
  table: GroupedTable,
  packings: readonly (Pick<Packing<unknown>, 'assignment' | 'binCount'> | undefined)[],
): string {
  checkList('table.groups', checkObject('table', table).groups);
  checkList('packings', packings);
  const bins = new Int32Array(
    table.groups.reduce((sum, { positions }) => sum + positions.length, 0),
  ).fill(NO_BIN);
  let firstBin = 0;
  for (const [k, { positions }] of table.groups.entries()) {
    const packing = packings[k];
    if (!packing) {
      continue;
    }
    checkPacking(packing, positions.length);
    for (const [item, position] of positions.entries()) {
      const bin = packing.assignment[item];
      bins[position] = bin === NO_BIN ? NO_BIN : firstBin + bin;
    }
    firstBin += packing.binCount;
  }
  const writer = new CellWriter(table.reading);
  const lineAt = (position: number): string =>
    writer.join([...table.fieldsAt(position), bins[position] < 0 ? '' : String(bins[position])]);
  return csvChunks(table.columns, writer, bins.length, lineAt).join('');
}
