import { expect, test } from 'vitest';
import { mostTimes, NO_CLOSER, renumbered, trimmed } from '../../src/kernel/pattern.js';

const bin = {
  body: [
    [0, 3],
    [1, 1],
  ] as const,
  closer: 1,
};

test('a closer needs an item beside those of its own body', () => {
  expect(
    [
      [9, 9],
      [9, 3],
      [9, 1],
    ].map((left) => mostTimes(bin, Int32Array.from(left))),
  ).toEqual([3, 1, 0]);
});

test.each([
  [[2, 1], { body: [[0, 2]], closer: 1 }],
  [[9, 0], { body: [[0, 2]], closer: 0 }],
  [[0, 0], { body: [], closer: NO_CLOSER }],
])('with %j left, a bin keeps what it can, and stays closed', (left, rest) => {
  expect(trimmed(bin, Int32Array.from(left))).toEqual(rest);
});

test('a pattern is renumbered whole or not at all', () => {
  expect(renumbered(bin, (group) => group + 5)).toEqual({
    body: [
      [5, 3],
      [6, 1],
    ],
    closer: 6,
  });
  expect(renumbered(bin, (group) => (group === 0 ? 0 : undefined))).toBeUndefined();
});
