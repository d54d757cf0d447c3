import { type Instance, sizesOf } from '../instance.js';
import { termsOf } from '../numbers/fraction.js';
import type { Variant } from '../variant.js';
import { ceilDivide, floorDivide, isBelow, type Ratio } from './ratio.js';

/** The items in the order in which the variant lets them into a bin. */
export interface Sequence {
  readonly length: number;
  readonly capacity: Ratio;
  itemAt(step: number): number;
  sizeAt(step: number): Ratio;
}

export function sequenceOf(instance: Instance, variant: Variant): Sequence {
  const sizes = sizesOf(instance);
  const sizeOf = (item: number): Ratio => termsOf(sizes.at(item));
  let itemAt = (step: number): number => step;
  if (variant !== 'ordered') {
    const compare = (a: number, b: number): number => {
      if (sizes.allNumbers) return sizes.floats[a] - sizes.floats[b];
      return isBelow(sizeOf(a), sizeOf(b)) ? -1 : Number(isBelow(sizeOf(b), sizeOf(a)));
    };
    const order = Array.from({ length: sizes.length }, (_, item) => item).sort(compare);
    if (variant === 'min') order.reverse();
    itemAt = (step) => order[step];
  }
  return {
    length: sizes.length,
    capacity: termsOf(instance.capacity),
    itemAt,
    sizeAt: (step) => sizeOf(itemAt(step)),
  };
}

/** In every valid packing, the `sizes` of a body sum to at most `room`. */
export interface Relaxation {
  readonly room: bigint;
  readonly sizes: readonly bigint[];
}

/** Sound for any positive unit: sizes round down, and 1-items fit no body. */
export function relax(sequence: Sequence, unit: Ratio): Relaxation {
  const capacity = ceilDivide(sequence.capacity, unit);
  const sizes = Array.from({ length: sequence.length }, (_, step) => {
    const size = sequence.sizeAt(step);
    return isBelow(size, sequence.capacity) ? floorDivide(size, unit) : capacity;
  });
  return { room: capacity - 1n, sizes };
}
