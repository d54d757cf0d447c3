// Projects outside the checkout, which install the tarballs the way that users do.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, inject } from 'vitest';

export const root = resolve('../..');
export const scratch = inject('scratch');
export const LIBRARIES = ['core', 'io', 'online', 'ilp', 'aptas', 'solver', 'weight-analysis'];
export const folderOf = (name: string) => join(name === 'cli' ? 'apps' : 'packages', name);
export const manifestOf = (base: string, name: string) =>
  JSON.parse(readFileSync(join(base, folderOf(name), 'package.json'), 'utf8'));
export const tarballOf = (name: string) =>
  join(scratch, `ooebp-${name}-${manifestOf(root, name).version}.tgz`);
// What pnpm sets for this very script would make npm act differently than it does for a user.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      /^npm_config_.*registry$/i.test(name) || !/^(npm_|pnpm_|turbo_|NODE_PATH)/i.test(name),
  ),
);

export function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

export function project(name: string, ...specs: string[]) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{"private":true}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);
  return folder;
}

/** Its proof needs the search tree. */
export const hard = readFileSync(
  join(root, 'packages/io/test/fixtures/problems.jsonl'),
  'utf8',
).split('\n')[2];
