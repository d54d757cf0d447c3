import { Random } from '@ooebp/core/internal';
import { solveAssignmentModel } from '@ooebp/ilp';
import { anyInstances, optimum, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { solve, verify } from '../../src/index.js';
import { SimplexLp } from '../../src/lp/simplex-lp.js';
import { ItemLp } from '../../src/relaxation/item-lp.js';
import { branchAndPrice } from '../../src/tree/branch-and-price.js';
import { KINDS, newLp } from '../kernel/masters.js';
import { runMethod } from '../run-method.js';

async function provesOptimum(instance, kind: any = 'simplex') {
  const best = optimum(instance);
  const result = await runMethod(instance, (search) =>
    branchAndPrice(search, newLp(kind, search.effort)),
  );
  expect(result).toMatchObject({ binCount: best, lowerBound: best });
}

test.each(KINDS)('alone, with a %s LP, it finds and proves the optimum', async (kind) => {
  await fc.assert(
    fc.asyncProperty(anyInstances(10), (instance) => provesOptimum(instance, kind)),
    tries(70),
  );
});

/** Few different sizes, so that most items have twins. */
const classical = fc
  .record({
    kinds: fc.array(fc.noBias(fc.integer({ min: 3, max: 17 })), { minLength: 2, maxLength: 6 }),
    picks: fc.array(fc.noBias(fc.nat(5)), { minLength: 4, maxLength: 11, size: 'max' }),
    maxItems: fc.constantFrom(undefined, 3),
    overflow: fc.nat(2),
  })
  .map(({ kinds, picks, maxItems, overflow }) => {
    const sizes = picks.map((pick) => kinds[pick % kinds.length]).sort((a, b) => a - b);
    const whole = { units: sizes.map(BigInt), capacityUnits: 30n, overflowUnits: BigInt(overflow) };
    return { ...whole, sizes, capacity: 30, maxOverflow: overflow, maxItems };
  });

test('so it does where order does not matter, with whole bins', async () => {
  await fc.assert(fc.asyncProperty(classical, provesOptimum), tries(70));
});

test('it stays exact when the LP returns nonsense', async () => {
  const honest = SimplexLp.prototype.solve;
  const random = new Random(3);
  const spy = vi.spyOn(SimplexLp.prototype, 'solve').mockImplementation(function* (
    this: SimplexLp,
  ) {
    yield* honest.call(this);
    this.duals.set(this.duals.map((dual) => dual + random.fraction() - 0.5));
    this.columns.values.set(this.columns.values.map(() => random.fraction()));
    this.objective = 99;
    return (this.isSolved = random.below(4) > 0);
  });
  onTestFinished(() => spy.mockRestore());
  await fc.assert(fc.asyncProperty(anyInstances(6), provesOptimum), tries(17));
  await fc.assert(
    fc.asyncProperty(
      classical.filter(({ sizes }) => sizes.length < 9),
      provesOptimum,
    ),
    tries(8),
  );
});

test(
  'it closes instances whose optimum is above the rounded LP, as the textbook model does',
  { tags: ['long'] },
  async () => {
    let found = 0;
    for (let seed = 1; found < 1; seed++) {
      const sizes = randomIntegers(seed, 14, 8, 24);
      const result = await solve(sizes, { capacity: 40, timeLimit: Infinity });
      if (result.proof.kind !== 'search') {
        continue;
      }
      found++;
      expect(
        (await runMethod({ sizes, capacity: 40 }, (search) => new ItemLp(search).solve()))
          .lowerBound,
      ).toBeLessThan(result.binCount);
      expect(result.binCount).toBe(optimum({ units: sizes.map(BigInt), capacityUnits: 40n }));
      const textbook = await solveAssignmentModel(sizes, { capacity: 40, timeLimit: Infinity });
      expect([textbook.highs.status, textbook.binCount]).toEqual(['optimal', result.binCount]);
      expect(verify(sizes, result, { capacity: 40 })).toMatchObject({
        valid: true,
        checkedBound: result.binCount,
      });
    }
  },
);
