import { cpSync, linkSync, readdirSync, rmSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { randomIntegers } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { CLI, jsonLines, workspace } from './run.js';

const FARES = { 'fares.csv': 'ride,fare\nBus,30\nTrain,45\nTram,15\nTaxi,40\n' };

test('solve prints a summary with names, or the result as one line of JSON', () => {
  const { run } = workspace(FARES);
  expect(run('solve fares.csv --capacity 50')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(
      /^fares: 4 items, capacity 50, read as csv, column "fare"\n2 bins, proven optimal[^]*bin 0: Bus \(30\)/,
    ),
  });
  expect(jsonLines(run('solve - --capacity 50 --json', FARES['fares.csv']).stdout)).toMatchObject([
    {
      format: 'ooebp-result/1',
      name: 'stdin',
      capacity: '50',
      itemCount: 4,
      binCount: 2,
      lowerBound: 2,
      status: 'optimal',
    },
  ]);
});

test.each([
  'solve',
  'solve --variant min',
  'online',
  'online --algorithm nf2',
  'aptas',
  'aptas --epsilon 1/3 --exhaustive',
])('the result of %s verifies, read the way that it was made', (command) => {
  const { run } = workspace({ 'jobs.csv': 'due,a,b\n3,1,30\n1,1,45\n2,1,15\n0,1,40\n' });
  expect(run(`${command} jobs.csv -c 50 --column b --order-by due -o r.json`).status).toBe(0);
  expect(run('verify jobs.csv r.json')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/capacity 50.*ordered by "due"\nValid/),
  });
});

test.each([
  [{ assignment: [0, 0, 0, 1] }, /item 2 goes to bin 0/],
  [{ assignment: [0, 1, 2, 2], binCount: 3, lowerBound: 3 }, /shows only 2/],
  [{ assignment: [0, 1, 2, 2], binCount: 3, lowerBound: 3, proof: undefined }, /shows only 2/],
  [{ capacity: '500' }, /capacity/],
  [{ itemCount: 5 }, /5 items/],
])('verify rejects the change %j', (change, message) => {
  const { run, write } = workspace(FARES);
  write(
    'r.json',
    JSON.stringify({ ...JSON.parse(run('solve fares.csv -c 50 --json').stdout), ...change }),
  );
  expect(run('verify fares.csv r.json -c 50')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(message),
  });
});

test.each([
  ['solve fares.csv', /fares.csv: line 2: .*Set --capacity/],
  ['solve missing.csv', /missing.csv: no such file/],
  ['solve .', /folder/],
  ['solve fares.csv -c 0', /--capacity: must be above 0/],
  ['solve fares.csv -c 50 --time-limit soon', /--time-limit/],
  ['solve fares.csv --capacty 50', /Did you mean --capacity/],
  ['slove fares.csv', /Did you mean solve/],
  ['solve fares.csv -c 50 --column cost', /--column to one of "ride", "fare"/],
  ['online fares.csv -c 50 -c 60', /--capacity is given twice/],
  ['solve fares.csv -c 50 -o out.pdf', /\.json, \.csv or \.svg/],
  ['solve fares.csv -c 50 -o nowhere/out.csv', /folder is missing/],
  ['solve fares.csv fares.csv -c 50 -o out.svg', /\{name\}/],
  ['online fares.csv -c 50 -a nf2 --classes 4', /--classes: does not apply/],
  ['aptas fares.csv -c 50 --epsilon 0.3', /--epsilon: must be 1\/K/],
  ['verify fares.csv fares.csv', /not a result/],
  ['analyze ratio --classes 1', /--classes/],
  ['analyze ratio --parameters fares.csv', /fares.csv: .*not valid JSON/],
  ['generate eleven-batches --terms 5', /--batches/],
  ['generate uniform -o g.xlsx', /plain text/],
  ['generate uniform --levels 2', /--levels: applies only/],
])('%s fails with one plain message', (line, message) => {
  const { status, stdout, stderr } = workspace(FARES).run(line);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test.each([1, 2])('with %i jobs, results keep their order and a bad file stops nothing', (jobs) => {
  const { run, read } = workspace({
    'a.txt': randomIntegers(3, 120, 20, 80).join('\n'),
    'bad.txt': '1\nx\n2',
    'c.txt': '1/3\n1e-400',
  });
  const { status, stdout, stderr } = run(
    `solve a.txt bad.txt c.txt -c 100 --jobs ${jobs} --json -o all.json`,
  );
  expect([status, jsonLines(stdout).map(({ name }) => name)]).toEqual([2, ['a', 'c']]);
  expect(stderr).toMatch(/bad.txt: line 2/);
  expect(read('all.json')).toBe(stdout);
  expect(run('verify c.txt all.json -c 100').status).toBe(0);
});

test.each([1, 2])('with %i jobs, Ctrl-C prints and saves the best so far', async (jobs) => {
  const { start, run } = workspace({
    'easy.txt': '1',
    'hard.txt': randomIntegers(1, 30_000, 200, 800).join('\n'),
  });
  const { child, until, status, seen } = start(
    `solve easy.txt hard.txt -c 1000 -t inf -j ${jobs} -o r.json`,
  );
  await until(/proven optimal/);
  await new Promise((resolve) => setTimeout(resolve, 1000));
  child.kill('SIGINT');
  expect(await status()).toBe(0);
  expect(seen.stdout).toMatch(/hard: [^]*interrupted/);
  expect(run('verify hard.txt r.json -c 1000').status).toBe(0);
});

test('output never replaces the input, leaves nothing behind, and stays in its folder', () => {
  const { run, read, cwd } = workspace({
    ...FARES,
    'two.jsonl': '{"name":"../x","items":[1]}\n{"name":"../x","items":[1]}',
  });
  linkSync(join(cwd, 'fares.csv'), join(cwd, 'same.csv'));
  for (const target of ['./fares.csv', 'same.csv']) {
    expect(run(`solve fares.csv -c 50 -o ${target}`).status).toBe(2);
  }
  expect(read('fares.csv')).toBe(FARES['fares.csv']);
  run('online fares.csv -c 50 -a next-fit -o bins.csv');
  expect(read('bins.csv')).toBe('ride,fare,bin\nBus,30,0\nTrain,45,0\nTram,15,1\nTaxi,40,1\n');
  run('solve two.jsonl -o {name}.svg');
  expect(readdirSync(cwd).sort()).toEqual([
    '_._x-2.svg',
    '_._x.svg',
    'bins.csv',
    'fares.csv',
    'same.csv',
    'two.jsonl',
  ]);
});

test('names cannot drive the terminal, and colour follows NO_COLOR', () => {
  const { run } = workspace({
    'a.csv': 'name,size\n\u001b[2Jx\u009b,1\n',
    'b.csv': 'size\n1\n\u009b2J',
  });
  const { stdout, stderr } = run('solve a.csv b.csv');
  for (const text of [stdout, stderr, run('solve a.csv').stdout]) {
    expect(text).toMatch(/^[\n -~]+$/);
  }
  expect(run('solve a.csv', '', { FORCE_COLOR: '1' }).stdout).toContain('\u001b[32m');
  expect(run('solve a.csv', '', { FORCE_COLOR: '1', NO_COLOR: '1' }).stdout).not.toContain(
    '\u001b',
  );
});

test('commands that need no HiGHS run without it', () => {
  const { cwd } = workspace({ ...FARES, 'package.json': '{"type":"module"}' });
  cpSync(dirname(CLI), join(cwd, 'dist'), { recursive: true });
  for (const name of readdirSync(join(cwd, 'dist'))) {
    if (name.startsWith('highs')) {
      rmSync(join(cwd, 'dist', name));
    }
  }
  const statusOf = (line: string) =>
    spawnSync(process.execPath, ['dist/cli.js', ...line.split(' ')], { cwd }).status;
  const lines = [
    'online fares.csv -c 50 -o r.json',
    'verify fares.csv r.json',
    'export fares.csv -c 50 --to mps',
    'analyze ratio',
    'analyze tune',
  ];
  expect(lines.map(statusOf)).toEqual([0, 0, 0, 0, 2]);
});

test('tuned parameters feed the packer and the analysis', () => {
  const { run } = workspace(FARES);
  const tuned = JSON.parse(run('analyze tune --no-ones --classes 12 -o beta.json').stdout);
  expect(tuned).toMatchObject({
    classes: 12,
    oneItems: false,
    ratio: expect.stringMatching(/^\d+\/\d+$/),
  });
  expect(JSON.parse(run('analyze ratio --parameters beta.json').stdout).ratio).toBe(tuned.ratio);
  expect(
    JSON.parse(run('online fares.csv -c 50 --parameters beta.json --json').stdout).guarantee.ratio,
  ).toBe(tuned.ratio);
  expect(run('online fares.csv -c 50 --parameters beta.json -a harmonic').stderr).toMatch(
    /are for algorithm harmonic-no-ones/,
  );
});

test('a voided guarantee is reported', () => {
  expect(workspace(FARES).run('online fares.csv -c 45 -a harmonic-no-ones').stdout).toMatch(
    /Guarantee: does not apply/,
  );
});

test.each(['', '--batches'])(
  'a generated hard input %s comes with a packing that verifies',
  (flag) => {
    const { run } = workspace();
    run(`generate eleven-batches ${flag} -o in.txt --packing offline.json`);
    expect(run('verify in.txt offline.json').stdout).toMatch(/Valid: 924 bins/);
  },
);

test('compare and aptas take a variant', () => {
  const { run } = workspace({ 'sizes.txt': '1\n6\n6\n1\n6\n6\n1\n1\n' });
  const json = (command: string) => JSON.parse(run(`${command} sizes.txt -c 10 --json`).stdout);
  const applying = ({ online }: any) =>
    online.filter(({ guarantee }: any) => guarantee.applies).map(({ algorithm }: any) => algorithm);
  const [max, min] = ['max', 'min'].map((variant) => json(`compare --variant ${variant}`));
  expect([max.solver.binCount, min.solver.binCount]).toEqual([2, 3]);
  expect(applying(max)).toEqual(['adaptive-unguarded', 'next-fit', 'nf2', 'best-fit', 'first-fit']);
  expect(Math.min(...min.online.map(({ binCount }: any) => binCount))).toBeGreaterThanOrEqual(3);
  expect(json('aptas --variant min')).toMatchObject({ variant: 'min', binCount: 3 });
});

test('compare lists every algorithm, the solver and the bound', () => {
  const { stdout } = workspace(FARES).run('compare fares.csv -c 50');
  expect(
    stdout
      .trim()
      .split('\n')
      .slice(3)
      .map((line) => line.split('  ')[0]),
  ).toEqual([
    'adaptive',
    'adaptive-unguarded',
    'harmonic',
    'harmonic-no-ones',
    'harmonic-no-ones-tuned',
    'next-fit',
    'nf2',
    'best-fit',
    'first-fit',
    'batcher',
    'solver (offline)',
    'lower bound',
  ]);
});
