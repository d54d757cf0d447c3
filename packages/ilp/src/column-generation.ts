import { OptionError, type RunOptions, type StopReason } from '@ooebp/core';
import { checkFunction, Driver, type Task } from '@ooebp/core/internal';
import type { Model, Solution } from './model.js';
import type { Column } from './sparse.js';

/** Iterations times rows that take HiGHS a few tenths of a second at most. */
const WORK_PER_SLICE = 2_000_000;
/** What one iteration takes for each row. */
const SECONDS_PER_WORK = 5e-7;

/**
 * Solves an LP a slice at a time, so that the run can be cancelled in between. Pattern LPs are so
 * degenerate that the dual simplex may stall on them, so it gets only the first `dualIterations`.
 */
export function* solveInSlices(
  model: Model,
  driver: Driver,
  onSlice?: (iterations: number) => void,
  dualIterations: number = 0,
): Task<Solution> {
  const iterationLimit = Math.ceil(WORK_PER_SLICE / (model.rowCount + 1)) + 50;
  for (let iterations = 0, slices = 1; ; slices++) {
    // Each restart forgets HiGHS's guard against stalling, so slices grow, and in the end alternate.
    const dualLeft = dualIterations - iterations;
    const solution = model.solve({
      simplex: dualLeft > 0 || (slices > 200 && slices % 2 === 0) ? 'dual' : 'primal',
      iterationLimit: Math.min(
        iterationLimit * Math.ceil(slices / 20),
        dualLeft > 0 ? dualLeft : Infinity,
      ),
      timeLimit: driver.secondsLeft,
    });
    iterations += solution.iterations;
    driver.clock.noteLongStep(solution.iterations * model.rowCount * SECONDS_PER_WORK);
    onSlice?.(solution.iterations);
    yield;
    if (solution.status !== 'iteration-limit' && solution.status !== 'time-limit') {
      return { ...solution, iterations };
    }
  }
}

/** Given an optimal solution and its duals, returns columns of negative reduced cost, or none. */
export type Pricer = (solution: Solution) => readonly Column[];

export function* columnGeneration(model: Model, price: Pricer, driver: Driver): Task<Solution> {
  for (;;) {
    const solution = yield* solveInSlices(model, driver);
    const columns = solution.status === 'optimal' ? price(solution) : [];
    if (columns.length === 0) {
      return solution;
    }
    model.addColumns(columns);
  }
}

/** How column generation ended. */
export interface Generated {
  /** The last LP that was solved to its end, if any was. */
  readonly solution: Solution | undefined;
  readonly stoppedBy: StopReason;
}

/**
 * Solves a feasible LP again and again from its last basis, until `price` has no column to add.
 * @throws `OptionError` for a bad argument.
 * @throws `OoebpError` with the code `engine` if HiGHS cannot be loaded, or aborts.
 */
export async function generateColumns(
  model: Model,
  price: Pricer,
  options: RunOptions = {},
): Promise<Generated> {
  if (typeof model?.solve !== 'function') {
    throw new OptionError('model', 'must come from withModel');
  }
  checkFunction('price', price);
  const driver = new Driver(options);
  let solution: Solution | undefined;
  function* task(): Task {
    solution = yield* columnGeneration(model, (latest) => price((solution = latest)), driver);
  }
  const stoppedBy = await driver.drive(task());
  return { solution, stoppedBy };
}
