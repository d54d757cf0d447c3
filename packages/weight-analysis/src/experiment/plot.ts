// An experiment as a line plot, which `@ooebp/io` writes as SVG.
import { OptionError } from '@ooebp/core';
import { checkChoice } from '@ooebp/core/internal';
import type { Experiment } from './experiment.js';
import { intervalOf, meanOf } from './statistics.js';
import { groupsOf } from './summary.js';
import { checkExperiment, counted } from './tables.js';
import type { Run, Trial } from './trial.js';

/** What `plotToSvg` of `@ooebp/io` takes. A point is a mean, with its 95% interval if it has one. */
export interface RatioPlot {
  readonly xLabel: string;
  readonly yLabel: string;
  readonly logX: boolean;
  readonly panels: {
    readonly title: string;
    readonly lines: {
      readonly name: string;
      readonly points: { x: number; y: number; low?: number; high?: number }[];
    }[];
  }[];
}

type Lines = RatioPlot['panels'][number]['lines'];
type Samples = (run: Run, trial: Trial) => Run['checkpoints'];

function linesOf(trials: readonly Trial[], samplesOf: Samples): Lines {
  const samples = trials.flatMap((trial) =>
    trial.runs.flatMap((run) =>
      samplesOf(run, trial).map((sample) => ({ ...sample, name: run.algorithm })),
    ),
  );
  return groupsOf(samples, ({ name }) => name).map((line) => {
    const points = groupsOf(line, ({ itemCount }) => itemCount).map((point) => {
      const ratios = point.map(({ ratio }) => ratio);
      const interval = intervalOf(ratios);
      const bar = interval && { low: interval[0], high: interval[1] };
      return { x: point[0].itemCount, y: meanOf(ratios), ...bar };
    });
    return { name: line[0].name, points: points.sort((a, b) => a.x - b.x) };
  });
}

function againstLength({ trials, summary }: Experiment): RatioPlot {
  const isExact = summary.optimumCount === summary.instanceCount;
  return {
    xLabel: 'items',
    yLabel: `bins over ${isExact ? 'the optimum' : 'a lower bound'}`,
    logX: true,
    panels: groupsOf(trials, ({ generator }) => generator).map((group) => ({
      title: group[0].generator ?? '',
      lines: linesOf(group, ({ ratio }, { itemCount }) => [{ itemCount, ratio }]),
    })),
  };
}

function alongSequence({ trials }: Experiment): RatioPlot {
  if (trials.some(({ itemCount, runs }) => itemCount > 0 && runs[0].checkpoints.length === 0)) {
    throw new OptionError(
      'checkpoints',
      'must be given to runExperiment, to plot along a sequence',
    );
  }
  const keyOf = ({ generator, itemCount }: Trial): string => `${itemCount} ${generator ?? ''}`;
  const titleOf = ([{ name, generator, itemCount }, ...others]: readonly Trial[]): string =>
    others.length === 0
      ? name
      : `${generator ? `${generator}, ` : ''}${counted(itemCount, 'item')}, mean of ${others.length + 1}`;
  return {
    xLabel: 'items placed',
    yLabel: 'bins so far over the suffix bound',
    logX: false,
    panels: groupsOf(trials, keyOf).map((group) => ({
      title: titleOf(group),
      lines: linesOf(group, ({ checkpoints }) => checkpoints),
    })),
  };
}

/**
 * The mean ratio of each algorithm, against the instances' `length` or along their `sequence`.
 * @param kind The default is `length` if the lengths differ or there are no checkpoints.
 * @throws `OptionError` if it is not given an experiment, or `sequence` has no checkpoints to show.
 */
export function ratioPlot(experiment: Experiment, kind?: 'length' | 'sequence'): RatioPlot {
  const { trials } = checkExperiment(experiment);
  const lengthsDiffer = groupsOf(trials, ({ generator }) => generator).some((group) =>
    group.some(({ itemCount }) => itemCount !== group[0].itemCount),
  );
  const hasCheckpoints = trials.some(({ runs }) => runs[0].checkpoints.length > 0);
  const fallback = lengthsDiffer || !hasCheckpoints ? 'length' : 'sequence';
  const isLength = checkChoice('kind', kind ?? fallback, ['length', 'sequence']) === 'length';
  return isLength ? againstLength(experiment) : alongSequence(experiment);
}
