import { afterEach, expect, test, vi } from 'vitest';
import { awaited, Driver } from '../src/internal.js';

afterEach(() => vi.unstubAllEnvs());

const standing = () => ({ binCount: 2, lowerBound: 1 });
function* failing(driver: Driver) {
  yield* driver.failsafe('loading', awaited(Promise.reject(new Error('no file'))));
}

test('a task that fails is recorded as a fault', async () => {
  vi.stubEnv('OOEBP_STRICT', '');
  const driver = new Driver({});
  expect(await driver.search(failing(driver), 0, standing, {})).toBe('fault');
  expect(driver.faultsField).toEqual({ faults: ['loading: no file'] });
});

test('in tests, it fails the run', async () => {
  const driver = new Driver({});
  await expect(driver.search(failing(driver), 0, standing, {})).rejects.toThrow('no file');
});

test('a promise that a task waits for does not outlast the time limit', async () => {
  let wasResumed = false;
  function* waiting() {
    yield new Promise(() => {});
    wasResumed = true;
  }
  expect([await new Driver({ timeLimit: 0.05 }).drive(waiting()), wasResumed]).toEqual([
    'time-limit',
    false,
  ]);
});
