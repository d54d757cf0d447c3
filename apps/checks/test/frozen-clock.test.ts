// As in deployed Cloudflare Workers. Without a fallback, each of these searches would go on for minutes.
import { approximate } from '@ooebp/aptas';
import { Random } from '@ooebp/core';
import { solve, split } from '@ooebp/solver';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const random = new Random(1);
const sizes = Array.from({ length: 1000 }, () => 200_000 + random.below(300_000));
const long = Array.from({ length: 60 }, () => 1e11 + 1000 * random.below(9e8) + random.below(1000));
const stock = [{ capacity: 1e6 }, { capacity: 777_777 }];

const SEARCHES: [string, (options: object) => Promise<{ stoppedBy: string; seconds: number }>][] = [
  ['solve', (options) => solve(sizes, { capacity: 1e6, ...options })],
  ['a stock', (options) => solve(sizes.slice(0, 300), { stock, maxOverflow: 0, ...options })],
  ['split', (options) => split(long, { bins: 13, ...options })],
  ['approximate', (options) => approximate(sizes, { capacity: 1e6, ...options })],
];

beforeEach(() => void vi.spyOn(performance, 'now').mockReturnValue(1000));
afterEach(() => void vi.restoreAllMocks());

test.each(SEARCHES)('on a frozen clock, %s ends at its time limit', async (_, search) => {
  const { stoppedBy, seconds } = await search({ timeLimit: 0.15 });
  expect(stoppedBy).toBe('time-limit');
  expect(seconds).toBeCloseTo(0.15, 0);
});

test.each(SEARCHES)('on a frozen clock, %s lets a signal through', async (_, search) => {
  const controller = new AbortController();
  // The signal comes from the event loop, after the search has begun.
  const onProgress = ({ seconds }) => seconds > 0 && setImmediate(() => controller.abort());
  const { stoppedBy } = await search({
    timeLimit: Infinity,
    signal: controller.signal,
    onProgress,
  });
  expect(stoppedBy).toBe('cancelled');
});
