import type { Size } from '@ooebp/core';
import { BasePacker, type GuaranteeTerms, termsOfCap } from '../base-packer.js';
import { Load, type SavedLoad } from '../load.js';
import { NextFitLane, type SavedLane } from '../next-fit-lane.js';
import type { Placement } from '../packer.js';
import { knownRatio } from './known-ratios.js';
import { ActiveBins, LARGE_COMPLETE, type SavedActiveBins, SMALL_COMPLETE } from './active-bins.js';
import { BinQueue } from './bin-queue.js';
import { Classifier } from './classifier.js';
import { OpeningRule, type SavedOpenings } from './opening-rule.js';
import type { HarmonicParameters } from './parameters.js';

// The last item's rule is kept as an index into this, the first two by whether the bin is small.
const RULES = ['large-bin', 'small-bin', 'ready-bin', 'own-bin', 'pair', 'overflow-bin'] as const;
const [READY_BIN, OWN_BIN, PAIR, OVERFLOW_BIN] = [2, 3, 4, 5];

/** 1 or 0, for numbers of at least 0, without a branch. */
function flagOfEqual(a: number, b: number): number {
  return ((a ^ b) - 1) >>> 31;
}

interface State {
  readonly openings: SavedOpenings;
  readonly active: SavedActiveBins;
  readonly tinyLoad: SavedLoad;
  readonly ready: number[];
  readonly loneBin: number;
  readonly overflow: SavedLane;
  readonly last: [sizeClass: number, rule: number];
}

/**
 * The algorithms of Sections 5 and 6. Each class fills bins of its own. A large bin is closed by its
 * own class; a small one stops an item short, and is then ready for a 1-item (Section 6: class 1).
 */
export class Harmonic extends BasePacker<State> {
  private readonly parameters = this.settings.parameters as HarmonicParameters;
  private readonly tinyClass = this.parameters.classes;
  /** Classes up to this one go on top of ready bins. */
  private readonly lastTopClass = this.parameters.oneItems ? 0 : 1;
  private readonly capped = this.settings.maxOpenBins < Infinity;
  /** Tiny items, a cap and a rescaled capacity all need the general path. */
  private readonly quickAbove =
    this.capped || this.ledger.plainBelow === 0
      ? Infinity
      : this.ledger.plainBelow / this.tinyClass;
  private readonly classifier = new Classifier(this.ledger.full.exact, this.tinyClass);
  private readonly openings = new OpeningRule(this.parameters);
  private readonly active = new ActiveBins(this.tinyClass, this.ledger.full);
  private readonly tinyLoad = new Load();
  private readonly ready = new BinQueue();
  /** Section 6: the bin with a single item of class 1, or -1. */
  private loneBin = -1;
  /** Under a cap, the last bin is kept for the items that may not open one of their own. */
  private readonly overflow = new NextFitLane();
  private lastClass = 0;
  private lastRule = 0;

  /** The common case makes no call that V8 cannot inline, so it checks each object just once. */
  add(given: Size): number {
    const { ledger, openings } = this;
    if (typeof given !== 'number' || !(given > this.quickAbove)) {
      return this.addAny(given);
    }
    const sizeClass = this.classifier.clearClassOf(given);
    if (sizeClass === 0) {
      return this.addAny(given);
    }
    this.lastClass = sizeClass;
    if (sizeClass <= this.lastTopClass) {
      ledger.countItem();
      return this.addOnTop(given, sizeClass);
    }
    if (!openings.isPlanned(sizeClass)) {
      return this.addAny(given);
    }
    ledger.countItem();
    const opens = this.active.lacks(sizeClass);
    const state = this.active.add(
      sizeClass,
      opens,
      ledger.binCount,
      openings.take(sizeClass, opens),
    );
    return this.record(sizeClass, opens, state);
  }

  private addAny(given: Size): number {
    const { ledger, active } = this;
    const size = ledger.admit(given);
    const sizeClass = (this.lastClass = this.classifier.classOf(size, ledger.exact));
    if (sizeClass <= this.lastTopClass) {
      return this.addOnTop(size, sizeClass);
    }

    const opens = active.lacks(sizeClass);
    if (this.capped && opens === 1 && this.atCap()) {
      return this.addToOverflow(size);
    }
    const state = active.add(
      sizeClass,
      opens,
      ledger.binCount,
      this.openings.next(sizeClass, opens),
    );
    return this.record(sizeClass, opens, sizeClass === this.tinyClass ? this.addTiny(size) : state);
  }

  private record(sizeClass: number, opens: number, state: number): number {
    const { ledger } = this;
    const bin = this.active.bins[sizeClass];
    ledger.binCount += opens;
    ledger.closeIf(flagOfEqual(state, LARGE_COMPLETE));
    this.lastRule = state & 1;
    this.ready.pushIf(flagOfEqual(state, SMALL_COMPLETE), bin);
    return bin;
  }

  private addTiny(size: number): number {
    this.tinyLoad.add(size, this.ledger.exact);
    const state = this.active.settleTiny(this.tinyClass, this.tinyLoad);
    if (state <= SMALL_COMPLETE) {
      this.tinyLoad.clear();
    }
    return state;
  }

  private addOnTop(size: number, sizeClass: number): number {
    const { ledger, loneBin } = this;
    if (!this.ready.isEmpty) {
      this.lastRule = READY_BIN;
      ledger.closeIf(1);
      return this.ready.shift();
    }
    if (loneBin >= 0) {
      this.lastRule = PAIR;
      this.loneBin = -1;
      ledger.closeIf(1);
      return loneBin;
    }
    if (this.capped && this.atCap()) {
      return this.addToOverflow(size);
    }
    this.lastRule = OWN_BIN;
    const bin = ledger.openBin();
    if (sizeClass === 0) {
      ledger.closeIf(1);
    } else {
      this.loneBin = bin;
    }
    return bin;
  }

  private atCap(): boolean {
    const keptForOverflow = this.overflow.bin < 0 ? 1 : 0;
    return this.ledger.openCount + keptForOverflow >= this.settings.maxOpenBins;
  }

  private addToOverflow(size: number): number {
    this.lastRule = OVERFLOW_BIN;
    return this.overflow.place(size, this.ledger);
  }

  protected listBins(): number[] {
    return this.active.listBins().concat(this.ready.toArray(), this.loneBin, this.overflow.bin);
  }

  protected lastPlacement(): Placement {
    return { rule: RULES[this.lastRule], sizeClass: this.lastClass };
  }

  /** Claims 19 and 20 and the removed bins add up to 16 M. */
  guaranteeTerms(): GuaranteeTerms {
    if (this.capped) {
      return termsOfCap(this.settings.maxOpenBins);
    }
    const { classes, oneItems } = this.parameters;
    return {
      ratio: knownRatio(this.parameters),
      additive: 16 * classes,
      assumesNoOneItems: !oneItems,
    };
  }

  protected saveState(): State {
    return {
      openings: this.openings.save(),
      active: this.active.save(),
      tinyLoad: this.tinyLoad.save(),
      ready: this.ready.toArray(),
      loneBin: this.loneBin,
      overflow: this.overflow.saveLane(),
      last: [this.lastClass, this.lastRule],
    };
  }

  protected restoreState(state: State): void {
    this.openings.restore(state.openings);
    this.active.restore(state.active);
    this.tinyLoad.restore(state.tinyLoad);
    for (const bin of state.ready) {
      this.ready.pushIf(1, bin);
    }
    this.loneBin = state.loneBin;
    this.overflow.restoreLane(state.overflow);
    [this.lastClass, this.lastRule] = state.last;
  }
}
