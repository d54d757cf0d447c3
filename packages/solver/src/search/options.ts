import { type Claim, type Instance, OptionError, quote, type Variant, verify } from '@ooebp/core';
import {
  chargedOf,
  checkInteger,
  checkObject,
  type GridSequence,
  inOrderOfFirstItems,
  NO_BIN,
} from '@ooebp/core/internal';

interface SearchLimits {
  readonly workLimit?: number;
  readonly target?: number;
  readonly stats?: boolean;
  readonly tidy?: boolean;
}

export function checkSearchOptions(options: SearchLimits): void {
  const {
    workLimit = 0,
    target = 0,
    stats = false,
    tidy = false,
  } = checkObject('options', options);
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

/** Each item's bin in the order of the sequence, once the verifier has accepted the packing. */
export function initialPacking(
  instance: Instance,
  sequence: GridSequence,
  variant: Variant,
  initial: Pick<Claim, 'assignment'>,
): Int32Array {
  const { assignment } = checkObject('initial', initial);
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
  const verdict = verify(instance, { ...inOrderOfFirstItems(bins), variant });
  if (!verdict.valid) {
    throw new OptionError('initial', `is not a valid packing here: ${verdict.violation.message}`);
  }
  const { originOf } = chargedOf(instance);
  const binOf = new Int32Array(sequence.length).map((_, k) => bins[originOf(sequence.originOf(k))]);
  return Int32Array.from(inOrderOfFirstItems(binOf).assignment);
}
