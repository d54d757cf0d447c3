// A table or JSON Lines that is too big to hold, read in pieces. Only the columns that are used are kept.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { Chunks } from '../formats/chunks.js';
import { normalise } from '../formats/decode.js';
import { fieldOf } from '../formats/json-table.js';
import { parseJson } from '../formats/json-value.js';
import { occurrences, splitAt, wholeRowsOf } from '../formats/split-text.js';
import { checkLimit, LIMITS } from '../limits.js';
import type { Dialect, ReadOptions } from '../problem.js';
import { givenDelimiter } from '../sniff/delimiters.js';
import { isJsonComment } from '../sniff/detect-json.js';
import { type Opened, openTable } from '../sniff/open-table.js';
import { type Cell, textOf } from '../table/cell.js';
import { checkWidth, isFiller } from '../table/filler.js';
import { Log } from '../table/log.js';
import { wordsIn } from '../table/table.js';

/** A name may be a whole text, of which so much is kept. */
const LONGEST_NAME = 80;
/** Characters that are split at once. */
const PIECE = 1 << 22;

/** Gets a row's line, and its cell in any column. */
type OnRow = (line: number, cellAt: (column: number) => Cell) => void;

export function canReadInPieces({
  format,
  layout,
  itemsIn,
  column,
  startColumn,
}: Dialect): boolean {
  return (
    (column ?? startColumn) !== undefined &&
    !itemsIn &&
    (format === 'jsonl' || layout === 'delimited')
  );
}

/** Texts of whole rows, each with the number of its first line. */
async function* piecesOf(
  chunks: Chunks,
  encoding: string,
  delimiter: string,
): AsyncGenerator<[string, number]> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let [text, line, bytes, wanted] = ['', 1, 0, PIECE];
  const decode = (chunk?: Uint8Array): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      const remedy = { option: 'encoding', advice: 'if it is text in another encoding' };
      throw new FormatError(`the file is not text in ${encoding}`, {
        place: `after line ${line}`,
        remedy,
      });
    }
  };
  for await (const chunk of chunks.all()) {
    checkLimit((bytes += chunk.length), LIMITS.streamBytes, 'bytes');
    for (let at = 0; at < chunk.length; at += PIECE) {
      text += decode(chunk.subarray(at, at + PIECE));
      // The line feed after a carriage return may be in the next chunk.
      if (text.length >= wanted && !text.endsWith('\r')) {
        text = normalise(text);
        const piece = wholeRowsOf(text, delimiter);
        if (piece !== '') {
          yield [piece, line];
          line += occurrences(piece, '\n') + 1;
          text = text.slice(piece.length + 1);
        }
        checkLimit(text.length, LIMITS.tableBytes, 'bytes in one row', `line ${line}`);
        wanted = 2 * text.length + PIECE;
      }
    }
  }
  yield [normalise(text + decode()), line];
}

function readJsonPiece(
  text: string,
  firstLine: number,
  titles: readonly string[],
  options: ReadOptions,
  onRow: OnRow,
): void {
  for (const [k, given] of text.split('\n').entries()) {
    const line = given.trim();
    if (line === '' || isJsonComment(line) || firstLine + k <= (options.skipLines ?? 0)) {
      continue;
    }
    let value: unknown;
    try {
      // The careful parser is several times slower, and a double spells all other numbers exactly.
      value = /\d\.\d|\de[-+\d]|\d{16}/i.test(line) ? undefined : JSON.parse(line);
    } catch {
      // The careful parser says what is wrong.
    }
    const item = value ?? parseJson(line, firstLine + k);
    onRow(firstLine + k, (column) => fieldOf(item, titles[column], options));
  }
}

/** `dialect` is that of the file's first rows. */
export async function openBigTable(
  chunks: Chunks,
  dialect: Dialect,
  encoding: string,
  options: ReadOptions,
): Promise<Opened> {
  const columns = dialect.columns ?? [];
  const titles = columns.map(({ title }) => title);
  const kept = [...columns.keys()].filter((column) => columns[column].roles.length > 0);
  const cells = kept.map((): Cell[] => []);
  const lines: number[] = [];
  const onRow: OnRow = (line, cellAt) => {
    checkLimit(lines.push(line), LIMITS.tableRows, 'rows');
    kept.forEach((column, k) => {
      const cell = cellAt(column);
      const text =
        columns[column].roles.join() === 'name' ? textOf(cell).slice(0, LONGEST_NAME) : cell;
      // A slice would keep its whole piece in memory, and this copies it.
      cells[k].push(typeof text === 'string' ? ` ${text}`.slice(1) : text);
    });
  };
  const delimiter = dialect.format === 'jsonl' ? undefined : givenDelimiter(dialect);
  const log = new Log();
  let header = dialect.header === 'yes' ? undefined : '';
  for await (const [text, firstLine] of piecesOf(chunks, encoding, delimiter ?? '\n')) {
    if (delimiter === undefined) {
      readJsonPiece(text, firstLine, titles, { ...options, ...dialect }, onRow);
      continue;
    }
    const table = splitAt(text, delimiter, firstLine);
    for (let row = 0; row < table.rowCount; row++) {
      const line = firstLine + (table.linesAbove?.(row) ?? row);
      if (line <= (dialect.skipLines ?? options.skipLines ?? 0) || isFiller(table, row, log)) {
        continue;
      }
      if (header === undefined) {
        header = wordsIn(table, row);
        continue;
      }
      if (table.widthOf(row) > titles.length) {
        checkWidth(table, row, { header: header ? titles : undefined, width: titles.length });
      }
      onRow(line, (column) => table.cellAt(row, column));
    }
  }
  const keptTitles = kept.map((column) => titles[column]);
  if (kept.length < titles.length) {
    log.note(
      `The file is large, so only ${keptTitles.map(quote).join(', ')} were kept of its columns.`,
    );
  }
  // A column may have been named by its number, which is now another.
  const withRole = (role: string): string[] =>
    kept.flatMap((column, k) =>
      columns[column].roles.some((each) => each === role) ? String(k + 1) : [],
    );
  const renumbered = (list: string): string =>
    titles.includes(list)
      ? list
      : list.replace(/(?<=^|,)\d+(?=,|$)/g, (number) =>
          String(kept.indexOf(Number(number) - 1) + 1),
        );
  const [column, startColumn, endColumn, countColumn = 'none', nameColumn = 'none'] = [
    'size',
    'start',
    'end',
    'count',
    'name',
  ].map((role) => withRole(role).at(0));
  const own = {
    column,
    startColumn,
    endColumn,
    countColumn,
    nameColumn,
    valueColumn: withRole('value').at(0),
    previousColumn: withRole('previous').at(0),
    doneColumn: withRole('done').at(0),
    orderBy: options.orderBy && renumbered(options.orderBy),
    groupBy: options.groupBy && [options.groupBy].flat().map(renumbered),
  };
  const table = {
    header: keptTitles,
    delimiter,
    rowCount: lines.length,
    widthOf: () => kept.length,
    cellAt: (row: number, k: number): Cell => cells[k]?.[row] ?? '',
    placeOf: (row: number) => `line ${lines[row]}`,
  };
  const { credits = dialect.credits, emptyCount = dialect.emptyCount } = options;
  const { read } = openTable(table, dialect, { ...options, credits, emptyCount, ...own }, log);
  return {
    dialect,
    read: () => {
      const draft = read();
      draft.applied?.add('header');
      return { ...draft, reading: { ...draft.reading, dialect } };
    },
  };
}
