import { grown } from '../store/arrays.js';
import type { Effort } from '../work/effort.js';
import type { LinearProgram } from './linear-program.js';

/** A smaller entry of the inverse is rounding noise. */
const NOISE = 1e-12;
/** The inverse is worked out anew once a basic variable's reduced cost is this far from 0. */
const MOST_DRIFT = 1e-9;
/** The same for a row's total that differs from what its columns add up to. */
const MOST_RESIDUAL = 1e-7;
/** A column with no larger entry left depends on those before it. */
const SINGULAR = 1e-7;
/** A row without a lower bound gets this one. Such rows count closers, and so never reach it. */
const LOOSE = -1e4;
const WORK = { perCell: 0.6, perVariable: 16 };

/**
 * Takes multiples of the row that starts at `source` off four others. V8 checks an array anew in each turn of a
 * loop that writes to one, so four rows at a time are several times faster than one.
 */
function subtract(
  inverse: Float64Array,
  source: number,
  width: number,
  targets: Int32Array,
  factors: Float64Array,
  first: number,
): void {
  const a = targets[first];
  const b = targets[first + 1];
  const c = targets[first + 2];
  const d = targets[first + 3];
  const timesA = factors[first];
  const timesB = factors[first + 1];
  const timesC = factors[first + 2];
  const timesD = factors[first + 3];
  for (let k = 0; k < width; k++) {
    const entry = inverse[source + k];
    if (entry !== 0) {
      inverse[a + k] -= timesA * entry;
      inverse[b + k] -= timesB * entry;
      inverse[c + k] -= timesC * entry;
      inverse[d + k] -= timesD * entry;
    }
  }
}

/**
 * A basis of an LP, with its inverse and its solution. The first _variables_ are the rows' own totals, and
 * the columns follow. All but the basic ones are at a bound.
 */
export class Basis {
  rowCount = 0;
  count = 0;
  /** By place, its variable. */
  basic = new Int32Array();
  /** By variable. */
  values = new Float64Array();
  lowers = new Float64Array();
  uppers = new Float64Array();
  reducedCosts = new Float64Array();
  /** 1 if it can rise, -1 if it can fall, and 0 if it is basic or fixed. */
  moves = new Float64Array();
  /** Devex's estimate of how far the others move with it, squared. */
  weights = new Float64Array();
  /** How a basic variable falls as another rises: of one place by variable, and of one variable by place. */
  row = new Float64Array();
  column = new Float64Array();
  /** Space for a ratio test. */
  rates = new Float64Array();
  slacks = new Float64Array();
  private readonly lp: LinearProgram;
  private readonly effort: Effort;
  /** A row for each place. */
  private inverse = new Float64Array();
  /** The rows that a pivot changes, and by how much. */
  private targets = new Int32Array();
  private factors = new Float64Array();

  constructor(lp: LinearProgram, effort: Effort) {
    this.lp = lp;
    this.effort = effort;
  }

  /** Takes the LP's bounds, and its new rows and columns. */
  load(): void {
    const { rowCount, rowLowers, rowUppers, duals, columns } = this.lp;
    const count = (this.count = rowCount + columns.count);
    for (const list of [
      'values',
      'lowers',
      'uppers',
      'reducedCosts',
      'moves',
      'weights',
      'row',
      'rates',
      'slacks',
    ] as const) {
      this[list] = grown(this[list], count);
    }
    if (rowCount > this.rowCount) {
      this.addRows(rowCount);
    }
    const { lowers, uppers, reducedCosts, moves } = this;
    lowers.fill(0).set(rowLowers.map((lower) => (lower === -Infinity ? LOOSE : lower)));
    uppers.set(rowUppers);
    uppers.set(columns.uppers.subarray(0, columns.count), rowCount);
    reducedCosts.set(duals);
    reducedCosts.set(columns.reducedCosts.subarray(0, columns.count), rowCount);
    for (let variable = 0; variable < count; variable++) {
      const isAtUpper = reducedCosts[variable] < 0 && uppers[variable] < Infinity;
      const move = isAtUpper ? -1 : 1;
      moves[variable] = uppers[variable] > lowers[variable] ? move : 0;
    }
    this.basic.forEach((variable) => (moves[variable] = 0));
  }

  /** By column, its new number. */
  renumber(numbers: Int32Array): void {
    const { rowCount } = this;
    this.basic = this.basic.map((variable) =>
      variable < rowCount ? variable : rowCount + numbers[variable - rowCount],
    );
  }

  /** Works out the values and the reduced costs without any nudge. */
  refresh(mustInvert: boolean): void {
    this.refreshReducedCosts();
    const hasDrifted = this.basic.some(
      (variable) => !(Math.abs(this.reducedCosts[variable]) <= MOST_DRIFT),
    );
    // The rows of the inverse that belong to variables without a cost show only in the values.
    if (mustInvert || hasDrifted || !(this.refreshValues() <= MOST_RESIDUAL)) {
      this.invert();
      this.refreshReducedCosts();
      this.refreshValues();
    }
    this.weights.fill(1);
    this.effort.work += 2 * (WORK.perCell * this.inverse.length + WORK.perVariable * this.count);
  }

  /** Writes the solution to the LP. */
  store(): void {
    const { lp, rowCount, count, values, reducedCosts } = this;
    lp.duals.set(reducedCosts.subarray(0, rowCount));
    lp.columns.values.set(values.subarray(rowCount, count));
    lp.columns.reducedCosts.set(reducedCosts.subarray(rowCount, count));
    lp.objective = this.totalCost();
  }

  /** The squared length of a row of the inverse. */
  normOf(place: number): number {
    const { inverse, rowCount } = this;
    let sum = 0;
    for (let at = place * rowCount, end = at + rowCount; at < end; at++) {
      sum += inverse[at] * inverse[at];
    }
    this.effort.work += WORK.perCell * rowCount;
    return sum;
  }

  readRow(place: number): void {
    const { inverse, row, rowCount, moves } = this;
    const { count, starts, rows, entries } = this.lp.columns;
    const from = place * rowCount;
    for (let k = 0; k < rowCount; k++) {
      row[k] = -inverse[from + k];
    }
    for (let column = 0; column < count; column++) {
      const end = moves[rowCount + column] === 0 ? 0 : starts[column + 1];
      let sum = 0;
      for (let at = starts[column]; at < end; at++) {
        sum -= entries[at] * row[rows[at]];
      }
      row[rowCount + column] = sum;
    }
  }

  readColumn(variable: number): void {
    const { inverse, column, rowCount } = this;
    const { starts, rows, entries } = this.lp.columns;
    const isRow = variable < rowCount;
    const from = starts[Math.max(0, variable - rowCount)];
    const to = starts[Math.max(0, variable - rowCount + 1)];
    for (let place = 0; place < rowCount; place++) {
      let sum = -inverse[place * rowCount + Math.min(variable, rowCount - 1)] * (isRow ? 1 : 0);
      for (let at = from; at < to; at++) {
        sum += entries[at] * inverse[place * rowCount + rows[at]];
      }
      column[place] = sum;
    }
  }

  /** Changes the variable whose `column` was read, and the basic ones with it. */
  shift(variable: number, change: number): void {
    const { basic, values, column } = this;
    values[variable] += change;
    for (let place = 0; place < basic.length; place++) {
      values[basic[place]] -= change * column[place];
    }
  }

  /** Puts a variable in the place of another, which can then `move` one way. Their `row` and `column` were read. */
  exchange(place: number, entering: number, move: number): void {
    const { row, reducedCosts, weights, moves, count } = this;
    const leaving = this.basic[place];
    const pivot = this.column[place];
    const gain = reducedCosts[entering] / pivot;
    const weight = weights[entering] / (pivot * pivot);
    row[leaving] = 1;
    reducedCosts[leaving] = 0;
    weights[leaving] = 1;
    moves[entering] = 0;
    moves[leaving] = this.uppers[leaving] > this.lowers[leaving] ? move : 0;
    for (let variable = 0; variable < count; variable++) {
      reducedCosts[variable] -= gain * row[variable];
      weights[variable] = Math.max(weights[variable], weight * row[variable] * row[variable]);
    }
    this.pivot(place, entering);
    this.effort.work += WORK.perVariable * count;
  }

  private pivot(place: number, entering: number): void {
    const { inverse, column, targets, factors, rowCount } = this;
    const source = place * rowCount;
    const scale = 1 / column[place];
    let count = 0;
    let entries = 0;
    for (let k = 0; k < rowCount; k++) {
      const isEntry = Math.abs(inverse[source + k]) > NOISE ? 1 : 0;
      inverse[source + k] *= scale * isEntry;
      entries += isEntry;
      targets[count] = k * rowCount;
      factors[count] = column[k];
      count += k !== place && Math.abs(column[k]) > NOISE ? 1 : 0;
    }
    targets.fill(source, count, count + 3);
    factors.fill(0, count, count + 3);
    for (let first = 0; first < count; first += 4) {
      subtract(inverse, source, rowCount, targets, factors, first);
    }
    this.basic[place] = entering;
    this.effort.work +=
      WORK.perCell * count * (entries + rowCount / 4) + WORK.perVariable * rowCount;
  }

  /** The new rows' totals are basic. */
  private addRows(rowCount: number): void {
    const { basic, rowCount: old } = this;
    this.basic = new Int32Array(rowCount).map((_, place) => {
      const variable = place < old ? basic[place] : place;
      return place < old && variable >= old ? variable + rowCount - old : variable;
    });
    this.rowCount = rowCount;
    this.inverse = new Float64Array(rowCount * rowCount);
    this.column = new Float64Array(rowCount);
    this.factors = new Float64Array(rowCount + 3);
    this.targets = new Int32Array(rowCount + 3);
    this.invert();
  }

  /** Starts from the basis of the rows' totals, and pivots each basic column in where its entry is largest. One that has none leaves the basis. */
  private invert(): void {
    const { basic, inverse, column, rowCount, moves, uppers } = this;
    const wanted = new Set(basic);
    inverse.fill(0);
    for (let place = 0; place < rowCount; place++) {
      basic[place] = place;
      inverse[place * rowCount + place] = -1;
    }
    for (const variable of [...wanted].filter((each) => each >= rowCount)) {
      this.readColumn(variable);
      const sizes = column.map((entry, place) => (wanted.has(basic[place]) ? -1 : Math.abs(entry)));
      const largest = Math.max(...sizes);
      if (largest > SINGULAR) {
        this.pivot(sizes.indexOf(largest), variable);
      } else {
        moves[variable] = uppers[variable] > 0 ? 1 : 0;
      }
    }
    basic.forEach((variable) => (moves[variable] = 0));
  }

  private refreshReducedCosts(): void {
    const { basic, inverse, reducedCosts, rowCount } = this;
    const { count, starts, rows, entries, costs } = this.lp.columns;
    // A row's dual is the reduced cost of its total.
    reducedCosts.fill(0, 0, rowCount);
    for (let place = 0; place < rowCount; place++) {
      const cost = basic[place] < rowCount ? 0 : costs[basic[place] - rowCount];
      for (let k = 0; cost !== 0 && k < rowCount; k++) {
        reducedCosts[k] += cost * inverse[place * rowCount + k];
      }
    }
    for (let column = 0; column < count; column++) {
      let sum = costs[column];
      for (let at = starts[column]; at < starts[column + 1]; at++) {
        sum -= entries[at] * reducedCosts[rows[at]];
      }
      reducedCosts[rowCount + column] = sum;
    }
  }

  /** Returns the largest error that is left in any row. */
  private refreshValues(): number {
    const { basic, inverse, values, moves, lowers, uppers, rowCount, factors: wanted } = this;
    const { starts, rows, entries } = this.lp.columns;
    for (let variable = 0; variable < this.count; variable++) {
      values[variable] = (moves[variable] < 0 ? uppers : lowers)[variable];
    }
    basic.forEach((variable) => (values[variable] = 0));
    wanted.set(values.subarray(0, rowCount));
    for (let column = 0; rowCount + column < this.count; column++) {
      const value = values[rowCount + column];
      for (let at = starts[column]; value !== 0 && at < starts[column + 1]; at++) {
        wanted[rows[at]] -= entries[at] * value;
      }
    }
    for (let place = 0; place < rowCount; place++) {
      let sum = 0;
      for (let k = 0; k < rowCount; k++) {
        sum += inverse[place * rowCount + k] * wanted[k];
      }
      values[basic[place]] = sum;
    }
    for (const variable of basic) {
      if (variable < rowCount) {
        wanted[variable] += values[variable];
        continue;
      }
      for (let at = starts[variable - rowCount]; at < starts[variable - rowCount + 1]; at++) {
        wanted[rows[at]] -= entries[at] * values[variable];
      }
    }
    let residual = 0;
    for (let row = 0; row < rowCount; row++) {
      residual = Math.max(residual, Math.abs(wanted[row]));
    }
    return residual;
  }

  private totalCost(): number {
    const { count, costs, values } = this.lp.columns;
    let sum = 0;
    for (let column = 0; column < count; column++) {
      sum += costs[column] * values[column];
    }
    return sum;
  }
}
