import { GridSequence } from './grid-sequence.js';
import { gridOf } from './grid.js';
import {
  checkInstance,
  type Instance,
  instanceFromSizes,
  ownSizesOf,
  selectItems,
  sizesOf,
} from './instance.js';
import { checkChoice } from './options.js';

/** The names of the three variants. */
export const VARIANTS = ['ordered', 'max', 'min'] as const;

/** Which item of a bin may overflow: its last, its largest or its smallest (Section 1). */
export type Variant = (typeof VARIANTS)[number];

/** Positions by increasing key, ties in order. Keys are whole numbers from 0 to 2^53. */
export function orderByKey(keys: Float64Array): Int32Array {
  const { length } = keys;
  let order = new Int32Array(length);
  let largest = 0;
  for (let i = 0; i < length; i++) {
    order[i] = i;
    largest = Math.max(largest, keys[i]);
  }
  // A radix sort: comparison sorts of a million positions take ten times as long.
  const radix = length < 4096 ? 256 : 8192;
  let spare = new Int32Array(length);
  const digits = new Uint16Array(length);
  for (let place = 1; place <= largest; place *= radix) {
    const starts = new Int32Array(radix + 1);
    for (let i = 0; i < length; i++) {
      digits[i] = Math.floor(keys[i] / place) & (radix - 1);
      starts[digits[i] + 1]++;
    }
    for (let digit = 0; digit < radix; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (let i = 0; i < length; i++) {
      spare[starts[digits[order[i]]]++] = order[i];
    }
    [order, spare] = [spare, order];
  }
  return order;
}

/**
 * Positions by increasing exact size, ties in order. `keys` are the sizes rounded down to a grid,
 * which leaves only items of equal key to compare exactly.
 */
export function orderBySize(instance: Instance, keys: Float64Array): Int32Array {
  const sizes = sizesOf(instance);
  const order = orderByKey(keys);
  for (let start = 0, end; start < order.length; start = end) {
    let sorted = true;
    for (end = start + 1; end < order.length && keys[order[end]] === keys[order[start]]; end++) {
      sorted &&= sizes.compare(order[end - 1], order[end]) <= 0;
    }
    if (!sorted) {
      order.subarray(start, end).sort((a, b) => sizes.compare(a, b) || a - b);
    }
  }
  return order;
}

/** The maximum variant is the ordered one on increasing sizes, and the minimum on decreasing. */
export function sequenceFor(instance: Instance, variant: Variant = 'ordered'): GridSequence {
  if (checkChoice('variant', variant, VARIANTS) === 'ordered') {
    return new GridSequence(instance);
  }
  const order = orderBySize(instance, gridOf(instance).down);
  return new GridSequence(instance, variant === 'max' ? order : order.reverse());
}

/**
 * The items in the order that makes a variant the ordered problem: by increasing size for `max`, and by decreasing size for `min`.
 * @throws `OptionError` if it is not an instance, or the variant is unknown.
 */
export function sortedForVariant<T>(instance: Instance<T>, variant: Variant): Instance<T> {
  checkInstance(instance);
  return variant === 'ordered'
    ? instance
    : selectItems(instance, sortedPositions(instance, variant));
}

/** The positions of all items in the variant's order. No cost makes a smaller item the larger one. */
export function sortedPositions(instance: Instance, variant: Variant): Int32Array {
  const positions = new Int32Array(instance.itemCount).map((_, item) => item);
  if (variant === 'ordered') {
    return positions;
  }
  const bare = instanceFromSizes(ownSizesOf(instance), instance.capacity, (item) => item);
  const sequence = sequenceFor(bare, variant);
  return positions.map((item) => sequence.originOf(item));
}
