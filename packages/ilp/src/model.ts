import { checkList, checkObject } from '@ooebp/core/internal';
import type { Model as HighsModel } from 'highs';
import type { Engine } from './engine.js';
import { type Column, compress, type Row } from './sparse.js';
import { type Status, statusOf } from './status.js';

/** Limits and methods for one call of `Model.solve`. */
export interface SolveOptions {
  /** Seconds for this call. The default is no limit. */
  readonly timeLimit?: number | undefined;
  /**
   * Simplex iterations for this call. A later call goes on from where it stopped. The default is no
   * limit.
   */
  readonly iterationLimit?: number | undefined;
  /** Primal suits added columns, and dual (the default) suits changed bounds. */
  readonly simplex?: 'primal' | 'dual' | undefined;
  /**
   * For an LP: use the interior-point method, which is often faster when there is no basis yet. The
   * default is false.
   */
  readonly interiorPoint?: boolean | undefined;
  /**
   * For a MIP: a feasible solution to start from, a value for each column. By default there is
   * none.
   */
  readonly start?: readonly number[] | undefined;
  /** For a MIP: stop once the objective is this close to the bound. The default is 0. */
  readonly gap?: number | undefined;
  /** For a MIP: stop after this many nodes. The default is no limit. */
  readonly nodeLimit?: number | undefined;
}

/** Floats from HiGHS, true only within its tolerances. */
export interface Solution {
  readonly status: Status;
  /** Whether `values` satisfy the model. */
  readonly feasible: boolean;
  /** `Infinity` without a feasible solution. */
  readonly objective: number;
  /** No solution is cheaper. `-Infinity` if nothing is known. */
  readonly bound: number;
  readonly values: Float64Array;
  /** By row, for an LP. */
  readonly duals: Float64Array;
  /** By column, for an LP. */
  readonly reducedCosts: Float64Array;
  readonly iterations: number;
}

/** New bounds for the row or column at `index`. */
export interface Bounds {
  readonly index: number;
  readonly lower: number;
  readonly upper: number;
}

const NO_LIMIT = 2 ** 31 - 1;
const FEASIBLE = 2;

function checkLines(option: string, lines: readonly object[]): void {
  checkList(option, lines);
  for (const line of lines) {
    checkObject(option, line);
  }
}

/**
 * A sparse linear program (LP), or one with integer columns (MIP), that is minimised. It keeps its
 * basis from one solve to the next. Its methods throw an `OoebpError` with the code `engine` if
 * HiGHS refuses a change or aborts.
 */
export class Model {
  columnCount = 0;
  rowCount = 0;
  private readonly engine: Engine;
  private readonly native: HighsModel;
  private readonly options = new Map<string, number | string | boolean>();
  private isMip = false;

  /** @internal */
  constructor(engine: Engine, options: Record<string, number | string | boolean> = {}) {
    this.engine = engine;
    this.native = engine.createModel() as HighsModel;
    this.configure({ output_flag: false, mip_rel_gap: 0, ...options });
  }

  /** Adds rows, and returns the index of the first. */
  addRows(rows: readonly Row[]): number {
    checkLines('rows', rows);
    const first = this.rowCount;
    if (rows.length === 0) {
      return first;
    }
    const lower = Float64Array.from(rows, (row) => row.lower ?? -Infinity);
    const upper = Float64Array.from(rows, (row) => row.upper ?? Infinity);
    const shape = { format: 'csr', numRows: rows.length, numCols: this.columnCount } as const;
    this.engine.call(() =>
      this.native.addRows({ lower, upper, matrix: { ...shape, ...compress(rows) } }),
    );
    this.rowCount += rows.length;
    return first;
  }

  /** Adds columns, and returns the index of the first. */
  addColumns(columns: readonly Column[]): number {
    checkLines('columns', columns);
    const first = this.columnCount;
    if (columns.length === 0) {
      return first;
    }
    const cost = Float64Array.from(columns, (column) => column.cost);
    const lower = Float64Array.from(columns, (column) => column.lower ?? 0);
    const upper = Float64Array.from(columns, (column) => column.upper ?? Infinity);
    const shape = { format: 'csc', numRows: this.rowCount, numCols: columns.length } as const;
    this.engine.call(() =>
      this.native.addCols({ cost, lower, upper, matrix: { ...shape, ...compress(columns) } }),
    );
    this.columnCount += columns.length;
    this.makeInteger(columns.flatMap((column, i) => (column.integer ? [first + i] : [])));
    return first;
  }

  /** Deletes columns. Those after them move down. */
  deleteColumns(columns: readonly number[]): void {
    checkList('columns', columns);
    if (columns.length === 0) {
      return;
    }
    const indices = columns.toSorted((a, b) => a - b);
    this.engine.call(() => this.native.deleteCols({ kind: 'set', indices }));
    this.columnCount -= indices.length;
  }

  /** Restricts columns to whole values. They come in increasing order. */
  makeInteger(indices: readonly number[]): void {
    checkList('indices', indices);
    if (indices.length === 0) {
      return;
    }
    const types = new Int32Array(indices.length).fill(1);
    this.engine.call(() => this.native.changeColsIntegrality({ kind: 'set', indices }, types));
    this.isMip = true;
  }

  /** Changes the bounds of some columns. */
  setColumnBounds(bounds: readonly Bounds[]): void {
    this.setBounds('changeColsBounds', bounds);
  }

  /** Changes the bounds of some rows. */
  setRowBounds(bounds: readonly Bounds[]): void {
    this.setBounds('changeRowsBounds', bounds);
  }

  /** Blocks until HiGHS is done or reaches a limit. */
  solve(options: SolveOptions = {}): Solution {
    checkObject('options', options);
    const { native, isMip } = this;
    this.configure({
      time_limit: Math.min(options.timeLimit ?? Infinity, NO_LIMIT),
      simplex_iteration_limit: Math.min(options.iterationLimit ?? Infinity, NO_LIMIT),
      simplex_strategy: options.simplex === 'primal' ? 4 : 1,
      solver: options.interiorPoint ? 'ipm' : 'choose',
      mip_abs_gap: Math.max(options.gap ?? 0, 1e-6),
      mip_max_nodes: Math.min(options.nodeLimit ?? Infinity, NO_LIMIT),
    });
    return this.engine.call(() => {
      if (this.columnCount === 0) {
        return this.solveEmpty();
      }
      if (options.start) {
        native.setSolution({ colValue: options.start });
      }
      // The limit counts from the last reset, not from this call.
      native.zeroAllClocks();
      const failed = native.raw.run().status < 0;
      const status = failed ? 'failed' : statusOf(native.getModelStatus());
      const info = (name: string): number =>
        failed ? 0 : Number(native.raw.getInfoValue(name).value ?? 0);
      const feasible = info('primal_solution_status') === FEASIBLE;
      const objective = feasible ? native.getObjectiveValue() : Infinity;
      const unfinished = isMip && !failed ? info('mip_dual_bound') : -Infinity;
      const { colValue: values, rowDual: duals, colDual: reducedCosts } = native.getSolution();
      const bound = status === 'optimal' && !isMip ? objective : unfinished;
      return {
        status,
        feasible,
        objective,
        bound,
        values,
        duals,
        reducedCosts,
        iterations: info('simplex_iteration_count'),
      };
    });
  }

  /** Lets a column's reduced cost be this far below 0 in an optimum. A loose tolerance saves iterations. */
  setDualTolerance(tolerance: number): void {
    this.configure({ dual_feasibility_tolerance: tolerance });
  }

  /** Frees the model's WASM memory, which no garbage collector does. It may be called twice. */
  dispose(): void {
    if (!this.engine.broken) {
      this.engine.call(() => this.native.dispose());
    }
  }

  /** HiGHS calls a model without columns "empty", whether its rows allow 0 or not. */
  private solveEmpty(): Solution {
    const { rowLower, rowUpper } = this.native.getModel();
    const feasible = rowLower.every((lower, i) => lower <= 0 && rowUpper[i] >= 0);
    const objective = feasible ? 0 : Infinity;
    const [values, duals] = [new Float64Array(0), new Float64Array(this.rowCount)];
    return {
      status: feasible ? 'optimal' : 'infeasible',
      feasible,
      objective,
      bound: objective,
      values,
      duals,
      reducedCosts: values,
      iterations: 0,
    };
  }

  private setBounds(
    method: 'changeColsBounds' | 'changeRowsBounds',
    given: readonly Bounds[],
  ): void {
    checkLines('bounds', given);
    if (given.length === 0) {
      return;
    }
    const bounds = [...given].sort((a, b) => a.index - b.index);
    const indices = bounds.map(({ index }) => index);
    const lower = bounds.map((entry) => entry.lower);
    const upper = bounds.map((entry) => entry.upper);
    this.engine.call(() => this.native[method]({ kind: 'set', indices }, lower, upper));
  }

  private configure(options: Record<string, number | string | boolean>): void {
    for (const [name, value] of Object.entries(options)) {
      if (this.options.get(name) === value) {
        continue;
      }
      this.engine.call(() => this.native.options.set(name, value));
      this.options.set(name, value);
    }
  }
}
