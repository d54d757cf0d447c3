import { expect, test } from 'vitest';
import { jsonLines, workspace } from './run.js';

const CUTS =
  'part,wood,length,count\nrail,oak,1100,600000000\nbeam,oak,3000,7\nleg,ash,650,600000000\n';
const RULE = '-c 2406 --no-overflow --kerf 3 --oversize skip --column length';

test('a billion items are solved, written, verified and taken up again as patterns', () => {
  const { run, read } = workspace({ 'cuts.csv': CUTS });
  const { stdout } = run(`solve cuts.csv ${RULE} --compact -o r.json`);
  expect(stdout).toMatch(
    /450,000,000 bins, proven optimal[^]*Skipped 7 items[^]*bin 0: rail \(1100\)/,
  );
  const stored = JSON.parse(read('r.json'));
  expect(stored).toMatchObject({
    format: 'ooebp-result/4',
    itemCount: 1_200_000_007,
    skippedCount: 7,
  });
  expect(stored).not.toHaveProperty('assignment');
  expect(run('verify cuts.csv r.json').stdout).toMatch(/Valid: 450,000,000 bins.*optimal/);
  expect(run(`solve cuts.csv ${RULE} --initial r.json -t 0`).stdout).toMatch(/450,000,000 bins/);
  expect(run(`solve cuts.csv ${RULE} --max-items 2 --initial r.json`).stderr).toMatch(
    /not a valid packing here/,
  );
});

test('every plan of a billion items goes by its patterns', () => {
  const { run, read } = workspace({ 'cuts.csv': CUTS });
  expect(run(`solve cuts.csv ${RULE} --plan -o plan.html`).stdout).toMatch(
    /300000000 × {2}rail \(1100\), leg \(650\), leg \(650\)\n.*bins \d+–\d+[^]*Skipped.*7 of beam/,
  );
  expect(read('plan.html')).toMatch(/300,000,000&nbsp;×/);
  expect(run(`solve cuts.csv ${RULE} --compact -o plan.xlsx`).status).toBe(0);
  run(`solve cuts.csv ${RULE} --compact --group-by wood --jobs 2 -o plan.csv`);
  expect(read('plan.csv').split('\n')).toEqual([
    'group,count,load,left,overflow,items',
    'oak,300000000,2203,203,0,"rail (1100), rail (1100)"',
    'ash,200000000,1956,450,0,"leg (650), leg (650), leg (650)"',
    '',
  ]);
});

test.each(['--json', '-o bins.csv', '-o bins.svg', '-o plan.xlsx'])(
  '%s cannot list them, and says what can',
  (flags) => {
    const { status, stderr } = workspace({ 'cuts.csv': CUTS }).run(
      `solve cuts.csv ${RULE} ${flags}`,
    );
    expect([status, stderr]).toEqual([2, expect.stringMatching(/only 50,000,000.*--compact/)]);
  },
);

test.each([3, 30_000])(
  'without --compact, a result of %i pairs has an assignment and no patterns',
  (count) => {
    const { run } = workspace({ 'a.csv': `size,count\n4,${count}\n6,${count}\n`, 'b.txt': '4 6' });
    for (const jobs of [1, 2]) {
      const [result] = jsonLines(
        run(`solve a.csv -c 10 --no-overflow --json --jobs ${jobs}`).stdout,
      );
      expect([result.format, result.binCount, result.assignment.length, result.patterns]).toEqual([
        'ooebp-result/2',
        count,
        2 * count,
        undefined,
      ]);
    }
    const [{ patterns }] = jsonLines(
      run('solve a.csv -c 10 --no-overflow --json --compact').stdout,
    );
    expect(patterns).toEqual([
      {
        count,
        items: [
          [0, 1],
          [1, 1],
        ],
      },
    ]);
    expect(jsonLines(run('solve b.txt -c 10 --json --compact').stdout)).toMatchObject([
      {
        patterns: [
          {
            count: 1,
            items: [
              [0, 1],
              [1, 1],
            ],
          },
        ],
      },
    ]);
  },
);
