import type { Task } from '@ooebp/core/internal';
import { WORK_PER_SECOND } from '../work/effort.js';
import {
  CHEAP,
  ENDGAME,
  IMMEDIATE,
  type Lps,
  type Method,
  needsHighs,
  OPENING,
  WORKER_START,
} from './methods.js';
import { CoarseLps } from '../dive/coarse-lps.js';
import { RunLp } from '../dive/run-lp.js';
import type { Search } from '../search/search.js';
import { takeTurns, withinWork } from '../work/take-turns.js';

/** Once a method has failed, no proof may come, so the others get only about ten more seconds. */
const WORK_AFTER_FAULT = 10 * WORK_PER_SECOND;

export function lpsOf(search: Search): Lps {
  return { runs: new RunLp(search), coarse: new CoarseLps(search) };
}

function* taskOf(search: Search, lps: Lps, { name, run, budget }: Method): Task {
  const { effort, statistics } = search;
  // Even what `run` does before its first step belongs to the method.
  function* own(): Task {
    yield* run(search, lps);
  }
  const task = effort.driver.failsafe(name, statistics.track(name, own()));
  yield* budget ? withinWork(task, effort, budget(search)) : task;
}

function* inOrder(search: Search, methods: readonly Method[], lps: Lps = lpsOf(search)): Task {
  for (const method of methods) {
    if (method.supports?.(search) ?? true) {
      yield* taskOf(search, lps, method);
      yield;
    }
  }
}

function endgame(search: Search, lps: Lps): Task {
  const turns = ENDGAME.filter((method) => method.supports?.(search) ?? true).map((method) => ({
    task: taskOf(search, lps, method),
    share: () => method.share(search),
    isReady: () => method.isReady?.(search) ?? true,
  }));
  return takeTurns(turns, search.effort);
}

/** A thread that has been given the root LP's solution needs no opening. */
function* closeGap(search: Search): Task {
  const lps = lpsOf(search);
  try {
    yield* inOrder(search, search.guide ? [] : OPENING, lps);
    yield* endgame(search, lps);
  } finally {
    lps.runs.dispose();
  }
}

/** What the schedule needs of the other threads. */
export interface Helpers {
  readonly size: number;
  warmUp(count: number): Task;
  work(own?: Task): Task<boolean>;
}

/** HiGHS blocks its thread for long, so the calling thread takes part only where no method needs that. */
function* closeGapWithWorkers(search: Search, threads: Helpers): Task<boolean> {
  if (needsHighs(search)) {
    return yield* threads.work();
  }
  yield* threads.warmUp(threads.size - 1);
  yield* inOrder(search, OPENING);
  const own = endgame(search, lpsOf(search));
  try {
    return yield* threads.work(own);
  } finally {
    own.return();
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
export function schedule(search: Search, threads?: Helpers): Task {
  function* methods(): Task {
    yield* inOrder(search, CHEAP);
    if (
      !threads ||
      !(yield* search.effort.driver.failsafe('worker', closeGapWithWorkers(search, threads)))
    ) {
      yield* closeGap(search);
    }
  }
  return untilFault(search, methods());
}

/** Those of them that a worker runs. */
export function workerSchedule(search: Search): Task {
  function* methods(): Task {
    yield* inOrder(search, WORKER_START);
    yield* closeGap(search);
  }
  return untilFault(search, methods());
}
