// The plain view of any result: each bin's items, with its amounts as numbers.
import type { Instance } from './instance.js';
import { binLoads } from './loads.js';
import { type Fraction, fraction, toFloat } from './numbers/fraction.js';

/** What one bin holds. The amounts are worked out exactly, and then rounded to numbers. */
export interface BinContents<T> {
  /** The caller's items, in sequence order. */
  readonly items: T[];
  /** The sum of their sizes, with any costs. */
  readonly load: number;
  /** The room below the bin's capacity, or in a split below the largest load. A full bin has 0. */
  readonly leftover: number;
  /** How far the load is above the bin's capacity, or 0. */
  readonly overflow: number;
}

/** What the result of every packing function also has. */
export interface WithContents<T> {
  /** Each bin's items, load and leftover, in the order of `bins`. It is built when first read, and is no part of the result's JSON. */
  readonly contents: BinContents<T>[];
}

/** Gives a result its `contents`. They are not enumerable, so that copies and stored results do not grow. */
export function withContents<
  T,
  R extends { readonly assignment: readonly number[]; readonly bins: T[][] },
>(
  instance: Instance<T>,
  result: R,
  capacityOf: (bin: number) => Fraction = () => instance.capacity,
): R & WithContents<T> {
  const build = (): BinContents<T>[] => {
    const loads = binLoads(instance, result.assignment);
    return result.bins.map((items, bin) => {
      const [load, capacity] = [loads[bin] ?? fraction(0), capacityOf(bin)];
      return {
        items,
        load: toFloat(load),
        leftover: load.lt(capacity) ? toFloat(capacity.sub(load)) : 0,
        overflow: load.gt(capacity) ? toFloat(load.sub(capacity)) : 0,
      };
    });
  };
  let contents: BinContents<T>[] | undefined;
  const get = (): BinContents<T>[] => (contents ??= build());
  return Object.defineProperty(result, 'contents', { get }) as R & WithContents<T>;
}
