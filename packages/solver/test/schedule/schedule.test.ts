import { loadEngine } from '@ooebp/ilp/internal';
import { randomIntegers } from '@ooebp/test-kit';
import { afterEach, expect, test, vi } from 'vitest';
import { Exchange } from '../../src/heuristics/exchange.js';
import { solve, verify } from '../../src/index.js';
import { DenseSimplex } from '../../src/lp/dense-simplex.js';
import { Neighbourhood } from '../../src/repair/neighbourhood.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const cutList = [60, 35, 20].flatMap((size) => Array(300).fill(size));
const fail = () => {
  throw new Error('broken');
};

test('in tests, a method that fails makes the run fail', async () => {
  vi.spyOn(DenseSimplex.prototype, 'solve').mockImplementation(fail);
  await expect(solve(cutList, { capacity: 100 })).rejects.toThrow('broken');
});

test('elsewhere, the other methods go on, and the result names the fault', async () => {
  vi.stubEnv('OOEBP_STRICT', '');
  vi.spyOn(Exchange.prototype, 'tryBins').mockImplementation(fail);
  const result = await solve(cutList, { capacity: 100, timeLimit: Infinity });
  expect(result).toMatchObject({
    status: 'optimal',
    faults: expect.arrayContaining(['local search: broken']),
  });
});

test('if no method is left, it returns the best so far', async () => {
  vi.stubEnv('OOEBP_STRICT', '');
  vi.spyOn(DenseSimplex.prototype, 'solve').mockImplementation(fail);
  vi.spyOn(Exchange.prototype, 'tryBins').mockImplementation(fail);
  const result = await solve(cutList, { capacity: 100, timeLimit: Infinity });
  expect(result).toMatchObject({ status: 'feasible', stoppedBy: 'fault' });
  expect(verify(cutList, result, { capacity: 100 }).valid).toBe(true);
});

test('a small LP needs no HiGHS', async () => {
  const { status, stats } = await solve(cutList, { capacity: 100, stats: true });
  const methods = stats!.map(({ method }) => method);
  expect([status, methods.includes('root LP'), methods.includes('loading HiGHS')]).toEqual([
    'optimal',
    true,
    false,
  ]);
});

test('HiGHS takes over an LP that is stuck, and starts afresh after an abort', async () => {
  vi.spyOn(DenseSimplex.prototype, 'solve').mockImplementation(function* () {
    yield;
    return 'stuck';
  });
  const engine = await loadEngine();
  vi.spyOn(engine.highs, 'createModel').mockImplementation(() => {
    throw new WebAssembly.RuntimeError('Aborted(OOM)');
  });
  expect((await solve(cutList, { capacity: 100, timeLimit: Infinity })).status).toBe('optimal');
  expect(engine.broken).toBe(true);
});

test('the tree does not wait for dives that have failed', async () => {
  vi.stubEnv('OOEBP_STRICT', '');
  vi.spyOn(Exchange.prototype, 'tryBins').mockImplementation(fail);
  vi.spyOn(Neighbourhood.prototype, 'start').mockImplementation(fail);
  const sizes = randomIntegers(23, 60, 200, 700);
  const { stats } = await solve(sizes, { capacity: 1000, workLimit: 0.1, stats: true });
  expect(stats!.map(({ method }) => method)).toContain('branch-and-price');
});
