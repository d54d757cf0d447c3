import type { Task } from '@ooebp/core/internal';
import { WORK_PER_SECOND } from '../work/effort.js';
import type { Search } from '../search/search.js';
import { takeTurns, withinWork } from '../work/take-turns.js';
import { classify } from './classify.js';
import { FIRST, IMMEDIATE, type Method, type Roots } from './methods.js';
import { type Schedule, SCHEDULES } from './schedules.js';

/** Once a method has failed, no proof may come, so the others get only about ten more seconds. */
const WORK_AFTER_FAULT = 10 * WORK_PER_SECOND;

function* inOrder(search: Search, methods: readonly Method[], roots: Roots = {}): Task {
  const { effort, statistics } = search;
  // Even what a method does before its first step belongs to it.
  function* own({ run }: Method): Task {
    yield* run(search, roots);
  }
  for (const method of methods) {
    if (method.when?.(search) ?? true) {
      yield* effort.driver.failsafe(method.name, statistics.track(method.name, own(method)));
      yield;
    }
  }
}

function inTurns(search: Search, turns: Schedule['turns'], roots: Roots): Task {
  const tasks = turns
    .filter(({ share }) => share(search) > 0)
    .map(({ methods, share, isReady }) => ({
      task: inOrder(search, methods, roots),
      share: () => share(search),
      isReady: () => isReady?.(search) ?? true,
    }));
  return takeTurns(tasks, search.effort);
}

/** What the schedule needs of the other threads. */
export interface Helpers {
  beside(own: Task): Task;
}

function* closeGap(search: Search, { opening, turns }: Schedule, threads?: Helpers): Task {
  const roots: Roots = {};
  try {
    yield* inOrder(search, opening, roots);
    const own = inTurns(search, turns, roots);
    yield* threads ? threads.beside(own) : own;
  } finally {
    roots.lps?.runs.dispose();
  }
}

/** Runs the methods, but after a fault in one of them only for a while longer. */
function* untilFault({ effort }: Search, task: Task): Task {
  const methods = effort.driver.failsafe('solver', task);
  try {
    while (effort.driver.faults.size === 0) {
      const step = methods.next();
      if (step.done) {
        return;
      }
      yield step.value;
    }
    yield* withinWork(methods, effort, WORK_AFTER_FAULT);
  } finally {
    methods.return(undefined);
  }
}

/** The methods that no limit cuts short. */
export function runImmediateMethods(search: Search): void {
  const methods = inOrder(search, search.sequence.length > 0 ? IMMEDIATE : []);
  while (!methods.next().done) {
    // None of them waits for anything.
  }
}

/** All other methods, cheapest first. The caller stops it once the search is over. */
export function runSchedule(search: Search, threads?: Helpers): Task {
  function* methods(): Task {
    yield* inOrder(search, FIRST);
    const schedule = SCHEDULES[classify(search)];
    yield* inOrder(search, schedule.cheap);
    yield* closeGap(search, schedule, threads);
  }
  return untilFault(search, methods());
}

/** Those of them that a worker runs. It is given what the first LPs have found. */
export function runWorkerSchedule(search: Search): Task {
  return untilFault(search, closeGap(search, { ...SCHEDULES[classify(search)], opening: [] }));
}
