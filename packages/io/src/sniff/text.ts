import type { ReadOptions } from '../problem.js';
import { Log } from '../table/log.js';
import { readTable } from '../table/read-table.js';
import type { Table } from '../table/table.js';
import { DECLARED_DELIMITER, givenDelimiter } from './delimiters.js';
import type { Draft } from '../table/draft.js';
import { delimitedBy, detectLayout, type Layout } from './layouts.js';
import { readRunningList } from '../formats/list.js';
import { splitAt, splitLines } from '../formats/split-text.js';

/** The text's layout, and the text without a line that declares it. */
export function layOut(
  given: string,
  options: ReadOptions,
): { text: string; layout: Layout | 'running-list' } {
  const declared = DECLARED_DELIMITER.exec(given.slice(0, 200));
  const text = declared ? given.replace(declared[0], '') : given;
  const delimiter = givenDelimiter(options) ?? declared?.[1];
  return {
    text,
    layout: delimiter === undefined ? detectLayout(text, options) : delimitedBy(delimiter),
  };
}

export function tableOfText(text: string, { shape, split, whyNoItem }: Layout): Table {
  if (shape?.delimiter !== undefined) {
    return splitAt(text, shape.delimiter);
  }
  const table = splitLines(text, split);
  return { ...table, ...shape, whyNoItem: whyNoItem && ((row) => whyNoItem(table.lineAt(row))) };
}

/** CSV, TSV, listings, and lists that are not quite plain. */
export function readDelimited(given: string, options: ReadOptions): Draft {
  const { text, layout } = layOut(given, options);
  if (layout === 'running-list') {
    return readRunningList(text, options);
  }
  const log = new Log();
  if (layout.note) {
    log.note(layout.note);
  }
  return readTable(tableOfText(text, layout), options, layout.format, log);
}
