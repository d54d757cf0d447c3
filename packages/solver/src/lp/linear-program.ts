import type { Task } from '@ooebp/core/internal';
import type { Bounds, Column, Row } from '@ooebp/ilp';

/** A column, which stays the same object while others are deleted. */
export interface Variable {
  index: number;
  upper: number;
  /** In the last solution. */
  value: number;
  reducedCost: number;
}

/** A linear program that is changed and solved again and again. Each solve goes on from the last, and counts its work. */
export abstract class LinearProgram {
  /** Whether a solve ends at an optimal vertex. If not, it only comes nearer to the optimum. */
  abstract readonly isExact: boolean;
  /** Of the last solve. */
  isSolved = false;
  objective = Infinity;
  duals: Float64Array = new Float64Array();
  /** About how far `objective` may be from the optimum over these columns. */
  error = 0;
  /** The most that its values lack in any row. */
  shortfall = 0;
  protected variables: Variable[] = [];
  protected readonly rowBounds: Bounds[] = [];

  get rowCount(): number {
    return this.rowBounds.length;
  }

  /** Returns the index of the first. */
  addRows(rows: readonly Row[]): number {
    const first = this.rowCount;
    for (const { lower = -Infinity, upper = Infinity } of rows) {
      this.rowBounds.push({ index: this.rowCount, lower, upper });
    }
    return first;
  }

  addColumn({ upper = Infinity }: Column): Variable {
    const variable = { index: this.variables.length, upper, value: 0, reducedCost: 0 };
    this.variables.push(variable);
    return variable;
  }

  setUpper(variable: Variable, upper: number): void {
    variable.upper = upper;
  }

  setRowBounds(index: number, lower: number, upper: number): void {
    this.rowBounds[index] = { index, lower, upper };
  }

  /** Adds this to both bounds of a row. */
  shiftRow(index: number, change: number): void {
    const { lower, upper } = this.rowBounds[index];
    this.setRowBounds(index, lower + change, upper + change);
  }

  deleteColumns(deleted: ReadonlySet<Variable>): void {
    this.variables = this.variables.filter((variable) => !deleted.has(variable));
    this.variables.forEach((variable, index) => (variable.index = index));
  }

  /** Lets each row of [from, to) draw on what the later ones have to spare, so that their duals never fall. */
  abstract chainRows(from: number, to: number): void;

  /** Returns `isSolved`. */
  abstract solve(): Task<boolean>;

  abstract dispose(): void;
}
