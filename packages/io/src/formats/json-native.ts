// `JSON.parse` is several times faster and smaller than a lossless parser, and mostly loses nothing.
import { NumberCell } from '../table/cell.js';

/** A number that its double may not spell the same way, such as `2.50`, `1e3` or one of 16 digits. */
const FRAGILE = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+)?[eE][-+]?\d+|-?(?:0|[1-9]\d*)\.(?:\d*0|00000\d+)|-0|-?(?=[\d.]{16})(?:0|[1-9]\d*)(?:\.\d+)?`;
const WHOLE_FRAGILE = String.raw`(?<=^|[:,[\s])(?:${FRAGILE})(?=[\s,\]}]|$)(?!\s*:)`;
const MAY_HAVE_FRAGILE = new RegExp(WHOLE_FRAGILE);
const STRING_OR_FRAGILE = new RegExp(String.raw`("[^"\\]*(?:\\.[^"\\]*)*")|${WHOLE_FRAGILE}`, 'g');
/** Such a number passes through as a string behind this mark. */
const [MARK, ESCAPED_MARK] = ['\0', '\\u0000'];

/** `replace` would hold every match of a long text at once. */
function marked(text: string): string {
  const parts = [];
  let end = 0;
  for (const { 0: token, 1: string, index } of text.matchAll(STRING_OR_FRAGILE)) {
    if (string !== undefined) {
      continue;
    }
    parts.push(text.slice(end, index), `"${ESCAPED_MARK}${token}"`);
    end = index + token.length;
  }
  return parts.join('') + text.slice(end);
}

/** Turns the marked strings inside a value into numbers, and counts its keys. */
function restore(value: unknown): number {
  if (typeof value !== 'object' || value === null) {
    return 0;
  }
  const fields = value as Record<string, unknown>;
  const isList = Array.isArray(value);
  let keyCount = 0;
  for (const key of isList ? value.keys() : Object.keys(value)) {
    const field = fields[key];
    if (typeof field === 'string' && field[0] === MARK) {
      fields[key] = new NumberCell(field.slice(1));
    }
    keyCount += restore(field) + (isList ? 0 : 1);
  }
  return keyCount;
}

/** The value, or nothing if the text is faulty or may repeat a key. */
export function parseNatively(text: string): unknown {
  if (text.includes(ESCAPED_MARK)) {
    return undefined;
  }
  let keyCount = 0;
  for (const keyEnd = /"\s*:/g; keyEnd.test(text);) {
    keyCount++;
  }
  try {
    const holder: unknown[] = [JSON.parse(MAY_HAVE_FRAGILE.test(text) ? marked(text) : text)];
    return restore(holder) === keyCount ? holder[0] : undefined;
  } catch {
    return undefined;
  }
}
