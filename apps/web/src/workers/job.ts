// What the Pack view asks for: one problem or a table of groups, packed or split.
import type { AptasResult } from '@ooebp/aptas';
import { sizeToNumber, type Variant } from '@ooebp/core';
import { type GroupedTable, type Preview, type Problem, readGroups, type Row } from '@ooebp/io';
import { type Progress, solve, type SolveResult, split, type SplitResult } from '@ooebp/solver';
import type { Forms } from '../forms.js';
import { numberOf } from './outcome.js';
import { inputOf, loadSource, noItems } from './source.js';

export type Solved =
  (SolveResult<Row> & Partial<Pick<AptasResult<Row>, 'stages'>>) | SplitResult<Row>;

/** In a split, `binCount` is the largest load. */
export interface JobProgress extends Progress {
  readonly group?: string;
}

export interface Job {
  /** A group that could not be read has none. */
  readonly problems: readonly (Problem | undefined)[];
  readonly table?: GroupedTable;
  /** Of all problems in the file. */
  readonly names: readonly string[];
}

export async function readJob(
  form: Forms['pack'],
  file: File | undefined,
  onPreview: (preview: Preview) => void,
): Promise<Job> {
  const forSplit = {
    bins: numberOf(form.bins),
    capacity: undefined,
    maxOverflow: undefined,
    oversize: undefined,
  };
  const more = { onPreview, ...(form.goal === 'split' && forSplit) };
  if (form.groupBy === '') {
    const { problem, summary } = await loadSource({ form, file }, more);
    return { problems: [problem], names: summary.names };
  }
  const [data, options] = await inputOf({ form, file });
  const tables = await readGroups(data, { ...options, ...more, groupBy: form.groupBy });
  const table = tables[Number(form.problem)] ?? tables[0];
  if (!table?.groups.some(({ problem }) => problem)) {
    throw table?.groups[0]?.error ?? noItems();
  }
  return {
    table,
    problems: table.groups.map(({ problem }) => problem),
    names: tables.map(({ name }) => name),
  };
}

export async function solveProblem(
  { instance, group }: Problem,
  form: Forms['pack'],
  signal: AbortSignal,
  report: (progress: JobProgress) => void,
): Promise<Solved> {
  const limits = { timeLimit: numberOf(form.timeLimit), signal };
  const threads = navigator.hardwareConcurrency;
  if (form.goal === 'split') {
    return split(instance, {
      ...limits,
      threads,
      bins: numberOf(form.bins),
      onProgress: ({ largestLoad, lowerBound, seconds }) =>
        report({
          binCount: sizeToNumber(largestLoad),
          lowerBound: sizeToNumber(lowerBound),
          seconds,
          group,
        }),
    });
  }
  const options = {
    ...limits,
    variant: form.variant as Variant,
    onProgress: (progress: Progress) => report({ ...progress, group }),
  };
  if (form.method !== 'aptas') {
    return solve(instance, { ...options, threads, tidy: true });
  }
  const { approximate } = await import('@ooebp/aptas');
  return approximate(instance, {
    ...options,
    intervals: numberOf(form.intervals),
    groups: numberOf(form.groups),
  });
}
