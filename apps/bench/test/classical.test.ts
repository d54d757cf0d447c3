import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

function bench(best: number, ...flags: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'ooebp-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'Set'));
  // Best Fit Decreasing puts the two 4s together, and then needs a third bin.
  writeFileSync(join(folder, 'Set/a.txt'), '6\n10\n4\n4\n3\n3\n3\n3\n');
  writeFileSync(
    join(folder, 'published.csv'),
    `file,bins,proven,seconds\nSet/a.txt,${best},yes,2\n`,
  );
  return spawnSync(process.execPath, ['dist/bench.js', 'classical', folder, ...flags], {
    encoding: 'utf8',
  });
}

test('it sets the command line beside the published results and its peers', () => {
  const { status, stdout } = bench(2, '--peers', '--cold', '--stats');
  expect(status).toBe(0);
  expect(stdout).toMatch(/Set +\| 1 .*\| 100.0% +\| [\d.]+ +\| 0.0% +\| 100.0% +\| 2.000/);
  expect(stdout).toMatch(/best-fit +\| 0.0% .* 0.0% +\|\n\| arc-flow .* 100.0% +\|\n/);
  expect(stdout).toMatch(/best fit +\| 1 /);
});

test('it fails when a result contradicts a published one', () => {
  expect(bench(3)).toMatchObject({ status: 1, stderr: expect.stringContaining('contradict') });
});
