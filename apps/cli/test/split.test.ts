import { randomIntegers } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { workspace } from './run.js';

const TESTS = 'test,seconds\na,3\nb,3\nc,2\nd,2\ne,2\n';

test('a split is shown, stored and verified', () => {
  const { run, read, write } = workspace({ 'tests.csv': TESTS });
  expect(run('split tests.csv --bins 2 -o s.json').stdout).toMatch(
    /split over 2 bins[^]*Largest load 6 s, proven optimal[^]*bin 0, load 6 s: a \(3\), b/,
  );
  const stored = JSON.parse(read('s.json'));
  expect(stored).toMatchObject({
    format: 'ooebp-split/1',
    assignment: [0, 0, 1, 1, 1],
    largestLoad: '6',
    lowerBound: '6',
    status: 'optimal',
  });
  expect(run('verify tests.csv s.json').stdout).toMatch(
    /6 s is confirmed, so the split is optimal[^]*--bins 2/,
  );
  expect(run('verify tests.csv s.json --strict --bins 2').status).toBe(0);
  expect(run('verify tests.csv s.json --bins 3').stdout).toMatch(
    /Rejected: the split is for 2 bins/,
  );
  write(
    's.json',
    JSON.stringify({
      ...stored,
      assignment: [0, 1, 0, 1, 1],
      loads: undefined,
      largestLoad: 7,
      lowerBound: 7,
    }),
  );
  expect(run('verify tests.csv s.json')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/counting shows only 6/),
  });
});

test('the shards agree whatever the machine’s speed or cores', { tags: ['long'] }, () => {
  const rows = randomIntegers(4, 30, 1e7, 9e7).map((ms, i) => `t${i},${ms}`);
  const { run } = workspace({
    'tests.csv': `test,ms\n${rows.join('\n')}`,
    'slow.cjs':
      'const now = performance.now.bind(performance); performance.now = () => 1000 * now();',
  });
  const command = 'split tests.csv --bins 5 --work-limit 0.05';
  const { assignment, stoppedBy } = JSON.parse(run(`${command} --json`).stdout);
  const names = (bin: number) =>
    rows.flatMap((_, i) => (assignment[i] === bin ? `t${i}\n` : [])).join('');
  expect(stoppedBy).toBe('work-limit');
  expect(run(`${command} --shard 1`, '', { NODE_OPTIONS: '-r ./slow.cjs' }).stdout).toBe(names(0));
  expect(run(`${command} --shard 5 --threads 4`).stdout).toBe(names(4));
});

test('a shard that is empty, out of range or without names says so', () => {
  const { run } = workspace({ 'tests.csv': TESTS });
  expect(run('split tests.csv --bins 7 --shard 7')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/Shard 7 is empty/),
  });
  expect(run('split tests.csv --bins 2 --shard 3').stderr).toMatch(/from 1 to the 2 of --bins/);
  expect(run('split - --bins 2 --shard 1', '5\n6\n').stderr).toMatch(
    /item 0, of size "5", has none/,
  );
});

test('several JUnit reports are split together, in whatever order they are named', () => {
  const report = (file: string, time: number) =>
    `<testsuite><testcase name="t" file="${file}" time="${time}"/></testsuite>`;
  const { run } = workspace({ 'a.xml': report('a.js', 2), 'b.xml': report('b.js', 2) });
  const flags = '--bins 2 --per file --shard';
  const shards = [run(`split a.xml b.xml ${flags} 1`), run(`split b.xml a.xml ${flags} 2`)];
  expect(shards.map(({ stdout }) => stdout).sort()).toEqual(['a.js\n', 'b.js\n']);
});
