import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, jsonLines, workspace } from './run.js';

const FILES = { 'a.txt': '6\n6\n6\n', 'r.json': 'old' };

function shell(cwd: string, script: string) {
  const env = { PATH: process.env.PATH, CLI };
  return spawnSync('bash', ['--norc', '-c', `ooebp() { node "$CLI" "$@"; }; ${script}`], {
    cwd,
    env,
    encoding: 'utf8',
  });
}

test('a file is written even if nobody reads standard output', async () => {
  const { start, read } = workspace(FILES);
  const { child, status } = start('solve a.txt a.txt a.txt -c 10 -o r.json');
  child.stdout.destroy();
  expect([await status(), jsonLines(read('r.json')).length]).toEqual([0, 3]);
});

/** Starts a command that reads the FIFO `b.csv`, and resolves once it waits there. */
async function waitingForSecondFile(space: ReturnType<typeof workspace>, flags: string) {
  const path = join(space.cwd, 'b.csv');
  execFileSync('mkfifo', [path]);
  const command = space.start(`solve a.txt b.csv -c 10 ${flags}`);
  // Opening one end of a FIFO waits for the other.
  const second = await open(path, 'w');
  onTestFinished(() => second.close());
  return command;
}

test.each(['SIGINT', 'SIGTERM'] as const)(
  '%s while the second file is read keeps the result of the first',
  async (signal) => {
    const space = workspace(FILES);
    const { child, status } = await waitingForSecondFile(space, '-o r.json');
    child.kill(signal);
    await status();
    expect(child.signalCode).toBe(signal);
    expect(jsonLines(space.read('r.json'))).toMatchObject([{ name: 'a', binCount: 2 }]);
  },
);

test.each([
  ['r.json', 'r.json'],
  ['{name}.svg', 'b.svg'],
])('a failed write to %s names the output, and not the input', (pattern, name) => {
  const { cwd } = workspace({ ...FILES, 'b.txt': '5\n' });
  // No file may grow, which is like a full disk.
  const { status, stderr } = shell(cwd, `ulimit -f 0; ooebp solve b.txt -c 10 -o ${pattern}`);
  expect([status, stderr.split(': ').slice(0, 2)]).toEqual([2, ['error', name]]);
});

test('a file keeps its mode and its owner', () => {
  const { cwd, read } = workspace(FILES);
  const path = join(cwd, 'r.json');
  chmodSync(path, 0o664);
  if (process.getuid?.() === 0) {
    chownSync(path, 12, 34);
  }
  const { mode, uid, gid } = statSync(path);
  shell(cwd, 'umask 077; ooebp solve a.txt -c 10 -o r.json');
  expect([statSync(path), jsonLines(read('r.json'))[0].binCount]).toMatchObject([
    { mode, uid, gid },
    2,
  ]);
});

test.each(['r.json', 'new.json'])('a link to %s stays a link', (target) => {
  const { cwd, run, read } = workspace(FILES);
  symlinkSync(target, join(cwd, 'link.json'));
  run('solve a.txt -c 10 -o link.json');
  expect([
    lstatSync(join(cwd, 'link.json')).isSymbolicLink(),
    jsonLines(read(target))[0].binCount,
  ]).toEqual([true, 2]);
});

test('/dev/stdout is written to, and not replaced', () => {
  const { cwd, read } = workspace(FILES);
  shell(cwd, '{ echo before; ooebp export a.txt -c 10 --to lp -o /dev/stdout; echo after; } > log');
  expect(read('log')).toMatch(/^before\n[^]*Minimize[^]*after\n$/);
});

test.each([
  ['false', false],
  ['0', false],
  ['1', true],
  ['true', true],
])('FORCE_COLOR=%s', (FORCE_COLOR, isColoured) => {
  expect(
    workspace(FILES).run('solve a.txt -c 10', '', { FORCE_COLOR }).stdout.includes('\u001b['),
  ).toBe(isColoured);
});

test.each(['ratio -a nf2', 'lower-bound --levels 2', 'tune --classes 6'])(
  'analyze %s speaks to a terminal, and gives JSON to a pipe',
  (line) => {
    const { run, write } = workspace();
    write('terminal.cjs', 'process.stdout.isTTY = true;');
    const atTerminal = { NODE_OPTIONS: '--require ./terminal.cjs', NO_COLOR: '1' };
    const { decimal } = jsonLines(run(`analyze ${line}`).stdout)[0];
    expect(run(`analyze ${line}`, '', atTerminal).stdout).toMatch(
      new RegExp(`^[A-Z].* ratio .*${decimal.toFixed(9)}`),
    );
    expect(jsonLines(run(`analyze ${line} --json`, '', atTerminal).stdout)[0].decimal).toBe(
      decimal,
    );
  },
);

test('under the repository’s settings, npm shows its errors, and with --silent adds nothing to the output', () => {
  const { cwd } = workspace({
    'package.json': '{"name":"a","version":"1.0.0","scripts":{"start":"echo {}"}}',
  });
  expect(shell(cwd, `cp '${resolve('../../.npmrc')}' . && npm start --silent`).stdout).toBe('{}\n');
  expect(shell(cwd, 'env -u npm_config_loglevel npm run nothing').stderr).toContain(
    'Missing script',
  );
});
