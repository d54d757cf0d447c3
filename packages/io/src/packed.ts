// What is asked of a packing, whether it has an assignment or patterns.
import {
  type CompactPacking,
  type Costs,
  costTotals,
  type Instance,
  OptionError,
  type Packing,
} from '@ooebp/core';
import {
  checkObject,
  countItems,
  isList,
  NO_BIN,
  ownPatternsOf,
  patternCostTotals,
  rowsOf,
} from '@ooebp/core/internal';
import { checkPacking } from './arguments.js';

export type Listed = Pick<Packing<unknown>, 'assignment'>;
export type Packed = Listed | Pick<CompactPacking, 'patterns'>;

/**
 * Whether a result is held as patterns, so that its `assignment` is missing or would have to be built.
 * @throws `OptionError` if it is no object.
 */
export function isCompact<R extends object>(
  result: R,
): result is R & Pick<CompactPacking, 'patterns'> {
  return ownPatternsOf(checkObject('result', result)) !== undefined;
}

export function checkPacked(instance: Instance, packing: Packed): void {
  if (!isCompact(packing)) {
    return checkPacking(packing, instance.itemCount);
  }
  const { itemCount } = rowsOf(instance).rows;
  const isOwn = ({ items }: CompactPacking['patterns'][number]): boolean =>
    items.every(([row]) => row >= 0 && row < itemCount);
  const isFormed = (pattern: CompactPacking['patterns'][number]): boolean =>
    isList(pattern?.items) && isOwn(pattern);
  if (!isList(packing.patterns) || !packing.patterns.every(isFormed)) {
    throw new OptionError(
      'patterns',
      `must be a list of patterns of the problem’s ${itemCount} rows`,
    );
  }
}

export function costsOf(instance: Instance, packing: Packed): Costs {
  return isCompact(packing)
    ? patternCostTotals(instance, packing.patterns)
    : costTotals(instance, packing.assignment);
}

export function countPacked(packing: Packed): number {
  return isCompact(packing)
    ? countItems(packing.patterns)
    : packing.assignment.filter((bin) => bin !== NO_BIN).length;
}
