import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '@ooebp/core/internal';
import { median, printTable } from './table.js';

const ROUNDS = 3;

/** A stream with `--state`, beside the same stream without. */
export function benchState({ items }: { items: number }): void {
  const cli = createRequire(import.meta.url).resolve('@ooebp/cli/dist/cli.js');
  const folder = mkdtempSync(join(tmpdir(), 'ooebp-'));
  const [file, state] = [join(folder, 'sizes.txt'), join(folder, 'state.json')];
  const random = new Random(3);
  const rateWith = (...flags: string[]): number => {
    rmSync(state, { force: true });
    const startedAt = performance.now();
    const { status } = spawnSync(
      process.execPath,
      [cli, 'online', file, '--capacity', '1000', ...flags],
      { stdio: ['ignore', 'ignore', 'inherit'] },
    );
    if (status !== 0) throw new Error('the stream failed');
    return items / (performance.now() - startedAt) / 1000;
  };
  const inputs: [string, () => number][] = [
    ['integers to 1,000', () => 1 + random.below(1000)],
    ['17-digit doubles', () => 1000 * random.double()],
  ];
  try {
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
  } finally {
    rmSync(folder, { recursive: true });
  }
}
