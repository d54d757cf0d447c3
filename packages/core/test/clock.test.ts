import { expect, onTestFinished, test, vi } from 'vitest';
import { Clock } from '../src/clock.js';

/** A clock whose system time and counted work the test sets, in seconds. */
function clockAt(world: { time: number; work: number }): Clock {
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => 1000 * world.time);
  onTestFinished(() => spy.mockRestore());
  const clock = new Clock();
  clock.countBy(() => world.work);
  return clock;
}

test('a coarse clock on a fast machine is still believed', () => {
  const world = { time: 0, work: 0 };
  const clock = clockAt(world);
  for (let step = 1; step <= 1000; step++) {
    world.time = Math.floor(step / 16) * 0.016;
    world.work = step * 0.004;
    clock.noteStep();
  }
  expect(clock.seconds).toBeCloseTo(0.992);
});

test('once it has stood still, a tick at a pause does not take the counted time back', () => {
  const world = { time: 0, work: 0 };
  const clock = clockAt(world);
  world.work = 2;
  clock.noteStep();
  world.time = 0.001;
  clock.noteStep();
  expect(clock.seconds).toBe(2);
  world.time = 3;
  expect(clock.seconds).toBe(3);
});

test('the work of a part counts at once, and only once when it joins the whole', () => {
  const world = { time: 0, work: 0 };
  const clock = clockAt(world);
  world.work = 1;
  let part = 0;
  clock.countBy(() => part);
  part = 2;
  clock.noteStep();
  expect(clock.seconds).toBe(3);
  world.work += part;
  expect(clock.seconds).toBe(3);
});
