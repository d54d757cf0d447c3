import { quote } from '../errors.js';
import { gridOf } from '../grid.js';
import {
  createInstance,
  type Instance,
  type InstanceOptions,
  isClassical,
  type Items,
  type SizedItems,
} from '../instance.js';
import { LIMIT_OPTIONS, type LimitOptions, parseLimits, storedLimits } from '../limits.js';
import type { Size } from '../numbers/size.js';
import { checkChoice, checkObject } from '../options.js';
import type { Proof } from '../proof.js';
import type { AnySize, SizeOf, WithSize } from '../sized.js';
import { suffixProofOf } from '../suffix-bound.js';
import { type Variant, VARIANTS } from '../variant.js';
import { checkBound } from './check-bound.js';
import { checkPacking } from './check-packing.js';
import { sequenceOf } from './sequence.js';
import type { Violation } from './violation.js';

/** A packing, and whatever is claimed about it. Any result of ooebp is one. */
export interface Claim extends LimitOptions {
  readonly assignment: ArrayLike<number>;
  readonly variant?: Variant;
  readonly binCount?: number;
  readonly lowerBound?: number;
  readonly status?: string;
  /** Without one, the bound must follow from the suffix bound. */
  readonly proof?: Proof;
}

/** What `verify` found: the figures that it confirmed, or the first violation. */
export type Verdict =
  | {
      readonly valid: true;
      readonly binCount: number;
      /** The bound confirmed. It is below the claimed one only if that rests on a search whose tree is left out. */
      readonly checkedBound: number;
    }
  | { readonly valid: false; readonly violation: Violation };

/** A bound under a limit says nothing about an instance without it. */
function otherLimit(claim: Claim, instance: Instance): Violation | undefined {
  const [claimed, own] = [storedLimits(parseLimits(claim)), storedLimits(instance)];
  const option = LIMIT_OPTIONS.find(
    (name) => claimed[name] !== undefined && claimed[name] !== own[name],
  );
  if (!option) {
    return undefined;
  }
  return {
    kind: 'limits',
    message: `the result is for ${option} ${claimed[option]}, but the instance has ${own[option] ?? 'none'}`,
  };
}

function contradiction(claim: Claim, binCount: number): Violation | undefined {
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

/**
 * Rechecks a packing and its bound in exact arithmetic. A false claim is no error: the verdict
 * names the first violation.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 */
export function verify<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  claim: Claim,
  options?: InstanceOptions<T>,
): Verdict;
/** The same for items of your own, with the option `size` to measure them. */
export function verify<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  claim: Claim,
  options: WithSize<InstanceOptions<T>, T, F>,
): Verdict;
export function verify<T>(items: Items<T>, claim: Claim, options?: InstanceOptions<T>): Verdict {
  checkObject('claim', claim);
  const instance = createInstance(items, options);
  const variant = checkChoice('variant', claim.variant ?? 'ordered', VARIANTS);
  const mismatch = otherLimit(claim, instance);
  if (mismatch) {
    return { valid: false, violation: mismatch };
  }
  const sequence = sequenceOf(instance, variant);
  const binCount = checkPacking(sequence, claim.assignment);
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
  // The grid only suggests a unit. The recheck is sound for any.
  const proof = claim.proof ?? suffixProofOf(gridOf(instance));
  let checkedBound = checkBound(sequence, claim.lowerBound, proof);
  // Where order does not matter, a proof may go by increasing size. No variant has fewer bins than `max`.
  if (typeof checkedBound !== 'number' && variant !== 'max' && isClassical(instance)) {
    checkedBound = checkBound(sequenceOf(instance, 'max'), claim.lowerBound, proof);
  }
  if (typeof checkedBound !== 'number') {
    return { valid: false, violation: checkedBound };
  }
  return { valid: true, binCount, checkedBound };
}
