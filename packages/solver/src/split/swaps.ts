// Evens out a split by swapping items between the heaviest bin and the lighter ones.
import { positionsByBin, type Task } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';

const PARAMETERS = {
  /** For each item that a step looks at, or bin that it sorts. */
  workPerLook: 30,
  /** The swaps end after this work. Most end far sooner, when none helps. */
  mostWork: 3e7,
};

/** Positions in two bins, and by how much the swap lowers the larger of their loads. */
interface Swap {
  readonly out: number;
  readonly back: number;
  readonly gain: number;
}

/** The best swap is of two items that differ by half the gap. Both lists are increasing. */
function bestSwap(
  sizes: Float64Array,
  heavy: readonly number[],
  light: readonly number[],
  gap: number,
): Swap | undefined {
  let best: Swap | undefined;
  for (let out = 0, back = 0; out < heavy.length && back < light.length;) {
    const shift = sizes[heavy[out]] - sizes[light[back]];
    const gain = Math.min(shift, gap - shift);
    if (gain > (best?.gain ?? 0)) {
      best = { out, back, gain };
    }
    if (2 * shift < gap) {
      out++;
    } else {
      back++;
    }
  }
  return best;
}

/**
 * Changes `binOf`, whose items have the increasing `sizes`. Each bin keeps its number of items, and about its
 * mix of large and small ones. The solver's packings gather the large ones, and then suffer more if sizes were only estimates.
 */
export function* swapItems(
  sizes: Float64Array,
  binOf: Int32Array,
  bins: number,
  effort: Effort,
): Task {
  const contents = positionsByBin(binOf, Math.min(bins, sizes.length));
  const loads = contents.map((items) => items.reduce((load, item) => load + sizes[item], 0));
  const order = [...loads.keys()];
  const swapWith = (heaviest: number, bin: number): boolean => {
    const [heavy, light] = [contents[heaviest], contents[bin]];
    effort.work += PARAMETERS.workPerLook * (heavy.length + light.length);
    const swap = bestSwap(sizes, heavy, light, loads[heaviest] - loads[bin]);
    if (!swap) {
      return false;
    }
    const [large, small] = [heavy[swap.out], light[swap.back]];
    [heavy[swap.out], light[swap.back]] = [small, large];
    [binOf[large], binOf[small]] = [bin, heaviest];
    loads[heaviest] -= sizes[large] - sizes[small];
    loads[bin] += sizes[large] - sizes[small];
    [heavy, light].forEach((items) => items.sort((a, b) => a - b));
    return true;
  };
  for (const end = effort.work + PARAMETERS.mostWork; effort.work < end && !effort.isSpent;) {
    order.sort((a, b) => loads[a] - loads[b]);
    effort.work += PARAMETERS.workPerLook * order.length;
    if (!order.some((bin) => swapWith(order[order.length - 1], bin))) {
      return;
    }
    if (effort.isDue()) {
      yield;
    }
  }
}
