import { expect, test } from 'vitest';
import { NO_CLOSER, Patterns } from '../../src/store/patterns.js';
import { one } from '../kernel/masters.js';

const [list, bin] = one([0, 0, 0, 1], 1);
const shown = (patterns: Patterns, pattern: number) => ({
  body: patterns
    .bodyOf(pattern)
    .map((group, k) => [group, patterns.copies[patterns.starts[pattern] + k]]),
  closer: patterns.closers[pattern],
});

test('a closer needs an item beside those of its own body', () => {
  const lefts = [
    [9, 9],
    [9, 3],
    [9, 1],
  ];
  expect(lefts.map((left) => list.mostTimes(bin, Int32Array.from(left)))).toEqual([3, 1, 0]);
});

test.each([
  [[2, 1], { body: [[0, 2]], closer: 1 }],
  [[9, 0], { body: [[0, 2]], closer: 0 }],
  [[0, 0], { body: [], closer: NO_CLOSER }],
])('with %j left, a bin keeps what it can, and stays closed', (left, rest) => {
  const rests = new Patterns();
  expect(shown(rests, rests.addTrimmed(list, bin, Int32Array.from(left)))).toEqual(rest);
});

test('a pattern is renumbered whole or not at all', () => {
  const renumbered = new Patterns();
  renumbered.addRenumbered(list, [0, -1]);
  renumbered.addRenumbered(list, [5, 6]);
  expect(renumbered.count).toBe(1);
  expect(shown(renumbered, 0)).toEqual({
    body: [
      [5, 3],
      [6, 1],
    ],
    closer: 6,
  });
});
