import { randomIntegers } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { groupsIn, lotsOf } from '../../src/kernel/pattern.js';
import { runMethod } from '../run-method.js';

const sizes = randomIntegers(1, 90, 20, 60);

test.each([
  ['runs', { sizes, variant: 'min' }],
  ['runs under a hard limit', { sizes, variant: 'max', maxOverflow: 0 }],
])('with a row for %s, it guides the others by patterns of real items', async (_, problem) => {
  await runMethod({ ...problem, capacity: 100 }, function* (search, _, { runs }) {
    yield* runs.solve();
    const { uses, duals } = search.guide!;
    expect([duals.rows.length, duals.bodies.length]).toEqual([90, 90]);
    expect(uses.length).toBeGreaterThan(20);
    for (const use of uses) {
      const items = groupsIn(lotsOf(use));
      expect(items).toEqual([...new Set(items)].sort((a, b) => a - b));
      const body = groupsIn(use.body);
      expect(
        use.closer < 0 ? search.sequence.isBody(body) : search.sequence.isBin(body, use.closer),
      ).toBe(true);
    }
  });
});
