// Tables that are written for the eye: Markdown, PowerShell's, cells in single quotes, and `name: size`.
import { isQuantity } from '../table/cell.js';
import { isPlainlyComment } from '../table/comments.js';
import type { Layout } from './layout.js';

/** The rule under a header stands within so many lines of the top. */
const TOP_LINES = 10;
const isBarredRule = (line: string): boolean =>
  /^[-\s:|]+$/.test(line) && line.includes('|') && line.includes('-');
const isDashedRule = (line: string): boolean => /^\s*-{2,}( +-{2,})+\s*$/.test(line);

const MARKDOWN: Layout = {
  format: 'tsv',
  split: (given) => {
    const line = given.trim();
    if (isBarredRule(line)) {
      return [];
    }
    return line
      .replace(/^\||(?<!\\)\|$/g, '')
      .split(/(?<!\\)\|/)
      .map((cell) =>
        cell
          .trim()
          .replaceAll('\\|', '|')
          .replace(/^(\*\*|`)(.+)\1$/, '$2'),
      );
  },
};

/** PowerShell underlines each title. A word is in the column that it touches, or else in its phrase's. */
function underlinedBy(rule: string): Layout {
  const columns = [...rule.matchAll(/-+/g)].map(({ 0: dashes, index }) => ({
    start: index,
    end: index + dashes.length,
  }));
  const split = (line: string): string[] => {
    const cells = columns.map(() => '');
    let [column, lastEnd] = [0, -Infinity];
    for (const { 0: word, index } of line.matchAll(/\S+/g)) {
      const next = columns.findIndex(({ end }) => end > index);
      const touches = next >= 0 && columns[next].start < index + word.length;
      if (next >= 0 && (touches || index > lastEnd + 1)) {
        column = next;
      }
      cells[column] += cells[column] === '' ? word : ` ${word}`;
      lastEnd = index + word.length;
    }
    return cells;
  };
  return { format: 'tsv', split: (line) => (isDashedRule(line) ? [] : split(line)) };
}

function singleQuotedBy(delimiter: string): Layout {
  const cell = new RegExp(
    `(?:^|${delimiter}) *(?:'((?:[^']|'')*)' *(?=${delimiter}|$)|([^${delimiter}]*))`,
    'g',
  );
  return {
    format: 'csv',
    split: (line) =>
      [...line.matchAll(cell)].map(([, quoted, bare]) => quoted?.replaceAll("''", "'") ?? bare),
  };
}

/** `lines` keep their indentation, and are neither empty nor comments. */
export function detectDrawnTable(lines: readonly string[]): Layout | undefined {
  const top = lines.slice(1, TOP_LINES);
  if (top.some(isBarredRule)) {
    return MARKDOWN;
  }
  const rule = top.find(isDashedRule);
  if (rule) {
    return underlinedBy(rule);
  }
  const delimiter = /^'[^']*'([,;]) *'/.exec(lines[0] ?? '')?.[1];
  return delimiter ? singleQuotedBy(delimiter) : undefined;
}

/** The name may hold colons and spaces. It ends in no digit where no space follows, as in `7:30`. */
function splitAtColon(given: string): string[] {
  const line = given.trim();
  const spaced = line.lastIndexOf(': ');
  const at = spaced >= 0 ? spaced : line.search(/(?<=[^\d\s:]):(?=\d)/);
  return at < 0 || isPlainlyComment(line) ? [line] : [line.slice(0, at), line.slice(at + 1).trim()];
}

export function detectNamedSizes(lines: readonly string[]): Layout | undefined {
  const isNamedSize = (line: string): boolean => isQuantity(splitAtColon(line)[1]);
  return lines.length > 0 && lines.every(isNamedSize)
    ? { format: 'tsv', split: splitAtColon }
    : undefined;
}
