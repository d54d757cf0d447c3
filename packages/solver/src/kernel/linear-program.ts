import type { Task } from '@ooebp/core/internal';
import type { Bounds, Column, Row } from '@ooebp/ilp';
import { type Engine, Model, solveInSlices } from '@ooebp/ilp/internal';
import type { Effort } from '../effort.js';
import { EPSILON } from './prices.js';

/** Fitted to HiGHS's times: an iteration's work for each row and column, and the iterations that a call costs. */
const WORK = { perRow: 70, perColumn: 8, iterationsToStart: 30, interiorPointPerRow: 1.2e5 };

/** Past these, the dual simplex has stalled, and the primal takes over. */
const DUAL_ITERATIONS_PER_ROW = 2;

/** A column, which stays the same object while others are deleted. */
export interface Variable {
  index: number;
  upper: number;
  /** In the last solution. */
  value: number;
  reducedCost: number;
}

/** An LP in HiGHS. It hands over its changes in batches, and counts its work. */
export class LinearProgram {
  /** Of the last solve. */
  isOptimal = false;
  objective = Infinity;
  duals: Float64Array = new Float64Array();
  /** A column that gains less than this does not count as improving. */
  tolerance = EPSILON;
  readonly engine: Engine;
  private readonly model: Model;
  private readonly effort: Effort;
  private variables: Variable[] = [];
  private hasChanged = true;
  private newColumns: Column[] = [];
  private readonly rowBounds: Bounds[] = [];
  private readonly changedRows = new Set<number>();
  private readonly changedVariables = new Set<Variable>();

  constructor(engine: Engine, effort: Effort) {
    this.engine = engine;
    this.effort = effort;
    this.model = new Model(engine, { presolve: 'off', simplex_scale_strategy: 0 });
  }

  get rowCount(): number {
    return this.model.rowCount;
  }

  /** Returns the index of the first. */
  addRows(rows: readonly Row[]): number {
    this.flush();
    for (const { lower = -Infinity, upper = Infinity } of rows) {
      this.rowBounds.push({ index: this.rowBounds.length, lower, upper });
    }
    this.hasChanged = true;
    return this.model.addRows(rows);
  }

  addColumn(column: Column): Variable {
    const { upper = Infinity } = column;
    const variable = { index: this.variables.length, upper, value: 0, reducedCost: 0 };
    this.variables.push(variable);
    this.newColumns.push(column);
    return variable;
  }

  setUpper(variable: Variable, upper: number): void {
    if (variable.upper !== upper) {
      variable.upper = upper;
      this.changedVariables.add(variable);
    }
  }

  setRowBounds(index: number, lower: number, upper: number): void {
    const old = this.rowBounds[index];
    if (old.lower !== lower || old.upper !== upper) {
      this.rowBounds[index] = { index, lower, upper };
      this.changedRows.add(index);
    }
  }

  /** Adds this to both bounds of a row. */
  shiftRow(index: number, change: number): void {
    const { lower, upper } = this.rowBounds[index];
    this.setRowBounds(index, lower + change, upper + change);
  }

  deleteColumns(deleted: ReadonlySet<Variable>): void {
    this.flush();
    this.model.deleteColumns([...deleted].map(({ index }) => index));
    this.variables = this.variables.filter((variable) => !deleted.has(variable));
    this.variables.forEach((variable, index) => (variable.index = index));
  }

  setTolerance(tolerance: number): void {
    this.hasChanged ||= tolerance < this.tolerance;
    this.tolerance = tolerance;
    this.model.setDualTolerance(tolerance);
  }

  /** Gives a new LP its first basis by the interior-point method, in one call that cannot pause. */
  *findFirstBasis(): Task {
    const { model, effort } = this;
    this.flush();
    model.solve({ interiorPoint: true, timeLimit: effort.run.secondsLeft });
    effort.work += WORK.interiorPointPerRow * model.rowCount;
    yield;
  }

  /** Goes on from the last basis, and returns whether HiGHS found an optimum. */
  *solve(): Task<boolean> {
    const { model, effort } = this;
    // New bounds leave the basis optimal but not feasible, which suits the dual simplex.
    const hasNewBounds = this.isOptimal && this.changedRows.size + this.changedVariables.size > 0;
    this.flush();
    if (this.isOptimal && !this.hasChanged) {
      return true;
    }
    this.hasChanged = false;
    const perIteration = WORK.perRow * model.rowCount + WORK.perColumn * model.columnCount;
    const count = (iterations: number): void => {
      effort.work += (iterations + WORK.iterationsToStart) * perIteration;
    };
    const dualIterations = hasNewBounds ? DUAL_ITERATIONS_PER_ROW * model.rowCount : 0;
    const solution = yield* solveInSlices(model, effort.run, count, dualIterations);
    this.isOptimal = solution.status === 'optimal';
    this.objective = this.isOptimal ? solution.objective : Infinity;
    this.duals = solution.duals;
    for (const variable of this.variables) {
      variable.value = solution.values[variable.index];
      variable.reducedCost = solution.reducedCosts[variable.index];
    }
    return this.isOptimal;
  }

  dispose(): void {
    this.model.dispose();
  }

  private flush(): void {
    const { model, changedRows, changedVariables } = this;
    this.hasChanged ||= this.newColumns.length + changedVariables.size + changedRows.size > 0;
    model.addColumns(this.newColumns);
    model.setColumnBounds(
      [...changedVariables].map(({ index, upper }) => ({ index, lower: 0, upper })),
    );
    model.setRowBounds([...changedRows].map((row) => this.rowBounds[row]));
    this.newColumns = [];
    changedVariables.clear();
    changedRows.clear();
  }
}
