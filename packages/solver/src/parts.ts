import type { Task } from '@ooebp/core/internal';
import { fluidInSlices, fluidPrices } from './bounds/fluid.js';
import { LinkedBins } from './heuristics/linked-bins.js';
import { Incumbent } from './incumbent.js';
import type { Search } from './search.js';

/** The most wasteful bins, each with a few of its neighbours to trade items with. */
function pickBins(
  bins: LinkedBins,
  order: Int32Array,
  items: number,
  { effort }: Search,
): number[][] {
  const picked = new Map<number, number[]>();
  const reach = 1 + effort.random.below(4);
  for (let k = 0, count = 0; k < order.length && count < items; k++) {
    // Skipping some makes each part differ from the last.
    if (effort.random.below(5) === 0) continue;
    const from = Math.max(0, order[k] - effort.random.below(reach + 1));
    for (let bin = from; bin <= Math.min(order[k] + reach, order.length - 1); bin++) {
      if (picked.has(bin)) continue;
      const members = bins.itemsOf(bin);
      picked.set(bin, members);
      count += members.length;
    }
  }
  return [...picked.values()];
}

/**
 * Again and again, solves some bins of the best packing as an instance of their own. A new packing
 * of as many bins is kept too, because it gathers their free room in one place.
 */
export function* resolveParts(
  search: Search,
  items: number,
  solvePart: (part: Search) => Task,
): Task {
  const { sequence, incumbent, effort } = search;
  const { rates } = yield* fluidInSlices(sequence.down, sequence.rule);
  const prices = fluidPrices(sequence.down, sequence.rule, rates);
  for (;;) {
    yield;
    const bins = new LinkedBins(sequence, incumbent.binOf, incumbent.binCount);
    yield;
    const picked = pickBins(bins, bins.byWorth(prices), items, search);
    effort.work += 200 * sequence.length;
    const members = picked.flat().sort((a, b) => a - b);
    const local = new Map(members.map((item, k) => [item, k]));
    const part = sequence.select(members);
    const best = new Incumbent(part);
    best.offerBins(picked.map((bin) => bin.map((item) => local.get(item) as number)));
    yield* solvePart({ sequence: part, incumbent: best, effort });

    const binOf = bins.toBinOf();
    const names = new Map<number, number>();
    members.forEach((item, k) => {
      if (!names.has(best.binOf[k])) names.set(best.binOf[k], item);
      binOf[item] = names.get(best.binOf[k]) as number;
    });
    yield;
    incumbent.offerPacking(binOf);
  }
}
