import { execFileSync, spawnSync } from 'node:child_process';
import {
  appendFileSync,
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { randomIntegers } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { lockAddressOf, takeLock } from '../src/state/lock.js';
import { CLI, jsonLines, workspace } from './run.js';

const STREAM = 'online - -c 1000 --state s.json';

test(
  'killed at random moments, it never forgets an answer that it printed',
  { tags: ['long'] },
  async () => {
    const { start, run, read, cwd } = workspace();
    const cycle = randomIntegers(1, 1009, 1e11, 4e13).map((size) => `${size / 1e11}\n`);
    const linesFrom = (first: number, count: number) =>
      Array.from({ length: count }, (_, k) => cycle[(first + k) % cycle.length]).join('');
    const printed = new Map<number, string[]>();
    let placed = 0;
    for (const [round, delay] of randomIntegers(2, 4, 0, 60).entries()) {
      const { child, status, seen } = start(STREAM);
      // Some die while they start up, and one about when a snapshot replaces its journal.
      const awaited = round === 1 ? 120_000 : round % 4;
      child.stdin.write(linesFrom(placed, awaited + 10_000));
      if (awaited > 0) {
        await expect
          .poll(() => seen.stdout.split('\n').length, { timeout: 60_000, interval: 25 })
          .toBeGreaterThan(awaited);
      }
      await sleep(awaited > 0 ? delay : 4 * delay);
      child.kill('SIGKILL');
      await status();
      const answers = seen.stdout.split('\n').slice(0, -1);
      printed.set(placed, answers);
      expect(run(STREAM)).toMatchObject({
        status: 0,
        stderr: expect.stringContaining(answers.length > 0 ? 'cut off' : ''),
      });
      const { itemCount } = JSON.parse(read('s.json'));
      expect(itemCount).toBeGreaterThanOrEqual(placed + answers.length);
      placed = itemCount;
    }
    const unbroken = run('online - -c 1000 --stream', linesFrom(0, placed)).stdout.split('\n');
    for (const [first, answers] of printed) {
      expect(answers.join()).toBe(unbroken.slice(first, first + answers.length).join());
    }
    expect(placed).toBeGreaterThan(10_000);
    expect(readdirSync(cwd)).toEqual(['s.json']);
  },
);

test('a second process is refused under any name, until the first is dead', async () => {
  const { start, run, cwd } = workspace();
  symlinkSync('s.json', join(cwd, 'link.json'));
  const first = start(STREAM);
  first.child.stdin.write('600\n');
  await first.until(/0\n/);
  for (const name of ['s.json', './link.json']) {
    expect(run(`online - --state ${name}`, '600')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('another ooebp'),
    });
  }
  first.child.kill('SIGKILL');
  await first.status();
  const { stdout, stderr } = run(`${STREAM} --json`, '600');
  expect([jsonLines(stdout)[0].item, stderr]).toEqual([
    1,
    expect.stringContaining('cut off. It had placed 1 item'),
  ]);
});

test('where the lock is a file, a dead process’s is taken over', async () => {
  const address = join(workspace().cwd, 'lock');
  const holder = `require('net').createServer().listen(process.argv[1], () => process.kill(process.pid, 'SIGKILL'))`;
  expect(spawnSync(process.execPath, ['-e', holder, address]).signal).toBe('SIGKILL');
  expect([await takeLock(address), await takeLock(address)]).toEqual([true, false]);
});

test.runIf(process.platform === 'linux')('the lock’s name leaves Node nothing to pad', async () => {
  // This lock is never let go, and a later folder may get this one's inode. So no other test has this name.
  const address = lockAddressOf(join(workspace().cwd, 'padded.json'));
  expect(Buffer.byteLength(address)).toBe(108);
  expect([await takeLock(address), await takeLock(address)]).toEqual([true, false]);
});

const cutOff = readFileSync(new URL('fixtures/journal-1.txt', import.meta.url), 'utf8');

test('a journal of format 1 still resumes, with or without a torn last line', () => {
  for (const tail of ['', 'ooebp-jour', 'ooebp-journal/1 12 5 4']) {
    const { run, cwd } = workspace({ 's.json': cutOff });
    appendFileSync(join(cwd, 's.json'), tail);
    expect(jsonLines(run('online - --state s.json --json', '1').stdout)).toEqual([
      { item: 5, bin: 1, closed: true },
    ]);
  }
});

test('a damaged journal is refused, and left as it is', () => {
  const lines = cutOff.split('\n');
  for (const damaged of [
    cutOff.replace(' 4 6', ' 4 7'),
    [lines[0], ...lines.slice(2)].join('\n'),
  ]) {
    const { run, read } = workspace({ 's.json': damaged });
    expect(run('online - --state s.json', '1')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/line 2.*damaged/),
    });
    expect(read('s.json')).toBe(damaged);
  }
});

test('a snapshot that was laid out over many lines still resumes', () => {
  const { run, read, write } = workspace();
  run(STREAM, '600');
  write('s.json', JSON.stringify(JSON.parse(read('s.json')), null, 2));
  expect(jsonLines(run(`${STREAM} --json`, '1').stdout)[0].item).toBe(1);
});

test.each(['online pipe --stream -c 10 --state s.json', 'batch pipe -c 1'])(
  '%s ends on SIGTERM while the writer of a FIFO stays',
  async (line) => {
    const { start, cwd } = workspace();
    execFileSync('mkfifo', [join(cwd, 'pipe')]);
    const { child, until, status } = start(line);
    const writer = openSync(join(cwd, 'pipe'), 'w');
    writeSync(writer, '6\n');
    await until(/\n/);
    child.kill('SIGTERM');
    expect(await status()).toBe(143);
    closeSync(writer);
  },
);

test('a FIFO is read to its end, even if its writer comes late', async () => {
  const { start, cwd } = workspace();
  execFileSync('mkfifo', [join(cwd, 'pipe')]);
  const { status, seen } = start('solve pipe -c 10 --json');
  await sleep(700);
  appendFileSync(join(cwd, 'pipe'), '6\n6\n6\n');
  expect([await status(), jsonLines(seen.stdout)[0].binCount]).toEqual([0, 2]);
});

test.skipIf(process.platform !== 'linux')(
  'on a full disk, it says which items the state holds',
  () => {
    const { cwd, run, write } = workspace();
    const shell = (line: string) =>
      spawnSync('sh', ['-c', line, process.execPath, CLI], { cwd, encoding: 'utf8' });
    const command = '"$0" "$1" online sizes.txt -c 10 -a next-fit';
    write('sizes.txt', '3\n'.repeat(2000));
    const limited = shell(`trap "" XFSZ; ulimit -f 2; ${command} --state a`);
    expect(limited).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/a holds 0 items, which are all that were answered/),
    });
    expect(run('online - --state a --json', '3\n').stdout).toMatch(/"item":0/);
    expect(shell(`${command} --state b > /dev/full`).stderr).toMatch(
      /b holds 2,000 items, but the answers to the last 2000 may be lost/,
    );
    expect(run('online - --state b').stderr).toMatch(/cut off. It had placed 2,000 items/);
  },
);

test('a journal that an earlier learner wrote under limits keeps every bin and load', () => {
  const { run, read } = workspace({
    state: readFileSync('test/fixtures/journal-under-limits-1.txt', 'utf8'),
  });
  expect(run('online - --state state').stderr).toMatch(/It had placed 90 items/);
  const { binCount, state } = JSON.parse(read('state'));
  const loads = state.bins.map(([bin, , [load]]) => [bin, load]).sort(([a], [b]) => a - b);
  expect([binCount, loads]).toEqual([
    56,
    [
      [3, 97],
      [4, 97],
      [7, 97],
      [12, 97],
      [16, 71],
      [17, 77],
      [20, 58],
      [22, 97],
      [24, 57],
      [29, 97],
      [30, 80],
      [32, 57],
      [34, 59],
      [35, 56],
      [36, 58],
      [38, 67],
      [39, 77],
      [40, 71],
      [41, 78],
      [42, 97],
      [43, 55],
      [44, 53],
      [46, 64],
      [47, 53],
      [48, 55],
      [49, 70],
      [50, 78],
      [51, 71],
      [52, 77],
      [53, 67],
      [54, 99],
      [55, 58],
    ],
  ]);
});
