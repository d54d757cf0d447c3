// Tables that are views of a text. They hold where each cell starts, and no string of their own.
import { FormatError } from '@ooebp/core';
import { checkLimit, LIMITS } from '../limits.js';
import type { Table } from '../table/table.js';

const [NEWLINE, QUOTE, SPACE] = [10, 34, 32];

export function occurrences(text: string, character: string, end: number = text.length): number {
  let count = 0;
  for (
    let at = text.indexOf(character);
    at >= 0 && at < end;
    at = text.indexOf(character, at + 1)
  ) {
    count++;
  }
  return count;
}

/** Where the cell that opens with the quote at `start` ends, or -1 if it is not closed properly. */
function endOfQuoted(text: string, start: number, delimiter: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) {
    at = text.indexOf('"', at + 2);
  }
  if (at < 0) {
    return -1;
  }
  for (at++; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === delimiter || code === NEWLINE) {
      break;
    }
    if (code !== SPACE && text[at] !== '\t') {
      return -1;
    }
  }
  return at;
}

/**
 * Splits CSV by RFC 4180. Papa Parse, which the tests hold this against, makes a string of every cell,
 * and that alone takes longer than all the rest of reading.
 */
export function splitAt(text: string, delimiter: string, firstLine: number = 1): Table {
  const lineCount = occurrences(text, '\n') + 1;
  const delimiters = occurrences(text, delimiter);
  checkLimit(lineCount, LIMITS.tableRows + 2, 'rows');
  checkLimit(delimiters, LIMITS.tableCells, 'cells');
  // A cell ends one before the next starts.
  const starts = new Int32Array(lineCount + delimiters + 1);
  const firstCell = new Int32Array(lineCount + 1);
  const delimiterCode = delimiter.charCodeAt(0);
  let [cellCount, rowCount] = [0, 0];
  let hasLineEndInCell = false;
  const linesAbove = (row: number): number =>
    hasLineEndInCell ? occurrences(text, '\n', starts[firstCell[row]]) : row;
  const placeOf = (row: number): string => `line ${firstLine + linesAbove(row)}`;
  for (let at = 0; at <= text.length; at++) {
    starts[cellCount++] = at;
    let code = at < text.length ? text.charCodeAt(at) : NEWLINE;
    if (code === QUOTE) {
      at = endOfQuoted(text, at, delimiterCode);
      hasLineEndInCell ||= at < 0;
      if (at < 0) {
        throw new FormatError('a quoted cell is not closed properly', { place: placeOf(rowCount) });
      }
      code = at < text.length ? text.charCodeAt(at) : NEWLINE;
    }
    while (code !== delimiterCode && code !== NEWLINE) {
      code = ++at < text.length ? text.charCodeAt(at) : NEWLINE;
    }
    if (code === NEWLINE) {
      firstCell[++rowCount] = cellCount;
    }
  }
  starts[cellCount] = text.length + 1;
  hasLineEndInCell = rowCount < lineCount;
  return {
    rowCount,
    delimiter,
    placeOf,
    linesAbove,
    widthOf: (row) => firstCell[row + 1] - firstCell[row],
    lineAt: (row) => text.slice(starts[firstCell[row]], starts[firstCell[row + 1]] - 1),
    cellAt: (row, column) => {
      const cell = firstCell[row] + column;
      if (cell >= firstCell[row + 1]) {
        return '';
      }
      const start = starts[cell];
      const end = starts[cell + 1] - 1;
      if (start === end || text.charCodeAt(start) !== QUOTE) {
        return text.slice(start, end);
      }
      const inside = text.slice(start + 1, text.lastIndexOf('"', end - 1));
      return inside.includes('"') ? inside.replaceAll('""', '"') : inside;
    },
  };
}

/** The text up to the end of its last whole row, where a quoted cell may hold line ends. */
export function wholeRowsOf(text: string, delimiter: string): string {
  const end = text.lastIndexOf('\n');
  for (let at = text.indexOf('"'); at >= 0 && at < end; at = text.indexOf('"', at + 1)) {
    const opensCell = at === 0 || text[at - 1] === delimiter || text[at - 1] === '\n';
    let close = opensCell ? text.indexOf('"', at + 1) : at;
    while (opensCell && close >= 0 && text.charCodeAt(close + 1) === QUOTE) {
      close = text.indexOf('"', close + 2);
    }
    if (close < 0 || close > end) {
      return wholeRowsOf(text.slice(0, at), delimiter);
    }
    at = close;
  }
  return text.slice(0, Math.max(0, end));
}

/** A row a line, which `split` cuts up each time that it is needed. */
export function splitLines(
  text: string,
  split: (line: string, number: number) => string[],
): Table & Required<Pick<Table, 'lineAt'>> {
  const rowCount = occurrences(text, '\n') + 1;
  checkLimit(rowCount, LIMITS.tableRows + 2, 'rows');
  const starts = new Int32Array(rowCount + 1);
  for (let row = 0; row < rowCount; row++) {
    starts[row + 1] = text.indexOf('\n', starts[row]) + 1 || text.length + 1;
  }
  const lineAt = (row: number): string => text.slice(starts[row], starts[row + 1] - 1);
  let lastRow = -1;
  let lastCells: string[] = [];
  const cellsAt = (row: number): string[] => {
    if (row !== lastRow) {
      lastCells = split(lineAt(row), row + 1);
    }
    lastRow = row;
    return lastCells;
  };
  return {
    rowCount,
    lineAt,
    linesAbove: (row) => row,
    placeOf: (row) => `line ${row + 1}`,
    widthOf: (row) => cellsAt(row).length,
    cellAt: (row, column) => cellsAt(row)[column] ?? '',
  };
}
