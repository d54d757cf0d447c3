// A result in words, for any application.
import {
  OptionError,
  type Proof,
  quote,
  type SplitProof,
  type StockProof,
  type StopReason,
  type Violation,
} from '@ooebp/core';
import { checkObject, checkText } from '@ooebp/core/internal';
import { checkProblem } from '../arguments.js';
import { counted, formatCount } from '../describe.js';
import type { Problem } from '../problem.js';
import { showSize } from '../read/restate.js';
import type { Plan } from './model.js';
import { sourceOf } from './plan.js';
import { priceLabelOf } from './words.js';

const SOURCES = new Map([
  ['suffix', 'the suffix bound'],
  ['dual-feasible', 'the sizes and the hard limit'],
  ['prices', 'LP prices'],
  ['groups', 'LP prices'],
  ['curves', 'LP prices'],
  ['search', 'a search tree'],
  ['counting', 'the sizes'],
  ['stock', 'LP prices and a search tree'],
]);

const STOPS = new Map([
  ['time-limit', 'stopped at the time limit'],
  ['work-limit', 'stopped at the work limit'],
  ['cancelled', 'interrupted'],
  ['fault', 'stopped by a fault'],
]);

/** In a violation, the numbers after these words are loads. The others count items and bins. */
const LOADS =
  /(?<=\b(?:load|load of|load,|capacity|overflow is|but is|bound of|given as) )"?(\d+(?:\.\d+)?(?:\/\d+)?)"?(?![\d…]|\.\d)/g;

/**
 * Where a bound comes from, such as `the suffix bound`.
 * @throws `OptionError` if it is no proof.
 */
export function describeSource(proof: Proof | SplitProof | StockProof): string {
  const own =
    checkObject('proof', proof).kind === 'packing'
      ? (proof as SplitProof & { proof?: Proof }).proof
      : proof;
  const source = SOURCES.get(own?.kind ?? '');
  if (!source) {
    throw new OptionError('proof', `has the unknown kind ${quote(own?.kind)}`);
  }
  return source;
}

/** Why a run ended early, such as `stopped at the time limit`. It is empty for a run that came to its end, or to its target. */
export function describeStop(reason: StopReason | undefined): string {
  return STOPS.get(reason as string) ?? '';
}

/**
 * What a plan achieves and how sure that is, such as `6 bins, proven optimal`.
 * @throws `OptionError` if it is not given a plan.
 */
export function describeOutcome(plan: Plan): string {
  sourceOf(plan);
  const { binCount, price, largestLoad, lowerBound, isOptimal } = plan.totals;
  const bins = counted(binCount, 'bin');
  const figure = price
    ? `${priceLabelOf(plan.totals)} ${price.text} for ${bins}`
    : largestLoad
      ? `Largest load ${largestLoad.text}`
      : bins;
  const doubt =
    (price ?? largestLoad)
      ? `and none can be below ${lowerBound.text}`
      : `at most ${formatCount(binCount - lowerBound.value)} above the optimum`;
  return `${figure}, ${isOptimal ? 'proven optimal' : doubt}`;
}

/**
 * What `verify` found wrong, with its loads in the unit that the user wrote.
 * @param isSplit Whether it is about a split, whose totals and bounds are loads too. The default is false.
 * @throws `OptionError` if it is not given a problem and a violation.
 */
export function describeViolation(
  problem: Problem,
  violation: Violation,
  isSplit: boolean = false,
): string {
  const { kind, message } = checkObject('violation', violation);
  checkProblem(problem);
  checkText('message', message);
  const hasLoads =
    kind === 'closed-bin' ||
    kind === 'overflow' ||
    (isSplit && ['load', 'bound', 'status'].includes(kind));
  const shown = (written: string, load: string): string => {
    const text = showSize(problem, load);
    // Rounding might hide the very difference that is wrong.
    return text.startsWith('≈') ? written : text;
  };
  return hasLoads ? message.replace(LOADS, shown) : message;
}
