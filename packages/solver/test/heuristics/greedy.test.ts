import { anyInstances, randomIntegers } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packGreedily } from '../../src/heuristics/greedy.js';
import { runMethod } from '../run-method.js';

const greedy = (start) => (search) => packGreedily(search, start);

test.each(['oldest', 'largest'])(
  'starting bodies with the %s item, it is valid on any input',
  async (start) => {
    await fc.assert(
      fc.asyncProperty(
        anyInstances(40),
        async (instance) => void (await runMethod(instance, greedy(start))),
      ),
    );
  },
);

test('it sees that the numbers 1/6, 2/6 and 4/6 lie a hair below their fractions', async () => {
  // Rounded up, no body would reach the capacity, and it would take 2% more bins.
  const sizes = randomIntegers(1, 10_000, 0, 2).map((k) => [1 / 6, 2 / 6, 4 / 6][k]);
  const { binCount } = await runMethod({ sizes }, greedy('oldest'));
  expect(binCount).toBeLessThan((1.005 * sizes.reduce((a, b) => a + b)) / (1 + 4 / 6));
});

test('under a hard limit, the closers with the least room choose first', async () => {
  const problem = { sizes: [2, 3, 4, 6, 7, 8], capacity: 10, maxOverflow: 0 };
  const { assignment } = await runMethod(problem, greedy('oldest'));
  expect(assignment).toEqual([0, 1, 2, 2, 1, 0]);
});
