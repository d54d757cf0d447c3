import { OptionError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { mostCommon } from '../table/cell.js';
import { occurrences } from '../formats/split-text.js';

/** In order of precedence: where a file has semicolons, its commas are likely decimal marks. */
const DELIMITERS = ['\t', ';', '|', ','];
export const DECLARED_DELIMITER = /^"?sep=(.)"?[,;\t ]*$/im;

export function givenDelimiter({ delimiter, format }: ReadOptions): string | undefined {
  if (delimiter === undefined) {
    return format === 'tsv' ? '\t' : undefined;
  }
  if (delimiter === 'tab' || delimiter === '\\t') {
    return '\t';
  }
  if (delimiter.length === 1 && !/[\r\n"\ufeff]/.test(delimiter)) {
    return delimiter;
  }
  throw new OptionError('delimiter', `must be one character or "tab", not ${quote(delimiter)}`);
}

/** The number of cells in each row. Under a wrong delimiter quotes seem broken, so a stray one is no error here. */
export function widthsAt(text: string, delimiter: string): number[] {
  const endOfCell = String.raw`[^\S\n]*(?:[${delimiter}\n]|$)`;
  const quoted = new RegExp(`(?<=^|[${delimiter}\\n])"(?:[^"]+|""|"(?!${endOfCell}))*"?`, 'g');
  const rows = text === '' ? [] : text.replace(quoted, '').split('\n');
  return rows.map((row) => occurrences(row, delimiter) + 1);
}

/** The delimiter that splits the most lines into the same number of cells, if any splits half of them. */
export function guessDelimiter(lines: readonly string[]): string | undefined {
  let [best, bestScore]: [string | undefined, number] = [undefined, 0];
  for (const delimiter of DELIMITERS) {
    const text = (delimiter === '\t' ? lines.map((line) => line.trim()) : lines).join('\n');
    const widths = widthsAt(text, delimiter);
    const split = widths.filter((width) => width > 1);
    const usual = mostCommon(split);
    const score = split.length + split.filter((width) => width === usual).length;
    if (2 * split.length >= widths.length && score > bestScore * 1.1) {
      [best, bestScore] = [delimiter, score];
    }
  }
  return best;
}
