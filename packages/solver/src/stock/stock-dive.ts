// Rounds a stock's LP to a packing.
import type { Task } from '@ooebp/core/internal';
import { EPSILON } from '../kernel/duals.js';
import { Rounding, type StepSettings } from '../kernel/rounding.js';
import type { TypedBins } from './job.js';
import type { StockLp } from './stock-lp.js';
import { binsOf } from './stock-master.js';

const STEPS: StepSettings = {
  rounds: 2,
  rescueRounds: 8,
  negligible: 0.001,
  rowsPerBin: 100,
  mayRetreat: true,
};

/** Steps that one dive may take back. */
const BACKTRACKS = 4;

/**
 * The bins that it takes from the solved LP, as far as the LP stays within `price`. They may hold only some of the
 * items. `noise` varies its choices. The LP is then as before, but not solved.
 */
export function* dive(lp: StockLp, price: number, noise: number): Task<TypedBins[]> {
  const { job, master, moneyScale } = lp;
  // Each step is priced until the LP is back within the ceiling, and no further.
  const rounding = new Rounding(lp, { roundUp: () => Infinity }, STEPS);
  yield* rounding.round({
    ceiling: price / moneyScale + EPSILON,
    backtracks: BACKTRACKS,
    urgencyOf: () => noise * master.effort.random.fraction(),
  });
  const bins = binsOf(job, rounding.taken);
  rounding.retreat(Infinity);
  return bins;
}
