import { Random } from '@ooebp/core';
import { type Algorithm, ALGORITHMS, createPacker } from '@ooebp/online';
import { inOwnProcess } from './own-process.js';
import { median, printTable } from './table.js';

const ROUNDS = 5;
const INPUTS = ['integers', 'doubles'] as const;

function bareNextFit(sizes: Float64Array, capacity: number, bins: Int32Array): void {
  for (let i = 0, bin = 0, load = 0; i < sizes.length; i++) {
    bins[i] = bin;
    load += sizes[i];
    if (load < capacity) {
      continue;
    }
    bin++;
    load = 0;
  }
}

function pack(algorithm: Algorithm, sizes: Float64Array, capacity: number, bins: Int32Array): void {
  const packer = createPacker({ algorithm, capacity });
  for (let i = 0; i < sizes.length; i++) {
    bins[i] = packer.add(sizes[i]);
  }
}

/** Nanoseconds an item for the bare loop and for one algorithm, in turns, on each input. */
function timeAlgorithm(algorithm: Algorithm, items: number): number[][] {
  const random = new Random(1);
  const bins = new Int32Array(items);
  const time = (action: () => void): number => {
    const startedAt = performance.now();
    action();
    return ((performance.now() - startedAt) * 1e6) / items;
  };
  return INPUTS.map((input) => {
    const capacity = input === 'integers' ? 1000 : 1;
    const sizes = new Float64Array(items).map(() =>
      input === 'integers' ? 1 + random.below(1000) : 1 - random.double(),
    );
    const rounds = Array.from({ length: ROUNDS }, () => [
      time(() => bareNextFit(sizes, capacity, bins)),
      time(() => pack(algorithm, sizes, capacity, bins)),
    ]);
    return [0, 1].map((which) => median(rounds.map((round) => round[which])));
  });
}

/** Each algorithm gets a process of its own, as in a program that uses just that one. */
export function benchThroughput({ items, only }: { items: number; only?: Algorithm }): void {
  if (only) {
    return console.log(JSON.stringify(timeAlgorithm(only, items)));
  }
  const rows = ALGORITHMS.map((algorithm) => {
    const command = ['throughput', '--items', String(items)];
    const [[bare, integers], [, doubles]] = inOwnProcess<number[][]>(command, algorithm);
    return [
      algorithm,
      ...[bare, integers].map((ns) => ns.toFixed(1)),
      (integers / bare).toFixed(2),
      doubles.toFixed(1),
      (doubles / integers).toFixed(2),
    ];
  });
  printTable([
    ['algorithm', 'bare loop, ns', 'integers, ns', 'times bare', 'doubles, ns', 'times integers'],
    ...rows,
  ]);
}
