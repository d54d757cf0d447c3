import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '@ooebp/core';
import { CLI, inScratchFolder, peakProbe, secondsOf } from './command-line.js';
import { printTable } from './table.js';

const ROWS = 45;
const TOKENS = 10_000_000;
const RULES = ['', '--no-overflow', '--no-overflow --max-items 3'];

function cutList(seed: number, scale: number): string {
  const random = new Random(seed);
  const rows = Array.from(
    { length: ROWS },
    () => `${150 + random.below(1400)},${(500_000 + random.below(1_000_000)) * scale}`,
  );
  return ['size,count', ...rows, ''].join('\n');
}

function tokenLengths(seed: number): string {
  const random = new Random(seed);
  return Array.from({ length: TOKENS }, () => 5 + random.below(1 + random.below(508))).join('\n');
}

/** Lists with large counts, each by a new process of the command line on one thread. Every result is verified. */
export function benchCounts(folder: string, { seed }: { seed: number }): void {
  inScratchFolder((pathOf) => {
    const made = (name: string, text: string): string => (
      writeFileSync(pathOf(name), text),
      pathOf(name)
    );
    const [millions, billions] = [
      made('millions.csv', cutList(seed, 1)),
      made('billions.csv', cutList(seed, 1000)),
    ];
    const cases = [
      ...RULES.slice(1).map((rule) => [
        'wikipedia.csv',
        join(folder, 'wikipedia.csv'),
        `-c 512 ${rule}`,
      ]),
      ['squad.csv', join(folder, 'squad.csv'), '-c 384 --no-overflow'],
      ['two-parts.csv', join(folder, 'two-parts.csv'), '-c 2400 --no-overflow'],
      ...RULES.map((rule) => [`${ROWS} rows of about a million`, millions, `-c 2400 -t 3 ${rule}`]),
      ...RULES.map((rule) => [`${ROWS} rows of about a billion`, billions, `-c 2400 -t 3 ${rule}`]),
      ['one row of 5 × 10¹¹', made('one.csv', 'size,count\n700,500000000000\n'), '-c 2400 -t 3'],
      [
        'ten million lengths, not counted',
        made('tokens.txt', tokenLengths(seed)),
        '-c 512 -t 2 --no-overflow',
      ],
    ];
    const { flags, peakMegabytes } = peakProbe(pathOf);
    const output = pathOf('result.json');
    const rows = cases.map(([label, file, rule]) => {
      const options = rule.trim().split(' ');
      const wall = secondsOf([
        ...flags,
        CLI,
        'solve',
        file,
        ...options,
        '--threads',
        '1',
        // Where each row is one item, patterns are longer than an assignment.
        ...(file.endsWith('.csv') ? ['--compact'] : []),
        '-o',
        output,
      ]);
      execFileSync(process.execPath, [CLI, 'verify', file, output], { stdio: 'ignore' });
      const { binCount, lowerBound, seconds } = JSON.parse(readFileSync(output, 'utf8')) as Record<
        string,
        number
      >;
      return [
        label,
        `\`${rule.trim()}\``,
        binCount.toLocaleString('en'),
        String(binCount - lowerBound),
        seconds.toFixed(2),
        wall.toFixed(2),
        peakMegabytes(),
      ];
    });
    printTable([
      [
        'list',
        'options',
        'bins',
        'above the bound',
        'solving, s',
        'whole process, s',
        'peak memory, MB',
      ],
      ...rows,
    ]);
  });
}
