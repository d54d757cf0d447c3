import { quote } from '@ooebp/core/internal';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import { isQuantity } from '../table/cell.js';
import { Log } from '../table/log.js';
import type { Table } from '../table/table.js';
import { isJsonComment, LEADING_COMMENTS } from './detect-json.js';
import { type Opened, openTable } from './open-table.js';
import { holdsItems, isItem, openDocument } from './json-document.js';
import { tableOfList } from '../formats/json-table.js';
import { cellOf, type Fields, isRecord, parseJson } from '../formats/json-value.js';

function openValues(
  values: unknown[],
  options: ReadOptions,
  format: 'json' | 'jsonl',
  placeOf: Table['placeOf'],
  log: Log,
): Opened[] {
  const isProblem = (value: unknown): boolean =>
    isRecord(value) && holdsItems(value) && !isItem(value, options);
  if (values.length === 0 || !values.every(isProblem)) {
    return [openTable(tableOfList(values, options, placeOf), { format }, options, log)];
  }
  return values.map((value, i) =>
    openDocument({ document: value as Fields, format, where: placeOf(i) }, options, log.notes),
  );
}

export function openJson(given: string, options: ReadOptions): Opened[] {
  const log = new Log();
  const comments = (LEADING_COMMENTS.exec(given) as string[])[0];
  for (const [i, line] of comments.split('\n').entries()) {
    if (line.trim() !== '') {
      log.skip('as a comment', () => `line ${i + 1}`);
    }
  }
  const text = comments.replace(/[^\n]/g, '') + given.slice(comments.length);
  const value = parseJson(text, 1);
  if (isRecord(value) && (options.format === 'json-map' || !isItem(value, options))) {
    return [openDocument({ document: value, text, format: 'json', where: '' }, options, log.notes)];
  }
  const keys = isRecord(value) && options.column === undefined ? Object.keys(value) : [];
  if (keys.length > 1 && keys.every((key) => isQuantity(cellOf((value as Fields)[key])))) {
    log.note(
      `The object was read as one item. If each key, such as ${quote(keys[0])}, names an item, give the format "json-map".`,
    );
  }
  return openValues(
    Array.isArray(value) ? value : [value],
    options,
    'json',
    (row) => `item [${row}]`,
    log,
  );
}

/** An item a line, or a whole problem a line. */
export function openJsonLines(text: string, options: ReadOptions): Opened[] {
  const log = new Log();
  const values = [];
  const numbers: number[] = [];
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, end).trim();
    start = end;
    if (isJsonComment(line)) {
      log.skip('as a comment', () => `line ${number}`);
    }
    if (line === '' || isJsonComment(line)) {
      continue;
    }
    checkLimit(numbers.push(number), LIMITS.tableRows, 'rows');
    values.push(parseJson(line, number));
  }
  return openValues(values, options, 'jsonl', (row) => `line ${numbers[row]}`, log);
}
