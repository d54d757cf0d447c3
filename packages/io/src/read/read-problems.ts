import { FormatError, OptionError } from '@ooebp/core';
import { checkObject } from '@ooebp/core/internal';
import { allowsLargeSizes, checkOptions, COLUMN_OPTIONS, layoutOptionsOf } from '../options.js';
import type { Data, Dialect, GroupedTable, Problem, ReadOptions } from '../problem.js';
import type { OpenedFile } from '../sniff/sniff.js';
import { type Draft, select } from '../table/draft.js';
import { splitGroups } from './groups.js';
import { idleOptionNotes } from './idle-options.js';
import { Source } from './open-data.js';
import { problemOf } from './problem-of.js';
import { withRivals } from './rivals.js';

/** Tables turn their own rows, before they sort them. */
function reversed(draft: Draft): Draft {
  const { length } = draft.sizes;
  return select(
    draft,
    new Int32Array(length).map((_, i) => length - 1 - i),
  );
}

/** What was sniffed, with the user's own options on top. */
function completed(sniffed: Dialect, { encoding }: OpenedFile, options: ReadOptions): Dialect {
  const { format, columns, skipLines, debits } = { ...options, ...sniffed };
  const all = layoutOptionsOf({
    encoding,
    ...sniffed,
    ...layoutOptionsOf(options),
    skipLines,
    debits: debits || undefined,
  });
  return {
    ...all,
    format: options.format === 'json-map' ? options.format : format,
    ...(columns && { columns }),
  };
}

type Finish<R> = (draft: Draft, options: ReadOptions, name: string, notes: readonly string[]) => R;

function readFile<R>(file: OpenedFile, options: ReadOptions, finish: Finish<R>): R[] {
  const drafts = file.parts.map(({ dialect, read }): Draft => {
    const draft = read();
    const reading = {
      ...draft.reading,
      dialect: completed(draft.reading.dialect ?? dialect, file, options),
    };
    return { ...(options.reverse && !draft.scale ? reversed(draft) : draft), reading };
  });
  const unused = COLUMN_OPTIONS.find((option) => options[option] !== undefined);
  if (unused && drafts[0]?.reading.column === undefined) {
    throw new FormatError(`the format ${drafts[0]?.reading.format} has no columns to choose from`, {
      remedy: { option: unused, advice: 'only for tables' },
    });
  }
  const notes = [...file.notes, ...idleOptionNotes(options, drafts)];
  const name = options.name ?? 'problem';
  return drafts.map((draft, i) =>
    finish(draft, options, drafts.length === 1 ? name : `${name}-${i + 1}`, notes),
  );
}

function problemsIn(file: OpenedFile, options: ReadOptions): Problem[] {
  if (options.groupBy === undefined) {
    return readFile(file, options, problemOf);
  }
  const groups = readFile(file, options, splitGroups).flatMap((table) => table.groups);
  return groups.map(({ problem, error }) => {
    if (error) {
      throw error;
    }
    return problem;
  });
}

/** A refusal comes with the readings that its advice leads to, as tried on the file's start. */
async function withSource<R>(
  data: Data,
  options: ReadOptions,
  use: (source: Source) => Promise<R>,
): Promise<R> {
  checkOptions(options);
  const source = await Source.of(data);
  try {
    return await use(source);
  } catch (error) {
    throw await withRivals(error, async (more) => {
      const read = async (tried: ReadOptions): Promise<Problem[]> => {
        const file = await source.openSample(tried);
        return file ? problemsIn(file, tried) : [];
      };
      const tried = { ...options, ...more, onPreview: undefined, onProgress: undefined };
      // Whoever only looks at a file has no capacity yet, and a split needs none.
      return read(tried).catch((next: unknown) => {
        if (allowsLargeSizes(tried) || (next as FormatError).remedy?.option !== 'capacity') {
          throw next;
        }
        return read({ ...layoutOptionsOf(tried), bins: 1 });
      });
    });
  } finally {
    await source.close();
  }
}

/**
 * Finds how a file is laid out, by its first rows where it has rows. The options are what you know of that
 * already, and a capacity's unit may tell the column of sizes. Of several problems, it describes the first.
 * @throws `FormatError` if the file can be read in no way, or in several, which its `rivals` then list.
 * @throws `OptionError` for a bad option.
 */
export async function sniff(data: Data, options: ReadOptions = {}): Promise<Dialect> {
  return withSource(data, options, async (source) => {
    const file = (await source.openSample(options)) ?? (await source.open(options));
    return completed(file.parts[0]?.dialect ?? { format: 'orlib' }, file, options);
  });
}

/**
 * Reads a file's text, bytes or stream of bytes, in any of the formats, which gzip may have packed. Most files hold one problem, and with
 * `groupBy` each group is one.
 * @throws `FormatError` if the file is damaged, too large, or can be read in two ways. It names the
 * place, and any option that settles it.
 * @throws `OptionError` for a bad option.
 */
export async function readProblems(data: Data, options: ReadOptions = {}): Promise<Problem[]> {
  return withSource(data, options, async (source) =>
    problemsIn(await source.open(options), options),
  );
}

/**
 * Reads a table by its `groupBy` column. Unlike in `readProblems`, a faulty group does not stop the
 * others.
 * @throws `FormatError` if the file is damaged, too large, or can be read in two ways. It names the
 * place, and any option that settles it.
 * @throws `OptionError` for a bad option.
 */
export async function readGroups(data: Data, options: ReadOptions): Promise<GroupedTable[]> {
  checkObject('options', options);
  if (options.groupBy === undefined) {
    throw new OptionError('groupBy', 'must name a column');
  }
  return withSource(data, options, async (source) =>
    readFile(await source.open(options), options, splitGroups),
  );
}
