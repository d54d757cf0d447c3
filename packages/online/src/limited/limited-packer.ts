import type { Size } from '@ooebp/core';
import { fraction } from '@ooebp/core/internal';
import { BasePacker, type GuaranteeTerms } from '../base-packer.js';
import type { Placement } from '../packer.js';
import { layerOf, layersOf } from './bin-values.js';
import { Gate } from './gate.js';
import { LearnedRule, type SavedRule } from './learned-rule.js';
import { LimitedBin, type SavedLimitedBin } from './limited-bin.js';
import { LoadTree } from './load-tree.js';
import { type SavedShadow, Shadow } from './shadow.js';

/** The learner weighs the tightest fits of so many different loads: in all, or for each number of free places. */
const CANDIDATES = { plain: 16, perLayer: 8 };

export interface LimitedState {
  readonly bins: SavedLimitedBin[];
  /** A snapshot of format 2 may have another learner's state here. */
  readonly learner: { readonly rule?: SavedRule; readonly shadow?: SavedShadow } | null;
  readonly gaveUp: number | null;
  readonly rule: Placement['rule'];
  readonly isGuarded?: boolean;
}

/** Next Fit, Best Fit, First Fit or the learner, under limits. With one open bin, all are Next Fit. */
export class LimitedPacker extends BasePacker<LimitedState> {
  private readonly gate = new Gate(this.settings, this.ledger);
  private readonly maxOpen = this.settings.algorithm === 'next-fit' ? 1 : this.settings.maxOpenBins;
  private readonly learner =
    this.maxOpen > 1 && this.settings.algorithm.startsWith('adaptive')
      ? new LearnedRule(this.gate, this.maxOpen)
      : undefined;
  private readonly shadow = new Shadow();
  /** Only the learner tells bins apart by their free places. */
  private readonly layers = Array.from(
    { length: this.learner ? layersOf(this.gate.maxItems) : 1 },
    () => new LoadTree<LimitedBin>(),
  );
  private gaveUp: number | undefined = undefined;
  private rule: Placement['rule'] = 'next-fit';

  override get justGaveUp(): number | undefined {
    return this.gaveUp;
  }

  add(given: Size): number {
    const { gate, ledger, learner } = this;
    gate.admit(given);
    this.gaveUp = undefined;
    if (learner?.observe()) {
      this.openList().forEach((bin) => learner.enter(bin, 1));
    }
    const rivals = ledger.openCount < this.maxOpen ? undefined : this.fullestOfLayers();
    const chosen = learner ? this.learnedChoice(learner, rivals) : this.plainChoice();
    const displaced = chosen || !rivals ? undefined : (learner?.weakest(rivals) ?? rivals[0]);
    const leaving = chosen ?? displaced;
    if (leaving) {
      this.file(leaving, -1);
    }
    if (displaced) {
      this.gaveUp = displaced.number;
      ledger.closedCount++;
    }
    const bin = chosen ?? new LimitedBin(ledger.openBin());
    if (bin.take(gate)) {
      ledger.closeIf(1);
    } else {
      this.file(bin, 1);
    }
    if (this.maxOpen > 1) {
      this.rule = !chosen ? 'new-bin' : this.justClosed ? 'close' : 'fit';
    }
    return bin.number;
  }

  /** docs/limits.md has the proof for the plain rules. The learner has none. */
  guaranteeTerms(): GuaranteeTerms {
    const ratio = this.learner ? undefined : fraction(this.gate.maxItems < Infinity ? 3 : 2);
    return { ratio, additive: ratio ? 1 : 0, assumesNoOneItems: false };
  }

  protected listBins(): number[] {
    return this.openList().map(({ number }) => number);
  }

  protected lastPlacement(): Placement {
    const { rule, learner } = this;
    return learner ? { rule, by: learner.isGuarded ? 'guard' : 'learner' } : { rule };
  }

  protected saveState(): LimitedState {
    const { learner, gaveUp = null, rule } = this;
    return {
      bins: this.openList().map((bin) => bin.toSaved()),
      learner: learner ? { rule: learner.save(), shadow: this.shadow.save() } : null,
      gaveUp,
      rule,
      ...(learner && { isGuarded: learner.isGuarded }),
    };
  }

  /** Without its own state, the learner starts afresh, and level with Best Fit. */
  protected restoreState({
    bins,
    learner: saved,
    gaveUp,
    rule,
    isGuarded = false,
  }: LimitedState): void {
    const { learner } = this;
    const open = bins.map(LimitedBin.from);
    if (learner) {
      if (saved?.rule) {
        learner.restore(saved.rule);
      }
      learner.isGuarded = isGuarded;
      this.shadow.restore(
        saved?.shadow ?? open.map(({ estimate, itemCount }) => [estimate, itemCount]),
      );
    }
    open.forEach((bin) => this.file(bin, 1));
    this.gaveUp = gaveUp ?? undefined;
    this.rule = rule;
  }

  private openList(): LimitedBin[] {
    return this.layers.flatMap((layer) => layer.toArray());
  }

  /** Puts a bin among the open ones, with 1, or takes it out, with -1. */
  private file(bin: LimitedBin, change: number): void {
    const { learner } = this;
    const layer = this.layers[learner ? layerOf(bin.itemCount, this.gate.maxItems) : 0];
    if (change > 0) {
      layer.add(bin);
    } else {
      layer.delete(bin);
    }
    learner?.enter(bin, change);
  }

  private fullestOfLayers(): LimitedBin[] {
    return this.layers
      .map((layer) => layer.fullestBelow(Infinity))
      .filter((bin) => bin !== undefined);
  }

  /** Floats find it, and only a near-tie is settled exactly. */
  private tightestFit(layer: LoadTree<LimitedBin>): LimitedBin | undefined {
    let bin = layer.fullestBelow(this.gate.loadLimit);
    while (bin && !this.gate.fits(bin)) {
      bin = layer.fullestBelow(bin.estimate);
    }
    return bin;
  }

  private plainChoice(): LimitedBin | undefined {
    const { gate } = this;
    const [bins] = this.layers;
    if (this.settings.algorithm !== 'first-fit') {
      return this.tightestFit(bins);
    }
    let bin = bins.oldestBelow(gate.loadLimit);
    while (bin && !gate.fits(bin)) {
      bin = bins.oldestBelow(bin.estimate);
    }
    return bin;
  }

  private learnedChoice(
    learner: LearnedRule,
    rivals: LimitedBin[] | undefined,
  ): LimitedBin | undefined {
    const { gate, layers } = this;
    const most = layers.length > 1 ? CANDIDATES.perLayer : CANDIDATES.plain;
    const width = learner.cellWidth;
    const fitting = [];
    for (const layer of layers) {
      let bin = this.tightestFit(layer);
      for (let count = 0; bin && count < most; count++) {
        fitting.push(bin);
        bin = layer.fullestBelow(
          Math.min(bin.estimate, (Math.round(bin.estimate / width) - 0.5) * width),
        );
      }
    }
    const chosen = learner.choose(fitting, rivals);
    learner.compareWith(this.shadow);
    // A lighter bin fails only where floats have misordered a near-tie.
    return !chosen || gate.fits(chosen) ? chosen : fitting.find((bin) => gate.fits(bin));
  }
}
