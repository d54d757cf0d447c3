import { quote } from '@ooebp/core';
import {
  compactResultToJson,
  describeReading,
  formatCount,
  type GroupedTable,
  hasStock,
  isSplit,
  layoutOptionsOf,
  LIMITS,
  type Plan,
  planOf,
  planOfGroups,
  planToText,
  type Problem,
  type ReadOptions,
  resultToJson,
  splitToJson,
  stockResultToJson,
} from '@ooebp/io';
import { report, UsageError } from './failure.js';
import type { OutputFlags } from './flags.js';
import type { Loaded } from './input.js';
import { listsItems } from './output-kind.js';
import { Output } from './output.js';
import { summariseStock, summariseStockGroups } from './stock/stock-summary.js';
import { type AnyOutcome, type Outcome, summarise, summariseGroups } from './summary.js';
import { print, warn } from './terminal.js';

function printPlan(plan: Plan): void {
  print(`\n${planToText(plan, { heading: false }).trimEnd()}`);
}

/** Prints each result, and writes it where `--output` says. */
export class Reporter {
  private readonly flags: OutputFlags & ReadOptions;
  private readonly inputs: readonly string[];
  private readonly outputs: Output[];
  private readonly tables: GroupedTable[] = [];
  private readonly byGroup = new Map<Problem, AnyOutcome>();
  private count = 0;
  private hasHiddenBins = false;

  constructor(flags: OutputFlags & ReadOptions, inputs: readonly string[]) {
    this.flags = flags;
    this.inputs = inputs;
    this.outputs = (flags.outputList ?? []).map((path) => new Output(path, flags, inputs));
  }

  admitTable(table: GroupedTable): void {
    this.outputs.forEach((output) =>
      output.admitTable(table, this.tables.length > 0 || this.inputs.length > 1),
    );
    this.tables.push(table);
  }

  /** Call this before the work on a problem, so that none is done in vain. */
  admit(loaded: Loaded): void {
    const { name, instance } = loaded.problem;
    if (instance.itemCount > LIMITS.items && listsItems(this.flags)) {
      throw new UsageError(
        `${quote(name)} has ${formatCount(instance.itemCount)} items, and this output can list only ${formatCount(LIMITS.items)}. With --compact, solve writes equal bins once, with their count`,
      );
    }
    this.outputs.forEach((output) => output.admit(loaded));
  }

  async add(
    { problem, isOneOfMany }: Loaded,
    result: AnyOutcome,
    details: readonly string[] = [],
  ): Promise<void> {
    const { flags, outputs } = this;
    const { json, plan } = flags;
    const line =
      json || outputs.some(({ kind }) => kind === '.json') ? this.jsonOf(problem, result) : '';
    // A guess must not be silent, and JSON is seldom read by eye.
    if (json && process.stderr.isTTY) {
      warn('note', `${problem.name}: ${describeReading(problem, result)}`);
    }
    const isBrief = isOneOfMany || plan === true;
    const summary = (): string =>
      hasStock(result)
        ? summariseStock(problem, result, details, isBrief, flags)
        : summarise(problem, result, details, isBrief, flags);
    print(json ? line : `${this.count++ > 0 ? '\n' : ''}${summary()}`);
    if (problem.group !== undefined) {
      this.byGroup.set(problem, result);
    } else if (plan) {
      printPlan(planOf(problem, result, flags));
    }
    this.hasHiddenBins ||= isOneOfMany && result.binCount > 0;
    for (const output of outputs) {
      await output.add(problem, result, line).catch(report);
    }
  }

  /** Writes the files of results that are gathered so far, before it returns. */
  async flush(): Promise<void> {
    await Promise.all(this.outputs.map((output) => output.flush().catch(report)));
  }

  async finish(): Promise<void> {
    const { json, plan } = this.flags;
    await this.flush();
    for (const table of this.tables) {
      await this.finishTable(table);
    }
    if (this.hasHiddenBins && !json && !plan && this.outputs.length === 0) {
      warn('note', '--plan prints the bins.');
    }
  }

  private jsonOf(problem: Problem, result: AnyOutcome): string {
    const { compact } = this.flags;
    const extra = { readWith: layoutOptionsOf(this.flags) };
    if (hasStock(result)) {
      return stockResultToJson(problem, result, { ...extra, compact });
    }
    if (isSplit(result)) {
      return splitToJson(problem, result, extra);
    }
    return (compact ? compactResultToJson : resultToJson)(problem, result, extra);
  }

  private async finishTable(table: GroupedTable): Promise<void> {
    const { flags } = this;
    const results = table.groups.map(({ problem }) => problem && this.byGroup.get(problem));
    for (const output of this.outputs) {
      await output.addTable(table, results).catch(report);
    }
    if (!flags.json) {
      const isStocked = results.some((result) => result && hasStock(result));
      print(
        `\n${isStocked ? summariseStockGroups(table, results, flags) : summariseGroups(table, results as (Outcome | undefined)[])}`,
      );
    }
    if (flags.plan) {
      printPlan(planOfGroups(table, results, flags));
    }
  }
}
