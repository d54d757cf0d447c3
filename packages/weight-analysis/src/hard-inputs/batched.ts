// The bad examples of Sections 5 and 6, on which no choice of beta helps.
import type { Fraction } from '@ooebp/core';
import { fraction } from '@ooebp/core/internal';
import { betaOf, classWeight, type HarmonicParameters, sequenceT } from '@ooebp/online/internal';
import { batch, type HardInput, hardInputOf, pattern, total } from './hard-input.js';

/** The least n for which all counts are whole. */
export function elevenBatchUnit(terms: number): bigint {
  return sequenceT(terms)[terms - 1] - 1n;
}

/** Two terms of t_i give the 11 batches, and more its extension. `n` is a multiple of the unit. */
export function elevenBatches(n: bigint, terms: number): HardInput {
  const ts = sequenceT(terms).reverse();
  const early = [...ts.map((t) => batch(1, t, n / (t - 1n))), batch(1, 7, n / 3n)];
  const late = [
    ...ts.map((t) => batch(1, t, n)),
    batch(1, 7, 2n * n),
    batch(1, 3, 2n * n),
    batch(1, 2, n),
  ];
  const triple = [0, 1, 2].map((offset) => [early.length + offset, 1] as const);
  return hardInputOf(
    [...early, batch(1, 3, n), batch(1, 2, n), batch(1, 1, n), ...late],
    [
      ...early.map(({ count }, i) => pattern(count, [i, 1], ...triple)),
      pattern(n - total(early), ...triple),
      pattern(n, ...late.map(({ count }, i) => [early.length + 3 + i, count / n] as const)),
    ],
  );
}

/** The least n for which no count of the 13 batches is rounded. */
export const THIRTEEN_BATCH_UNIT = 90_901n * 225n * 41n;

/** Counts that are not whole are rounded down. */
export function thirteenBatches(n: bigint): HardInput {
  const early = [
    batch(1, 90_903, (12n * n) / 90_901n),
    batch(1, 452, n / 225n),
    batch(1, 302, n / 25n),
    batch(1, 43, (80n * n) / 41n),
  ];
  const rest = [
    [7, 16],
    [3, 16],
    [2, 32],
    [90_903, 6],
    [452, 1],
    [302, 6],
    [43, 40],
    [7, 40],
    [3, 8],
  ];
  const common = [
    [4, 1],
    [5, 1],
    [6, 2],
  ] as const;
  return hardInputOf(
    [...early, ...rest.map(([denominator, times]) => batch(1, denominator, BigInt(times) * n))],
    [
      ...early.map(({ count }, i) => pattern(count, [i, 1], ...common)),
      pattern(16n * n - total(early), ...common),
      pattern(n, [8, 1], [10, 4], [11, 4], [12, 2]),
      pattern(6n * n, [7, 1], [9, 1], [10, 6], [11, 6], [12, 1]),
    ],
  );
}

/** The ratio of a harmonic algorithm on ever more copies of the batches, whose sizes are all 1/k. */
export function limitRatio(
  { batches, offlineBinCount }: HardInput,
  parameters: HarmonicParameters,
): Fraction {
  let [bins, ready] = [fraction(0), fraction(0)];
  for (const { size, count } of batches) {
    const sizeClass = Math.min(Number(size.d - 1n), parameters.classes);
    if (sizeClass <= (parameters.oneItems ? 0 : 1)) {
      const used = ready.lt(count) ? ready : fraction(count);
      ready = ready.sub(used);
      bins = bins.add(fraction(count).sub(used).mul(size));
    } else {
      const amount = sizeClass === parameters.classes ? size.mul(count) : fraction(count);
      const opened = classWeight(parameters, 'v', sizeClass).mul(amount);
      ready = ready.add(opened.mul(betaOf(parameters, sizeClass)));
      bins = bins.add(opened);
    }
  }
  return bins.div(offlineBinCount);
}
