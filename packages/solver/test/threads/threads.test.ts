import { createRequire } from 'node:module';
import { randomIntegers } from '@ooebp/test-kit';
import { expect, test, vi } from 'vitest';
import { solve, verify } from '../../dist/index.js';
import { ItemLp } from '../../src/relaxation/item-lp.js';
import { runSchedule } from '../../src/schedule/schedule.js';
import { Pool, startThread } from '../../src/threads/pool.js';
import { serve } from '../../src/threads/serve.js';
import { Threads } from '../../src/threads/threads.js';
import { newSearch } from '../run-method.js';

/** This one needs a dive. */
const HARD = { sizes: randomIntegers(7, 900, 200, 700), capacity: 1000 };
/** This one has an LP of runs, which each worker solves for itself. */
const SORTED = { sizes: randomIntegers(2, 500, 200, 700).sort((a, b) => b - a), capacity: 1000 };

/** Workers in this thread. `fate` gives each message's delay, or the worker's death. */
function fakePool(fate: (worker: number) => number | 'dies') {
  let started = 0;
  const pool = new Pool(({ onReply, onDeath }) => {
    const worker = started++;
    let delivered = Promise.resolve();
    const handle = serve((reply) => {
      const [outcome, copy] = [fate(worker), structuredClone(reply)];
      delivered = delivered
        .then(() => new Promise((resolve) => setTimeout(resolve, outcome === 'dies' ? 0 : outcome)))
        .then(() => (outcome === 'dies' ? onDeath('out of memory') : onReply(copy)));
    });
    return {
      send: (order) => handle(structuredClone(order)),
      terminate: () => handle({ id: 0, kind: 'stop' }),
    };
  });
  return { pool, started: () => started };
}

/** By default, the calling thread's head start is over. */
async function solveWith(problem, pool: Pool, workDone = 1e9) {
  const search = newSearch(problem);
  const { incumbent, effort } = search;
  effort.work = workDone;
  await effort.driver.drive(
    runSchedule(search, new Threads(search, 'ordered', 3, pool)),
    () => incumbent.isOptimal,
  );
  const stats = search.statistics.list();
  return {
    binOf: incumbent.binOf,
    gap: incumbent.value - incumbent.bound,
    faults: [...effort.driver.faults],
    stats,
  };
}

test('no worker starts where the cheap methods suffice', async () => {
  const { pool, started } = fakePool(() => 0);
  expect((await solveWith({ sizes: [3, 4, 5, 6], capacity: 7 }, pool)).gap).toBe(0);
  expect(started()).toBe(0);
});

test.each([HARD, SORTED])('nor on a run that ends within the head start', async (problem) => {
  const { pool, started } = fakePool(() => 0);
  expect([(await solveWith(problem, pool, 0)).gap, started()]).toEqual([0, 0]);
});

test('such a run gives the packing of one thread', async () => {
  const [one, two] = await Promise.all(
    [1, 2].map((threads) => solve(HARD.sizes, { capacity: HARD.capacity, threads, stats: true })),
  );
  expect(two.assignment).toEqual(one.assignment);
  expect(two.stats!.map(({ work }) => work)).toEqual(one.stats!.map(({ work }) => work));
});

test.each([
  ['items', HARD],
  ['runs', SORTED],
])(
  'on %s, the packing does not depend on which worker is slow',
  { tags: ['long'] },
  async (_, problem) => {
    const results = [];
    for (const slow of [0, 1]) {
      const { pool, started } = fakePool((worker) => (worker === slow ? 20 : 0));
      results.push(await solveWith(problem, pool));
      expect(started()).toBe(2);
    }
    expect(results[0].gap).toBe(0);
    expect(results[1].binOf).toEqual(results[0].binOf);
  },
);

test('the root LP of items is solved once, and HiGHS is not loaded for it', async () => {
  const solving = vi.spyOn(ItemLp.prototype, 'solve');
  const resuming = vi.spyOn(ItemLp.prototype, 'resume');
  const { stats } = await solveWith(HARD, fakePool(() => 0).pool);
  expect(solving).toHaveBeenCalledTimes(1);
  const roles = resuming.mock.contexts.map((lp: any) => lp.search.role.index);
  expect(roles).toEqual(expect.arrayContaining([0, 1]));
  expect(stats.map(({ method }) => method)).not.toContain('loading HiGHS');
  vi.restoreAllMocks();
});

test.each([
  ['one worker beside the calling thread', (worker: number) => worker === 1, HARD],
  ['every worker', () => true, SORTED],
])('the death of %s costs no result', async (_, dies, problem) => {
  vi.stubEnv('OOEBP_STRICT', '0');
  const result = await solveWith(problem, fakePool((worker) => (dies(worker) ? 'dies' : 0)).pool);
  vi.unstubAllEnvs();
  expect(result).toMatchObject({ gap: 0, faults: ['worker: out of memory'] });
});

test('so does the end of a real thread', async () => {
  vi.stubEnv('OOEBP_STRICT', '0');
  const result = await solveWith(
    SORTED,
    new Pool((listener) => startThread('process.exit(3)', listener)),
  );
  vi.unstubAllEnvs();
  expect(result).toMatchObject({ gap: 0, faults: ['worker: it ended with code 3'] });
});

test(
  'real threads give the same result from both builds, and stop when they are told to',
  { tags: ['long'] },
  async () => {
    const long = randomIntegers(1, 3000, 2e5, 8e5).sort((a, b) => b - a);
    const options = { capacity: 1e6, threads: 2, workLimit: 4, stats: true };
    const result = await solve(long, options);
    expect(verify(long, result, options)).toMatchObject({ checkedBound: result.lowerBound });
    // The limit counts for each thread.
    expect(result.stats!.reduce((sum, { work }) => sum + work, 0)).toBeGreaterThan(4.5);
    const required = createRequire(import.meta.url)('../../dist/index.cjs');
    expect((await required.solve(long, options)).assignment).toEqual(result.assignment);

    const signal = AbortSignal.timeout(3000);
    const stopped = await solve(long, { ...options, workLimit: 100, signal });
    expect([stopped.stoppedBy, verify(long, stopped, options).valid]).toEqual(['cancelled', true]);
    await expect(solve([1], { threads: 0 })).rejects.toMatchObject({ option: 'threads' });
  },
);
