import { createRequire } from 'node:module';
import { randomIntegers } from '@ooebp/test-kit';
import { expect, test, vi } from 'vitest';
import { solve, verify } from '../../dist/index.js';
import { schedule } from '../../src/schedule.js';
import { Pool, startThread } from '../../src/threads/pool.js';
import { serve } from '../../src/threads/serve.js';
import { workInTeam } from '../../src/threads/team.js';
import { newSearch } from '../run-method.js';

/** The cheap methods leave a gap on this one. */
const HARD = { sizes: randomIntegers(27, 120, 200, 700), capacity: 1000 };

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
  await effort.run.drive(
    schedule(search, () => workInTeam(search, 'ordered', 2, pool)),
    () => incumbent.gap === 0,
  );
  return { binOf: incumbent.binOf, gap: incumbent.gap, faults: [...effort.run.faults] };
}

test('no worker starts where the cheap methods suffice', async () => {
  const { pool, started } = fakePool(() => 0);
  expect((await solveWith({ sizes: [3, 4, 5, 6], capacity: 7 }, pool)).gap).toBe(0);
  expect(started()).toBe(0);
});

test('the packing does not depend on which worker is slow', async () => {
  const results = [];
  for (const slow of [0, 1]) {
    const { pool, started } = fakePool((worker) => (worker === slow ? 40 : 0));
    results.push(await solveWith(HARD, pool));
    expect(started()).toBe(2);
  }
  expect(results[0].gap).toBe(0);
  expect(results[1]).toEqual(results[0]);
});

test.each([
  ['one worker', (worker: number) => worker === 1],
  ['every worker', () => true],
])('the death of %s costs no result', async (_, dies) => {
  vi.stubEnv('OOEBP_STRICT', '0');
  const result = await solveWith(HARD, fakePool((worker) => (dies(worker) ? 'dies' : 0)).pool);
  vi.unstubAllEnvs();
  expect(result).toMatchObject({ gap: 0, faults: ['worker: out of memory'] });
});

test('so does the end of a real thread', async () => {
  vi.stubEnv('OOEBP_STRICT', '0');
  const result = await solveWith(
    HARD,
    new Pool((listener) => startThread('process.exit(3)', listener)),
  );
  vi.unstubAllEnvs();
  expect(result).toMatchObject({ gap: 0, faults: ['worker: it ended with code 3'] });
});

test('real threads prove an optimum from both builds, and stop when they are told to', async () => {
  const options = { capacity: HARD.capacity, threads: 2, timeLimit: 60 };
  const result = await solve(HARD.sizes, options);
  expect(verify(HARD.sizes, result, options)).toMatchObject({ checkedBound: result.binCount });
  const required = createRequire(import.meta.url)('../../dist/index.cjs');
  expect((await required.solve(HARD.sizes, options)).assignment).toEqual(result.assignment);

  const long = randomIntegers(1, 5000, 200, 800);
  const stopped = await solve(long, { ...options, signal: AbortSignal.timeout(1000) });
  expect([stopped.stoppedBy, verify(long, stopped, options).valid]).toEqual(['cancelled', true]);
  await expect(solve([1], { threads: 0 })).rejects.toMatchObject({ option: 'threads' });
});
