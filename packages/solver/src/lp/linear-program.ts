import type { Task } from '@ooebp/core/internal';
import { Columns } from '../store/columns.js';
import { FLOAT_ZERO } from '../work/effort.js';

/** A first-order LP that is this near to its optimum counts as solved. */
const LEAST_ERROR = 1e-4;

/** How column generation does best with one method of solving LPs. */
export interface LpTuning {
  /** How far the duals are drawn towards the best so far, from 0 to 1. */
  readonly smoothing: number;
  /** One round of pricing gives each item up to so many new patterns. */
  readonly patternsPerItem: number;
  /** For each open row, so many unused columns stay. */
  readonly spareColumns: number;
  /** At a node of the search tree: the solves after which branching is the better guess, and those between two exact searches for bodies. */
  readonly solvesPerNode: number;
  readonly solvesPerSearch: number;
  /** Whether a solve gets far only from values and duals that are near its own. */
  readonly needsNearStart: boolean;
  /** Whether subset-row cuts are worth their slower pricing. */
  readonly gainsByCuts: boolean;
}

function extended(values: Float64Array, more: ArrayLike<number>): Float64Array {
  const all = new Float64Array(values.length + more.length);
  all.set(values);
  all.set(more, values.length);
  return all;
}

/**
 * A linear program that is changed and solved again and again: the least cost of columns between 0 and
 * their uppers, with each row within its bounds. Each solve goes on from the last, and counts its work.
 */
export abstract class LinearProgram {
  abstract readonly tuning: LpTuning;
  readonly columns = new Columns();
  /** By row. Like the columns' uppers, the bounds may be changed in place. */
  rowLowers: Float64Array = new Float64Array();
  rowUppers: Float64Array = new Float64Array();
  duals: Float64Array = new Float64Array();
  /** Of the last solve. */
  isSolved = false;
  objective = Infinity;
  /** About how far `objective` may be from the optimum over these columns. */
  error = FLOAT_ZERO;
  /** The most that its values lack in any row. */
  shortfall = FLOAT_ZERO;

  get rowCount(): number {
    return this.rowLowers.length;
  }

  /** Whether another solve of the same columns would change nothing that matters. */
  get isConverged(): boolean {
    return this.error + this.shortfall <= LEAST_ERROR;
  }

  /** Adds rows without entries or upper bounds, and returns the first. */
  addRows(lowers: ArrayLike<number>): number {
    const first = this.rowCount;
    this.rowLowers = extended(this.rowLowers, lowers);
    this.rowUppers = extended(this.rowUppers, new Float64Array(lowers.length).fill(Infinity));
    this.duals = extended(this.duals, new Float64Array(lowers.length));
    return first;
  }

  /** Deletes the columns that are marked, which the last solution must do without. Returns each one's new number, or -1. */
  dropColumns(isDropped: Uint8Array): Int32Array {
    return this.columns.drop(isDropped);
  }

  /** Lets each row of [from, to) draw on what the later ones have to spare, so that their duals never fall. */
  abstract chainRows(from: number, to: number): void;

  /** Returns `isSolved`. */
  abstract solve(): Task<boolean>;

  /** About how much more pricing may lower the LP, from its value after each round and the best bound on it. */
  abstract leftToGain(values: readonly number[], bound: number): number;

  /** Whether further rounds of pricing are unlikely to close this distance. */
  abstract hasTailedOff(values: readonly number[], distance: number): boolean;

  abstract dispose(): void;
}
