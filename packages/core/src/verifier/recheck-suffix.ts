import type { Relaxation } from './relaxation.js';
import type { Sequence } from './sequence.js';

/** A max-heap of bigints. */
class Candidates {
  private readonly heap: bigint[] = [];

  add(size: bigint): void {
    const { heap } = this;
    for (let at = heap.push(size) - 1; at > 0 && heap[(at - 1) >> 1] < size; at = (at - 1) >> 1) {
      heap[at] = heap[(at - 1) >> 1];
      heap[(at - 1) >> 1] = size;
    }
  }

  takeLargest(): bigint {
    const { heap } = this;
    const largest = heap[0];
    // The hole sinks to a leaf, where a 0 fills it. A 0 is never taken while room is short.
    let at = 0;
    while (2 * at + 1 < heap.length) {
      const left = 2 * at + 1;
      const larger = left + 1 < heap.length && heap[left + 1] > heap[left] ? left + 1 : left;
      heap[at] = heap[larger];
      at = larger;
    }
    heap[at] = 0n;
    return largest;
  }
}

/** The fewest closers that leave room for every suffix. */
export function recheckSuffix(sequence: Sequence, relaxation: Relaxation): number {
  const { room } = relaxation;
  const unitsAt = sequence.memoised((size) => relaxation.unitsOf(size));
  const candidates = new Candidates();
  let [closers, free] = [0, 0n];
  for (let step = sequence.length - 1; step >= 0; step--) {
    const size = unitsAt(step);
    if (size > room || closers === 0) {
      closers++;
      free += room;
      continue;
    }
    candidates.add(size);
    for (free -= size; free < 0n; closers++) free += room + candidates.takeLargest();
  }
  return closers;
}
