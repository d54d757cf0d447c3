import { randomIntegers } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { jsonLines, workspace } from './run.js';

const claim = (fields: object) => `${JSON.stringify({ format: 'ooebp-result/1', ...fields })}\n`;
const SIZES = { 'a.csv': 'size\n10\n10\n1\n1\n' };

test.each([
  [
    { assignment: [0, 1, 0, 1], readWith: { orderBy: 'size' } },
    { orderBy: 'size' },
    '--order-by "size"',
  ],
  [{ assignment: [0, 0], readWith: { skipLines: 3 } }, { skipLines: 3 }, '--skip-lines 3'],
  [{ assignment: [0, 1, 0, 1], variant: 'max' }, { variant: 'max' }, '--variant "max"'],
  [
    { format: 'ooebp-result/2', assignment: [0, 1, 2, 3], maxItems: 1, lowerBound: 4 },
    { maxItems: 1 },
    '--max-items 1',
  ],
])(
  'what %j says about the instance is named, and --strict ignores it',
  (fields, fromResult, words) => {
    const { run } = workspace({ ...SIZES, 'r.json': claim(fields) });
    expect(run('verify a.csv r.json -c 10').stdout).toContain(
      `Taken from the result itself: ${words}`,
    );
    expect(jsonLines(run('verify a.csv r.json -c 10 --json').stdout)).toMatchObject([
      { valid: true, fromResult },
    ]);
    expect(run('verify a.csv r.json -c 10 --strict')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Rejected'),
    });
  },
);

test('--strict accepts a result whose options are given, and never takes its capacity', () => {
  const { run } = workspace(SIZES);
  run('solve a.csv -c 10 --order-by size -o r.json');
  expect(run('verify a.csv r.json -c 10 --order-by size --strict --json')).toMatchObject({
    status: 0,
    stdout: expect.not.stringContaining('fromResult'),
  });
  expect(run('verify a.csv r.json --order-by size --strict')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--capacity'),
  });
});

test('--strict fails on a bound that is not rechecked, and on a problem without a result', () => {
  const proof = { kind: 'search', nodes: 1, rootBound: 2, root: { kind: 'suffix', unit: '1' } };
  const { run } = workspace({
    ...SIZES,
    'r.json': claim({ assignment: [0, 1, 2, 3], lowerBound: 4, proof }),
    'two.jsonl': '{"name":"x","items":[1]}\n{"name":"y","items":[1]}',
    'x.json': claim({ name: 'x', assignment: [0] }),
  });
  for (const line of ['verify a.csv r.json -c 10', 'verify two.jsonl x.json']) {
    expect([run(line).status, run(`${line} --strict`).status]).toEqual([0, 1]);
  }
});

test('each of joined results is read with its own options', () => {
  const { run, write } = workspace({
    'a.csv': 'x,y\n6,1\n6,1\n6,1\n',
    'b.csv': 'p,q\n1,9\n1,9\n1,9\n',
  });
  write(
    'all.json',
    run('solve a.csv -c 10 --column x --json').stdout +
      run('solve b.csv -c 5 --column q --json').stdout,
  );
  expect(run('verify b.csv all.json')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/capacity 5.*column "q"\nValid: 3 bins/),
  });
});

test('workers prove a bound by a tree, which --strict confirms', () => {
  const { run, read } = workspace({ 'a.txt': randomIntegers(8929, 18, 200, 700).join('\n') });
  expect(run('solve a.txt -c 1000 --threads 2 -o r.json')).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(read('r.json')).proof.tree.steps.length).toBeGreaterThan(1);
  expect(run('verify a.txt r.json -c 1000 --strict').status).toBe(0);
});

test.each([
  ['Size,Length\n6,1\n6,1\n', { column: 'Size' }, { column: 'Size' }],
  ['Qty,Total\n2,6\n', { column: 'Total', countColumn: 'Qty' }, { countColumn: 'Qty' }],
  ['Qté,Total\n2,6\n3,6\n', { column: 'Total' }, { countColumn: 'none' }],
])('a result settles the doubt about %j by the columns that it names', (text, input, taken) => {
  const { run } = workspace({ 'a.csv': text, 'r.json': claim({ assignment: [0, 0], input }) });
  const [verdict] = jsonLines(run('verify a.csv r.json -c 10 --json').stdout);
  expect([verdict.valid, verdict.fromResult]).toEqual([true, taken]);
  expect(run('verify a.csv r.json -c 10 --strict').status).toBe(2);
});
