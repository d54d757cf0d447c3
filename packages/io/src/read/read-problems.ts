import { FormatError, OptionError } from '@ooebp/core';
import { checkObject } from '@ooebp/core/internal';
import { checkLimit, LIMITS } from '../limits.js';
import { type GroupedTable, type Problem, type ReadOptions } from '../problem.js';
import { checkData, decode, normalise, startsWith } from '../formats/decode.js';
import { readDelimited } from '../sniff/text.js';
import { type Draft, select } from '../table/draft.js';
import { splitGroups } from './groups.js';
import { idleOptionNotes } from './idle-options.js';
import { detectJson, readJson, readJsonLines } from '../sniff/json.js';
import { readPlainList } from '../formats/list.js';
import { allowsLargeSizes, checkOptions, COLUMN_OPTIONS } from '../options.js';
import { problemOf } from './problem-of.js';
import { detectPublished, readBenchmark, readBpplib, readOrLibrary } from '../formats/published.js';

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
    remedy: { option: 'format', advice: 'to "list" or "bpplib"' },
  });
}

function readText(text: string, options: ReadOptions): Draft[] {
  const format = options.format ?? detectJson(text) ?? detectPublished(text);
  if (format === 'benchmark') {
    return [readBenchmark(text)];
  }
  if (format === 'bpplib') {
    return [readBpplib(text)];
  }
  if (format === 'orlib') {
    return readOrLibrary(text);
  }
  const needsTable =
    options.decimal === 'comma' ||
    options.header === 'yes' ||
    options.delimiter !== undefined ||
    options.debits;
  const isJson = format === 'json' || format === 'json-map';
  const plain =
    !needsTable && !isJson && COLUMN_OPTIONS.every((option) => options[option] === undefined);
  const list = plain ? readPlainList(text, options) : undefined;
  if (list) {
    return [listOrBpplib(list, text, options)];
  }
  checkLimit(text.length, LIMITS.tableBytes, 'bytes in this table');
  if (isJson) {
    return readJson(text, options);
  }
  return format === 'jsonl' ? readJsonLines(text, options) : [readDelimited(text, options)];
}

function isJunit(text: string, { format }: ReadOptions): boolean {
  const top = text.slice(0, 4096).trimStart();
  return format === undefined
    ? top.startsWith('<') && /<testsuites?[\s/>]/.test(top)
    : format === 'junit';
}

/** Like a workbook, it needs the XML parser, which loads only then. */
async function readReport(text: string, options: ReadOptions): Promise<Draft> {
  checkLimit(text.length, LIMITS.tableBytes, 'bytes in this report');
  const { readJunit } = await import('../formats/junit.js');
  return readJunit(text, options);
}

/** Tables turn their own rows, before they sort them. */
function reversed(draft: Draft): Draft {
  const { length } = draft.sizes;
  return select(
    draft,
    new Int32Array(length).map((_, i) => length - 1 - i),
  );
}

/** Each draft with its name, and the notes that concern them all. */
async function readDrafts(
  data: Uint8Array | string,
  options: ReadOptions,
): Promise<{ drafts: [Draft, string][]; notes: string[] }> {
  checkOptions(options);
  checkData(data);
  checkLimit(data.length, LIMITS.bytes, 'bytes');
  const notes: string[] = [];
  let drafts: Draft[];
  const bytes = typeof data === 'string' ? undefined : data;
  if (options.format === 'xlsx' || (bytes && startsWith(bytes, 0x50, 0x4b, 3, 4))) {
    const { readWorkbook } = await import('../workbook/read-workbook.js');
    drafts = [readWorkbook(bytes ?? new Uint8Array(), options)];
  } else {
    const text = normalise(
      bytes ? decode(bytes, options.encoding, notes) : (data as string),
      options.skipLines ?? 0,
    );
    drafts = isJunit(text, options) ? [await readReport(text, options)] : readText(text, options);
  }
  const unused = COLUMN_OPTIONS.find((option) => options[option] !== undefined);
  if (unused && drafts[0]?.reading.column === undefined) {
    throw new FormatError(`the format ${drafts[0]?.reading.format} has no columns to choose from`, {
      remedy: { option: unused, advice: 'only for tables' },
    });
  }
  drafts = drafts.map((draft) => (options.reverse && !draft.scale ? reversed(draft) : draft));
  notes.push(...idleOptionNotes(options, drafts));
  const name = options.name ?? 'problem';
  return {
    drafts: drafts.map((draft, i) => [draft, drafts.length === 1 ? name : `${name}-${i + 1}`]),
    notes,
  };
}

/**
 * Reads a file's bytes, or text, in any of the formats. Most files hold one problem, and with
 * `groupBy` each group is one.
 * @throws `FormatError` if the file is damaged, too large, or can be read in two ways. It names the
 * place, and any option that settles it.
 * @throws `OptionError` for a bad option.
 */
export async function readProblems(
  data: Uint8Array | string,
  options: ReadOptions = {},
): Promise<Problem[]> {
  checkObject('options', options);
  if (options.groupBy === undefined) {
    const { drafts, notes } = await readDrafts(data, options);
    return drafts.map(([draft, name]) => problemOf(draft, options, name, notes));
  }
  const groups = (await readGroups(data, options)).flatMap((table) => table.groups);
  return groups.map(({ problem, error }) => {
    if (error) {
      throw error;
    }
    return problem;
  });
}

/**
 * Reads a table by its `groupBy` column. Unlike in `readProblems`, a faulty group does not stop the
 * others.
 * @throws `FormatError` if the file is damaged, too large, or can be read in two ways. It names the
 * place, and any option that settles it.
 * @throws `OptionError` for a bad option.
 */
export async function readGroups(
  data: Uint8Array | string,
  options: ReadOptions,
): Promise<GroupedTable[]> {
  checkObject('options', options);
  if (options.groupBy === undefined) {
    throw new OptionError('groupBy', 'must name a column');
  }
  const { drafts, notes } = await readDrafts(data, options);
  return drafts.map(([draft, name]) => splitGroups(draft, options, name, notes));
}
