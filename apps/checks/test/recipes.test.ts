// Runs the scripts of docs/sharding-recipes.md with real runners, the way its workflow does.
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { createLinter } from 'actionlint';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const root = resolve('../..');
const page = readFileSync(join(root, 'docs/sharding-recipes.md'), 'utf8');
const sectionOf = (title: string) => page.split(/^## /m).find((text) => text.startsWith(title))!;
const blocksIn = (title: string, language: string) =>
  [...sectionOf(title).matchAll(new RegExp(`^\`\`\`(?:${language})\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, code]) => code,
  );
const [workflow] = blocksIn('The GitHub Actions workflow', 'yaml');
const commandOf = (job: string): string =>
  parse(workflow).jobs[job].steps.findLast((step) => step.run).run;

interface Runner {
  /** By its name in `node_modules`, each package's folder. */
  readonly packages: Record<string, string>;
  /** By its name, each command's script within `node_modules`. */
  readonly commands: Record<string, string>;
  readonly files: Record<string, string>;
  readonly pathOf: (stem: string) => string;
  /** A test file, which adds its own path to `ran.txt`. */
  readonly source: string;
  readonly isWanted: boolean;
}

const NOTE_RUN = (path: string) => `fs.appendFileSync('ran.txt', ${path} + '\\n')`;
const playwrightModules = process.env.TEST_PLAYWRIGHT_MODULES;

const RUNNERS: Record<string, Runner> = {
  Vitest: {
    packages: { vitest: join(root, 'node_modules/vitest') },
    commands: { vitest: 'vitest/vitest.mjs' },
    files: {
      'vitest.config.js': `export default { test: { globals: true, pool: 'threads', isolate: false } };`,
    },
    pathOf: (stem) => `${stem}.spec.js`,
    source: `import fs from 'node:fs'; test('t', () => ${NOTE_RUN('import.meta.filename')});`,
    isWanted: true,
  },
  Jest: {
    packages: { jest: resolve('node_modules/jest') },
    commands: { jest: 'jest/bin/jest.js' },
    files: {
      'jest.config.js': `module.exports = { transform: {}, maxWorkers: 1, cacheDirectory: '.cache' };`,
    },
    pathOf: (stem) => `${stem}.spec.js`,
    source: `const fs = require('node:fs'); test('t', () => ${NOTE_RUN('__filename')});`,
    isWanted: true,
  },
  Playwright: {
    packages: { '@playwright': join(playwrightModules ?? '', '@playwright') },
    commands: { playwright: '@playwright/test/cli.js' },
    files: {
      'playwright.config.js': `module.exports = { testDir: 'e2e' };`,
      'node_modules/helper.js': `const fs = require('node:fs');
        exports.declare = (file) => require('@playwright/test').test('t', () => ${NOTE_RUN('file')});`,
    },
    pathOf: (stem) => `e2e/${stem}.spec.js`,
    source: `require('helper').declare(__filename);`,
    isWanted: playwrightModules !== undefined,
  },
  pytest: {
    packages: {},
    commands: {},
    files: {
      'pytest.ini': '[pytest]\naddopts = --import-mode=importlib\npythonpath = .\n',
      'contract.py': `class Contract:\n  def test_t(self):\n    with open("ran.txt", "a") as ran: print(self.file, file=ran)\n`,
    },
    pathOf: (stem) => `${stem}_test.py`,
    source: 'from contract import Contract\nclass TestOwn(Contract):\n  file = __file__\n',
    isWanted: process.env.TEST_PYTEST !== undefined,
  },
};

function createProject(name: string, { packages, commands, files }: Runner) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'ooebp ')));
  const made = (path: string) => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    return join(cwd, path);
  };
  const write = (path: string, text: string) => writeFileSync(made(path), text, { mode: 0o755 });
  for (const [link, target] of Object.entries(packages)) {
    symlinkSync(realpathSync(target), made(`node_modules/${link}`));
  }
  for (const [command, script] of Object.entries({
    ...commands,
    ooebp: join(root, 'apps/cli/dist/cli.js'),
  })) {
    const path = resolve(cwd, 'node_modules', script);
    write(`node_modules/.bin/${command}`, `#!/bin/sh\nexec "${process.execPath}" "${path}" "$@"`);
  }
  for (const [path, text] of Object.entries({ ...files, 'package.json': '{}' })) {
    write(path, text);
  }
  // Each block of a recipe names its file in a comment on its first line.
  for (const code of blocksIn(name, 'sh|javascript|python')) {
    write(/^\S+ (.*)/.exec(code)![1], code);
  }
  const env = { PATH: process.env.PATH, HOME: cwd };
  const run = (command: string) => promisify(execFile)('bash', ['-c', command], { cwd, env });
  const runShard = (shard: number, count: number) =>
    run(
      commandOf('test')
        .replace('${{ matrix.shard }}', `${shard}`)
        .replace('${{ strategy.job-total }}', `${count}`),
    );
  /** The files that have run since the last call. */
  const takeRuns = () => {
    const path = join(cwd, 'ran.txt');
    const lines = existsSync(path) ? readFileSync(path, 'utf8').trim().split('\n') : [];
    rmSync(path, { force: true });
    return lines.map((line) => line.slice(cwd.length + 1)).sort();
  };
  return { cwd, write, run, runShard, takeRuns };
}

for (const [name, runner] of Object.entries(RUNNERS)) {
  test.runIf(runner.isWanted)(
    `the recipe for ${name} runs each test once`,
    { tags: ['long'], timeout: 300_000 },
    async ({ onTestFinished }) => {
      const { cwd, write, run, runShard, takeRuns } = createProject(name, runner);
      onTestFinished(() => rmSync(cwd, { recursive: true }));
      const pathOf = (stem: string) => join(cwd, runner.pathOf(stem));
      const build = async (stems: string[]) => {
        const notes: string[] = [];
        await run(commandOf('plan'));
        for (const shard of [1, 2]) {
          notes.push((await runShard(shard, 2)).stderr);
          cpSync(join(cwd, 'shard-out'), join(cwd, `shards/shard-${shard}`), { recursive: true });
        }
        await run(commandOf('learn'));
        const paths = stems.map(runner.pathOf).sort();
        const { seconds } = JSON.parse(readFileSync(join(cwd, 'times.json'), 'utf8'));
        expect({ ran: takeRuns(), timed: Object.keys(seconds) }).toEqual({
          ran: paths,
          timed: paths,
        });
        expect(new Set(notes.map((text) => /fingerprint (\w+)/.exec(text)![1])).size).toBe(1);
        return notes[0];
      };

      // Sorted and dealt out in turn, `cart` and `admin-cart` land in different shards.
      const kept = ['-dash', 'admin-cart', 'app/[id]/p', "b's (x) $1+", 'cart', 'app/i/p', 'app/z'];
      for (const stem of [...kept, 'old', 'removed']) {
        write(runner.pathOf(stem), runner.source);
      }
      expect(await build([...kept, 'old', 'removed'])).toMatch(/spread evenly/);

      write(runner.pathOf('added'), runner.source);
      renameSync(pathOf('old'), pathOf('renamed'));
      rmSync(pathOf('removed'));
      expect(await build([...kept, 'added', 'renamed'])).toMatch(
        /2 tests have no time .* 2 tests of the reports are gone/,
      );

      expect((await runShard(20, 20)).stderr).toMatch(/Shard 20 is empty/);
      expect(takeRuns()).toEqual([]);

      write(runner.pathOf('cart'), 'this is ( broken');
      await expect(runShard(1, 1)).rejects.toMatchObject({ code: expect.any(Number) });
    },
  );
}

test('the workflow passes actionlint with each recipe’s steps', async () => {
  const marker = /^( *)# Any further steps.*\n/m;
  const [, indent] = marker.exec(workflow)!;
  const steps = Object.keys(RUNNERS).flatMap((name) => blocksIn(name, 'yaml'));
  const whole = workflow.replace(marker, () => steps.join('').replace(/^(?=.)/gm, indent));
  expect(parse(whole).jobs.test.steps.length).toBe(parse(workflow).jobs.test.steps.length + 3);
  expect((await createLinter())(whole, 'tests.yml')).toEqual([]);
});
