import { FormatError } from '@ooebp/core';
import { LIMIT_OPTIONS, quote } from '@ooebp/core/internal';
import type { Problem, ReadOptions, StoredResult } from '@ooebp/io';
import { flagOf, labelOf } from './failure.js';
import { layoutOptionsOf, readOptionsOf } from './flags.js';
import { parseFile, parseGroups } from './input.js';
import { noteOnce } from './terminal.js';

/** Reads a file the way that each result says it was read, unless flags say otherwise. */
export class InstanceReader {
  private readonly file: string;
  private readonly bytes: Uint8Array;
  private readonly flags: ReadOptions;
  private readonly known = new Map<string, Promise<Problem[]>>();

  constructor(file: string, bytes: Uint8Array, flags: ReadOptions) {
    this.file = file;
    this.bytes = bytes;
    this.flags = flags;
  }

  problemsFor({ readWith, capacity, maxOverflow, maxItems }: StoredResult): Promise<Problem[]> {
    const options = {
      ...layoutOptionsOf((readWith ?? {}) as ReadOptions),
      ...readOptionsOf(this.flags),
    };
    const limits = readOptionsOf({ maxOverflow, maxItems });
    const key = JSON.stringify([options, capacity, limits]);
    if (!this.known.has(key)) this.known.set(key, this.readUnder(limits, options, capacity));
    return this.known.get(key) as Promise<Problem[]>;
  }

  /** A limit that neither the flags nor the file set is the result's own. */
  private async readUnder(
    limits: ReadOptions,
    options: ReadOptions,
    capacity: string | undefined,
  ): Promise<Problem[]> {
    const problems = await this.readWithCapacity(options, capacity);
    const taken = LIMIT_OPTIONS.filter(
      (limit) =>
        limits[limit] !== undefined &&
        problems.every(({ instance }) => instance[limit] === undefined),
    );
    if (taken.length === 0) return problems;
    for (const limit of taken)
      noteOnce(
        `No ${flagOf(limit)} is given, so the result’s own is used: ${quote(limits[limit])}.`,
      );
    return this.readWithCapacity(
      { ...options, ...Object.fromEntries(taken.map((limit) => [limit, limits[limit]])) },
      capacity,
    );
  }

  private async readWithCapacity(
    options: ReadOptions,
    capacity: string | undefined,
  ): Promise<Problem[]> {
    try {
      return await this.read(options);
    } catch (error) {
      if (
        !(error instanceof FormatError) ||
        error.remedy?.option !== 'capacity' ||
        capacity === undefined
      )
        throw error;
      noteOnce(`No capacity is given, so the result’s own is used: ${quote(capacity)}.`);
      return this.read({ ...options, capacity });
    }
  }

  /** A group that cannot be read has no result to check. */
  private async read(options: ReadOptions): Promise<Problem[]> {
    if (options.groupBy === undefined) return parseFile(this.file, this.bytes, options);
    const groups = (await parseGroups(this.file, this.bytes, options)).flatMap(
      (table) => table.groups,
    );
    for (const { error } of groups) if (error) noteOnce(`${labelOf(this.file)}: ${error.message}`);
    return groups.flatMap(({ problem }) => problem ?? []);
  }
}
