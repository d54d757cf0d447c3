import type { Fraction, Size } from '@ooebp/core';
import { formatExact, formatRatio, fraction, toFloat, toFraction } from '@ooebp/core/internal';
import { Ledger, type SavedLedger } from './ledger.js';
import type { Algorithm, Guarantee, Packer, Placement, Snapshot } from './packer.js';
import { saveSettings, type Settings } from './settings.js';
import { sealSnapshot } from './snapshot.js';

/** At most `ratio * OPT + additive` bins. */
export interface GuaranteeTerms {
  /** Without one, nothing is guaranteed. */
  readonly ratio: Fraction | undefined;
  readonly additive: number;
  readonly assumesNoOneItems: boolean;
  /** The promised largest size, if it rests on that. */
  readonly maxSize?: string;
}

/** Closed bins hold at least the capacity, and no bin of any packing holds twice that. */
export function termsOfCap(maxOpenBins: number): GuaranteeTerms {
  return { ratio: fraction(2), additive: maxOpenBins, assumesNoOneItems: false };
}

/** With a largest size s, no bin of any packing holds 1 + s capacities. Nothing is gained from s = 1 on. */
export function termsOfMaxSize(
  { capacity, maxSize }: Settings,
  maxOpenBins: number,
): (GuaranteeTerms & { ratio: Fraction }) | undefined {
  const share = maxSize === undefined ? undefined : toFraction(maxSize).div(toFraction(capacity));
  if (maxSize === undefined || !share?.lt(1)) {
    return undefined;
  }
  return {
    ratio: share.add(1),
    additive: maxOpenBins,
    assumesNoOneItems: false,
    maxSize: formatExact(maxSize),
  };
}

/** Everything but `add`, which each algorithm writes out so that V8 can specialise it. */
export abstract class BasePacker<State = unknown> implements Packer {
  protected readonly ledger: Ledger;
  protected readonly settings: Settings;
  private terms: GuaranteeTerms | undefined = undefined;

  constructor(settings: Settings) {
    this.settings = settings;
    this.ledger = new Ledger(settings);
  }

  abstract add(size: Size): number;
  /** The open bins in any order. Negative entries are dropped. */
  protected abstract listBins(): number[];
  protected abstract lastPlacement(): Placement;
  abstract guaranteeTerms(): GuaranteeTerms;
  protected abstract saveState(): State;
  protected abstract restoreState(state: State): void;

  get algorithm(): Algorithm {
    return this.settings.algorithm;
  }

  get itemCount(): number {
    return this.ledger.itemCount;
  }

  get binCount(): number {
    return this.ledger.binCount;
  }

  get openBinCount(): number {
    return this.ledger.openCount;
  }

  get justClosed(): boolean {
    return this.ledger.justClosed === 1;
  }

  get justGaveUp(): number | undefined {
    return undefined;
  }

  get guarantee(): Guarantee {
    const { ratio, additive, assumesNoOneItems, maxSize } = (this.terms ??= this.guaranteeTerms());
    if (!ratio) {
      return { ratio: 'none', decimal: Infinity, additive, assumesNoOneItems, applies: false };
    }
    const { oneItemCount, isPromiseBroken } = this.ledger;
    const applies =
      !(assumesNoOneItems && oneItemCount > 0) && !(maxSize !== undefined && isPromiseBroken);
    return {
      ratio: formatRatio(ratio),
      decimal: toFloat(ratio),
      additive,
      assumesNoOneItems,
      ...(maxSize !== undefined && { maxSize }),
      applies,
    };
  }

  openBins(): number[] {
    return this.listBins()
      .filter((bin) => bin >= 0)
      .sort((a, b) => a - b);
  }

  explain(): Placement | undefined {
    return this.itemCount === 0 ? undefined : this.lastPlacement();
  }

  snapshot(): Snapshot {
    return sealSnapshot({
      ...saveSettings(this.settings),
      itemCount: this.itemCount,
      binCount: this.binCount,
      ledger: this.ledger.save(),
      state: this.saveState(),
    });
  }

  /** Takes over the state of a snapshot that was made with the same settings. */
  resume({ itemCount, binCount, ledger, state }: Snapshot): void {
    const {
      closedCount,
      justClosed,
      oneItemCount,
      isPromiseBroken = false,
    } = ledger as SavedLedger;
    Object.assign(this.ledger, {
      itemCount,
      binCount,
      closedCount,
      justClosed,
      oneItemCount,
      isPromiseBroken,
    });
    this.restoreState(state as State);
  }
}
