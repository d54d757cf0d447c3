import { randomIntegers } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { jsonLines, workspace } from './run.js';

test('each line is answered before the next arrives, and a signal saves the state', async () => {
  const { start, run } = workspace();
  const { child, until, status } = start('online - --stream -a next-fit -c 10 --state s.json');
  child.stdin.write('6\r');
  await until(/^0\n$/);
  child.stdin.write('\n6\r\n3\n');
  await until(/^0\n0\n1\n$/);
  child.kill('SIGTERM');
  expect(await status()).toBe(143);
  expect(jsonLines(run('online - --stream --json --state s.json', '7').stdout)).toEqual([
    { item: 3, bin: 1, closed: true },
  ]);
});

test('a resumed stream decides as an unbroken one does', () => {
  const { run } = workspace();
  const sizes = randomIntegers(1, 3000, 1, 400);
  const stream = (part: number[], state = '') =>
    run(`online - --stream -c 1000 ${state}`, part.join('\n')).stdout;
  expect(
    stream(sizes.slice(0, 1234), '--state s.json') + stream(sizes.slice(1234), '--state s.json'),
  ).toBe(stream(sizes));
});

test('a bad line ends the stream with its place, and what came before is answered and saved', () => {
  const { run, read } = workspace();
  expect(run('online - --stream --state s.json', '0.5\n\n7\n0.2')).toMatchObject({
    status: 2,
    stdout: '0\n',
    stderr: expect.stringMatching(/line 3.*--capacity/),
  });
  expect(JSON.parse(read('s.json')).itemCount).toBe(1);
});

test('a damaged or mismatched state is refused, and left as it is', () => {
  const { run, read, write } = workspace();
  run('online - --stream -c 10 --state s.json', '4');
  expect(run('online - --stream -c 11 --state s.json', '4')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/saved with capacity 10/),
  });
  const damaged = read('s.json').replace('"itemCount":1', '"itemCount":2');
  write('s.json', damaged);
  expect(run('online - --stream --state s.json', '4')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/s.json.*damaged/),
  });
  expect(read('s.json')).toBe(damaged);
});

test.each(['online - --stream', 'generate uniform --count 1000000000'])(
  '%s exits quietly on a closed pipe',
  async (line) => {
    const { child, until, status, seen } = workspace().start(line);
    child.stdin.write('0.5\n');
    await until(/\n/);
    child.stdout.destroy();
    child.stdin.write('0.5\n'.repeat(100_000));
    expect([await status(), seen.stderr]).toEqual([0, '']);
  },
);

test('millions of items pass through a small heap', { tags: ['long'] }, () => {
  const { status, stdout } = workspace().run(
    'online - --stream -c 1000',
    `${randomIntegers(2, 1000, 1, 1000).join('\n')}\n`.repeat(2000),
    { NODE_OPTIONS: '--max-old-space-size=15' },
  );
  expect([status, stdout.split('\n').length]).toEqual([0, 2_000_001]);
});
