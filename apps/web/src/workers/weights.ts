import { type Claim, type Instance, proofWeights, sizeToNumber } from '@ooebp/core';
import { asWritten, type Row, shortened } from '@ooebp/io';

/** A price proof, for a reader to check by eye. */
export interface Weights {
  readonly total: number;
  /** Size and weight, of items from all over the sequence. */
  readonly points: [number, number][];
  /** The first bins, each as a sum. */
  readonly sums: readonly string[];
}

/** More dots only make the chart slow. */
const MOST_POINTS = 600;
const BINS_LISTED = 10;
const ITEMS_LISTED = 12;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function weightsOf(
  instance: Instance<Row>,
  result: Claim & { readonly binCount: number },
): Weights | undefined {
  const weights = proofWeights(instance, result);
  if (!weights) {
    return undefined;
  }
  const count = Math.min(weights.length, MOST_POINTS);
  const points = Array.from({ length: count }, (_, k): [number, number] => {
    const item = Math.floor((k * weights.length) / count);
    return [sizeToNumber(instance.sizeAt(item)), weights[item]];
  });
  const bins = Array.from({ length: Math.min(result.binCount, BINS_LISTED) }, (): number[] => []);
  for (const item of weights.keys()) {
    bins[result.assignment[item]]?.push(item);
  }
  const term = (item: number): string =>
    `${weights[item].toFixed(3)} (size ${shortened(asWritten(instance.itemAt(item)).size, 20)})`;
  const sums = bins.map((items, bin) => {
    const terms =
      items.slice(0, ITEMS_LISTED).map(term).join(' + ') +
      (items.length > ITEMS_LISTED ? ' + …' : '');
    return `Bin ${bin}: ${terms} = ${sum(items.map((item) => weights[item])).toFixed(3)}`;
  });
  return { total: sum(weights), points, sums };
}
