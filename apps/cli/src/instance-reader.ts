import { FormatError, formatSize, type Size } from '@ooebp/core';
import {
  type Data,
  type Dialect,
  layoutOptionsOf,
  type Problem,
  type ReadOptions,
  type StoredCompactResult,
  type StoredResult,
  type StoredSplit,
} from '@ooebp/io';
import { labelOf } from './failure.js';
import { readOptionsOf } from './flags.js';
import { parseFile, parseGroups } from './input.js';
import { noteOnce } from './terminal.js';

const LIMIT_OPTIONS = ['maxOverflow', 'maxItems'] as const;
/** No file sets these. */
const COST_OPTIONS = ['roundUp', 'overhead', 'spacing'] as const;

/**
 * By the option that an error asks for, the result's own that may help, in turn. The capacity's unit may
 * tell the column. A result also names its columns, which settles a doubt that its writer did not have.
 */
const REMEDIES = new Map<string | undefined, readonly (keyof ReadOptions)[]>([
  ['capacity', ['capacity']],
  ['column', ['capacity', 'column']],
  ['countColumn', ['countColumn']],
  ['oversize', ['oversize']],
]);

/** A file that differs from the stored dialect in these alone has the same sizes. */
const HARMLESS = ['encoding', 'nameColumn'];

export type Stored = StoredResult | StoredCompactResult | StoredSplit;

export interface Read {
  readonly problems: readonly Problem[];
  /** The options that came from the result, and not from the flags or the file. */
  readonly fromResult: ReadOptions;
  /** The limits that no problem has. Finding them for each result would take a pass over all problems each time. */
  readonly absentLimits: readonly (typeof LIMIT_OPTIONS)[number][];
}

export function unitOf({ input }: Partial<Stored>): string | undefined {
  return typeof input?.unit === 'string' ? input.unit : undefined;
}

/** Reads a file the way that each result says it was read, unless flags say otherwise. */
export class InstanceReader {
  private readonly file: string;
  private readonly open: () => Promise<Data>;
  private readonly flags: ReadOptions;
  private readonly known = new Map<string, Promise<Read>>();

  constructor(file: string, open: () => Promise<Data>, flags: ReadOptions) {
    this.file = file;
    this.open = open;
    this.flags = readOptionsOf(flags);
  }

  /** Without a result, only the flags count. */
  async readFor(stored: Partial<Stored> = {}): Promise<Read> {
    const bins = stored.format === 'ooebp-split/1' ? { bins: stored.binCount } : {};
    const result = stored as Partial<StoredResult>;
    const own = Object.entries({ ...layoutOptionsOf(result.readWith ?? {}), ...bins });
    const layout = Object.fromEntries(own.filter(([option]) => !(option in this.flags)));
    const unit = unitOf(result);
    const inUnit = (size: Size | undefined): Size | undefined =>
      size !== undefined && unit !== undefined
        ? `${typeof size === 'string' ? size : formatSize(size)} ${unit}`
        : size;
    const sizes = (['capacity', 'maxOverflow', ...COST_OPTIONS] as const).map(
      (option) => [option, inUnit(result[option])] as const,
    );
    const { maxItems, oversize, input } = result;
    const columns = input && { column: input.column, countColumn: input.countColumn ?? 'none' };
    const rule = readOptionsOf({ ...Object.fromEntries(sizes), ...columns, maxItems, oversize });
    const sniffed = this.readWithRule(layout, rule);
    const found = await sniffed.then(
      ({ problems }) => problems[0]?.reading.dialect,
      () => undefined,
    );
    const pins = this.pinsOf(result, found);
    // A file that was saved again in another form no longer suits the stored dialect.
    return Object.keys(pins).length === 0
      ? sniffed
      : this.readWithRule({ ...pins, ...layout }, rule).catch(() => sniffed);
  }

  /** The stored dialect, where it gives the items otherwise than the one that is found now. */
  private pinsOf({ dialect }: Partial<StoredResult>, found: Dialect | undefined): ReadOptions {
    const stored = Object.entries(
      layoutOptionsOf(typeof dialect === 'object' && dialect ? dialect : {}),
    ).filter(([option]) => !(option in this.flags));
    const differs = ([option, value]: [string, unknown]): boolean =>
      !HARMLESS.includes(option) && String(found?.[option as 'column']) !== String(value);
    const isOverruled = ['column', 'startColumn', 'format', 'layout'].some(
      (option) => option in this.flags,
    );
    return stored.some(differs) && !isOverruled ? Object.fromEntries(stored) : {};
  }

  /** A limit or a cost that neither the flags nor the file set is the result's own. */
  private async readWithRule(layout: ReadOptions, rule: ReadOptions): Promise<Read> {
    const unset = (options: readonly (keyof ReadOptions)[]): ReadOptions =>
      Object.fromEntries(
        options
          .filter((option) => option in rule && !(option in this.flags))
          .map((option) => [option, rule[option]]),
      );
    const { fromResult, absentLimits } = await this.readWithRemedies(layout, rule);
    return this.read({ ...fromResult, ...unset([...absentLimits, ...COST_OPTIONS, 'oversize']) });
  }

  /** The result's capacity and columns are used only where the file cannot be read without. */
  private async readWithRemedies(options: ReadOptions, rule: ReadOptions): Promise<Read> {
    try {
      return await this.read(options);
    } catch (error) {
      const asked = error instanceof FormatError ? error.remedy?.option : undefined;
      const remedy = REMEDIES.get(asked)?.find(
        (option) => option in rule && !(option in options) && !(option in this.flags),
      );
      if (!remedy) {
        throw error;
      }
      return this.readWithRemedies({ ...options, [remedy]: rule[remedy] }, rule);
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
    const problems = await this.problemsWith({ ...fromResult, ...this.flags });
    const absentLimits = LIMIT_OPTIONS.filter((limit) =>
      problems.every(({ instance }) => instance[limit] === undefined),
    );
    return { problems, fromResult, absentLimits };
  }

  private async problemsWith(options: ReadOptions): Promise<readonly Problem[]> {
    if (options.groupBy === undefined) {
      return parseFile(this.file, await this.open(), options);
    }
    const groups = (await parseGroups(this.file, await this.open(), options)).flatMap(
      (table) => table.groups,
    );
    // A group that cannot be read has no result to check.
    for (const { error } of groups) {
      if (error) {
        noteOnce(`${labelOf(this.file)}: ${error.message}`);
      }
    }
    return groups.flatMap(({ problem }) => problem ?? []);
  }
}
