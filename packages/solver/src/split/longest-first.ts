import { MaxHeap } from '@ooebp/core/internal';
import type { SplitSizes } from './split-sizes.js';

/** Far below a double's exponent range, even for a sum of millions. */
const KEY_BITS = 900;

/** Each of the `increasing` items' bin, if each, largest first, goes to the lightest bin that has a place. */
export function splitLongestFirst(
  { units, increasing, maxItems }: SplitSizes,
  bins: number,
): Int32Array {
  const { length } = increasing;
  const binOf = new Int32Array(length);
  const loads = new Array<bigint>(Math.min(bins, length)).fill(0n);
  const counts = new Int32Array(loads.length);
  const lightest = new MaxHeap(loads.length);
  // The heap's keys are floats, which must not overflow.
  const bits = length === 0 ? 0 : units[increasing[length - 1]].toString(2).length;
  const shift = BigInt(Math.max(0, bits - KEY_BITS));
  for (let step = length - 1, opened = 0; step >= 0; step--) {
    const bin = opened < loads.length ? opened++ : lightest.pop();
    binOf[step] = bin;
    loads[bin] += units[increasing[step]];
    if (++counts[bin] < maxItems) {
      lightest.push(bin, -Number(loads[bin] >> shift));
    }
  }
  return binOf;
}

/** Each item's bin, from those of the `increasing` ones. No bin stays empty while another has two items, and items of size 0 even out the counts. */
export function completeSplit(
  { units, increasing }: SplitSizes,
  bins: number,
  binOf: Int32Array,
): Int32Array {
  const all = new Int32Array(units.length);
  const counts = new Int32Array(bins);
  for (const bin of binOf) {
    counts[bin]++;
  }
  const empty = [...counts.keys()].filter((bin) => counts[bin] === 0);
  for (let step = increasing.length - 1; step >= 0; step--) {
    const bin = counts[binOf[step]] > 1 ? (empty.pop() ?? binOf[step]) : binOf[step];
    counts[binOf[step]]--;
    counts[bin]++;
    all[increasing[step]] = bin;
  }
  const fewest = new MaxHeap(bins);
  counts.forEach((count, bin) => fewest.push(bin, -count));
  for (let item = 0; item < units.length; item++) {
    if (units[item] === 0n) {
      const bin = (all[item] = fewest.pop());
      fewest.push(bin, -++counts[bin]);
    }
  }
  return all;
}
