// The one place where a file's format is decided. The other files of this folder decide the rest of its dialect.
import { FormatError } from '@ooebp/core';
import { either } from '../doubt.js';
import { decode, normalise, startsWith, unfenced, withoutFirstLines } from '../formats/decode.js';
import { refuseForeign } from '../formats/foreign.js';
import { readPlainList } from '../formats/list.js';
import { detectPublished, readBenchmark, readBpplib, readOrLibrary } from '../formats/published.js';
import { wholeRowsOf } from '../formats/split-text.js';
import { checkLimit, LIMITS } from '../limits.js';
import { allowsLargeSizes, COLUMN_OPTIONS } from '../options.js';
import type { ReadOptions } from '../problem.js';
import type { Draft } from '../table/draft.js';
import { Log } from '../table/log.js';
import { rankDelimiters } from './delimiters.js';
import { detectJson } from './detect-json.js';
import { Sample } from './layouts.js';
import { type Opened, openTable } from './open-table.js';
import { detectReport, isReportFormat, openReport } from './reports.js';
import { openText } from './text.js';

/** A file's problems, with what concerns them all. */
export interface OpenedFile {
  readonly parts: readonly Opened[];
  readonly encoding?: string;
  readonly notes: readonly string[];
}

/** A list whose first number counts all but two of its lines also reads as BPPLIB. */
function listOrBpplib(list: Draft, text: string, options: ReadOptions): Draft {
  const { sizes } = list;
  if (
    options.format !== undefined ||
    sizes.length < 3 ||
    sizes.at(0) !== sizes.length - 2 ||
    sizes.at(1) === 0
  ) {
    return list;
  }
  const bpplib = readBpplib(text);
  const fits = sizes.floats.subarray(2, sizes.length).every((size) => size <= sizes.floats[1]);
  // Published instances of a split have the number of bins in place of the capacity.
  if (sizes.at(1) === options.bins) {
    const note =
      'The first two numbers were read as the numbers of items and of bins. If they are sizes, give the format "list".';
    return { ...bpplib, capacity: undefined, reading: { ...bpplib.reading, notes: [note] } };
  }
  // As a list, it would have sizes above 1 and no capacity.
  if (!allowsLargeSizes(options) && sizes.firstAbove(1) >= 0 && fits) {
    const note =
      'The first two numbers were read as BPPLIB’s count and capacity. If they are sizes, give the format "list".';
    return { ...bpplib, reading: { ...bpplib.reading, notes: [note] } };
  }
  throw new FormatError('the first two numbers may be sizes, or BPPLIB’s count and capacity', {
    place: list.placeOf(0),
    remedy: either('format', ['list', 'bpplib']),
  });
}

/** These formats have no columns, and so nothing more to decide. */
const asOpened = (draft: Draft): Opened => ({
  dialect: { format: draft.reading.format },
  read: () => draft,
});

const PUBLISHED = { benchmark: readBenchmark, bpplib: readBpplib, orlib: readOrLibrary };

async function openParts(given: string, options: ReadOptions): Promise<Opened[]> {
  // A list that was copied from a program, as in `sizes = [4, 7]`.
  const text = /^\s*\w+ *= *\[/.test(given) ? given.replace(/\w+ *= */, '') : given;
  const detect = (): ReadOptions['format'] =>
    detectReport(text, options) ?? detectJson(text) ?? detectPublished(text);
  const format = options.format ?? (options.layout ? undefined : detect());
  if (format === 'benchmark' || format === 'bpplib' || format === 'orlib') {
    return [PUBLISHED[format](text)].flat().map(asOpened);
  }
  if (isReportFormat(format)) {
    return [await openReport(format, text, options)];
  }
  const needsTable =
    options.decimal === 'comma' ||
    options.header === 'yes' ||
    options.debits ||
    [options.delimiter, options.layout, options.itemsIn].some(Boolean);
  const isJson = format === 'json' || format === 'json-map';
  const mayBePlain =
    !needsTable && !isJson && COLUMN_OPTIONS.every((option) => options[option] === undefined);
  const list = mayBePlain ? readPlainList(text, options) : undefined;
  if (list) {
    return [asOpened(listOrBpplib(list, text, options))];
  }
  checkLimit(text.length, LIMITS.tableBytes, 'bytes in this table');
  if (isJson || format === 'jsonl') {
    const { openJson, openJsonLines } = await import('./json.js');
    return isJson ? openJson(text, options) : openJsonLines(text, options);
  }
  return [openText(text, options)];
}

export function isWorkbook(data: Uint8Array | string, { format }: ReadOptions): boolean {
  return format === 'xlsx' || (typeof data !== 'string' && startsWith(data, 0x50, 0x4b, 3, 4));
}

/** `isCut` says that these are only a file's first bytes. Its last line is then left out. */
export async function openFile(
  data: Uint8Array | string,
  options: ReadOptions,
  isCut: boolean = false,
): Promise<OpenedFile> {
  if (isWorkbook(data, options)) {
    const bytes = typeof data === 'string' ? new Uint8Array() : data;
    refuseForeign(bytes);
    const { tableOfWorkbook } = await import('../workbook/open-workbook.js');
    const log = new Log();
    const { table, sheet } = tableOfWorkbook(bytes, options, log);
    return { parts: [openTable(table, { format: 'xlsx', sheet }, options, log)], notes: [] };
  }
  const decoded =
    typeof data === 'string'
      ? { text: data, encoding: undefined }
      : decode(data, options.encoding, isCut);
  const { encoding } = decoded;
  const { text: fenced, hasProse } = unfenced(normalise(decoded.text));
  const text = withoutFirstLines(fenced, options.skipLines ?? 0);
  const notes = [
    ...(encoding === 'windows-1252' && options.encoding === undefined
      ? ['The file is not UTF-8, so it was read as Windows-1252.']
      : []),
    ...(hasProse ? ['Only the lines in the code block were read.'] : []),
  ];
  const whole = isCut
    ? wholeRowsOf(
        text,
        detectJson(text) ? '\n' : (rankDelimiters(new Sample(text).filled)[0]?.delimiter ?? '\n'),
      )
    : text;
  return { parts: await openParts(whole, options), encoding, notes };
}
