import {
  assignmentOf,
  type BinPattern,
  type Claim,
  type CompactClaim,
  type Instance,
  patternsOf,
  OptionError,
  quote,
  type Variant,
} from '@ooebp/core';
import {
  chargedOf,
  checkInteger,
  checkObject,
  countValidBins,
  type GridSequence,
  inOrderOfFirstItems,
  NO_BIN,
  optionNameCheck,
  ownPatternsOf,
} from '@ooebp/core/internal';

interface SearchLimits {
  readonly seed?: number | undefined;
  readonly threads?: number | undefined;
  readonly workLimit?: number | undefined;
  readonly target?: number | undefined;
  readonly stats?: boolean | undefined;
  readonly tidy?: boolean | undefined;
}

const checkNames = /* @__PURE__ */ optionNameCheck<SearchLimits>(['workLimit', 'seed', 'threads']);

export function checkSearchOptions(options: SearchLimits): void {
  const {
    workLimit = 0,
    target = 0,
    stats = false,
    tidy = false,
  } = checkObject('options', options);
  checkNames(options);
  if (typeof workLimit !== 'number' || !(workLimit >= 0)) {
    throw new OptionError('workLimit', `must be a number of at least 0, not ${quote(workLimit)}`);
  }
  for (const [option, value] of Object.entries({ stats, tidy })) {
    if (typeof value !== 'boolean') {
      throw new OptionError(option, `must be true or false, not ${quote(value)}`);
    }
  }
  checkInteger('target', target, 0);
}

export type Initial = Pick<Claim, 'assignment'> | Pick<CompactClaim, 'patterns'>;

function checkValid(instance: Instance, claim: Claim | CompactClaim): void {
  const [, outcome] = countValidBins(instance, claim, claim.variant ?? 'ordered');
  if (typeof outcome !== 'number') {
    throw new OptionError('initial', `is not a valid packing here: ${outcome.message}`);
  }
}

function checkedAssignment(instance: Instance, variant: Variant, initial: Initial): number[] {
  const { assignment } = initial as Claim;
  const length = instance.itemCount;
  if (!Array.isArray(assignment) && !ArrayBuffer.isView(assignment)) {
    throw new OptionError('initial', 'must have an assignment, which lists each item’s bin');
  }
  const bins = Array.from(assignment as ArrayLike<number>);
  if (bins.length !== length) {
    throw new OptionError(
      'initial',
      `is a packing of ${bins.length} items, but there are ${length}`,
    );
  }
  const least = instance.oversize === 'skip' ? NO_BIN : 0;
  const bad = bins.findIndex((bin) => !Number.isInteger(bin) || bin < least || bin >= length);
  if (bad >= 0) {
    throw new OptionError(
      'initial',
      `the bin of item ${bad} must be a whole number from 0 to ${length - 1}, not ${quote(bins[bad])}`,
    );
  }
  checkValid(instance, { ...inOrderOfFirstItems(bins), variant });
  return bins;
}

/** The patterns of a packing, once the verifier has accepted it. */
export function initialPatterns(
  instance: Instance,
  variant: Variant,
  initial: Initial,
): readonly BinPattern[] {
  const patterns = ownPatternsOf(checkObject('initial', initial));
  if (patterns === undefined) {
    return patternsOf(instance, checkedAssignment(instance, variant, initial));
  }
  checkValid(instance, { patterns, variant });
  return patterns;
}

/** Likewise, each item's bin in the order of the sequence. */
export function initialPacking(
  instance: Instance,
  sequence: GridSequence,
  variant: Variant,
  initial: Initial,
): Int32Array {
  const bins =
    ownPatternsOf(checkObject('initial', initial)) === undefined
      ? checkedAssignment(instance, variant, initial)
      : assignmentOf(instance, initialPatterns(instance, variant, initial));
  const { originOf } = chargedOf(instance);
  const binOf = new Int32Array(sequence.length).map((_, k) => bins[originOf(sequence.originOf(k))]);
  return Int32Array.from(inOrderOfFirstItems(binOf).assignment);
}
