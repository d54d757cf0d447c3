// A block is a stretch of the sequence within which duals depend on the size alone.
import type { GridSequence } from '@ooebp/core/internal';

const PARAMETERS = {
  /** In standard deviations of a total. A shuffled sequence drifts so far once in 100,000 times. */
  unusualDrift: 2.5,
  /** Small items before large ones is the order that suits bins best, so such a drift counts little. */
  risingWeight: 0.02,
};

/** How many runs of consecutive equal sizes there are. */
export function countRuns({ safe, length }: GridSequence): number {
  let runs = Math.min(length, 1);
  for (let item = 1; item < length; item++) {
    if (safe[item] !== safe[item - 1]) {
      runs++;
    }
  }
  return runs;
}

/** The ends of the fewest blocks in which each size is a single run. Their groups lose nothing of the order. */
export function blocksOfRuns({ safe, length }: GridSequence): number[] {
  const ends: number[] = [];
  const seen = new Set<number>();
  for (let item = 0; item < length; item++) {
    if (item > 0 && safe[item] === safe[item - 1]) {
      continue;
    }
    if (seen.has(safe[item])) {
      ends.push(item);
      seen.clear();
    }
    seen.add(safe[item]);
  }
  return [...ends, length];
}

export function isSorted({ down, length }: GridSequence): boolean {
  const direction = down[length - 1] >= down[0] ? 1 : -1;
  for (let item = 1; item < length; item++) {
    if ((down[item] - down[item - 1]) * direction < 0) {
      return false;
    }
  }
  return true;
}

interface Block {
  readonly from: number;
  readonly to: number;
  /** Where the total size so far is furthest from what an even mix would give, and how far. */
  readonly cut: number;
  readonly drift: number;
}

function meanOf(sizes: Float64Array): number {
  let total = 0;
  for (let item = 0; item < sizes.length; item++) {
    total += sizes[item];
  }
  return total / sizes.length;
}

function measure(
  sizes: Float64Array,
  from: number,
  to: number,
  risingWeight: number = PARAMETERS.risingWeight,
): Block {
  const mean = meanOf(sizes.subarray(from, to));
  let [cut, drift, ahead] = [from, 0, 0];
  for (let item = from; item < to - 1; item++) {
    ahead += sizes[item] - mean;
    const weighed = ahead > 0 ? ahead : -risingWeight * ahead;
    if (weighed <= drift) {
      continue;
    }
    drift = weighed;
    cut = item + 1;
  }
  return { from, to, cut, drift };
}

/** Whether the mix of sizes changes along the sequence by more than chance. */
export function isDrifting({ down, length }: GridSequence): boolean {
  const mean = meanOf(down);
  let squares = 0;
  for (let item = 0; item < length; item++) {
    squares += (down[item] - mean) ** 2;
  }
  return measure(down, 0, length, 1).drift > PARAMETERS.unusualDrift * Math.sqrt(squares);
}

/**
 * The ends of up to `count` blocks, by binary segmentation: the block whose sizes drift most is cut
 * where they have drifted furthest.
 */
export function blocksOfDrift({ down, length }: GridSequence, count: number): number[] {
  if (count === 1) {
    return [length];
  }
  const blocks = [measure(down, 0, length)];
  while (blocks.length < count) {
    const worst = blocks.reduce((a, b) => (b.drift > a.drift ? b : a));
    if (worst.drift === 0) {
      break;
    }
    const { from, cut, to } = worst;
    blocks.splice(blocks.indexOf(worst), 1, measure(down, from, cut), measure(down, cut, to));
  }
  return blocks.map(({ to }) => to);
}
