import { suffixClosers } from '@ooebp/core/internal';
import { anyInstances, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diveShort } from '../../src/dive/item-dive.js';
import { ItemLp } from '../../src/relaxation/item-lp.js';
import { runMethod } from '../run-method.js';
import { shapes } from '../shapes.js';

/** The first dive and a later one. Each count is the whole bins plus the suffix bound of the open items. */
async function diveTwice(problem) {
  const counts: number[] = [];
  const { lowerBound } = await runMethod(problem, function* (search) {
    const { sequence, incumbent } = search;
    for (const isFirst of [true, false]) {
      const lp = new ItemLp(search);
      yield* lp.solve();
      const { bins, open } = yield* diveShort(search, lp, isFirst);
      expect([...bins.flat(), ...open].sort((a, b) => a - b)).toEqual([...sequence.down.keys()]);
      incumbent.offerBins([...bins, ...open.map((item) => [item])]);
      const rest = sequence.select(open.toSorted((a, b) => a - b));
      counts.push(bins.length + suffixClosers(rest.down, rest.rule).count);
    }
  });
  return { counts, lowerBound };
}

test('on any input its bins are valid, and no item is lost', async () => {
  await fc.assert(
    fc.asyncProperty(anyInstances(130), async (instance) => void (await diveTwice(instance))),
    tries(8),
  );
});

test.each([{}, { maxOverflow: 30 }, { maxItems: 3 }])(
  'under %j it comes close to the LP',
  async (limits) => {
    const { counts, lowerBound } = await diveTwice({
      sizes: shapes(400).random,
      capacity: 100,
      ...limits,
    });
    expect(Math.max(...counts) - lowerBound).toBeLessThanOrEqual(1);
  },
);
