// What is left of the bins of a packing into a stock.
import { type Fraction, parseSize } from '@ooebp/core';
import { formatExact, patternCostTotals, patternLoads, sumExact } from '@ooebp/core/internal';
import type { StockOutcome } from '../write/stock-result.js';
import type { Planned } from './model.js';
import { excess } from './part.js';
import { placedPatternsOf, usableCapacityOf } from './stock-parts.js';

/** So many leftovers of one length and type. */
export interface Offcuts {
  readonly stockRow: number;
  readonly length: Fraction;
  count: number;
  /** The bins that they come from: a first one in the result, and how many. */
  readonly bins: [first: number, count: number][];
}

/** The leftovers that are worth keeping, the longest first. `scrap` is all else that is no item: the shorter ones, the trim and the cuts. */
export function offcutsOf({ problem: { instance }, result }: Planned<StockOutcome>): {
  offcuts: Offcuts[];
  scrap: Fraction;
} {
  const loads = patternLoads(instance, result.patterns);
  const offcuts = new Map<string, Offcuts>();
  const scraps = placedPatternsOf(result).map(({ stockRow, count, first }, k) => {
    const type = result.stock[stockRow];
    // One more cut frees it.
    const length = excess(usableCapacityOf(type), loads[k].add(instance.spacing ?? 0n));
    const isKept = length.n > 0n && length.gte(parseSize(result.minOffcut ?? 0));
    if (isKept) {
      const key = `${stockRow} ${formatExact(length)}`;
      const own = offcuts.get(key) ?? { stockRow, length, count: 0, bins: [] };
      offcuts.set(key, own);
      own.count += count;
      own.bins.push([first, count]);
    }
    return excess(parseSize(type.capacity), loads[k].add(isKept ? length : 0n)).mul(BigInt(count));
  });
  const cuts = patternCostTotals(instance, result.patterns).spacing ?? [];
  return {
    offcuts: [...offcuts.values()].sort((a, b) => b.length.compare(a.length)),
    scrap: sumExact(scraps.concat(cuts)),
  };
}
