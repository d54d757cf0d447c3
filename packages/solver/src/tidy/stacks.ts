// A packing as stacks of equal bins. Neighbouring items of one size can trade places in any packing, so they are one kind.
import { compareExact, type GridSequence, positionsByBin } from '@ooebp/core/internal';

/** So many items of a kind. */
export type Lot = readonly [kind: number, copies: number];

/** So many bins with the same sizes. */
export interface Stack {
  /** By increasing kind. The last item is the closer. */
  readonly lots: readonly Lot[];
  readonly times: number;
  /** Of one bin. */
  readonly load: number;
}

export class Kinds {
  /** By kind, in the order of the sequence. */
  readonly sizes: number[] = [];
  private readonly firsts: number[] = [];
  private readonly kindOf: Int32Array;

  constructor(sequence: GridSequence) {
    this.kindOf = new Int32Array(sequence.length);
    for (let item = 0; item < sequence.length; item++) {
      if (item === 0 || compareExact(sequence.exactSizeOf(item - 1), sequence.exactSizeOf(item))) {
        this.firsts.push(item);
        this.sizes.push(sequence.safe[item]);
      }
      this.kindOf[item] = this.sizes.length - 1;
    }
  }

  stackOf(lots: readonly Lot[], times: number): Stack {
    const load = lots.reduce((sum, [kind, copies]) => sum + copies * this.sizes[kind], 0);
    return { lots, times, load };
  }

  stacksOf(binOf: Int32Array): Stack[] {
    const binCount = binOf.reduce((count, bin) => Math.max(count, bin + 1), 0);
    const bins = positionsByBin(binOf, binCount).map((items) => {
      const lots: [number, number][] = [];
      for (const item of items) {
        const last = lots.at(-1);
        if (last?.[0] === this.kindOf[item]) {
          last[1]++;
        } else {
          lots.push([this.kindOf[item], 1]);
        }
      }
      return this.stackOf(lots, 1);
    });
    return merged(bins);
  }

  /** Each kind's items go to the stacks in turn, so that rows of one size seldom part a stack. */
  deal(stacks: readonly Stack[]): Int32Array {
    const binOf = new Int32Array(this.kindOf.length).fill(-1);
    const next = [...this.firsts];
    let bin = 0;
    for (const { lots, times } of stacks.toSorted((a, b) => b.times - a.times)) {
      for (const end = bin + times; bin < end; bin++) {
        for (const [kind, copies] of lots) {
          binOf.fill(bin, next[kind], (next[kind] += copies));
        }
      }
    }
    return binOf;
  }
}

export function overflowOf(stacks: readonly Stack[], capacity: number): number {
  return stacks.reduce((sum, { load, times }) => sum + times * Math.max(0, load - capacity), 0);
}

/** Equal stacks become one, and empty bins go. */
export function merged(stacks: readonly Stack[]): Stack[] {
  const byLots = new Map<string, Stack>();
  for (const stack of stacks.filter(({ lots }) => lots.length > 0)) {
    const key = stack.lots.join();
    byLots.set(key, { ...stack, times: stack.times + (byLots.get(key)?.times ?? 0) });
  }
  return [...byLots.values()];
}
