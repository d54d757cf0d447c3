import type { Task } from '@ooebp/core/internal';
import type { Solution } from '@ooebp/ilp';
import { type Model, solveInSlices } from '@ooebp/ilp/internal';
import type { Effort } from '../effort.js';

/** Fitted to HiGHS's times: an iteration's work for each row and column, and the iterations that a call costs. */
const WORK = { perRow: 70, perColumn: 8, iterationsToStart: 30 };
const INTERIOR_POINT_WORK_PER_ROW = 1.2e5;

/** Solves an LP from its last basis, and counts the work as it goes. */
export function solveLp(model: Model, effort: Effort): Task<Solution> {
  const perIteration = WORK.perRow * model.rowCount + WORK.perColumn * model.columnCount;
  return solveInSlices(model, effort.run, (iterations) => {
    effort.work += (iterations + WORK.iterationsToStart) * perIteration;
  });
}

/** Gives a new LP its first basis in one call, which takes a few tenths of a second for a thousand rows. */
export function* findFirstBasis(model: Model, effort: Effort): Task {
  model.solve({ interiorPoint: true, timeLimit: effort.run.secondsLeft });
  effort.work += INTERIOR_POINT_WORK_PER_ROW * model.rowCount;
  yield;
}
