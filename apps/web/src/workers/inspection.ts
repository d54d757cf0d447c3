// Reads a view's items, and says what was read.
import { parseSize } from '@ooebp/core';
import {
  counted,
  type Dialect,
  formatCount,
  type GroupedTable,
  inspect,
  type Preview,
  type Problem,
  readGroups,
  type ReadOptions,
  readProblems,
  shortened,
  showSize,
} from '@ooebp/io';
import type { Fit } from '../state/view-state.js';
import { headingsOf, outdatedChoices } from './fit.js';
import { attempt, type Failure, type Outcome } from './outcome.js';
import { dataOf, layoutOf, noItems, optionsOf, type Source, withLabels } from './source.js';

export interface Items {
  /** One, or one for each group. A group that could not be read has none. */
  readonly problems: readonly (Problem | undefined)[];
  readonly table?: GroupedTable;
  /** Of all problems in the file. */
  readonly names: readonly string[];
}

export interface Inspected {
  readonly value?: {
    readonly facts: readonly (readonly [label: string, text: string])[];
    readonly names: readonly string[];
    /** Whether these are the times of tests. */
    readonly isReport: boolean;
  };
  readonly failure?: Failure;
  /** A table has its first rows even where reading fails. */
  readonly preview?: Preview;
  readonly fit: Fit;
}

export type Read<T> = Outcome<T> & Pick<Inspected, 'preview' | 'fit'>;

const REPORTS = ['junit', 'jest', 'playwright', 'go-test', 'trx', 'pytest-split', 'times'];
const TITLE_CHARACTERS = 24;

export async function readItems(
  data: Uint8Array | string,
  options: ReadOptions,
  place: string,
): Promise<Items> {
  if (options.groupBy === undefined) {
    const all = await readProblems(data, options);
    const problem = all[Number(place)] ?? all[0];
    if (!problem?.instance.itemCount) {
      throw noItems();
    }
    return { problems: [problem], names: all.map(({ name }) => name) };
  }
  const tables = await readGroups(data, options);
  const table = tables[Number(place)] ?? tables[0];
  if (!table?.groups.some(({ problem }) => problem)) {
    throw table?.groups[0]?.error ?? noItems();
  }
  const problems = table.groups.map(({ problem }) => problem);
  return { table, problems, names: tables.map(({ name }) => name) };
}

/** Calls `read` without the choices that were made for other items. */
export async function readSource<S extends Source, T>(
  given: S,
  read: (data: Uint8Array | string, options: ReadOptions, form: S['form']) => Promise<T>,
): Promise<Read<T>> {
  let preview: Preview | undefined;
  let fit: Fit = { change: {} };
  const outcome = await attempt(async () => {
    const data = await dataOf(given);
    if (typeof data === 'string' && data.trim() === '') {
      throw noItems();
    }
    const change = await outdatedChoices(given, data);
    const source = { ...given, form: { ...given.form, ...change } };
    const onPreview = (latest: Preview): void => void (preview = latest);
    try {
      return await read(data, { ...optionsOf(source), onPreview }, source.form);
    } finally {
      fit = { change, headings: preview?.titles ?? (await headingsOf(data, layoutOf(source))) };
    }
  });
  return { ...outcome, preview, fit };
}

function describeFormat({ format, sheet, delimiter, header, decimal }: Dialect): string {
  const parts = [
    format,
    sheet !== undefined && `sheet "${sheet}"`,
    delimiter !== undefined && `split at ${delimiter === 'tab' ? 'tabs' : `"${delimiter}"`}`,
    header !== undefined && (header === 'yes' ? 'with a header' : 'no header'),
    decimal !== undefined && `decimal ${decimal}`,
  ];
  return parts.filter(Boolean).join(', ');
}

function describeColumns({ columns = [] }: Dialect): string {
  return columns
    .filter(({ roles }) => roles.length > 0)
    .map(
      ({ title, roles, unit }) =>
        `${roles.join(' and ')} from "${shortened(title, TITLE_CHARACTERS)}"${unit ? ` in ${unit}` : ''}`,
    )
    .join(', ');
}

function describeItems({ problems, table, names }: Items): Inspected['value'] {
  const read = problems.filter((problem) => problem !== undefined);
  const all = read.map(inspect);
  const [{ dialect, firstItems, notes, unit }] = all;
  const count = all.reduce((sum, { itemCount }) => sum + itemCount, 0);
  const total = all.reduce((sum, each) => sum.add(parseSize(each.total)), parseSize(0));
  const hasOneUnit = all.every((each) => each.unit === unit);
  const faulty = problems.length - read.length;
  const facts = [
    [
      'Items',
      formatCount(count) + (hasOneUnit ? `, with a total size of ${showSize(read[0], total)}` : ''),
    ],
    [
      'Groups',
      table
        ? formatCount(read.length) +
          (faulty > 0 ? `, and ${counted(faulty, 'other')} with an error` : '')
        : '',
    ],
    ['First', firstItems.join(', ')],
    ['Format', describeFormat(dialect)],
    ['Columns', describeColumns(dialect)],
    ['Notes', notes.map(withLabels).join(' ')],
  ] as const;
  return {
    facts: facts.filter(([, text]) => text),
    names,
    isReport: REPORTS.includes(dialect.format),
  };
}

/** What a page can be told of a reading. */
export function inspected({ value, ...rest }: Read<Items>): Inspected {
  return { ...rest, value: value && describeItems(value) };
}
