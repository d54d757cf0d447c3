import type { GridSequence, Task } from '@ooebp/core/internal';
import type { Column, Row, Solution } from '@ooebp/ilp';
import { type Engine, Model } from '@ooebp/ilp/internal';
import { closerThreshold } from '../bounds/fluid.js';
import type { Effort } from '../effort.js';
import { countsIn, type PricedCut, type Triple } from './cuts.js';
import { EPSILON, wholePrice } from '../kernel/prices.js';
import { findFirstBasis, solveLp } from '../kernel/solve-lp.js';

/** An item within this share of the capacity of the closers' threshold may well be one. */
const CLOSER_MARGIN = 0.1;

/**
 * From no basis, the simplex method takes about ten iterations a row here, and the interior-point method
 * far less time. But that cannot pause, so it gets only LPs of moderate size and short bodies.
 */
const INTERIOR_POINT = { leastRows: 200, mostRows: 2500, longestBody: 12 };

export interface BodyColumn {
  readonly items: readonly number[];
  readonly column: number;
}

/** Positions where a closer is likely: near the ends, and at sizes near the threshold or above. */
export function likelyClosers(
  sequence: GridSequence,
  rates: Float64Array,
  ends: number,
): (item: number) => boolean {
  const { down, rule, length } = sequence;
  return (item) =>
    item < ends ||
    item >= length - 1 - ends ||
    down[item] >= closerThreshold(rates[item], rule) - CLOSER_MARGIN * rule.capacity;
}

/**
 * The pattern LP, with bodies and closers as separate columns. A chain of rows makes sure that each
 * suffix has as many closers as bodies that end in it. One body then serves all later closers, where
 * whole bins as columns would need a copy for each.
 *
 * A tight closer takes only light bodies, so it stays off the chain. It has a row of its own, its
 * outlet, and bodies that are columns for it alone.
 *
 * Row i covers item i, and column i makes it a closer.
 */
export class PatternLp {
  readonly sequence: GridSequence;
  readonly model: Model;
  readonly bodies: BodyColumn[] = [];
  /** Set by `solve`. */
  solution!: Solution;
  readonly effort: Effort;
  /** By position + 1, the chain row of the bodies that end there. */
  private readonly linkAt: Int32Array;
  /** By tight closer. */
  readonly outlets = new Map<number, number>();
  readonly cuts: { readonly items: Triple; readonly row: number }[] = [];
  private readonly known = new Set<string>();
  private pending: Column[] = [];
  private tolerance = EPSILON;

  /** The chain has a link at each `isCut`. A closer elsewhere serves only bodies before the last cut. */
  constructor(
    engine: Engine,
    sequence: GridSequence,
    effort: Effort,
    isCut: (item: number) => boolean,
  ) {
    const { length } = sequence;
    this.sequence = sequence;
    this.effort = effort;
    this.linkAt = new Int32Array(length + 1).fill(length);
    const isTight = (item: number): boolean => sequence.rule.isTight(sequence.safe[item]);
    for (let item = 0; item < length; item++) {
      this.linkAt[item + 1] =
        this.linkAt[item] + (item === 0 || (isCut(item) && !isTight(item)) ? 1 : 0);
    }
    for (let item = 0; item < length; item++) {
      if (isTight(item)) {
        this.outlets.set(item, this.lastLink + 1 + this.outlets.size);
      }
    }
    this.model = new Model(engine, { presolve: 'off', simplex_scale_strategy: 0 });
    this.model.addRows(
      Array.from({ length: this.lastLink + 1 + this.outlets.size }, (_, row) => ({
        lower: row < length ? 1 : 0,
      })),
    );
    for (let item = 0; item < length; item++) {
      this.addColumn({
        cost: 1,
        upper: 1,
        indices: [item, this.outlets.get(item) ?? this.linkOf(item) - 1],
      });
    }
    for (let link = length; link < this.lastLink; link++) {
      this.addColumn({ cost: 0, indices: [link, link + 1], values: [1, -1] });
    }
  }

  get lastLink(): number {
    return this.linkAt[this.sequence.length];
  }

  /** The chain row of bodies that end at this position; -1 is before all items. */
  linkOf(last: number): number {
    return this.linkAt[last + 1];
  }

  addColumn(column: Column): number {
    return this.model.columnCount + this.pending.push(column) - 1;
  }

  /** Returns the index of the first one. */
  addRows(rows: readonly Row[]): number {
    this.flush();
    return this.model.addRows(rows);
  }

  /** The row that asks for a closer for this body: the outlet of a tight one, or else a link. */
  rowAfter(items: readonly number[], closer: number = -1): number {
    return this.outlets.get(closer) ?? this.linkOf(items[items.length - 1]);
  }

  /** The items come in order. Without a closer, it is for all that are not tight. Returns whether it is new. */
  addBody(items: readonly number[], closer?: number): boolean {
    const row = this.rowAfter(items, closer);
    const key = `${items.join()}/${row}`;
    if (this.known.has(key)) {
      return false;
    }
    this.known.add(key);
    const indices = [...items, row];
    for (const cut of this.cuts) {
      if (countsIn(items, cut.items)) {
        indices.push(cut.row);
      }
    }
    const values = indices.map((_, k) => (k < items.length ? 1 : -1));
    this.bodies.push({ items, column: this.addColumn({ cost: 0, indices, values }) });
    return true;
  }

  addCuts(triples: readonly Triple[]): void {
    const rows = triples.map((triple) => {
      const indices = this.bodies
        .filter(({ items }) => countsIn(items, triple))
        .map(({ column }) => column);
      return { lower: -1, indices, values: indices.map(() => -1) };
    });
    const first = this.addRows(rows);
    this.cuts.push(...triples.map((items, k) => ({ items, row: first + k })));
  }

  /** The cuts that the solution presses on. */
  pricedCuts(): PricedCut[] {
    const priced = this.cuts.map(({ items, row }) => ({
      items,
      price: wholePrice(this.solution.duals[row]),
    }));
    return priced.filter(({ price }) => price > 0);
  }

  /** From now on, a column that gains less than this many bins does not count as improving. */
  setTolerance(tolerance: number): void {
    this.tolerance = tolerance;
    this.model.setDualTolerance(tolerance);
  }

  /** Whether the body would lower the LP's value. */
  isImproving(body: readonly number[], closer?: number): boolean {
    const { duals } = this.solution;
    let gain = body.reduce((sum, item) => sum + duals[item], -duals[this.rowAfter(body, closer)]);
    for (const { items, row } of this.cuts) {
      if (duals[row] > 0 && countsIn(body, items)) {
        gain -= duals[row];
      }
    }
    return gain > this.tolerance;
  }

  /** Hands the new columns to HiGHS, which must happen before their bounds change. */
  flush(): void {
    this.model.addColumns(this.pending);
    this.pending = [];
  }

  /** Returns whether HiGHS found an optimum. */
  *solve(): Task<boolean> {
    this.flush();
    if (!this.solution && this.suitsInteriorPoint()) {
      yield* findFirstBasis(this.model, this.effort);
    }
    this.solution = yield* solveLp(this.model, this.effort);
    return this.solution.status === 'optimal';
  }

  private suitsInteriorPoint(): boolean {
    const { leastRows, mostRows, longestBody } = INTERIOR_POINT;
    const { rowCount } = this.model;
    return (
      rowCount >= leastRows &&
      rowCount <= mostRows &&
      this.bodies.every(({ items }) => items.length <= longestBody)
    );
  }

  valueOf(column: number): number {
    return this.solution.values[column] ?? 0;
  }

  closersBefore(position: number): number {
    return this.solution.values.subarray(0, position).reduce((sum, value) => sum + value, 0);
  }

  /** The bodies that the solution uses. */
  usedBodies(): BodyColumn[] {
    return this.bodies.filter(({ column }) => this.valueOf(column) > EPSILON);
  }
}
