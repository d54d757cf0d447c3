import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '@ooebp/core/internal';
import { median, printTable } from './table.js';

const BARE = `let sum = 0;
for (const line of require('node:fs').readFileSync(process.argv[1], 'utf8').split('\\n')) sum += Number(line);
console.log(sum);`;

function secondsOf(args: string[]): number {
  const startedAt = performance.now();
  execFileSync(process.execPath, args);
  return (performance.now() - startedAt) / 1000;
}

/** `ooebp online` on a long list, beside a script that only splits and sums it. */
export function benchReading({ items }: { items: number }): void {
  const cli = createRequire(import.meta.url).resolve('@ooebp/cli/dist/cli.js');
  const folder = mkdtempSync(join(tmpdir(), 'ooebp-'));
  const file = join(folder, 'sizes.txt');
  const random = new Random(3);
  const inputs: [string, string, () => number][] = [
    ['integers to 1,000', '1000', () => 1 + random.below(1000)],
    ['four decimals', '1', () => (1 + random.below(10_000)) / 10_000],
    ['17-digit doubles', '1', () => random.double()],
  ];
  try {
    const rows = inputs.map(([label, capacity, draw]) => {
      writeFileSync(file, `${new Float64Array(items).map(draw).join('\n')}\n`);
      const rounds = [1, 2, 3].map(() => [
        secondsOf(['-e', BARE, file]),
        secondsOf([cli, 'online', file, '--capacity', capacity]),
      ]);
      const [bare, ours] = [0, 1].map((which) => median(rounds.map((round) => round[which])));
      return [label, bare.toFixed(2), ours.toFixed(2), (ours / bare).toFixed(2)];
    });
    printTable([['sizes', 'split and sum, s', 'ooebp online, s', 'ratio'], ...rows]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
