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
/** This one needs HiGHS, which only workers may load. */
const SORTED = { sizes: randomIntegers(2, 120, 200, 700).sort((a, b) => b - a), capacity: 1000 };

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

async function solveWith(problem, pool: Pool) {
  const search = newSearch(problem);
  const { incumbent, effort } = search;
  // The calling thread's head start is over.
  effort.work = 1e9;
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

test.each([
  ['takes part', HARD, 2],
  ['only merges', SORTED, 3],
])(
  'where the calling thread %s, the packing does not depend on which worker is slow',
  { tags: ['long'] },
  async (_, problem, workers) => {
    const results = [];
    for (const slow of [0, 1]) {
      const { pool, started } = fakePool((worker) => (worker === slow ? 20 : 0));
      results.push(await solveWith(problem, pool));
      expect(started()).toBe(workers);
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
  'real threads prove an optimum from both builds, and stop when they are told to',
  { tags: ['long'] },
  async () => {
    const options = { capacity: HARD.capacity, threads: 2, timeLimit: 60 };
    const result = await solve(HARD.sizes, options);
    expect(verify(HARD.sizes, result, options)).toMatchObject({ checkedBound: result.binCount });
    const required = createRequire(import.meta.url)('../../dist/index.cjs');
    expect((await required.solve(SORTED.sizes, options)).assignment).toEqual(
      (await solve(SORTED.sizes, options)).assignment,
    );

    const long = randomIntegers(1, 5000, 200, 800);
    const stopped = await solve(long, { ...options, signal: AbortSignal.timeout(500) });
    expect([stopped.stoppedBy, verify(long, stopped, options).valid]).toEqual(['cancelled', true]);
    await expect(solve([1], { threads: 0 })).rejects.toMatchObject({ option: 'threads' });
  },
);

test('a worker that sits out at first does not use up the work limit', async () => {
  const options = { capacity: 1000, threads: 2, workLimit: 0.2, stats: true };
  const { stats } = await solve(
    randomIntegers(1, 3000, 200, 800).sort((a, b) => b - a),
    options,
  );
  expect(stats!.reduce((sum, { work }) => sum + work, 0)).toBeGreaterThan(0.19);
});
