import type { Task } from '@ooebp/core/internal';
import type { Effort } from '../effort.js';
import { Knapsack, layersOf, type Lot, type Wanted } from '../lp/knapsack.js';
import { bestBinPrice, BIN_PRICE, wholePrice } from '../kernel/prices.js';
import { type GroupLp, lotsOf } from './group-lp.js';
import { demandOf } from './grouping.js';
import { interpolate } from './knots.js';

const PARAMETERS = {
  /** The knapsack's table has a column for each unit up to so many cells, and is rounded to fewer beyond. */
  exactCells: 2e7,
  roundedCells: 2 ** 21,
  leastWidth: 256,
  /** Of the search for a body, where the table is rounded. */
  stepsPerBody: 2000,
  /** Rounds of bins for the first guess, whose prices are lowered at random by up to this share. */
  seedRounds: 2,
  seedNoise: 0.002,
  /** How far the LP's duals are drawn towards the best prices so far. Raw duals swing too wildly. */
  smoothing: 0.6,
  /** Each pass makes the groups of the bins so far this much cheaper, and so finds other bins. */
  passes: 3,
  discount: 0.02,
  /** Bins of one pass that may share a row. */
  binsPerRow: 4,
  /** In bins, by the smoothed prices. A cheaper bin is of no use to the LP. */
  leastWorth: 0.99,
  /** In bins. A bin that is worth no more above a bin is within HiGHS's own tolerance. */
  leastGain: 2e-7,
  /** In bins. A smaller rise of a body's worth from block to block is noise. */
  bindingStep: 0.001,
  /** Unused columns that stay, for each row. */
  spareColumns: 3,
  workPerGroup: 175,
};

/** Whole prices by row, and the bound that the knapsack's table shows for them. */
export interface Priced {
  readonly byRow: Float64Array;
  readonly binPrice: number;
  readonly bins: number;
}

interface Candidate {
  readonly wanted: Wanted;
  readonly closer: number;
  readonly worth: number;
}

/** Column generation for a group LP. */
export class BinGenerator {
  /** The best prices so far. */
  best: Priced;
  /** By group, the items that bins may be made of. */
  readonly copies: Int32Array;
  private readonly lp: GroupLp;
  private readonly effort: Effort;
  private readonly knapsack: Knapsack;
  private readonly sizes: Float64Array;

  /** `guess` has prices by group, in bins. */
  constructor(lp: GroupLp, guess: Float64Array, effort: Effort) {
    const { groups, rule, kind } = lp.grouping;
    const rows = groups.length * layersOf(rule);
    const isAffordable = kind !== 'sizes' || rows * rule.capacity <= PARAMETERS.exactCells;
    const width = isAffordable
      ? rule.capacity
      : Math.max(PARAMETERS.leastWidth, PARAMETERS.roundedCells / rows);
    this.lp = lp;
    this.effort = effort;
    this.knapsack = new Knapsack(groups.length, rule, width, effort);
    this.sizes = Float64Array.from(groups, ({ size }) => size);
    this.copies = Int32Array.from(groups, ({ copies }) => copies);
    const byRow = Float64Array.from(lp.knots.groups, (group) => wholePrice(guess[group]));
    this.best = { byRow, binPrice: BIN_PRICE, bins: -Infinity };
  }

  /** Whether `best` comes with a bound. */
  get isExact(): boolean {
    return this.knapsack.step === 1;
  }

  /** Adds bins that are worth about a bin by the first guess, which saves many rounds. */
  *seed(): Task {
    const { byRow } = this.best;
    this.judge(byRow);
    for (let round = 0; round < PARAMETERS.seedRounds; round++) {
      const noisy = byRow.map((price) =>
        Math.floor(price * (1 - PARAMETERS.seedNoise * this.effort.random.fraction())),
      );
      yield* this.addBins(this.setPrices(noisy), undefined);
    }
  }

  /** Adds bins that improve the LP's solution, and returns how many. `isFinal` prices by the raw duals. */
  *generate(isFinal: boolean = false): Task<number> {
    const { lp } = this;
    const rows = lp.knots.groups.length;
    const duals = lp.solution.duals.slice(0, rows).map(wholePrice);
    const dualsByGroup = interpolate(lp.grouping, lp.knots, duals);
    if (lp.patterns.length > (2 * PARAMETERS.spareColumns + 1) * rows) {
      lp.prune(PARAMETERS.spareColumns * rows);
    }
    for (const pull of isFinal ? [0] : [PARAMETERS.smoothing, 0]) {
      const { byRow, binPrice } = this.best;
      const smoothed = duals.map((dual, row) =>
        Math.floor((pull * byRow[row] * BIN_PRICE) / binPrice + (1 - pull) * dual),
      );
      const added = yield* this.addBins(this.judge(smoothed), dualsByGroup);
      if (added > 0) {
        return added;
      }
    }
    return 0;
  }

  /** By block, whether bodies are dearer by the end of the next block than by its own. */
  bindingEnds(): boolean[] {
    this.setPrices(this.best.byRow);
    let groups = 0;
    const worths = this.lp.grouping.bySize.map(({ length }) =>
      this.knapsack.bestBefore((groups += length)),
    );
    return worths.map(
      (worth, block) => worths[block + 1] - worth > PARAMETERS.bindingStep * BIN_PRICE,
    );
  }

  private setPrices(byRow: Float64Array): Float64Array {
    const prices = interpolate(this.lp.grouping, this.lp.knots, byRow);
    this.knapsack.fill({ sizes: this.sizes, copies: this.copies }, prices);
    return prices;
  }

  /** Sets the prices, and keeps them if their bound is the best so far. */
  private judge(byRow: Float64Array): Float64Array {
    const { grouping } = this.lp;
    const prices = this.setPrices(byRow);
    if (!this.knapsack.isExact) {
      this.best = { byRow, binPrice: BIN_PRICE, bins: -Infinity };
      return prices;
    }
    const demands = grouping.groups.map((group) => demandOf(group, grouping));
    const worths = prices.map(
      (price, group) => price + this.knapsack.ceilingOf(this.bodiesFor(group)),
    );
    const { binPrice, bins } = bestBinPrice(demands, prices, worths);
    this.effort.work += PARAMETERS.workPerGroup * prices.length;
    if (bins > this.best.bins) {
      this.best = { byRow, binPrice, bins };
    }
    return prices;
  }

  private bodiesFor(closer: number): Wanted {
    const { groups, rule } = this.lp.grouping;
    const last = groups[closer].reach;
    const most = last === closer ? Math.max(0, this.copies[last] - 1) : Infinity;
    return { last, least: 0, most, room: rule.roomBeside(groups[closer].size) };
  }

  /** For each row, the dearest bin that one of its groups closes, and the dearest whose body ends with one. */
  private candidates(prices: Float64Array): Candidate[] {
    const { knapsack, copies } = this;
    const { groups, rule } = this.lp.grouping;
    const { rowOf, shares } = this.lp.knots;
    const best = new Map<number, Candidate>();
    const consider = (key: number, wanted: Wanted, closer: number): void => {
      const body = knapsack.ceilingOf(wanted);
      const worth = body + (closer < 0 ? 0 : prices[closer]);
      if (body >= 0 && worth > (best.get(key)?.worth ?? 0)) {
        best.set(key, { wanted, closer, worth });
      }
    };
    // By group, the dearest closer that reaches it and is not tight.
    const closers = new Int32Array(groups.length + 1).fill(-1);
    const dearer = (a: number, b: number): number =>
      a < 0 || (b >= 0 && prices[b] > prices[a]) ? b : a;
    for (const [group, { reach, size }] of groups.entries()) {
      if (copies[group] > 0 && !rule.isTight(size)) {
        closers[reach] = dearer(closers[reach], group);
      }
    }
    for (let last = groups.length - 1; last >= 0; last--) {
      closers[last] = dearer(closers[last + 1], closers[last]);
      if (copies[last] === 0) {
        continue;
      }
      const row = rowOf[last] + Math.round(shares[last]);
      const closer =
        closers[last] === last && copies[last] === 1 ? closers[last + 1] : closers[last];
      const most = closer === last ? copies[last] - 1 : Infinity;
      consider(2 * row, this.bodiesFor(last), last);
      consider(2 * row + 1, { last, least: 1, most, room: rule.room }, closer);
    }
    this.effort.work += PARAMETERS.workPerGroup * groups.length;
    return [...best.values()].sort((a, b) => b.worth - a.worth);
  }

  /** A body that shares a column with its closer must leave an item of its group for it. */
  private leaving(closer: number, body: Lot[]): Lot[] {
    if (closer < 0 || !this.lp.isOneColumn(body, closer)) {
      return body;
    }
    return body
      .map(([group, copies]): Lot => [
        group,
        group === closer ? Math.min(copies, this.copies[group] - 1) : copies,
      ])
      .filter(([, copies]) => copies > 0);
  }

  /** The knapsack holds `prices`. Bins must improve on `duals`, where there are any. */
  private *addBins(prices: Float64Array, duals: Float64Array | undefined): Task<number> {
    const { lp, knapsack, effort } = this;
    const { rowOf } = lp.knots;
    const worthOf = (lots: readonly Lot[], by: Float64Array): number =>
      lots.reduce((sum, [group, copies]) => sum + copies * by[group], 0);
    let added = 0;
    for (let pass = 0, before = -1; pass < PARAMETERS.passes && added > before; pass++) {
      if (pass > 0) {
        knapsack.fill({ sizes: this.sizes, copies: this.copies }, prices);
      }
      before = added;
      const uses = new Int32Array(lp.knots.groups.length);
      for (const { wanted, closer, worth } of this.candidates(prices)) {
        if (effort.isDue()) {
          yield;
        }
        if (worth < PARAMETERS.leastWorth * BIN_PRICE) {
          break;
        }
        if (uses[rowOf[wanted.least > 0 ? wanted.last : closer]] >= PARAMETERS.binsPerRow) {
          continue;
        }
        const floor = PARAMETERS.leastWorth * BIN_PRICE - (closer < 0 ? 0 : prices[closer]);
        const body = this.leaving(
          closer,
          knapsack.find(wanted, floor, PARAMETERS.stepsPerBody) ?? [],
        );
        if (body.length === 0 && closer < 0) {
          continue;
        }
        const isCrowded = body.some(([group]) => uses[rowOf[group]] >= PARAMETERS.binsPerRow);
        const isUseless =
          duals &&
          worthOf(lotsOf({ body, closer }), duals) <= (1 + PARAMETERS.leastGain) * BIN_PRICE;
        if (isCrowded || isUseless || !lp.addBin(body, closer)) {
          continue;
        }
        added++;
        for (const [group] of lotsOf({ body, closer })) {
          uses[rowOf[group]]++;
        }
      }
      for (let group = 0; group < prices.length; group++) {
        const crowding = Math.min(1, uses[rowOf[group]] / PARAMETERS.binsPerRow);
        prices[group] = Math.floor(prices[group] * (1 - PARAMETERS.discount * crowding));
      }
    }
    return added;
  }
}
