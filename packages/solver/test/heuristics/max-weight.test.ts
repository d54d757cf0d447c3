import { randomIntegers } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { suffixBound } from '@ooebp/core';
import { packWithReserve } from '../../src/heuristics/max-weight.js';
import { runMethod } from '../run-method.js';

test('it packs any small whole sizes validly, with zeros, 1-items and limits', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(14), { maxLength: 80, size: 'max' }),
      fc.nat(3),
      fc.constantFrom({}, { maxOverflow: 2 }, { maxItems: 1 }, { maxOverflow: 6, maxItems: 3 }),
      async (sizes, reserve, limits) => {
        const { assignment } = await runMethod({ sizes, capacity: 12, ...limits }, (search) =>
          packWithReserve(search, reserve),
        );
        expect(assignment).toHaveLength(sizes.length);
      },
    ),
  );
});

test('a reserve of waiting items keeps bodies fuller', async () => {
  const problem = { sizes: randomIntegers(1, 100_000, 200, 800), capacity: 1000 };
  const bound = suffixBound(problem.sizes, problem).lowerBound;
  const gapWith = async (reserve: number) =>
    (await runMethod(problem, (search) => packWithReserve(search, reserve))).binCount - bound;
  const gap = await gapWith(160);
  expect(gap).toBeLessThan(0.002 * bound);
  expect(gap).toBeLessThan(await gapWith(0));
});
