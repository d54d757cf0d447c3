import type { GridSequence, Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { likelyClosers } from '../bounds/fluid.js';
import { ColumnGeneration } from '../kernel/column-generation.js';
import { singleItems } from '../kernel/groups.js';
import { Master } from '../kernel/master.js';
import { type Pattern, renumbered } from '../kernel/pattern.js';
import { TABLE_CELLS } from '../kernel/pricer.js';
import type { Prices } from '../kernel/prices.js';
import { Rounding, type StepSettings } from '../kernel/rounding.js';
import { seedBodies } from '../relaxation/seeds.js';
import type { Search } from '../search.js';

export interface PartSettings extends StepSettings {
  /** Rounds of pricing at the start. */
  readonly firstRounds: number;
  /** Of a bin without a closer. Above 1, the LP prefers real ones. */
  readonly unclosedCost: number;
}

export interface Part {
  /** Positions in the whole sequence, in order. */
  readonly items: readonly number[];
  /** The fluid's rates, and prices to start from, by item of the part. */
  readonly rates: Float64Array;
  readonly center: Prices;
  /** Items that get a link of the chain, beside the likely closers. */
  readonly closers?: ReadonlySet<number>;
}

/** The LP of some of the items, with a row for each, to be rounded. */
export class PartLp {
  readonly items: readonly number[];
  readonly part: GridSequence;
  readonly master: Master;
  readonly rounding: Rounding;
  protected readonly generation: ColumnGeneration;
  private readonly rates: Float64Array;
  private readonly firstRounds: number;

  constructor(
    { sequence, effort }: Search,
    engine: Engine,
    { items, rates, center, closers }: Part,
    settings: PartSettings,
  ) {
    this.items = items;
    this.part = sequence.select(items);
    this.rates = rates;
    this.firstRounds = settings.firstRounds;
    const isLikely = likelyClosers(this.part, rates, 0);
    const groups = singleItems(this.part, effort, (k) => closers?.has(items[k]) || isLikely(k));
    this.master = new Master(engine, groups, effort, settings.unclosedCost);
    this.generation = new ColumnGeneration(this.master, TABLE_CELLS.part, center);
    this.rounding = new Rounding(this.generation, settings);
  }

  /** Solves it, from those patterns of the whole sequence that lie within it. Returns whether HiGHS could. */
  *start(hints: readonly Pattern[]): Task<boolean> {
    const local = new Map(this.items.map((item, k) => [item, k]));
    for (const pattern of hints.flatMap(
      (hint) => renumbered(hint, (item) => local.get(item)) ?? [],
    )) {
      this.master.add(pattern);
    }
    yield* seedBodies(this.master, this.part.safe, this.rates);
    return yield* this.rounding.solve(-Infinity, Infinity, this.firstRounds);
  }

  /** The same items as positions in the whole sequence. */
  globally(list: readonly number[]): number[] {
    return list.map((k) => this.items[k]);
  }

  /** What the solution uses, by those positions. */
  hints(): Pattern[] {
    return this.master.used().flatMap((column) => renumbered(column, (k) => this.items[k]) ?? []);
  }
}
