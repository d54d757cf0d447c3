import type { Task } from '@ooebp/core/internal';
import type { Column, Row } from '@ooebp/ilp';
import type { Effort } from '../work/effort.js';
import { LinearProgram, type Variable } from './linear-program.js';
import { Pdhg, PLAIN_ONES, type SparseLp } from './pdhg.js';

/** How far the duals have to move, over how far the values do. It follows each solve's own moves, within these limits. */
const WEIGHT = { first: 0.01, least: 1e-4, most: 0.05, bias: 1.5 };

/** Of a step. A solve also has to gather its columns. */
const WORK = { perEntry: 4, perColumn: 10, perRow: 8, toStartPerColumn: 200, toStart: 1e5 };

interface Entries {
  readonly cost: number;
  readonly rows: number[];
  readonly values: number[];
  isPlain: boolean;
}

function isPlain(values: readonly number[]): boolean {
  const ones = values.reduce((count, value) => count + (value === 1 ? 1 : 0), 0);
  return (
    ones <= PLAIN_ONES &&
    (ones === values.length || (ones === values.length - 1 && values.includes(-1)))
  );
}

/** An LP that gets nearer to its optimum with each solve, by cheap steps. Its solutions lie inside the optimal face. */
export class FirstOrderLp extends LinearProgram {
  readonly isExact = false;
  private readonly steps: number;
  private weight = WEIGHT.first;
  private readonly effort: Effort;
  private columns: Entries[] = [];
  private chain = { from: 0, to: 0 };

  /** Each solve takes so many steps. */
  constructor(effort: Effort, steps: number) {
    super();
    this.steps = steps;
    this.effort = effort;
  }

  override addRows(rows: readonly Row[]): number {
    const first = super.addRows(rows);
    rows.forEach(({ indices = [], values }, row) =>
      indices.forEach((column, k) => {
        const entries = this.columns[column];
        entries.rows.push(first + row);
        entries.values.push(values?.[k] ?? 1);
        entries.isPlain = isPlain(entries.values);
      }),
    );
    return first;
  }

  override addColumn(column: Column): Variable {
    const { cost, indices = [] } = column;
    const values = indices.map((_, k) => column.values?.[k] ?? 1);
    this.columns.push({ cost, rows: indices.slice(), values, isPlain: isPlain(values) });
    return super.addColumn(column);
  }

  override deleteColumns(deleted: ReadonlySet<Variable>): void {
    this.columns = this.columns.filter((_, index) => !deleted.has(this.variables[index]));
    super.deleteColumns(deleted);
  }

  chainRows(from: number, to: number): void {
    this.chain = { from, to };
  }

  *solve(): Task<boolean> {
    const { effort } = this;
    const live = this.liveVariables();
    const { lp, rowsInUse } = this.compress(live);
    const values = new Float64Array(live.length);
    live.forEach(({ value }, k) => (values[k] = value));
    const duals = new Float64Array(rowsInUse.length + 1);
    rowsInUse.forEach((row, k) => (duals[k + 1] = this.duals[row] ?? 0));
    const pdhg = new Pdhg(lp, values, duals, this.weight);
    const work =
      WORK.perEntry * (lp.rows.length - lp.starts[lp.plainCount]) +
      WORK.perColumn * live.length +
      WORK.perRow * duals.length;
    effort.work += WORK.toStart + WORK.toStartPerColumn * this.variables.length;
    for (let step = 0; step < this.steps; step++) {
      pdhg.step();
      effort.work += work;
      if (effort.isDue()) {
        yield;
      }
    }
    live.forEach((variable, k) => (variable.value = pdhg.values[k]));
    this.duals = new Float64Array(this.rowCount);
    rowsInUse.forEach((row, k) => (this.duals[row] = pdhg.duals[k + 1]));
    for (let row = this.chain.from + 1; row < this.chain.to; row++) {
      this.duals[row] = Math.max(this.duals[row], this.duals[row - 1]);
    }
    // The fourth root steadies it, and unlike a power it is the same on every machine.
    const change = Math.sqrt(Math.sqrt((WEIGHT.bias * pdhg.observedWeight()) / this.weight));
    this.weight = Math.min(WEIGHT.most, Math.max(WEIGHT.least, this.weight * change));
    this.shortfall = pdhg.worstShortfall();
    this.assess();
    return (this.isSolved = true);
  }

  dispose(): void {
    // It holds nothing but garbage-collected memory.
  }

  /** The objective is the Lagrangian, which is far nearer to the optimum than the cost of values that miss some rows. */
  private assess(): void {
    const { duals, rowBounds } = this;
    let [objective, error] = [0, 0];
    for (const variable of this.variables) {
      if (variable.upper === 0) {
        continue;
      }
      const { cost, rows, values } = this.columns[variable.index];
      let reducedCost = cost;
      for (let k = 0; k < rows.length; k++) {
        reducedCost -= values[k] * duals[rows[k]];
      }
      objective += reducedCost * variable.value;
      error += variable.value < variable.upper ? Math.abs(reducedCost) * variable.value : 0;
      variable.reducedCost = variable.value > 0 ? 0 : reducedCost;
    }
    for (const { index, lower, upper } of rowBounds) {
      objective += duals[index] === 0 ? 0 : duals[index] * (duals[index] > 0 ? lower : upper);
    }
    this.objective = objective;
    this.error = error;
  }

  /** Those that are not held at 0, the plain ones first. */
  private liveVariables(): Variable[] {
    const [plain, others]: Variable[][] = [[], []];
    for (const variable of this.variables) {
      if (variable.upper === 0) {
        [variable.value, variable.reducedCost] = [0, 1];
      } else {
        (this.columns[variable.index].isPlain ? plain : others).push(variable);
      }
    }
    return plain.concat(others);
  }

  /** These columns, without the rows that ask nothing of them. Row 0 is free, and takes the entries of those. */
  private compress(live: readonly Variable[]): { lp: SparseLp; rowsInUse: number[] } {
    const { columns, rowBounds, chain } = this;
    const starts = new Int32Array(live.length + 1);
    const [costs, uppers] = [new Float64Array(live.length), new Float64Array(live.length)];
    let plainCount = 0;
    for (let k = 0; k < live.length; k++) {
      const column = columns[live[k].index];
      starts[k + 1] = starts[k] + column.rows.length;
      costs[k] = column.cost;
      uppers[k] = live[k].upper;
      plainCount += column.isPlain ? 1 : 0;
    }
    const rows = new Int32Array(starts[live.length]);
    const entries = new Float64Array(rows.length);
    const places = new Int32Array(rowBounds.length);
    for (let k = 0, at = 0; k < live.length; k++) {
      const column = columns[live[k].index];
      for (let entry = 0; entry < column.rows.length; entry++, at++) {
        rows[at] = column.rows[entry];
        entries[at] = column.values[entry];
        places[rows[at]] = 1;
      }
    }
    const rowsInUse: number[] = [];
    let [chainFrom, chainTo] = [1, 1];
    for (const { index, lower, upper } of rowBounds) {
      const isFree = lower === -Infinity && upper === Infinity;
      const isInUse =
        places[index] === 1
          ? !isFree
          : lower > 0 || (lower < 0 && index >= chain.from && index < chain.to);
      places[index] = isInUse ? rowsInUse.push(index) : 0;
      chainFrom = index < chain.from ? rowsInUse.length + 1 : chainFrom;
      chainTo = index < chain.to ? rowsInUse.length + 1 : chainTo;
    }
    for (let at = 0; at < rows.length; at++) {
      rows[at] = places[rows[at]];
    }
    const rowLowers = new Float64Array(rowsInUse.length + 1).fill(-Infinity);
    const rowUppers = new Float64Array(rowsInUse.length + 1).fill(Infinity);
    rowsInUse.forEach((row, k) => {
      rowLowers[k + 1] = rowBounds[row].lower;
      rowUppers[k + 1] = rowBounds[row].upper;
    });
    return {
      lp: {
        starts,
        rows,
        entries,
        costs,
        uppers,
        rowLowers,
        rowUppers,
        plainCount,
        chainFrom,
        chainTo,
      },
      rowsInUse,
    };
  }
}
