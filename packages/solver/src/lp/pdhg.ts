// The primal-dual hybrid gradient method of Chambolle and Pock, with diagonal steps, and with Lu and
// Yang's reflected Halpern averaging. A step is one pass over the matrix.

/** A plain column has up to so many entries of 1, up to one of -1, and no others. A step on it needs no inner loop, and takes half the time. */
export const PLAIN_ONES = 4;
const PLAIN_WIDTH = PLAIN_ONES + 1;

/** An LP by columns: the least `costs` · x, for 0 ≤ x ≤ `uppers` and rows within their bounds. Row 0 must be free. */
export interface SparseLp {
  /** Column j has the entries from `starts[j]` up to `starts[j + 1]`. */
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly entries: Float64Array;
  readonly costs: Float64Array;
  readonly uppers: Float64Array;
  readonly rowLowers: Float64Array;
  readonly rowUppers: Float64Array;
  /** So many columns at the front are plain. */
  readonly plainCount: number;
  /** The duals of these rows never fall from one to the next. */
  readonly chainFrom: number;
  readonly chainTo: number;
}

/** Within 0 and `upper`. The first needs no branch, which would mispredict. */
function clamp(value: number, upper: number): number {
  const positive = 0.5 * (value + Math.abs(value));
  return positive < upper ? positive : upper;
}

/** A run from one starting point, which anchors it. */
export class Pdhg {
  /** The solution so far. */
  readonly values: Float64Array;
  readonly duals: Float64Array;
  private readonly lp: SparseLp;
  private readonly weight: number;
  private readonly anchor: { readonly x: Float64Array; readonly y: Float64Array };
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly xSteps: Float64Array;
  private readonly ySteps: Float64Array;
  private readonly activities: Float64Array;
  /** Stretches of the chain with one dual: their weighted sums, their weights and their ends. */
  private readonly poolSums: Float64Array;
  private readonly poolWeights: Float64Array;
  private readonly poolEnds: Int32Array;
  /** By plain column, the rows of its ones and then of its -1. Row 0 stands for none. */
  private readonly plainRows: Int32Array;
  private steps = 0;

  /** `weight` is about how far the duals have to move, over how far the values do. */
  constructor(lp: SparseLp, values: Float64Array, duals: Float64Array, weight: number) {
    const { starts, rows, entries } = lp;
    this.lp = lp;
    this.weight = weight;
    this.anchor = { x: values, y: duals };
    this.values = values.slice();
    this.duals = duals.slice();
    this.x = values.slice();
    this.y = duals.slice();
    this.activities = new Float64Array(duals.length);
    this.poolSums = new Float64Array(lp.chainTo - lp.chainFrom);
    this.poolWeights = new Float64Array(this.poolSums.length);
    this.poolEnds = new Int32Array(this.poolSums.length);
    const xSteps = (this.xSteps = new Float64Array(values.length));
    const ySteps = (this.ySteps = new Float64Array(duals.length));
    for (let column = 0; column < values.length; column++) {
      let sum = 0;
      for (let k = starts[column]; k < starts[column + 1]; k++) {
        sum += Math.abs(entries[k]);
        ySteps[rows[k]] += Math.abs(entries[k]);
      }
      xSteps[column] = 1 / (weight * sum);
    }
    const plainRows = (this.plainRows = new Int32Array(PLAIN_WIDTH * lp.plainCount));
    for (let column = 0; column < lp.plainCount; column++) {
      for (let k = starts[column], ones = 0; k < starts[column + 1]; k++) {
        plainRows[PLAIN_WIDTH * column + (entries[k] > 0 ? ones++ : PLAIN_ONES)] = rows[k];
      }
    }
    for (let row = 0; row < duals.length; row++) {
      ySteps[row] = weight / Math.max(1, ySteps[row]);
    }
  }

  step(): void {
    const pull = 1 / (++this.steps + 1);
    this.stepPlainValues(pull);
    this.stepOtherValues(pull);
    this.stepDuals();
    this.straightenChain();
    this.averageDuals(pull);
  }

  /** The weight that this run's own moves suggest. */
  observedWeight(): number {
    const { values, duals, anchor, xSteps, ySteps, weight } = this;
    let [primal, dual] = [0, 0];
    for (let column = 0; column < values.length; column++) {
      primal += (values[column] - anchor.x[column]) ** 2 / xSteps[column];
    }
    for (let row = 0; row < duals.length; row++) {
      dual += (duals[row] - anchor.y[row]) ** 2 / ySteps[row];
    }
    return primal > 0 && dual > 0 ? weight * Math.sqrt(dual / primal) : weight;
  }

  /** The most that the solution lacks in any row. The chain counts as one. */
  worstShortfall(): number {
    const { values } = this;
    const { starts, rows, entries, rowLowers, rowUppers, chainFrom, chainTo } = this.lp;
    const activities = new Float64Array(rowLowers.length);
    for (let column = 0; column < values.length; column++) {
      for (let k = starts[column]; values[column] > 0 && k < starts[column + 1]; k++) {
        activities[rows[k]] += entries[k] * values[column];
      }
    }
    let [worst, owed] = [0, 0];
    for (let row = 0; row < activities.length; row++) {
      if (row >= chainFrom && row < chainTo) {
        owed = Math.max(0, owed + rowLowers[row] - activities[row]);
      } else {
        worst = Math.max(worst, rowLowers[row] - activities[row], activities[row] - rowUppers[row]);
      }
    }
    return Math.max(worst, owed);
  }

  private stepPlainValues(pull: number): void {
    const { x, y, xSteps, values, activities, plainRows } = this;
    const { costs, uppers, plainCount } = this.lp;
    const anchor = this.anchor.x;
    for (let column = 0, k = 0; column < plainCount; column++, k += PLAIN_WIDTH) {
      const a = plainRows[k];
      const b = plainRows[k + 1];
      const c = plainRows[k + 2];
      const d = plainRows[k + 3];
      const e = plainRows[k + 4];
      const reducedCost = costs[column] - y[a] - y[b] - y[c] - y[d] + y[e];
      const value = clamp(x[column] - xSteps[column] * reducedCost, uppers[column]);
      const reflected = 2 * value - x[column];
      values[column] = value;
      x[column] = reflected + pull * (anchor[column] - reflected);
      activities[a] += reflected;
      activities[b] += reflected;
      activities[c] += reflected;
      activities[d] += reflected;
      activities[e] -= reflected;
    }
  }

  private stepOtherValues(pull: number): void {
    const { x, y, xSteps, values, activities } = this;
    const { starts, rows, entries, costs, uppers, plainCount } = this.lp;
    const anchor = this.anchor.x;
    for (let column = plainCount; column < x.length; column++) {
      const to = starts[column + 1];
      let reducedCost = costs[column];
      for (let k = starts[column]; k < to; k++) {
        reducedCost -= entries[k] * y[rows[k]];
      }
      const value = clamp(x[column] - xSteps[column] * reducedCost, uppers[column]);
      const reflected = 2 * value - x[column];
      values[column] = value;
      x[column] = reflected + pull * (anchor[column] - reflected);
      for (let k = starts[column]; reflected !== 0 && k < to; k++) {
        activities[rows[k]] += entries[k] * reflected;
      }
    }
  }

  private stepDuals(): void {
    const { y, ySteps, duals, activities } = this;
    const { rowLowers, rowUppers, chainFrom, chainTo } = this.lp;
    for (let row = 0; row < y.length; row++) {
      const raised = y[row] + ySteps[row] * (rowLowers[row] - activities[row]);
      duals[row] =
        raised > 0 || (row >= chainFrom && row < chainTo)
          ? raised
          : Math.min(0, y[row] + ySteps[row] * (rowUppers[row] - activities[row]));
      activities[row] = 0;
    }
  }

  /** The nearest duals that never fall, by pooling adjacent violators. News then crosses the whole chain in one step. */
  private straightenChain(): void {
    const { duals, ySteps, poolSums, poolWeights, poolEnds } = this;
    const { chainFrom, chainTo } = this.lp;
    let pools = 0;
    for (let row = chainFrom; row < chainTo; row++) {
      let weight = 1 / ySteps[row];
      let sum = duals[row] * weight;
      while (pools > 0 && poolSums[pools - 1] * weight >= sum * poolWeights[pools - 1]) {
        sum += poolSums[--pools];
        weight += poolWeights[pools];
      }
      poolSums[pools] = sum;
      poolWeights[pools] = weight;
      poolEnds[pools++] = row + 1;
    }
    for (let pool = 0, row = chainFrom; pool < pools; pool++) {
      const dual = Math.max(0, poolSums[pool] / poolWeights[pool]);
      while (row < poolEnds[pool]) {
        duals[row++] = dual;
      }
    }
  }

  private averageDuals(pull: number): void {
    const { y, duals } = this;
    const anchor = this.anchor.y;
    for (let row = 0; row < y.length; row++) {
      const reflected = 2 * duals[row] - y[row];
      y[row] = reflected + pull * (anchor[row] - reflected);
    }
  }
}
