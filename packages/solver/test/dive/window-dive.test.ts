import { suffixClosers } from '@ooebp/core/internal';
import { anyInstances } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diveShort, HURRIED } from '../../src/dive/window-dive.js';
import { runMethod } from '../run-method.js';
import { shapes } from '../shapes.js';

/** Dives by the fluid and by the root. Each count is the whole bins plus the suffix bound of the open items. */
async function diveTwice(problem, width: number) {
  const counts: number[] = [];
  const { lowerBound } = await runMethod(problem, function* (search: any, engine, { root }) {
    const { sequence, incumbent } = search;
    for (let dive = 0; dive < 2; dive++) {
      search.goal = 2 * sequence.length;
      const { bins, open } = (yield* diveShort(search, engine, { ...HURRIED, width }))!;
      expect([...bins.flat(), ...open].sort((a, b) => a - b)).toEqual([...sequence.down.keys()]);
      incumbent.offerBins([...bins, ...open.map((item) => [item])]);
      const rest = sequence.select(open.toSorted((a, b) => a - b));
      counts.push(bins.length + suffixClosers(rest.down, rest.rule).count);
      search.goal = undefined;
      yield* root.solve();
    }
  });
  return { counts, lowerBound };
}

test('on any input its bins are valid, and no item is lost', async () => {
  await fc.assert(
    fc.asyncProperty(anyInstances(30), async (instance) => void (await diveTwice(instance, 8))),
    { numRuns: 100 },
  );
});

test.each([{}, { maxOverflow: 30 }, { maxItems: 3 }])(
  'under %j it comes close to the LP',
  async (limits) => {
    const { counts, lowerBound } = await diveTwice(
      { sizes: shapes(400).random, capacity: 100, ...limits },
      110,
    );
    expect(Math.max(...counts) - lowerBound).toBeLessThanOrEqual(2);
  },
);
