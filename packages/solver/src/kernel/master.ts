import type { Task } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import { Chain, NO_LINK } from './chain.js';
import { countsIn, type CutDual, type Triple } from './cuts.js';
import type { Groups } from './groups.js';
import type { LinearProgram, Variable } from '../lp/linear-program.js';
import {
  keyOf,
  lotsOf,
  mostTimes,
  NO_CLOSER,
  type Pattern,
  patternOfBin,
  patternOfItems,
  trimmed,
  type Use,
} from './pattern.js';
import { EPSILON, type Duals, wholeDual } from './duals.js';

/** For each open row, so many unused columns stay, and twice as many start a purge. A first-order step pays for each. */
const SPARE_COLUMNS = { exact: 4, firstOrder: 1 };
const WORK_PER_COLUMN = 100;

export interface PatternColumn extends Pattern {
  readonly variable: Variable;
  readonly key: number;
}

/** A further row, with a coefficient for every pattern. */
export interface SideRow {
  readonly lower?: number;
  readonly upper?: number;
  coefficientOf(pattern: Pattern): number;
}

const costOf = ({ closer }: Pattern): number => (closer === NO_CLOSER ? 0 : 1);

/**
 * The master LP: the fewest bins that cover the groups, if a pattern may be used a fraction of a time.
 * Its first rows are those of the groups, and the chain's follow.
 */
export class Master {
  readonly groups: Groups;
  readonly chain: Chain;
  readonly lp: LinearProgram;
  readonly effort: Effort;
  /** By group, the items that `take` has left. */
  readonly left: Int32Array;
  /** The bodies that go without a closer, each of which is then a bin. */
  readonly unclosed: Variable;
  /** Of the last solution, with the bins that were taken by then. */
  value = Infinity;
  columns: PatternColumn[] = [];
  readonly cuts: { readonly items: Triple; readonly row: number }[] = [];
  private readonly sideRows: (SideRow & { readonly row: number })[] = [];
  private readonly known = new Map<number, Variable>();
  private readonly banned = new Set<number>();
  private allows: (pattern: Pattern) => boolean = () => true;
  private takenBins = 0;
  private areBoundsStale = false;

  constructor(lp: LinearProgram, groups: Groups, effort: Effort, unclosedCost: number = 1) {
    this.groups = groups;
    this.effort = effort;
    this.chain = new Chain(groups);
    this.left = groups.counts.slice();
    this.lp = lp;
    const demands = new Float64Array(this.rowOfLink(this.chain.length) + 1);
    groups.demands.forEach((demand, group) => {
      const [row, share] = [groups.rows.rowOf[group], groups.rows.shares[group]];
      demands[row] += demand * (1 - share);
      demands[row + 1] += demand * share;
    });
    const lastRow = this.rowOfLink(this.chain.length - 1);
    this.lp.addRows(Array.from({ length: lastRow + 1 }, (_, row) => ({ lower: demands[row] })));
    this.lp.chainRows(this.rowOfLink(0), lastRow + 1);
    this.unclosed = this.lp.addColumn({ cost: unclosedCost, indices: [lastRow] });
    for (const group of groups.rows.groups) {
      this.addColumn(groups.closers === 'none' ? patternOfItems([group]) : patternOfBin([group]));
    }
  }

  /** The rows of the groups that have items left. */
  get openRows(): number {
    return this.groups.rows.groups.reduce((sum, group) => sum + Math.min(1, this.left[group]), 0);
  }

  /** The groups that have items left. */
  get undecided(): number[] {
    return [...this.left.keys()].filter((group) => this.left[group] > 0);
  }

  rowOfLink(link: number): number {
    return this.groups.rows.groups.length + link;
  }

  /** Adds a pattern, as a body and a closer if the chain joins those. Returns whether the LP has gained a column. */
  add(pattern: Pattern): boolean {
    return this.columnsFor(pattern).filter((part) => this.addColumn(part)).length > 0;
  }

  /** The same, but only if that would lower the LP's value. */
  addIfImproving(pattern: Pattern): boolean {
    const isImproving = (part: Pattern): boolean => this.gainOf(part) > EPSILON;
    return (
      this.columnsFor(pattern).filter((part) => isImproving(part) && this.addColumn(part)).length >
      0
    );
  }

  /** Returns the index of the first. */
  addSideRows(rows: readonly SideRow[]): number {
    const first = this.lp.addRows(
      rows.map(({ lower, upper, coefficientOf }) => {
        const columns = this.columns.filter((column) => coefficientOf(column) !== 0);
        const indices = columns.map(({ variable }) => variable.index);
        return { lower, upper, indices, values: columns.map(coefficientOf) };
      }),
    );
    this.sideRows.push(...rows.map((row, k) => ({ ...row, row: first + k })));
    return first;
  }

  /** Each group must be one item. */
  addCuts(triples: readonly Triple[]): void {
    const first = this.addSideRows(
      triples.map((triple) => ({
        lower: -1,
        coefficientOf: ({ body }) => (countsIn(body, triple) ? -1 : 0),
      })),
    );
    this.cuts.push(...triples.map((items, k) => ({ items, row: first + k })));
  }

  /** The cuts that the solution presses on. */
  cutDuals(): CutDual[] {
    return this.cuts
      .map(({ items, row }) => ({ items, dual: wholeDual(this.lp.duals[row]) }))
      .filter(({ dual }) => dual > 0);
  }

  /** From now on, only these patterns may be used. */
  restrict(allows: (pattern: Pattern) => boolean): void {
    this.allows = allows;
    this.areBoundsStale = true;
  }

  /** A banned column is held at 0, and does not come back once it is purged. */
  ban({ key }: PatternColumn, isBanned: boolean): void {
    this.banned[isBanned ? 'add' : 'delete'](key);
    this.areBoundsStale = true;
  }

  /** Makes a pattern part of the packing. Negative times put it back. Every group must have a row. */
  take(use: Use): void {
    const { indices, values } = this.entriesOf(use);
    indices.forEach((row, k) => this.lp.shiftRow(row, -values[k] * use.times));
    for (const [group, copies] of lotsOf(use)) {
      this.left[group] -= copies * use.times;
    }
    this.takenBins += costOf(use) * use.times;
    this.areBoundsStale = true;
  }

  /** Returns whether the LP could be solved. */
  *solve(): Task<boolean> {
    const { lp, columns } = this;
    if (this.areBoundsStale) {
      // What is left of the solution's own patterns keeps the LP feasible, and near its optimum.
      for (const column of this.used().filter((used) => mostTimes(used, this.left) === 0)) {
        const rest = trimmed(column, this.left);
        if (rest.body.length > 0) {
          this.add(rest);
        }
      }
      for (const column of columns) {
        lp.setUpper(column.variable, this.upperOf(column, column.key));
      }
      this.areBoundsStale = false;
      this.effort.work += WORK_PER_COLUMN * columns.length;
    }
    yield* lp.solve();
    this.value = this.takenBins + lp.objective;
    return lp.isSolved;
  }

  /** Adds these patterns. A first-order LP also starts from their values, and from these duals in bins. */
  startFrom(uses: readonly Use[], { rows, bodies }: Duals): void {
    for (const use of uses) {
      for (const part of this.columnsFor(use)) {
        this.addColumn(part);
        const variable = this.known.get(keyOf(part));
        if (variable) {
          variable.value += use.times;
        }
      }
    }
    this.lp.duals = new Float64Array(this.lp.rowCount);
    this.lp.duals.set(rows);
    this.lp.duals.set(
      this.groups.links.map((last) => bodies[last] ?? 0),
      this.rowOfLink(0),
    );
  }

  /** The solution's own duals, in bins. */
  duals(): Duals {
    const { duals } = this.lp;
    return {
      rows: duals.slice(0, this.rowOfLink(0)),
      bodies: this.groups.sizes.map((_, last) => duals[this.rowOfLink(this.chain.after[last])]),
    };
  }

  /** The columns that the solution uses. */
  used(): PatternColumn[] {
    return this.columns.filter(({ variable }) => variable.value > EPSILON);
  }

  uses(): Use[] {
    return this.used().map(({ body, closer, variable }) => ({
      body,
      closer,
      times: variable.value,
    }));
  }

  /** By group, how many of its items the solution has as closers. */
  closerValues(): Float64Array {
    const values = new Float64Array(this.left.length);
    for (const { closer, variable } of this.columns) {
      if (closer !== NO_CLOSER) {
        values[closer] += variable.value;
      }
    }
    return values;
  }

  /** Where unused columns have piled up, it drops those that are furthest from being of use. */
  purge(): void {
    const { lp, openRows } = this;
    const kept = SPARE_COLUMNS[lp.isExact ? 'exact' : 'firstOrder'] * openRows;
    const needed = lp.isExact ? 2 * lp.rowCount : this.used().length + openRows;
    if (this.columns.length < 2 * kept + needed) {
      return;
    }
    const distanceOf = ({ variable }: PatternColumn): number =>
      variable.upper === 0 ? 1 : variable.reducedCost;
    // Only a column outside the basis has a reduced cost. Single items keep the LP feasible.
    const idle = this.columns.filter(
      (column) => Math.abs(column.variable.reducedCost) > EPSILON && lotsOf(column).length > 1,
    );
    const dropped = idle.sort((a, b) => distanceOf(a) - distanceOf(b)).slice(kept);
    const variables = new Set(dropped.map(({ variable }) => variable));
    this.lp.deleteColumns(variables);
    this.columns = this.columns.filter(({ variable }) => !variables.has(variable));
    for (const column of dropped) {
      this.known.delete(column.key);
    }
  }

  private columnsFor(pattern: Pattern): Pattern[] {
    const { body, closer } = pattern;
    const isChained =
      body.length > 0 &&
      closer !== NO_CLOSER &&
      (this.chain.linkAfter(body) <= this.chain.before[closer] ||
        !this.chain.needsWholeBins[closer]);
    return isChained
      ? [
          { body, closer: NO_CLOSER },
          { body: [], closer },
        ]
      : [pattern];
  }

  private addColumn(pattern: Pattern): boolean {
    const key = keyOf(pattern);
    const upper = this.upperOf(pattern, key);
    if (upper === 0 || this.known.has(key)) {
      return false;
    }
    const { indices, values } = this.entriesOf(pattern);
    const variable = this.lp.addColumn({ cost: costOf(pattern), upper, indices, values });
    this.known.set(key, variable);
    this.columns.push({ body: pattern.body, closer: pattern.closer, variable, key });
    return true;
  }

  private upperOf(pattern: Pattern, key: number): number {
    const { left, groups } = this;
    if (
      mostTimes(pattern, left) === 0 ||
      (this.banned.size > 0 && this.banned.has(key)) ||
      !this.allows(pattern)
    ) {
      return 0;
    }
    // A closer on a row of its own cannot be used more often than it has items.
    const hasOwnRow = pattern.body.length === 0 && groups.rows.groups.length === left.length;
    return hasOwnRow ? left[pattern.closer] : Infinity;
  }

  private gainOf(pattern: Pattern): number {
    const { indices, values } = this.entriesOf(pattern);
    return indices.reduce(
      (gain, row, k) => gain + values[k] * this.lp.duals[row],
      -costOf(pattern),
    );
  }

  private entriesOf(pattern: Pattern): { indices: number[]; values: number[] } {
    const { body, closer } = pattern;
    const { rowOf, shares } = this.groups.rows;
    const [indices, values]: number[][] = [[], []];
    let highest = -1;
    const enter = (row: number, value: number): void => {
      const at = value === 0 || row > highest ? -1 : indices.lastIndexOf(row);
      if (at >= 0) {
        values[at] += value;
      } else if (value !== 0) {
        highest = Math.max(highest, row);
        indices.push(row);
        values.push(value);
      }
    };
    for (const lot of lotsOf(pattern)) {
      enter(rowOf[lot[0]], lot[1] * (1 - shares[lot[0]]));
      enter(rowOf[lot[0]] + 1, lot[1] * shares[lot[0]]);
    }
    if (closer === NO_CLOSER) {
      enter(this.rowOfLink(this.chain.linkAfter(body)), -1);
    } else if (body.length === 0 && this.chain.before[closer] !== NO_LINK) {
      enter(this.rowOfLink(this.chain.before[closer]), 1);
    }
    for (const { row, coefficientOf } of this.sideRows) {
      enter(row, coefficientOf(pattern));
    }
    return { indices, values };
  }
}
