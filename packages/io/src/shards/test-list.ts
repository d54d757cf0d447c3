// The tests that exist today.
import { FormatError, OptionError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { decodeText, normalise } from '../formats/decode.js';

export function byCodeUnits(a: string, b: string): number {
  if (a === b) {
    return 0;
  }
  return a < b ? -1 : 1;
}

/**
 * The names in a file that has one on each line. Nothing is a comment, and no space is cut off.
 * @throws `FormatError` if it is not text, or names no test: a list that failed must not pass for an empty suite.
 */
export function readTestList(data: Uint8Array | string): string[] {
  const names = normalise(decodeText(data))
    .split('\n')
    .filter((line) => line.trim() !== '');
  if (names.length === 0) {
    throw new FormatError('the list names no test, so no shard would run anything');
  }
  return names;
}

/** Each test once, in an order that no runner, locale or system can change. */
export function inOwnOrder(tests: readonly string[]): string[] {
  if (!Array.isArray(tests) || tests.some((test) => typeof test !== 'string')) {
    throw new OptionError('tests', `must be a list of names, not ${quote(tests)}`);
  }
  const names = new Set<string>(tests);
  return [...names]
    .filter((name) => !(name.startsWith('./') && names.has(name.slice('./'.length))))
    .map((name) => [name.replaceAll('\\', '/').replace(/^\.\//, ''), name])
    .sort(([a, first], [b, second]) => byCodeUnits(a, b) || byCodeUnits(first, second))
    .map(([, name]) => name);
}
