// A finished job in words.
import { sortedForVariant } from '@ooebp/core';
import { counted, describeCosts, isSplit, type Plan, type Problem } from '@ooebp/io';
import type { Solved } from './job.js';
import { nextFitCount } from './next-fit.js';

const SOURCES = {
  suffix: 'the suffix bound',
  'dual-feasible': 'the sizes and the hard limit',
  prices: 'prices from a linear program',
  groups: 'prices from a linear program',
  curves: 'prices from a linear program',
  search: 'a complete search',
  counting: 'the sizes alone',
};
const ENDINGS = {
  finished: 'Done in',
  target: 'The target ended it after',
  'work-limit': 'The work limit ended it after',
  'time-limit': 'The time limit ended it after',
  fault: 'A fault ended it, with the best so far, after',
  cancelled: 'Stopped, with the best so far, after',
};

export type Done = readonly (readonly [Problem, Solved])[];

export function headlineOf({ totals }: Plan, failedGroups: number): string {
  const { binCount, largestLoad, lowerBound, isOptimal } = totals;
  const figure = largestLoad ? `Largest load ${largestLoad.text}` : counted(binCount, 'bin');
  const doubt = largestLoad
    ? `and none can be below ${lowerBound.text}`
    : `at most ${(binCount - lowerBound.value).toLocaleString('en')} above the optimum`;
  const missing = failedGroups > 0 ? `; ${counted(failedGroups, 'group')} not packed` : '';
  return `${figure}, ${isOptimal ? 'proven optimal' : doubt}${missing}`;
}

function describeBound({ totals }: Plan, done: Done): string {
  const [[, { proof }]] = done;
  const source =
    done.length > 1
      ? 'a bound for each group'
      : SOURCES[proof.kind === 'packing' ? proof.proof.kind : proof.kind];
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
    `${ENDINGS[ending]} ${seconds.toFixed(2)} s.`,
    stages ? `The scheme used ${stages.groups} groups and ${stages.columns} configurations.` : '',
    ...results.flatMap(({ faults = [] }) => faults.map((fault) => `A method failed (${fault}).`)),
    done.length === 1 ? describeCosts(problem, result) : '',
  ];
  return [sentences.filter(Boolean).join(' '), describeNextFit(plan, done)].filter(Boolean);
}
