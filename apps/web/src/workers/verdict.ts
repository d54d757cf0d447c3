// A finished job in words.
import { sortedForVariant } from '@ooebp/core';
import {
  counted,
  describeCosts,
  describeOutcome,
  describeSource,
  describeStop,
  isSplit,
  type Plan,
  type Problem,
} from '@ooebp/io';
import type { Solved } from './job.js';
import { nextFitCount } from './next-fit.js';

export type Done = readonly (readonly [Problem, Solved])[];

export function headlineOf(plan: Plan, failedGroups: number): string {
  const missing = failedGroups > 0 ? `; ${counted(failedGroups, 'group')} not packed` : '';
  return describeOutcome(plan) + missing;
}

function describeBound({ totals }: Plan, done: Done): string {
  const [[, { proof }]] = done;
  const source = done.length > 1 ? 'a bound for each group' : describeSource(proof);
  const claim = totals.largestLoad
    ? 'No split has a largest load below'
    : 'No packing has fewer than';
  return `${claim} ${totals.lowerBound.text}, by ${source}.`;
}

/** Under the variant `min`, only decreasing sizes make Next Fit's bins valid. */
function describeNextFit({ totals: { binCount, largestLoad } }: Plan, done: Done): string {
  if (largestLoad) {
    return '';
  }
  let nextFit = 0;
  for (const [{ instance }, result] of done) {
    const arriving =
      !isSplit(result) && result.variant === 'min' ? sortedForVariant(instance, 'min') : instance;
    nextFit += nextFitCount(arriving);
  }
  const rule = 'The plain rule (Next Fit), which fills one bin at a time, would use';
  if (nextFit === binCount) {
    return `${rule} as many.`;
  }
  const difference = Math.abs(nextFit - binCount).toLocaleString('en');
  return `${rule} ${counted(nextFit, 'bin')}: ${difference} ${nextFit > binCount ? 'more' : 'fewer'}.`;
}

/** A paragraph each. */
export function findingsOf(plan: Plan, done: Done): string[] {
  const results = done.map(([, result]) => result);
  const seconds = results.reduce((sum, result) => sum + result.seconds, 0);
  const ending =
    results.findLast(({ stoppedBy }) => stoppedBy !== 'finished')?.stoppedBy ?? 'finished';
  const [[problem, result]] = done;
  const stages = done.length === 1 && !isSplit(result) ? result.stages : undefined;
  const sentences = [
    describeBound(plan, done),
    ending === 'finished'
      ? `Done in ${seconds.toFixed(2)} s.`
      : `This is the best so far: ${describeStop(ending)} after ${seconds.toFixed(2)} s.`,
    stages ? `The scheme used ${stages.groups} groups and ${stages.columns} configurations.` : '',
    ...results.flatMap(({ faults = [] }) => faults.map((fault) => `A method failed (${fault}).`)),
    done.length === 1 ? describeCosts(problem, result) : '',
  ];
  return [sentences.filter(Boolean).join(' '), describeNextFit(plan, done)].filter(Boolean);
}
