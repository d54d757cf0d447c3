import { afterEach, expect, test, vi } from 'vitest';
import { awaited, Run } from '../src/internal.js';

afterEach(() => vi.unstubAllEnvs());

const standing = () => ({ binCount: 2, lowerBound: 1 });
function* failing(run: Run) {
  yield* run.failsafe('loading', awaited(Promise.reject(new Error('no file'))));
}

test('a task that fails is recorded as a fault', async () => {
  vi.stubEnv('OOEBP_STRICT', '');
  const run = new Run({});
  expect(await run.search(failing(run), 0, standing, {})).toBe('fault');
  expect(run.faultsField).toEqual({ faults: ['loading: no file'] });
});

test('in tests, it fails the run', async () => {
  const run = new Run({});
  await expect(run.search(failing(run), 0, standing, {})).rejects.toThrow('no file');
});

test('a promise that a task waits for does not outlast the time limit', async () => {
  let wasResumed = false;
  function* waiting() {
    yield new Promise(() => {});
    wasResumed = true;
  }
  expect([await new Run({ timeLimit: 0.05 }).drive(waiting()), wasResumed]).toEqual([
    'time-limit',
    false,
  ]);
});
