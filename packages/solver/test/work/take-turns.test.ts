import { expect, test } from 'vitest';
import { takeTurns } from '../../src/work/take-turns.js';
import { finish, newEffort } from '../kernel/masters.js';

/** Each task takes four steps, and notes its name at each. */
function orderOf(turns: Record<string, { share?: number; isReady?: (log: string) => boolean }>) {
  const effort = newEffort();
  let log = '';
  function* task(name: string) {
    for (let step = 0; step < 4; step++) {
      log += name;
      effort.work += 1e7;
      yield undefined;
    }
  }
  const list = Object.entries(turns).map(([name, { share = 1, isReady = () => true }]) => ({
    task: task(name),
    share: () => share,
    isReady: () => isReady(log),
  }));
  finish(takeTurns(list, effort));
  return log;
}

test('each task gets its share of the work', () => {
  expect(orderOf({ a: {}, b: { share: 0.4 } })).toBe('abaababb');
});

test('one that has sat out does not make up for it', () => {
  expect(orderOf({ a: {}, b: { isReady: (log) => log.length >= 2 } })).toBe('aabababb');
});

test('where none is ready, they run all the same', () => {
  expect(orderOf({ a: { isReady: () => false }, b: { isReady: () => false } })).toBe('abababab');
});
