// Sections 3 and 4.
import { batch, type HardInput, hardInputOf, pattern } from './hard-input.js';

/** Next Fit pairs each large item with a small one: 2n bins against n + 1. */
export function nextFitInput(n: number): HardInput {
  const m = 2 * n;
  const batches = Array.from({ length: 2 * m }, (_, i) => batch(i % 2 === 0 ? m - 1 : 1, m, 1));
  const pairs = Array.from({ length: n }, (_, i) => pattern(1, [4 * i, 1], [4 * i + 2, 1]));
  const smallOnes = Array.from({ length: m }, (_, i) => [2 * i + 1, 1n] as const);
  return hardInputOf(batches, [...pairs, { count: 1n, items: smallOnes }]);
}

/** With 1-items, a packing that may reorder needs half as many bins as any that may not. */
export function unfairInput(n: number): HardInput {
  const m = BigInt(n + 1);
  return hardInputOf(
    [batch(1, 1, n), batch(1, m, BigInt(n) * (m - 1n))],
    [pattern(n, [0, 1], [1, m - 1n])],
    'max',
  );
}

/** Without them it needs two thirds as many, which makes NF2's ratio tight in the unfair variant. */
export function nf2Input(n: number): HardInput {
  const [bins, m] = [2n * BigInt(n), 2n * BigInt(n) ** 2n];
  return hardInputOf(
    [batch(1, 2, bins), batch(1, m, bins * (m - 1n))],
    [pattern(bins, [0, 1], [1, m - 1n])],
    'max',
  );
}

/** The paper's 2^n. Only 4n <= 1 / epsilon matters, so it stops growing where doubles are still exact. */
export function proposition13Scale(n: number): number {
  return 2 ** Math.min(n, 40);
}

/** Proposition 13, up to the third item of round `rounds`, or all n rounds. It needs n >= 4. */
export function proposition13Input(n: number, rounds?: number): HardInput {
  const scale = proposition13Scale(n);
  const last = rounds ?? n;
  const sizes = Array.from({ length: last }, (_, i) => [
    1,
    2 * (i + 1),
    scale - 2 * (i + 1),
    scale,
  ]).flat();
  const bins = Array.from({ length: last }, (_, i) => {
    const own = i === last - 1 ? [0, 1, 2] : [0, 2, 3];
    return pattern(
      1,
      ...[...(i > 0 ? [-3] : []), ...own].map((offset) => [4 * i + offset, 1] as const),
    );
  });
  const batches = sizes.map((size) => batch(size, scale, 1));
  return rounds === undefined
    ? hardInputOf(batches, [...bins, pattern(1, [4 * n - 1, 1])])
    : hardInputOf(batches.slice(0, -1), bins);
}
