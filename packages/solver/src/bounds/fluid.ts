import { type BinRule, type GridSequence, MaxHeap, type Task } from '@ooebp/core/internal';
import { FLOAT_ZERO } from '../work/effort.js';

const ITEMS_PER_SLICE = 50_000;

/** In shares of the capacity: so far below the closers' threshold an item may well be one, and so far above it surely is. */
const MARGINS = { likely: 0.1, sure: 0.03 };

/** The suffix bound with fractional closers. It guides the search, and proves nothing. */
export class Fluid {
  bins = FLOAT_ZERO;
  /** Room left over in front of the first item. */
  private room = FLOAT_ZERO;
  /** By position, the bins that one more unit of size costs there. It never falls. */
  readonly rates: Float64Array;
  /** By item, how much of it is a closer. */
  private readonly shares: Float64Array;
  /** The items that are not wholly closers, largest first. */
  private readonly candidates: MaxHeap;
  private readonly sizes: Float64Array;
  private readonly rule: BinRule;

  constructor(sizes: Float64Array, rule: BinRule) {
    this.sizes = sizes;
    this.rule = rule;
    this.shares = new Float64Array(sizes.length);
    this.rates = new Float64Array(sizes.length);
    this.candidates = new MaxHeap(sizes.length);
  }

  /** Takes in the items of [from, to), which lie just before those taken so far. */
  prepend(from: number, to: number): void {
    const { sizes, rule } = this;
    for (let item = to - 1; item >= from; item--) {
      if (rule.isOneItem(sizes[item]) || item === sizes.length - 1) {
        this.shares[item] = 1;
        this.bins++;
        this.room += rule.roomBeside(sizes[item]);
      } else {
        this.candidates.push(item, sizes[item] + item / (2 * sizes.length));
        this.makeRoom(sizes[item], item);
      }
    }
  }

  finish(): this {
    const { rates } = this;
    for (let item = 1; item < rates.length; item++) {
      rates[item] = Math.max(rates[item], rates[item - 1]);
    }
    return this;
  }

  private makeRoom(size: number, position: number): void {
    const { candidates, shares } = this;
    this.room -= size;
    while (this.room < 0 && candidates.size > 0) {
      const closer = candidates.top;
      const gain = this.rule.roomBeside(this.sizes[closer]) + this.sizes[closer];
      const enough = (1 - shares[closer]) * gain > -this.room;
      const share = enough ? -this.room / gain : 1 - shares[closer];
      shares[closer] += share;
      this.bins += share;
      this.room = enough ? 0 : this.room + share * gain;
      this.rates[position] = 1 / Math.max(gain, 1);
      if (!enough) {
        candidates.pop();
      }
    }
  }
}

export function fluidRelaxation(sizes: Float64Array, rule: BinRule): Fluid {
  const fluid = new Fluid(sizes, rule);
  fluid.prepend(0, sizes.length);
  return fluid.finish();
}

export function* fluidInSlices(sizes: Float64Array, rule: BinRule): Task<Fluid> {
  const fluid = new Fluid(sizes, rule);
  for (let to = sizes.length; to > 0; to -= ITEMS_PER_SLICE) {
    fluid.prepend(Math.max(0, to - ITEMS_PER_SLICE), to);
    yield;
  }
  return fluid.finish();
}

/** Above this size, an item is worth more as a closer than in a body. */
export function closerThreshold(rate: number, rule: BinRule): number {
  return Math.min(rule.capacity, 1 / rate - rule.room);
}

export function isSurelyCloser(size: number, rate: number, rule: BinRule): boolean {
  return rule.isOneItem(size) || size > closerThreshold(rate, rule) + MARGINS.sure * rule.capacity;
}

/** Positions where a closer is likely: so many at both ends, and at sizes near the threshold or above. */
export function likelyClosers(
  { down, rule, length }: GridSequence,
  rates: Float64Array,
  ends: number,
): (item: number) => boolean {
  return (item) =>
    item < ends ||
    item >= length - 1 - ends ||
    down[item] >= closerThreshold(rates[item], rule) - MARGINS.likely * rule.capacity;
}
