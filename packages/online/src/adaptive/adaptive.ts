import type { Size } from '@ooebp/core';
import { toFloat } from '@ooebp/core/internal';
import { BasePacker, type GuaranteeTerms, termsOfCap, termsOfMaxSize } from '../base-packer.js';
import { knownRatio } from '../harmonic/known-ratios.js';
import type { HarmonicParameters } from '../harmonic/parameters.js';
import { ONE_ITEM } from '../ledger.js';
import type { Placement } from '../packer.js';
import type { Settings } from '../settings.js';
import { Fallback, type SavedFallback } from './fallback.js';
import { Guard, guardAdditive } from './guard.js';
import { Learner, type SavedLearner } from './learner.js';
import { type OpenBin, OpenBins, saveBin, type SavedBin } from './open-bins.js';
import { FULL, sizeTicks } from './ticks.js';

/** Without a guard, this cap is what bounds the ratio, and the memory. */
const UNGUARDED_CAP = 1000;
/** A nearly full bin may wait for long, so it gives back a log longer than this. */
const LONG_LOG = 64;

const RULES = [
  'large-bin',
  'small-bin',
  'new-bin',
  'fit',
  'close',
  'ready-bin',
  'own-bin',
] as const;
const [NEW_BIN, FIT, CLOSE, READY_BIN, OWN_BIN] = [2, 3, 4, 5, 6];

interface State {
  readonly bins: SavedBin[];
  readonly learner: SavedLearner;
  readonly guard: number[] | null;
  readonly fallback: SavedFallback | null;
  readonly last: [sizeClass: number, rule: number];
}

/** There is no guard under a cap, where it could not keep its bins open, or where `maxSize` promises as much. */
function guardParameters(settings: Settings): HarmonicParameters | undefined {
  const { parameters, maxOpenBins } = settings;
  if (!parameters || maxOpenBins < Infinity) {
    return undefined;
  }
  return termsOfMaxSize(settings, UNGUARDED_CAP)?.ratio.lte(knownRatio(parameters))
    ? undefined
    : parameters;
}

/** A learner that packs tightly, and a guard that hands an item to Section 5 when the weights demand it. */
export class Adaptive extends BasePacker<State> {
  private readonly parameters = guardParameters(this.settings);
  private readonly cap =
    this.parameters || this.settings.maxOpenBins < Infinity
      ? this.settings.maxOpenBins
      : UNGUARDED_CAP;
  private readonly perUnit = 1 / toFloat(this.ledger.full.exact);
  private readonly bins = new OpenBins(toFloat(this.ledger.full.exact));
  private readonly learner = new Learner(this.bins, this.cap);
  private readonly guard = this.parameters && new Guard(this.parameters);
  private readonly fallback =
    this.parameters && new Fallback(this.parameters, this.ledger, this.bins);
  /** The item in hand. As an argument, V8 would box it at every call. */
  private size = 0.5;
  private lastClass = 0;
  private lastRule = 0;

  add(given: Size): number {
    const { ledger, learner, guard, fallback } = this;
    const size = (this.size = ledger.admit(given));
    const ticks = size === ONE_ITEM ? FULL : sizeTicks(size * this.perUnit);
    learner.observe(ticks);
    if (guard === undefined || fallback === undefined) {
      if (ticks === FULL) {
        return this.addOneItem();
      }
      // Below the cap a new bin is allowed, and at the cap the fullest bin is always on the table.
      learner.choose(ticks, this.bins.count < this.cap, 0);
      return this.follow();
    }
    this.lastClass = fallback.classifier.classOf(size, ledger.exact);
    guard.credit(this.lastClass, ticks);
    if (ticks === FULL) {
      return this.addOneItem();
    }
    const { isAmple } = guard;
    if (isAmple) {
      guard.trim();
    }
    const allowed = learner.choose(
      ticks,
      isAmple || guard.mayOpen,
      isAmple ? 0 : guard.scarcity(ticks),
    );
    return allowed ? this.follow() : this.fallBack(guard, fallback);
  }

  private fallBack(guard: Guard, fallback: Fallback): number {
    const bin = fallback.add(this.size, this.lastClass, guard.inDebt);
    this.lastRule = Number(fallback.wasSmall);
    if (!fallback.completed) {
      return bin.number;
    }
    guard.offer();
    return this.shelve(bin);
  }

  private follow(): number {
    const { bin, closes } = this.learner;
    this.lastRule = bin === undefined ? NEW_BIN : closes ? CLOSE : FIT;
    return this.place(this.takeOrOpen(bin));
  }

  private addOneItem(): number {
    const bin = this.bins.fullest();
    this.lastRule = bin === undefined ? OWN_BIN : READY_BIN;
    return this.place(this.takeOrOpen(bin));
  }

  private takeOrOpen(bin: OpenBin | undefined): OpenBin {
    if (bin !== undefined) {
      this.bins.take(bin);
      return bin;
    }
    this.guard?.offer();
    return this.bins.create(this.ledger.openBin());
  }

  private place(bin: OpenBin): number {
    bin.load.add(this.size, this.ledger.exact);
    return this.shelve(bin);
  }

  /** Closes the bin, or puts it on offer, by its exact load. */
  private shelve(bin: OpenBin): number {
    const { ledger } = this;
    const { load } = bin;
    if (load.compare(ledger.full) >= 0) {
      ledger.closeIf(1);
      this.guard?.close();
      this.bins.recycle(bin);
      return bin.number;
    }
    if (
      load.count > LONG_LOG &&
      this.bins.count > UNGUARDED_CAP &&
      load.estimate * this.perUnit > 0.99
    ) {
      load.shrink(ledger.full);
    }
    this.bins.file(bin);
    return bin.number;
  }

  protected listBins(): number[] {
    return this.bins
      .toArray()
      .map(({ number }) => number)
      .concat(this.fallback?.listBins() ?? []);
  }

  protected lastPlacement(): Placement {
    const rule = RULES[this.lastRule];
    return this.lastRule < NEW_BIN
      ? { rule, sizeClass: this.lastClass, by: 'guard' }
      : { rule, by: 'learner' };
  }

  guaranteeTerms(): GuaranteeTerms {
    const parameters: HarmonicParameters | undefined = this.parameters;
    if (!parameters) {
      return termsOfMaxSize(this.settings, this.cap) ?? termsOfCap(this.cap);
    }
    return {
      ratio: knownRatio(parameters),
      additive: guardAdditive(parameters.classes),
      assumesNoOneItems: false,
    };
  }

  protected saveState(): State {
    return {
      bins: this.bins.toArray().map(saveBin),
      learner: this.learner.save(),
      guard: this.guard?.save() ?? null,
      fallback: this.fallback?.save() ?? null,
      last: [this.lastClass, this.lastRule],
    };
  }

  protected restoreState({ bins, learner, guard, fallback, last }: State): void {
    for (const bin of bins) {
      this.bins.file(this.bins.restoreBin(bin));
    }
    this.learner.restore(learner);
    if (guard) {
      this.guard?.restore(guard);
    }
    if (fallback) {
      this.fallback?.restore(fallback);
    }
    [this.lastClass, this.lastRule] = last;
  }
}
