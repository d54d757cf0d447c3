import { longNearTies } from '@ooebp/test-kit';
import { expect, test, vi } from 'vitest';
import { Pricer } from '../../src/kernel/pricer.js';
import { finish, newMaster } from './masters.js';

test('exact sums of long fractions use up a search’s steps, so that it soon yields', async () => {
  // Any ten of them are a hair above the capacity, which only an exact sum shows.
  const sizes = longNearTies(60).map((size) =>
    size.replace(/^\d+/, (top) => `${BigInt(top) + 1n}`),
  );
  const { sequence, master } = newMaster({
    sizes: [...sizes, Math.SQRT1_2 / 10],
    capacity: '1/10',
  });
  const pricer = new Pricer(master, 2 ** 16);
  const exactSizes = vi.spyOn(sequence, 'exactSizeOf');
  finish(pricer.setDuals(new Float64Array(61).fill(1, 0, 60)));
  pricer.find(59, false, 9, 20_000);
  expect(pricer.knapsack.gaveUp).toBe(true);
  expect(exactSizes.mock.calls.length).toBeGreaterThan(0);
  expect(exactSizes.mock.calls.length).toBeLessThan(100);
});
