import { expect, test } from 'vitest';
import { byCount, durationBasedChunks, leastDuration } from '../src/shard-rules.js';

const tests = [...'aabbbcd'].map((file, i) => ({ file, id: `${i}` }));
const durations = new Map([5, 1, 1, 2, 4, 11].map((time, i) => [`${i}`, time]));

test('the rules share out a small suite as their sources do', () => {
  expect(byCount(tests, 2)).toEqual([0, 0, 0, 0, 0, 1, 1]);
  expect(durationBasedChunks(tests, 3, durations)).toEqual([0, 0, 0, 0, 0, 1, 2]);
  expect(leastDuration(tests, 3, durations)).toEqual([1, 1, 1, 1, 2, 0, 2]);
});
