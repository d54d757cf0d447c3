// Tables that are written for the eye: Markdown, PowerShell's, cells in single quotes, and `name: size`.
import { isPlainlyComment } from '../table/comments.js';
import type { Layout } from './layout.js';

export const isBarredRule = (line: string): boolean =>
  /^[-\s:|]+$/.test(line) && line.includes('|') && line.includes('-');
export const isDashedRule = (line: string): boolean => /^\s*-{2,}( +-{2,})+\s*$/.test(line);

export const MARKDOWN: Layout = {
  format: 'tsv',
  split: (given) => {
    const line = given.trim();
    // Prose may stand between tables.
    if (isBarredRule(line) || !/[|\d]/.test(line)) {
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
export function underlinedBy(rule: string): Layout {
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

export function singleQuotedBy(delimiter: string): Layout {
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

/** The name may hold colons and spaces. It ends in no digit where no space follows, as in `7:30`. */
function splitAtColon(given: string): string[] {
  const line = given.trim();
  const spaced = line.lastIndexOf(': ');
  const at = spaced >= 0 ? spaced : line.search(/(?<=[^\d\s:]):(?=\d)/);
  return at < 0 || isPlainlyComment(line) ? [line] : [line.slice(0, at), line.slice(at + 1).trim()];
}

export const NAME_AND_SIZE: Layout = { format: 'tsv', split: splitAtColon };
