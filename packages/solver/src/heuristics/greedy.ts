import {
  type BinRule,
  findSuffixClosers,
  type GridSequence,
  type Random,
  suffixClosers,
  type Task,
} from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import type { Search } from '../search/search.js';
import { SizePool } from './size-pool.js';

const PARAMETERS = {
  /** Items drawn for one body, over all its attempts, before the best so far is taken. */
  maxDraws: 80,
  /** Full bodies to choose from, by which one uses the most plentiful sizes. */
  choices: 3,
  /** A body with no more than this share of the capacity unused counts as full. */
  tolerance: 2 ** -12,
  workPerItem: 1500,
};

/**
 * Which waiting item a body starts with. The oldest keeps awkward sizes from piling up in a stream
 * of mixed sizes; the largest does better where many items wait at once, as in sorted input.
 */
export type Start = 'oldest' | 'largest';

/** Gives each closer, in order, a body from the items that wait: a start, random items, and a best fit. */
class BodyFiller {
  private readonly sizes: Float64Array;
  private readonly rule: BinRule;
  private readonly random: Random;
  private readonly start: Start;
  private readonly isCloser: Uint8Array;
  private readonly binOf: Int32Array;
  private readonly pool: SizePool;
  private attempt: Int32Array;
  private best: Int32Array;
  private oldest = 0;

  constructor(
    sequence: GridSequence,
    isCloser: Uint8Array,
    binOf: Int32Array,
    random: Random,
    start: Start,
  ) {
    const { safe, rule, length } = sequence;
    let largest = 0;
    for (let item = 0; item < length; item++) {
      if (!isCloser[item] && !rule.isOneItem(safe[item])) {
        largest = Math.max(largest, safe[item]);
      }
    }
    this.sizes = safe;
    this.rule = rule;
    this.random = random;
    this.start = start;
    this.isCloser = isCloser;
    this.binOf = binOf;
    this.pool = new SizePool(safe, largest);
    this.attempt = new Int32Array(length);
    this.best = new Int32Array(length);
  }

  *fill(effort: Effort): Task {
    const { sizes, rule, isCloser } = this;
    const closes = (item: number): boolean => isCloser[item] === 1 || rule.isOneItem(sizes[item]);
    for (let from = 0, to = 1; from < sizes.length; from = to++) {
      while (
        rule.hardLimit < Infinity &&
        closes(from) &&
        to < sizes.length &&
        closes(to) &&
        sizes[to] >= sizes[to - 1]
      ) {
        to++;
      }
      // Of closers that come in a row, those with the least room choose first.
      for (let item = to - 1; item >= from; item--) {
        if (closes(item)) {
          this.close(item);
        } else {
          this.pool.add(item);
        }
        effort.work += PARAMETERS.workPerItem;
        if (effort.isDue()) {
          yield;
        }
      }
    }
  }

  private close(closer: number): void {
    const { pool, binOf } = this;
    binOf[closer] = closer;
    if (pool.count === 0 || this.rule.bodyItems === 0) {
      return;
    }
    while (!pool.has(this.oldest)) {
      this.oldest++;
    }
    const space = this.rule.roomBeside(this.sizes[closer]);
    const isOldest = this.start === 'oldest' && this.sizes[this.oldest] <= space;
    const first = isOldest ? this.oldest : pool.largestWithin(space);
    if (first < 0) {
      return;
    }
    pool.remove(first);
    binOf[first] = closer;
    for (let k = this.chooseRest(space - this.sizes[first]) - 1; k >= 0; k--) {
      pool.remove(this.best[k]);
      binOf[this.best[k]] = closer;
    }
  }

  /** Draws items until none fits, several times over. Returns how many the `best` attempt has. */
  private chooseRest(space: number): number {
    const { pool, sizes, random, rule } = this;
    const tolerance = Math.floor(rule.capacity * PARAMETERS.tolerance);
    let bestWaste = Infinity;
    let bestPlenty = 0;
    let bestLength = 0;
    for (let draws = 0, full = 0; draws < PARAMETERS.maxDraws && full < PARAMETERS.choices;) {
      const { attempt } = this;
      let room = space;
      let length = 0;
      for (let fit; length + 1 < rule.bodyItems && (fit = pool.largestWithin(room)) >= 0;) {
        // Now and then, an exact fit is passed over, so that it does not use up its size.
        const isVaried = length === 0 && this.start === 'oldest' && random.bits() < 0;
        const isDone =
          (room - sizes[fit] <= tolerance && !isVaried) || length + 2 === rule.bodyItems;
        const other = isDone ? fit : pool.any(random);
        const item =
          sizes[other] < room && pool.largestWithin(room - sizes[other]) >= 0 ? other : fit;
        pool.remove(item);
        attempt[length++] = item;
        room -= sizes[item];
      }
      const waste = Math.max(0, room - tolerance);
      let plenty = pool.count + length;
      for (let k = length - 1; k >= 0; k--) {
        plenty = Math.min(plenty, pool.peersOf(attempt[k]));
        pool.add(attempt[k]);
      }
      if (waste < bestWaste || (waste === bestWaste && plenty > bestPlenty)) {
        bestWaste = waste;
        bestPlenty = plenty;
        bestLength = length;
        this.attempt = this.best;
        this.best = attempt;
      }
      full += waste === 0 ? 1 : 0;
      draws += length === 0 || length === pool.count ? PARAMETERS.maxDraws : length + 1;
    }
    return bestLength;
  }
}

/** Packs around the suffix bound's closers, and then the items left over around their own. */
export function packGreedily(search: Search, start: Start): Task {
  const { sequence, effort } = search;
  const closers = search.suffixClosers ?? suffixClosers(sequence.down, sequence.rule).isCloser;
  const binOf = new Int32Array(sequence.length).fill(-1);
  return packWithRest(
    search,
    binOf,
    start,
    new BodyFiller(sequence, closers, binOf, effort.random, start).fill(effort),
  );
}

/** `first` puts most items into `binOf`, where a bin is numbered like one of its items. The others are -1. */
export function* packWithRest(
  { sequence, incumbent, effort }: Search,
  binOf: Int32Array,
  start: Start,
  first: Task,
): Task {
  try {
    yield* first;
    for (
      let left = unplaced(binOf);
      left.length > 0;
      left = left.filter((item) => binOf[item] < 0)
    ) {
      const part = sequence.select(left);
      const { isCloser } = yield* findSuffixClosers(part.down, part.rule);
      const partBins = new Int32Array(left.length).fill(-1);
      yield* new BodyFiller(part, isCloser, partBins, effort.random, start).fill(effort);
      for (let k = 0; k < left.length; k++) {
        if (partBins[k] >= 0) {
          binOf[left[k]] = left[partBins[k]];
        }
      }
    }
  } finally {
    // If time runs out, what is packed so far still counts.
    const left = unplaced(binOf);
    const bins = sequence.select(left).nextFit();
    left.forEach((item, k) => (binOf[item] = bins[k] === bins[k - 1] ? binOf[left[k - 1]] : item));
    incumbent.offerPacking(binOf);
  }
}

function unplaced(binOf: Int32Array): Int32Array {
  const items = new Int32Array(binOf.length);
  let count = 0;
  for (let item = 0; item < binOf.length; item++) {
    if (binOf[item] < 0) {
      items[count++] = item;
    }
  }
  return items.slice(0, count);
}
