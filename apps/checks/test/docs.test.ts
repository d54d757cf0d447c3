// Runs every `js` and `console` block of the docs. In `js`, a line `value; // => expected` is an
// assertion. In `console`, the lines after a `$` command are its output, and `…` stands for anything.
// A `js` block whose first line is a comment such as `// mine.mjs` is also saved under that name.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';

const root = resolve('../..');
const inside = (folder: string) =>
  readdirSync(join(root, folder)).map((name) => join(folder, name));
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...inside('docs'),
  ...['packages', 'apps'].flatMap(inside).map((folder) => join(folder, 'README.md')),
].filter((page) => page.endsWith('.md') && existsSync(join(root, page)));
const read = (page: string) => readFileSync(join(root, page), 'utf8');
const blocksOf = (page: string) => [...read(page).matchAll(/^```(js|console)\n([^]*?)^```/gm)];

async function run(command: string, args: string[], options: object, input = '') {
  const child = spawn(command, args, options);
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}

async function runScript(code: string, cwd: string) {
  const name = /^\/\/ ([\w-]+\.mjs)\n/.exec(code)?.[1];
  if (name) {
    writeFileSync(join(cwd, name), code);
  }
  const checked = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1assert.deepStrictEqual($2, $3);');
  const source = `import assert from 'node:assert';\n${checked}`;
  const { status, stderr } = await run(process.execPath, ['--input-type=module'], { cwd }, source);
  expect({ code, status, stderr }).toEqual({ code, status: 0, stderr: '' });
}

async function runSession(session: string, cwd: string) {
  for (const [, command, shown] of session.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    const script = `set -o pipefail; ooebp() { node "$CLI" "$@"; }; { ${command}; } 2>&1`;
    const env = {
      PATH: process.env.PATH,
      OOEBP_STRICT: '1',
      CLI: join(root, 'apps/cli/dist/cli.js'),
    };
    const { status, stdout } = await run('bash', ['-c', script], { cwd, env });
    const timeless = (text: string) => text.trim().replace(/\d+\.\d\d s/g, '0.00 s');
    const pattern = timeless(shown)
      .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
      .replaceAll('…', '[^]*');
    if (shown.trim() !== '') {
      expect(timeless(stdout), command).toMatch(new RegExp(`^${pattern}$`));
    }
    expect(status, `${command}\n${stdout}`).toBe(shown.includes('error:') ? 2 : 0);
  }
}

for (const page of pages.filter((each) => blocksOf(each).length > 0)) {
  // The manual starts hundreds of processes.
  const tags = page.startsWith('docs') ? ['long'] : [];
  test.concurrent(
    `the examples in ${page} do what it says`,
    { tags },
    async ({ onTestFinished }) => {
      const cwd = mkdtempSync(join(tmpdir(), 'ooebp-'));
      onTestFinished(() => rmSync(cwd, { recursive: true }));
      cpSync(join(root, 'examples'), join(cwd, 'examples'), { recursive: true });
      symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
      for (const [, language, code] of blocksOf(page)) {
        await (language === 'js' ? runScript : runSession)(code, cwd);
      }
    },
  );
}

test('every link in the docs leads somewhere', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:|#)([^)#]+)/g)].map(([, target]) =>
      join(dirname(page), target),
    ),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter((link) => !existsSync(join(root, link)))).toEqual([]);
});

test('the README’s manual lists each page once, since the site is built from it', () => {
  const manual = read('README.md').split('\n## Manual\n')[1];
  const listed = [...manual.matchAll(/^\| \[.*?\]\((docs\/[\w-]+\.md)\)/gm)].map(
    ([, page]) => page,
  );
  expect(listed.toSorted()).toEqual(pages.filter((page) => page.startsWith('docs')).toSorted());
});

test('a change to a library also releases the command line, which bundles it', () => {
  const changesets = inside('.changeset').filter((name) => name.endsWith('.md'));
  expect(changesets.filter((name) => !read(name).split('---')[1].includes('@ooebp/cli'))).toEqual(
    [],
  );
});
