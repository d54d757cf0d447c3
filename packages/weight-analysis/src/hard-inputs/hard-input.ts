import { type Fraction, OoebpError } from '@ooebp/core';
import { fraction, sumExact } from '@ooebp/core/internal';

/** So many equal items in a row. The capacity is 1. */
export interface Batch {
  readonly size: Fraction;
  readonly count: bigint;
}

/** So many bins, each with so many items of each batch. */
export interface BinPattern {
  readonly count: bigint;
  readonly items: readonly (readonly [batch: number, copies: bigint])[];
}

/** An input from the paper with its offline packing, which has been verified. Nothing is expanded. */
export interface HardInput {
  readonly batches: readonly Batch[];
  readonly offline: readonly BinPattern[];
  /** `max` where the offline packing may reorder the items, as in the unfair variant. */
  readonly variant: 'ordered' | 'max';
  readonly itemCount: bigint;
  readonly offlineBinCount: bigint;
  /** The items, one at a time. */
  sizes(): Generator<Fraction, void>;
  /** Each item's bin in the offline packing. */
  assignment(): Int32Array;
}

const MAX_EXPANDED = 100_000_000n;

export function batch(
  numerator: bigint | number,
  denominator: bigint | number,
  count: bigint | number,
): Batch {
  return { size: fraction(numerator, denominator), count: BigInt(count) };
}

export function pattern(
  count: bigint | number,
  ...items: (readonly [number, bigint | number])[]
): BinPattern {
  return {
    count: BigInt(count),
    items: items
      .map(([index, copies]) => [index, BigInt(copies)] as const)
      .filter(([, copies]) => copies > 0n),
  };
}

export function total(counted: readonly { readonly count: bigint }[]): bigint {
  return counted.reduce((sum, { count }) => sum + count, 0n);
}

/** Exact, and in time that does not depend on the counts. */
function checkOffline(
  batches: readonly Batch[],
  offline: readonly BinPattern[],
  variant: HardInput['variant'],
): void {
  const left = batches.map(({ count }) => count);
  for (const { count, items } of offline) {
    for (const [index, copies] of items) {
      left[index] -= count * copies;
    }
    const isLater = (a: number, b: number): boolean =>
      variant === 'max' ? batches[a].size.gt(batches[b].size) : a > b;
    const closer = items
      .map(([index]) => index)
      .reduce((last, index) => (isLater(index, last) ? index : last));
    const load = sumExact(items.map(([index, copies]) => batches[index].size.mul(copies)));
    if (count < 0n || load.sub(batches[closer].size).gte(1n)) {
      throw new Error('the offline packing overfills a bin');
    }
  }
  if (left.some((count) => count !== 0n)) {
    throw new Error('the offline packing does not hold each item once');
  }
}

export function hardInputOf(
  batches: readonly Batch[],
  patterns: readonly BinPattern[],
  variant: HardInput['variant'] = 'ordered',
): HardInput {
  const offline = patterns.filter(({ count }) => count !== 0n);
  checkOffline(batches, offline, variant);
  const itemCount = total(batches);
  return {
    batches,
    offline,
    variant,
    itemCount,
    offlineBinCount: total(offline),
    *sizes() {
      for (const { size, count } of batches) {
        for (let i = 0n; i < count; i++) {
          yield size;
        }
      }
    },
    assignment() {
      if (itemCount > MAX_EXPANDED) {
        throw new OoebpError('out-of-reach', `${itemCount} items are too many to expand`);
      }
      const binOf = new Int32Array(Number(itemCount));
      let start = 0;
      const next = batches.map(({ count }) => (start += Number(count)) - Number(count));
      let bin = 0;
      for (const { count, items } of offline) {
        for (const end = bin + Number(count); bin < end; bin++) {
          for (const [index, copies] of items) {
            binOf.fill(bin, next[index], (next[index] += Number(copies)));
          }
        }
      }
      return binOf;
    },
  };
}
