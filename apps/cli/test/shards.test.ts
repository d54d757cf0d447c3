import { randomIntegers } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { workspace } from './run.js';

const junit = (times: Record<string, number>) =>
  `<testsuite>${Object.entries(times)
    .map(([file, time]) => `<testcase name="t" file="${file}" time="${time}"/>`)
    .join('')}</testsuite>`;
const jest = (name: string, duration: number) =>
  JSON.stringify({ testResults: [{ name, assertionResults: [{ title: 't', duration }] }] });
const fingerprintIn = (text: string) => /fingerprint ([\da-f]{8})\./.exec(text)![1];

test('a first run spreads the list evenly, whatever is wrong with the reports', () => {
  const { run } = workspace({ 'empty.json': '', 'cut.xml': junit({ a: 9 }).slice(0, -9) });
  const shard = (k: number, files = '') =>
    run(`split ${files} --tests - --bins 2 --shard ${k}`, 'a\nb c\n[d]\n-e\n');
  const shards = [shard(1), shard(2)].map(({ stdout }) => stdout.trimEnd().split('\n'));
  expect(shards.map(({ length }) => length)).toEqual([2, 2]);
  expect(shards.flat().sort()).toEqual(['-e', '[d]', 'a', 'b c']);
  expect(shard(1, 'empty.json cut.xml reports/*.xml .')).toMatchObject({
    status: 0,
    stdout: shard(1).stdout,
    stderr: expect.stringMatching(
      /a folder[^]*cut.xml: this is not valid XML[^]*is empty[^]*no such file[^]*spread evenly/,
    ),
  });
  expect(run('split cut.xml empty.json --bins 2 --shard 1').status).toBe(2);
});

test('a list that is empty or missing fails the build', () => {
  const { run } = workspace({ 'a.xml': junit({ a: 1 }) });
  for (const flags of ['a.xml --tests -', 'a.xml --tests none.txt', '- --tests -', '']) {
    expect(run(`split ${flags} --bins 2 --shard 1`), flags).toMatchObject({
      status: 2,
      stdout: '',
    });
  }
});

test('machines show the same fingerprint just when they agree', () => {
  const { run } = workspace({
    'one.xml': junit({ a: 5, b: 1, c: 1 }),
    'two.xml': junit({ a: 1, b: 5, c: 1 }),
  });
  const [first, ...others] = [
    ['one.xml --shard 1', '/ci/a\n/ci/b\n/ci/c'],
    ['one.xml --shard 2', 'D:\\x\\c\r\nD:\\x\\b\r\nD:\\x\\a'],
    ['one.xml', 'a\nb\nc'],
    ['two.xml --shard 2', 'a\nb\nc'],
  ].map(([flags, list]) => fingerprintIn(run(`split ${flags} --tests - --bins 2`, list).stderr));
  expect(others.map((other) => other === first)).toEqual([true, true, false]);
});

test('without a list, reports are joined, a note gives the risk, and a name is in one shard', () => {
  const { run } = workspace({
    'a.json': jest('a', 1000),
    'b.json': jest('a', 3000),
    'twins.xml':
      '<testsuite><testcase name="t" time="1"/><testcase name="t" time="1"/></testsuite>',
    'x.txt': '1\n2\n',
    'y.txt': '3\n4\n',
  });
  const { stdout, stderr } = run('split a.json b.json --bins 2 --per file --json');
  expect(JSON.parse(stdout)).toMatchObject({ names: ['a'], largestLoad: '2' });
  expect(stderr).toMatch(/Without --tests, .* a new test is in no shard/);
  expect([1, 2].map((k) => run(`split twins.xml --bins 2 --shard ${k}`).stdout)).toEqual([
    't\n',
    '',
  ]);
  expect(run('split x.txt y.txt --bins 2').stdout.match(/Largest load/g)).toHaveLength(2);
});

test('a split of a list can be verified against its table', () => {
  const { run } = workspace({ 'r.xml': junit({ a: 3, b: 2, gone: 9 }), 'tests.txt': 'c\nb\na' });
  for (const output of ['s.json', 's.csv']) {
    run(`split r.xml --tests tests.txt --bins 2 --default-time 1500ms -o ${output}`);
  }
  expect(run('verify s.csv s.json --column time').stdout).toMatch(
    /3.5 s is confirmed, so the split is optimal/,
  );
});

test('nanosecond times stop at the tolerance', () => {
  const times = randomIntegers(2, 200, 1e8, 2e9).map((time, i) => [`t${i}`, time / 1e9]);
  const { run } = workspace({ 'r.xml': junit(Object.fromEntries(times)) });
  expect(run('split r.xml --bins 12 --per file').stdout).toMatch(/within the tolerance of 0.1%/);
  expect(run('split r.xml --bins 12 --per file --tolerance 2%').stdout).toMatch(/tolerance of 2%/);
  expect(run('split r.xml --bins 12 --tolerance 0.1').stderr).toMatch(/a percentage such as/);
});

test('times merges reports into a file, which it may later update, and overwrites no report', () => {
  const { run, read, write, cwd } = workspace({ 'times.json': '', 'tests.txt': 'a\nb\n' });
  const update = () => run('times times.json r.xml --tests tests.txt -o times.json');
  write('r.xml', junit({ b: 4, [`${cwd}/a`]: 1, gone: 2 }));
  expect(update().stderr).toMatch(/Wrote 2 times to times.json, and dropped 1 name/);
  write('r.xml', junit({ b: 2 }));
  update();
  expect(JSON.parse(read('times.json'))).toEqual({
    format: 'ooebp-times/1',
    seconds: { a: 1, b: 3 },
  });
  expect(run('split times.json --bins 2 --shard 2').stdout).toBe('b\n');
  expect(run('times r.xml').stdout).toMatch(/"b": 2\n/);
  expect(run('times r.xml -o r.xml').stderr).toMatch(/is an input/);
});

test('thousands of different denominators are split, shown and verified', () => {
  const sizes = randomIntegers(7, 5000, 1e5, 999_999).map(
    (top, i) => `${top}/${1_000_003 + 13 * i}`,
  );
  const { run } = workspace({ 'sizes.txt': sizes.join('\n') });
  expect(run('split sizes.txt --bins 2 --work-limit 0 -o s.json').stdout).toMatch(
    /Largest load ≈1\d{3}\./,
  );
  expect(run('verify sizes.txt s.json').stdout).toMatch(/Valid[^]*is confirmed/);
});
