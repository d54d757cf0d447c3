import { intervalOf, meanOf } from './statistics.js';
import type { Trial } from './trial.js';

/** How one algorithm did on some instances. */
export interface Standing {
  readonly algorithm: string;
  /** By default, an algorithm that takes no limits sits out the instances that have them. */
  readonly instanceCount: number;
  readonly meanRatio: number;
  /** Student's 95% confidence interval for the mean, cut off at 1. One instance gives none. */
  readonly interval?: readonly [low: number, high: number];
  readonly worstRatio: number;
  /** The name of the first instance with that ratio. */
  readonly worstInstance: string;
  /** The mean of the runs' `peakOpenBins`. */
  readonly meanOpenBins: number;
  /** The largest of them. */
  readonly mostOpenBins: number;
}

/** How all algorithms did on some instances. */
export interface Summary {
  readonly instanceCount: number;
  /** On so many, the ratios are to the optimum. On the others, they are to a lower bound. */
  readonly optimumCount: number;
  /** No bound is further below its optimum than this share of it. */
  readonly largestGap: number;
  readonly algorithms: readonly Standing[];
}

/** The summary of one generator at one length, or of all instances that were given by name. */
export interface SetSummary extends Summary {
  /** Only for generated instances. */
  readonly generator?: string;
  /** Only for generated instances. */
  readonly itemCount?: number;
}

/** In the order of their first members. */
export function groupsOf<T>(members: readonly T[], keyOf: (member: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const member of members) {
    const key = keyOf(member);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(member);
  }
  return [...groups.values()];
}

export function summaryOf(trials: readonly Trial[]): Summary {
  const allRuns = trials.flatMap(({ name, runs }) => runs.map((run) => ({ ...run, name })));
  const algorithms = groupsOf(allRuns, (run) => run.algorithm).map((runs): Standing => {
    const ratios = runs.map(({ ratio }) => ratio);
    const peaks = runs.map(({ peakOpenBins }) => peakOpenBins);
    const worst = runs.reduce((a, b) => (b.ratio > a.ratio ? b : a));
    const interval = intervalOf(ratios);
    return {
      algorithm: worst.algorithm,
      instanceCount: runs.length,
      meanRatio: meanOf(ratios),
      ...(interval && { interval }),
      worstRatio: worst.ratio,
      worstInstance: worst.name,
      meanOpenBins: meanOf(peaks),
      mostOpenBins: peaks.reduce((a, b) => Math.max(a, b)),
    };
  });
  const open = trials.filter(({ ratioTo }) => ratioTo === 'bound');
  return {
    instanceCount: trials.length,
    optimumCount: trials.length - open.length,
    largestGap: open.reduce(
      (most, { lowerBound, bestBinCount }) =>
        Math.max(most, (bestBinCount - lowerBound) / bestBinCount),
      0,
    ),
    algorithms,
  };
}

export function setsOf(trials: readonly Trial[]): SetSummary[] {
  const keyOf = ({ generator, itemCount }: Trial): string | undefined =>
    generator && `${itemCount} ${generator}`;
  return groupsOf(trials, keyOf).map((set) => {
    const { generator, itemCount } = set[0];
    return { ...(generator && { generator, itemCount }), ...summaryOf(set) };
  });
}
