import {
  type Batch,
  batch,
  type BinPattern,
  type HardInput,
  hardInputOf,
  pattern,
} from './hard-input.js';

export const ENDINGS = ['J3', 'J2', 'J22', 'J1'] as const;
export type Ending = (typeof ENDINGS)[number];

const seven = (exponent: number): bigint => 7n ** BigInt(exponent);

/** m items of each size from 7^-levels up to 7^-k. */
function sevenths(levels: number, k: number, m: bigint): Batch[] {
  return Array.from({ length: levels - k + 1 }, (_, i) => batch(1, seven(levels - i), m));
}

/** A batch size that makes the counts of Lemma 26 whole. The paper's factorial is not needed. */
export function prefixUnit(levels: number, k: number): bigint {
  return (seven(levels) - 1n + seven(levels - k)) * seven(levels - k);
}

/** Deals blocks, kind by kind, to bins of `slots` blocks each. */
function deal(supplies: readonly bigint[], slots: bigint): { count: bigint; blocks: bigint[] }[] {
  const dealt: { count: bigint; blocks: bigint[] }[] = [];
  let [blocks, free] = [supplies.map(() => 0n), slots];
  supplies.forEach((supply, kind) => {
    for (let left = supply; left > 0n;) {
      const taken = left < free ? left : free;
      const count = taken === slots ? left / slots : 1n;
      blocks[kind] = taken;
      left -= count * taken;
      free -= taken;
      if (free > 0n) {
        continue;
      }
      dealt.push({ count, blocks });
      [blocks, free] = [supplies.map(() => 0n), slots];
    }
  });
  return dealt;
}

/** I_k with Lemma 26's optimal packing. `m` is a multiple of the unit. */
export function prefixInput(levels: number, k: number, m: bigint): HardInput {
  const batches = sevenths(levels, k, m);
  const last = batches.length - 1;
  const bins = (m * ((seven(levels - k + 1) - 1n) / 6n)) / (seven(levels) - 1n + seven(levels - k));
  // Besides its blocks, which are each as large as a last item, a bin has 6 of each smaller size and its closer.
  const fixed = (i: number): bigint => (i === last ? 1n : 6n);
  const supplies = batches.map((_, i) => (m - fixed(i) * bins) / seven(last - i));
  const offline = deal(supplies, seven(k) - 1n).map(({ count, blocks }) => {
    return pattern(
      count,
      ...blocks.map((taken, i) => [i, fixed(i) + taken * seven(last - i)] as const),
    );
  });
  return hardInputOf(batches, offline);
}

export const ENDING_UNIT = 24n;

/** J_3, J_2, J_22 or J_1 with Lemma 28's packing. `m` is a multiple of the unit. */
export function endingInput(levels: number, ending: Ending, m: bigint): HardInput {
  const start = [...sevenths(levels, 1, m), batch(1, 3, m)];
  // A block is one item of each power of 1/7. The other numbers count the items of the later batches.
  const bins = (count: bigint, blocks: number, ...later: number[]): BinPattern => {
    return pattern(
      count,
      ...[...new Array<number>(levels).fill(blocks), ...later].map(
        (copies, i) => [i, copies] as const,
      ),
    );
  };
  if (ending === 'J3') {
    return hardInputOf(start, [bins(m / 8n, 4, 2), bins(m / 4n, 2, 3)]);
  }
  if (ending === 'J2') {
    return hardInputOf([...start, batch(1, 2, m)], [bins(m / 3n, 1, 1, 2), bins(m / 3n, 2, 2, 1)]);
  }
  if (ending === 'J22') {
    return hardInputOf([...start, batch(1, 2, 2n * m)], [bins(m, 1, 1, 2)]);
  }
  return hardInputOf([...start, batch(1, 2, m), batch(1, 1, m)], [bins(m, 1, 1, 1, 1)]);
}
