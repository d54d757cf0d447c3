import { FormatError } from '@ooebp/core';
import { checkText } from '@ooebp/core/internal';
import { parse, stringify } from 'lossless-json';
import { type Cell, isQuantity, NumberCell, textOf } from '../table/cell.js';
import { parseNatively } from './json-native.js';

export type Fields = Record<string, unknown>;

const NUMBER_WRITER = {
  test: (value: unknown) => value instanceof NumberCell,
  stringify: (value: unknown) => (value as NumberCell).text,
};

export function isRecord(value: unknown): value is Fields {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof NumberCell)
  );
}

/** Numbers keep their spelling. One that a double spells just so may come as that double. */
export function parseJson(text: string, firstLine: number): unknown {
  try {
    return parseNatively(text) ?? parse(text, null, (digits: string) => new NumberCell(digits));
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
  if (typeof value === 'number') {
    return new NumberCell(String(value));
  }
  if (typeof value === 'string' || value instanceof NumberCell) {
    return value;
  }
  return value === null || value === undefined
    ? ''
    : (stringify(value, null, undefined, [NUMBER_WRITER]) ?? '');
}

/** The value of a key, or else at a path such as `usage.tokens` or `parts[0].size`. */
export function valueAt(value: unknown, path: string): unknown {
  if (!isRecord(value) && !Array.isArray(value)) {
    return undefined;
  }
  if (Object.hasOwn(value, path)) {
    return (value as Fields)[path];
  }
  // A key may hold dots itself, so each dot is tried as the end of the first one.
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    const key = path.slice(0, dot);
    const found = Object.hasOwn(value, key)
      ? valueAt((value as Fields)[key], path.slice(dot + 1))
      : undefined;
    if (found !== undefined) {
      return found;
    }
  }
  const dotted = path.includes('[') ? path.replace(/\[(\d+)\]/g, '.$1') : path;
  return dotted === path ? undefined : valueAt(value, dotted);
}

/** Deeper fields are read only where an option names them. */
const MAX_DEPTH = 4;

/** The path and the value of everything inside objects that is no object itself. */
export function* leavesOf(fields: Fields, depth: number = 1): Generator<[string, unknown]> {
  for (const [key, value] of Object.entries(fields)) {
    if (!isRecord(value)) {
      yield [key, value];
    } else if (depth < MAX_DEPTH) {
      for (const [path, leaf] of leavesOf(value, depth + 1)) {
        yield [`${key}.${path}`, leaf];
      }
    }
  }
}

/**
 * The entries of the object under `keys`, in the text's order and with any repeats. An object would put
 * keys such as "10" and "2" in numeric order, so each key is numbered before parsing.
 */
export function entriesInOrder(text: string, keys: readonly string[]): [string, unknown][] {
  let [depth, count] = [0, 0];
  const numbered = text.replace(
    /[[\]{}]|"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?/g,
    (token, colon?: string) => {
      if (token === '{' || token === '[') {
        depth++;
      }
      if (token === '}' || token === ']') {
        depth--;
      }
      return colon && depth === keys.length + 1 ? `"${count++}:${token.slice(1)}` : token;
    },
  );
  const object = keys.reduce(valueAt, parseJson(numbered, 1)) as Fields;
  return Object.entries(object).map(([key, value]) => [key.slice(key.indexOf(':') + 1), value]);
}

export function parseObjectLine(text: string, line: number): Fields {
  const value = parseJson(text, line);
  if (isRecord(value)) {
    return value;
  }
  throw new FormatError('this is not a JSON object', { place: `line ${line}` });
}

/**
 * Parses a line of JSON Lines, and returns a reader of its fields by key or by a path such as
 * `usage.tokens`. Each comes as text, so that numbers stay exact.
 * @throws `FormatError`, which names the `line`, if it is no JSON object.
 */
export function fieldsOfLine(text: string, line: number): (path: string) => string | undefined {
  checkText('text', text);
  const fields = parseObjectLine(text, line);
  return (path) => {
    const value = valueAt(fields, path);
    return value === undefined ? undefined : textOf(cellOf(value));
  };
}

export const isPlain = (value: unknown): boolean => !isRecord(value) && !Array.isArray(value);
export const isSize = (value: unknown): boolean => isPlain(value) && isQuantity(cellOf(value));
