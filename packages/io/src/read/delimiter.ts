import { FormatError, OptionError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import Papa from 'papaparse';
import type { ReadOptions } from '../problem.js';
import { mostCommon } from '../table/cell.js';
import { looksLikeNumber, readingsOf } from '../table/number-text.js';

/** In order of precedence: where a file has semicolons, its commas are likely decimal marks. */
const DELIMITERS = ['\t', ';', '|', ','];
export const DECLARED_DELIMITER = /^"?sep=(.)"?[,;\t ]*$/im;
const SAMPLE_LINES = 2000;

/** How a text splits into cells. */
export type Layout = { delimiter: string } | 'one-column' | 'white-space' | 'running-list';

export function givenDelimiter({ delimiter, format }: ReadOptions): string | undefined {
  if (delimiter === undefined) return format === 'tsv' ? '\t' : undefined;
  if (delimiter === 'tab' || delimiter === '\\t') return '\t';
  if (delimiter.length === 1 && !Papa.BAD_DELIMITERS.includes(delimiter)) return delimiter;
  throw new OptionError('delimiter', `must be one character or "tab", not ${quote(delimiter)}`);
}

/** The delimiter that splits the most lines into the same number of cells, if any splits half of them. */
export function guessDelimiter(lines: readonly string[]): string | undefined {
  let [best, bestScore]: [string | undefined, number] = [undefined, 0];
  for (const delimiter of DELIMITERS) {
    const text = (delimiter === '\t' ? lines.map((line) => line.trim()) : lines).join('\n');
    const widths = Papa.parse<string[]>(text, { delimiter, newline: '\n' }).data.map(
      (row) => row.length,
    );
    const split = widths.filter((width) => width > 1);
    const usual = mostCommon(split);
    const score = split.length + split.filter((width) => width === usual).length;
    if (2 * split.length >= widths.length && score > bestScore * 1.1)
      [best, bestScore] = [delimiter, score];
  }
  return best;
}

/** Whether lines such as `12,5` or `1 250` are each one number. It throws where nothing tells. */
function isOneColumn(
  lines: readonly string[],
  above: string | undefined,
  options: ReadOptions,
  placeOf: (line: string) => string,
): boolean {
  const split = lines.find((line) => /^[\d.]+([, ][\d.]+)+$/.test(line));
  if (split === undefined) return true;
  const mark = split.includes(',') ? ',' : ' ';
  if (above !== undefined && mark === ',') return !above.replace(/\(.*\)|".*"/, '').includes(',');
  if (options.column !== undefined && above === undefined)
    return options.column === '1' && options.decimal !== undefined;
  if (options.decimal !== undefined)
    return lines.every((line) => readingsOf(line)?.[options.decimal as 'point'] !== undefined);
  if (mark === ' ' && above !== undefined) return !/\s/.test(above.replace(/\s*[([].*/, ''));
  const telling = (line: string): boolean =>
    (mark === ',' && !line.includes(mark)) || /[, ]0\d|\d \d.*,/.test(line);
  if (lines.some(telling) || (lines.length > 1 && lines.every((line) => line.startsWith('0,'))))
    return true;
  const advice =
    'to "comma" or "point" if each line is one number; if not, name the column of sizes';
  throw new FormatError(`${quote(split)} may be one number or several`, {
    place: placeOf(split),
    remedy: { option: 'decimal', advice },
  });
}

export function detectLayout(text: string, options: ReadOptions): Layout {
  const all = text.slice(0, 1 << 20).split('\n', SAMPLE_LINES);
  const filled = all.filter((line) => /[^\s,;|]/.test(line) && !/^\s*#[^,;\t|]*$/.test(line));
  const lines = filled.map((line) => line.trim());
  const first = lines.findIndex(looksLikeNumber);
  const below = first < 0 ? [] : lines.slice(first);
  const words = lines.flatMap((line) => line.split(/[\s,;]+/)).filter((word) => word !== '');
  const onlyNumbers = words.every((word) => /^[\d./e+-]+$/i.test(word));
  const isOneNumber =
    lines.length === 1 && first === 0 && lines[0].includes(',') && !/,.* /.test(lines[0]);
  if (onlyNumbers && lines.length === 1 && !isOneNumber && options.column === undefined)
    return 'running-list';
  if (
    onlyNumbers &&
    options.format === 'list' &&
    2 * below.filter(looksLikeNumber).length <= lines.length
  )
    return 'running-list';

  const placeOf = (line: string): string =>
    `line ${all.findIndex((other) => other.trim() === line) + 1}`;
  // A stray bad line must not change the layout: it gets its own error later.
  const numbers = below.filter(looksLikeNumber);
  const hasTable =
    guessDelimiter(filled) !== undefined &&
    below.some((line) => !looksLikeNumber(line) && /\d[,;]|[,;]\d/.test(line));
  const rowsAbove = lines
    .slice(0, first)
    .filter((line) => line.split(/[,;|\t]|  +/).some(looksLikeNumber));
  const share = numbers.length / (below.length + 5 * rowsAbove.length);
  const mostlyNumbers = first >= 0 && first <= 10 && share > (hasTable ? 0.9 : 0.5);
  if (mostlyNumbers && isOneColumn(numbers, lines[first - 1], options, placeOf))
    return 'one-column';
  const delimiter = guessDelimiter(filled);
  if (delimiter !== undefined) return { delimiter };
  const spaced = lines.filter((line) => /\s/.test(line) && line.split(/\s+/).some(looksLikeNumber));
  return 2 * spaced.length >= lines.length && lines.length > 0 ? 'white-space' : 'one-column';
}
