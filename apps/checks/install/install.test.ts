// The git tests see only what is committed.
import { readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import {
  folderOf,
  hard,
  LIBRARIES,
  manifestOf,
  project,
  root,
  run,
  scratch,
  tarballOf,
} from './project.js';

function expectWorkingCli(folder: string) {
  writeFileSync(join(folder, 'hard.json'), hard);
  for (const jobs of ['1', '2']) {
    const result = JSON.parse(
      run(folder, 'node_modules/.bin/ooebp', 'solve', 'hard.json', '--json', '--jobs', jobs),
    );
    expect(result).toMatchObject({ status: 'optimal', proof: { kind: 'search' } });
    expect(result.faults).toBeUndefined();
  }
}

test('the libraries work under plain npm, from ESM, from CJS and with types', () => {
  const folder = project('libraries', ...LIBRARIES.map(tarballOf));
  const program = `
    async function main() {
      const [{ instance }] = await io.readProblems(${JSON.stringify(hard)});
      const result = await solver.solve(instance, { threads: 2 });
      const tuned = await weightanalysis.tune({ classes: 3 });
      const others = [online.packOnline(instance), await aptas.approximate(instance), await ilp.solveAssignmentModel(instance, { timeLimit: 0 })];
      const valid = [result, ...others].every((each) => core.verify(instance, each).valid);
      const refusal = await solver.solve([-1]).catch((error) => error instanceof core.SizeError);
      const workbook = await io.readProblems('x', { format: 'xlsx' }).catch((error) => error instanceof core.FormatError);
      console.log(result.faults ?? result.proof.kind, result.bins[0][0].size.length > 0, instance.capacity.toFraction(), tuned.classes, valid, refusal, workbook);
    }
    main();`;
  const variable = (name: string) => name.replace('-', '');
  const imports = LIBRARIES.map(
    (name) => `import * as ${variable(name)} from '@ooebp/${name}';`,
  ).join('\n');
  const requires = LIBRARIES.map(
    (name) => `const ${variable(name)} = require('@ooebp/${name}');`,
  ).join('\n');
  for (const [file, head] of Object.entries({
    'a.mjs': imports,
    'a.cjs': requires,
    'a.mts': imports,
    'a.cts': imports,
  })) {
    writeFileSync(join(folder, file), head + program);
    if (file.endsWith('js')) {
      expect(run(folder, 'node', file)).toBe('search true 40 3 true true true\n');
    }
  }
  run(
    folder,
    join(root, 'node_modules/.bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2022',
    // A Node project has no DOM library.
    '--lib',
    'es2022',
    '--typeRoots',
    join(root, 'node_modules/@types'),
    '--types',
    'node',
    'a.mts',
    'a.cts',
  );
});

test.each(LIBRARIES)('@ooebp/%s passes publint and attw', (name) => {
  run('.', 'publint', '--strict', tarballOf(name));
  run('.', 'attw', tarballOf(name));
});

test('@ooebp/online alone brings no WASM', () => {
  const folder = project('online', tarballOf('core'), tarballOf('online'));
  expect(run(folder, 'node', '-p', 'require("@ooebp/online").createPacker().add(0.5)')).toBe('0\n');
  expect(
    readdirSync(folder, { recursive: true }).filter((name) => /\.wasm$|highs/.test(String(name))),
  ).toEqual([]);
});

test('the command line’s tarball works alone', () => {
  run('.', 'publint', '--strict', tarballOf('cli'));
  const folder = project('cli', tarballOf('cli'));
  expectWorkingCli(folder);
  expect(readdirSync(join(folder, 'node_modules/@ooebp/cli/dist'))).toContain(
    'THIRD-PARTY-NOTICES.txt',
  );
});

test('so does an install from git', () =>
  expectWorkingCli(project('git', '--allow-git=all', `git+${pathToFileURL(root)}`)));

test('a trial release gives consistent versions and ranges', () => {
  const clone = join(scratch, 'release');
  run(scratch, 'git', 'clone', '--quiet', root, clone);
  const names = [...LIBRARIES, 'cli'];
  for (const folder of ['.', ...names.map(folderOf)]) {
    symlinkSync(join(root, folder, 'node_modules'), join(clone, folder, 'node_modules'));
  }
  writeFileSync(
    join(clone, '.changeset/trial.md'),
    "---\n'@ooebp/core': patch\n'@ooebp/cli': patch\n---\n\nA trial.\n",
  );
  run(clone, join(root, 'node_modules/.bin/changeset'), 'version');
  for (const name of names) {
    const { version, dependencies = {} } = manifestOf(clone, name);
    expect(version, name).not.toBe(manifestOf(root, name).version);
    // Packing turns this range into the exact version, which the internal entry points rely on.
    for (const [dependency, range] of Object.entries(dependencies)) {
      expect(range === 'workspace:*').toBe(dependency.startsWith('@ooebp/'));
    }
  }
});
