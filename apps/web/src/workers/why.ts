// Why nothing beats the lower bound, for a reader who has never heard of one.
import { compareSizes, type Fraction, parseSize, type Proof } from '@ooebp/core';
import {
  counted,
  formatCount,
  hasStock,
  inspect,
  isSplit,
  type Plan,
  type Problem,
  showSize,
} from '@ooebp/io';
import type { Solved } from './job.js';
import { whyPrice } from './why-price.js';

export type Done = readonly (readonly [Problem, Solved])[];

/** Sorting more exact sizes than this would hold up the answer. */
const MOST_SORTED = 20_000;

const totalOf = (problem: Problem): Fraction => parseSize(inspect(problem).total);
const itemsOf = ({ instance }: Problem): string => `the ${counted(instance.itemCount, 'item')}`;

/** Largest first. A long list gives none. */
function sortedSizes({ instance }: Problem): Fraction[] {
  const length = instance.itemCount <= MOST_SORTED ? instance.itemCount : 0;
  return Array.from({ length }, (_, item) => instance.sizeAt(item)).sort((a, b) =>
    compareSizes(b, a),
  );
}

/** A sum that the reader can check, if one shows that `fewer` bins are too few. A cost that it leaves out only makes bins fuller. */
function whyByArithmetic(problem: Problem, fewer: number): string | undefined {
  const { capacity, maxOverflow, maxItems, spacing, itemCount } = problem.instance;
  const shown = (size: Fraction): string => showSize(problem, size);
  const [bins, total] = [counted(fewer, 'bin'), totalOf(problem)];
  if (maxItems !== undefined && itemCount > fewer * maxItems) {
    return `A bin takes at most ${counted(maxItems, 'item')}, so ${bins} would take ${formatCount(fewer * maxItems)}, and there are ${formatCount(itemCount)}.`;
  }
  const hardLimit = maxOverflow?.add(capacity);
  const spaced = total.add(spacing?.mul(itemCount - fewer) ?? 0);
  if (hardLimit?.mul(fewer).lt(spaced)) {
    return `A bin holds at most ${shown(hardLimit)}, so ${bins} would hold ${shown(hardLimit.mul(fewer))}, but the items ${spacing ? 'and their spacing ' : ''}add up to ${shown(spaced)}.`;
  }
  const sizes = sortedSizes(problem);
  if (sizes[fewer]?.gte(capacity)) {
    return `${formatCount(sizes.filter((size) => size.gte(capacity)).length)} items are at least ${shown(capacity)} each, and no bin can take two of those, since the first one closes it.`;
  }
  const closers = sizes.slice(0, fewer).reduce((sum, size) => sum.add(size), parseSize(0));
  const most = capacity.mul(fewer).add(closers);
  if (sizes.length > 0 && most.lte(total)) {
    return `A bin holds less than ${shown(capacity)} before its last item. Even with the largest ${fewer === 1 ? 'item' : `${formatCount(fewer)} items`} last, ${bins} would hold less than ${shown(most)}, but the items add up to ${shown(total)}.`;
  }
  return undefined;
}

function whyBins(problem: Problem, bound: number, proof: Proof | undefined): string {
  if (bound <= 1) {
    return bound === 1 ? 'Even one item needs a bin.' : 'No item needs a bin.';
  }
  const { maxOverflow, oversize } = problem.instance;
  // Items above the hard limit are outside all sums.
  const plain = maxOverflow && oversize ? undefined : whyByArithmetic(problem, bound - 1);
  if (plain) {
    return plain;
  }
  const [items, fewer] = [itemsOf(problem), counted(bound - 1, 'bin')];
  if (proof?.kind === 'search') {
    return `The solver divided all ways to put ${items} into ${fewer} into cases, and ruled out every one, in ${counted(proof.nodes, 'step')}.`;
  }
  if (proof?.kind === 'suffix') {
    return `An item can only go into a bin whose last item does not come before it. Going backwards through ${items}, and adding a bin only when those so far cannot hold the rest, ${fewer} run out before the first item.`;
  }
  return `Each item can be given a weight, so that no valid bin weighs more than 1. Together ${items} weigh more than ${formatCount(bound - 1)}, so they do not fit into ${fewer}.`;
}

function whyLoad(problem: Problem, bins: number, bound: Fraction): string {
  const shown = (size: Fraction): string => showSize(problem, size);
  if (sortedSizes(problem)[0]?.gte(bound)) {
    return `The largest item alone is ${shown(bound)}, and some bin must hold it.`;
  }
  const total = totalOf(problem);
  const average = `The items add up to ${shown(total)}, so the ${counted(bins, 'bin')} hold ${shown(total.div(bins))} on average`;
  return total.div(bins).gte(bound)
    ? `${average}, and the fullest holds no less.`
    : `${average}. Items cannot be cut, and the solver ruled out every way to keep all bins below ${shown(bound)}.`;
}

function reasonOf({ totals: { lowerBound } }: Plan, done: Done, hasValues: boolean): string {
  const [[problem, result]] = done;
  if (done.length > 1) {
    return `Each of the ${formatCount(done.length)} groups has its own bins, and a proof of the least that it needs. Together that comes to ${lowerBound.text}.`;
  }
  if (isSplit(result)) {
    return whyLoad(problem, result.binCount, parseSize(result.lowerBound));
  }
  if (!hasStock(result)) {
    return whyBins(problem, result.lowerBound, result.proof);
  }
  const { proof } = result;
  if (proof?.kind === 'stock') {
    return whyPrice(problem, result, proof, lowerBound.text, hasValues);
  }
  return result.lowerBound === undefined
    ? 'No price is below 0, and a bin that is started has to be paid for.'
    : `All bins cost the same, and ${counted(result.lowerBound, 'bin')} must be used. ${whyBins(problem, result.lowerBound, proof)}`;
}

export function whyOf(plan: Plan, done: Done, hasValues: boolean): string {
  const { price, largestLoad, lowerBound, isOptimal } = plan.totals;
  if (lowerBound.value === 0 && !isOptimal) {
    return 'The solver has not proven a lower bound yet.';
  }
  const claim = price
    ? `no packing costs less than ${lowerBound.text}`
    : largestLoad
      ? `no split has a largest load below ${lowerBound.text}`
      : `no packing has fewer than ${counted(lowerBound.value, 'bin')}`;
  return `Why ${claim}${plan.totals.unpackedGroups ? ' for the other groups' : ''}: ${reasonOf(plan, done, hasValues)}`;
}
