import { writeFileSync } from 'node:fs';
import { Random } from '@ooebp/core';
import { CLI, inScratchFolder, secondsOf } from './command-line.js';
import { median, printTable } from './table.js';

const BARE = `let sum = 0;
for (const line of require('node:fs').readFileSync(process.argv[1], 'utf8').split('\\n')) sum += Number(line);
console.log(sum);`;

/** `ooebp online` on a long list, beside a script that only splits and sums it. */
export function benchReading({ items }: { items: number }): void {
  const random = new Random(3);
  const inputs: [string, string, () => number][] = [
    ['integers to 1,000', '1000', () => 1 + random.below(1000)],
    ['four decimals', '1', () => (1 + random.below(10_000)) / 10_000],
    ['17-digit doubles', '1', () => random.double()],
  ];
  inScratchFolder((pathOf) => {
    const file = pathOf('sizes.txt');
    const rows = inputs.map(([label, capacity, draw]) => {
      writeFileSync(file, `${new Float64Array(items).map(draw).join('\n')}\n`);
      const rounds = [1, 2, 3].map(() => [
        secondsOf(['-e', BARE, file]),
        secondsOf([CLI, 'online', file, '--capacity', capacity]),
      ]);
      const [bare, ours] = [0, 1].map((which) => median(rounds.map((round) => round[which])));
      return [label, bare.toFixed(2), ours.toFixed(2), (ours / bare).toFixed(2)];
    });
    printTable([['sizes', 'split and sum, s', 'ooebp online, s', 'ratio'], ...rows]);
  });
}
