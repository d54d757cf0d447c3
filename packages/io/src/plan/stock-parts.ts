// The plan of a packing into a stock has a section for each type of bin, which is a problem of that capacity.
import { type BinType, type Fraction, parseSize, type StockPattern } from '@ooebp/core';
import {
  countBins,
  Counts,
  instanceFromRows,
  instanceFromSizes,
  ownSizesOf,
  rowsOf,
} from '@ooebp/core/internal';
import { shortened } from '../describe.js';
import type { Problem } from '../problem.js';
import { originOf, rememberOrigin } from '../read/origin.js';
import { showSize } from '../read/restate.js';
import { checkOutcome, type StockOutcome } from '../write/stock-result.js';
import type { Plannable, Planned } from './model.js';
import { type Part, partOf } from './part.js';

export interface NumberedPlan<R = StockOutcome> extends Planned<R> {
  readonly numberOf: (bin: number) => number;
}

export function usableCapacityOf({ capacity, trim = 0 }: BinType): Fraction {
  return parseSize(capacity).sub(parseSize(trim).mul(2n));
}

/** By row, the items in these patterns. */
export function countsIn({ instance }: Problem, patterns: readonly StockPattern[]): Float64Array {
  const counts = new Float64Array(rowsOf(instance).rows.itemCount);
  patterns.forEach(({ count, items }) =>
    items.forEach(([row, copies]) => (counts[row] += count * copies)),
  );
  return counts;
}

/** Each pattern with the place of its first bin in the result. */
export function placedPatternsOf({
  patterns,
}: Pick<StockOutcome, 'patterns'>): (StockPattern & { readonly first: number })[] {
  let end = 0;
  return patterns.map((pattern) => ({ ...pattern, first: (end += pattern.count) - pattern.count }));
}

export function stockPartsOf({ problem, result, numberOf }: NumberedPlan): Part[] {
  checkOutcome(problem, result);
  const { rows } = rowsOf(problem.instance);
  const all = placedPatternsOf(result);
  return [...new Set(all.map(({ stockRow }) => stockRow))].map((row) => {
    const type = result.stock[row];
    const patterns = all.filter(({ stockRow }) => stockRow === row);
    const counts = new Counts(countsIn(problem, patterns));
    const byRow = instanceFromSizes(
      counts.withoutIdleSizes(ownSizesOf(rows)),
      usableCapacityOf(type),
      rows.itemAt,
      { ...rows, oversize: undefined },
    );
    const instance = instanceFromRows(byRow, counts);
    rememberOrigin(instance, originOf(problem.instance));
    const firsts = new Map(
      placedPatternsOf({ patterns }).map(({ first }, k) => [first, patterns[k].first]),
    );
    const { status, variant, previousBins } = result;
    const own = {
      patterns,
      binCount: countBins(patterns),
      lowerBound: 0,
      status,
      variant,
      ...(previousBins && { previousBins }),
    };
    const part = partOf({ ...problem, instance }, own as unknown as Plannable, (bin) =>
      numberOf(firsts.get(bin) as number),
    );
    const [name, size] = [type.name && shortened(type.name, 40), showSize(problem, type.capacity)];
    const text = `${name ? `${name} (${size})` : size}${type.price !== undefined && parseSize(type.price).n === 0n ? ' from stock' : ''}`;
    return {
      ...part,
      trim: parseSize(type.trim ?? 0),
      section: { ...part.section, type: { text, name } },
    };
  });
}
