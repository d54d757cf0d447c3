import { extname } from 'node:path';
import {
  describeReading,
  type GroupedTable,
  groupsToCsv,
  isSplit,
  packingToCsvChunks,
  packingToSvg,
  type Problem,
  type ReadOptions,
  resultToJson,
  splitToJson,
} from '@ooebp/io';
import { concerning, UsageError } from './failure.js';
import { checkWritable, writeAtomically } from './files.js';
import { layoutOptionsOf, type OutputFlags } from './flags.js';
import type { Loaded } from './input.js';
import { type Outcome, summarise, summariseGroups } from './summary.js';
import { print, showShare, showStatus, warn } from './terminal.js';

const NAME = '{name}';

/** Prints each result, and writes it where `--output` says. */
export class Reporter {
  private readonly flags: OutputFlags & ReadOptions;
  private readonly inputs: readonly string[];
  private readonly kind: string;
  /** For a single .json file of many results. */
  private readonly lines: string[] = [];
  private readonly written = new Set<string>();
  /** By name, the highest number that it has been given. */
  private readonly copies = new Map<string, number>();
  private readonly tables: GroupedTable[] = [];
  private readonly byGroup = new Map<Problem, Outcome>();
  private count = 0;

  constructor(flags: OutputFlags & ReadOptions, inputs: readonly string[]) {
    const { output } = flags;
    this.flags = flags;
    this.inputs = inputs;
    this.kind = extname(output ?? '')
      .toLowerCase()
      .replace('.jsonl', '.json');
    if (output === undefined) {
      return;
    }
    if (!['.json', '.csv', '.svg'].includes(this.kind)) {
      throw new UsageError('--output must end in .json, .csv or .svg');
    }
    checkWritable(output, inputs);
  }

  /** Whether all groups go into one CSV file, with the rows in their own order. */
  private get joinsGroups(): boolean {
    return (
      this.flags.groupBy !== undefined && this.kind === '.csv' && !this.flags.output?.includes(NAME)
    );
  }

  admitTable(table: GroupedTable): void {
    if (this.joinsGroups && (this.tables.length > 0 || this.inputs.length > 1)) {
      throw new UsageError(
        `One .csv file holds the groups of one table. For several, put ${NAME} into --output`,
      );
    }
    this.tables.push(table);
  }

  /** Call this before the work on a problem, so that none is done in vain. */
  admit({ isOneOfMany }: Loaded): void {
    const { output } = this.flags;
    if (
      !isOneOfMany ||
      this.joinsGroups ||
      output === undefined ||
      this.kind === '.json' ||
      output.includes(NAME)
    ) {
      return;
    }
    throw new UsageError(
      `One ${this.kind} file holds one instance. For several, put ${NAME} into --output`,
    );
  }

  async add(
    { problem, isOneOfMany }: Loaded,
    result: Outcome,
    details: readonly string[] = [],
  ): Promise<void> {
    const { json, output } = this.flags;
    const line = json || this.kind === '.json' ? this.jsonOf(problem, result) : '';
    // A guess must not be silent, and JSON is seldom read by eye.
    if (json && process.stderr.isTTY) {
      warn('note', `${problem.name}: ${describeReading(problem)}`);
    }
    print(
      json
        ? line
        : `${this.count++ > 0 ? '\n' : ''}${summarise(problem, result, details, isOneOfMany)}`,
    );
    if (problem.group !== undefined) {
      this.byGroup.set(problem, result);
    }
    if (output === undefined || this.joinsGroups) {
      return;
    }
    if (this.kind === '.json' && !output.includes(NAME)) {
      return void this.lines.push(`${line}\n`);
    }
    const path = this.pathFor(output, problem);
    checkWritable(path, this.inputs);
    const chunks = this.kind === '.json' ? [`${line}\n`] : this.render(problem, result, path);
    await concerning(path, () => writeAtomically(path, chunks));
    showStatus('');
  }

  private jsonOf(problem: Problem, result: Outcome): string {
    const extra = { readWith: layoutOptionsOf(this.flags) };
    return isSplit(result)
      ? splitToJson(problem, result, extra)
      : resultToJson(problem, result, extra);
  }

  private render(problem: Problem, result: Outcome, path: string): string[] {
    if (this.kind === '.svg') {
      return [packingToSvg(problem, result)];
    }
    return packingToCsvChunks(problem, result, (share) => showShare(`Writing ${path}`, share));
  }

  async finish(): Promise<void> {
    const { json, output } = this.flags;
    for (const table of this.tables) {
      const results = table.groups.map(({ problem }) => problem && this.byGroup.get(problem));
      if (output !== undefined && this.joinsGroups) {
        await concerning(output, () => writeAtomically(output, [groupsToCsv(table, results)]));
      }
      if (!json) {
        print(`\n${summariseGroups(table, results)}`);
      }
    }
    if (output !== undefined && this.lines.length > 0) {
      await concerning(output, () => writeAtomically(output, this.lines));
    }
  }

  /** Names come from files, so they may not lead to another folder or to each other's output. */
  private pathFor(pattern: string, { name, group }: Problem): string {
    // A long name of the table must not crowd out the group's.
    const table = group === undefined ? name : name.slice(0, -group.length - 1);
    const parts = group === undefined ? [table] : [table, group];
    const safe = parts
      .map((part) => part.replace(/[^\p{L}\p{N}._-]|^\./gu, '_').slice(0, 60 / parts.length))
      .join('_');
    let copy = this.copies.get(safe.toLowerCase()) ?? 1;
    const pathOf = (): string => pattern.replaceAll(NAME, copy === 1 ? safe : `${safe}-${copy}`);
    while (this.written.has(pathOf().toLowerCase())) {
      copy++;
    }
    this.copies.set(safe.toLowerCase(), copy);
    this.written.add(pathOf().toLowerCase());
    return pathOf();
  }
}
