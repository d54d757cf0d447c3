import { anyInstances, optimum, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blocksOfRuns } from '../../src/search/blocks.js';
import { groupItems, measureBySizes, measureBySpacing } from '../../src/groups/grouping.js';
import { GroupLp } from '../../src/relaxation/group-lp.js';
import { ItemLp } from '../../src/relaxation/item-lp.js';
import { runMethod } from '../run-method.js';

function* solved(lp) {
  yield* lp.solve();
  lp.master.lp.dispose();
}
const solveGroups = (search, grouping, rows) => solved(new GroupLp(search, grouping, rows));
const rootBound = (search) => new ItemLp(search).solve();

test('no blocks, levels or rows give a bound above the optimum', async () => {
  const kinds = new Set<string>();
  const settings = fc.record({
    cuts: fc.uniqueArray(fc.integer({ min: 1, max: 9 }), { maxLength: 4 }),
    levels: fc.constantFrom(0, 0, 1, 2, 3, 5, 8, 20),
    rows: fc.constantFrom(2, Infinity),
  });
  await fc.assert(
    fc.asyncProperty(anyInstances(10), settings, async (instance, { cuts, levels, rows }) => {
      const { lowerBound, proof } = await runMethod(instance, function* (search) {
        const { sequence, incumbent } = search;
        const ends = [...cuts.filter((cut) => cut < sequence.length).sort(), sequence.length];
        const measure =
          levels === 0
            ? measureBySizes(sequence)
            : measureBySpacing(sequence, Math.ceil(sequence.rule.capacity / levels));
        // So that even a weak bound is kept.
        incumbent.bound = 0;
        yield* solveGroups(search, yield* groupItems(sequence, ends, measure), rows);
      });
      expect(lowerBound).toBeLessThanOrEqual(optimum(instance));
      kinds.add(proof.kind);
    }),
    tries(80),
  );
  expect([...kinds].sort()).toEqual(['curves', 'groups', 'suffix']);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'a row for each run proves as much as a row for each item (%i)',
  async (seed) => {
    const counts = randomIntegers(-seed, 12, 1, 25);
    const sizes = randomIntegers(seed, 12, 3, 14).flatMap((size, k) =>
      Array(counts[k]).fill(5 * size + 1),
    );
    const byRuns = await runMethod({ sizes, capacity: 100 }, function* (search) {
      const { sequence } = search;
      yield* solveGroups(
        search,
        yield* groupItems(sequence, blocksOfRuns(sequence), measureBySizes(sequence)),
        Infinity,
      );
    });
    expect(byRuns.lowerBound).toBe(
      (await runMethod({ sizes, capacity: 100 }, rootBound)).lowerBound,
    );
  },
);

test.each([{ maxOverflow: 700 }, { maxOverflow: 1100, maxItems: 3 }, { maxItems: 70 }])(
  'a bound from levels of 60,000 items rechecks under %j',
  async (limits) => {
    const sizes = randomIntegers(1, 60_000, 1, 1200).map((size, item) =>
      item % 3 === 0 ? size : item % 3 === 1 ? 499 : size % 4,
    );
    const { proof } = await runMethod({ sizes, capacity: 500, ...limits }, function* (search) {
      const { sequence, incumbent } = search;
      incumbent.bound = 0;
      yield* solveGroups(
        search,
        yield* groupItems(sequence, [sequence.length], measureBySpacing(sequence, 3)),
        60,
      );
    });
    expect(proof.kind).toBe('curves');
  },
);
