// The input is a FIFO that the test holds open, so that it can count what the command has left there.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, openSync, readSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, jsonLines, workspace } from './run.js';

const LINES = Array.from({ length: 100_000 }, (_, k) => `${100_000 + k}`);

/** What a call gives, or 0 if it would have to wait. */
function unlessBlocked(call: () => number): number {
  try {
    return call();
  } catch (error) {
    expect(error).toMatchObject({ code: 'EAGAIN' });
    return 0;
  }
}

function fifo(cwd: string, name: string) {
  const path = join(cwd, name);
  execFileSync('mkfifo', [path]);
  const fd = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
  onTestFinished(() => closeSync(fd));
  const buffer = Buffer.alloc(1 << 17);
  const read = () =>
    buffer.toString(
      'utf8',
      0,
      unlessBlocked(() => readSync(fd, buffer)),
    );
  return { fd, path, read };
}

/** Feeds the command until it is held up by its reader, and sends the signal. The reader then wakes up, or does not. */
async function interrupt(line: string, signal: NodeJS.Signals, reader: 'wakes' | 'sleeps') {
  const { cwd } = workspace();
  const [input, output] = [fifo(cwd, 'in'), fifo(cwd, 'out')];
  const ends = [openSync(input.path, 'r'), openSync(output.path, 'w')];
  const child = spawn(process.execPath, [CLI, ...line.split(' ')], {
    cwd,
    stdio: [...ends, 'pipe'],
  });
  ends.forEach((fd) => closeSync(fd));
  onTestFinished(() => void child.kill('SIGKILL'));
  const ending = Promise.all([once(child, 'exit'), text(child.stderr!)]);
  const bytes = Buffer.from(`${LINES.join('\n')}\n`);
  let [fed, stdout] = [0, ''];
  const feed = () => (fed += unlessBlocked(() => writeSync(input.fd, bytes, fed)));
  for (let before = -1; stdout === '' || fed > before; await sleep(100)) {
    before = fed;
    stdout ||= output.read();
    feed();
  }
  child.kill(signal);
  while (child.exitCode === null) {
    stdout += reader === 'wakes' ? output.read() : '';
    feed();
    await sleep(10);
  }
  const [[status], stderr] = await ending;
  const taken = bytes.toString('utf8', 0, fed - input.read().length).split('\n');
  expect(taken.length).toBeLessThan(LINES.length);
  return { status, stderr, stdout: stdout + output.read(), taken };
}

const printedBy = {
  batch: (stdout: string) => jsonLines(stdout).flatMap(({ items }) => items.join('\n').split('\n')),
  online: (stdout: string) => jsonLines(stdout).map(({ item }) => LINES[item]),
};
const COMMANDS = [
  ['batch -c 100 --lines-per-item 5', 'SIGTERM', 143],
  ['online - --stream --json -c 1000000 --state s.json', 'SIGINT', 130],
] as const;

test.each(COMMANDS)(
  'behind a slow reader, %s prints each line that it took',
  async (line, signal, code) => {
    const { status, stderr, stdout, taken } = await interrupt(line, signal, 'wakes');
    expect([status, stderr, taken.pop()]).toEqual([code, '', '']);
    expect(printedBy[line.split(' ')[0]](stdout).sort()).toEqual(taken);
  },
);

test.each(COMMANDS)(
  'if nobody reads, %s counts the lines that it took and did not print',
  { tags: ['long'] },
  async (line, signal, code) => {
    const { status, stderr, stdout, taken } = await interrupt(line, signal, 'sleeps');
    const lost = taken.filter(Boolean).length - printedBy[line.split(' ')[0]](stdout).length;
    expect([status, lost > 0]).toEqual([code, true]);
    expect(stderr).toContain(
      `not being read. Of the lines that were read, ${lost.toLocaleString('en')} are lost.`,
    );
  },
);

test('half a line is counted as lost, and is not answered as if it were whole', async () => {
  const { child, until, status, seen } = workspace().start('online - --stream -c 1000');
  child.stdin.write('5\n12');
  await until(/0/);
  child.kill('SIGTERM');
  expect([await status(), seen.stdout, seen.stderr]).toEqual([
    143,
    '0\n',
    'error: The end of the last item did not come. Of the lines that were read, 1 is lost.\n',
  ]);
});
