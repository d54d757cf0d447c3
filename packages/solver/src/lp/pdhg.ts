// The primal-dual hybrid gradient method of Chambolle and Pock, with diagonal steps, and with Lu and
// Yang's reflected Halpern averaging. A step is one pass over the columns that are not held at 0.
import { grown } from '../store/arrays.js';
import type { LinearProgram } from './linear-program.js';

/** A plain column has up to so many entries of 1, up to one of -1, and no others. A step on it needs no inner loop, and takes half the time. */
const PLAIN_ONES = 4;
const PLAIN_WIDTH = 5;

/** The state of a column or a row: its iterate, the step's own result, where the solve began, its step size, and two numbers of the LP. */
const [POINT, RESULT, ANCHOR, STEP, FIRST, SECOND, STATE] = [0, 1, 2, 3, 4, 5, 6];

const WORK = { perEntry: 4, perColumn: 8, perRow: 8 };

/** Moves one column by its reduced cost, and returns its reflected value. Its state ends with its cost and its upper. */
function moveColumn(states: Float64Array, at: number, worth: number, pull: number): number {
  const point = states[at + POINT];
  const moved = point - states[at + STEP] * (states[at + FIRST] - worth);
  // Unlike a branch, this cannot mispredict.
  const positive = 0.5 * (moved + Math.abs(moved));
  const value = positive < states[at + SECOND] ? positive : states[at + SECOND];
  const reflected = 2 * value - point;
  states[at + RESULT] = value;
  states[at + POINT] = reflected + pull * (states[at + ANCHOR] - reflected);
  return reflected;
}

/** The working memory of a solve, which the next one takes over. */
export class Pdhg {
  /** The duals of these rows never fall from one to the next. */
  chainFrom = 0;
  chainTo = 0;
  private readonly lp: LinearProgram;
  /** The plain columns fill these slots from the front, and the others from the back. */
  private slots = new Int32Array();
  private plainCount = 0;
  private othersFrom = 0;
  private states = new Float64Array();
  /** By slot, the rows of its ones and then of its -1. The row after the last stands for none. */
  private plainRows = new Int32Array();
  /** The rows that ask something of these columns: so many outside the chain, and then those of the chain. */
  private active = new Int32Array();
  private outsideCount = 0;
  private activeCount = 0;
  /** By row. */
  private y = new Float64Array();
  private results = new Float64Array();
  private steps = new Float64Array();
  private activities = new Float64Array();
  /** Stretches of the chain with one dual. Each has its weighted sum, its weight and its end. */
  private pools = new Float64Array();

  constructor(lp: LinearProgram) {
    this.lp = lp;
  }

  /**
   * Starts from the LP's values and duals, and returns the work of a step.
   * @param weight About how far the duals have to move, over how far the values do.
   */
  start(weight: number): number {
    const { columns, rowCount } = this.lp;
    this.slots = grown(this.slots, columns.count);
    this.states = grown(this.states, STATE * columns.count);
    this.plainRows = grown(this.plainRows, PLAIN_WIDTH * columns.count);
    this.active = grown(this.active, rowCount);
    this.pools = grown(this.pools, 3 * rowCount);
    this.results = grown(this.results, rowCount).fill(0);
    this.steps = grown(this.steps, rowCount).fill(0);
    this.y = grown(this.y, rowCount + 1).fill(0);
    this.activities = grown(this.activities, rowCount + 1).fill(0);
    const columnWork = this.startColumns(weight, rowCount);
    this.activeCount = 0;
    this.startRows(0, this.chainFrom, weight);
    this.startRows(this.chainTo, rowCount, weight);
    this.outsideCount = this.activeCount;
    this.startRows(this.chainFrom, this.chainTo, weight);
    return columnWork + WORK.perRow * this.activeCount;
  }

  /** `pull` draws the iterate back towards where the solve began. */
  step(pull: number): void {
    this.stepPlainColumns(pull);
    this.stepOtherColumns(pull);
    this.stepChain();
    this.stepRows(pull);
  }

  /** Writes the solution to the LP, and returns the factor by which its moves suggest to change the weight. */
  finish(): number {
    const { lp } = this;
    const dualMoves = this.finishDuals();
    lp.objective = lp.error = 0;
    const moves =
      this.finishColumns(0, this.plainCount) +
      this.finishColumns(this.othersFrom, lp.columns.count);
    this.finishRows();
    return moves > 0 && dualMoves > 0 ? Math.sqrt(dualMoves / moves) : 1;
  }

  private startColumns(weight: number, noRow: number): number {
    const { slots, states, plainRows, steps } = this;
    const { count, starts, rows, entries, costs, uppers, values, reducedCosts } = this.lp.columns;
    let plainCount = 0;
    let othersFrom = count;
    let work = 0;
    for (let column = 0; column < count; column++) {
      reducedCosts[column] = 1;
      if (uppers[column] === 0) {
        values[column] = 0;
        continue;
      }
      const first = PLAIN_WIDTH * plainCount;
      let sum = 0;
      let ones = 0;
      let minusOnes = 0;
      for (let k = 0; k < PLAIN_WIDTH; k++) {
        plainRows[first + k] = noRow;
      }
      for (let at = starts[column]; at < starts[column + 1]; at++) {
        sum += Math.abs(entries[at]);
        steps[rows[at]] += Math.abs(entries[at]);
        if (entries[at] === 1 && ones < PLAIN_ONES) {
          plainRows[first + ones++] = rows[at];
        } else if (entries[at] === -1) {
          plainRows[first + PLAIN_ONES] = rows[at];
          minusOnes = 1;
        }
      }
      const length = starts[column + 1] - starts[column];
      const isPlain = length === ones + minusOnes;
      plainCount += isPlain ? 1 : 0;
      othersFrom -= isPlain ? 0 : 1;
      const slot = isPlain ? plainCount - 1 : othersFrom;
      slots[slot] = column;
      states[STATE * slot + POINT] = states[STATE * slot + ANCHOR] = values[column];
      states[STATE * slot + STEP] = 1 / (weight * sum);
      states[STATE * slot + FIRST] = costs[column];
      states[STATE * slot + SECOND] = uppers[column];
      work += WORK.perColumn + WORK.perEntry * (isPlain ? 0 : length);
    }
    this.plainCount = plainCount;
    this.othersFrom = othersFrom;
    return work;
  }

  private startRows(from: number, to: number, weight: number): void {
    const { active, steps, y } = this;
    const { rowLowers, rowUppers, duals } = this.lp;
    const isChain = from === this.chainFrom;
    for (let row = from; row < to; row++) {
      const isBound = rowLowers[row] > -Infinity || rowUppers[row] < Infinity;
      const asksAlone = rowLowers[row] > 0 || (isChain && rowLowers[row] < 0);
      if (steps[row] > 0 ? isBound : asksAlone) {
        active[this.activeCount++] = row;
        steps[row] = weight / Math.max(1, steps[row]);
        y[row] = duals[row];
      }
    }
  }

  private stepPlainColumns(pull: number): void {
    const { states, y, activities, plainRows, plainCount } = this;
    for (let slot = 0; slot < plainCount; slot++) {
      const a = plainRows[PLAIN_WIDTH * slot];
      const b = plainRows[PLAIN_WIDTH * slot + 1];
      const c = plainRows[PLAIN_WIDTH * slot + 2];
      const d = plainRows[PLAIN_WIDTH * slot + 3];
      const e = plainRows[PLAIN_WIDTH * slot + 4];
      const reflected = moveColumn(states, STATE * slot, y[a] + y[b] + y[c] + y[d] - y[e], pull);
      activities[a] += reflected;
      activities[b] += reflected;
      activities[c] += reflected;
      activities[d] += reflected;
      activities[e] -= reflected;
    }
  }

  private stepOtherColumns(pull: number): void {
    const { slots, states, y, activities } = this;
    const { count, starts, rows, entries } = this.lp.columns;
    for (let slot = this.othersFrom; slot < count; slot++) {
      const from = starts[slots[slot]];
      const to = starts[slots[slot] + 1];
      let worth = 0;
      for (let at = from; at < to; at++) {
        worth += entries[at] * y[rows[at]];
      }
      const reflected = moveColumn(states, STATE * slot, worth, pull);
      for (let at = from; reflected !== 0 && at < to; at++) {
        activities[rows[at]] += entries[at] * reflected;
      }
    }
  }

  /** The nearest duals that never fall, by pooling adjacent violators. News then crosses the whole chain in one step. */
  private stepChain(): void {
    const { active, y, steps, activities, results, pools } = this;
    const { rowLowers } = this.lp;
    let top = 0;
    for (let k = this.outsideCount; k < this.activeCount; k++) {
      const row = active[k];
      let weight = 1 / steps[row];
      let sum = y[row] * weight + rowLowers[row] - activities[row];
      for (; top > 0 && pools[top - 3] * weight >= sum * pools[top - 2]; top -= 3) {
        sum += pools[top - 3];
        weight += pools[top - 2];
      }
      pools[top++] = sum;
      pools[top++] = weight;
      pools[top++] = k + 1;
    }
    for (let pool = 0, k = this.outsideCount; pool < top; pool += 3) {
      const dual = Math.max(0, pools[pool] / pools[pool + 1]);
      while (k < pools[pool + 2]) {
        results[active[k++]] = dual;
      }
    }
  }

  private stepRows(pull: number): void {
    const { active, y, steps, activities, results, outsideCount, activeCount } = this;
    const { rowLowers, rowUppers, duals: anchors } = this.lp;
    for (let k = 0; k < activeCount; k++) {
      const row = active[k];
      if (k < outsideCount) {
        const raised = y[row] + steps[row] * (rowLowers[row] - activities[row]);
        const lowered = y[row] + steps[row] * (rowUppers[row] - activities[row]);
        results[row] = raised > 0 ? raised : lowered < 0 ? lowered : 0;
      }
      const reflected = 2 * results[row] - y[row];
      y[row] = reflected + pull * (anchors[row] - reflected);
      activities[row] = 0;
    }
  }

  /** Returns how far they have moved. */
  private finishDuals(): number {
    const { active, results, steps, chainFrom, chainTo } = this;
    const { duals } = this.lp;
    let moves = 0;
    for (let k = 0; k < this.activeCount; k++) {
      moves += (results[active[k]] - duals[active[k]]) ** 2 / steps[active[k]];
    }
    duals.set(results.subarray(0, duals.length));
    for (let row = chainFrom + 1; row < chainTo; row++) {
      duals[row] = Math.max(duals[row], duals[row - 1]);
    }
    return moves;
  }

  /** The objective is the Lagrangian, which is far nearer to the optimum than the cost of values that miss some rows. */
  private finishColumns(from: number, to: number): number {
    const { lp, slots, states, activities } = this;
    const { duals } = lp;
    const { starts, rows, entries, costs, uppers, values, reducedCosts } = lp.columns;
    let moves = 0;
    let objective = 0;
    let error = 0;
    for (let slot = from; slot < to; slot++) {
      const column = slots[slot];
      const value = states[STATE * slot + RESULT];
      let reducedCost = costs[column];
      for (let at = starts[column]; at < starts[column + 1]; at++) {
        reducedCost -= entries[at] * duals[rows[at]];
        activities[rows[at]] += entries[at] * value;
      }
      moves += (value - values[column]) ** 2 / states[STATE * slot + STEP];
      objective += reducedCost * value;
      error += value < uppers[column] ? Math.abs(reducedCost) * value : 0;
      values[column] = value;
      reducedCosts[column] = value > 0 ? 0 : reducedCost;
    }
    lp.objective += objective;
    lp.error += error;
    return moves;
  }

  /** In the shortfall, the chain counts as one row. */
  private finishRows(): void {
    const { lp, active, activities } = this;
    const { rowLowers, rowUppers, duals } = lp;
    let objective = 0;
    let worst = 0;
    let owed = 0;
    for (let k = 0; k < this.activeCount; k++) {
      const row = active[k];
      const lack = rowLowers[row] - activities[row];
      const bound = duals[row] > 0 ? rowLowers[row] : rowUppers[row];
      objective += duals[row] === 0 ? 0 : duals[row] * bound;
      if (k < this.outsideCount) {
        worst = Math.max(worst, lack, activities[row] - rowUppers[row]);
      } else {
        owed = Math.max(0, owed + lack);
      }
    }
    lp.objective += objective;
    lp.shortfall = Math.max(worst, owed);
  }
}
