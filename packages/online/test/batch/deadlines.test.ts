import { Random } from '@ooebp/core';
import { randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Batching } from '../../src/batch/batching.js';
import { createBatcher } from '../../src/index.js';
import { useFakeClock } from './clock.js';

/** The number of batches, where each item comes after its gap, and the sender is always free. */
function countBatches(sizes: readonly number[], gaps: readonly number[], options: object): number {
  const batching = new Batching<number, unknown>({ ...options, size: (item) => sizes[item] });
  let count = 0;
  const take = () => {
    for (; batching.hasNext; count++) {
      batching.next();
    }
  };
  batching.opened.onDue = take;
  for (const item of sizes.keys()) {
    vi.advanceTimersByTime(gaps[item]);
    batching.finishDue();
    batching.add(item);
    take();
  }
  batching.flush('end');
  take();
  return count;
}

function beside(sizes: readonly number[], gaps: readonly number[], options: object) {
  const plain = countBatches(sizes, gaps, { ...options, maxOpenBatches: 1 });
  return { plain, ours: countBatches(sizes, gaps, options) };
}

const sizes = randomIntegers(1, 2000, 200, 2000);
const random = new Random(2);
const exponential = (mean: number) => Math.round(-mean * Math.log(1 - random.below(1e6) / 1e6));
/** Each has ten items a second. */
const GAPS = {
  steady: sizes.map(() => 100),
  random: sizes.map(() => exponential(100)),
  bursts: sizes.map((_, item) => exponential(item % 30 === 0 ? 2700 : 10)),
};

test.each(Object.entries(GAPS))(
  'on %s arrivals, no wait makes it send 1%% more than Next Fit',
  (_, gaps) => {
    useFakeClock();
    for (const maxWait of [250, 500, 700, 1200]) {
      for (const rule of [{}, { maxOverflow: 0 }, { maxItems: 5, key: (item) => item % 2 }]) {
        const { plain, ours } = beside(sizes, gaps, { capacity: 4000, maxWait, ...rule });
        expect(ours, JSON.stringify([maxWait, rule])).toBeLessThanOrEqual(1.01 * plain);
      }
    }
  },
);

test.each([
  [1000, {}, 0.96],
  [5000, {}, 0.9],
  [60_000, { key: (item) => item % 5 }, 0.92],
])('with a wait of %d ms and %j, it still saves', (maxWait, rule, share) => {
  useFakeClock();
  const { plain, ours } = beside(sizes, GAPS.steady, { capacity: 4000, maxWait, ...rule });
  expect(ours).toBeLessThan(share * plain);
});

test('one key is never over 1% and one batch behind Next Fit, however its pace misleads', () => {
  useFakeClock();
  const phase = fc.record({
    cycle: fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 1, maxLength: 7 }),
    length: fc.integer({ min: 1, max: 120 }),
    gap: fc.constantFrom(0, 0, 1, 5),
    pauseEvery: fc.integer({ min: 3, max: 40 }),
  });
  const rules = fc.constantFrom({}, { maxOverflow: 0 }, { maxOverflow: 20, maxItems: 4 });
  fc.assert(
    fc.property(fc.array(phase, { minLength: 2, maxLength: 6 }), rules, (phases, rule) => {
      const items = phases.flatMap(({ cycle, length, gap, pauseEvery }) =>
        Array.from({ length }, (_, k) => [cycle[k % cycle.length], k % pauseEvery ? gap : 60]),
      );
      const [sizes, gaps] = [0, 1].map((field) => items.map((item) => item[field]));
      const { plain, ours } = beside(sizes, gaps, { capacity: 100, maxWait: 50, ...rule });
      expect(ours).toBeLessThanOrEqual(Math.max(plain + 1, 1.01 * plain));
    }),
    tries(60),
  );
});

test('the batcher itself goes by the time that its batches have left', async () => {
  useFakeClock();
  const counts = [0, 0];
  const batchers = [1, 4].map((maxOpenBatches, side) =>
    createBatcher({ capacity: 4000, maxWait: 500, maxOpenBatches, send: () => counts[side]++ }),
  );
  for (const size of sizes.slice(0, 600)) {
    await Promise.all(batchers.map((batcher) => batcher.add(size)));
    await vi.advanceTimersByTimeAsync(100);
  }
  await Promise.all(batchers.map((batcher) => batcher.close()));
  expect(counts[1]).toBeLessThanOrEqual(counts[0] + 1);
});

test('only so many keys without an open batch are remembered', () => {
  useFakeClock();
  const batching = new Batching({ capacity: 1, maxWait: 9, size: () => 1, key: (item) => item });
  for (let item = 0; item < 5000; item++) {
    batching.add(item);
  }
  const { deadlines } = batching.ready.first!.partition['shared'];
  expect(deadlines.idle.size + deadlines.longerIdle.size).toBeLessThanOrEqual(2048);
});
