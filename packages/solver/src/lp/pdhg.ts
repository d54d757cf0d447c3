// The primal-dual hybrid gradient method of Chambolle and Pock, with diagonal steps, and with Lu and
// Yang's reflected Halpern averaging. A step is one pass over the columns that are not held at 0.
import type { Columns } from '../store/columns.js';
import type { LinearProgram } from './linear-program.js';

/** A plain column has up to four entries of 1, up to one of -1, and no others. A step on it needs no inner loop. */
const [PLAIN_ONES, PLAIN_WIDTH] = [4, 5];

/** The state of a column or a row: its iterate, the last step's own result, where the solve began, and its step size. */
const [POINT, RESULT, ANCHOR, STEP, UPPER, COST, LOWER, TOTAL] = [0, 1, 2, 3, 4, 5, 5, 6];
const [COLUMN, ROW] = [6, 7];

const WORK = { perEntry: 4, perColumn: 7, perRow: 7 };

function memoryFor(
  columns: number,
  rows: number,
): Record<'slots' | 'plainRows' | 'active', Int32Array> &
  Record<'columns' | 'rows' | 'pools', Float64Array> {
  return {
    /** The plain columns fill these slots from the front, and the others from the back. */
    slots: new Int32Array(columns),
    columns: new Float64Array(COLUMN * columns),
    /** By slot, where the states of its ones' rows are, and then that of its -1. The row after the last stands for none. */
    plainRows: new Int32Array(PLAIN_WIDTH * columns),
    rows: new Float64Array(ROW * rows),
    /** The rows that ask something of the columns: first those outside the chain, and then the chain's. */
    active: new Int32Array(rows),
    /** Stretches of the chain with one dual. Each has its weighted sum, its weight and its end. */
    pools: new Float64Array(3 * rows),
  };
}

/**
 * All solves share this, so none may yield. V8 compiles arrays that are never replaced into its code, which
 * halves the time of a step. They are large enough for nearly every LP.
 */
const MEMORY = /* @__PURE__ */ memoryFor(2 ** 15, 2 ** 13);

/** Moves one column by the worth of its entries, and returns its reflected value. */
function moveColumn(slot: number, worth: number, pull: number): number {
  const { columns } = MEMORY;
  const at = COLUMN * slot;
  const point = columns[at + POINT];
  const moved = point - columns[at + STEP] * (columns[at + COST] - worth);
  // Unlike a branch, this cannot mispredict.
  const positive = 0.5 * (moved + Math.abs(moved));
  const upper = columns[at + UPPER];
  const value = positive < upper ? positive : upper;
  const reflected = 2 * value - point;
  columns[at + RESULT] = value;
  columns[at + POINT] = reflected + pull * (columns[at + ANCHOR] - reflected);
  return reflected;
}

function stepPlainColumns(count: number, pull: number): void {
  const { rows, plainRows } = MEMORY;
  for (let slot = 0, at = 0; slot < count; slot++, at += PLAIN_WIDTH) {
    const a = plainRows[at];
    const b = plainRows[at + 1];
    const c = plainRows[at + 2];
    const d = plainRows[at + 3];
    const e = plainRows[at + 4];
    const reflected = moveColumn(slot, rows[a] + rows[b] + rows[c] + rows[d] - rows[e], pull);
    rows[a + TOTAL] += reflected;
    rows[b + TOTAL] += reflected;
    rows[c + TOTAL] += reflected;
    rows[d + TOTAL] += reflected;
    rows[e + TOTAL] -= reflected;
  }
}

function stepOtherColumns(store: Columns, first: number, pull: number): void {
  const { slots, rows } = MEMORY;
  const { count, starts, rows: rowOf, entries } = store;
  for (let slot = first; slot < count; slot++) {
    const from = starts[slots[slot]];
    const to = starts[slots[slot] + 1];
    let worth = 0;
    for (let at = from; at < to; at++) {
      worth += entries[at] * rows[ROW * rowOf[at] + POINT];
    }
    const reflected = moveColumn(slot, worth, pull);
    for (let at = from; reflected !== 0 && at < to; at++) {
      rows[ROW * rowOf[at] + TOTAL] += entries[at] * reflected;
    }
  }
}

function moveRow(at: number, dual: number, pull: number): void {
  const { rows } = MEMORY;
  const reflected = 2 * dual - rows[at + POINT];
  rows[at + RESULT] = dual;
  rows[at + POINT] = reflected + pull * (rows[at + ANCHOR] - reflected);
  rows[at + TOTAL] = 0;
}

function stepRows(count: number, pull: number): void {
  const { rows, active } = MEMORY;
  for (let k = 0; k < count; k++) {
    const at = ROW * active[k];
    const raised = rows[at + POINT] + rows[at + STEP] * (rows[at + LOWER] - rows[at + TOTAL]);
    const lowered = rows[at + POINT] + rows[at + STEP] * (rows[at + UPPER] - rows[at + TOTAL]);
    moveRow(at, (raised > 0 ? raised : 0) + (lowered < 0 ? lowered : 0), pull);
  }
}

/** The nearest duals that never fall, by pooling adjacent violators. News then crosses the whole chain in one step. */
function stepChain(from: number, to: number, pull: number): void {
  const { rows, active, pools } = MEMORY;
  let top = 0;
  for (let k = from; k < to; k++) {
    const at = ROW * active[k];
    let weight = 1 / rows[at + STEP];
    let sum = rows[at + POINT] * weight + rows[at + LOWER] - rows[at + TOTAL];
    for (; top > 0 && pools[top - 3] * weight >= sum * pools[top - 2]; top -= 3) {
      sum += pools[top - 3];
      weight += pools[top - 2];
    }
    pools[top++] = sum;
    pools[top++] = weight;
    pools[top++] = k + 1;
  }
  for (let pool = 0, k = from; pool < top; pool += 3) {
    const dual = Math.max(0, pools[pool] / pools[pool + 1]);
    while (k < pools[pool + 2]) {
      moveRow(ROW * active[k++], dual, pull);
    }
  }
}

export interface RowRange {
  readonly from: number;
  readonly to: number;
}

/** One solve, from an LP's values and duals. */
export class Pdhg {
  /** Of one step. */
  work = 0;
  private readonly lp: LinearProgram;
  private readonly chains: readonly RowRange[];
  private plainCount = 0;
  private othersFrom: number;
  /** Among the active rows, where each chain begins, and where the last one ends. */
  private readonly chainStarts: Int32Array;
  private activeCount = 0;

  /**
   * @param chains In order. The duals of a chain's rows never fall from one to the next.
   * @param weight About how far the duals have to move, over how far the values do.
   */
  constructor(lp: LinearProgram, chains: readonly RowRange[], weight: number) {
    const { columns, rowCount } = lp;
    if (columns.count > MEMORY.slots.length || rowCount >= MEMORY.active.length) {
      Object.assign(MEMORY, memoryFor(2 * columns.count, 2 * rowCount));
    }
    this.lp = lp;
    this.chains = chains;
    this.othersFrom = columns.count;
    MEMORY.rows.fill(0, 0, ROW * (rowCount + 1));
    this.startColumns(weight, rowCount);
    for (let k = 0; k <= chains.length; k++) {
      const from = k > 0 ? chains[k - 1].to : 0;
      this.startRows(from, k < chains.length ? chains[k].from : rowCount, weight, false);
    }
    this.chainStarts = new Int32Array(chains.length + 1);
    this.chainStarts[0] = this.activeCount;
    for (let k = 0; k < chains.length; k++) {
      this.startRows(chains[k].from, chains[k].to, weight, true);
      this.chainStarts[k + 1] = this.activeCount;
    }
    this.work += WORK.perRow * this.activeCount;
  }

  /** Takes so many steps, and writes the solution to the LP. Returns the factor by which its moves suggest to change the weight. */
  run(steps: number): number {
    const { lp, chains, plainCount, othersFrom, chainStarts } = this;
    for (let step = 1; step <= steps; step++) {
      // It draws the iterate back towards where the solve began.
      const pull = 1 / (step + 1);
      stepPlainColumns(plainCount, pull);
      stepOtherColumns(lp.columns, othersFrom, pull);
      stepRows(chainStarts[0], pull);
      for (let k = 0; k < chains.length; k++) {
        stepChain(chainStarts[k], chainStarts[k + 1], pull);
      }
    }
    lp.objective = lp.error = lp.shortfall = 0;
    const dualMoves = this.finishDuals();
    for (const { from, to } of chains) {
      for (let row = from + 1; row < to; row++) {
        lp.duals[row] = Math.max(lp.duals[row], lp.duals[row - 1]);
      }
    }
    const moves =
      this.finishColumns(0, plainCount) + this.finishColumns(othersFrom, lp.columns.count);
    this.finishShortfall();
    return moves > 0 && dualMoves > 0 ? Math.sqrt(dualMoves / moves) : 1;
  }

  private startColumns(weight: number, noRow: number): void {
    const { slots, columns, plainRows, rows } = MEMORY;
    const {
      count,
      starts,
      rows: rowOf,
      entries,
      costs,
      uppers,
      values,
      reducedCosts,
    } = this.lp.columns;
    for (let column = 0; column < count; column++) {
      reducedCosts[column] = 1;
      values[column] = Math.min(values[column], uppers[column]);
      if (uppers[column] === 0) {
        continue;
      }
      const first = PLAIN_WIDTH * this.plainCount;
      let sum = 0;
      let ones = 0;
      let minusOnes = 0;
      for (let k = 0; k < PLAIN_WIDTH; k++) {
        plainRows[first + k] = ROW * noRow;
      }
      for (let at = starts[column]; at < starts[column + 1]; at++) {
        sum += Math.abs(entries[at]);
        rows[ROW * rowOf[at] + STEP] += Math.abs(entries[at]);
        if (entries[at] === 1 && ones < PLAIN_ONES) {
          plainRows[first + ones++] = ROW * rowOf[at];
        } else if (entries[at] === -1) {
          plainRows[first + PLAIN_ONES] = ROW * rowOf[at];
          minusOnes = 1;
        }
      }
      const length = starts[column + 1] - starts[column];
      const plain = length === ones + minusOnes ? 1 : 0;
      this.othersFrom -= 1 - plain;
      const slot = plain ? this.plainCount++ : this.othersFrom;
      slots[slot] = column;
      columns[COLUMN * slot + POINT] = columns[COLUMN * slot + ANCHOR] = values[column];
      columns[COLUMN * slot + STEP] = 1 / (weight * sum);
      columns[COLUMN * slot + COST] = costs[column];
      columns[COLUMN * slot + UPPER] = uppers[column];
      this.work += WORK.perColumn + WORK.perEntry * (1 - plain) * length;
    }
  }

  private startRows(from: number, to: number, weight: number, isChain: boolean): void {
    const { rows, active } = MEMORY;
    const { rowLowers, rowUppers, duals } = this.lp;
    for (let row = from, at = ROW * from; row < to; row++, at += ROW) {
      const isBound = Math.min(-rowLowers[row], rowUppers[row]) < Infinity;
      const asksAlone = (isChain ? Math.abs(rowLowers[row]) : rowLowers[row]) > 0;
      if (rows[at + STEP] > 0 ? isBound : asksAlone) {
        active[this.activeCount++] = row;
        rows[at + STEP] = weight / Math.max(1, rows[at + STEP]);
        rows[at + POINT] = rows[at + ANCHOR] = duals[row];
        rows[at + LOWER] = rowLowers[row];
        rows[at + UPPER] = rowUppers[row];
      }
    }
  }

  /** Returns how far they have moved. */
  private finishDuals(): number {
    const { rows, active } = MEMORY;
    const { lp } = this;
    let moves = 0;
    lp.duals.fill(0);
    for (let k = 0; k < this.activeCount; k++) {
      const at = ROW * active[k];
      const dual = (lp.duals[active[k]] = rows[at + RESULT]);
      moves += (dual - rows[at + ANCHOR]) ** 2 / rows[at + STEP];
      lp.objective += dual === 0 ? 0 : dual * rows[at + (dual > 0 ? LOWER : UPPER)];
    }
    return moves;
  }

  /** The objective is the Lagrangian, which is far nearer to the optimum than the cost of values that miss some rows. */
  private finishColumns(from: number, to: number): number {
    const { slots, columns, rows } = MEMORY;
    const { lp } = this;
    const { starts, rows: rowOf, entries, costs, uppers, values, reducedCosts } = lp.columns;
    let moves = 0;
    for (let slot = from; slot < to; slot++) {
      const column = slots[slot];
      const value = columns[COLUMN * slot + RESULT];
      let reducedCost = costs[column];
      for (let at = starts[column]; at < starts[column + 1]; at++) {
        reducedCost -= entries[at] * lp.duals[rowOf[at]];
        rows[ROW * rowOf[at] + TOTAL] += entries[at] * value;
      }
      moves += (value - values[column]) ** 2 / columns[COLUMN * slot + STEP];
      lp.objective += reducedCost * value;
      lp.error += value < uppers[column] ? Math.abs(reducedCost) * value : 0;
      values[column] = value;
      reducedCosts[column] = value > 0 ? 0 : reducedCost;
    }
    return moves;
  }

  /** A chain counts as one row. */
  private finishShortfall(): void {
    const { rows, active } = MEMORY;
    const { chainStarts } = this;
    let worst = 0;
    for (let k = 0; k < chainStarts[0]; k++) {
      const at = ROW * active[k];
      worst = Math.max(
        worst,
        rows[at + LOWER] - rows[at + TOTAL],
        rows[at + TOTAL] - rows[at + UPPER],
      );
    }
    for (let chain = 1; chain < chainStarts.length; chain++) {
      let owed = 0;
      for (let k = chainStarts[chain - 1]; k < chainStarts[chain]; k++) {
        owed = Math.max(0, owed + rows[ROW * active[k] + LOWER] - rows[ROW * active[k] + TOTAL]);
      }
      worst = Math.max(worst, owed);
    }
    this.lp.shortfall = worst;
  }
}
