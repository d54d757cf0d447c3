import type { RoundedRule } from './rounded-rule.js';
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
    // The hole sinks to a leaf, where a 0 fills it. A 0 is never taken before a real entry above 0.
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

/** The fewest closers that leave room, and places, for the items of every suffix. */
export function recheckSuffix(sequence: Sequence, rounded: RoundedRule): number {
  const measureAt = sequence.memoised((exact) => {
    const [size, room] = [rounded.unitsOf(exact), rounded.roomBeside(exact)];
    return { size, room, gain: size + room };
  });
  const candidates = new Candidates();
  let [closers, free] = [0, 0n];
  for (let step = sequence.length - 1; step >= 0; step--) {
    const { size, room, gain } = measureAt(step);
    if (size > rounded.room || closers === 0) {
      closers++;
      free += room;
      continue;
    }
    candidates.add(gain);
    for (
      free -= size;
      free < 0n || closers * sequence.maxItems < sequence.length - step;
      closers++
    ) {
      free += candidates.takeLargest();
    }
  }
  return closers;
}
