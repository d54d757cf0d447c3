import { FormatError, formatSize } from '@ooebp/core';
import type { Problem, ReadOptions, StoredResult } from '@ooebp/io';
import { labelOf } from './failure.js';
import { layoutOptionsOf, readOptionsOf } from './flags.js';
import { parseFile, parseGroups } from './input.js';
import { noteOnce } from './terminal.js';

const LIMIT_OPTIONS = ['maxOverflow', 'maxItems'] as const;

export interface Read {
  readonly problems: readonly Problem[];
  /** The options that came from the result, and not from the flags or the file. */
  readonly fromResult: ReadOptions;
}

export function unitOf({ input }: Partial<StoredResult>): string | undefined {
  return typeof input?.unit === 'string' ? input.unit : undefined;
}

/** Reads a file the way that each result says it was read, unless flags say otherwise. */
export class InstanceReader {
  private readonly file: string;
  private readonly bytes: Uint8Array;
  private readonly flags: ReadOptions;
  private readonly known = new Map<string, Promise<Read>>();

  constructor(file: string, bytes: Uint8Array, flags: ReadOptions) {
    this.file = file;
    this.bytes = bytes;
    this.flags = readOptionsOf(flags);
  }

  /** Without a result, only the flags count. */
  readFor(result: Partial<StoredResult> = {}): Promise<Read> {
    const own = Object.entries(layoutOptionsOf(result.readWith ?? {}));
    const layout = Object.fromEntries(own.filter(([option]) => !(option in this.flags)));
    const unit = unitOf(result);
    const [capacity, maxOverflow] = [result.capacity, result.maxOverflow].map((size) =>
      size !== undefined && unit !== undefined
        ? `${typeof size === 'string' ? size : formatSize(size)} ${unit}`
        : size,
    );
    return this.readWithLimits(
      layout,
      readOptionsOf({ capacity, maxOverflow, maxItems: result.maxItems }),
    );
  }

  /** A limit that neither the flags nor the file set is the result's own. */
  private async readWithLimits(layout: ReadOptions, rule: ReadOptions): Promise<Read> {
    const plain = await this.readWithCapacity(layout, rule);
    const unset = LIMIT_OPTIONS.filter(
      (limit) =>
        limit in rule && plain.problems.every(({ instance }) => instance[limit] === undefined),
    );
    if (unset.length === 0) {
      return plain;
    }
    return this.read({
      ...plain.fromResult,
      ...Object.fromEntries(unset.map((limit) => [limit, rule[limit]])),
    });
  }

  /** The result's capacity is used only where the file needs one and has none. */
  private async readWithCapacity(layout: ReadOptions, { capacity }: ReadOptions): Promise<Read> {
    try {
      return await this.read(layout);
    } catch (error) {
      if (
        !(error instanceof FormatError) ||
        // The capacity's unit may also be what tells the column.
        !['capacity', 'column'].includes(error.remedy?.option ?? '') ||
        capacity === undefined
      ) {
        throw error;
      }
      return this.read({ ...layout, capacity });
    }
  }

  private read(fromResult: ReadOptions): Promise<Read> {
    const key = JSON.stringify(fromResult);
    if (!this.known.has(key)) {
      this.known.set(key, this.parse(fromResult));
    }
    return this.known.get(key) as Promise<Read>;
  }

  private async parse(fromResult: ReadOptions): Promise<Read> {
    const options = { ...fromResult, ...this.flags };
    if (options.groupBy === undefined) {
      return { problems: await parseFile(this.file, this.bytes, options), fromResult };
    }
    const groups = (await parseGroups(this.file, this.bytes, options)).flatMap(
      (table) => table.groups,
    );
    // A group that cannot be read has no result to check.
    for (const { error } of groups) {
      if (error) {
        noteOnce(`${labelOf(this.file)}: ${error.message}`);
      }
    }
    return { problems: groups.flatMap(({ problem }) => problem ?? []), fromResult };
  }
}
