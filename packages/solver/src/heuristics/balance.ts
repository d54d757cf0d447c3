import { type GridSequence, MaxHeap, orderByKey, type Task } from '@ooebp/core/internal';
import type { Search } from '../search/search.js';
import type { Effort } from '../work/effort.js';

const WORK_PER_ITEM = 150;

/** Each item's bin. It starts with so many bins, and opens more only for items that fit none. */
function* balance(
  { safe, rule, length }: GridSequence,
  decreasing: Int32Array,
  bins: number,
  effort: Effort,
): Task<Int32Array> {
  const loads = new Float64Array(length);
  const places = new Float64Array(length).fill(rule.bodyItems + 1);
  const [open, tooFull] = [new MaxHeap(length), new MaxHeap(length)];
  const offer = (bin: number): void => open.push(bin, (rule.capacity - loads[bin]) / places[bin]);
  let count = 0;
  while (count < bins) {
    offer(count++);
  }
  const binOf = new Int32Array(length);
  for (const item of decreasing) {
    // The item is the smallest of its bin, so a bin that takes it is valid in any order.
    const room = rule.roomBeside(safe[item]);
    while (tooFull.size > 0 && loads[tooFull.top] <= room) {
      offer(tooFull.pop());
    }
    while (open.size > 0 && loads[open.top] > room) {
      const bin = open.pop();
      tooFull.push(bin, -loads[bin]);
    }
    const bin = open.size > 0 ? open.pop() : count++;
    binOf[item] = bin;
    loads[bin] += safe[item];
    if (--places[bin] > 0) {
      offer(bin);
    }
    effort.work += WORK_PER_ITEM;
    if (effort.isDue()) {
      yield;
    }
  }
  return binOf;
}

/**
 * Largest first, each item goes to the bin with the most room for each free place. That uses up room and
 * places together, at any limit on items. It bisects on the bins to start with.
 */
export function* packInBalance({ sequence, incumbent, effort }: Search): Task {
  const decreasing = orderByKey(sequence.safe).reverse();
  for (let bins = incumbent.bound; bins < incumbent.value;) {
    incumbent.offerPacking(yield* balance(sequence, decreasing, bins, effort));
    bins = Math.max(bins + 1, Math.floor((bins + incumbent.value) / 2));
  }
}
