import { randomIntegers } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { runMethod } from '../run-method.js';

const sizes = randomIntegers(1, 90, 20, 60);

test.each([
  ['runs', { sizes, variant: 'min' }],
  ['runs under a hard limit', { sizes, variant: 'max', maxOverflow: 0 }],
])('with a row for %s, it guides the others by patterns of real items', async (_, problem) => {
  await runMethod({ ...problem, capacity: 100 }, function* (search, { lps: { runs } }) {
    yield* runs.solve();
    const { uses, duals } = search.guide!;
    expect([duals.rows.length, duals.bodies.length]).toEqual([90, 90]);
    expect(uses.count).toBeGreaterThan(20);
    for (let use = 0; use < uses.count; use++) {
      const items = uses.groupsOf(use);
      expect(items).toEqual([...new Set(items)].sort((a, b) => a - b));
      const [body, closer] = [uses.bodyOf(use), uses.closers[use]];
      expect(closer < 0 ? search.sequence.isBody(body) : search.sequence.isBin(body, closer)).toBe(
        true,
      );
    }
  });
});
