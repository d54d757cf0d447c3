import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { Random } from '@ooebp/core';
import { CLI, inScratchFolder, peakProbe, secondsOf } from './command-line.js';
import { median, printTable } from './table.js';

const BARE = `const fs = require('node:fs');
const lines = fs.readFileSync(process.argv[1], 'utf8').trimEnd().split('\\n');
const rows = lines.map((line, i) => line + ',' + i);
fs.writeFileSync(process.argv[2], rows.join('\\n') + '\\n');`;
const ROUNDS = 3;
const ROWS_PER_WRITE = 100_000;
/** The most that a table at the limits may need. */
const HEAP = '--max-old-space-size=2048';

interface Shape {
  readonly label: string;
  readonly header: string;
  readonly capacity: string;
  rowAt(index: number, random: Random): string;
}

const two = (value: number): string => String(value).padStart(2, '0');

const SHAPES: readonly Shape[] = [
  {
    label: 'a name and a size',
    header: 'name,size',
    capacity: '1000',
    rowAt: (i, random) => `j${i},${1 + random.below(999)}`,
  },
  {
    label: 'four columns, prices',
    header: 'ride,fare,day,zone',
    capacity: '50',
    rowAt: (i, random) =>
      `ride ${i},${random.below(40)}.${two(random.below(100))},2024-05-${two(1 + (i % 28))},north`,
  },
  {
    label: 'quoted names, units',
    header: 'file,size',
    capacity: '1GiB',
    rowAt: (i, random) => `"logs/${i}, old",${random.below(9000) / 10} ${i % 3 ? 'MiB' : 'KiB'}`,
  },
];

function writeTable(file: string, { header, rowAt }: Shape, rows: number): void {
  const random = new Random(3);
  writeFileSync(file, `${header}\n`);
  for (let start = 0; start < rows; start += ROWS_PER_WRITE) {
    const length = Math.min(ROWS_PER_WRITE, rows - start);
    appendFileSync(
      file,
      Array.from({ length }, (_, i) => `${rowAt(start + i, random)}\n`).join(''),
    );
  }
}

/** A table read, packed online and written as CSV, beside a script that only splits its lines and appends a column. */
export function benchBigTable({ rows, atLimit }: { rows: number; atLimit?: boolean }): void {
  inScratchFolder((pathOf) => {
    const [file, output] = ['table.csv', 'out.csv'].map(pathOf);
    const { flags, peakMegabytes } = peakProbe(pathOf);
    const results = (atLimit ? SHAPES.slice(0, 1) : SHAPES).map((shape) => {
      writeTable(file, shape, atLimit ? 10_000_000 : rows);
      const rounds = Array.from({ length: ROUNDS }, () => [
        secondsOf(['-e', BARE, file, output]),
        secondsOf([HEAP, ...flags, CLI, 'online', file, '-c', shape.capacity, '-o', output]),
      ]);
      const [bare, ours] = [0, 1].map((which) => median(rounds.map((round) => round[which])));
      return [
        shape.label,
        Math.round(statSync(file).size / 1e6),
        bare.toFixed(2),
        ours.toFixed(2),
        (ours / bare).toFixed(2),
        peakMegabytes(),
      ];
    });
    printTable([['table', 'MB', 'script, s', 'ooebp, s', 'ratio', 'peak memory, MB'], ...results]);
  });
}
