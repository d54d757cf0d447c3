import { expect, test } from 'vitest';
import { patternOfBin, patternOfItems } from '../../src/kernel/pattern.js';
import { finish, newMaster } from './masters.js';

const valueOf = (master) => (finish(master.solve()) ? master.value : Infinity);

test('a body serves any later closer, and no earlier one', async () => {
  const { master } = await newMaster({ sizes: [10, 4, 5, 10], capacity: 10 });
  expect(valueOf(master)).toBeCloseTo(4);
  master.add(patternOfItems([1]));
  master.add(patternOfItems([2]));
  expect(valueOf(master)).toBeCloseTo(2.5);
  master.add(patternOfItems([1, 2]));
  expect(valueOf(master)).toBeCloseTo(2);
});

test('a tight closer takes only the bodies of its own bins', async () => {
  const { master } = await newMaster({ sizes: [4, 5, 6], capacity: 10, maxOverflow: 0 });
  master.add(patternOfItems([0, 1]));
  expect(valueOf(master)).toBeCloseTo(2);
  master.take({ body: [], closer: 1, times: 1 });
  expect(valueOf(master)).toBeCloseTo(3);
  master.add(patternOfBin([0, 2]));
  expect(valueOf(master)).toBeCloseTo(2);
});

test('what is taken can be put back, and a cut or a ban holds', async () => {
  const { master } = await newMaster({ sizes: [4, 4, 4, 10, 10], capacity: 10 });
  const pairs = [
    [0, 1],
    [0, 2],
    [1, 2],
  ].map((pair) => patternOfItems(pair));
  pairs.forEach((pair) => master.add(pair));
  const shareOfPairs = () =>
    master
      .used()
      .reduce((sum, { body, variable }) => sum + (body.length > 1 ? variable.value : 0), 0);
  expect(valueOf(master)).toBeCloseTo(2);
  master.addCuts([[0, 1, 2]]);
  expect([valueOf(master), shareOfPairs()]).toEqual([3, 1]);
  master.columns
    .filter(({ body }) => body.length > 1)
    .forEach((column) => master.ban(column, true));
  expect(valueOf(master)).toBeCloseTo(5);
  master.take({ ...pairs[0], times: 1 });
  expect([valueOf(master), ...master.left]).toEqual([3, 0, 0, 1, 1, 1]);
  master.take({ ...pairs[0], times: -1 });
  expect(valueOf(master)).toBeCloseTo(5);
});
