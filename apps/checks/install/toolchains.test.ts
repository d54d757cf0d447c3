// Each toolchain runs with its default settings: HiGHS, threads and a workbook must all work.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { workbookOf } from '../../../packages/io/test/workbook-of.js';
import { launchBrowser } from '../../web/browser/launch.js';
import { hard, project, run, scratch, tarballOf } from './project.js';

const IMPORTS = `import { readProblems } from '@ooebp/io';
import { solve, verify } from '@ooebp/solver';`;
const REQUIRES = `const { readProblems } = require('@ooebp/io');
const { solve, verify } = require('@ooebp/solver');`;

// A worker or HiGHS that failed to load would show in `faults`.
const MAIN = `
async function main() {
  const [{ instance }] = await readProblems(${JSON.stringify(hard)});
  const seen = [];
  for (const threads of [1, 2]) {
    const result = await solve(instance, { threads, timeLimit: 60 });
    seen.push(result.faults ?? result.proof.kind, verify(instance, result).checkedBound === result.binCount);
  }
  // Its LP has too many rows to do without HiGHS.
  const sizes = Array.from({ length: 350 }, (_, k) => 700 - k - Math.floor(k / 3));
  const large = await solve(sizes, { capacity: 1000, workLimit: 0.6, stats: true });
  seen.push(large.faults ?? large.stats.some(({ method }) => method === 'loading HiGHS'));
  const bytes = new Uint8Array([${workbookOf({ A: [['size'], ['=3'], ['=4']] })}]);
  const [book] = await readProblems(bytes, { capacity: 5 });
  return [...seen, book.instance.itemCount].join(' ');
}`;
const EXPECTED = 'search true search true true 2';
const PRINT = 'main().then(console.log);';

const tool = (name: string) => resolve('node_modules/.bin', name);
let folder: string;

beforeAll(() => {
  folder = project('toolchains', ...['core', 'io', 'ilp', 'solver'].map(tarballOf));
  writeFileSync(join(folder, 'imports.mjs'), IMPORTS + MAIN + PRINT);
  writeFileSync(join(folder, 'requires.cjs'), REQUIRES + MAIN + PRINT);
});

test('Jest', () => {
  const check = `test('it works', async () => expect(await main()).toBe('${EXPECTED}'), 120000);`;
  writeFileSync(join(folder, 'a.test.js'), REQUIRES + MAIN + check);
  expect(JSON.parse(run(folder, tool('jest'), '--json')).numPassedTests).toBe(1);
});

test.each([
  ['imports.mjs', 'cjs'],
  ['requires.cjs', 'cjs'],
  ['imports.mjs', 'esm'],
])('esbuild for Node, from %s to %s, with no node_modules in reach', (entry, format) => {
  const bundle = join(scratch, `${entry}.${format === 'esm' ? 'mjs' : 'cjs'}`);
  run(
    folder,
    tool('esbuild'),
    entry,
    '--bundle',
    '--platform=node',
    `--format=${format}`,
    `--outfile=${bundle}`,
  );
  expect(run(scratch, 'node', bundle)).toBe(`${EXPECTED}\n`);
});

/** Serves the folder's `main.js` in a page, and returns the first thing that it prints or throws. */
async function printedInBrowser(site: string) {
  const server = createServer(({ url = '/' }, response) => {
    const isScript = url.endsWith('.js');
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? readFileSync(join(site, url)) : '<script src="main.js"></script>');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchBrowser();
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const page = await browser.newPage();
  const printed = new Promise((resolve) => {
    page.on('console', (message) => resolve(message.text())).on('pageerror', resolve);
  });
  await page.goto(`http://127.0.0.1:${(server.address() as any).port}/`);
  return printed;
}

test('esbuild for a browser', async () => {
  run(folder, tool('esbuild'), 'imports.mjs', '--bundle', '--outfile=esbuild/main.js');
  expect(await printedInBrowser(join(folder, 'esbuild'))).toBe(EXPECTED);
});

test('webpack for a browser', async () => {
  const stats = await promisify<any, any>(webpack)({
    context: folder,
    entry: './imports.mjs',
    mode: 'production',
    output: { path: join(folder, 'dist') },
  });
  expect(stats.toJson().errors).toEqual([]);
  expect(await printedInBrowser(join(folder, 'dist'))).toBe(EXPECTED);
});
