import { ActiveBins, type SavedActiveBins, SMALL_COMPLETE } from '../harmonic/active-bins.js';
import { Classifier } from '../harmonic/classifier.js';
import { OpeningRule, type SavedOpenings } from '../harmonic/opening-rule.js';
import type { HarmonicParameters } from '../harmonic/parameters.js';
import type { Ledger } from '../ledger.js';
import { type OpenBin, type OpenBins, saveBin, type SavedBin } from './open-bins.js';

export interface SavedFallback {
  readonly openings: SavedOpenings;
  readonly active: SavedActiveBins;
  readonly bins: [sizeClass: number, bin: SavedBin][];
}

/** Section 5's bins for the items that the guard takes from the learner. A completed bin is handed over. */
export class Fallback {
  readonly classifier: Classifier;
  /** Whether the last item completed its bin, and whether that bin is a small one. */
  completed = false;
  wasSmall = false;
  private readonly tinyClass: number;
  private readonly ledger: Ledger;
  private readonly source: OpenBins;
  private readonly openings: OpeningRule;
  private readonly active: ActiveBins;
  private readonly bins = new Map<number, OpenBin>();

  constructor(parameters: HarmonicParameters, ledger: Ledger, source: OpenBins) {
    this.tinyClass = parameters.classes;
    this.ledger = ledger;
    this.source = source;
    this.classifier = new Classifier(ledger.full.exact, parameters.classes);
    this.openings = new OpeningRule(parameters);
    this.active = new ActiveBins(parameters.classes, ledger.full);
  }

  /** In debt, a new bin is small whatever the opening rule says, and the rule does not count it. */
  add(size: number, sizeClass: number, inDebt: boolean): OpenBin {
    const { active, ledger } = this;
    const opens = active.lacks(sizeClass);
    if (opens === 1) {
      this.bins.set(sizeClass, this.source.create(ledger.openBin()));
    }
    const bin = this.bins.get(sizeClass) as OpenBin;
    let state = active.add(
      sizeClass,
      opens,
      bin.number,
      inDebt ? 1 : this.openings.next(sizeClass, opens),
    );
    bin.load.add(size, ledger.exact);
    // A regular bin's count decides, but comparing is what keeps a long log exact.
    if (sizeClass === this.tinyClass) {
      state = active.settleTiny(sizeClass, bin.load);
    } else {
      bin.load.compare(ledger.full);
    }
    this.completed = state <= SMALL_COMPLETE;
    this.wasSmall = (state & 1) === 1;
    if (this.completed) {
      this.bins.delete(sizeClass);
    }
    return bin;
  }

  listBins(): number[] {
    return this.active.listBins();
  }

  save(): SavedFallback {
    const bins: SavedFallback['bins'] = [...this.bins].map(([sizeClass, bin]) => [
      sizeClass,
      saveBin(bin),
    ]);
    return { openings: this.openings.save(), active: this.active.save(), bins };
  }

  restore({ openings, active, bins }: SavedFallback): void {
    this.openings.restore(openings);
    this.active.restore(active);
    for (const [sizeClass, bin] of bins) {
      this.bins.set(sizeClass, this.source.restoreBin(bin));
    }
  }
}
