import { OoebpError } from '@ooebp/core';
import { awaited, type Task } from '@ooebp/core/internal';
import type { Bounds, Column, Row } from '@ooebp/ilp';
import { loadEngine, Model, solveInSlices } from '@ooebp/ilp/internal';
import type { Effort } from '../work/effort.js';
import type { Statistics } from '../work/statistics.js';
import type { LinearProgram } from './linear-program.js';

/** Fitted to HiGHS's times: an iteration's work for each row and column, and the iterations that a call costs. */
const WORK = { perRow: 70, perColumn: 8, iterationsToStart: 30 };

/** Past these, the dual simplex has stalled, and the primal takes over. */
const DUAL_ITERATIONS_PER_ROW = 2;

/** HiGHS aborts when its memory runs out, which a fresh instance usually cures. */
const MOST_RESTARTS = 3;

/** Has HiGHS solve an LP. Its model is a copy of the store, and each solve hands over what has changed. */
export class HighsSimplex {
  private readonly lp: LinearProgram;
  private readonly effort: Effort;
  private readonly statistics: Statistics;
  private model: Model | undefined = undefined;
  /** The bounds that the model has. */
  private columnBounds: Bounds[] = [];
  private rowBounds: Bounds[] = [];

  constructor(lp: LinearProgram, effort: Effort, statistics: Statistics) {
    this.lp = lp;
    this.effort = effort;
    this.statistics = statistics;
  }

  /** Returns whether it has found an optimum. */
  *solve(): Task<boolean> {
    for (let restarts = 0; ; restarts++) {
      const engine = this.model
        ? undefined
        : yield* this.statistics.track('loading HiGHS', awaited(loadEngine()));
      try {
        if (engine) {
          this.model = new Model(engine, { presolve: 'off', simplex_scale_strategy: 0 });
        }
        return yield* this.solveModel(this.model as Model);
      } catch (error) {
        if (!(error instanceof OoebpError) || restarts === MOST_RESTARTS) {
          throw error;
        }
        this.dispose();
      }
    }
  }

  /** By column, its new number, or -1 if it is gone. */
  renumber(numbers: Int32Array): void {
    const dropped = [...this.columnBounds.keys()].filter((column) => numbers[column] < 0);
    this.columnBounds = this.columnBounds.filter((_, column) => numbers[column] >= 0);
    this.model?.deleteColumns(dropped);
  }

  dispose(): void {
    this.model?.dispose();
    this.model = undefined;
    [this.columnBounds, this.rowBounds] = [[], []];
  }

  private *solveModel(model: Model): Task<boolean> {
    const { lp, effort } = this;
    const [rowCount, columnCount] = [model.rowCount, model.columnCount];
    // New bounds leave the basis optimal but not feasible, which suits the dual simplex.
    const hasNewBounds = this.updateBounds(model) && lp.isSolved;
    this.addRows(model);
    this.addColumns(model);
    if (lp.isSolved && !hasNewBounds && rowCount + columnCount === lp.rowCount + lp.columns.count) {
      return true;
    }
    const perIteration = WORK.perRow * model.rowCount + WORK.perColumn * model.columnCount;
    const count = (iterations: number): void => {
      effort.work += (iterations + WORK.iterationsToStart) * perIteration;
    };
    const dualIterations = hasNewBounds ? DUAL_ITERATIONS_PER_ROW * model.rowCount : 0;
    const solution = yield* solveInSlices(model, effort.driver, count, dualIterations);
    lp.objective = solution.objective;
    lp.duals.set(solution.duals);
    lp.columns.values.set(solution.values);
    lp.columns.reducedCosts.set(solution.reducedCosts);
    return solution.status === 'optimal';
  }

  /** Returns whether any have changed. */
  private updateBounds(model: Model): boolean {
    const { rowLowers, rowUppers, columns } = this.lp;
    const changes = (known: Bounds[], uppers: Float64Array, lowers?: Float64Array): Bounds[] => {
      const changed: Bounds[] = [];
      for (let index = 0; index < known.length; index++) {
        const lower = lowers ? lowers[index] : 0;
        if (known[index].lower !== lower || known[index].upper !== uppers[index]) {
          changed.push((known[index] = { index, lower, upper: uppers[index] }));
        }
      }
      return changed;
    };
    const ofColumns = changes(this.columnBounds, columns.uppers);
    const ofRows = changes(this.rowBounds, rowUppers, rowLowers);
    model.setColumnBounds(ofColumns);
    model.setRowBounds(ofRows);
    return ofColumns.length + ofRows.length > 0;
  }

  private addRows(model: Model): void {
    const { rowLowers, rowUppers, rowCount, columns } = this.lp;
    const added: (Row & { indices: number[]; values: number[] })[] = [];
    for (let index = model.rowCount; index < rowCount; index++) {
      const bounds = { index, lower: rowLowers[index], upper: rowUppers[index] };
      this.rowBounds.push(bounds);
      added.push({ ...bounds, indices: [], values: [] });
    }
    for (let column = 0; added.length > 0 && column < model.columnCount; column++) {
      for (let at = columns.starts[column]; at < columns.starts[column + 1]; at++) {
        added[columns.rows[at] - model.rowCount]?.indices.push(column);
        added[columns.rows[at] - model.rowCount]?.values.push(columns.entries[at]);
      }
    }
    model.addRows(added);
  }

  private addColumns(model: Model): void {
    const { count, starts, rows, entries, costs, uppers } = this.lp.columns;
    const added: Column[] = [];
    for (let index = model.columnCount; index < count; index++) {
      this.columnBounds.push({ index, lower: 0, upper: uppers[index] });
      added.push({
        cost: costs[index],
        upper: uppers[index],
        indices: Array.from(rows.subarray(starts[index], starts[index + 1])),
        values: Array.from(entries.subarray(starts[index], starts[index + 1])),
      });
    }
    model.addColumns(added);
  }
}
