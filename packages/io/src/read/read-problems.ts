import { FormatError, OptionError } from '@ooebp/core';
import {
  checkChoice,
  checkInteger,
  compareExact,
  formatExact,
  instanceFromSizes,
  parseCapacity,
  quote,
} from '@ooebp/core/internal';
import { checkLimit, LIMITS } from '../limits.js';
import { FORMATS, type Problem, type ReadOptions, type Row } from '../problem.js';
import { decode, normalise, startsWith } from './decode.js';
import { readDelimited } from './delimited.js';
import type { Draft } from './draft.js';
import { detectJson, readJson, readJsonLines } from './json.js';
import { readPlainList } from './list.js';
import { detectPublished, readBenchmark, readBpplib, readOrLibrary } from './published.js';

export const CHOICES = {
  format: FORMATS,
  decimal: ['point', 'comma'],
  dates: ['dmy', 'mdy'],
  emptySize: ['skip', 'zero'],
  totalRow: ['skip', 'keep'],
  header: ['yes', 'no'],
} as const;

const COLUMN_OPTIONS = ['column', 'nameColumn', 'countColumn', 'orderBy'] as const;

/** A list whose first number counts all but two of its lines also reads as BPPLIB. */
function listOrBpplib(list: Draft, text: string, options: ReadOptions): Draft {
  const { sizes } = list;
  if (
    options.format !== undefined ||
    sizes.length < 3 ||
    sizes.at(0) !== sizes.length - 2 ||
    sizes.at(1) === 0
  )
    return list;
  const bpplib = readBpplib(text);
  const fits = sizes.floats.subarray(2, sizes.length).every((size) => size <= sizes.floats[1]);
  // As a list, it would have sizes above 1 and no capacity.
  if (options.capacity === undefined && sizes.firstAbove(1) >= 0 && fits) {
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
  if (format === 'benchmark') return [readBenchmark(text)];
  if (format === 'bpplib') return [readBpplib(text)];
  if (format === 'orlib') return readOrLibrary(text);
  const needsTable =
    options.decimal === 'comma' || options.header === 'yes' || options.delimiter !== undefined;
  const plain =
    !needsTable &&
    format !== 'json' &&
    COLUMN_OPTIONS.every((option) => options[option] === undefined);
  const list = plain ? readPlainList(text) : undefined;
  if (list) return [listOrBpplib(list, text, options)];
  checkLimit(text.length, LIMITS.tableBytes, 'bytes in this table');
  if (format === 'json') return readJson(text, options);
  return format === 'jsonl' ? readJsonLines(text, options) : [readDelimited(text, options)];
}

function finish(
  draft: Draft,
  options: ReadOptions,
  name: string,
  notes: readonly string[],
): Problem {
  const { sizes, rows, reading } = draft;
  const capacity =
    options.capacity === undefined ? (draft.capacity ?? 1) : parseCapacity(options.capacity);
  const capacityFrom =
    options.capacity !== undefined ? 'option' : draft.capacity === undefined ? 'default' : 'file';
  const oversize = capacityFrom === 'default' ? sizes.firstAbove(1) : -1;
  if (oversize >= 0) {
    throw new FormatError(
      `the size ${formatExact(sizes.at(oversize)).slice(0, 40)} is above 1, and no capacity is given`,
      {
        place: draft.placeOf(oversize),
        remedy: { option: 'capacity', advice: 'to the load at which a bin closes' },
      },
    );
  }
  const unused = COLUMN_OPTIONS.find((option) => options[option] !== undefined);
  if (unused && reading.column === undefined) {
    throw new FormatError(`the format ${reading.format} has no columns to choose from`, {
      remedy: { option: unused, advice: 'only for tables' },
    });
  }
  const overridden = draft.capacity !== undefined && compareExact(draft.capacity, capacity) !== 0;
  const override = overridden
    ? [`The capacity given replaces the file’s own, ${formatExact(draft.capacity)}.`]
    : [];
  const rowAt = (index: number): Row => {
    const size = formatExact(sizes.at(index));
    return { name: rows?.nameAt(index), size, fields: rows?.fieldsAt(index) ?? [size] };
  };
  return {
    name: draft.name ?? name,
    instance: instanceFromSizes(sizes, capacity, rowAt),
    columns: rows?.columns ?? ['size'],
    reading: {
      ...reading,
      capacityFrom,
      notes: [
        ...notes,
        ...reading.notes,
        ...override,
        ...(sizes.length === 0 ? ['There are no items.'] : []),
      ],
    },
  };
}

/**
 * Reads a file's bytes, or text, in any of the formats. Most files hold one problem.
 * Where a file can be read in two ways, a `FormatError` names the place and the option that settles it.
 */
export async function readProblems(
  data: Uint8Array | string,
  options: ReadOptions = {},
): Promise<Problem[]> {
  for (const [option, choices] of Object.entries(CHOICES)) {
    const value = options[option as keyof typeof CHOICES];
    if (value !== undefined) checkChoice(option, value, choices);
  }
  for (const option of [...COLUMN_OPTIONS, 'name', 'delimiter', 'encoding', 'sheet'] as const) {
    if (options[option] !== undefined && typeof options[option] !== 'string')
      throw new OptionError(option, `must be a string, not ${quote(options[option])}`);
  }
  const skipLines = checkInteger('skipLines', options.skipLines ?? 0, 0);
  checkLimit(data.length, LIMITS.bytes, 'bytes');
  const notes: string[] = [];
  let drafts: Draft[];
  const bytes = typeof data === 'string' ? undefined : data;
  if (options.format === 'xlsx' || (bytes && startsWith(bytes, 0x50, 0x4b, 3, 4))) {
    const { readWorkbook } = await import('./workbook.js');
    drafts = [await readWorkbook(bytes ?? new Uint8Array(), options)];
  } else {
    drafts = readText(
      normalise(bytes ? decode(bytes, options.encoding, notes) : (data as string), skipLines),
      options,
    );
  }
  const name = options.name ?? 'problem';
  return drafts.map((draft, i) =>
    finish(draft, options, drafts.length === 1 ? name : `${name}-${i + 1}`, notes),
  );
}
