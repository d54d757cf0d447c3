import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from './run.js';

const FILES = {
  'sizes.txt': '6\n7\n4\n1\n1\n1\n',
  'trips.csv': 'card,fare\nA,6\nB,20\nC,5\nA,7\nC,6\nA,4\n',
};
const lines = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test.each(['solve', 'solve --jobs 2', 'online', 'online -a next-fit'])(
  '%s keeps the limits, and verify checks them',
  (command) => {
    const { run } = workspace(FILES);
    expect(
      run(`${command} sizes.txt -c 10 --max-overflow 1 --max-items 2 -o r.json`).stdout,
    ).toContain('overflow at most 1, at most 2 items a bin');
    expect(run('verify sizes.txt r.json -c 10')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('at most 2 items a bin'),
      stderr: expect.stringContaining('No --max-items is given'),
    });
    expect(run('verify sizes.txt r.json -c 10 --max-items 3').status).toBe(1);
  },
);

test('a result without limits is checked against the ones given', () => {
  const { run } = workspace(FILES);
  run('solve sizes.txt -c 10 -o r.json');
  expect(run('verify sizes.txt r.json -c 10 --max-items 2')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('most items'),
  });
});

test.each([
  [
    'aptas sizes.txt -c 10 --max-items 2',
    '--max-items: does not apply to the approximation scheme. Use solve',
  ],
  [
    'online sizes.txt -c 10 -a harmonic --max-overflow 2',
    '--max-overflow: does not apply to harmonic. Use adaptive or next-fit',
  ],
  ['solve sizes.txt -c 5 --max-overflow 1', 'line 2: the size 7 fits no bin'],
  ['online sizes.txt --stream -c 5 --max-overflow 1', 'line 2: the size 7 fits no bin'],
  ['solve sizes.txt -c 10 --max-overflow -1', 'is negative'],
  ['online trips.csv --stream -c 10 --group-by card', '--group-by does not apply'],
])('%s is refused', (command, message) => {
  expect(workspace(FILES).run(command)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test('compare and export take the limits', () => {
  const { run } = workspace(FILES);
  const [compared] = lines(run('compare sizes.txt -c 10 --max-items 2 --json').stdout);
  expect(compared).toMatchObject({ maxItems: 2, solver: { binCount: 3 }, online: { length: 5 } });
  expect(run('export sizes.txt -c 10 --max-items 2 --to lp').stdout).toContain('items_5:');
});

test('a stream says which bin it gave up, and its state keeps the limits', () => {
  const { run } = workspace(FILES);
  const answers = lines(
    run('online sizes.txt -c 10 --max-overflow 1 -a next-fit --state s.json --json').stdout,
  );
  expect(answers[1]).toEqual({ item: 1, bin: 1, closed: false, gaveUp: 0 });
  expect(run('online sizes.txt --max-overflow 2 --state s.json').stderr).toContain(
    'saved with maxOverflow 1',
  );
});

test('groups get a line each, a total and one CSV, and a failing one stops no other', () => {
  const { run, cwd } = workspace(FILES);
  const flags = '-c 10 --max-overflow 1 --group-by card';
  expect(run(`solve trips.csv ${flags} -o out.csv`)).toMatchObject({
    status: 2,
    stdout: expect.stringContaining(
      'Total for trips: 3 bins in 2 groups, proven optimal; 1 group not packed',
    ),
    stderr: expect.stringContaining('group "B", line 3'),
  });
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toMatch(
    /^card,fare,bin\nA,6,0\nB,20,\nC,5,2\nA,7,1\nC,6,2\nA,4,[01]\n$/,
  );
  const results = lines(run(`solve trips.csv ${flags} --jobs 2 --json -o r.json`).stdout);
  expect(results).toMatchObject([
    { group: 'A', binCount: 2 },
    { group: 'C', binCount: 1 },
  ]);
  const verified = run('verify trips.csv r.json -c 10');
  expect([verified.status, verified.stdout.match(/Valid/g)?.length]).toEqual([0, 2]);
});

test('each group’s file has its name, however long the table’s is', () => {
  const long = 'x'.repeat(70);
  const { run, read } = workspace({ [`${long}.csv`]: FILES['trips.csv'] });
  run(`solve ${long}.csv -c 20 --group-by card -o {name}.csv`);
  expect(read(`${long.slice(0, 30)}_B.csv`)).toBe('card,fare,bin\nB,20,0\n');
});
