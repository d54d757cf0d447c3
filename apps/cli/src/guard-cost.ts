import type { Instance } from '@ooebp/core';
import { formatExact, parseFormatted, sizesOf, toFraction } from '@ooebp/core/internal';
import { createPacker, type OnlineResult } from '@ooebp/online';
import { percentAbove } from './summary.js';

/** A smaller cost is not worth a note. */
const NOTABLE = 1.01;

/** What the guard has cost, and the option that would save it, if that is much. */
export function describeGuardCost(
  instance: Instance,
  result: OnlineResult<unknown>,
  unit: string = '',
): string | undefined {
  const { algorithm, guarantee, binCount, lowerBound } = result;
  const hasGuard =
    algorithm === 'adaptive' && guarantee.decimal < 2 && guarantee.maxSize === undefined;
  if (!hasGuard || binCount <= NOTABLE * lowerBound) return undefined;
  const { capacity } = instance;
  const sizes = sizesOf(instance);
  const unguarded = createPacker({ algorithm: 'adaptive-unguarded', capacity });
  let largest = 0;
  for (let item = 0; item < sizes.length; item++) {
    unguarded.add(sizes.at(item));
    if (sizes.compare(item, largest) > 0) largest = item;
  }
  if (binCount <= NOTABLE * unguarded.binCount) return undefined;

  const cost = `the guard behind the guarantee cost ${percentAbove(binCount, unguarded.binCount)} more bins`;
  const maxSize = sizes.at(largest);
  const shown = formatExact(maxSize) + unit;
  if (toFraction(maxSize).div(capacity).add(1).lte(parseFormatted(guarantee.ratio))) {
    return `${cost}. If no item is ever above ${shown}, --max-size ${shown} drops it, and the guarantee gets better.`;
  }
  return `${cost}. Some items are too large for --max-size to drop it; --algorithm adaptive-unguarded does, with the ratio 2.`;
}
