// The simplex method with the inverse of the basis written out. Up to a few hundred rows, that is about as
// fast as HiGHS, and it has nothing to load.
import type { Task } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import { Basis } from './basis.js';
import type { LinearProgram } from './linear-program.js';

const PARAMETERS = {
  /** A value may pass its bound by this, and a reduced cost may have the wrong sign by as much. */
  tolerance: 1e-7,
  /** A smaller entry is no pivot. */
  leastPivot: 1e-6,
  /** A longer row of the inverse has lost too many digits to prove anything. */
  longestRow: 1e4,
  /** Ties are broken by moving values or reduced costs about this far. Each phase moves them less, by this factor. */
  nudge: 1e-6,
  nudgeFactor: 0.3,
  mostPhases: 12,
  /** It is stuck after so many pivots in one phase. */
  pivotsPerRow: 100,
};

/** `stuck` says nothing about the LP. */
export type Outcome = 'optimal' | 'infeasible' | 'stuck';

/** How a pivot has gone. */
const [MOVED, DONE, BLOCKED] = [0, 1, 2];

export class DenseSimplex {
  readonly basis: Basis;
  private readonly effort: Effort;

  constructor(lp: LinearProgram, effort: Effort) {
    this.basis = new Basis(lp, effort);
    this.effort = effort;
  }

  /** A dual phase mends the values, and a primal one the reduced costs. Each starts from exact ones, and nudges the other kind. */
  *solve(): Task<Outcome> {
    const { basis, effort } = this;
    const { tolerance, nudgeFactor, mostPhases, pivotsPerRow } = PARAMETERS;
    basis.load();
    let wasBlocked = false;
    for (let phase = 0, nudge = PARAMETERS.nudge; phase < mostPhases; phase++) {
      basis.refresh(wasBlocked);
      const isDual = this.chooseLeaving() >= 0;
      if (!isDual && this.chooseEntering() < 0) {
        basis.store();
        return 'optimal';
      }
      if (isDual) {
        this.nudgeReducedCosts(nudge + tolerance);
      } else {
        this.nudgeValues(nudge);
      }
      let [state, pivots] = [MOVED, 0];
      for (; state === MOVED && pivots < pivotsPerRow * basis.rowCount; pivots++) {
        state = isDual ? this.pivotDual() : this.pivotPrimal();
        if (effort.isDue()) {
          yield;
        }
      }
      // Tiny pivots can spoil the inverse and so block the next. Only a fresh inverse tells that from a real block.
      if (state === MOVED || (state === BLOCKED && wasBlocked && pivots === 1)) {
        return state === BLOCKED && isDual && this.isSurelyInfeasible() ? 'infeasible' : 'stuck';
      }
      wasBlocked = state === BLOCKED;
      nudge *= nudgeFactor;
    }
    return 'stuck';
  }

  /** Near a singular basis, rounding errors can block a pivot too. */
  private isSurelyInfeasible(): boolean {
    const { basic, values, lowers, uppers } = this.basis;
    const place = this.chooseLeaving();
    const variable = basic[place];
    const excess = Math.max(
      lowers[variable] - values[variable],
      values[variable] - uppers[variable],
    );
    const length = Math.sqrt(this.basis.normOf(place));
    return length < PARAMETERS.longestRow && excess > PARAMETERS.leastPivot * length;
  }

  /** New columns may have the wrong sign by any amount. */
  private nudgeReducedCosts(nudge: number): void {
    const { moves, reducedCosts } = this.basis;
    for (let variable = 0; variable < this.basis.count; variable++) {
      const least = nudge * (1 + this.effort.random.fraction());
      const move = moves[variable];
      reducedCosts[variable] = move * Math.max(least, move * reducedCosts[variable]);
    }
  }

  private nudgeValues(nudge: number): void {
    const { basic, values, lowers, uppers } = this.basis;
    for (const variable of basic) {
      const range = uppers[variable] - lowers[variable];
      const least = Math.min(range / 2, nudge * (1 + this.effort.random.fraction()));
      const raised = Math.max(values[variable], lowers[variable] + least);
      values[variable] = Math.min(raised, uppers[variable] - least);
    }
  }

  /** By the steepest edge, the place in the basis whose value is furthest outside its bounds, or -1. */
  private chooseLeaving(): number {
    const { basis } = this;
    const { basic, values, lowers, uppers } = basis;
    let best = -1;
    let bestScore = 0;
    for (let place = 0; place < basic.length; place++) {
      const variable = basic[place];
      const excess = Math.max(
        lowers[variable] - values[variable],
        values[variable] - uppers[variable],
      );
      const score = excess > PARAMETERS.tolerance ? (excess * excess) / basis.normOf(place) : 0;
      best = score > bestScore ? place : best;
      bestScore = Math.max(score, bestScore);
    }
    return best;
  }

  /** By the devex rule, the variable that gains most, or -1. */
  private chooseEntering(): number {
    const { moves, reducedCosts, weights, count } = this.basis;
    let best = -1;
    let bestScore = 0;
    for (let variable = 0; variable < count; variable++) {
      const gain = -moves[variable] * reducedCosts[variable];
      if (gain > PARAMETERS.tolerance && gain * gain > bestScore * weights[variable]) {
        best = variable;
        bestScore = (gain * gain) / weights[variable];
      }
    }
    return best;
  }

  private pivotDual(): number {
    const { basis } = this;
    const { basic, values, lowers, uppers, moves, reducedCosts, row, rates, slacks } = basis;
    const place = this.chooseLeaving();
    if (place < 0) {
      return DONE;
    }
    const leaving = basic[place];
    const isBelow = values[leaving] < lowers[leaving];
    basis.readRow(place);
    for (let variable = 0; variable < basis.count; variable++) {
      rates[variable] = (isBelow ? -1 : 1) * moves[variable] * row[variable];
      slacks[variable] = moves[variable] * reducedCosts[variable];
    }
    const entering = firstToBlock(rates, slacks, basis.count);
    if (entering < 0) {
      return BLOCKED;
    }
    basis.readColumn(entering);
    const bound = (isBelow ? lowers : uppers)[leaving];
    basis.shift(entering, (values[leaving] - bound) / row[entering]);
    basis.exchange(place, entering, isBelow ? 1 : -1);
    return MOVED;
  }

  private pivotPrimal(): number {
    const { basis } = this;
    const { basic, values, lowers, uppers, moves, column, rates, slacks } = basis;
    const entering = this.chooseEntering();
    if (entering < 0) {
      return DONE;
    }
    const move = moves[entering];
    basis.readColumn(entering);
    for (let place = 0; place < basic.length; place++) {
      const variable = basic[place];
      const below = values[variable] - lowers[variable];
      const above = uppers[variable] - values[variable];
      rates[place] = Math.abs(column[place]);
      slacks[place] = move * column[place] > 0 ? below : above;
    }
    const place = firstToBlock(rates, slacks, basic.length);
    const step = place < 0 ? Infinity : Math.max(0, slacks[place]) / rates[place];
    const range = uppers[entering] - lowers[entering];
    if (Math.min(step, range) === Infinity) {
      return BLOCKED;
    }
    basis.shift(entering, move * Math.min(step, range));
    moves[entering] = -move;
    if (step < range) {
      basis.readRow(place);
      basis.exchange(place, entering, Math.sign(move * column[place]));
    }
    return MOVED;
  }
}

/** Harris's ratio test: of the slacks that run out about first at these rates, the one with the highest rate, or -1. */
function firstToBlock(rates: Float64Array, slacks: Float64Array, count: number): number {
  const { tolerance, leastPivot } = PARAMETERS;
  let longest = Infinity;
  for (let k = 0; k < count; k++) {
    if (rates[k] > leastPivot && slacks[k] + tolerance < longest * rates[k]) {
      longest = Math.max(0, slacks[k] + tolerance) / rates[k];
    }
  }
  let best = -1;
  let bestRate = leastPivot;
  for (let k = 0; k < count; k++) {
    if (rates[k] > bestRate && slacks[k] <= longest * rates[k]) {
      best = k;
      bestRate = rates[k];
    }
  }
  return best;
}
