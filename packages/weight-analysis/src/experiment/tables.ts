// An experiment as tables of text, which `@ooebp/io` writes as CSV, Markdown or LaTeX.
import { OptionError, quote } from '@ooebp/core';
import { isList } from '@ooebp/core/internal';
import type { Experiment } from './experiment.js';
import type { SetSummary, Standing, Summary } from './summary.js';
import type { Run, Trial } from './trial.js';

/** What `tableToCsv`, `tableToMarkdown` and `tableToLatex` of `@ooebp/io` take. */
export interface ExperimentTable {
  readonly columns: { readonly title: string; readonly align: 'left' | 'right' }[];
  readonly sections: { readonly heading?: string; readonly rows: string[][] }[];
}

type Column<R> = readonly [
  title: string,
  align: 'left' | 'right',
  cell: (row: R) => string | number | undefined,
];

const DECIMALS = 4;

export function checkExperiment(experiment: Experiment): Experiment {
  if (isList(experiment?.trials) && isList(experiment.sets) && experiment.summary) {
    return experiment;
  }
  throw new OptionError('experiment', `must come from runExperiment, not be ${quote(experiment)}`);
}

function tableOf<R>(
  columns: readonly Column<R>[],
  sections: readonly { heading?: string; rows: readonly R[] }[],
): ExperimentTable {
  return {
    columns: columns.map(([title, align]) => ({ title, align })),
    sections: sections.map((section) => ({
      ...section,
      rows: section.rows.map((row) => columns.map(([, , cell]) => String(cell(row) ?? ''))),
    })),
  };
}

const RUN_COLUMNS: readonly Column<{ trial: Trial; run: Run }>[] = [
  ['instance', 'left', ({ trial }) => trial.name],
  ['generator', 'left', ({ trial }) => trial.generator],
  ['items', 'right', ({ trial }) => trial.itemCount],
  ['seed', 'right', ({ trial }) => trial.seed],
  ['algorithm', 'left', ({ run }) => run.algorithm],
  ['bins', 'right', ({ run }) => run.binCount],
  ['lower_bound', 'right', ({ trial }) => trial.lowerBound],
  ['best_bins', 'right', ({ trial }) => trial.bestBinCount],
  ['ratio', 'right', ({ run }) => run.ratio],
  ['ratio_to', 'left', ({ trial }) => trial.ratioTo],
  ['open_bins', 'right', ({ run }) => run.peakOpenBins],
  ['seconds', 'right', ({ run }) => run.seconds.toFixed(DECIMALS)],
];

/**
 * A row for each algorithm on each instance.
 * @throws `OptionError` if it is not given an experiment.
 */
export function runsTable(experiment: Experiment): ExperimentTable {
  const { trials } = checkExperiment(experiment);
  const rows = trials.flatMap((trial) => trial.runs.map((run) => ({ trial, run })));
  return tableOf(RUN_COLUMNS, [{ rows }]);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** What the ratios are to. The gap is rounded up, to a tenth of a percent. */
function describeReference({ instanceCount, optimumCount, largestGap }: Summary): string {
  if (optimumCount === instanceCount) {
    return 'to the optimum';
  }
  const bound = `a bound within ${(Math.ceil(1000 * largestGap) / 10).toFixed(1)}%`;
  return optimumCount === 0
    ? `to ${bound} of the optimum`
    : `to the optimum (${optimumCount}) or ${bound} (${instanceCount - optimumCount})`;
}

type Line = Standing & { readonly set: SetSummary };

const SUMMARY_COLUMNS: readonly Column<Line>[] = [
  [
    'algorithm',
    'left',
    ({ algorithm, instanceCount, set }) =>
      instanceCount < set.instanceCount ? `${algorithm} (on ${instanceCount})` : algorithm,
  ],
  ['mean', 'right', ({ meanRatio }) => meanRatio.toFixed(DECIMALS)],
  [
    '95% interval',
    'right',
    ({ interval }) => interval && `[${interval.map((end) => end.toFixed(DECIMALS)).join(', ')}]`,
  ],
  ['worst', 'right', ({ worstRatio }) => worstRatio.toFixed(DECIMALS)],
  // A set's heading has the rest of a random instance's name.
  [
    'worst on',
    'left',
    ({ worstInstance, set }) =>
      (set.generator && /seed \d+$/.exec(worstInstance)?.[0]) ?? worstInstance,
  ],
  ['most open', 'right', ({ mostOpenBins }) => mostOpenBins],
];

/**
 * A row for each algorithm, in a section for each set of instances, and then in one for all. Each
 * heading says whether the ratios are to the optimum or to a bound.
 * @throws `OptionError` if it is not given an experiment.
 */
export function summaryTable(experiment: Experiment): ExperimentTable {
  const { sets, summary } = checkExperiment(experiment);
  const sectionOf = (set: SetSummary, subject: string): { heading: string; rows: Line[] } => ({
    heading: `${subject}: ratios ${describeReference(set)}`,
    rows: set.algorithms.map((standing) => ({ ...standing, set })),
  });
  const sections = sets.map((set) => {
    const { generator, itemCount = 0, instanceCount } = set;
    const kind = generator ? [generator, counted(itemCount, 'item')] : [];
    return sectionOf(set, [...kind, counted(instanceCount, 'instance')].join(', '));
  });
  const all = sectionOf(summary, `all ${counted(summary.instanceCount, 'instance')}`);
  return tableOf(SUMMARY_COLUMNS, sets.length > 1 ? [...sections, all] : sections);
}
