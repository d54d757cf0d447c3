import {
  compareSizes,
  forEachSize,
  formatSize,
  type Instance,
  type Size,
  storedRule,
} from '@ooebp/core';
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
  if (!hasGuard || binCount <= NOTABLE * lowerBound) {
    return undefined;
  }
  const { capacity } = instance;
  const unguarded = createPacker({
    algorithm: 'adaptive-unguarded',
    capacity,
    ...storedRule(instance),
  });
  let maxSize: Size = 0;
  forEachSize(instance, (size) => {
    unguarded.add(size);
    if (compareSizes(size, maxSize) > 0) {
      maxSize = size;
    }
  });
  if (binCount <= NOTABLE * unguarded.binCount) {
    return undefined;
  }

  const cost = `the guard behind the guarantee cost ${percentAbove(binCount, unguarded.binCount)} more bins`;
  const shown = formatSize(maxSize) + unit;
  const promised = createPacker({ capacity, maxSize, ...storedRule(instance) }).guarantee;
  if (promised.maxSize !== undefined && promised.decimal <= guarantee.decimal) {
    return `${cost}. If no item is ever above ${shown}, --max-size ${shown} drops it, and the guarantee gets better.`;
  }
  return `${cost}. Some items are too large for --max-size to drop it; --algorithm adaptive-unguarded does, with the ratio 2.`;
}
