import { randomIntegers } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { jsonLines, workspace } from './run.js';

test('each line is an item of its bytes, and stays as it is', () => {
  const { stdout } = workspace().run(
    'batch -c 6 --max-open-batches 1',
    '\uFEFFäö\r\n\n"x"\n\u001b[1m',
  );
  expect(jsonLines(stdout)).toEqual([
    { bin: 0, reason: 'full', closed: true, items: ['äö', '', '"x"'] },
    { bin: 1, reason: 'end', closed: false, items: ['\u001b[1m'] },
  ]);
});

test('a line goes up to LF whatever its bytes, and a count alone makes batches', () => {
  const input = Buffer.from('\xffa\nb\rc\r\nd\n', 'latin1');
  const { stdout } = workspace().run('batch --max-items 2', input as never);
  expect(jsonLines(stdout).map(({ items }) => items)).toEqual([['\uFFFDa', 'b\rc'], ['d']]);
});

test('fields of JSON lines give the size and the key', () => {
  const lines = ['{"to":1,"kb":0.6}', '{"to":"b","kb":"1/2"}', '', '{"to":1,"kb":0.4}'];
  expect(
    jsonLines(
      workspace().run('batch -c 1 --size kb --key to --max-overflow 0', lines.join('\n')).stdout,
    ),
  ).toMatchObject([
    { key: '1', reason: 'full', items: [lines[0], lines[3]] },
    { key: 'b', reason: 'end', items: [lines[1]] },
  ]);
});

test.each([
  ['{"n":1}\n{"m":1}', 'line 2: the object has no field "n"'],
  ['{"n":1}\n[1]', 'line 2: this is not a JSON object'],
  ['{"n":1}\n{"n":"many"}', 'line 2: the size "many"'],
  ['{"n":1}\n{"n":11}', 'line 2: the size 11 fits no bin'],
])('a bad line in %j ends it, and the lines before it are printed', (input, message) => {
  const { status, stdout, stderr } = workspace().run(
    'batch -c 10 --size n --max-overflow 0',
    input,
  );
  expect([status, jsonLines(stdout)[0].items, stderr]).toEqual([
    2,
    ['{"n":1}'],
    expect.stringContaining(message),
  ]);
});

const BULK = ['a', 'b', 'a'].flatMap((index, id) => [
  `{"index":{"_index":"${index}"}}`,
  `{"n":${id}}`,
]);
const pair = (id: number) => `${BULK[2 * id]}\n${BULK[2 * id + 1]}`;

test('the lines of an item stay together, and its size counts the line ends between them', () => {
  const body = Buffer.byteLength(`${pair(0)}\n${pair(1)}\n`);
  const line = `batch --lines-per-item 2 -c ${body} --overhead 1 --max-overflow 0`;
  const input = `${BULK.toSpliced(2, 0, '').join('\r\n')}\r\n\r\n`;
  expect(jsonLines(workspace().run(line, input).stdout)).toMatchObject([
    { reason: 'full', items: [pair(0), pair(1)] },
    { reason: 'end', items: [pair(2)] },
  ]);
});

test('a field may be on any line of an item, and an item that lacks its end is an error', () => {
  const line = 'batch --lines-per-item 2 -c 9 --key index._index --size n';
  const { status, stdout, stderr } = workspace().run(line, [...BULK, BULK[0]].join('\n'));
  expect(jsonLines(stdout)).toMatchObject([
    { key: 'a', items: [pair(0), pair(2)] },
    { key: 'b', items: [pair(1)] },
  ]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('line 7: the input ends after 1 of'),
  ]);
});

test('a batch goes out on time while the input is silent', async () => {
  const { child, until } = workspace().start('batch -c 100 --max-wait 20');
  child.stdin.write('a\n');
  await until(/"max-wait".*\["a"\]/);
});

test('a signal prints the open batches', async () => {
  const { child, until, status, seen } = workspace().start('batch -c 3 --max-open-batches 1');
  child.stdin.write('abc\nd\n');
  await until(/abc/);
  child.kill('SIGINT');
  expect([await status(), jsonLines(seen.stdout)[1]]).toMatchObject([
    130,
    { reason: 'abort', items: ['d'] },
  ]);
});

test('online says what the guard cost, and which option saves that', () => {
  const sizes = randomIntegers(1, 20_000, 290, 380).join('\n');
  const { run } = workspace({
    'a.txt': sizes,
    'b.txt': `${sizes}\n900`,
    'c.txt': randomIntegers(1, 20_000, 1, 1000).join('\n'),
  });
  expect(run('online a.txt -c 1000').stderr).toMatch(
    /guard .* cost \d\.\d% more bins.* --max-size 380 drops it/,
  );
  expect(run('online b.txt -c 1000').stderr).toContain('adaptive-unguarded');
  expect(run('online c.txt -c 1000').stderr).toBe('');
  expect(run('online a.txt -c 1000 --max-size 380')).toMatchObject({
    stderr: '',
    stdout: expect.stringContaining('1.38 × OPT + 1000, while no size is above 380'),
  });
  expect(run('online b.txt -c 1000 --max-size 380').stdout).toContain(
    'does not apply, since some sizes are above 380',
  );
  expect(run('online b.txt -c 1000 --max-size 380 --stream').stderr).toContain('above --max-size');
});
