// Rounding an LP wastes most at its very end, where few bodies still fit together. So the last few
// dozen items are searched instead, among the bodies that their duals leave possible.
import type { GridSequence } from '@ooebp/core/internal';
import { type Effort, FLOAT_ZERO } from '../work/effort.js';
import { BIN_DUAL, sumOf } from '../kernel/duals.js';
import { type Ending, type ListedPattern, PatternEnumerator } from './enumerate-patterns.js';

const PARAMETERS = {
  /** With more bodies than this, only those that lose less are listed, by this factor and so many times. */
  mostBodies: 4000,
  narrowing: 0.35,
  narrowings: 6,
  /** In bins. A body that loses more is needed only as the last one, which is not taken from the list. */
  mostLoss: 0.05,
  /** In bins. The duals are not quite optimal, so each closer's value may be short by this. */
  dualError: 2e-4,
  /** Each round of the search may depart from the best choice this much more. */
  detoursPerRound: 2,
  maxWork: 1e7,
  workPerBody: 6,
  workPerLiveBody: 18,
  workPerNode: 400,
};

/** A set of items is two words of bits. */
const WORD = 32;
export const MOST_ITEMS = 2 * WORD;

function isInSet(item: number, low: number, high: number): boolean {
  return (((item < WORD ? low : high) >>> item) & 1) === 1;
}

/** Items that need bodies, and the closers that are left for those. Duals are whole numbers. */
export interface Remainder {
  readonly sequence: GridSequence;
  readonly duals: Float64Array;
  /** By closer, in order, the most that a body before it is worth. Then a bin's dual for each bin to spare. */
  readonly values: Float64Array;
  readonly closerCount: number;
  /** By item, the first closer after it. */
  readonly nextCloser: Int32Array;
}

/** The first of `values` that a pattern can take. A whole bin needs a bin to spare. */
function firstSlotOf(
  { closerCount, nextCloser }: Remainder,
  last: number,
  closes: boolean,
): number {
  return closes ? closerCount : nextCloser[last];
}

function slotOf(remainder: Remainder, { items, closes }: ListedPattern): number {
  return firstSlotOf(remainder, items[items.length - 1], closes);
}

/**
 * A limited discrepancy search. A body's loss is its closer's value less its own worth, and all losses
 * together cannot pass the slack. Each body takes the first free closer after it, which is never wrong.
 */
class CoverSearch {
  readonly chosen: Omit<ListedPattern, 'worth'>[] = [];
  work = FLOAT_ZERO;
  private readonly remainder: Remainder;
  private readonly bodies: readonly ListedPattern[];
  /** By body, its items as bits. */
  private readonly low: Int32Array;
  private readonly high: Int32Array;
  private readonly worths: Float64Array;
  private readonly closerOf: Int32Array;
  private readonly perItem: Float64Array;
  private readonly isTaken: Uint8Array;
  /** By closer, the value of the first free one from there on. */
  private readonly freeValues: Float64Array;
  /** By depth, the bodies that are still possible. */
  private readonly lists: Int32Array[];
  /** By item, the number of its possible bodies, and its least share of one's loss. */
  private readonly counts = new Int32Array(MOST_ITEMS);
  private readonly leastLosses = new Float64Array(MOST_ITEMS);

  /** The bodies come by increasing loss. */
  constructor(remainder: Remainder, bodies: readonly ListedPattern[]) {
    this.remainder = remainder;
    this.bodies = bodies;
    this.low = new Int32Array(bodies.length);
    this.high = new Int32Array(bodies.length);
    this.worths = Float64Array.from(bodies.map(({ worth }) => worth));
    this.closerOf = Int32Array.from(bodies.map((body) => slotOf(remainder, body)));
    this.perItem = Float64Array.from(bodies.map(({ items }) => 1 / items.length));
    for (const [k, { items }] of bodies.entries()) {
      for (const item of items) {
        (item < WORD ? this.low : this.high)[k] |= 1 << item;
      }
    }
    this.isTaken = new Uint8Array(remainder.values.length);
    this.freeValues = new Float64Array(remainder.values.length + 1).fill(Infinity);
    this.lists = [Int32Array.from(bodies.keys())];
  }

  /** Covers the items outside the bits `usedLow` and `usedHigh`, with the first `length` bodies of this depth's list. */
  search(
    length: number,
    usedLow: number,
    usedHigh: number,
    slack: number,
    detours: number,
  ): boolean {
    const { low, high, isTaken, counts, leastLosses } = this;
    const { values, sequence } = this.remainder;
    const liveCount = this.narrow(length, usedLow, usedHigh, slack);
    const live = this.lists[this.chosen.length + 1];
    let [hardest, leastLoss, load] = [-1, 0, 0];
    for (let item = 0; item < sequence.length; item++) {
      if (isInSet(item, usedLow, usedHigh)) {
        continue;
      }
      leastLoss += leastLosses[item];
      load += sequence.safe[item];
      if (hardest < 0 || counts[item] < counts[hardest]) {
        hardest = item;
      }
    }
    const { room, hardLimit } = sequence.rule;
    if (load <= (hardLimit < Infinity ? hardLimit : room) && this.finish(usedLow, usedHigh)) {
      return true;
    }
    // Where slack is plenty, an item that has no listed body may still go into the last one.
    if (slack > PARAMETERS.mostLoss * BIN_DUAL) {
      hardest = this.hardestListed();
    } else if (leastLoss > slack) {
      return false;
    }
    const word = hardest < WORD ? low : high;
    for (
      let k = 0, left = detours;
      k < liveCount && left >= 0 && this.work < PARAMETERS.maxWork;
      k++
    ) {
      const body = live[k];
      if (((word[body] >>> hardest) & 1) === 0) {
        continue;
      }
      const closer = isTaken.indexOf(0, this.closerOf[body]);
      isTaken[closer] = 1;
      this.chosen.push(this.bodies[body]);
      const rest = slack - (values[closer] - this.worths[body]);
      if (this.search(liveCount, usedLow | low[body], usedHigh | high[body], rest, left--)) {
        return true;
      }
      this.chosen.pop();
      isTaken[closer] = 0;
    }
    return false;
  }

  private hardestListed(): number {
    const { counts } = this;
    let hardest = 0;
    for (let item = 1; item < MOST_ITEMS; item++) {
      if (counts[item] > 0 && (counts[hardest] === 0 || counts[item] < counts[hardest])) {
        hardest = item;
      }
    }
    return hardest;
  }

  /** Makes one last body or bin of the items that are left, if they fit. */
  private finish(usedLow: number, usedHigh: number): boolean {
    const { sequence } = this.remainder;
    const items = [...sequence.safe.keys()].filter((item) => !isInSet(item, usedLow, usedHigh));
    if (items.length === 0) {
      return true;
    }
    const last = items[items.length - 1];
    const closes = !sequence.isBody(items);
    const fits =
      this.isTaken.includes(0, firstSlotOf(this.remainder, last, closes)) &&
      (!closes || sequence.isBin(items.slice(0, -1), last));
    if (fits) {
      this.chosen.push({ items, closes });
    }
    return fits;
  }

  /** Fills the next depth's list and the tallies by item, and returns the list's length. */
  private narrow(length: number, usedLow: number, usedHigh: number, slack: number): number {
    const { low, high, worths, closerOf, perItem, isTaken, freeValues, counts, leastLosses } = this;
    const { values } = this.remainder;
    for (let closer = values.length - 1; closer >= 0; closer--) {
      freeValues[closer] = isTaken[closer] ? freeValues[closer + 1] : values[closer];
    }
    const from = this.lists[this.chosen.length];
    const live = (this.lists[this.chosen.length + 1] ??= new Int32Array(low.length));
    let liveCount = 0;
    counts.fill(0);
    leastLosses.fill(Infinity);
    for (let k = 0; k < length; k++) {
      const body = from[k];
      if ((low[body] & usedLow) | (high[body] & usedHigh)) {
        continue;
      }
      const loss = freeValues[closerOf[body]] - worths[body];
      if (loss > slack) {
        continue;
      }
      live[liveCount++] = body;
      const share = loss * perItem[body];
      for (let top = WORD - 1, bits = low[body]; top < MOST_ITEMS; top += WORD, bits = high[body]) {
        for (; bits !== 0; bits &= bits - 1) {
          const item = top - Math.clz32(bits & -bits);
          counts[item]++;
          if (share < leastLosses[item]) {
            leastLosses[item] = share;
          }
        }
      }
    }
    const { workPerBody, workPerLiveBody, workPerNode } = PARAMETERS;
    this.work += workPerBody * length + workPerLiveBody * liveCount + workPerNode;
    return liveCount;
  }
}

/** The bodies that lose least, by increasing loss, or nothing if even the very best are too many. */
function listBodies(
  remainder: Remainder,
  slack: number,
  effort: Effort,
): ListedPattern[] | undefined {
  const { sequence, duals, values, closerCount, nextCloser } = remainder;
  const enumerator = new PatternEnumerator(sequence, duals, effort);
  const lossOf = (body: ListedPattern): number => values[slotOf(remainder, body)] - body.worth;
  const endings: Ending[] = [];
  for (const last of duals.keys()) {
    const hasCloser = nextCloser[last] < closerCount;
    if (hasCloser) {
      endings.push({ last, closes: false, floor: values[nextCloser[last]] });
    }
    if (values.length > closerCount && (!hasCloser || sequence.rule.isTight(sequence.safe[last]))) {
      endings.push({ last, closes: true, floor: BIN_DUAL });
    }
  }
  let mostLoss = Math.min(slack, PARAMETERS.mostLoss * BIN_DUAL);
  for (let k = 0; k < PARAMETERS.narrowings; k++, mostLoss *= PARAMETERS.narrowing) {
    const lowered = endings.map((ending) => ({ ...ending, floor: ending.floor - mostLoss }));
    const bodies = enumerator.list(lowered, PARAMETERS.mostBodies);
    if (bodies) {
      return bodies.sort((a, b) => lossOf(a) - lossOf(b));
    }
  }
  return undefined;
}

/** Bodies and whole bins that hold all items, within the closers and the bins to spare. It is `too-many` where fewer items might do. */
export function coverExactly(
  remainder: Remainder,
  effort: Effort,
): Omit<ListedPattern, 'worth'>[] | 'none' | 'too-many' {
  const { duals, values } = remainder;
  const slack = sumOf(values) - sumOf(duals) + PARAMETERS.dualError * BIN_DUAL * values.length;
  if (slack < 0) {
    return 'none';
  }
  const bodies = listBodies(remainder, slack, effort);
  if (!bodies) {
    return 'too-many';
  }
  const cover = new CoverSearch(remainder, bodies);
  let isFound = false;
  // A round that takes no more work than the one before has seen everything.
  for (let round = 1, roundWork = -1; !isFound && cover.work < PARAMETERS.maxWork; round++) {
    const before = cover.work;
    isFound = cover.search(bodies.length, 0, 0, slack, PARAMETERS.detoursPerRound * round);
    if (cover.work - before === roundWork) {
      break;
    }
    roundWork = cover.work - before;
  }
  effort.work += cover.work;
  return isFound ? cover.chosen : 'none';
}
