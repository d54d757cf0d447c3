import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jsonLines, workspace } from './run.js';

const FILES = { 'jobs.csv': 'Task,Hours,Rate\nPaint,1:30,40\nSand,0:45,40\nDry,1,40\n' };

test('a result with units shows them, and verifies under any spelling of the capacity', () => {
  const { run, read } = workspace(FILES);
  expect(run('solve jobs.csv -c 2h --max-overflow 30min -t 5s -o r.json').stdout).toMatch(
    /capacity 2h, overflow at most 30min.*"Hours", sizes in h:mm and h\n2 bins[^]*Paint \(1:30\)/,
  );
  expect(JSON.parse(read('r.json'))).toMatchObject({
    capacity: '7200',
    maxOverflow: '1800',
    input: { unit: 's' },
  });
  for (const flags of ['', '-c 2 --column hours --max-overflow 0.5 --strict']) {
    expect(run(`verify jobs.csv r.json ${flags}`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('is optimal'),
    });
  }
  expect(run('verify jobs.csv r.json -c 2min').status).not.toBe(0);
});

test('a largest size converts, and notes name flags', () => {
  const { stdout, stderr } = workspace(FILES).run(
    'online jobs.csv -c 8h --max-size 90min --descending',
  );
  expect(stdout).toContain('while no size is above 5400s');
  expect(stderr).toContain('--descending has no effect');
});

test('a state keeps its unit, so a resumed stream converts as before', () => {
  const { run, write } = workspace();
  write('s.json', readFileSync('test/fixtures/unit-state-1.txt', 'utf8'));
  expect(run('online - --state s.json -c 1000', '5').stderr).toMatch(/has the unit B/);
  expect(run('online - --state s.json', '400 B\n1 B').stdout).toBe('0\n1\n');
  expect(run('online - --state s.json -c 0.001MB', '1kB\n1B').stdout).toBe('1\n2\n');
});

test('batches are measured in units', () => {
  const { run } = workspace();
  const sizesOf = (flags: string, input: string) =>
    jsonLines(run(`batch --max-open-batches 1 --max-wait 1min ${flags}`, input).stdout).map(
      ({ items }) => items.length,
    );
  expect(sizesOf('-c 1kB', `${'x'.repeat(600)}\n`.repeat(3))).toEqual([2, 1]);
  expect(
    sizesOf(
      '-c 1s --size a.took_ms',
      '{"a":{"took_ms":999}}\n{"a":{"took_ms":"1s"}}\n{"a":{"took_ms":1}}',
    ),
  ).toEqual([2, 1]);
});

test('an export warns where its numbers are too fine for a solver', () => {
  const { stdout, stderr } = workspace().run('export - -c 1GiB --to lp', '1 B\n512 MiB\n256 MiB');
  for (const text of [stdout, stderr]) {
    expect(text).toContain('finer than the tolerances');
  }
});
