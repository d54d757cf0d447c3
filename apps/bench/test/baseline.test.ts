import { expect, test } from 'vitest';
import { compareWithBaseline } from '../src/baseline.js';

const run = (seconds: number, gap = 0) => ({
  binCount: 9 + gap,
  lowerBound: 9,
  seconds,
  processSeconds: seconds + 1,
});

test('it gives geometric means of the ratios, and counts proofs and gaps on both sides', () => {
  const [, all, slow] = compareWithBaseline([
    { ours: run(0.04), theirs: run(0.01) },
    { ours: run(1), theirs: run(16, 2) },
  ]);
  expect(all).toEqual(['all', 2, '0.50', '0.35', 2, 1, 0, 2]);
  expect(slow.slice(1, 3)).toEqual([1, '0.06']);
});
