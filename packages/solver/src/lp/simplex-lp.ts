import type { Task } from '@ooebp/core/internal';
import type { Column, Row } from '@ooebp/ilp';
import { type Engine, Model, solveInSlices } from '@ooebp/ilp/internal';
import type { Effort } from '../work/effort.js';
import { LinearProgram, type Variable } from './linear-program.js';

/** Fitted to HiGHS's times: an iteration's work for each row and column, and the iterations that a call costs. */
const WORK = { perRow: 70, perColumn: 8, iterationsToStart: 30 };

/** Past these, the dual simplex has stalled, and the primal takes over. */
const DUAL_ITERATIONS_PER_ROW = 2;

/** An LP that HiGHS solves to a vertex. It hands over its changes in batches. */
export class SimplexLp extends LinearProgram {
  readonly isExact = true;
  private readonly model: Model;
  private readonly effort: Effort;
  private hasChanged = true;
  private newColumns: Column[] = [];
  private readonly changedRows = new Set<number>();
  private readonly changedVariables = new Set<Variable>();

  constructor(engine: Engine, effort: Effort) {
    super();
    this.effort = effort;
    this.model = new Model(engine, { presolve: 'off', simplex_scale_strategy: 0 });
  }

  override addRows(rows: readonly Row[]): number {
    this.flush();
    this.hasChanged = true;
    this.model.addRows(rows);
    return super.addRows(rows);
  }

  override addColumn(column: Column): Variable {
    this.newColumns.push(column);
    return super.addColumn(column);
  }

  override setUpper(variable: Variable, upper: number): void {
    if (variable.upper !== upper) {
      super.setUpper(variable, upper);
      this.changedVariables.add(variable);
    }
  }

  override setRowBounds(index: number, lower: number, upper: number): void {
    const old = this.rowBounds[index];
    if (old.lower !== lower || old.upper !== upper) {
      super.setRowBounds(index, lower, upper);
      this.changedRows.add(index);
    }
  }

  override deleteColumns(deleted: ReadonlySet<Variable>): void {
    this.flush();
    this.model.deleteColumns([...deleted].map(({ index }) => index));
    super.deleteColumns(deleted);
  }

  chainRows(from: number, to: number): void {
    for (let row = from; row < to - 1; row++) {
      this.addColumn({ cost: 0, indices: [row, row + 1], values: [1, -1] });
    }
  }

  *solve(): Task<boolean> {
    const { model, effort } = this;
    // New bounds leave the basis optimal but not feasible, which suits the dual simplex.
    const hasNewBounds = this.isSolved && this.changedRows.size + this.changedVariables.size > 0;
    this.flush();
    if (this.isSolved && !this.hasChanged) {
      return true;
    }
    this.hasChanged = false;
    const perIteration = WORK.perRow * model.rowCount + WORK.perColumn * model.columnCount;
    const count = (iterations: number): void => {
      effort.work += (iterations + WORK.iterationsToStart) * perIteration;
    };
    const dualIterations = hasNewBounds ? DUAL_ITERATIONS_PER_ROW * model.rowCount : 0;
    const solution = yield* solveInSlices(model, effort.driver, count, dualIterations);
    this.isSolved = solution.status === 'optimal';
    this.objective = this.isSolved ? solution.objective : Infinity;
    this.duals = solution.duals;
    for (const variable of this.variables) {
      variable.value = solution.values[variable.index];
      variable.reducedCost = solution.reducedCosts[variable.index];
    }
    return this.isSolved;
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
