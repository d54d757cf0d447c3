import { rmSync, writeFileSync } from 'node:fs';
import { Random } from '@ooebp/core';
import { CLI, inScratchFolder, secondsOf } from './command-line.js';
import { median, printTable } from './table.js';

const ROUNDS = 3;

/** A stream with `--state`, beside the same stream without. */
export function benchState({ items }: { items: number }): void {
  const random = new Random(3);
  const inputs: [string, () => number][] = [
    ['integers to 1,000', () => 1 + random.below(1000)],
    ['17-digit doubles', () => 1000 * random.double()],
  ];
  inScratchFolder((pathOf) => {
    const [file, state] = ['sizes.txt', 'state.json'].map(pathOf);
    const rateWith = (...flags: string[]): number => {
      rmSync(state, { force: true });
      return items / secondsOf([CLI, 'online', file, '--capacity', '1000', ...flags]) / 1e6;
    };
    const rows = inputs.map(([label, draw]) => {
      writeFileSync(file, `${new Float64Array(items).map(draw).join('\n')}\n`);
      const rounds = Array.from({ length: ROUNDS }, () => [
        rateWith('--stream'),
        rateWith('--state', state),
      ]);
      const [plain, kept] = [0, 1].map((which) => median(rounds.map((round) => round[which])));
      return [label, plain.toFixed(2), kept.toFixed(2), (kept / plain).toFixed(2)];
    });
    printTable([
      ['sizes', '--stream, million lines/s', '--state, million lines/s', 'ratio'],
      ...rows,
    ]);
  });
}
