// The git tests see only what is committed.
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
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

function copyWorkshop(folder: string) {
  for (const name of ['cuts.csv', 'rack.csv']) {
    cpSync(join(root, 'examples', name), join(folder, name));
  }
}

/** The workshop of docs/stock.md: solve, check the proof, print the plan, and keep the offcuts. */
function expectJobWithStock(folder: string) {
  copyWorkshop(folder);
  const ooebp = (line: string) => run(folder, 'node_modules/.bin/ooebp', ...line.split(' '));
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const rule = '--stock rack.csv --no-overflow --kerf 3mm';
  const outputs = '--stock-after left.csv -o plan.json -o plan.html -o plan.xlsx';
  expect(ooebp(`solve cuts.csv ${rule} --min-offcut 300mm ${outputs}`)).toMatch(
    /Total price 154\.70 for \d+ bins, proven optimal/,
  );
  expect(JSON.parse(read('plan.json')).faults).toBeUndefined();
  expect(ooebp(`verify cuts.csv plan.json ${rule} --strict`)).toMatch(/Valid: .*154\.7.*confirmed/);
  expect(read('plan.html')).toContain('To buy');
  expect(read('plan.xlsx')).toMatch(/^PK/);
  expect(read('left.csv')).toMatch(/^length \(mm\),price,count\n2400,9\.50,\n3600,13\.20,\n/);
}

function expectWorkingCli(folder: string) {
  writeFileSync(join(folder, 'hard.json'), hard);
  for (const jobs of ['1', '2']) {
    const result = JSON.parse(
      run(folder, 'node_modules/.bin/ooebp', 'solve', 'hard.json', '--json', '--jobs', jobs),
    );
    expect(result).toMatchObject({ status: 'optimal', proof: { kind: 'search' } });
    expect(result.faults).toBeUndefined();
  }
  expectJobWithStock(folder);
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

test('the solver and io do a job with a stock', () => {
  const folder = project('stock', ...['core', 'ilp', 'solver', 'io'].map(tarballOf));
  copyWorkshop(folder);
  const program = `
    import { readFileSync } from 'node:fs';
    import { readProblems, readStock, stockOptionsOf } from '@ooebp/io';
    import { solve, verify } from '@ooebp/solver';
    const { rows } = await readStock(readFileSync('rack.csv'));
    const [problem] = await readProblems(readFileSync('cuts.csv'), { capacity: '3600mm', maxOverflow: 0, spacing: '3mm' });
    const options = stockOptionsOf(problem, rows);
    const result = await solve(problem.instance, options);
    console.log(result.faults ?? result.status, result.totalPrice, verify(problem.instance, result, options).valid);`;
  writeFileSync(join(folder, 'job.mjs'), program);
  expect(run(folder, 'node', 'job.mjs')).toBe('optimal 154.7 true\n');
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
