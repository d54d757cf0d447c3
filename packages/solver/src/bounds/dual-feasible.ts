// A dual feasible function gives each size a weight, such that no bin within the hard limit weighs more than 1.
import { formatRatio, type Task } from '@ooebp/core/internal';
import type { Search } from '../search/search.js';

/** Bins of more items than this are judged well enough by their volume. */
const MOST_PARTS = 10;
const WORK_PER_ITEM = 30;

/** In units of which a bin has `wholeBin`. These are the functions of Fekete and Schepers. */
function weightOf(size: number, limit: number, parts: number): number {
  if (parts === 0) {
    return size;
  }
  const rest = (size * parts) % limit;
  return ((size * parts - rest) / limit) * (rest === 0 ? parts - 1 : parts);
}

/**
 * The best threshold: smaller items weigh nothing, and those that leave less room weigh a whole bin.
 * The sizes increase, and the sum is kept as whole bins and a rest, which keeps it exact.
 */
function bestThreshold(
  sizes: Float64Array,
  limit: number,
  parts: number,
): { bound: number; threshold: number } {
  const wholeBin = parts === 0 ? limit : parts * (parts - 1);
  let [bins, rest] = [0, 0];
  const add = (weight: number): void => {
    const carried = Math.floor((rest + weight) / wholeBin);
    bins += carried;
    rest += weight - carried * wholeBin;
  };
  for (const size of sizes) {
    add(weightOf(size, limit, parts));
  }
  let best = { bound: bins + Math.sign(rest), threshold: 0 };
  const half = Math.floor(limit / 2);
  for (let small = 0, large = sizes.length - 1, threshold = 0; threshold < half; small++) {
    threshold = Math.min(sizes[small] ?? half, half);
    for (; large >= 0 && sizes[large] > limit - threshold; large--) {
      add(wholeBin - weightOf(sizes[large], limit, parts));
    }
    if (bins + Math.sign(rest) > best.bound) {
      best = { bound: bins + Math.sign(rest), threshold };
    }
    add(-weightOf(sizes[small] ?? 0, limit, parts));
  }
  return best;
}

function* offerBounds(
  { sequence, incumbent, effort }: Search,
  partCounts: readonly number[],
): Task {
  const { rule, down, unit } = sequence;
  const sizes = down.map((size) => rule.shareOfLimit(size)).sort();
  for (const parts of rule.hardLimit > 0 ? partCounts : []) {
    const { bound, threshold } = bestThreshold(sizes, rule.hardLimit, parts);
    incumbent.offerBound(bound, () => ({
      kind: 'dual-feasible',
      unit: formatRatio(unit),
      threshold,
      parts,
    }));
    effort.work += WORK_PER_ITEM * sizes.length;
    yield;
  }
}

/** The volume, and the items above half of the limit. With thresholds, these two make Martello and Toth's L2. */
export function boundByL2(search: Search): Task {
  return offerBounds(search, [0, 2]);
}

/** The same with sizes rounded to thirds of the limit, to quarters and so on. */
export function boundByParts(search: Search): Task {
  return offerBounds(
    search,
    Array.from({ length: MOST_PARTS - 2 }, (_, k) => k + 3),
  );
}
