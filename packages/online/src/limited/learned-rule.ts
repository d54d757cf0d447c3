// The one learned rule under limits, and of the batchers. Values are in bins.
import { toFloat } from '@ooebp/core/internal';
import { BinValues, type SavedValues, valueAt } from './bin-values.js';
import type { Gate } from './gate.js';
import type { LimitedBin } from './limited-bin.js';
import { type Filled, isLighter } from './load-tree.js';
import type { Shadow } from './shadow.js';
import { type SavedTrend, Trend } from './trend.js';

const PARAMETERS = {
  /** About the number of recent items that the model reflects, and the most between two updates. */
  memory: 2000,
  longestUpdate: 1000,
  /** A stream is expected to go on for as many items as it has had, plus these. */
  leastHorizon: 17,
  /** The charge for waiting, since the stream may end: the less of this over the horizon's root, and that over the horizon. */
  wait: 0.02,
  lateWait: 0.4,
  /** Over the cap on open bins, the charge for keeping one of their places. */
  cappedWait: 0.3,
  /** As in Sum of Squares, a bin is worth less for each other one like it: this, over the fourth root of the horizon. */
  crowding: 0.03,
  /** What a bin of the next load counts for in that, and the bin itself. */
  neighbour: 0.3,
  itself: 0.27,
  /** A new bin costs this times the value of all open ones, over the root of the horizon. Places spread bins too thinly for crowding to tell. */
  stock: { plain: 0.01, withPlaces: 0.05 },
  /** Times the square of its room, a bin is worth a little more, so that ties go to the tightest fit. */
  tightness: 0.002,
  /** The rate at which prices follow what items cost. With many open bins, crowding does most of that. */
  correction: { perCap: 1.2, least: 0.05, most: 0.3 },
  /** Under a cap, a smaller gain is not worth the wait that one more open bin brings. */
  leastGain: 0.004,
  /** The learner may be so many bins behind Best Fit, and one more for so many that Best Fit has used. */
  allowance: 1,
  binsPerAllowance: 1000,
  /** Before so many items, a size that has not been seen may well come. Under a cap, those go by Best Fit. */
  leastSeen: 50,
  /** Sizes are steady once their variance has stayed within this share for `memory` items. */
  steadyWithin: 0.08,
};

/** From one sampled item to the next. The strides differ, so that sizes that come in a cycle are all seen. */
const STRIDES = [3, 7, 4, 8, 5, 9, 6, 2, 9, 7, 7];

/** The variance of equal sizes fades for ever. Below this, that is no change. */
const LEAST_VARIANCE = 1e-9;

/** Stock is counted in whole parts of a bin, so that its sum does not depend on the order. */
const STOCK_PARTS = 2 ** 20;

function fullestOf<B extends Filled>(bins: readonly B[]): B {
  return bins.reduce((a, b) => (isLighter(a, b) ? b : a));
}

function withTightness(value: number, load: number): number {
  return value + PARAMETERS.tightness * (1 - load) * (1 - load);
}

export interface SavedRule {
  readonly seen: number;
  readonly nextUpdate: number;
  readonly bins: [own: number, bestFit: number];
  readonly trend: SavedTrend;
  readonly values: SavedValues;
  /** What the last update was made from. */
  readonly basis: { readonly seen: number; readonly values: SavedValues } | null;
}

/**
 * Places each item where the open bins lose least value. It follows Best Fit instead while the sizes drift,
 * or while it is behind that.
 */
export class LearnedRule {
  /** Whether the item in hand goes by Best Fit. */
  isGuarded = false;
  /** The bins that this rule, and Best Fit in its place, have opened. */
  private ownBins = 0;
  private bestFitBins = 0;
  private readonly gate: Gate;
  private readonly maxOpen: number;
  private readonly perUnit: number;
  private readonly values: BinValues;
  private readonly trend = new Trend();
  /** By slot of the table, the open bins that were entered, and the sum of their values. */
  private crowds: Int32Array;
  private stock = 0;
  private seen = 0;
  private nextUpdate = 1;
  private updates = 0;
  private basis: SavedRule['basis'] = null;
  private perCrowd = 0.5;
  private perStock = 0.5;
  private correctionRate = 0.5;
  /** The smallest size of this stretch of `memory` items, and of the one before. */
  private readonly smallest = Float64Array.of(Infinity, Infinity);
  /** The item in hand, as a share of the capacity. */
  private size = 0.5;
  /** Its cell, or -1 if nothing is learned from it. */
  private cell = 0;
  private untilSample = 0;
  /** The variance of the sizes when it last moved, and the items seen by then. */
  private readonly lastChange = { variance: 0.5, seen: 0 };
  /** What it would cost in the best open bin, and in a new one. As results of a call, V8 would box them. */
  private least = 0.5;
  private costOfNew = 0.5;

  constructor(gate: Gate, maxOpen: number) {
    const { full, hardLevel, maxItems } = gate;
    this.gate = gate;
    this.maxOpen = maxOpen;
    this.perUnit = 1 / toFloat(full.exact);
    this.values = new BinValues({
      hardLimit: hardLevel ? toFloat(hardLevel.exact.div(full.exact)) : Infinity,
      maxItems,
    });
    this.crowds = new Int32Array(this.values.table.length);
  }

  /** Loads that are closer than this are alike to the rule. It is in the ledger's units. */
  get cellWidth(): number {
    return 1 / (this.perUnit * this.values.sizes.cells);
  }

  /** Learns from the item in hand. If it returns true, all open bins must be entered again. */
  observe(): boolean {
    const { values, smallest } = this;
    const { memory, allowance, binsPerAllowance } = PARAMETERS;
    const size = (this.size = this.gate.size * this.perUnit);
    const isRefined = values.refineFor(size);
    if (isRefined) {
      this.crowds = new Int32Array(values.table.length);
    }
    this.cell = values.cellOf(size);
    values.sizes.counts[this.cell]++;
    this.trend.observe(Math.min(size, 1), Math.min(++this.seen, memory));
    if (this.seen % memory === 0) {
      [smallest[0], smallest[1]] = [Infinity, smallest[0]];
    }
    smallest[0] = Math.min(smallest[0], this.gate.size);
    if (isRefined || this.seen >= this.nextUpdate) {
      this.update();
    }
    const isBehind =
      this.ownBins - this.bestFitBins > allowance + this.bestFitBins / binsPerAllowance;
    const isEarly = this.maxOpen < Infinity && this.seen < PARAMETERS.leastSeen;
    // With a few open bins, none of which is ever given up, a model that lags behind the sizes risks little.
    const isSafe = this.maxOpen < Infinity && !this.gate.hardLevel;
    this.isGuarded = isBehind || isEarly || (this.trend.isDrifting && !isSafe);
    return isRefined;
  }

  /**
   * Like `observe`, but while the sizes are steady and the rule does well, it learns only from a sample.
   * Learning takes longer than choosing. This is for a rule that enters no bins, and is never saved.
   */
  observeSample(): void {
    if (--this.untilSample <= 0) {
      return this.takeSample();
    }
    const { size } = this.gate;
    this.size = size * this.perUnit;
    this.cell = -1;
    if (size < this.smallest[0]) {
      this.smallest[0] = size;
    }
  }

  private takeSample(): void {
    const { trend, lastChange } = this;
    this.observe();
    if (
      Math.abs(trend.variance - lastChange.variance) >
      PARAMETERS.steadyWithin * lastChange.variance + LEAST_VARIANCE
    ) {
      lastChange.variance = trend.variance;
      lastChange.seen = this.seen;
    }
    const isSteady =
      this.seen - lastChange.seen >= PARAMETERS.memory && !trend.isDrifting && !this.isGuarded;
    this.untilSample = isSteady ? STRIDES[this.seen % STRIDES.length] : 1;
  }

  /** Gives the item in hand to the bins that Best Fit would have, to keep its count. */
  compareWith(shadow: Pick<Shadow, 'add'>): void {
    if (shadow.add(this.gate, this.maxOpen)) {
      this.bestFitBins++;
    }
  }

  /**
   * One of the bins that take the item in hand, or nothing for a new one.
   * @param rivals If no more may be open, the bins of which a new one would push out the weakest.
   * @param veto May forbid a new bin for an item that fits an open one.
   */
  choose<B extends LimitedBin>(
    fitting: readonly B[],
    rivals: readonly B[] | undefined,
    veto?: () => boolean,
  ): B | undefined {
    const isPlain = this.stock === 0 && this.gate.maxItems === Infinity;
    const best = isPlain ? this.cheapestByLoad(fitting) : this.cheapest(fitting);
    const { least, costOfNew } = this;
    const opens = !best || (costOfNew < least && this.isNewWorthIt(rivals) && !veto?.());
    if (this.cell >= 0) {
      this.values.correct(this.cell, opens ? costOfNew : least, this.correctionRate);
    }
    if (opens) {
      this.ownBins++;
      return undefined;
    }
    return this.isGuarded ? fullestOf(fitting) : best;
  }

  /** The one of these bins that loses least by being given up. */
  weakest<B extends Filled>(bins: readonly B[]): B {
    let weakest = bins[0];
    let least = Infinity;
    for (const bin of bins) {
      const value = this.isGuarded
        ? 0
        : this.valueOf(bin.estimate * this.perUnit, bin.itemCount, 0);
      if (value < least || (value === least && isLighter(weakest, bin))) {
        weakest = bin;
        least = value;
      }
    }
    return weakest;
  }

  /** Whether no recent size would fit the bin. */
  isHopeless({ estimate }: Filled): boolean {
    const hardLimit = this.gate.hardLevel?.high ?? Infinity;
    return (
      this.seen >= PARAMETERS.leastSeen &&
      !this.trend.isDrifting &&
      estimate + Math.min(this.smallest[0], this.smallest[1]) > hardLimit
    );
  }

  /** Counts an open bin in, with 1, or out, with -1. Where only a few are open, that is not needed. */
  enter({ estimate, itemCount }: Filled, change: number): void {
    const slot = this.values.slotOf(estimate * this.perUnit, itemCount);
    this.crowds[slot] += change;
    this.stock += change * Math.round(STOCK_PARTS * this.values.table[slot]);
  }

  save(): SavedRule {
    const { seen, nextUpdate, ownBins, bestFitBins, trend, values, basis } = this;
    return {
      seen,
      nextUpdate,
      bins: [ownBins, bestFitBins],
      trend: trend.save(),
      values: values.save(),
      basis,
    };
  }

  /** The open bins must be entered after this. */
  restore({ seen, nextUpdate, bins, trend, values, basis }: SavedRule): void {
    if (basis) {
      this.values.restore(basis.values);
      this.crowds = new Int32Array(this.values.table.length);
      this.seen = basis.seen;
      this.update();
    }
    this.values.restore(values);
    this.trend.restore(trend);
    [this.seen, this.nextUpdate, this.ownBins, this.bestFitBins] = [seen, nextUpdate, ...bins];
  }

  /** The bin that loses least value by the item in hand. This also sets `least` and `costOfNew`. */
  private cheapest<B extends Filled>(bins: readonly B[]): B | undefined {
    let best: B | undefined;
    this.least = Infinity;
    for (const bin of bins) {
      const load = bin.estimate * this.perUnit;
      const cost = this.valueOf(load, bin.itemCount, 0) - this.valueWithItem(load, bin.itemCount);
      if (cost < this.least) {
        best = bin;
        this.least = cost;
      }
    }
    this.costOfNew = 1 + PARAMETERS.tightness - this.valueWithItem(0, 0);
    return best;
  }

  /** The same, in a third of the time, where neither places nor crowds count. */
  private cheapestByLoad<B extends LimitedBin>(bins: readonly B[]): B | undefined {
    const { perUnit, size, updates } = this;
    const { table, sizes } = this.values;
    const { cells } = sizes;
    const full = this.gate.full.low * perUnit;
    let best = -1;
    let least = Infinity;
    for (let k = 0; k < bins.length; k++) {
      const bin = bins[k];
      const load = bin.estimate * perUnit;
      if (bin.valuedBy !== updates) {
        bin.value = withTightness(valueAt(table, 0, cells, load), load);
        bin.valuedBy = updates;
      }
      const total = load + size;
      const after = total < full ? withTightness(valueAt(table, 0, cells, total), total) : 0;
      const cost = bin.value - after;
      if (cost < least) {
        best = k;
        least = cost;
      }
    }
    const alone = size < full ? withTightness(valueAt(table, 0, cells, size), size) : 0;
    this.costOfNew = 1 + PARAMETERS.tightness - alone;
    this.least = least;
    return best < 0 ? undefined : bins[best];
  }

  private isNewWorthIt(rivals: readonly Filled[] | undefined): boolean {
    return !this.isGuarded && this.costOfNew + this.surchargeOnNew(rivals) < this.least;
  }

  private surchargeOnNew(rivals: readonly Filled[] | undefined): number {
    // Without a hard limit every item fits every open bin, so none is ever given up.
    if (rivals && !this.gate.hardLevel) {
      return Infinity;
    }
    // Prices that make an empty bin worth more than a bin are no reason to open one.
    const inflation = Math.max(0, this.values.valueOf(0, 0) - 1);
    const displaced = rivals && this.weakest(rivals);
    const loss = displaced
      ? this.valueOf(displaced.estimate * this.perUnit, displaced.itemCount, 0)
      : 0;
    const wait = this.maxOpen < Infinity ? PARAMETERS.leastGain : 0;
    return inflation + loss + wait + this.perStock * this.stock;
  }

  private valueWithItem(load: number, itemCount: number): number {
    const total = load + this.size;
    return total >= this.gate.full.low * this.perUnit || itemCount + 1 >= this.gate.maxItems
      ? 0
      : this.valueOf(total, itemCount + 1, 1);
  }

  /** Of a bin that `joins` those like it, or is one of them already. */
  private valueOf(load: number, itemCount: number, joins: number): number {
    const { crowds, values } = this;
    const { neighbour, itself } = PARAMETERS;
    let value = values.valueOf(load, itemCount);
    if (this.stock > 0) {
      const slot = values.slotOf(load, itemCount);
      const beside =
        (slot > 0 ? crowds[slot - 1] : 0) + (slot + 1 < crowds.length ? crowds[slot + 1] : 0);
      value -= this.perCrowd * (crowds[slot] + joins - 1 + itself + neighbour * beside);
    }
    return withTightness(Math.max(0, value), load);
  }

  private update(): void {
    const { values, seen, maxOpen } = this;
    const {
      leastHorizon,
      wait,
      lateWait,
      cappedWait,
      crowding,
      stock,
      correction,
      longestUpdate,
      memory,
    } = PARAMETERS;
    const root = Math.sqrt(seen + leastHorizon);
    this.updates++;
    this.basis = { seen, values: values.save() };
    values.update({
      linear: Math.min(wait / root, lateWait / (root * root)),
      square: cappedWait / maxOpen,
    });
    this.perCrowd = crowding / Math.sqrt(root);
    this.perStock =
      stock[this.gate.maxItems < Infinity ? 'withPlaces' : 'plain'] / root / STOCK_PARTS;
    this.correctionRate = Math.min(
      correction.most,
      Math.max(correction.least, correction.perCap / maxOpen),
    );
    this.stock = this.crowds.reduce(
      (sum, count, slot) => sum + count * Math.round(STOCK_PARTS * values.table[slot]),
      0,
    );
    const interval = Math.min(longestUpdate, 1 + (seen >> 3));
    this.nextUpdate = seen + interval;
    values.sizes.fade(1 - interval / memory);
  }
}
