import type { PriceProof } from '@ooebp/core';
import { formatRatio, fraction, type GridSequence } from '@ooebp/core/internal';

/** A proof with a price for each item, whose sizes are rounded down to `step` grid units. */
export function itemProofOf(
  sequence: GridSequence,
  step: number,
  binPrice: number,
  prices: Float64Array,
): PriceProof {
  const byPosition = new Array<number>(prices.length).fill(0);
  for (const [item, price] of prices.entries()) {
    byPosition[sequence.originOf(item)] = price;
  }
  const unit = formatRatio(sequence.unit.mul(fraction(step)));
  return { kind: 'prices', unit, binPrice, prices: byPosition };
}
