import { FormatError } from '@ooebp/core';
import { quote, toFraction } from '@ooebp/core/internal';
import { parse, stringify } from 'lossless-json';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import { type Cell, NumberCell, type Table, textOf } from '../table/cell.js';
import { readTable } from '../table/read-table.js';
import { countAt, type Draft, exactAt } from './draft.js';

type Fields = Record<string, unknown>;

const NUMBER_WRITER = {
  test: (value: unknown) => value instanceof NumberCell,
  stringify: (value: unknown) => (value as NumberCell).text,
};

function isRecord(value: unknown): value is Fields {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof NumberCell)
  );
}

/** Numbers keep all their digits, which `JSON.parse` would round. */
export function parseJson(text: string, firstLine: number): unknown {
  try {
    return parse(text, null, (digits: string) => new NumberCell(digits));
  } catch (error) {
    const message =
      error instanceof RangeError ? 'it is nested too deeply' : (error as Error).message;
    const position = Number(/ at position (\d+)/.exec(message)?.[1] ?? 0);
    const place = `line ${firstLine + text.slice(0, position).split('\n').length - 1}`;
    throw new FormatError(
      `this is not valid JSON: ${message.replace(/ at position \d+/, '').slice(0, 120)}`,
      { place },
    );
  }
}

export function cellOf(value: unknown): Cell {
  if (typeof value === 'string' || value instanceof NumberCell) return value;
  return value === null || value === undefined
    ? ''
    : (stringify(value, null, undefined, [NUMBER_WRITER]) ?? '');
}

/** The fields of a line that is a JSON object, each as text. */
export function fieldsOfLine(text: string, line: number): Map<string, string> {
  const value = parseJson(text, line);
  if (!isRecord(value))
    throw new FormatError('this is not a JSON object', { place: `line ${line}` });
  return new Map(Object.entries(value).map(([name, field]) => [name, textOf(cellOf(field))]));
}

function tableOf(items: readonly unknown[], placeOf: Table['placeOf']): Table {
  if (items.length > 0 && items.every(Array.isArray))
    return { rows: items.map((row) => row.map(cellOf)), placeOf };
  const odd = items.findIndex((item) => isRecord(item) !== isRecord(items[0]));
  if (odd >= 0)
    throw new FormatError('the items must be all objects or all sizes', { place: placeOf(odd) });
  if (!isRecord(items[0]))
    return { header: ['size'], rows: items.map((item) => [cellOf(item)]), placeOf };
  const keys = new Set<string>();
  for (const item of items) for (const key of Object.keys(item as Fields)) keys.add(key);
  checkLimit(keys.size * items.length, LIMITS.tableCells, 'cells');
  const header = [...keys];
  const rows = (items as Fields[]).map((item) =>
    header.map((key) => cellOf(Object.hasOwn(item, key) ? item[key] : null)),
  );
  return { header, rows, placeOf };
}

function keysNamed(document: Fields, pattern: RegExp): string[] {
  return Object.keys(document).filter((key) => pattern.test(key));
}

function listKeysOf(document: Fields): string[] {
  return keysNamed(document, /^(items|sizes)$/i).filter((key) => Array.isArray(document[key]));
}

/** `{"name": …, "capacity": …, "items": […]}`. The list may have any key if it is the only one. */
function readDocument(
  document: Fields,
  options: ReadOptions,
  format: 'json' | 'jsonl',
  where: string,
): Draft {
  const named = listKeysOf(document);
  const keys =
    named.length > 0 ? named : Object.keys(document).filter((key) => Array.isArray(document[key]));
  if (keys.length !== 1) {
    const found = keys.length === 0 ? 'none' : keys.map(quote).join(' and ');
    throw new FormatError(`expected one list, called "items", but found ${found}`, {
      place: where || undefined,
    });
  }
  const placeOf = (row: number): string => `${where ? `${where}, ` : ''}${keys[0]}[${row}]`;
  const [name, capacity, maxOverflow, maxItems] = [
    /^name$/i,
    /^capacity$/i,
    /^max[_ -]?overflow$/i,
    /^max[_ -]?items$/i,
  ].map((key) => textOf(cellOf(document[keysNamed(document, key)[0]])));
  const draft = readTable(tableOf(document[keys[0]] as unknown[], placeOf), options, format);
  const unused = Object.keys(document).filter(
    (key) => key !== keys[0] && Array.isArray(document[key]),
  );
  const notes = [
    ...draft.reading.notes,
    ...unused.map((key) => `The list ${quote(key)} was not used.`),
  ];
  const limits = {
    ...(maxOverflow && {
      maxOverflow: toFraction(exactAt(maxOverflow, 'most overflow', () => where || 'maxOverflow')),
    }),
    ...(maxItems && { maxItems: countAt(maxItems, 'most items', () => where || 'maxItems') }),
  };
  if (limits.maxItems === 0)
    throw new FormatError('the most items is 0', { place: where || 'maxItems' });
  return {
    ...draft,
    limits,
    reading: { ...draft.reading, notes },
    ...(name && { name }),
    ...(capacity && { capacity: exactAt(capacity, 'capacity', () => where || 'capacity') }),
  };
}

function readValues(
  values: unknown[],
  options: ReadOptions,
  format: 'json' | 'jsonl',
  placeOf: Table['placeOf'],
): Draft[] {
  if (
    values.length === 0 ||
    !values.every((value) => isRecord(value) && listKeysOf(value).length > 0)
  ) {
    return [readTable(tableOf(values, placeOf), options, format)];
  }
  return values.map((value, i) => readDocument(value as Fields, options, format, placeOf(i)));
}

export function readJson(text: string, options: ReadOptions): Draft[] {
  const value = parseJson(text, 1);
  if (isRecord(value) && Object.values(value).some(Array.isArray))
    return [readDocument(value, options, 'json', '')];
  if (isRecord(value) && text.trim().includes('\n'))
    return [readDocument(value, options, 'json', '')];
  return readValues(
    Array.isArray(value) ? value : [value],
    options,
    'json',
    (row) => `item [${row}]`,
  );
}

/** An item a line, or a whole problem a line. */
export function readJsonLines(text: string, options: ReadOptions): Draft[] {
  const lines = text.split('\n');
  const filled = [...lines.keys()].filter((i) => lines[i].trim() !== '');
  const values = filled.map((i) => parseJson(lines[i], i + 1));
  return readValues(values, options, 'jsonl', (row) => `line ${filled[row] + 1}`);
}

export function detectJson(text: string): 'json' | 'jsonl' | undefined {
  const start = text.slice(0, 1 << 16).trimStart();
  // A table's header may begin with a bracket too, as in `[id],size`.
  if (!/^(\{\s*["}']|\{\s*\w+\s*:|\[\s*(["{[\]\d.-]|null|NaN))/.test(start)) return undefined;
  const end = text.indexOf('\n', text.search(/\S/));
  return end >= 0 &&
    /[}\]]$/.test(text.slice(0, end).trimEnd()) &&
    /^\s*[{[]/.test(text.slice(end, end + 1000))
    ? 'jsonl'
    : 'json';
}
