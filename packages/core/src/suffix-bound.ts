import { type Grid, gridOf } from './grid.js';
import { createInstance, type InstanceOptions, type Items } from './instance.js';
import { MaxHeap } from './max-heap.js';
import { formatRatio } from './numbers/fraction.js';
import type { SuffixProof } from './proof.js';

export interface SuffixBound {
  /** No packing has fewer bins. */
  readonly lowerBound: number;
  readonly proof: SuffixProof;
}

export interface Closers {
  readonly count: number;
  readonly isCloser: Uint8Array;
}

/**
 * The fewest closers whose bins hold the total size of every suffix. Items from a position on can
 * only sit in bins that close there or later, and a bin holds `capacity - 1` besides its closer.
 */
export function suffixClosers(sizes: Float64Array, capacity: number): Closers {
  const { length } = sizes;
  const isCloser = new Uint8Array(length);
  const candidates = new MaxHeap(length);
  let count = 0;
  let room = 0;
  // Bodies are counted apart until needed, so that `room` stays an exact double.
  let emptyBodies = 0;
  for (let item = length - 1; item >= 0; item--) {
    if (sizes[item] >= capacity || item === length - 1) {
      isCloser[item] = 1;
      count++;
      emptyBodies++;
      continue;
    }
    // Of two equal items, the later one is the more useful closer.
    candidates.push(item, sizes[item] + item / (2 * length));
    room -= sizes[item];
    for (; room < 0 && emptyBodies > 0; emptyBodies--) room += capacity - 1;
    while (room < 0) {
      const closer = candidates.pop();
      isCloser[closer] = 1;
      count++;
      room += capacity - 1 + sizes[closer];
    }
  }
  return { count, isCloser };
}

export function suffixProofOf(grid: Grid): SuffixProof {
  return { kind: 'suffix', unit: formatRatio(grid.unit) };
}

/** A lower bound on the number of bins, in O(n log n) time. It is usually tight or one short. */
export function suffixBound<T>(items: Items<T>, options?: InstanceOptions<T>): SuffixBound {
  const grid = gridOf(createInstance(items, options));
  return { lowerBound: suffixClosers(grid.down, grid.capacity).count, proof: suffixProofOf(grid) };
}
