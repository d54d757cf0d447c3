import { expect, test } from 'vitest';
import { jsonLines, workspace } from './run.js';

const CUTS =
  'part,wood,depth,length\nrail,oak,20,1200\nrail,oak,20,1200\nbeam,oak,30,3000\nleg,ash,20,700\n';
const RULE = '-c 2400 --no-overflow --column length';

test('a kerf costs a bar, an oversize item is listed, and verify holds a result to its costs', () => {
  const { run, read } = workspace({ 'cuts.csv': CUTS });
  expect(run(`solve cuts.csv ${RULE}`).stderr).toMatch(
    /line 4 \("beam"\).* Set --oversize to "skip"/,
  );
  const { stdout, stderr } = run(`solve cuts.csv ${RULE} --kerf 3 --oversize skip -o r.json`);
  expect(stdout).toMatch(
    /spacing 3[^]*2 bins, proven optimal[^]*took 3 for spacing[^]*Skipped 1 item[^]*rail \(1200\)/,
  );
  expect(stderr).toMatch(/Skipped 1 item above the hard limit: line 4 \("beam"\) of size 3000/);
  expect(JSON.parse(read('r.json'))).toMatchObject({ spacing: '3', skipped: [2], itemCount: 4 });
  expect(run('verify cuts.csv r.json').stdout).toMatch(
    /Valid: 2 bins[^]*--spacing "3", --oversize "skip"/,
  );
  const other = run(`verify cuts.csv r.json ${RULE} --spacing 2`);
  expect([other.status, other.stdout]).toEqual([
    1,
    expect.stringMatching(/for spacing 3, but the instance has 2/),
  ]);
  expect(run(`verify cuts.csv r.json ${RULE} --oversize skip --strict`).status).toBe(1);
});

test.each(['solve - -c 10mm', 'solve - -c 10mm -c 20mm', 'split - --bins 2', 'batch -c 10B'])(
  'in %s, an error names --kerf or --spacing, whichever was typed',
  (command) => {
    const { run } = workspace();
    for (const flag of ['--kerf', '--spacing']) {
      const { status, stderr } = run(`${command} ${flag} 3kg`, '4mm\n');
      expect([status, stderr]).toEqual([2, expect.stringMatching(`error: .*${flag}: .*kg`)]);
    }
  },
);

test('an error names --no-overflow or --max-overflow, whichever was typed', () => {
  const { run } = workspace();
  expect(run('aptas - -c 10 --no-overflow', '4').stderr).toMatch(/error: .*--no-overflow: /);
  expect(run('aptas - -c 10 --max-overflow 0', '4').stderr).toMatch(/error: .*--max-overflow: /);
});

test('compare, export and groups of several columns take the costs', () => {
  const { run } = workspace({ 'cuts.csv': CUTS });
  const flags = `cuts.csv ${RULE} --kerf 3 --oversize alone`;
  expect(jsonLines(run(`compare ${flags} --json`).stdout)).toMatchObject([
    { spacing: '3', lowerBound: 3 },
  ]);
  expect(run(`export ${flags} --to lp`).stdout).toMatch(
    /cost spacing is 3[^]*item 2 is above the hard limit/,
  );
  const groups = jsonLines(
    run(`solve ${flags} --group-by wood --group-by depth --json --jobs 2`).stdout,
  );
  expect(groups.map(({ group, binCount }) => [group, binCount])).toEqual([
    ['oak, 20', 2],
    ['oak, 30', 1],
    ['ash, 20', 1],
  ]);
});

test('a stream keeps its costs in its state, and a batch goes on past a huge line', () => {
  const { run } = workspace();
  const first = run(
    'online - --state s -c 10 --no-overflow --overhead 1 --oversize skip',
    '4\n50\n',
  );
  expect([first.stdout, first.stderr]).toEqual([
    '0\n-1\n',
    expect.stringMatching(/line 2 .* is skipped/),
  ]);
  expect(run('online - --state s --oversize skip', '5\n').stdout).toBe('1\n');
  expect(run('online - --state s --overhead 2').stderr).toMatch(/saved with overhead 1/);
  const batches = run(
    'batch -c 10B --no-overflow --spacing 1B --oversize skip',
    'abcd\nmuch too long\nefghi\n',
  );
  expect(jsonLines(batches.stdout)).toMatchObject([{ items: ['abcd', 'efghi'], reason: 'full' }]);
  expect(batches.stderr).toMatch(/line 2 .* is skipped/);
});
