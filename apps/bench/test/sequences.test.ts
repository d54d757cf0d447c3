import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const bench = (...args: string[]) =>
  spawnSync(process.execPath, ['dist/bench.js', ...args], { encoding: 'utf8' });

test('shapes gives a table for each variant', () => {
  const { stdout } = bench('shapes', '--items', '5,10', '--variants', 'ordered,min');
  expect(stdout.match(/proven +\| 14 +\| 14 /g)).toHaveLength(2);
});

test('sorted solves each file of a folder', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ooebp-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a.txt'), '3\n10\n6\n6\n6\n');
  expect(bench('sorted', folder).stdout).toMatch(/a +\| 2 +\| 2 [^]*1 of 1 are proven/);
  writeFileSync(join(folder, 'classical.csv'), 'a.txt,A,3\n');
  expect(bench('sorted', folder, '--classical')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 reach'),
  });
  writeFileSync(join(folder, 'classical.csv'), 'a.txt,A,2\n');
  expect(bench('sorted', folder, '--classical').status).toBe(1);
});
