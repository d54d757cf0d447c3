// One value of --output: a file, or with {name} one for each problem.
import {
  checkRoomForPlan,
  type GroupedTable,
  groupsToCsv,
  hasStock,
  packingToCsvChunks,
  packingToSvg,
  planOf,
  planOfGroups,
  type Problem,
  type ReadOptions,
} from '@ooebp/io';
import { concerning, UsageError } from './failure.js';
import { checkWritable, writeAtomically } from './files.js';
import type { OutputFlags } from './flags.js';
import type { Loaded } from './input.js';
import { kindOf, OUTPUT_KINDS, planWriterFor } from './output-kind.js';
import type { AnyOutcome } from './summary.js';
import { showShare, showStatus } from './terminal.js';

const NAME = '{name}';

type Chunks = (string | Uint8Array)[];

export class Output {
  readonly kind: string;
  private readonly path: string;
  private readonly flags: OutputFlags & ReadOptions;
  private readonly inputs: readonly string[];
  /** For a single .json file of many results. */
  private readonly lines: string[] = [];
  private readonly paths = new WeakMap<Problem, string>();
  private readonly written = new Set<string>();
  /** By name, the highest number that it has been given. */
  private readonly copies = new Map<string, number>();

  constructor(path: string, flags: OutputFlags & ReadOptions, inputs: readonly string[]) {
    [this.path, this.kind, this.flags, this.inputs] = [path, kindOf(path), flags, inputs];
    if (!OUTPUT_KINDS.includes(this.kind)) {
      throw new UsageError(
        '--output must end in .json, .csv or .svg, or for a plan in .txt, .html or .xlsx',
      );
    }
    if (flags.compact && this.kind === '.svg') {
      throw new UsageError('An .svg file draws every bin. With --compact, write the plan as .html');
    }
    checkWritable(path, inputs);
  }

  /** Whether all groups go into one plan, or into one CSV file with the rows in their own order. */
  private get joinsGroups(): boolean {
    const canJoin = this.kind === '.csv' || planWriterFor(this.kind, this.flags) !== undefined;
    return this.flags.groupBy !== undefined && canJoin && !this.path.includes(NAME);
  }

  admitTable({ groups }: GroupedTable, isOneOfMany: boolean): void {
    if (!this.joinsGroups) {
      return;
    }
    if (isOneOfMany) {
      throw new UsageError(
        `One ${this.kind} file holds the groups of one table. For several, put ${NAME} into --output`,
      );
    }
    this.checkRoom(groups.flatMap(({ problem }) => problem ?? []));
  }

  admit({ problem, isOneOfMany }: Loaded): void {
    if (this.joinsGroups) {
      return;
    }
    if (isOneOfMany && this.kind !== '.json' && !this.path.includes(NAME)) {
      throw new UsageError(
        `One ${this.kind} file holds one instance. For several, put ${NAME} into --output`,
      );
    }
    this.checkRoom([problem]);
    checkWritable(this.pathFor(problem), this.inputs);
  }

  /** `line` is the result as JSON. */
  async add(problem: Problem, result: AnyOutcome, line: string): Promise<void> {
    if (this.joinsGroups) {
      return;
    }
    if (this.kind === '.json' && !this.path.includes(NAME)) {
      return void this.lines.push(`${line}\n`);
    }
    const path = this.pathFor(problem);
    await concerning(path, async () =>
      writeAtomically(
        path,
        this.kind === '.json' ? [`${line}\n`] : await this.render(problem, result, path),
      ),
    );
    showStatus('');
  }

  async addTable(table: GroupedTable, results: readonly (AnyOutcome | undefined)[]): Promise<void> {
    const { path, flags } = this;
    const writePlan = planWriterFor(this.kind, flags);
    if (this.joinsGroups) {
      await concerning(path, async () =>
        writeAtomically(path, [
          writePlan
            ? await writePlan(planOfGroups(table, results, flags), flags)
            : groupsToCsv(table, results, flags),
        ]),
      );
    }
  }

  /** Writes the results that it has gathered. It does that before it returns, so it can be called on exit. */
  flush(): Promise<void> {
    return concerning(this.path, () => {
      if (this.lines.length > 0) {
        writeAtomically(this.path, this.lines);
      }
    });
  }

  private checkRoom(problems: readonly Problem[]): void {
    if (this.kind === '.html' || this.kind === '.xlsx') {
      checkRoomForPlan(problems, this.kind === '.html' ? 'html' : 'xlsx', this.flags);
    }
  }

  private async render(problem: Problem, result: AnyOutcome, path: string): Promise<Chunks> {
    const writePlan = planWriterFor(this.kind, this.flags);
    if (writePlan) {
      return [await writePlan(planOf(problem, result, this.flags), this.flags)];
    }
    if (this.kind === '.svg' && !hasStock(result)) {
      return [packingToSvg(problem, result)];
    }
    return packingToCsvChunks(
      problem,
      result,
      (share) => showShare(`Writing ${path}`, share),
      this.flags,
    );
  }

  /** Names come from files, so they may not lead to another folder or to each other's output. */
  private pathFor(problem: Problem): string {
    const { name, group } = problem;
    const known = this.path.includes(NAME) ? this.paths.get(problem) : this.path;
    if (known !== undefined) {
      return known;
    }
    // A long name of the table must not crowd out the group's.
    const table = group === undefined ? name : name.slice(0, -group.length - 1);
    const parts = group === undefined ? [table] : [table, group];
    const safe = parts
      .map((part) => part.replace(/[^\p{L}\p{N}._-]|^\./gu, '_').slice(0, 60 / parts.length))
      .join('_');
    let copy = this.copies.get(safe.toLowerCase()) ?? 1;
    const pathOf = (): string => this.path.replaceAll(NAME, copy === 1 ? safe : `${safe}-${copy}`);
    while (this.written.has(pathOf().toLowerCase())) {
      copy++;
    }
    this.copies.set(safe.toLowerCase(), copy);
    this.written.add(pathOf().toLowerCase());
    this.paths.set(problem, pathOf());
    return pathOf();
  }
}
