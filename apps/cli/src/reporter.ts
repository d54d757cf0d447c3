import { quote } from '@ooebp/core';
import {
  compactResultToJson,
  describeReading,
  formatCount,
  type GroupedTable,
  groupsToCsv,
  isSplit,
  layoutOptionsOf,
  LIMITS,
  packingToCsvChunks,
  packingToSvg,
  type Plan,
  planOf,
  planOfGroups,
  planToText,
  type Problem,
  type ReadOptions,
  resultToJson,
  splitToJson,
} from '@ooebp/io';
import { concerning, UsageError } from './failure.js';
import { checkWritable, writeAtomically } from './files.js';
import type { OutputFlags } from './flags.js';
import type { Loaded } from './input.js';
import { kindOf, listsItems, OUTPUT_KINDS, planWriterFor } from './output-kind.js';
import { type Outcome, summarise, summariseGroups } from './summary.js';
import { print, showShare, showStatus, warn } from './terminal.js';

const NAME = '{name}';

type Chunks = (string | Uint8Array)[];

function printPlan(plan: Plan): void {
  print(`\n${planToText(plan, { heading: false }).trimEnd()}`);
}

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
  private hasHiddenBins = false;

  constructor(flags: OutputFlags & ReadOptions, inputs: readonly string[]) {
    const { output } = flags;
    this.flags = flags;
    this.inputs = inputs;
    this.kind = kindOf(flags);
    if (output === undefined) {
      return;
    }
    if (!OUTPUT_KINDS.includes(this.kind)) {
      throw new UsageError(
        '--output must end in .json, .csv or .svg, or for a plan in .txt, .html or .xlsx',
      );
    }
    if (flags.compact && this.kind === '.svg') {
      throw new UsageError('An .svg file draws every bin. With --compact, write the plan as .html');
    }
    checkWritable(output, inputs);
  }

  /** Whether all groups go into one plan, or into one CSV file with the rows in their own order. */
  private get joinsGroups(): boolean {
    const { groupBy, output } = this.flags;
    const canJoin = this.kind === '.csv' || planWriterFor(this.flags) !== undefined;
    return groupBy !== undefined && canJoin && !output?.includes(NAME);
  }

  admitTable(table: GroupedTable): void {
    if (this.joinsGroups && (this.tables.length > 0 || this.inputs.length > 1)) {
      throw new UsageError(
        `One ${this.kind} file holds the groups of one table. For several, put ${NAME} into --output`,
      );
    }
    this.tables.push(table);
  }

  /** Call this before the work on a problem, so that none is done in vain. */
  admit({ problem, isOneOfMany }: Loaded): void {
    const { output } = this.flags;
    const { itemCount } = problem.instance;
    if (itemCount > LIMITS.items && listsItems(this.flags)) {
      throw new UsageError(
        `${quote(problem.name)} has ${formatCount(itemCount)} items, and this output can list only ${formatCount(LIMITS.items)}. With --compact, solve writes equal bins once, with their count`,
      );
    }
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
    const { json, plan, output } = this.flags;
    const line = json || this.kind === '.json' ? this.jsonOf(problem, result) : '';
    // A guess must not be silent, and JSON is seldom read by eye.
    if (json && process.stderr.isTTY) {
      warn('note', `${problem.name}: ${describeReading(problem)}`);
    }
    print(
      json
        ? line
        : `${this.count++ > 0 ? '\n' : ''}${summarise(problem, result, details, isOneOfMany || plan === true)}`,
    );
    if (problem.group !== undefined) {
      this.byGroup.set(problem, result);
    } else if (plan) {
      printPlan(planOf(problem, result));
    }
    this.hasHiddenBins ||= isOneOfMany && result.binCount > 0;
    if (output === undefined || this.joinsGroups) {
      return;
    }
    if (this.kind === '.json' && !output.includes(NAME)) {
      return void this.lines.push(`${line}\n`);
    }
    const path = this.pathFor(output, problem);
    checkWritable(path, this.inputs);
    const chunks = this.kind === '.json' ? [`${line}\n`] : await this.render(problem, result, path);
    await concerning(path, () => writeAtomically(path, chunks));
    showStatus('');
  }

  private jsonOf(problem: Problem, result: Outcome): string {
    const extra = { readWith: layoutOptionsOf(this.flags) };
    if (isSplit(result)) {
      return splitToJson(problem, result, extra);
    }
    return (this.flags.compact ? compactResultToJson : resultToJson)(problem, result, extra);
  }

  private async render(problem: Problem, result: Outcome, path: string): Promise<Chunks> {
    const writePlan = planWriterFor(this.flags);
    if (writePlan) {
      return [await writePlan(planOf(problem, result), this.flags)];
    }
    if (this.kind === '.svg') {
      return [packingToSvg(problem, result)];
    }
    return packingToCsvChunks(problem, result, (share) => showShare(`Writing ${path}`, share));
  }

  private async finishTable(table: GroupedTable): Promise<void> {
    const { json, plan, output } = this.flags;
    const results = table.groups.map(({ problem }) => problem && this.byGroup.get(problem));
    if (output !== undefined && this.joinsGroups) {
      const writePlan = planWriterFor(this.flags);
      await concerning(output, async () => {
        const content = writePlan
          ? await writePlan(planOfGroups(table, results), this.flags)
          : groupsToCsv(table, results);
        writeAtomically(output, [content]);
      });
    }
    if (!json) {
      print(`\n${summariseGroups(table, results)}`);
    }
    if (plan) {
      printPlan(planOfGroups(table, results));
    }
  }

  async finish(): Promise<void> {
    const { json, plan, output } = this.flags;
    for (const table of this.tables) {
      await this.finishTable(table);
    }
    if (this.hasHiddenBins && !json && !plan && output === undefined) {
      warn('note', '--plan prints the bins.');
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
