// Rechecks a packing into bins of one capacity, and its bound.
import { COST_OPTIONS, type RuleOptions, storedRule } from '../costs.js';
import { quote } from '../errors.js';
import { gridOf } from '../grid.js';
import {
  chargedOf,
  createInstance,
  type Instance,
  type InstanceOptions,
  isClassical,
  type Items,
  rowsOf,
} from '../instance.js';
import { LIMIT_OPTIONS } from '../limits.js';
import { checkChoice } from '../options.js';
import { ownPatternsOf } from '../patterns.js';
import type { Proof } from '../proof.js';
import { suffixProofOf } from '../suffix-bound.js';
import { type Variant, VARIANTS } from '../variant.js';
import { checkBound } from './check-bound.js';
import type { Claim, CompactClaim } from './claim.js';
import { countValidBins } from './count-valid-bins.js';
import { repeated, type Sequence, sequenceOf } from './sequence.js';
import type { Violation } from './violation.js';

/** What `verify` found: the figures that it confirmed, or the first violation. */
export type Verdict =
  | {
      readonly valid: true;
      readonly binCount: number;
      /** The bound confirmed. It is below the claimed one only if that rests on a search whose tree is left out. */
      readonly checkedBound: number;
    }
  | { readonly valid: false; readonly violation: Violation };

/**
 * A bound under a limit says nothing about an instance without it, and a result is for its own costs
 * alone. A packing that comes with no proof need not name any.
 */
export function otherRule(
  claim: RuleOptions & { readonly proof?: unknown },
  instance: Instance,
): Violation | undefined {
  const [claimed, own] = [storedRule(claim), storedRule(instance)];
  const differs = (name: keyof typeof own): boolean =>
    claim[name] !== undefined && claimed[name] !== own[name];
  const limit = LIMIT_OPTIONS.find((name) => claimed[name] !== undefined && differs(name));
  const cost = COST_OPTIONS.find((name) =>
    claim.proof === undefined ? differs(name) : claimed[name] !== own[name],
  );
  const option = limit ?? cost;
  if (!option) {
    return undefined;
  }
  const its = claimed[option] === undefined ? `no ${option}` : `${option} ${claimed[option]}`;
  return {
    kind: limit ? 'limits' : 'costs',
    message: `the result is for ${its}, but the instance has ${own[option] ?? 'none'}`,
  };
}

function contradiction(claim: Omit<Claim, 'assignment'>, binCount: number): Violation | undefined {
  const { lowerBound = 0, status } = claim;
  if (claim.binCount !== undefined && claim.binCount !== binCount) {
    const message = `the bin count is given as ${quote(claim.binCount)}, but is ${binCount}`;
    return { kind: 'bin-count', message };
  }
  if (!Number.isInteger(lowerBound) || lowerBound < 0 || lowerBound > binCount) {
    const message = `the bound ${quote(lowerBound)} is not a whole number from 0 to the ${binCount} bins used`;
    return { kind: 'bound', message };
  }
  if (status !== undefined && status !== (lowerBound === binCount ? 'optimal' : 'feasible')) {
    const message = `the status ${quote(status)} does not fit ${binCount} bins and a bound of ${lowerBound}`;
    return { kind: 'status', message };
  }
  return undefined;
}

/** Whether a proof says nothing of single items. Any other is as long as the list of them. */
function goesBySize(proof: Proof): boolean {
  return proof?.kind === 'search'
    ? proof.tree === undefined && proof.root?.kind !== 'prices'
    : proof?.kind !== 'prices';
}

export function verifyBins<T>(
  items: Items<T>,
  claim: Claim | CompactClaim,
  options?: InstanceOptions<T>,
): Verdict {
  const instance = createInstance(items, options);
  const variant = checkChoice('variant', claim.variant ?? 'ordered', VARIANTS);
  const mismatch = otherRule(claim, instance);
  if (mismatch) {
    return { valid: false, violation: mismatch };
  }
  const { rows, counts } = rowsOf(instance);
  const patterns = ownPatternsOf(claim);
  const [sequence, binCount] = countValidBins(instance, claim, variant);
  if (typeof binCount !== 'number') {
    return { valid: false, violation: binCount };
  }
  const violation = contradiction(claim, binCount);
  if (violation) {
    return { valid: false, violation };
  }
  if (!claim.lowerBound) {
    return { valid: true, binCount, checkedBound: 0 };
  }
  const countOf = (item: number): number => (patterns && counts ? counts.byRow[item] : 1);
  const setAside = sequence.setAside.reduce((sum, item) => sum + countOf(item), 0);
  const loneBins = instance.oversize === 'alone' ? setAside : 0;
  const bound = claim.lowerBound - loneBins;
  const charged = chargedOf(rows).instance;
  // The grid only suggests a unit. The recheck is sound for any.
  const proof = claim.proof ?? suffixProofOf(gridOf(charged));
  const itemsIn = (order: Variant): Sequence =>
    counts && goesBySize(proof)
      ? repeated(sequenceOf(rows, order), counts.byRow)
      : sequenceOf(instance, order);
  let checked = checkBound(counts ? itemsIn(variant) : sequence, bound, proof);
  // Where order does not matter, a proof may go by increasing size. No variant has fewer bins than `max`.
  if (typeof checked !== 'number' && variant !== 'max' && isClassical(charged)) {
    checked = checkBound(itemsIn('max'), bound, proof);
  }
  if (typeof checked !== 'number') {
    return { valid: false, violation: checked };
  }
  return { valid: true, binCount, checkedBound: checked + loneBins };
}
