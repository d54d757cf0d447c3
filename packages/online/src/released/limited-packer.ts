// The learner that wrote snapshots of format 2. It only replays the journals of its day, and must never change.
import type { Size } from '@ooebp/core';
import { fraction, toFloat } from '@ooebp/core/internal';
import { BasePacker, type GuaranteeTerms } from '../base-packer.js';
import type { Placement } from '../packer.js';
import { Gate } from '../limited/gate.js';
import { LimitedBin, type SavedLimitedBin } from '../limited/limited-bin.js';
import { LimitedLearner, type SavedLimitedLearner } from './limited-learner.js';

/** The learner looks at every open bin for every item, and more than these gain little. */
const MOST_OPEN_BINS = 32;

interface State {
  readonly bins: SavedLimitedBin[];
  readonly learner: SavedLimitedLearner | null;
  readonly gaveUp: number | null;
  readonly rule: Placement['rule'];
}

/** Next Fit or the learner, under a limit on overflow or on items. With one open bin, both are Next Fit. */
export class ReleasedPacker extends BasePacker<State> {
  private readonly gate = new Gate(this.settings, this.ledger);
  private readonly maxItems = this.settings.rule.maxItems ?? Infinity;
  private readonly maxOpenBins =
    this.settings.algorithm === 'next-fit'
      ? 1
      : Math.min(this.settings.maxOpenBins, MOST_OPEN_BINS);
  private readonly learner = this.maxOpenBins === 1 ? undefined : this.createLearner();
  private bins: LimitedBin[] = [];
  private gaveUp: number | undefined = undefined;
  private rule: Placement['rule'] = 'next-fit';

  override get justGaveUp(): number | undefined {
    return this.gaveUp;
  }

  add(given: Size): number {
    const { gate, ledger, bins, learner } = this;
    gate.admit(given);
    this.gaveUp = undefined;
    const chosen = learner
      ? learner.choose(gate, bins, ledger.binCount)
      : bins.find((bin) => gate.fits(bin));
    const bin = chosen ?? this.open();
    if (!gate.isOneItem) {
      bin.add(gate.size, gate.exact);
    }
    if (++bin.itemCount === this.maxItems || gate.isOneItem || bin.compare(ledger.full) >= 0) {
      bins.splice(bins.indexOf(bin), 1);
      ledger.closeIf(1);
    }
    if (learner) {
      this.rule = !chosen ? 'new-bin' : this.justClosed ? 'close' : 'fit';
    }
    return bin.number;
  }

  private open(): LimitedBin {
    const { bins, ledger, learner } = this;
    if (bins.length === this.maxOpenBins) {
      const [given] = bins.splice(learner ? learner.leastPromising(bins) : 0, 1);
      this.gaveUp = given.number;
      ledger.closedCount++;
    }
    const bin = new LimitedBin(ledger.openBin());
    bins.push(bin);
    return bin;
  }

  private createLearner(): LimitedLearner {
    const { exact } = this.ledger.full;
    const hardLimit = this.gate.hardLevel
      ? toFloat(this.gate.hardLevel.exact.div(exact))
      : Infinity;
    return new LimitedLearner(
      toFloat(exact),
      { hardLimit, maxItems: this.maxItems },
      this.maxOpenBins,
    );
  }

  protected listBins(): number[] {
    return this.bins.map(({ number }) => number);
  }

  protected lastPlacement(): Placement {
    return this.learner ? { rule: this.rule, by: 'learner' } : { rule: this.rule };
  }

  /** docs/limits.md has the proof for Next Fit. The learner has none. */
  guaranteeTerms(): GuaranteeTerms {
    const ratio = this.learner ? undefined : fraction(this.maxItems < Infinity ? 3 : 2);
    return { ratio, additive: ratio ? 1 : 0, assumesNoOneItems: false };
  }

  protected saveState(): State {
    const { bins, learner, gaveUp, rule } = this;
    return {
      bins: bins.map((bin) => bin.toSaved()),
      learner: learner?.save() ?? null,
      gaveUp: gaveUp ?? null,
      rule,
    };
  }

  protected restoreState({ bins, learner, gaveUp, rule }: State): void {
    this.bins = bins.map(LimitedBin.from);
    if (learner) {
      this.learner?.restore(learner);
    }
    this.gaveUp = gaveUp ?? undefined;
    this.rule = rule;
  }
}
