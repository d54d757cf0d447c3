import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { parse } from 'node:path';
import { FormatError } from '@ooebp/core';
import {
  type Data,
  decodeText,
  type GroupedTable,
  LIMITS,
  type Problem,
  readGroups,
  type ReadOptions,
  readProblems,
  withOptionNames,
} from '@ooebp/io';
import { concerning, flagOf, labelOf, report, UsageError } from './failure.js';
import { isReadFlag, type OutputFlags, readOptionsOf } from './flags.js';
import { openInput } from './lines.js';
import { noteOnce, showShare, showStatus } from './terminal.js';

export async function readBytes(file: string): Promise<Uint8Array> {
  const tooLarge = new FormatError(
    `the input is larger than the limit of ${LIMITS.bytes / 1e6} MB`,
  );
  const status = file === '-' ? undefined : await stat(file);
  if (status && status.size > LIMITS.bytes) {
    throw tooLarge;
  }
  if (status?.isFile()) {
    return readFile(file);
  }
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of openInput(file)) {
    if ((length += chunk.length) > LIMITS.bytes) {
      throw tooLarge;
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const CHUNK_BYTES = 1 << 22;

/** A big file comes as a stream, so that a table need not be held whole. It can be read once. */
export async function openData(file: string): Promise<Data> {
  const status = file === '-' ? undefined : await stat(file);
  if (!status?.isFile()) {
    return openInput(file);
  }
  return status.size <= LIMITS.tableBytes
    ? readFile(file)
    : createReadStream(file, { highWaterMark: CHUNK_BYTES });
}

/** For a file that is read several times. A pipe's bytes are kept. */
export async function reopenable(file: string): Promise<() => Promise<Data>> {
  const bytes = file !== '-' && (await stat(file)).isFile() ? undefined : await readBytes(file);
  return async () => bytes ?? openData(file);
}

export async function readText(file: string): Promise<string> {
  return decodeText(await readBytes(file));
}

export function nameOf(file: string): string {
  return file === '-' ? 'stdin' : parse(file.replace(/\.(ins|gz)$/i, '')).name;
}

function optionsFor(file: string, flags: ReadOptions & OutputFlags): ReadOptions {
  const keepColumns = /\.(csv|xlsx)$/i.test(flags.output ?? '');
  const onProgress = (share: number): void => showShare(`Reading ${labelOf(file)}`, share);
  return { ...readOptionsOf(flags), name: nameOf(file), keepColumns, onProgress };
}

export function printNote(file: string, note: string): void {
  const named = withOptionNames(note, (option) =>
    isReadFlag(option) ? flagOf(option) : undefined,
  );
  noteOnce(`${labelOf(file)}: ${named}`);
}

function printNotes(file: string, read: readonly (Problem | GroupedTable)[]): void {
  showStatus('');
  for (const note of read.flatMap(({ reading }) => reading.notes)) {
    printNote(file, note);
  }
}

export async function parseFile(file: string, data: Data, flags: ReadOptions): Promise<Problem[]> {
  const problems = await concerning(file, () => readProblems(data, optionsFor(file, flags)));
  printNotes(file, problems);
  return problems;
}

export async function parseGroups(
  file: string,
  data: Data,
  flags: ReadOptions,
): Promise<GroupedTable[]> {
  const tables = await concerning(file, () => readGroups(data, optionsFor(file, flags)));
  printNotes(file, [
    ...tables,
    ...tables.flatMap(({ groups }) => groups.flatMap(({ problem }) => problem ?? [])),
  ]);
  return tables;
}

export async function loadFile(file: string, flags: ReadOptions): Promise<Problem[]> {
  return parseFile(file, await concerning(file, () => openData(file)), flags);
}

export async function loadOne(file: string, flags: ReadOptions): Promise<Problem> {
  const problems = await loadFile(file, flags);
  if (problems.length === 1) {
    return problems[0];
  }
  throw new UsageError(`${file} holds ${problems.length} problems, but this command takes one`);
}

export interface Loaded {
  readonly file: string;
  readonly problem: Problem;
  /** Whether the run has other problems too. */
  readonly isOneOfMany: boolean;
}

/**
 * The problems of all files, read as they are needed. A bad file or group is reported, and the rest go
 * on. `onTable` gets each table of groups before its problems, and `reworded` may change an error's advice.
 */
export async function* loadAll(
  files: readonly string[],
  flags: ReadOptions,
  onTable?: (table: GroupedTable) => void,
  reworded: (error: unknown) => unknown = (error) => error,
): AsyncGenerator<Loaded> {
  for (const file of files) {
    const reported = (error: unknown): [] => {
      report(reworded(error), file);
      return [];
    };
    if (flags.groupBy === undefined) {
      const problems = await loadFile(file, flags).catch(reported);
      for (const problem of problems) {
        yield { file, problem, isOneOfMany: files.length > 1 || problems.length > 1 };
      }
      continue;
    }
    const tables = await concerning(file, async () =>
      parseGroups(file, await openData(file), flags),
    ).catch(reported);
    for (const table of tables) {
      onTable?.(table);
      for (const { problem, error } of table.groups) {
        if (error) {
          reported(error);
        } else {
          yield { file, problem, isOneOfMany: true };
        }
      }
    }
  }
}
