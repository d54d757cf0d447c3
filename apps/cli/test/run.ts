import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createSyncFn } from 'synckit';
import { expect, onTestFinished } from 'vitest';

export const CLI = resolve('dist/cli.js');

/** Starting a process takes far longer than most commands do. */
const warmRun = createSyncFn(resolve('test/warm-run.js'), { timeout: 120_000 });
/** These hold locks, signals or workers until their process ends. */
const NEEDS_PROCESS = /^batch|--stream|--state|--jobs 2|\/dev\//;

/** A test that needs another program is skipped without it, unless OOEBP_ALL_TOOLS is set. */
export const maySkipFor = (program: string) =>
  !process.env.OOEBP_ALL_TOOLS && spawnSync('sh', ['-c', `command -v ${program}`]).status !== 0;

/** A scratch folder with these files, and ways to run the built command line in it. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'ooebp-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (name: string, text: string | Uint8Array) => writeFileSync(join(cwd, name), text);
  for (const [name, text] of Object.entries(files)) {
    write(name, text);
  }
  const env = { PATH: process.env.PATH, OOEBP_STRICT: '1' };
  return {
    cwd,
    write,
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    run(line: string, input = '', extra?: Record<string, string>) {
      const args = line.split(' ').filter(Boolean);
      if (extra || NEEDS_PROCESS.test(line)) {
        const options = { cwd, input, env: { ...env, ...extra }, maxBuffer: Infinity };
        return spawnSync(process.execPath, [CLI, ...args], { ...options, encoding: 'utf8' });
      }
      const home = process.cwd();
      process.chdir(cwd);
      try {
        return warmRun(CLI, args, input, env);
      } finally {
        process.chdir(home);
      }
    },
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
