import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

function bench(log: string) {
  const folder = mkdtempSync(join(tmpdir(), 'ooebp-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'data/OOEBPP/R3'), { recursive: true });
  mkdirSync(join(folder, 'results/OOEBPP'), { recursive: true });
  writeFileSync(join(folder, 'data/OOEBPP/R3/a'), '3\n10 10\n1 6 1\n2 6 2\n3 6 3\n');
  writeFileSync(join(folder, 'results/OOEBPP/R3.log'), log);
  return spawnSync(
    process.execPath,
    ['dist/bench.js', 'instances', folder, '--textbook', '1', '--jobs', '2'],
    { encoding: 'utf8' },
  );
}

test('it sets its results beside the published ones', () => {
  const { status, stdout } = bench('a,2,1.5,20,OPT\n');
  expect(status).toBe(0);
  expect(stdout.match(/R3 +\| 1 +\| 100.0% \| 0.0% +\| 100.0% \| 100.0%/g)).toHaveLength(2);
});

test('it fails when a result contradicts a published one', () => {
  expect(bench('a,1,1,20,OPT\n')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('contradict'),
  });
});
