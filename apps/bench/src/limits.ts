// Limits that bind, whatever the sizes.
import {
  createInstance,
  forEachSize,
  type Instance,
  type LimitOptions,
  sizeToNumber,
} from '@ooebp/core';

interface Scale {
  readonly capacity: number;
  readonly largest: number;
  readonly mean: number;
}

/** That share of the capacity, or what the largest item needs. */
const overflowOf = (share: number, { capacity, largest }: Scale): number =>
  Math.max(Math.floor(share * capacity), largest - capacity);

/** Of an ordinary size, a fifth more than fill the capacity. An unlimited bin holds more. */
const itemsOf = ({ capacity, mean }: Scale): number =>
  Math.max(2, Math.round((1.2 * capacity) / mean));

export const LIMITS: Readonly<Record<string, (scale: Scale) => LimitOptions>> = {
  none: () => ({}),
  classical: (scale) => ({ maxOverflow: overflowOf(0, scale) }),
  overflow: (scale) => ({ maxOverflow: overflowOf(0.3, scale) }),
  'classical-items': (scale) => ({ maxOverflow: overflowOf(0, scale), maxItems: itemsOf(scale) }),
  items: (scale) => ({ maxItems: itemsOf(scale) }),
  both: (scale) => ({ maxOverflow: overflowOf(0.2, scale), maxItems: itemsOf(scale) }),
};

/** The sizes must be numbers. */
export function withLimits(instance: Instance, name: string): Instance {
  if (!Object.hasOwn(LIMITS, name)) {
    throw new Error(`the limits must be among ${Object.keys(LIMITS).join(', ')}`);
  }
  if (name === 'none') {
    return instance;
  }
  const sizes = new Float64Array(instance.itemCount);
  forEachSize(instance, (size, item) => (sizes[item] = sizeToNumber(size)));
  const capacity = sizeToNumber(instance.capacity);
  const largest = sizes.reduce((a, b) => Math.max(a, b));
  const mean = sizes.reduce((a, b) => a + b) / sizes.length;
  return createInstance(sizes, { capacity, ...LIMITS[name]({ capacity, largest, mean }) });
}
