import { expect, test } from 'vitest';
import { WORK_PER_SECOND } from '../../src/work/effort.js';
import { solve } from '../../src/index.js';
import { finish } from '../kernel/masters.js';
import { newSearch } from '../run-method.js';

test('work and gains go to the innermost method', () => {
  const { statistics, effort, incumbent } = newSearch({ sizes: [0.6, 0.6, 0.3, 0.3, 0.9] });
  function* spend(work: number, then = () => {}) {
    effort.work += work * WORK_PER_SECOND;
    yield;
    then();
  }
  function* outer() {
    yield* spend(1);
    yield* statistics.track(
      'inner',
      spend(2, () => incumbent.gains.packings++),
    );
    yield* spend(4, () => incumbent.offerBound(incumbent.bound + 1, () => incumbent.proof));
  }
  finish(statistics.track('outer', outer()));
  expect(statistics.list()).toMatchObject([
    { method: 'outer', work: 5, packings: 0, bounds: 1 },
    { method: 'inner', work: 2, packings: 1, bounds: 0 },
  ]);
});

test('a result has them only if they are asked for', async () => {
  const [sizes, options] = [[5, 4, 6, 5], { capacity: 10, maxOverflow: 0 }];
  expect(await solve(sizes, options)).not.toHaveProperty('stats');
  expect((await solve(sizes, { ...options, stats: true })).stats![0].method).toBe('best fit');
});
