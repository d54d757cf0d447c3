import type { Task } from '@ooebp/core/internal';
import type { LinearProgram } from '../lp/linear-program.js';
import { orderOf } from '../store/arrays.js';
import { type Columns, NO_KEY } from '../store/columns.js';
import { NO_CLOSER, Patterns } from '../store/patterns.js';
import { type Effort, FLOAT_ZERO } from '../work/effort.js';
import { Chain, NO_LINK } from './chain.js';
import { countsIn, type CutDual, type Triple } from './cuts.js';
import { type Duals, EPSILON, wholeDual } from './duals.js';
import { NO_QUOTA, type Quotas } from './quotas.js';
import { type Groups, MOST_COPIES } from './groups.js';

const WORK_PER_COLUMN = 30;

/** Gives something of one pattern in a list. */
export type OfPattern<V> = (patterns: Patterns, pattern: number) => V;

/** Each closer is one bin. */
const countBin: OfPattern<number> = ({ closers }, pattern) =>
  closers[pattern] === NO_CLOSER ? 0 : 1;

export interface MasterOptions {
  readonly quotas?: Quotas | undefined;
  /** Of a body that goes without a closer. */
  readonly unclosedCost?: number;
  readonly costOf?: OfPattern<number>;
}

/**
 * The master LP: the fewest bins that cover the groups, if a pattern may be used a fraction of a time.
 * Its first rows are those of the groups, and the chain's follow.
 */
export class Master {
  readonly groups: Groups;
  readonly chain: Chain;
  readonly quotas: Quotas | undefined;
  readonly lp: LinearProgram;
  readonly columns: Columns;
  readonly effort: Effort;
  /** By group, the items that `take` has left. */
  readonly left: Int32Array;
  /** The rows of the groups that have items left. */
  openRows: number;
  /** The column of the bodies that go without a closer, each of which is then a bin. */
  readonly unclosed: number;
  /** Of the last solution, with the bins that were taken by then. */
  value = Infinity;
  readonly cuts: { readonly items: Triple; readonly row: number }[] = [];
  private readonly sideRows: { readonly row: number; readonly entryOf: OfPattern<number> }[] = [];
  /** By key, its column. */
  private readonly known = new Map<number, number>();
  private readonly banned = new Set<number>();
  private readonly costOf: OfPattern<number>;
  private allows: OfPattern<boolean> | undefined = undefined;
  private takenValue = FLOAT_ZERO;
  private areUppersStale = false;

  constructor(
    lp: LinearProgram,
    groups: Groups,
    effort: Effort,
    { unclosedCost = 1, costOf = countBin, quotas }: MasterOptions = {},
  ) {
    const { rows } = groups;
    this.groups = groups;
    this.effort = effort;
    this.costOf = costOf;
    this.quotas = quotas;
    this.chain = new Chain(groups);
    this.left = groups.counts.slice();
    this.openRows = rows.groups.length;
    this.lp = lp;
    this.columns = lp.columns;
    const demands = new Float64Array(this.rowOfLink(this.chain.length));
    for (let group = 0; group < groups.demands.length; group++) {
      demands[rows.rowOf[group]] += groups.demands[group] * (1 - rows.shares[group]);
      demands[rows.rowOf[group] + 1] += groups.demands[group] * rows.shares[group];
    }
    lp.addRows(demands);
    lp.chainRows(this.rowOfLink(0), demands.length);
    if (quotas) {
      lp.chainRows(lp.addRows(new Float64Array(quotas.count).fill(-Infinity)), lp.rowCount);
    }
    this.unclosed = this.columns.addOther(unclosedCost, [demands.length - 1], [1]);
    const singles = new Patterns();
    for (const group of rows.groups) {
      const isBody = groups.closers === 'none';
      singles.addItems(isBody ? [group] : [], isBody ? NO_CLOSER : group);
    }
    this.addAll(singles);
  }

  /** The groups that have items left. */
  get undecided(): number[] {
    return [...this.left.keys()].filter((group) => this.left[group] > 0);
  }

  rowOfLink(link: number): number {
    return this.groups.rows.groups.length + link;
  }

  /** Until this is called, the rows of the quotas ask nothing. It must come before any pattern is taken. */
  imposeQuotas(): void {
    const first = this.rowOfLink(this.chain.length);
    this.lp.rowLowers.fill(1, first, first + (this.quotas?.count ?? 0));
  }

  /** By item, what the quotas pay for it as a closer, in bins. */
  bonuses(): Float64Array {
    const { quotas, lp } = this;
    const bonuses = new Float64Array(this.left.length);
    const first = this.rowOfLink(this.chain.length);
    quotas?.stretchOf.forEach((stretch, item) => {
      bonuses[item] = stretch === NO_QUOTA ? 0 : lp.duals[first + stretch];
    });
    return bonuses;
  }

  /** The column of one item of this row alone. It never moves. */
  singleOf(row: number): number {
    return this.unclosed + 1 + row;
  }

  /**
   * Adds a pattern, as a body and a closer if the chain joins those. Returns whether the LP has gained a column.
   * @param mustImprove Whether only a column that would lower the LP's value is wanted.
   * @param value A first-order LP starts with this much more of it.
   */
  add(source: Patterns, pattern: number, mustImprove: boolean, value: number): boolean {
    const { chain, columns } = this;
    const closer = source.closers[pattern];
    const before = columns.count;
    const isChained =
      closer !== NO_CLOSER &&
      source.hasBody(pattern) &&
      (chain.needsWholeBins[closer] === 0 ||
        chain.after[source.endOf(pattern)] <= chain.before[closer]);
    columns.patterns.addBody(source, pattern);
    this.addColumn(isChained ? NO_CLOSER : closer, mustImprove, value);
    if (isChained) {
      this.addColumn(closer, mustImprove, value);
    }
    return columns.count > before;
  }

  addAll(source: Patterns): void {
    for (let pattern = 0; pattern < source.count; pattern++) {
      this.add(source, pattern, false, 0);
    }
  }

  /** Adds these patterns. A first-order LP also starts from their times, and from these duals in bins. */
  startFrom(uses: Patterns, { rows, bodies }: Duals, bonuses?: Float64Array): void {
    for (let use = 0; use < uses.count; use++) {
      this.add(uses, use, false, uses.times[use]);
    }
    this.lp.duals.fill(0).set(rows);
    this.groups.links.forEach((last, link) => {
      this.lp.duals[this.rowOfLink(link)] = last < 0 ? 0 : bodies[last];
    });
    this.quotas?.stretchOf.forEach((stretch, item) => {
      if (bonuses && stretch !== NO_QUOTA) {
        this.lp.duals[this.rowOfLink(this.chain.length) + stretch] = bonuses[item];
      }
    });
  }

  /** Adds a further row, with an entry for every pattern, and returns it. */
  addSideRow(lower: number, upper: number, entryOf: OfPattern<number>): number {
    const { lp, columns } = this;
    const row = lp.addRows([lower]);
    const entries = new Float64Array(columns.count);
    for (let column = 0; column < columns.count; column++) {
      entries[column] = entryOf(columns.patterns, column);
    }
    lp.rowUppers[row] = upper;
    columns.addRow(row, entries);
    this.sideRows.push({ row, entryOf });
    return row;
  }

  /** Each group must be one item. */
  addCut(items: Triple): void {
    const entryOf: OfPattern<number> = (list, pattern) => (countsIn(list, pattern, items) ? -1 : 0);
    this.cuts.push({ items, row: this.addSideRow(-1, Infinity, entryOf) });
  }

  /** The cuts that the solution presses on. */
  cutDuals(): CutDual[] {
    return this.cuts
      .map(({ items, row }) => ({ items, dual: wholeDual(this.lp.duals[row]) }))
      .filter(({ dual }) => dual > 0);
  }

  /** From now on, only these patterns may be used. */
  restrict(allows: OfPattern<boolean>): void {
    this.allows = allows;
    this.areUppersStale = true;
  }

  /** A banned column is held at 0, and does not come back once it is purged. */
  ban(key: number, isBanned: boolean): void {
    this.banned[isBanned ? 'add' : 'delete'](key);
    this.areUppersStale = true;
  }

  /** Makes a pattern part of the packing. Negative times put it back. Every group must have a row. */
  take(source: Patterns, pattern: number, times: number): void {
    const { columns, lp } = this;
    const closer = source.closers[pattern];
    for (let lot = source.starts[pattern]; lot < source.starts[pattern + 1]; lot++) {
      this.takeItems(source.groups[lot], times * source.copies[lot]);
    }
    if (closer !== NO_CLOSER) {
      this.takeItems(closer, times);
    }
    this.enter(columns.patterns.addCopy(source, pattern, 0));
    columns.subtract(lp.rowLowers, times);
    columns.subtract(lp.rowUppers, times);
    columns.truncate(columns.count);
    this.takenValue += this.costOf(source, pattern) * times;
    this.areUppersStale = true;
  }

  /** Asks for these items by group, of which one unit of the LP is `scale`. Every group must have a row. */
  setDemands(counts: Float64Array, scale: number): void {
    counts.forEach((count, group) => {
      this.takeItems(group, this.left[group] - Math.min(count, MOST_COPIES));
      this.lp.rowLowers[this.groups.rows.rowOf[group]] = count / scale;
    });
    this.areUppersStale = true;
  }

  /** Returns whether the LP could be solved. */
  *solve(): Task<boolean> {
    if (this.areUppersStale) {
      this.addAll(this.refreshUppers());
      this.areUppersStale = false;
    }
    yield* this.lp.solve();
    this.value = this.takenValue + this.lp.objective;
    return this.lp.isSolved;
  }

  /** The solution's own duals, in bins. */
  duals(): Duals {
    const rows = this.lp.duals.slice(0, this.rowOfLink(0));
    const { after } = this.chain;
    const bodies = new Float64Array(after.length);
    for (let last = 0; last < after.length; last++) {
      bodies[last] = this.lp.duals[rows.length + after[last]];
    }
    return { rows, bodies };
  }

  /** The columns of the patterns that the solution uses. */
  used(): number[] {
    const { count, values, keys } = this.columns;
    const used: number[] = [];
    for (let column = 0; column < count; column++) {
      if (values[column] > EPSILON && keys[column] !== NO_KEY) {
        used.push(column);
      }
    }
    return used;
  }

  /** A copy of those patterns, with their values as their times. */
  uses(): Patterns {
    const { patterns, values } = this.columns;
    const uses = new Patterns();
    for (const column of this.used()) {
      uses.addCopy(patterns, column, values[column]);
    }
    return uses;
  }

  /** Where unused columns have piled up, it drops those that are furthest from being of use. */
  purge(): void {
    const { lp, columns, known } = this;
    const spare = lp.tuning.spareColumns * this.openRows;
    const distances = this.distancesFromUse();
    const inUse = distances.reduce((count, distance) => count + (distance === 0 ? 1 : 0), 0);
    if (columns.count <= inUse + 2 * spare) {
      return;
    }
    const isDropped = new Uint8Array(columns.count);
    const order = orderOf(distances);
    for (let rank = inUse + spare; rank < order.length; rank++) {
      isDropped[order[rank]] = 1;
    }
    lp.dropColumns(isDropped);
    known.clear();
    for (let column = 0; column < columns.count; column++) {
      known.set(columns.keys[column], column);
    }
  }

  /** By column. It is 0 for those that must stay: single items, which keep the LP feasible, and all that may be in the basis. */
  private distancesFromUse(): Float64Array {
    const { count, keys, uppers, reducedCosts } = this.columns;
    const distances = new Float64Array(count);
    const firstFree = this.singleOf(this.groups.rows.groups.length);
    for (let column = firstFree; column < count; column++) {
      if (keys[column] !== NO_KEY && Math.abs(reducedCosts[column]) > EPSILON) {
        distances[column] = uppers[column] === 0 ? 1 : Math.max(EPSILON, reducedCosts[column]);
      }
    }
    return distances;
  }

  /** Returns what is left of the solution's own patterns, which keeps the LP feasible and near its optimum. */
  private refreshUppers(): Patterns {
    const { count, patterns, keys, uppers, values } = this.columns;
    const rests = new Patterns();
    for (let column = 0; column < count; column++) {
      if (keys[column] === NO_KEY) {
        continue;
      }
      uppers[column] = this.upperOf(column, keys[column]);
      const isLost = uppers[column] === 0 && values[column] > EPSILON;
      if (isLost && !rests.hasBody(rests.addTrimmed(patterns, column, this.left))) {
        rests.truncate(rests.count - 1);
      }
    }
    this.effort.work += WORK_PER_COLUMN * count;
    return rests;
  }

  private takeItems(group: number, count: number): void {
    const before = this.left[group];
    this.left[group] -= count;
    this.openRows += Math.min(1, this.left[group]) - Math.min(1, before);
  }

  /** Ends the store's draft with this closer, and keeps it if it is of use. */
  private addColumn(closer: number, mustImprove: boolean, value: number): void {
    const { columns } = this;
    const draft = columns.patterns.add(closer, 0);
    const key = columns.patterns.keyOf(draft);
    let column = this.known.get(key) ?? -1;
    const upper = column < 0 ? this.upperOf(draft, key) : 0;
    if (upper > 0) {
      this.enter(draft);
      const cost = this.costOf(columns.patterns, draft);
      if (columns.weigh(this.lp.duals) - cost > EPSILON || !mustImprove) {
        column = columns.add(cost, upper, key);
        this.known.set(key, column);
      }
    }
    columns.truncate(columns.count);
    if (column >= 0) {
      columns.values[column] += value;
    }
  }

  private upperOf(column: number, key: number): number {
    const { left, groups } = this;
    const { patterns } = this.columns;
    const most = patterns.mostTimes(column, left);
    if (most === 0 || this.banned.has(key) || this.allows?.(patterns, column) === false) {
      return 0;
    }
    // A closer on a row of its own cannot be used more often than it has items.
    return patterns.hasBody(column) || groups.rows.groups.length < left.length ? Infinity : most;
  }

  /** Writes the entries of the store's draft. */
  private enter(draft: number): void {
    const { columns, chain, sideRows } = this;
    const { patterns } = columns;
    const { rowOf, shares } = this.groups.rows;
    const closer = patterns.closers[draft];
    const end = patterns.starts[draft + 1];
    // The closer is one more lot.
    for (let lot = patterns.starts[draft]; lot < (closer === NO_CLOSER ? end : end + 1); lot++) {
      const group = lot < end ? patterns.groups[lot] : closer;
      const copies = lot < end ? patterns.copies[lot] : 1;
      columns.enter(rowOf[group], copies * (1 - shares[group]));
      if (shares[group] > 0) {
        columns.enter(rowOf[group] + 1, copies * shares[group]);
      }
    }
    if (closer === NO_CLOSER) {
      columns.enter(this.rowOfLink(chain.after[patterns.endOf(draft)]), -1);
    } else if (!patterns.hasBody(draft) && chain.before[closer] !== NO_LINK) {
      columns.enter(this.rowOfLink(chain.before[closer]), 1);
    }
    const stretch = closer === NO_CLOSER || !this.quotas ? NO_QUOTA : this.quotas.stretchOf[closer];
    if (stretch !== NO_QUOTA) {
      columns.enter(this.rowOfLink(chain.length) + stretch, 1);
    }
    for (let k = 0; k < sideRows.length; k++) {
      const entry = sideRows[k].entryOf(patterns, draft);
      if (entry !== 0) {
        columns.enter(sideRows[k].row, entry);
      }
    }
  }
}
