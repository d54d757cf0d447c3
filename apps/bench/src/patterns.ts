// How many different bins the solver gives for random cut lists, with and without tidying.
import { Random } from '@ooebp/core';
import { solve, verify } from '@ooebp/solver';
import { median, printTable, share } from './table.js';

interface Flags {
  readonly seed: number;
  readonly lists: number;
}

const RULE = { capacity: 6000, maxOverflow: 0, spacing: 3, workLimit: 3 };
const ROWS = [4, 8, 15, 30];
/** The ranges of a piece's length, and the most pieces of one length. */
const LENGTHS = [
  [200, 1500],
  [300, 3600],
  [1400, 3100],
];
const COUNTS = [12, 60, 500];

function cutList(random: Random, rows: number, number: number): number[] {
  const [least, most] = LENGTHS[number % LENGTHS.length];
  const mostCopies = COUNTS[Math.floor(number / LENGTHS.length) % COUNTS.length];
  const draw = (): number[] =>
    Array<number>(1 + random.below(mostCopies)).fill(least + 5 * random.below((most - least) / 5));
  return Array.from({ length: rows }, draw).flat();
}

export async function benchPatterns({ seed, lists }: Flags): Promise<void> {
  const random = new Random(seed);
  const table = [
    ['rows', 'patterns a row: plain', 'tidied', 'at most the rows', 'worst', 'median s of tidying'],
  ];
  for (const rows of ROWS) {
    const [before, after, seconds]: number[][] = [[], [], []];
    for (let number = 0; number < lists; number++) {
      const sizes = cutList(random, rows, number);
      const plain = await solve(sizes, { ...RULE, seed });
      const tidy = await solve(sizes, { ...RULE, seed, tidy: true, stats: true });
      if (!verify(sizes, tidy, RULE).valid || tidy.binCount > plain.binCount || tidy.faults) {
        throw new Error('tidying has spoilt a packing');
      }
      const [plainShare, tidyShare] = [plain, tidy].map(
        ({ bins }) => new Set(bins.map(String)).size / rows,
      );
      before.push(plainShare);
      after.push(tidyShare);
      seconds.push(tidy.stats?.find(({ method }) => method === 'tidy')?.seconds ?? 0);
    }
    const mean = (values: number[]): string => (values.reduce((a, b) => a + b) / lists).toFixed(2);
    table.push([
      String(rows),
      mean(before),
      mean(after),
      share(after, (each) => each <= 1),
      Math.max(...after).toFixed(2),
      median(seconds).toFixed(2),
    ]);
  }
  printTable(table);
}
