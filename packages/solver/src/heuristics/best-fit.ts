import { MaxHeap, orderByKey, type Task } from '@ooebp/core/internal';
import type { Search } from '../search/search.js';

const WORK_PER_ITEM = 150;

/**
 * Best Fit Decreasing, under a hard limit. Each item is the smallest of its bin when it comes, so a bin
 * that takes it is valid in any order.
 */
export function* packBestFitDecreasing({ sequence, incumbent, effort }: Search): Task {
  const { safe, rule, length } = sequence;
  const binOf = new Int32Array(length);
  const loads = new Float64Array(length);
  const counts = new Int32Array(length);
  // Bins wait, lightest first, until the items are small enough. They then fit ever more tightly, so a stack keeps them in order.
  const waiting = new MaxHeap(length);
  const fitting: number[] = [];
  let binCount = 0;
  for (const item of orderByKey(safe).reverse()) {
    const size = safe[item];
    while (waiting.size > 0 && loads[waiting.top] <= rule.roomBeside(size)) {
      fitting.push(waiting.pop());
    }
    const bin = fitting.pop() ?? binCount++;
    binOf[item] = bin;
    loads[bin] += size;
    if (++counts[bin] <= rule.bodyItems) {
      waiting.push(bin, -loads[bin]);
    }
  }
  effort.work += WORK_PER_ITEM * length;
  incumbent.offerPacking(binOf);
  yield;
}
