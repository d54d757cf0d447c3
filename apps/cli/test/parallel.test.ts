// Runs the manual's recipe for many machines, with this machine as the only one.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, maySkipFor, workspace } from './run.js';

test.skipIf(maySkipFor('parallel'))(
  'GNU parallel gives one valid result for each instance',
  { tags: ['long'] },
  () => {
    const { cwd, run, read, write } = workspace({
      hosts: ':\n',
      ooebp: `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    });
    chmodSync(join(cwd, 'ooebp'), 0o755);
    mkdirSync(join(cwd, 'instances'));
    const names = ['a', 'b', 'c'];
    names.forEach((name, k) => write(`instances/${name}.txt`, '0.5\n'.repeat(2 * (k + 1))));

    const [recipe] = /^parallel [^`]*/m.exec(readFileSync('../../docs/cli.md', 'utf8'))!;
    const env = { PATH: `${cwd}:${process.env.PATH}`, HOME: cwd };
    const { status, stderr } = spawnSync('bash', ['-c', recipe], { cwd, env, encoding: 'utf8' });
    expect(status, stderr).toBe(0);

    const results = read('results.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(results.map(({ name, binCount }) => `${name} ${binCount}`).sort()).toEqual([
      'a 1',
      'b 2',
      'c 3',
    ]);
    for (const name of names) {
      expect(run(`verify instances/${name}.txt results.jsonl`).stdout).toMatch(/Valid/);
    }
  },
);
