// A finished job in words.
import { sortedForVariant } from '@ooebp/core';
import {
  counted,
  describeCosts,
  describeOutcome,
  describeStop,
  formatCount,
  isSplit,
  type Plan,
} from '@ooebp/io';
import type { Finished } from './finished.js';
import { nextFitCount } from './next-fit.js';
import type { Results } from './turns.js';
import { type Done, whyOf } from './why.js';

/** Next Fit goes item by item, which would hold up the answer to a list with large counts. */
const MOST_FOR_NEXT_FIT = 200_000;

export function headlineOf(plan: Plan): string {
  const { unpackedGroups, binCount } = plan.totals;
  return unpackedGroups
    ? `Incomplete: ${counted(unpackedGroups, 'group')} not packed, and ${counted(binCount, 'bin')} for the rest`
    : describeOutcome(plan);
}

/** Under the variant `min`, only decreasing sizes make Next Fit's bins valid. */
function describeNextFit(
  { totals: { binCount, largestLoad, price, itemCount } }: Plan,
  done: Done,
): string {
  if (largestLoad || price || itemCount > MOST_FOR_NEXT_FIT) {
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
  const difference = formatCount(Math.abs(nextFit - binCount));
  return `${rule} ${counted(nextFit, 'bin')}: ${difference} ${nextFit > binCount ? 'more' : 'fewer'}.`;
}

function describeEnd(done: Done, { seconds, isStopped }: Results): string {
  const ending = done.findLast(([, { stoppedBy }]) => stoppedBy !== 'finished')?.[1].stoppedBy;
  return ending
    ? `This is the best so far: ${describeStop(isStopped ? 'cancelled' : ending)} after ${seconds.toFixed(2)} s.`
    : `Done in ${seconds.toFixed(2)} s.`;
}

/** A paragraph each. */
export function findingsOf({ job, plan, done }: Finished, results: Results): string[] {
  const sentences = [
    describeNextFit(plan, done),
    done.length === 1 ? describeCosts(...done[0]) : '',
    ...done.flatMap(([, { faults = [] }]) => faults.map((fault) => `A method failed (${fault}).`)),
    describeEnd(done, results),
  ];
  return [whyOf(plan, done, job.form.valueColumn !== ''), sentences.filter(Boolean).join(' ')];
}
