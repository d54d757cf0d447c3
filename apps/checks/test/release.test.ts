import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createLinter } from 'actionlint';
import { subset } from 'semver';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const root = resolve('../..');
const read = (...path: string[]) => readFileSync(join(root, ...path), 'utf8');
const manifestOf = (folder: string) => JSON.parse(read(folder, 'package.json'));
const lock = parse(read('pnpm-lock.yaml'));

/** Those of the locked packages that refuse some Node of this range. */
const refusing = (range: string, ids: string[]) =>
  ids.filter((id) => !subset(range, lock.packages[id].engines?.node ?? '*'));

test('the workflows pass actionlint', async () => {
  const workflows = readdirSync(join(root, '.github/workflows'));
  expect(workflows).toHaveLength(4);
  for (const name of workflows) {
    expect((await createLinter())(read('.github/workflows', name), name)).toEqual([]);
  }
  expect((await createLinter())('on: psuh', 'typo.yml')).not.toEqual([]);
});

test('every tool runs on every Node that the repository allows', () => {
  // Optional packages are for other platforms.
  const ids = Object.keys(lock.snapshots)
    .filter((id) => !lock.snapshots[id].optional)
    .map((id) => id.replace(/\(.*/, ''));
  expect(ids.length).toBeGreaterThan(100);
  expect(refusing(manifestOf('.').engines.node, ids)).toEqual([]);
});

test('so does what each published package depends on or bundles', () => {
  const folders = Object.keys(lock.importers).filter((folder) => !manifestOf(folder).private);
  expect(folders).toHaveLength(8);
  for (const folder of folders) {
    const { dependencies, devDependencies } = lock.importers[folder];
    const ids = Object.entries<any>({ ...dependencies, ...devDependencies })
      .filter(([, { version }]) => !version.startsWith('link:'))
      .map(([name, { version }]) => `${name}@${version}`);
    expect(refusing(manifestOf(folder).engines.node, ids), folder).toEqual([]);
  }
});

test.each([
  ['apps/cli', ['commander', 'fflate', 'fraction.js', 'highs', 'saxen']],
  ['packages/solver', ['fraction.js', 'highs']],
  ['packages/ilp', ['highs']],
  ['packages/io', ['saxen']],
])('%s ships the licences of what it bundles', (folder, names) => {
  const notices = read(folder, 'dist/THIRD-PARTY-NOTICES.txt');
  for (const name of names) {
    expect(notices).toMatch(new RegExp(`^${name} [\\d.]+\n\n.{0,200}Copyright`, 'ms'));
  }
});
