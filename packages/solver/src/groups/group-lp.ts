import type { Task } from '@ooebp/core/internal';
import type { Column, Solution } from '@ooebp/ilp';
import { type Engine, Model } from '@ooebp/ilp/internal';
import type { Effort } from '../effort.js';
import type { Lot } from '../lp/knapsack.js';
import { EPSILON } from '../kernel/prices.js';
import { solveLp } from '../kernel/solve-lp.js';
import { demandOf, type Grouping } from './grouping.js';
import type { Knots } from './knots.js';

/** A body, a closer or a whole bin, by groups. */
export interface Pattern {
  readonly body: readonly Lot[];
  /** -1 for a body that any later closer may take. */
  readonly closer: number;
}

/** A pattern, and how many times it is used. */
export interface Use extends Pattern {
  readonly times: number;
}

/** More links than this cost more in rows than they save in columns. */
const USUAL_LINKS = 24;

/** The groups after which the chain has a link: the ends of blocks, and some between runs. */
function linksOf({ groups }: Grouping): number[] {
  const links: number[] = [];
  let reached = 0;
  for (const [index, { reach, block }] of groups.entries()) {
    reached = Math.max(reached, reach);
    const isFar = index - (links.at(-1) ?? -1) >= groups.length / USUAL_LINKS;
    if (groups[index + 1]?.block !== block || (isFar && reached <= index + 2)) {
      links.push(index);
    }
  }
  return links;
}

/**
 * The pattern LP with a row for each knot, which asks that the items around it be covered.
 *
 * A body and its closer are separate columns wherever a link of the chain lies between them. Each
 * link is a row which asks that the bodies before it find enough closers after it.
 */
export class GroupLp {
  readonly grouping: Grouping;
  readonly knots: Knots;
  readonly model: Model;
  /** The columns after the first `offset`. */
  patterns: Pattern[] = [];
  /** Set by `solve`. */
  solution!: Solution;
  private readonly effort: Effort;
  private readonly links: number[];
  private readonly offset: number;
  private readonly known = new Set<string>();
  private pending: Column[] = [];
  private readonly readyBodies: number[];

  constructor(engine: Engine, grouping: Grouping, knots: Knots, effort: Effort) {
    this.grouping = grouping;
    this.knots = knots;
    this.effort = effort;
    this.links = linksOf(grouping);
    this.readyBodies = this.links.map(() => 0);
    this.model = new Model(engine, { presolve: 'off', simplex_scale_strategy: 0 });
    const demands = this.byRow(
      grouping.groups.map((group, index) => [index, demandOf(group, grouping)]),
    );
    this.model.addRows(knots.groups.map((_, row) => ({ lower: demands.get(row) })));
    const firstLink = this.model.addRows(this.links.map(() => ({ lower: 0 })));
    const lastLink = this.model.rowCount - 1;
    for (let link = firstLink; link < lastLink; link++) {
      this.pending.push({ cost: 0, indices: [link, link + 1], values: [1, -1] });
    }
    // A body may also stay without a closer.
    this.pending.push({ cost: 1, indices: [lastLink] });
    this.offset = this.pending.length;
    for (const closer of knots.groups) {
      this.addPattern({ body: [], closer });
    }
  }

  isOneColumn(body: readonly Lot[], closer: number): boolean {
    return body.length === 0 || closer < 0 || this.linkAfter(body) > this.linkBefore(closer);
  }

  /** Returns whether the LP has gained a column. */
  addBin(body: readonly Lot[], closer: number): boolean {
    if (this.isOneColumn(body, closer)) {
      return this.addPattern({ body, closer });
    }
    const added = [this.addPattern({ body, closer: -1 }), this.addPattern({ body: [], closer })];
    return added.includes(true);
  }

  /** Adds some bins of a packing, evenly spread, so that the LP starts out about as good as that. */
  addPacking(binOf: Int32Array, binCount: number, wanted: number): void {
    const { groupOf } = this.grouping;
    const every = Math.ceil(binCount / wanted);
    const sampled = new Map<number, number[]>();
    const isSeen = new Uint8Array(binOf.length);
    for (let item = binOf.length - 1, seen = 0; item >= 0; item--) {
      const bin = binOf[item];
      if (!isSeen[bin] && seen++ % every === 0) {
        sampled.set(bin, []);
      }
      isSeen[bin] = 1;
      sampled.get(bin)?.push(groupOf[item]);
    }
    for (const [closer, ...members] of sampled.values()) {
      const copies = new Map<number, number>();
      for (const group of members) {
        copies.set(group, (copies.get(group) ?? 0) + 1);
      }
      const body = [...copies].sort((a, b) => a[0] - b[0]);
      const load = body.reduce(
        (sum, [group, count]) => sum + count * this.grouping.groups[group].size,
        0,
      );
      if (this.grouping.rule.takes(load, members.length, this.grouping.groups[closer].size)) {
        this.addBin(body, closer);
      }
    }
  }

  /** Returns whether HiGHS found an optimum. */
  *solve(): Task<boolean> {
    this.flush();
    this.solution = yield* solveLp(this.model, this.effort);
    return this.solution.status === 'optimal';
  }

  uses(): Use[] {
    const { values } = this.solution;
    return this.patterns.flatMap((pattern, k) =>
      values[this.offset + k] > EPSILON ? [{ ...pattern, times: values[this.offset + k] }] : [],
    );
  }

  /** Drops all but `kept` of the unused patterns, those that are furthest from being of use first. */
  prune(kept: number): void {
    this.flush();
    const { reducedCosts } = this.solution;
    const costOf = (k: number): number => reducedCosts[this.offset + k] ?? 0;
    const dropped = [...this.patterns.keys()]
      .filter((k) => this.patterns[k].body.length > 0 && costOf(k) > EPSILON)
      .sort((a, b) => costOf(a) - costOf(b))
      .slice(kept);
    this.drop(new Set(dropped));
  }

  /**
   * Takes whole bodies and bins out of the LP, of which `left` then stays to be packed, and drops the
   * patterns that ask for more than that. Every group must be a knot. Negative times put them back.
   */
  takeOut(taken: readonly Use[], left: Int32Array): void {
    const { knots, readyBodies } = this;
    this.flush();
    for (const { body, closer, times } of taken) {
      if (closer < 0) {
        readyBodies[this.linkAfter(body)] += times;
      }
    }
    const lowers = [...knots.groups.map((group) => left[group]), ...readyBodies];
    this.model.setRowBounds(lowers.map((lower, index) => ({ index, lower, upper: Infinity })));
    this.drop(
      new Set([...this.patterns.keys()].filter((k) => mostTimes(this.patterns[k], left) === 0)),
    );
    // Bins of one item keep the LP feasible, also for items that have been put back.
    for (const use of taken.filter(({ times }) => times < 0)) {
      for (const [closer] of lotsOf(use)) {
        this.addPattern({ body: [], closer });
      }
    }
  }

  private drop(indices: ReadonlySet<number>): void {
    this.model.deleteColumns([...indices].map((k) => this.offset + k));
    for (const k of indices) {
      this.known.delete(keyOf(this.patterns[k]));
    }
    this.patterns = this.patterns.filter((_, k) => !indices.has(k));
  }

  private addPattern(pattern: Pattern): boolean {
    const { body, closer } = pattern;
    const key = keyOf(pattern);
    if (this.known.has(key)) {
      return false;
    }
    this.known.add(key);
    this.patterns.push(pattern);
    const entries = this.byRow(lotsOf(pattern));
    const firstLink = this.knots.groups.length;
    if (closer < 0) {
      entries.set(firstLink + this.linkAfter(body), -1);
    } else if (body.length === 0 && this.linkBefore(closer) >= 0) {
      entries.set(firstLink + this.linkBefore(closer), 1);
    }
    const cost = closer < 0 ? 0 : 1;
    this.pending.push({ cost, indices: [...entries.keys()], values: [...entries.values()] });
    return true;
  }

  private flush(): void {
    this.model.addColumns(this.pending);
    this.pending = [];
  }

  private byRow(lots: readonly Lot[]): Map<number, number> {
    const { rowOf, shares } = this.knots;
    const amounts = new Map<number, number>();
    for (const [group, copies] of lots) {
      const row = rowOf[group];
      amounts.set(row, (amounts.get(row) ?? 0) + copies * (1 - shares[group]));
      if (shares[group] > 0) {
        amounts.set(row + 1, (amounts.get(row + 1) ?? 0) + copies * shares[group]);
      }
    }
    return amounts;
  }

  private linkAfter(body: readonly Lot[]): number {
    const [last] = body[body.length - 1];
    return this.links.findIndex((link) => link >= last);
  }

  /** The last link whose bodies all suit this closer, or -1. A body may not use up the closer's own run. */
  private linkBefore(closer: number): number {
    const { reach, copies, size } = this.grouping.groups[closer];
    if (this.grouping.rule.isTight(size)) {
      return -1;
    }
    const isScarce = reach === closer && copies * size <= this.grouping.rule.room;
    return this.links.findLastIndex((link) => link <= (isScarce ? reach - 1 : reach));
  }
}

function keyOf({ body, closer }: Pattern): string {
  return `${body.join(' ')}/${closer}`;
}

/** All its items, where a group may occur twice. */
export function lotsOf({ body, closer }: Pattern): readonly Lot[] {
  return closer < 0 ? body : [...body, [closer, 1]];
}

/** How many times there are items for a pattern. */
export function mostTimes({ body, closer }: Pattern, left: Int32Array): number {
  let most = closer < 0 ? Infinity : left[closer];
  for (const [group, copies] of body) {
    most = Math.min(most, Math.floor(left[group] / (group === closer ? copies + 1 : copies)));
  }
  return most;
}
