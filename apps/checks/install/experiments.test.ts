import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIBRARIES, project, root, run, tarballOf } from './project.js';

test('the guide to experiments works from the tarballs, outside the checkout', () => {
  const guide = readFileSync(join(root, 'docs/experiments.md'), 'utf8');
  const [mine, study] = [...guide.matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code);
  const folder = project('study', ...[...LIBRARIES, 'cli'].map(tarballOf));
  writeFileSync(join(folder, 'mine.mjs'), mine);
  writeFileSync(join(folder, 'study.mjs'), study);

  const [, command] = /^\$ ooebp (compare .*table\.tex.*)$/m.exec(guide)!;
  expect(run(folder, 'node_modules/.bin/ooebp', ...command.split(' '))).toMatch(
    /^mine +1\.\d{4} /m,
  );
  run(folder, 'node', 'study.mjs');
  expect(readdirSync(folder)).toEqual(
    expect.arrayContaining(['runs.csv', 'table.tex', 'ratio.svg', 'bins.svg']),
  );
});
