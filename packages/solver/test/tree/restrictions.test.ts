import { expect, test } from 'vitest';
import { binsAsBodies } from '../../src/kernel/groups.js';
import { Restrictions, TreeItems } from '../../src/tree/restrictions.js';
import { one } from '../kernel/masters.js';
import { newSearch } from '../run-method.js';

test('a "no" holds for all twins that are not joined yet, even for thousands', () => {
  const sizes = [...Array(3000).fill(2), 3];
  const { sequence, effort } = newSearch({ sizes, capacity: 10, maxOverflow: 0 });
  const items = new TreeItems(sequence, binsAsBodies(sequence, effort));
  const after = (...answers: [number, number, boolean][]) =>
    new Restrictions(
      items,
      answers.map(([first, second, answer]) => ({
        question: { kind: 'pair', first, second },
        answer,
      })),
    );
  const node = after([0, 1, true], [2, 3, false]);
  const bins = [[7], [7, 3000], [0, 1, 7], [7, 2999], [0, 7]];
  expect(bins.map((bin) => node.allows(...one(bin)))).toEqual([true, true, true, false, false]);
  expect([node.possible, after([2, 3, false], [8, 9, true]).possible]).toEqual([true, false]);
});
