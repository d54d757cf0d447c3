// For a long sequence of few sizes. The items of each size wait in a queue, and each closer takes the
// full body whose queues are longest. No size then piles up or runs out, so bodies stay full.
import { findSuffixClosers, type GridSequence, type Random, type Task } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import type { Search } from '../search/search.js';
import { packWithRest } from './greedy.js';

const PARAMETERS = {
  /** It needs a queue for each size, many items for each queue, and bodies of few items. */
  mostCapacity: 4096,
  itemsPerSize: 15,
  mostItemsPerBin: 8,
  /** The reserves that are tried, in bins, times the square root of the length. */
  reserves: [0.5, 0.8],
  /** The share of the sequence over which the reserve is built up, and again used up. */
  ramp: 0.02,
  /** Bodies that are tried for each closer, each from random items, of which so many may not fit. */
  starts: 4,
  mostMisses: 3,
  /** In items of a queue, what a unit of unused room counts against a body. */
  wastePenalty: 2,
  workPerSplit: 2,
  workPerCloser: 1000,
};

export function suitsMaxWeight({ sequence, incumbent, layout }: Search): boolean {
  const { isExact, rule, length } = sequence;
  const { mostCapacity, itemsPerSize, mostItemsPerBin } = PARAMETERS;
  const hasFewSizes = rule.capacity <= mostCapacity && length >= itemsPerSize * rule.capacity;
  return (
    !layout.isShort &&
    layout.shape === 'steady' &&
    isExact &&
    hasFewSizes &&
    length <= mostItemsPerBin * incumbent.bound
  );
}

/** The waiting items, by size. */
class Queues {
  count = 0;
  readonly lengths: Int32Array;
  private readonly sizes: Float64Array;
  private readonly newest: Int32Array;
  private readonly older: Int32Array;
  /** Items that have waited, some of which are gone. A draw weeds those out. */
  private readonly drawable: Int32Array;
  private drawableCount = 0;
  private readonly isWaiting: Uint8Array;

  constructor(sizes: Float64Array, capacity: number) {
    this.sizes = sizes;
    this.lengths = new Int32Array(capacity);
    this.newest = new Int32Array(capacity);
    this.older = new Int32Array(sizes.length);
    this.drawable = new Int32Array(sizes.length);
    this.isWaiting = new Uint8Array(sizes.length);
  }

  add(item: number): void {
    const size = this.sizes[item];
    this.older[item] = this.newest[size];
    this.newest[size] = item;
    this.lengths[size]++;
    this.drawable[this.drawableCount++] = item;
    this.isWaiting[item] = 1;
    this.count++;
  }

  take(size: number): number {
    const item = this.newest[size];
    this.newest[size] = this.older[item];
    this.lengths[size]--;
    this.isWaiting[item] = 0;
    this.count--;
    return item;
  }

  /** The size of a random item. Some item must be waiting. */
  anySize(random: Random): number {
    for (;;) {
      const slot = random.below(this.drawableCount);
      const item = this.drawable[slot];
      if (this.isWaiting[item]) {
        return this.sizes[item] | 0;
      }
      this.drawable[slot] = this.drawable[--this.drawableCount];
    }
  }
}

class BodyChooser {
  /** The sizes of the best body so far. */
  best: number[] = [];
  private bestWeight = 0;
  private readonly queues: Queues;
  private readonly effort: Effort;
  private readonly smallest: number;
  private readonly chosen: number[] = [];

  constructor(queues: Queues, smallest: number, effort: Effort) {
    this.queues = queues;
    this.smallest = smallest;
    this.effort = effort;
  }

  choose(space: number, places: number): void {
    const { queues, chosen } = this;
    const { random } = this.effort;
    this.effort.work += PARAMETERS.workPerCloser;
    const { lengths } = queues;
    this.best = [];
    this.bestWeight = -Infinity;
    for (let start = 0; start < PARAMETERS.starts; start++) {
      let [room, weight] = [space, 0];
      for (
        let misses = 0;
        misses < PARAMETERS.mostMisses && chosen.length < Math.min(queues.count, places);
      ) {
        const size = queues.anySize(random);
        if (
          lengths[size] === 0 ||
          size > room ||
          (chosen.length > 0 && room - size < 2 * this.smallest)
        ) {
          misses++;
          continue;
        }
        chosen.push(size);
        weight += lengths[size]--;
        room -= size;
        this.complete(room, places - chosen.length, weight);
        if (room < 3 * this.smallest) {
          break;
        }
      }
      for (const size of chosen) {
        lengths[size]++;
      }
      chosen.length = 0;
    }
  }

  private offer(weight: number, ...sizes: number[]): void {
    this.bestWeight = weight;
    this.best = [...this.chosen, ...sizes];
  }

  /** Tries one more item, and two. */
  private complete(room: number, places: number, weight: number): void {
    const { lengths } = this.queues;
    const { wastePenalty } = PARAMETERS;
    if (weight - wastePenalty * room > this.bestWeight) {
      this.offer(weight - wastePenalty * room);
    }
    let single = room;
    while (single > 0 && lengths[single] === 0) {
      single--;
    }
    const withSingle = weight + lengths[single] - wastePenalty * (room - single);
    if (places > 0 && lengths[single] > 0 && withSingle > this.bestWeight) {
      this.offer(withSingle, single);
    }
    let [bestSum, bestFirst] = [0, -1];
    for (let first = this.smallest; places > 1 && 2 * first < room; first++) {
      const a = lengths[first];
      const b = lengths[room - first];
      if (a + b > bestSum && a > 0 && b > 0) {
        bestSum = a + b;
        bestFirst = first;
      }
    }
    this.effort.work += PARAMETERS.workPerSplit * Math.max(0, (room >> 1) - this.smallest);
    if (bestFirst >= 0 && weight + bestSum > this.bestWeight) {
      this.offer(weight + bestSum, bestFirst, room - bestFirst);
    }
  }
}

/** Sizes that make the suffix bound choose closers later, so that `reserve` bins' worth of items always wait. */
function padded({ down, rule, length }: GridSequence, reserve: number): Float64Array {
  const ramp = Math.ceil(PARAMETERS.ramp * length);
  const step = (reserve * rule.room) / ramp;
  const sizes = down.slice();
  for (let early = 0, late = length - 1, owed = 0; early < ramp; early++, late--) {
    if (rule.isOneItem(down[early]) || rule.isOneItem(down[late])) {
      continue;
    }
    owed += step;
    const moved = Math.min(
      Math.floor(Math.min(owed, 2 * step + 1)),
      down[early],
      rule.room - down[late],
    );
    sizes[early] -= moved;
    sizes[late] += moved;
    owed -= moved;
  }
  return sizes;
}

function* fillFromQueues({ sequence, effort }: Search, reserve: number, binOf: Int32Array): Task {
  const { down, rule, length } = sequence;
  const { isCloser } = yield* findSuffixClosers(padded(sequence, reserve), rule);
  const queues = new Queues(down, rule.capacity);
  const smallest = down.reduce((least, size) => Math.min(least, size));
  const chooser = new BodyChooser(queues, smallest | 0, effort);
  for (let item = 0; item < length; item++) {
    if (!isCloser[item] && !rule.isOneItem(down[item])) {
      queues.add(item);
      continue;
    }
    binOf[item] = item;
    if (queues.count === 0) {
      continue;
    }
    chooser.choose(rule.roomBeside(down[item]), rule.bodyItems);
    for (const size of chooser.best) {
      binOf[queues.take(size)] = item;
    }
    if (effort.isDue()) {
      yield;
    }
  }
}

/** `reserve` is in bins. More of it keeps bodies fuller, and costs more at the two ends. */
export function packWithReserve(search: Search, reserve: number): Task {
  const binOf = new Int32Array(search.sequence.length).fill(-1);
  return packWithRest(search, binOf, 'oldest', fillFromQueues(search, reserve, binOf));
}

export function* packByMaxWeight(search: Search): Task {
  for (const reserve of PARAMETERS.reserves) {
    yield* packWithReserve(search, reserve * Math.sqrt(search.sequence.length));
    yield;
  }
}
