import { expect, test } from 'vitest';
import { groupsToCsv, readGroups, readProblems } from '../src/index.js';

const options = { capacity: 10, groupBy: 'card', name: 'trips' };
const sizesOf = ({ instance }) =>
  Array.from({ length: instance.itemCount }, (_, i) => instance.itemAt(i).size);

test('each group is a problem, in the table’s order, and a column of numbers can group', async () => {
  const problems = await readProblems('card,fare,day\n17,4,3\n9,5,2\n 17 ,6,1\n', {
    ...options,
    orderBy: 'day',
  });
  expect(problems.map((problem) => [problem.name, problem.group, sizesOf(problem)])).toEqual([
    ['trips/17', '17', ['6', '4']],
    ['trips/9', '9', ['5']],
  ]);
});

test.each([
  ['x,1', /not a number/],
  [',1', /size is empty/],
  ['-1,1', /negative/],
  ['13,1', /fits no bin/],
  ['1,1.5', /not a whole number/],
])('the row %s fails its own group alone', async (row, reason) => {
  const text = `card,fare,count\nA,4,1\nB,${row}\nC,5,2\nB,1,1\nA,2,1\n`;
  const [{ groups }] = await readGroups(text, { ...options, maxOverflow: 2 });
  expect(groups.map(({ problem }) => problem && sizesOf(problem))).toEqual([
    ['4', '2'],
    undefined,
    ['5', '5'],
  ]);
  expect(groups[1].error?.message).toMatch(/^group "B", line 3/);
  await expect(readProblems(text, { ...options, maxOverflow: 2 })).rejects.toThrow(reason);
});

test('rows without a group are kept, with a note', async () => {
  const [{ groups, reading }] = await readGroups('card,fare\nA,4\n,5\n', options);
  expect(groups.map(({ value }) => value)).toEqual(['A', '']);
  expect(reading.notes.join()).toContain('line 3');
});

test('the CSV has every row in its place, and no two groups share a bin', async () => {
  const [table] = await readGroups('card,fare\nA,10\nB,x\nC,5\nA,3\nC,6\n', options);
  const csv = groupsToCsv(table, [
    { assignment: [0, 1], binCount: 2 },
    undefined,
    { assignment: [0, 0], binCount: 1 },
  ]);
  expect(csv).toBe('card,fare,bin\nA,10,0\nB,x,\nC,5,2\nA,3,1\nC,6,2\n');
});

test('a file without that column is refused', async () => {
  await expect(readProblems('job,size\na,1\n', options)).rejects.toThrow(
    'no column is called "card"',
  );
});

test.each([
  [['wood,depth'], ['oak, 20', 'oak, 30', '"ash, red", 20']],
  [
    ['wood', 'depth'],
    ['oak, 20', 'oak, 30', '"ash, red", 20'],
  ],
  [['Last, First'], ['A', 'B']],
  [['depth,Last, First'], ['20, A', '30, A', '20, B']],
])('the columns %j make the groups %j', async (groupBy, values) => {
  const table =
    'wood,depth,"Last, First",size\noak,20,A,1\noak,30,A,2\n"ash, red",20,B,3\noak,20,A,4';
  const [{ groups }] = await readGroups(table, { capacity: 9, groupBy });
  expect(groups.map(({ value }) => value)).toEqual(values);
});
