import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const CLI = resolve('dist/cli.js');

/** A scratch folder with these files, and ways to run the built command line in it. */
export function workspace(files: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'ooebp-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (name: string, text: string) => writeFileSync(join(cwd, name), text);
  for (const [name, text] of Object.entries(files)) {
    write(name, text);
  }
  const env = { PATH: process.env.PATH, OOEBP_STRICT: '1' };
  return {
    cwd,
    write,
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    run: (line: string, input = '', extra = {}) =>
      spawnSync(process.execPath, [CLI, ...line.split(' ').filter(Boolean)], {
        cwd,
        input,
        env: { ...env, ...extra },
        encoding: 'utf8',
        maxBuffer: Infinity,
      }),
    start(line: string) {
      const child = spawn(process.execPath, [CLI, ...line.split(' ')], { cwd, env });
      const seen = { stdout: '', stderr: '' };
      for (const name of ['stdout', 'stderr'] as const) {
        child[name].on('data', (data) => (seen[name] += data));
      }
      child.stdin.on('error', () => {});
      onTestFinished(() => void child.kill('SIGKILL'));
      const closed = once(child, 'close');
      return {
        child,
        seen,
        until: (pattern: RegExp) =>
          expect.poll(() => seen.stdout, { timeout: 60_000, interval: 10 }).toMatch(pattern),
        status: async () => (await closed)[0],
      };
    },
  };
}

export const jsonLines = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
