import type { Format } from '../format-names.js';
import type { ReadOptions } from '../problem.js';
import { textOf } from '../table/cell.js';
import { withoutRemark } from '../table/comments.js';
import { COUNT_AMONG_WORDS } from '../table/counts.js';
import { cellsOf, type Table } from '../table/table.js';
import { splitAt, splitLines } from './split-text.js';

/** How a text splits into cells. */
export interface Layout {
  readonly format: Format;
  readonly shape?: Pick<Table, 'header' | 'delimiter' | 'unit'>;
  /** What it assumed. */
  readonly note?: string;
  /** The options that choose it, beside its name. */
  readonly options?: ReadOptions;
  split(line: string, number: number): string[];
  whyNoItem?(line: string): string | undefined;
}

/** A comment that may hold a count is kept, so that the line is refused. */
export function withoutIdleRemark(line: string): string {
  const rest = withoutRemark(line);
  return rest === line || COUNT_AMONG_WORDS.test(line) ? line : rest;
}

export const ONE_COLUMN: Layout = {
  format: 'list',
  split: (given) => {
    const line = withoutIdleRemark(given.trim());
    let end = line.length;
    while (end > 0 && ',;| \t'.includes(line[end - 1])) {
      end--;
    }
    const cell = line.slice(0, end);
    return [cell.startsWith('"') ? cell.replace(/^"([^"]*)"$/, '$1') : cell];
  },
};

export function delimitedBy(delimiter: string): Layout {
  return {
    format: delimiter === '\t' ? 'tsv' : 'csv',
    shape: { delimiter },
    options: { delimiter: delimiter === '\t' ? 'tab' : delimiter },
    split: (line, number) =>
      line.includes('"')
        ? cellsOf(splitAt(line, delimiter, number), 0).map(textOf)
        : line.split(delimiter),
  };
}

export function tableOfText(text: string, { shape, split, whyNoItem }: Layout): Table {
  if (shape?.delimiter !== undefined) {
    return splitAt(text, shape.delimiter);
  }
  const table = splitLines(text, split);
  return { ...table, ...shape, whyNoItem: whyNoItem && ((row) => whyNoItem(table.lineAt(row))) };
}
