import { ceilDivide } from './ratio.js';
import type { RoundedRule } from './rounded-rule.js';
import { forEachRow, type Sequence } from './sequence.js';

/** Items that may become closers, by the room that each would add. */
class Candidates {
  /** A max-heap of the gains, and by gain, its items. */
  private readonly heap: bigint[] = [];
  private readonly counts = new Map<bigint, number>();

  get largest(): bigint {
    return this.heap[0];
  }

  add(gain: bigint, count: number): void {
    const { heap, counts } = this;
    const known = counts.get(gain) ?? 0;
    counts.set(gain, known + count);
    for (
      let at = known > 0 ? 0 : heap.push(gain) - 1;
      at > 0 && heap[(at - 1) >> 1] < gain;
      at = (at - 1) >> 1
    ) {
      heap[at] = heap[(at - 1) >> 1];
      heap[(at - 1) >> 1] = gain;
    }
  }

  /** Takes up to so many with the largest gain, and returns how many. */
  take(wanted: number): number {
    const { heap, counts, largest } = this;
    const count = counts.get(largest) as number;
    if (wanted < count) {
      counts.set(largest, count - wanted);
      return wanted;
    }
    counts.delete(largest);
    // The hole sinks to a leaf, where a -1 fills it, which is below every real gain.
    let at = 0;
    while (2 * at + 1 < heap.length) {
      const left = 2 * at + 1;
      const larger = left + 1 < heap.length && heap[left + 1] > heap[left] ? left + 1 : left;
      heap[at] = heap[larger];
      at = larger;
    }
    heap[at] = -1n;
    return count;
  }
}

/**
 * The fewest closers that leave room, and places, for the items of every suffix.
 * @param onSuffix Told of the same number for the items from each row on.
 */
export function recheckSuffix(
  sequence: Sequence,
  rounded: RoundedRule,
  onSuffix?: (from: number, closers: number) => void,
): number {
  const { length, maxItems } = sequence;
  const measureAt = sequence.memoised((exact) => {
    const [size, room] = [rounded.unitsOf(exact), rounded.roomBeside(exact)];
    return { size, room, gain: size + room };
  });
  const starts: number[] = [];
  forEachRow(sequence, 0, length, (step) => starts.push(step));
  const candidates = new Candidates();
  const least =
    maxItems === Infinity
      ? 0n
      : starts.reduce((smallest, step) => {
          const { size } = measureAt(step);
          return size < smallest ? size : smallest;
        }, rounded.room + 1n);
  let [closers, free, lostPlaces] = [0, 0n, 0];
  for (let row = starts.length - 1; row >= 0; row--) {
    const count = (starts[row + 1] ?? length) - starts[row];
    const { size, room, gain } = measureAt(starts[row]);
    // Each 1-item closes its bin, and so does the last item.
    const forced = size > rounded.room ? count : Math.max(0, 1 - closers);
    closers += forced;
    free += BigInt(forced) * room - BigInt(count - forced) * size;
    if (count > forced) {
      candidates.add(gain, count - forced);
    }
    if (least > 0n && size > rounded.room) {
      // Beside a 1-item, even the smallest items fill only so many places.
      lostPlaces += count * Math.max(0, maxItems - 1 - Number(room / least));
    }
    const byPlaces = Math.ceil((length - starts[row] + lostPlaces) / maxItems);
    while (free < 0n || closers < byPlaces) {
      const { largest } = candidates;
      const byRoom = free < 0n ? Number(ceilDivide([-free, 1n], [largest, 1n])) : 0;
      const taken = candidates.take(Math.max(byRoom, byPlaces - closers));
      closers += taken;
      free += BigInt(taken) * largest;
    }
    onSuffix?.(starts[row], closers);
  }
  return closers;
}
