import { FormatError } from '@ooebp/core';
import Papa from 'papaparse';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import type { Table } from '../table/cell.js';
import { readTable } from '../table/read-table.js';
import { DECLARED_DELIMITER, detectLayout, givenDelimiter } from './delimiter.js';
import type { Draft } from './draft.js';
import { readRunningList } from './list.js';

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function splitAt(text: string, delimiter: string): Table {
  checkLimit(occurrences(text, delimiter), LIMITS.tableCells, 'cells');
  const { data: rows, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  // A quoted cell may hold line ends.
  const placeOf = (row: number): string => {
    const inside = rows
      .slice(0, row)
      .reduce((sum, cells) => sum + occurrences(cells.join(), '\n'), 0);
    return `line ${row + inside + 1}`;
  };
  if (errors.length > 0) {
    throw new FormatError('a quoted cell is not closed properly', {
      place: placeOf(errors[0].row ?? 0),
    });
  }
  return { rows, placeOf, delimiter };
}

/** CSV, TSV, and lists that are not quite plain. */
export function readDelimited(given: string, options: ReadOptions): Draft {
  checkLimit(occurrences(given, '\n'), LIMITS.tableRows + 1, 'rows');
  const declared = DECLARED_DELIMITER.exec(given.slice(0, 200));
  const text = declared ? given.replace(declared[0], '') : given;
  const delimiter = givenDelimiter(options) ?? declared?.[1];
  const layout = delimiter === undefined ? detectLayout(text, options) : { delimiter };
  if (layout === 'running-list') return readRunningList(text, options);
  if (typeof layout === 'object') {
    return readTable(
      splitAt(text, layout.delimiter),
      options,
      layout.delimiter === '\t' ? 'tsv' : 'csv',
    );
  }
  const rows = text.split('\n').map((untrimmed) => {
    const line = untrimmed.trim();
    if (layout === 'white-space' && !line.startsWith('#')) return line.split(/\s+/);
    let end = line.length;
    while (end > 0 && ',;| \t'.includes(line[end - 1])) end--;
    return [line.slice(0, end).replace(/^"([^"]*)"$/, '$1')];
  });
  return readTable(
    { rows, placeOf: (row) => `line ${row + 1}` },
    options,
    layout === 'one-column' ? 'list' : 'tsv',
  );
}
