import { expect, test } from 'vitest';
import { jsonLines, workspace } from './run.js';

const FILES = {
  'cuts.csv': 'Part,Length,Qty\nRail,1100,20\nStile,850,31\nShelf,620,27\nBrace,450,13\n',
  'trips.csv': 'card,fare\nA,6\nB,5\nA,7\nB,6\nA,4\nB,5\nA,9\n',
  'fine.txt': Array.from(
    { length: 1500 },
    (_, k) => 2e8 + ((k * k * 7919 + 104729 * k) % 5e8),
  ).join('\n'),
};

test('--no-overflow is --max-overflow 0, and the help says what that is', () => {
  const { run } = workspace(FILES);
  const [short, long] = ['--no-overflow', '--max-overflow 0'].map((flag) => ({
    ...JSON.parse(run(`solve cuts.csv -c 2400 --json ${flag}`).stdout),
    seconds: 0,
  }));
  expect(short).toEqual({ ...long, maxOverflow: '0', status: 'optimal' });
  expect(
    run('batch -c 5 --no-overflow --max-open-batches 1', 'abc\nabc\n').stdout.trim().split('\n'),
  ).toHaveLength(2);
  expect(run('solve cuts.csv -c 2400 --no-overflow --max-overflow 5')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('only one of them'),
  });
  expect(run('solve --help').stdout.replace(/\s+/g, ' ')).toContain('0 is ordinary bin packing');
});

test('--target says how it ended, and --stats who got it there', () => {
  const { run } = workspace(FILES);
  const solve = (flags: string) => run(`solve cuts.csv -c 2400 --no-overflow ${flags}`).stdout;
  expect(solve('--target 20')).toContain('The target of 20 bins is impossible.');
  expect(solve('--target 50 --stats')).toMatch(
    /is reached\.\n\nmethod +seconds +work .*\nbest fit +0\.\d+ +0\.\d+ +1 +0\n/,
  );
  expect(JSON.parse(solve('--target 50 --json --stats'))).toMatchObject({
    stoppedBy: 'target',
    stats: expect.any(Array),
  });
});

test('--work-limit gives one result, in a worker too', { tags: ['long'] }, () => {
  const { run } = workspace(FILES);
  const [first, second] = ['', '--jobs 2'].map((flag) => ({
    ...JSON.parse(run(`solve fine.txt -c 1e9 --work-limit 0.1 --threads 1 --json ${flag}`).stdout),
    seconds: 0,
  }));
  expect(second).toEqual({ ...first, stoppedBy: 'work-limit' });
  expect(run('solve fine.txt -c 1e9 --work-limit 100 -t 0').stdout).toContain('at the time limit');
  expect(run('solve fine.txt -c 1e9 --work-limit 5s').status).toBe(2);
});

test('--initial starts each group from its own result, and refuses one that does not fit', () => {
  const { run, read } = workspace(FILES);
  const solve = (flags: string) => run(`solve trips.csv --group-by card ${flags}`);
  const assignments = (text: string) => jsonLines(text).map(({ assignment }) => assignment);
  solve('-c 11 -o r.json');
  expect(assignments(solve('-c 11 --initial r.json -t 0 --json').stdout)).toEqual(
    assignments(read('r.json')),
  );
  expect(solve('-c 11 --no-overflow --initial r.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('r.json is not a valid packing here'),
  });
  expect(run('solve cuts.csv -c 2400 --initial r.json').stderr).toContain(
    'has no result for "cuts"',
  );
  expect(run('solve cuts.csv -c 2400 --initial trips.csv').stderr).toContain(
    'trips.csv: this is not a result',
  );
});
