import { expect, test } from 'vitest';
import { finished, newMaster, one } from './masters.js';

const valueOf = async (master) => ((await finished(master.solve())) ? master.value : Infinity);
const add = (master, body, closer?) => master.add(...one(body, closer), false, 0);

test('a body serves any later closer, and no earlier one', async () => {
  const { master } = newMaster({ sizes: [10, 4, 5, 10], capacity: 10 });
  expect(await valueOf(master)).toBeCloseTo(4);
  expect([add(master, [1]), add(master, [2]), add(master, [2])]).toEqual([true, true, false]);
  expect(await valueOf(master)).toBeCloseTo(2.5);
  add(master, [1, 2]);
  expect(await valueOf(master)).toBeCloseTo(2);
});

test('a tight closer takes only the bodies of its own bins', async () => {
  const { master } = newMaster({ sizes: [4, 5, 6], capacity: 10, maxOverflow: 0 });
  add(master, [0, 1]);
  expect(await valueOf(master)).toBeCloseTo(2);
  master.take(...one([], 1), 1);
  expect(await valueOf(master)).toBeCloseTo(3);
  add(master, [0], 2);
  expect(await valueOf(master)).toBeCloseTo(2);
});

test('what is taken can be put back, and a cut or a ban holds', async () => {
  const { master } = newMaster({ sizes: [4, 4, 4, 10, 10], capacity: 10 });
  const { columns } = master;
  const pairs = [
    [0, 1],
    [0, 2],
    [1, 2],
  ].map((pair) => (add(master, pair), columns.count - 1));
  expect(await valueOf(master)).toBeCloseTo(2);
  master.addCut([0, 1, 2]);
  expect(await valueOf(master)).toBeCloseTo(3);
  expect(pairs.reduce((sum, pair) => sum + columns.values[pair], 0)).toBeCloseTo(1);
  pairs.forEach((pair) => master.ban(columns.keys[pair], true));
  expect(await valueOf(master)).toBeCloseTo(5);
  master.take(...one([0, 1]), 1);
  expect(await valueOf(master)).toBeCloseTo(3);
  expect([master.openRows, ...master.left]).toEqual([3, 0, 0, 1, 1, 1]);
  master.take(...one([0, 1]), -1);
  expect(await valueOf(master)).toBeCloseTo(5);
});
